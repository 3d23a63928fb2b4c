import type { Extent } from '../../export/bundle-contents';
import { writePatch } from '../../export/patch';
import type { Project } from '../../project/project';
import { notify } from '../state/notices';
import { saveAs } from '../state/save-as';

export function downloadPatch(project: Project, extent: Extent): void {
  const name = `fprime-config-${project.release}.patch`;
  const patch = writePatch(project, extent);
  if (patch.length > 0) saveAs(name, patch);
  const message =
    patch.length > 0
      ? `Downloaded ${name}. Give it to git apply in ${project.context?.name ?? 'your config directory'}.`
      : 'None of your files changes, so there is no patch.';
  notify({ id: 'export', tone: 'done', message });
}
