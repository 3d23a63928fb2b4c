import type { Extent } from '../../export/bundle-contents';
import { createdUnseen, writePatch } from '../../export/patch';
import type { Project } from '../../project/project';
import { listed } from '../../syntax/prose';
import { markDownloaded } from '../state/consent';
import { notify } from '../state/notices';
import { saveAs } from '../state/save-as';

/** `chosen` is the extent that the user picked for the bundle, if they picked one. */
export function downloadPatch(project: Project, chosen: Extent | undefined): void {
  const name = `fprime-config-${project.release}.patch`;
  const patch = writePatch(project, chosen);
  if (patch.length === 0)
    return notify({ id: 'export', tone: 'done', message: 'None of your files changes, so there is no patch.' });
  saveAs(name, patch);
  markDownloaded(project);
  const message = `Downloaded ${name}. Give it to git apply or patch -p1 in ${project.context?.name ?? 'your config directory'}.`;
  const created = chosen || project.beforeUpgrade ? [] : createdUnseen(project);
  if (created.length === 0) return notify({ id: 'export', tone: 'done', message });
  const caveat = `It creates ${listed(created)}. If your directory has ${created.length > 1 ? 'one of these files' : 'that file'} already, the patch is refused: import your copy, and make the change in that.`;
  notify({ id: 'export', tone: 'warning', message: `${message} ${caveat}` });
}
