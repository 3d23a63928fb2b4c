import { Collisions } from '../features/export/Collisions';
import { DropTarget } from '../features/import/DropTarget';
import { ImportStatus } from '../features/import/ImportStatus';
import { LinkArrival } from '../features/import/LinkArrival';
import { Questions } from '../features/import/Questions';
import { useEditor } from '../state/editor';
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
      <Questions />
      <Collisions />
      <LinkArrival />
      <Notices />
    </Rescue>
  );
}
