import { expect } from '@playwright/test';

async function readMission() {
  const files = {};
  async function walk(folder, path) {
    for await (const entry of folder.values())
      if (entry.kind === 'directory') await walk(entry, `${path}${entry.name}/`);
      else files[path + entry.name] = await (await entry.getFile()).text();
  }
  await walk(await (await navigator.storage.getDirectory()).getDirectoryHandle('Mission'), '');
  return files;
}

/** A folder called Mission in the origin's private file system, which the picker then hands over. */
export const diskOf = (page) => ({
  write: (files) =>
    page.evaluate(async (all) => {
      for (const [path, text] of Object.entries(all)) {
        const names = ['Mission', ...path.split('/')];
        let folder = await navigator.storage.getDirectory();
        for (const name of names.slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create: true });
        const stream = await (await folder.getFileHandle(names.at(-1), { create: true })).createWritable();
        await stream.write(text);
        await stream.close();
      }
    }, files),

  /** Every file's text, by its path. A file that the page is replacing cannot be read, so this tries again. */
  async read() {
    let files;
    await expect(async () => (files = await page.evaluate(readMission))).toPass();
    return files;
  },

  async open(files, { overEdits = false } = {}) {
    await page.addInitScript(() => {
      window.showDirectoryPicker = async () => (await navigator.storage.getDirectory()).getDirectoryHandle('Mission');
    });
    await page.goto('./');
    await this.write(files);
    await page.getByRole('button', { name: 'Open folder' }).click();
    if (overEdits) await page.getByRole('button', { name: 'Replace my project' }).click();
    await expect(page.getByRole('button', { name: 'Save', exact: true })).toBeVisible();
  },

  comeBack: () => page.evaluate(() => dispatchEvent(new Event('focus'))),
});
