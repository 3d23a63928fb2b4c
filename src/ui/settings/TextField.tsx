import { useField, useForm } from '@tanstack/react-form';
import type { ComponentProps } from 'react';
import { typedText } from '../../rules/kinds';
import { endRun, typeInto, undo, useEditor, type Typing } from '../state/editor';

const NOTHING_TYPED = { defaultValues: { typed: '' } };

interface Props extends ComponentProps<'input'> {
  readonly typing: Typing;
  /** What the file says. */
  readonly text: string;
  /** Set for the contents of a string, where any text will do. */
  readonly literal?: boolean;
}

/** Shows what is being typed during a run of keystrokes, and otherwise its draft or what the file says. */
export function TextField({ typing, text, literal, ...input }: Props) {
  const isTyping = useEditor(({ run }) => run === typing.key);
  const draft = useEditor(({ drafts }) => drafts[typing.key]?.text);
  // A form of its own, since a form goes through all its fields at each keystroke. It holds only the text being typed.
  const form = useForm(NOTHING_TYPED);
  // No listeners: a field holds the options of the render before, and through a closure in them would hold every render.
  const field = useField({ form, name: 'typed', validators: literal ? {} : { onChange: typedText } });
  const take = (typed: string): void => {
    field.handleChange(typed);
    typeInto(typing, typed);
  };
  return (
    <input
      type="text"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      {...input}
      aria-invalid={input['aria-invalid'] === true || draft !== undefined || (isTyping && !field.state.meta.isValid)}
      value={isTyping ? field.state.value : (draft ?? text)}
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
        if (key === 'Escape' && isTyping) undo();
      }}
    />
  );
}
