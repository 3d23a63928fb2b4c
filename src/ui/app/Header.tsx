import { FilePlus2, Moon, Redo2, Search, Sun, Undo2 } from 'lucide-react';
import { RELEASE_IDS, type ReleaseId } from '../../catalog/releases';
import { chooseRelease } from '../actions/swap-defaults';
import { IconButton } from '../controls/IconButton';
import { ExportButtons } from '../features/export/ExportButtons';
import { LinkButton } from '../features/export/LinkButton';
import { ImportButtons } from '../features/import/ImportButtons';
import { UpgradeButton } from '../features/upgrade/UpgradeButton';
import { replaceProject, useEditor } from '../state/editor';
import { switchTheme, useTheme } from '../state/theme';
import { search, useView } from '../state/view';
import { redoAndTell, undoAndTell } from './history';
import { SEARCH_FIELD } from './shortcuts';

function ReleaseSelect() {
  const release = useEditor(({ project }) => project?.release);
  return (
    <select
      className="release"
      aria-label="F´ release"
      title="The F´ release that the files are read as"
      value={release}
      onChange={({ target }) => void chooseRelease(target.value as ReleaseId)}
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
      <IconButton label="Undo" title={`Undo ${last ?? ''}`} disabled={last === undefined} onClick={undoAndTell}>
        <Undo2 />
      </IconButton>
      <IconButton label="Redo" title={`Redo ${next ?? ''}`} disabled={next === undefined} onClick={redoAndTell}>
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
