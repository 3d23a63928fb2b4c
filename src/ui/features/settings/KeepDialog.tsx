import { keep } from '../../../check/keep';
import { ReasonDialog } from '../../controls/ReasonDialog';
import { change } from '../../state/editor';
import type { RowView } from './row-view';

interface Props {
  readonly view: RowView;
  readonly onClose: () => void;
}

export default function KeepDialog({ view: { id, name, scope, text, keepIn }, onClose }: Props) {
  return (
    <ReasonDialog
      title="Keep this value"
      verb="Keep"
      example="The radio sends no more"
      hint={
        <>
          The reason goes into <code>{keepIn}</code> as a comment. From then on no fix, fit or preset changes the value.
          You still can.
        </>
      }
      onSubmit={(reason) => change(`keeping ${name}`, (project) => keep(project, id, reason))}
      onClose={onClose}
    >
      <code>
        {scope + name}
        {text !== '' && ` = ${text}`}
      </code>
    </ReasonDialog>
  );
}
