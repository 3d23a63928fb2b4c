import { useSelector } from '@tanstack/react-form';
import type { ComponentProps } from 'react';
import { useField } from './SectionForm';

export function Switch(input: ComponentProps<'input'>) {
  const field = useField();
  const isOn = useSelector(field.store, ({ value }) => value === '1');
  return (
    <label className="switch">
      <input
        type="checkbox"
        role="switch"
        {...input}
        checked={isOn}
        onChange={({ target }) => field.handleChange(target.checked ? '1' : '0')}
      />
      <span aria-hidden>{isOn ? 'On' : 'Off'}</span>
    </label>
  );
}

export function Select({
  options,
  ...select
}: ComponentProps<'select'> & { readonly options: readonly { text: string; label: string }[] }) {
  const field = useField();
  const value = useSelector(field.store, (state) => state.value);
  return (
    <select {...select} value={value} onChange={({ target }) => field.handleChange(target.value)}>
      {options.map(({ text, label }) => (
        <option key={text} value={text}>
          {label}
        </option>
      ))}
    </select>
  );
}
