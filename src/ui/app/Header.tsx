import { FilePlus2, Moon, Redo2, Search, Sun, Undo2 } from 'lucide-react';
import { RELEASE_IDS, parseRelease } from '../../catalog/releases';
import { switchRelease } from '../../upgrade/switch-release';
import { reportDropped } from '../actions/report-dropped';
import { IconButton } from '../controls/IconButton';
import { ExportButtons } from '../features/export/ExportButtons';
import { LinkButton } from '../features/export/LinkButton';
import { ImportButtons } from '../features/import/ImportButtons';
import { UpgradeButton } from '../features/upgrade/UpgradeButton';
import { commit, redo, replaceProject, undo, useEditor } from '../state/editor';
import { switchTheme, useTheme } from '../state/theme';
import { search, useView } from '../state/view';
import { SEARCH_FIELD } from './shortcuts';

const SWITCHING = 'release selector';

/** One switch after another starts from the project before the first, so that the releases passed on the way lose nothing. */
function chooseRelease(text: string): void {
  const { project: open, past, run } = useEditor.getState();
  const [start, release] = [run === SWITCHING ? past.at(-1)?.project : open, parseRelease(text)];
  if (!start || !release) return;
  const { project, dropped } = switchRelease(start, release);
  commit('switching the release', { ...project, releaseChosen: true }, { run: SWITCHING });
  reportDropped(release, dropped);
}

function ReleaseSelect() {
  const release = useEditor(({ project }) => project?.release);
  return (
    <select
      className="release"
      aria-label="F´ release"
      title="The F´ release that the files are read as"
      value={release}
      onChange={({ target }) => chooseRelease(target.value)}
    >
      {RELEASE_IDS.toReversed().map((id) => (
        <option key={id}>{id}</option>
      ))}
    </select>
  );
}

function SearchField() {
  const query = useView((view) => view.query);
  return (
    <div className="search" role="search" data-own-undo>
      <Search />
      <input
        id={SEARCH_FIELD}
        type="search"
        aria-label="Search settings"
        aria-keyshortcuts="/ Control+K"
        placeholder="Search settings"
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={({ target }) => search({ query: target.value })}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
          event.preventDefault();
          document.querySelector<HTMLElement>('.rows [data-control]:enabled')?.focus();
        }}
      />
      {query === '' && <kbd aria-hidden>/</kbd>}
    </div>
  );
}

function History() {
  const last = useEditor(({ past }) => past.at(-1)?.label);
  const next = useEditor(({ future }) => future.at(-1)?.label);
  return (
    <>
      <IconButton label="Undo" title={`Undo ${last ?? ''}`} disabled={last === undefined} onClick={undo}>
        <Undo2 />
      </IconButton>
      <IconButton label="Redo" title={`Redo ${next ?? ''}`} disabled={next === undefined} onClick={redo}>
        <Redo2 />
      </IconButton>
    </>
  );
}

export function Header({ isOpen }: { readonly isOpen: boolean }) {
  const isDark = useTheme(({ theme }) => theme === 'dark');
  const Title = isOpen ? 'h1' : 'span';
  return (
    <header className="header">
      <Title className="brand">
        <img src="./icon.svg" alt="" width="22" height="22" />
        <span>F´ Config</span>
      </Title>
      {isOpen && <ReleaseSelect />}
      {isOpen && <UpgradeButton />}
      {isOpen && <SearchField />}
      <div className="tools">
        <History />
        {isOpen && <LinkButton />}
        <IconButton label={`Switch to the ${isDark ? 'light' : 'dark'} theme`} onClick={switchTheme}>
          {isDark ? <Sun /> : <Moon />}
        </IconButton>
      </div>
      {isOpen && (
        <div className="transfer">
          <button
            type="button"
            className="button quiet"
            title="New project"
            onClick={() => replaceProject('closing the project', undefined)}
          >
            <FilePlus2 />
            <span className="optional">New project</span>
          </button>
          <ImportButtons compact />
          <ExportButtons />
        </div>
      )}
    </header>
  );
}
