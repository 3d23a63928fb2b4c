import { useSelector } from '@tanstack/react-form';
import type { ComponentProps } from 'react';
import { typedText } from '../../../configuration/schemas';
import { endRun, takeBackRun, typeInto, useEditor, type Typing } from '../../state/editor';
import { useWaitingKeys } from '../../state/waiting-keys';
import { BoundField, useField } from './SectionForm';

interface Props extends ComponentProps<'input'> {
  readonly typing: Typing;
  /** What the file says. */
  readonly text: string;
  /** Set if any text is allowed, as in the contents of a string. */
  readonly literal?: boolean;
}

function TextInput({ onEscape, ...input }: ComponentProps<'input'> & { readonly onEscape: () => void }) {
  const field = useField();
  const { value, meta } = useSelector(field.store);
  return (
    <input
      type="text"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      {...input}
      aria-invalid={input['aria-invalid'] === true || !meta.isValid}
      value={value}
      onChange={({ target }) => field.handleChange(target.value)}
      onBlur={field.handleBlur}
      onPaste={(event) => {
        // An input drops line breaks, so the lines 1 and 2 would become 12. Each break is kept as U+2028 instead.
        const pasted = event.clipboardData.getData('text/plain').trim();
        if (!/[\r\n]/.test(pasted) || input.readOnly) return;
        event.preventDefault();
        const target = event.currentTarget;
        target.setRangeText(
          pasted.replace(/\r\n|\r|\n/g, '\u2028'),
          target.selectionStart ?? 0,
          target.selectionEnd ?? 0,
          'end',
        );
        field.handleChange(target.value);
      }}
      onKeyDown={(event) => {
        if (event.key === 'Escape') onEscape();
        if (event.key !== 'Enter') return;
        // Ending the run may open a dialog, and this Enter must not press that dialog's first button.
        event.preventDefault();
        endRun();
      }}
    />
  );
}

/** Shows what is being typed during a run of keystrokes, and otherwise its draft or what the file says. */
export function TextField({ typing, text, literal, ...input }: Props) {
  const draft = useEditor(({ drafts }) => drafts[typing.key]?.text);
  const isInRun = useEditor(({ run }) => run === typing.key);
  const hasWaitingKeys = useWaitingKeys(({ keys }) => keys?.run === typing.key);
  return (
    <BoundField
      name={typing.key}
      stored={isInRun || hasWaitingKeys ? undefined : (draft ?? text)}
      schema={literal ? undefined : typedText}
      onChange={(typed) => typeInto(typing, typed)}
    >
      <TextInput
        {...input}
        aria-invalid={input['aria-invalid'] === true || draft !== undefined}
        onEscape={() => takeBackRun(typing.key)}
      />
    </BoundField>
  );
}
