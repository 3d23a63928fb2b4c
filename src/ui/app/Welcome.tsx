import { History, Upload } from 'lucide-react';
import { LATEST_BUILT, RELEASE_IDS, isReconstructed } from '../../catalog/releases';
import { SECTIONS } from '../../catalog/sections';
import { newProject } from '../../project/default-files';
import type { Project } from '../../project/project';
import { listed } from '../../syntax/prose';
import { ImportButtons } from '../features/import/ImportButtons';
import { mayReplaceWith } from '../state/consent';
import { replaceProject, useEditor } from '../state/editor';
import { canKeepFolders } from '../state/folder';
import { goTo, useView, type Page } from '../state/view';
import { exampleProject } from './example';

const LINES = [...new Set(RELEASE_IDS.map((id) => id.slice(0, 2)))].reverse();

/** Opens a project at a page. A visitor who came by a link to a page or a setting is taken there instead. */
function start(label: string, project: Project, page: Page, setting?: string): void {
  const { pending, page: linked, setting: wanted } = useView.getState();
  const isFirst = useEditor.getState().past.length === 0;
  replaceProject(label, project);
  if (isFirst && (pending || linked !== 'overview')) goTo(linked, wanted);
  else goTo(page, setting);
}

/** Starts a new project, but asks first if the closed project has edits that would be lost. */
async function startAnew(name: string, ...how: Parameters<typeof start>): Promise<void> {
  if (await mayReplaceWith(name)) start(...how);
}

export function Welcome() {
  const closed = useEditor((state) => state.closed);
  return (
    <main className="welcome">
      <h1>Configure F´ without the guesswork</h1>
      <p className="lead">
        Edit a project’s configuration in a form, see mistakes as you type, and download files that build.
      </p>

      <section className="drop-zone" aria-labelledby="drop-title">
        <Upload className="drop-icon" />
        <h2 id="drop-title">Drop your project’s folder, a zip, or config files</h2>
        <p>Only the values that you change are rewritten. Nothing leaves your browser.</p>
        <div className="cluster">
          <ImportButtons />
        </div>
        <p className="hint">
          {canKeepFolders()
            ? 'A folder that you open or drop is saved in place. An import only reads, and you download the result.'
            : 'This browser cannot write into a folder, so you download the result. Chrome and Edge can save in place.'}
        </p>
      </section>

      <div className="starts">
        <section aria-labelledby="defaults-title">
          <h2 id="defaults-title">Start from the defaults</h2>
          {LINES.map((line) => (
            <div key={line} className="cluster">
              {RELEASE_IDS.filter((id) => id.startsWith(line))
                .toReversed()
                .map((id) => (
                  <button
                    key={id}
                    type="button"
                    className={`button chip${id === LATEST_BUILT ? ' latest' : ''}`}
                    aria-label={`Start from the defaults of ${id}`}
                    onClick={() =>
                      void startAnew(`the defaults of ${id}`, 'starting a project', newProject(id), SECTIONS[0].id)
                    }
                  >
                    {id}
                  </button>
                ))}
            </div>
          ))}
          <p className="hint">
            {LATEST_BUILT} is the latest release that we have built against. Our defaults for{' '}
            {listed(RELEASE_IDS.filter(isReconstructed))} are reconstructed. Open a project with its F´ checkout to get
            the exact ones.
          </p>
        </section>
        <section aria-labelledby="example-title">
          <h2 id="example-title">Look around first</h2>
          <p>A small mission’s configuration, with one mistake to find and fix.</p>
          <div className="cluster">
            <button
              type="button"
              className="button"
              onClick={() =>
                void startAnew(
                  'the example',
                  'opening the example',
                  exampleProject(),
                  'buffers',
                  'FW_LOG_STRING_MAX_SIZE',
                )
              }
            >
              Open the example
            </button>
          </div>
        </section>
      </div>

      {closed && (
        <p className="reopen">
          <button
            type="button"
            className="button quiet"
            onClick={() => start('reopening the project', closed, 'overview')}
          >
            <History />
            Reopen the project that you closed ({closed.release})
          </button>
        </p>
      )}
      <p className="small-print">An unofficial tool, with no tie to NASA or JPL.</p>
    </main>
  );
}
