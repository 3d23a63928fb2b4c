import { createFormHook, createFormHookContexts, useSelector } from '@tanstack/react-form';
import { createContext, use, useLayoutEffect, type ReactNode } from 'react';
import type * as z from 'zod/mini';
import { endRun } from '../../state/editor';

const { fieldContext, formContext, useFieldContext } = createFormHookContexts();
const { useAppForm } = createFormHook({ fieldContext, formContext, fieldComponents: {}, formComponents: {} });

/** Each field brings its own first value, from the store. */
const defaultValues: Record<string, string> = {};
const useSectionForm = () => useAppForm({ defaultValues });
const Section = createContext<ReturnType<typeof useSectionForm> | undefined>(undefined);

/** The field that a control is inside. Every value is text, as it is in a file. */
export const useField = () => useFieldContext<string>();

/** One form for the rows of a section or a search. It is never submitted: each field hands its changes to the store. */
export function SectionForm({ children }: { readonly children: ReactNode }) {
  return <Section value={useSectionForm()}>{children}</Section>;
}

/** TanStack Form reads a name with a dot or a bracket as a path, so those signs are escaped. */
const fieldName = (key: string): string => key.replace(/\W/g, (sign) => `$${sign.charCodeAt(0)}$`);

/** Undo, a fix or an edit of the text changes the store, and the field follows. */
function Following({ stored }: { readonly stored: string | undefined }) {
  const field = useField();
  const value = useSelector(field.store, (state) => state.value);
  useLayoutEffect(() => {
    if (stored !== undefined && stored !== value) field.setValue(stored, { dontRunListeners: true });
  }, [field, stored, value]);
  return null;
}

interface Props {
  readonly name: string;
  /** The value in the store. It is absent while the user is typing, so that the field keeps what was typed. */
  readonly stored: string | undefined;
  readonly schema?: z.ZodMiniType<string, string> | undefined;
  readonly onChange: (value: string) => void;
  readonly children: ReactNode;
}

/** A field of the section's form that is bound to the store in both directions. */
export function BoundField({ name, stored, schema, onChange, children }: Props) {
  const form = use(Section);
  if (!form) throw new Error('A field needs a SectionForm around it.');
  return (
    <form.AppField
      name={fieldName(name)}
      defaultValue={stored}
      validators={{ onChange: schema }}
      listeners={{ onChange: ({ value }) => onChange(value), onBlur: endRun }}
    >
      {() => (
        <>
          <Following stored={stored} />
          {children}
        </>
      )}
    </form.AppField>
  );
}
