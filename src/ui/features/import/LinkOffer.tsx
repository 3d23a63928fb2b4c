import { useEffect, useState } from 'react';
import { describeChanges } from '../../../configuration/changes';
import { resolve } from '../../../configuration/resolve';
import { readLink } from '../../../export/link';
import type { Project } from '../../../project/project';
import { counted } from '../../../syntax/prose';
import { ChangeTable } from '../../controls/ChangeTable';
import { Dialog } from '../../controls/Dialog';
import { unsavedWork } from '../../state/consent';
import { replaceProject, useEditor } from '../../state/editor';
import { notify } from '../../state/notices';
import { goTo } from '../../state/view';
import { UnsavedEdits } from './UnsavedEdits';

interface Props {
  readonly fragment: string;
  readonly onDone: (fragment: undefined) => void;
}

function open(project: Project): void {
  replaceProject('opening the link', project);
  goTo('overview');
}

/** Opens a link's configuration, and asks first if the visitor has a project of their own. */
export default function LinkOffer({ fragment, onDone }: Props) {
  const [linked, setLinked] = useState<Project>();
  useEffect(() => {
    let isWanted = true;
    readLink(fragment).then(
      (project) => {
        const { project: own, closed } = useEditor.getState();
        if (!isWanted) return;
        if (own ?? closed) return setLinked(project);
        open(project);
        onDone(undefined);
      },
      (error: unknown) => {
        const reason = error instanceof Error ? error.message : String(error);
        notify({ id: 'link', tone: 'error', message: `${reason} Nothing was changed.` });
        onDone(undefined);
      },
    );
    return () => void (isWanted = false);
  }, [fragment, onDone]);
  if (!linked) return null;
  const changes = describeChanges(resolve(linked));
  const work = unsavedWork();
  return (
    <Dialog
      title="Open the linked configuration?"
      wide
      closeLabel="Keep my project"
      onClose={() => onDone(undefined)}
      onSubmit={() => {
        onDone(undefined);
        open(linked);
      }}
      footer={<button className="button primary">Replace my project</button>}
    >
      <p>
        It is F´ {linked.release} with {counted(changes.length, 'change')}, and takes the place of your project in this
        browser. Undo brings yours back until you leave the page. No file on your disk changes.
      </p>
      {changes.length > 0 && <ChangeTable changes={changes} before="Default" after="In the link" />}
      {work && <UnsavedEdits {...work} />}
    </Dialog>
  );
}
