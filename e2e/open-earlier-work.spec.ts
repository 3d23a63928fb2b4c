import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { sampleData, samplePath, sampleText } from '../src/testing/released/samples';
import { diskOf } from './support/folder';
import { expect, storeProject, test } from './support/page';

/** Puts a sample into the page's database, with its maps and its folder handle restored. */
const storeSample = (page, key, name) =>
  page.evaluate(
    async ([key, json]) => {
      const data = JSON.parse(json, (_, value) => (value?.$map ? new Map(value.$map) : value));
      if (data.handle)
        data.handle = await (await navigator.storage.getDirectory()).getDirectoryHandle(data.handle.$directory);
      await new Promise((done) => {
        indexedDB.open('fprime-config').onsuccess = ({ target }) => {
          const transaction = target.result.transaction('state', 'readwrite');
          transaction.objectStore('state').put(data, key);
          transaction.oncomplete = done;
        };
      });
    },
    [key, sampleText(name)],
  );

test('a project that the first release saved opens whole', async ({ page, editor }) => {
  const saved = sampleData('saved-project-1.json');
  await page.goto('./');
  await page.getByRole('button', { name: 'Open the example' }).waitFor();
  await storeProject(page, saved);
  await page.reload();
  await expect(page.getByText('-DFLIGHT=1')).toBeVisible();
  await expect(editor.findings).toContainText('Accepted: our event buffer is patched');
  await expect(await editor.find('HealthPingPorts')).toHaveValue('40');
  await expect(await editor.find('ActiveRateGroupOutputPorts')).toHaveValue('3 +');
  await editor.goTo('Memory');
  await expect(page.getByRole('tab', { name: '32-bit' })).toHaveAttribute('aria-selected', 'true');
  await editor.goTo('Deployment');
  await expect(page.getByText(/Rover has 3 commands/)).toBeVisible();

  const bundle = await editor.bundle('Download anyway');
  const own = saved.project.files.filter(
    ({ origin, text, original }) => origin === 'imported' || text !== original.text,
  );
  expect(own.length).toBeGreaterThan(2);
  for (const { path, text } of own) expect(Buffer.from(bundle[`config/${path}`]).toString('latin1'), path).toBe(text);
});

test('a whole project that the second release saved opens whole, and is saved in its remembered folder', async ({
  page,
  editor,
}) => {
  const disk = diskOf(page);
  const zipped = Object.entries(unzipSync(readFileSync(samplePath('remembered-folder-1.zip'))));
  const files = Object.fromEntries(zipped.map(([path, bytes]) => [path, strFromU8(bytes)]));
  await page.goto('./');
  await page.getByRole('button', { name: 'Open the example' }).waitFor();
  await disk.write(files);
  await storeSample(page, 'project', 'saved-project-2.json');
  await storeSample(page, 'folder', 'remembered-folder-1.json');
  await page.reload();
  await expect(await editor.find('HealthPingPorts')).toHaveValue('33');
  await expect(await editor.find('ActiveRateGroupOutputPorts')).toHaveValue('3 +');
  await editor.goTo('Deployment');
  await expect(page.getByText('FlightTopologyDictionary.json').first()).toBeVisible();

  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Save( anyway| in Mission)?$/ })
    .click();
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('Saved ');
  const edited = sampleData('saved-project-2.json').project.files.filter(
    ({ text, original }) => text !== original.text,
  );
  expect(edited).toHaveLength(3);
  expect(await disk.read()).toEqual({ ...files, ...Object.fromEntries(edited.map(({ path, text }) => [path, text])) });
});

test('a link to any page of the first release leads there', async ({ page, editor }) => {
  await editor.start('v4.2');
  for (const id of sampleData('interface.json').pages.filter((each) => each !== 'newer' && each !== 'own')) {
    await page.goto(`./#/${id}`);
    await expect(page.getByRole('navigation').locator('[aria-current=page]')).toHaveAttribute('href', `#/${id}`);
  }
  await page.goto('./#/buffers/FW_COM_BUFFER_MAX_SIZE');
  await expect(editor.row('FW_COM_BUFFER_MAX_SIZE').getByRole('textbox')).toBeFocused();
  await page.goto('./#/overview?q=HealthPingPorts&show=changed');
  await expect(page.getByRole('searchbox')).toHaveValue('HealthPingPorts');
  await expect(page.getByRole('heading', { name: 'Changed settings' })).toBeVisible();
});
