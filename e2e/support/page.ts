import { readFileSync } from 'node:fs';
import { expect, test as base } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';

export { expect };

/** What a user does on the page. */
export const editorOn = (page) => ({
  async start(release = 'v2.0') {
    await page.goto('./');
    await page.getByRole('button', { name: `Start from the defaults of ${release}`, exact: true }).click();
  },

  async import(files) {
    const picked = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    }));
    await page.getByLabel('Import files').setInputFiles(picked);
  },

  async open(files) {
    await page.goto('./');
    await this.import(files);
    await expect(page.getByText(/^Imported \d+ files?\.$/)).toBeVisible();
  },

  row: (id) => page.locator(`.row[data-setting="${id}"]`),

  /** Searches for a setting, and gives its control. */
  async find(name, role = 'textbox') {
    await page.getByRole('searchbox').fill(name);
    return page.getByRole(role, { name: new RegExp(`\\b${name}$`) });
  },

  async set(name, text) {
    await (await this.find(name)).fill(text);
  },

  goTo: (section) =>
    page
      .getByRole('navigation')
      .getByRole('link', { name: new RegExp(`^${section}`) })
      .click(),

  findings: page.getByRole('region', { name: 'Findings' }),

  /** The lines that Monaco shows. It draws spaces as no-break spaces. */
  source: page.locator('.editors > div:not([hidden]) .view-lines').last(),

  /** Clicks a button, and gives the bytes that it downloads. */
  async save(name) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name, exact: true }).click(),
    ]);
    return readFileSync(await download.path());
  },

  /** The files of the bundle, through the review if that is asked for. */
  async bundle(confirm?) {
    if (confirm) await page.getByRole('button', { name: 'Download bundle' }).click();
    return unzipSync(await this.save(confirm ?? 'Download bundle'));
  },

  async bundled(path, confirm?) {
    return strFromU8((await this.bundle(confirm))[`config/${path}`]);
  },
});

/** A drop from the operating system, which unlike a scripted one can carry a folder. */
export async function drop(page, ...paths) {
  const session = await page.context().newCDPSession(page);
  await page.getByRole('heading').first().waitFor();
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 700,
      y: 300,
      data: { items: [], files: paths, dragOperationsMask: 1 },
    });
  }
}

/** Puts data where the editor keeps its project. */
export const storeProject = (page, data) =>
  page.evaluate(
    (value) =>
      new Promise((done) => {
        indexedDB.open('fprime-config').onsuccess = ({ target }) => {
          const transaction = target.result.transaction('state', 'readwrite');
          transaction.objectStore('state').put(value, 'project');
          transaction.oncomplete = () => done(undefined);
        };
      }),
    data,
  );

export const storedProject = (page) =>
  page.evaluate(
    () =>
      new Promise((done) => {
        indexedDB.open('fprime-config').onsuccess = ({ target }) => {
          const request = target.result.transaction('state').objectStore('state').get('project');
          request.onsuccess = () => done(request.result?.project);
        };
      }),
  );

/** From here on no timer fires, so typed keys wait until an action takes them in. */
export const stopTheClock = (page) => page.clock.pauseAt(Date.now() + 600_000);

/** Every test also fails on a script error, a breach of the Content-Security-Policy, or a request to another origin. */
export const test = base.extend({
  editor: async ({ page, context, baseURL }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && errors.push(message.text()));
    context.on(
      'request',
      (request) =>
        /^https?:/.test(request.url()) &&
        new URL(request.url()).hostname !== new URL(baseURL).hostname &&
        errors.push(request.url()),
    );
    await use(editorOn(page));
    expect(errors).toEqual([]);
  },
});
