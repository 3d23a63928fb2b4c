import type { Extent } from '../../export/bundle-contents';
import { bundleName, writeBundle, writeFiles } from '../../export/zip';
import { encode } from '../../open/encoding';
import type { Project, ProjectFile } from '../../project/project';
import { baseName } from '../../syntax/paths';
import { notify } from '../state/notices';
import { saveAs } from '../state/save-as';

export function downloadBundle(project: Project, extent: Extent): void {
  saveAs(bundleName(project), writeBundle(project, extent));
  notify({ id: 'export', tone: 'done', message: `Downloaded ${bundleName(project)}. Its README says how to use it.` });
}

/** Needs nothing to be worked out, so it works whatever else has failed. */
export const downloadBareFiles = (project: Project): void =>
  saveAs(bundleName(project), writeFiles(project, project.files));

export const downloadFile = (file: ProjectFile): void => saveAs(baseName(file.path), encode(file));

export async function copyFile({ path, text }: ProjectFile): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify({ id: 'export', tone: 'done', message: `Copied ${path}.` });
  } catch {
    notify({
      id: 'export',
      tone: 'error',
      message: 'The browser does not allow copying from this page. Download the file instead.',
    });
  }
}
