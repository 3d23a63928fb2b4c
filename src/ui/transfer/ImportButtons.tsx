import { ClipboardPaste, FileUp, FolderOpen } from 'lucide-react';
import { useState, type ChangeEvent } from 'react';
import { PasteDialog } from './PasteDialog';
import { importFiles, importFolder } from './sources';
import './transfer.css';

/** The input is emptied so that picking the same file again, after editing it, is a change too. */
const take =
  (importer: (files: File[]) => Promise<void>) =>
  ({ target }: ChangeEvent<HTMLInputElement>) => {
    const files = [...(target.files ?? [])];
    target.value = '';
    if (files.length > 0) void importer(files);
  };

export function ImportButtons({ compact }: { readonly compact?: boolean }) {
  const [pasting, setPasting] = useState(false);
  const look = compact ? 'button quiet' : 'button';
  const minor = compact ? 'unseen' : undefined;
  return (
    <>
      <label className={compact ? look : 'button primary'} title="Import files or a zip">
        <FileUp />
        <span className={compact ? 'optional' : undefined}>Import files</span>
        <input type="file" multiple className="unseen" onChange={take(importFiles)} />
      </label>
      <label className={look} title="Import a folder">
        <FolderOpen />
        <span className={minor}>Import a folder</span>
        <input type="file" className="unseen" onChange={take(importFolder)} {...{ webkitdirectory: '' }} />
      </label>
      <button type="button" className={look} title="Paste text" onClick={() => setPasting(true)}>
        <ClipboardPaste />
        <span className={minor}>Paste text</span>
      </button>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </>
  );
}
