import { ChevronsUpDown } from 'lucide-react';
import { Suspense, lazy, useRef, useState } from 'react';
import { isModified } from '../../../project/project';
import { useConfiguration } from '../../state/editor';

const FileList = lazy(() => import('./FileList'));

/** Names the file that is shown, and opens the list of all. */
export function FileChoice({ path, isEdited }: { readonly path: string; readonly isEdited: boolean }) {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const edited = useConfiguration(({ project }) => project.files.filter(isModified).length);
  return (
    <>
      <button
        ref={button}
        type="button"
        className="file-choice"
        aria-haspopup="listbox"
        aria-expanded={isOpen}
        title="Choose a file"
        onClick={() => setOpen(!isOpen)}
        // The list closes when it loses the focus, and this click would open it again.
        onMouseDown={(event) => isOpen && event.preventDefault()}
      >
        <span className="unseen">File: </span>
        <span className="path">
          <bdi>{path}</bdi>
        </span>
        {isEdited && <span className="dot" role="img" aria-label="edited" />}
        {edited !== 0 && <span className="tag accent">{edited} edited</span>}
        <ChevronsUpDown />
      </button>
      <Suspense>
        {isOpen && (
          <FileList
            current={path}
            onClose={(mustRefocus) => {
              setOpen(false);
              if (mustRefocus) button.current?.focus();
            }}
          />
        )}
      </Suspense>
    </>
  );
}
