import type { ComponentProps } from 'react';

export function IconButton({ label, ...rest }: ComponentProps<'button'> & { readonly label: string }) {
  return <button type="button" className="icon" aria-label={label} title={label} {...rest} />;
}
