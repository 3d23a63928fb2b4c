import { ClipboardPaste, FileUp, FolderOpen, FolderUp } from 'lucide-react';
import { Suspense, lazy, useState } from 'react';
import { importFiles, importFolder, openFolder } from '../../actions/pick-files';
import { FilePicker } from '../../controls/FilePicker';
import { canKeepFolders } from '../../state/folder';
import './import.css';

const PasteDialog = lazy(() => import('./PasteDialog'));

export function ImportButtons({ compact }: { readonly compact?: boolean }) {
  const [pasting, setPasting] = useState(false);
  const look = compact ? 'button quiet' : 'button';
  const minor = compact ? 'unseen' : undefined;
  const canOpen = canKeepFolders();
  return (
    <>
      {canOpen && (
        <button
          type="button"
          className={compact ? look : 'button primary'}
          title="Open a folder, to save in place"
          onClick={() => void openFolder()}
        >
          <FolderOpen />
          <span className={minor}>Open folder</span>
        </button>
      )}
      <FilePicker
        className={compact || canOpen ? look : 'button primary'}
        title="Import files or a zip"
        takes="files"
        onPick={importFiles}
      >
        <FileUp />
        <span className={compact ? 'optional' : undefined}>Import files</span>
      </FilePicker>
      <FilePicker
        className={canOpen ? `${look} second-folder` : look}
        title="Import a copy of a folder"
        takes="folder"
        onPick={importFolder}
      >
        <FolderUp />
        <span className={minor}>Import a folder</span>
      </FilePicker>
      <button type="button" className={look} title="Paste text" onClick={() => setPasting(true)}>
        <ClipboardPaste />
        <span className={minor}>Paste text</span>
      </button>
      <Suspense>{pasting && <PasteDialog onClose={() => setPasting(false)} />}</Suspense>
    </>
  );
}
