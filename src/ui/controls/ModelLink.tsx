import { useState } from 'react';
import { createPortal } from 'react-dom';
import { fileAt } from '../../project/project';
import { lineOf } from '../../sizing/deployments';
import type { Site } from '../../syntax/fpp/model';
import { baseName } from '../../syntax/paths';
import { useEditor } from '../state/editor';
import { showInFile } from '../state/view';
import { Dialog } from './Dialog';
import './model-link.css';

const AROUND = 8;

/** Leads to a line of the model. A file of the project opens in the files pane. A read-only one is quoted in a dialog. */
export function ModelLink({ site }: { readonly site: Site }) {
  const [isOpen, setOpen] = useState(false);
  const project = useEditor.getState().project;
  const place = project && lineOf(project, site);
  if (!place) return null;
  const { file, line, text } = place;
  const show = (): void =>
    fileAt(project, file) ? showInFile(file, { offset: site.offset, length: 0 }) : setOpen(true);
  const first = Math.max(1, line - AROUND);
  return (
    <>
      <button type="button" className="link name" title={`${file}:${line}`} onClick={show}>
        {baseName(file)}:{line}
      </button>
      {isOpen &&
        createPortal(
          <Dialog title={`${file}, line ${line}`} wide closeLabel="Done" onClose={() => setOpen(false)}>
            <ol className="excerpt" start={first}>
              {text
                .split(/\r\n|\r|\n/)
                .slice(first - 1, line + AROUND)
                .map((each, index) => (
                  <li key={index} aria-current={first + index === line || undefined}>
                    {each}
                  </li>
                ))}
            </ol>
          </Dialog>,
          document.body,
        )}
    </>
  );
}
