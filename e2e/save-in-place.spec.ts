import { PROBE, modelProject } from '../src/testing/models';
import { TOP, overriding, projectFiles } from '../src/testing/trees';
import { diskOf } from './support/folder';
import { expect, stopTheClock, storedProject, test } from './support/page';

const [ENTRIES, HEADER] = ['PRMDB_NUM_DB_ENTRIES', 'settings/PrmDbImplCfg.hpp'];
const header = (entries, delimiter = '0xA5') =>
  `#pragma once\r\nenum {\r\n  ${ENTRIES} = ${entries}, // ours\r\n  PRMDB_ENTRY_DELIMITER = ${delimiter}\r\n};\r\n`;
const MISSION = projectFiles('v4.1', {
  'CMakeLists.txt': `${TOP}add_fprime_subdirectory(settings)\n`,
  'settings/CMakeLists.txt': overriding('PrmDbImplCfg.hpp'),
  [HEADER]: header(40),
});

const notices = (page) => page.getByRole('region', { name: 'Notices' });

async function saveAfterReview(page) {
  await page.keyboard.press('Control+s');
  await page.getByRole('dialog', { name: 'Review before saving in Mission' }).waitFor();
  await page.keyboard.press('Enter');
}

test('only the changed files are written, after a review the first time, and an undo can be saved too', async ({
  page,
  editor,
}) => {
  const disk = diskOf(page);
  await disk.open(MISSION);
  await editor.set(ENTRIES, '41');
  await saveAfterReview(page);
  await expect(notices(page)).toContainText(`Saved ${HEADER} in Mission.`);
  expect(await disk.read()).toEqual({ ...MISSION, [HEADER]: header(41) });

  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+s');
  await expect.poll(disk.read).toEqual(MISSION);
});

test('an edit of a model file outlives a reload, is merged with the disk, and is saved in place', async ({
  page,
  editor,
}) => {
  const [path, files, disk] = ['Flight/Top/topology.fpp', modelProject(PROBE), diskOf(page)];
  await disk.open(files);
  await page.getByTitle('Choose a file').click();
  await page.getByPlaceholder('Find a file').fill('topology');
  await page.keyboard.press('Enter');
  await expect(editor.source).toContainText('rateGroup1');
  await page.getByRole('textbox', { name: 'File text' }).focus();
  await page.keyboard.press('End');
  await page.keyboard.type(' # mine');
  const storedText = async () => (await storedProject(page))?.files.find((file) => file.path === path).text;
  await expect.poll(storedText).toContain('# mine');
  await disk.write({ [path]: `${files[path]}# theirs\n` });
  await page.reload();
  await expect(editor.findings).toBeVisible();
  await saveAfterReview(page);
  await expect(notices(page)).toContainText(`Saved ${path} in Mission.`);
  expect(await disk.read()).toEqual({ ...files, [path]: `${files[path].replace('\n', ' # mine\n')}# theirs\n` });
});

test('Ctrl+S right after the first key saves that key', async ({ page, editor }) => {
  const disk = diskOf(page);
  await disk.open(MISSION);
  const field = await editor.find(ENTRIES);
  await stopTheClock(page);
  await field.fill('41');
  await page.keyboard.press('Control+s');
  await page.clock.resume();
  await page.getByRole('dialog', { name: 'Review before saving in Mission' }).waitFor();
  await page.keyboard.press('Enter');
  await expect.poll(disk.read).toEqual({ ...MISSION, [HEADER]: header(41) });
});

test('a project with no configuration gets one, and its folder is remembered', async ({ page, editor }) => {
  const disk = diskOf(page);
  await disk.open(projectFiles('v4.1'));
  await editor.set('HealthPingPorts', '30');
  await saveAfterReview(page);
  await expect(notices(page)).toContainText('Saved ');
  expect((await disk.read())['CMakeLists.txt']).toContain('config-overrides');

  await page.reload();
  await editor.set('HealthPingPorts', '31');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(notices(page)).toContainText('Saved config-overrides/AcConstants.fpp in Mission.');
  expect((await disk.read())['config-overrides/AcConstants.fpp']).toContain('HealthPingPorts = 31');
});

