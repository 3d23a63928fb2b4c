import { strFromU8, unzipSync } from 'fflate';
import { writeTree } from '../src/testing/disk';
import { defaultText } from '../src/testing/projects';
import { INI_START, TOP, defaultsAt, overriding, parameters, projectFiles, zipOf } from '../src/testing/trees';
import { diskOf } from './support/folder';
import { drop, expect, test } from './support/page';

const [ENTRIES, HEADER] = ['PRMDB_NUM_DB_ENTRIES', 'PrmDbImplCfg.hpp'];
const mission = (entries) =>
  projectFiles('v4.1', {
    'CMakeLists.txt': `${TOP}add_fprime_subdirectory(settings)\n`,
    'settings/CMakeLists.txt': overriding(HEADER),
    [`settings/${HEADER}`]: parameters(entries),
  });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const press = (page, name) => button(page, name).click();
const notices = (page) => page.getByRole('region', { name: 'Notices' });

async function openAndEdit(page, editor, files = mission(40)) {
  await page.goto('./');
  await editor.import({ 'Mine.zip': zipOf(files) });
  await editor.set(ENTRIES, '41');
}

test('every way of opening another project asks first, and a no keeps the edits', async ({ page, editor }, info) => {
  await page.addInitScript(() => {
    window.showDirectoryPicker = async () => (await navigator.storage.getDirectory()).getDirectoryHandle('Mission');
  });
  await openAndEdit(page, editor);
  await diskOf(page).write({ [HEADER]: parameters(7) });
  const folder = writeTree(info.outputPath('Other'), { [HEADER]: parameters(7) });
  async function decline(title) {
    await expect(
      page.getByRole('dialog', { name: title }).getByRole('row', { name: `${ENTRIES} 40 41` }),
    ).toBeVisible();
    await press(page, 'Keep my project');
  }
  await editor.import({ 'Other.zip': zipOf(mission(7)) });
  await decline('Open Other.zip?');
  await page.getByLabel('Import a folder').setInputFiles(folder);
  await decline('Open Other?');
  await drop(page, folder);
  await decline('Open Other?');
  await press(page, 'Open folder');
  await decline('Open Mission?');

  await press(page, 'New project');
  await page.reload();
  await press(page, 'Open the example');
  await decline('Open the example?');
  await press(page, 'Start from the defaults of v2.0');
  await decline('Open the defaults of v2.0?');
  await press(page, 'Paste text');
  await page.getByRole('textbox', { name: 'Text' }).fill(parameters(7));
  await press(page, 'Import');
  await decline(`Open ${HEADER}?`);
  await page.getByRole('button', { name: /Reopen the project/ }).click();
  await expect(await editor.find(ENTRIES)).toHaveValue('41');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the edits can be downloaded before the project is replaced, and Undo brings them back', async ({
  page,
  editor,
}) => {
  await openAndEdit(page, editor);
  await editor.import({ 'Other.zip': zipOf(mission(7)) });
  expect(strFromU8(unzipSync(await editor.save('Download my edits first'))[`settings/${HEADER}`])).toBe(parameters(41));
  await press(page, 'Replace my project');
  await expect(page.locator('.story')).toContainText('Other');
  await press(page, 'Undo');
  await expect(notices(page)).toContainText('Undid opening Other.zip.');
  await expect(await editor.find(ENTRIES)).toHaveValue('41');

  // The user has a copy of these edits now, and the next project has none.
  for (const name of ['Third', 'Fourth']) {
    await editor.import({ [`${name}.zip`]: zipOf(mission(8)) });
    await expect(page.locator('.story')).toContainText(name);
  }
});

