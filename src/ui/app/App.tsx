import { useEditor } from '../state/editor';
import { DropTarget } from '../transfer/DropTarget';
import { ImportStatus } from '../transfer/ImportStatus';
import { Header } from './Header';
import { Notices } from './Notices';
import { Rescue } from './Rescue';
import { Welcome } from './Welcome';
import { Workspace } from './Workspace';
import './app.css';

export function App() {
  const isOpen = useEditor(({ project }) => project !== undefined);
  return (
    <Rescue>
      <Header isOpen={isOpen} />
      {isOpen ? <Workspace /> : <Welcome />}
      <DropTarget />
      <ImportStatus />
      <Notices />
    </Rescue>
  );
}
