import { useShallow } from 'zustand/shallow';
import { tally } from '../../check/finding';
import { Counts } from '../controls/Counts';
import { Tabs } from '../controls/Tabs';
import { FilesPane } from '../features/files/FilesPane';
import { FindingsPane } from '../features/findings/FindingsPane';
import { Navigation } from '../features/settings/Navigation';
import { useDisplay } from '../state/display';
import { markedFindings, useEditor } from '../state/editor';
import { useView, type Pane } from '../state/view';
import { SettingsPane } from './SettingsPane';
import { Splitter } from './Splitter';

function FindingsTab() {
  const { error, warning } = useEditor(useShallow((state) => tally(markedFindings(state))));
  return (
    <>
      Findings <Counts errors={error} warnings={warning} />
    </>
  );
}

const PANES: readonly { id: Pane; content: React.ReactNode }[] = [
  { id: 'settings', content: 'Settings' },
  { id: 'files', content: 'Files' },
  { id: 'findings', content: <FindingsTab /> },
];

/** The panes side by side, or as tabs on a narrow screen. */
export function Workspace() {
  const pane = useView((view) => view.pane);
  const { 'folds-files': foldsFiles, 'folds-findings': foldsFindings } = useDisplay();
  const classes = ['panes', foldsFiles && 'files-folded', foldsFindings && 'findings-folded'];
  return (
    <main className="workspace" data-pane={pane}>
      <Tabs
        label="Panes"
        className="pane-tabs"
        tabs={PANES}
        selected={pane}
        onSelect={(id) => useView.setState({ pane: id })}
      />
      <Navigation />
      <div className={classes.filter(Boolean).join(' ')}>
        <SettingsPane />
        <Splitter
          name="preview-share"
          label="Width of the files pane"
          orientation="vertical"
          initial={42}
          min={20}
          max={65}
        />
        <FilesPane />
        <Splitter
          name="findings-share"
          label="Greatest height of the findings pane"
          orientation="horizontal"
          initial={22}
          min={6}
          max={70}
        />
        <FindingsPane />
      </div>
    </main>
  );
}