test('where each deployment has its own settings.ini, the user chooses one, and that one is saved', async ({
  page,
  editor,
}) => {
  const deployment = (name) => ({
    [`${name}/settings.ini`]: '[fprime]\nproject_root: ..\nframework_path: ../lib/fprime\n',
    [`${name}/CMakeLists.txt`]: `${TOP}add_fprime_subdirectory(settings)\nregister_fprime_deployment()\n`,
    [`${name}/settings/CMakeLists.txt`]: overriding('PrmDbImplCfg.hpp'),
    [`${name}/${HEADER}`]: header(40),
  });
  const files = projectFiles('v4.1', { ...deployment('Bench'), ...deployment('Flight') });
  const disk = diskOf(page);
  const choosing = page.getByRole('dialog', { name: 'Which deployment?' }).getByRole('button', { name: 'Flight' });
  await Promise.all([disk.open(files), choosing.click()]);
  await editor.set(ENTRIES, '41');
  await disk.write({ [`Flight/${HEADER}`]: header(40, '0x11') });
  await saveAfterReview(page);
  await expect.poll(disk.read).toEqual({ ...files, [`Flight/${HEADER}`]: header(41, '0x11') });
});

test('a change on disk is taken in on return, and before saving', async ({ page, editor }) => {
  const disk = diskOf(page);
  await disk.open(MISSION);
  await editor.set(ENTRIES, '41');
  await disk.write({ [HEADER]: header(40, '0x11') });
  await disk.comeBack();
  await expect(notices(page)).toContainText(`Took in the changes on disk to ${HEADER}.`);
  await expect(await editor.find('PRMDB_ENTRY_DELIMITER')).toHaveValue('0x11');

  await disk.write({ [HEADER]: header(40, '0x22') });
  await saveAfterReview(page);
  await expect.poll(async () => (await disk.read())[HEADER]).toBe(header(41, '0x22'));
});

test('a collision is asked about, and nothing is written until it is settled', async ({ page, editor }) => {
  const disk = diskOf(page);
  await disk.open(MISSION);
  await editor.set(ENTRIES, '41');
  await disk.write({ [HEADER]: header(42, '0x11') });
  await saveAfterReview(page);
  const dialog = page.getByRole('dialog', { name: 'Changed here and on disk' });
  await dialog.getByRole('button', { name: 'Not now' }).click();
  await expect(notices(page)).toContainText('Nothing was saved.');
  expect((await disk.read())[HEADER]).toBe(header(42, '0x11'));

  await page.keyboard.press('Control+s');
  await dialog.getByRole('radio', { name: /Keep mine.*= 41/ }).check();
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await disk.read())[HEADER]).toBe(header(41, '0x11'));
});

test('a failed save says which files were written, and the rest can be saved later', async ({ page, editor }) => {
  const disk = diskOf(page);
  await disk.open(MISSION);
  await editor.set(ENTRIES, '41');
  await editor.set('HealthPingPorts', '30');
  await page.evaluate(() => {
    const { createWritable } = FileSystemFileHandle.prototype;
    window.isFull = true;
    FileSystemFileHandle.prototype.createWritable = async function () {
      if (window.isFull && this.name === 'AcConstants.fpp') throw new DOMException('', 'QuotaExceededError');
      return createWritable.call(this);
    };
  });
  await saveAfterReview(page);
  await expect(notices(page)).toContainText(
    `The disk is full. Written: ${HEADER}. Not written: settings/AcConstants.fpp and settings/CMakeLists.txt.`,
  );
  expect(await disk.read()).toEqual({ ...MISSION, [HEADER]: header(41) });

  await page.evaluate(() => (window.isFull = false));
  await page.keyboard.press('Control+s');
  await expect(notices(page)).toContainText('Saved settings/AcConstants.fpp and settings/CMakeLists.txt');
});

test('a browser that cannot write into a folder says so, and gives the bundle and the patch', async ({
  page,
  editor,
}) => {
  await page.addInitScript(() => delete window.showDirectoryPicker);
  await editor.start();
  await editor.set(ENTRIES, '41');
  await expect(page.getByRole('button', { name: /^(Open folder|Save)$/ })).toHaveCount(0);
  await page.keyboard.press('Control+s');
  await expect(page.getByRole('dialog')).toContainText('This browser cannot write into a folder');
  expect(String(await editor.save('Save as a patch'))).toContain(`${ENTRIES} = 41`);
});

test('a browser that hides ini files does not get to misread the project', async ({ page }) => {
  await page.addInitScript(() => {
    window.showDirectoryPicker = () => navigator.storage.getDirectory();
    FileSystemDirectoryHandle.prototype.getFileHandle = () => Promise.reject(new TypeError('Name is not allowed.'));
  });
  await page.goto('./');
  await page.getByRole('button', { name: 'Open folder' }).click();
  await expect(notices(page)).toContainText('hides settings.ini');
});