test('reading the project again for another toolchain, or as a release that drops a change, asks first', async ({
  page,
  editor,
}) => {
  const files = projectFiles('v3.5', {
    'settings.ini': `${INI_START}[teensy]\nconfig_directory: small\n`,
    ...defaultsAt('small/', 'v3.5'),
  });
  await openAndEdit(page, editor, files);
  await editor.goTo('Overview');
  await page.getByLabel('Toolchain').selectOption('teensy');
  await press(page, 'Keep my project');
  await expect(page.getByLabel('Toolchain')).toHaveValue('native');

  await press(page, 'New project');
  await press(page, 'Start from the defaults of v4.1');
  await press(page, 'Replace my project');
  await editor.set('ComCcsdsConfig.QueueDepths.tlm', '50');
  await page.getByLabel('F´ release').selectOption('v3.6');
  await press(page, 'Stay on v4.1');
  await expect(page.getByLabel('F´ release')).toHaveValue('v4.1');
  await expect(await editor.find('ComCcsdsConfig.QueueDepths.tlm')).toHaveValue('50');
});

test('loose files ask before they overwrite edits, and the import is reported', async ({ page, editor }) => {
  await openAndEdit(page, editor);
  const files = {
    [HEADER]: parameters(7),
    'FpConfig.hpp': defaultText('FpConfig.hpp', 'v2.0'),
    'logo.png': Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\r', 'latin1'),
  };
  await editor.import(files);
  await expect(page.getByRole('dialog').getByRole('row', { name: `${ENTRIES} 41 7` })).toBeVisible();
  await press(page, 'Keep my edits');
  await expect(await editor.find(ENTRIES)).toHaveValue('41');

  await editor.import(files);
  await press(page, 'Overwrite my edits');
  const report = page.getByRole('status').filter({ hasText: 'Imported 2 files.' });
  for (const text of [
    `This replaced your edits to settings/${HEADER}.`,
    'FpConfig.hpp looks like a file of F´ v2.0, but this project is on v4.1.',
    'logo.png is not a config file, and was left out.',
  ])
    await expect(report).toContainText(text);
});

test('undoing Open folder brings the earlier project back with its Save button, also after a reload', async ({
  page,
  editor,
}) => {
  const disk = diskOf(page);
  await disk.open(mission(40));
  await editor.set(ENTRIES, '41');
  await disk.write({ [`Other/${HEADER}`]: parameters(7) });
  await page.evaluate(async () => {
    const other = await (await window.showDirectoryPicker()).getDirectoryHandle('Other');
    window.showDirectoryPicker = async () => other;
  });
  await press(page, 'Open folder');
  await press(page, 'Replace my project');
  for (const [step, folder] of [
    ['Undo', 'Mission'],
    ['Redo', 'Other'],
    ['Undo', 'Mission'],
  ]) {
    await press(page, step);
    await expect(button(page, 'Save')).toHaveAttribute('title', `Save in ${folder} (Ctrl+S)`);
  }
  await page.reload();
  await press(page, 'Save');
  await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  await expect(notices(page)).toContainText('Saved ');
  expect(await disk.read()).toEqual({ ...mission(41), [`Other/${HEADER}`]: parameters(7) });
});

test('an undo or a redo says what it changed when that is out of sight', async ({ page, editor }) => {
  await editor.start();
  await editor.set('HealthPingPorts', '30');
  await editor.goTo('Time');
  await page.keyboard.press('Control+z');
  await expect(notices(page)).toContainText('Undid changing HealthPingPorts. HealthPingPorts went from 30 to 25.');
  await press(page, 'Redo');
  await expect(notices(page)).toContainText('Redid changing HealthPingPorts. HealthPingPorts went from 25 to 30.');
  await press(page, 'Show');
  await expect(editor.row('HealthPingPorts').getByRole('textbox')).toBeFocused();

  // The step in plain sight takes the earlier notice away, and brings none of its own. No timer does that here.
  await editor.goTo('Time');
  await page.evaluate(() => (window.setTimeout = () => 0));
  await press(page, 'Undo');
  await expect(notices(page)).toContainText('Undid');
  await editor.goTo('Port counts');
  await editor.row('HealthPingPorts').scrollIntoViewIfNeeded();
  await press(page, 'Redo');
  await expect(notices(page)).toBeEmpty();
});
