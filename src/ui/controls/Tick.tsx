import type { ReactNode } from 'react';

interface Props {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  /** The small print under the label. */
  readonly detail: ReactNode;
  readonly children: ReactNode;
}

export function Tick({ checked, onChange, detail, children }: Props) {
  return (
    <label className="option">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      <span>
        {children}
        <small>{detail}</small>
      </span>
    </label>
  );
}
