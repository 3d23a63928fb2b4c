import type { ChangeEvent, ReactNode } from 'react';

interface Props {
  readonly takes: 'file' | 'files' | 'folder';
  readonly onPick: (files: File[]) => Promise<void>;
  readonly className?: string;
  readonly title?: string;
  readonly children: ReactNode;
}

/** A file input that looks like a button. The label is its accessible name. */
export function FilePicker({ takes, onPick, className = 'button', title, children }: Props) {
  function pick({ target }: ChangeEvent<HTMLInputElement>): void {
    const files = [...(target.files ?? [])];
    // The input is cleared, so that picking the same file again fires another change event.
    target.value = '';
    if (files.length > 0) void onPick(files);
  }
  return (
    <label className={className} title={title}>
      {children}
      <input
        type="file"
        className="unseen"
        multiple={takes === 'files'}
        onChange={pick}
        {...(takes === 'folder' && { webkitdirectory: '' })}
      />
    </label>
  );
}
