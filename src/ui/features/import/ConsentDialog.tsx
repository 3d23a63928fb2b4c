import type { ReactNode } from 'react';
import { describeBetween, describeEdits } from '../../../configuration/changes';
import { resolve } from '../../../configuration/resolve';
import { counted, listed } from '../../../syntax/prose';
import { ChangeTable } from '../../controls/ChangeTable';
import { Dialog } from '../../controls/Dialog';
import { FileNames } from '../../controls/FileNames';
import type { Loss, Question } from '../../state/consent';
import { useEditor } from '../../state/editor';
import { UnsavedEdits } from './UnsavedEdits';

interface Wording {
  readonly title: string;
  /** The names of the two buttons. */
  readonly decline: string;
  readonly agree: string;
  readonly body: ReactNode;
}

function aboutProject({ incoming, work }: Extract<Loss, { is: 'project' }>): Wording {
  const isClosed = useEditor.getState().project === undefined;
  return {
    title: `Open ${incoming}?`,
    decline: 'Keep my project',
    agree: 'Replace my project',
    body: (
      <>
        <p>
          This replaces {isClosed ? 'the project that you closed' : 'your project'}, which has edits that exist only in
          this browser. Undo brings them back until you reload or leave the page.
        </p>
        <UnsavedEdits {...work} />
      </>
    ),
  };
}

function aboutFiles({ paths, before, after }: Extract<Loss, { is: 'files' }>): Wording {
  const edited = new Set(describeEdits(resolve(before)).map(({ id }) => id));
  const lost = describeBetween(resolve(before), resolve(after)).filter(({ id }) => edited.has(id));
  return {
    title: `Overwrite your edits to ${counted(paths.length, 'file')}?`,
    decline: 'Keep my edits',
    agree: 'Overwrite my edits',
    body: (
      <>
        <p>
          The import replaces the whole text of {paths.length === 1 ? 'a file' : 'files'} that you have edited here.
          Undo brings your edits back until you reload or leave the page.
        </p>
        <FileNames paths={paths} />
        {lost.length > 0 && <ChangeTable changes={lost} before="Yours" after="Imported" />}
      </>
    ),
  };
}

function aboutSettings({ dropped, before, after }: Extract<Loss, { is: 'settings' }>): Wording {
  const isSwitch = before.release !== after.release;
  return {
    title: isSwitch ? `Switch to F´ ${after.release}?` : 'Switch to other defaults?',
    decline: isSwitch ? `Stay on ${before.release}` : 'Keep my edits',
    agree: 'Switch anyway',
    body: (
      <>
        {dropped.length > 0 && (
          <p>
            {isSwitch ? `F´ ${after.release} has` : 'The other defaults have'} no place for your change to{' '}
            {listed(dropped)}.
          </p>
        )}
        {before.baseline && !after.baseline && isSwitch && (
          <p>Your baseline belongs to F´ {before.release}, so the built-in defaults take its place.</p>
        )}
        <p>Undo takes the switch back until you reload or leave the page.</p>
      </>
    ),
  };
}

/** Says what a step would take from the user, and lets the user decide. */
export default function ConsentDialog({ loss, answer }: Question) {
  const { title, decline, agree, body } =
    loss.is === 'project' ? aboutProject(loss) : loss.is === 'files' ? aboutFiles(loss) : aboutSettings(loss);
  return (
    <Dialog
      title={title}
      wide={loss.is !== 'settings'}
      closeLabel={decline}
      onClose={() => answer(false)}
      onSubmit={() => answer(true)}
      footer={<button className="button primary">{agree}</button>}
    >
      {body}
    </Dialog>
  );
}
