import type { Extent } from '../../export/bundle-contents';
import { INSTRUCTIONS_FILE } from '../../open/bundle-stamp';
import { encode } from '../../open/encoding';
import { isModified, type Project, type ProjectFile } from '../../project/project';
import { isConfiguration } from '../../project/roles';
import { baseName } from '../../syntax/paths';
import { markDownloaded } from '../state/consent';
import { notify } from '../state/notices';
import { saveAs } from '../state/save-as';

const zipper = () => import('../../export/zip').catch(() => undefined);

export async function downloadBundle(project: Project, extent: Extent): Promise<void> {
  const zip = await zipper();
  if (!zip) {
    const message =
      'The part of the editor that makes a zip could not be loaded. Reload, or take the files one by one.';
    const run = (): void => downloadOneByOne(project);
    return notify({ id: 'export', tone: 'error', message, actions: [{ title: 'Download the changed files', run }] });
  }
  const name = zip.bundleName(project);
  saveAs(name, zip.writeBundle(project, extent));
  markDownloaded(project);
  notify({ id: 'export', tone: 'done', message: `Downloaded ${name}. Its ${INSTRUCTIONS_FILE} says how to use it.` });
}

const downloadOneByOne = ({ files }: Project): void => files.filter(isModified).forEach(downloadFile);

/**
 * Downloads the files as they are. This derives nothing from them, so it works even if the rest of the page has failed.
 */
export async function downloadBareFiles(project: Project): Promise<void> {
  const zip = await zipper();
  const files = project.files.filter((file) => isConfiguration(file) || isModified(file));
  if (zip) saveAs(zip.bundleName(project), zip.writeFiles(project, files));
  else downloadOneByOne(project);
}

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
