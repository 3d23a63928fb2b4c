import { useForm, useSelector } from '@tanstack/react-form';
import type { ComponentProps } from 'react';
import * as z from 'zod/mini';
import { typedText } from '../../../configuration/schemas';
import { endRun, typeInto, undo, useEditor, type Typing } from '../../state/editor';

const ANY_TEXT = { defaultValues: { typed: '' } };
const ONE_VALUE = { ...ANY_TEXT, validators: { onChange: z.object({ typed: typedText }) } };

interface Props extends ComponentProps<'input'> {
  readonly typing: Typing;
  /** What the file says. */
  readonly text: string;
  /** Set for the contents of a string, where any text will do. */
  readonly literal?: boolean;
}

/** Shows what is being typed during a run of keystrokes, and otherwise its draft or what the file says. */
export function TextField({ typing, text, literal, ...input }: Props) {
  // Its draft if it has one, and otherwise whether it is being typed into.
  const state = useEditor(({ run, drafts }) => drafts[typing.key]?.text ?? run === typing.key);
  const draft = typeof state === 'string' ? state : undefined;
  // A form of its own, since a form goes through all its fields at each keystroke. It holds only the text being typed.
  const form = useForm(literal ? ANY_TEXT : ONE_VALUE);
  const { values, isValid } = useSelector(form.store);
  const take = (typed: string): void => {
    form.setFieldValue('typed', typed, { dontUpdateMeta: true });
    typeInto(typing, typed);
  };
  return (
    <input
      type="text"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      {...input}
      aria-invalid={input['aria-invalid'] === true || draft !== undefined || (state === true && !isValid)}
      value={state === true ? values.typed : (draft ?? text)}
      onChange={({ target }) => take(target.value)}
      onBlur={endRun}
      onPaste={(event) => {
        // A field would quietly join the lines, and 1 and 2 would become one number. A sign stands for each break.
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
        take(target.value);
      }}
      onKeyDown={({ key }) => {
        if (key === 'Enter') endRun();
        if (key === 'Escape' && useEditor.getState().run === typing.key) undo();
      }}
    />
  );
}
