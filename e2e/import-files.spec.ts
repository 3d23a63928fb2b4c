import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { writeTree } from '../src/testing/disk';
import { defaultText } from '../src/testing/projects';
import { INI_START, defaultsAt, overriding, parameters, projectFiles } from '../src/testing/trees';
import { drop, expect, test } from './support/page';

const COM = 'FW_COM_BUFFER_MAX_SIZE';
const header = `\uFEFF${defaultText('FpConfig.hpp').replace(`${COM} 128`, `${COM}\t(0x100) /* radio */`).replaceAll('\n', '\r\n')}`;
const ini = defaultText('AcConstants.ini').trimEnd();

const folderOf = (testInfo, files) => writeTree(testInfo.outputPath('Mission'), files);

test('picked files are summarised, and one change alters one value’s text', async ({ page, editor }) => {
  await editor.open({ 'FpConfig (1).hpp': header, 'AcConstants.ini': ini });
  const overview = page.getByRole('region', { name: 'Settings' });
  for (const text of [
    'Detected F´ v2.0',
    'FpConfig (1).hpp was read as FpConfig.hpp',
    '1 setting differs',
    '15 files filled in',
  ])
    await expect(overview).toContainText(text);

  await editor.set(COM, '512');
  await page.getByRole('tab', { name: 'Changes' }).click();
  await expect(page.locator('.line-delete').first()).toBeAttached();
  await page.getByRole('button', { name: 'Download bundle' }).click();
  await expect(page.getByRole('dialog')).toContainText('TlmChanImplCfg.hpp');
  await page.getByRole('radio', { name: /Only the imported and changed/ }).check();
  const files = unzipSync(await editor.save('Download'));
  expect(Object.keys(files)).toEqual(['fprime-config-README.md', 'config/AcConstants.ini', 'config/FpConfig.hpp']);
  expect(Buffer.from(files['config/FpConfig.hpp'])).toEqual(Buffer.from(header.replace('(0x100)', '(0x200)')));
  expect(Buffer.from(files['config/AcConstants.ini'])).toEqual(Buffer.from(ini));
});

test('files join one after another, a guess is called one, and the release can be changed', async ({
  page,
  editor,
}) => {
  await editor.open({ 'AcConstants.ini': ini });
  await expect(page.getByText('F´ v2.0 is a guess')).toBeVisible();
  await editor.import({ 'FpConfig.hpp': defaultText('FpConfig.hpp', 'v2.1') });
  await expect(page.getByText('2 files read')).toBeVisible();
  await expect(page.getByLabel('F´ release')).toHaveValue('v2.1');
  await page.getByLabel('F´ release').selectOption('v1.5');
  await expect(page.getByText('read as F´ v1.5, but look like v2.1')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('1 file read')).toBeVisible();
});

test('a picked project is told in a few lines, and its bundle carries the line that wires it in', async ({
  page,
  editor,
}, testInfo) => {
  await editor.start('v1.5');
  await page.getByLabel('Import a folder').setInputFiles(folderOf(testInfo, projectFiles('v4.1')));
  await expect(page.locator('.story')).toContainText(
    /Mission.*v4.1, from the checkout in lib\/fprime.*None of its own yet/,
  );
  await editor.find(COM);
  await expect(editor.row(COM)).toContainText('F´ checkout');
  await editor.set(COM, '600');
  await expect(editor.row(COM)).toContainText('from project');
  await page.reload();
  const files = await editor.bundle('Download');
  expect(String(Buffer.from(files['CMakeLists.txt']))).toContain('config-overrides');
  expect(String(Buffer.from(files['config-overrides/FpConstants.fpp']))).toContain(`${COM} = 600`);
});

test('a dropped project is read again for another toolchain', async ({ page, editor }, testInfo) => {
  const files = projectFiles('v3.5', {
    'settings.ini': `${INI_START}[teensy]\nconfig_directory: small\n`,
    ...defaultsAt('small/', 'v3.5'),
    'small/PrmDbImplCfg.hpp': parameters(4),
  });
  await page.goto('./');
  await drop(page, folderOf(testInfo, files));
  await page.getByLabel('Toolchain').selectOption('teensy');
  await expect(page.getByLabel('Word size')).toHaveValue('32');
  await expect(await editor.find('PRMDB_NUM_DB_ENTRIES')).toHaveValue('4');
});

test('a change that creates a file on a guess asks for the release', async ({ page, editor }) => {
  await editor.open({ 'CMakeLists.txt': overriding('PrmDbImplCfg.hpp'), 'PrmDbImplCfg.hpp': parameters(40) });
  await editor.set(COM, '600');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog', { name: 'Which F´ release is this?' }).getByRole('button', { name: 'v4.2' }).click();
  await page.getByRole('button', { name: 'Review changes' }).click();
  await expect(page.getByRole('dialog')).toContainText('FpConstants.fpp');
});

test('a dropped folder and a dropped file are imported', async ({ page, editor }, testInfo) => {
  const root = folderOf(testInfo, { 'config/FpConfig.hpp': header, 'extra/Mine.hpp': '#define MINE 1' });
  await page.goto('./');
  await drop(page, root);
  await expect(page.getByText('1 file read')).toBeVisible();
  await drop(page, join(root, 'extra/Mine.hpp'));
  await expect(page.getByText('2 files read')).toBeVisible();
  await expect(await editor.find(COM)).toHaveValue('0x100');
});

test('a zip with several config directories asks which', async ({ page, editor }) => {
  await page.goto('./');
  await editor.import({
    'repo.zip': zipSync({
      'repo-main/A/config/FpConfig.hpp': Buffer.from(''),
      'repo-main/B/config/FpConfig.hpp': Buffer.from(header),
    }),
  });
  await page.getByRole('button', { name: 'repo-main/B/config' }).click();
  await expect(await editor.find(COM)).toHaveValue('0x100');
});

test('pasted text is named by what it holds', async ({ page, editor }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Paste text' }).click();
  await page.getByRole('textbox', { name: 'Text' }).fill(ini.replace('= 25', '= 33'));
  await expect(page.getByLabel('File name')).toHaveValue('AcConstants.ini');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByText('1 file read')).toBeVisible();
  await expect(await editor.find('HealthPingPorts')).toHaveValue('33');
});

test('what is refused leaves the open project as it was', async ({ page, editor }) => {
  await editor.start();
  await editor.set(COM, '300');
  const doubling = Array.from({ length: 50 }, (_, n) => `#define M${n + 1} M${n} M${n}`).join('\n');
  for (const [files, reason] of [
    [{ 'FpConfig.hpp': doubling }, /Macros expand to too much text/],
    [{ 'broken.zip': 'PK nothing' }, /not a zip file/],
  ]) {
    await editor.import(files);
    await expect(page.getByRole('alert').filter({ hasText: 'Nothing was imported' })).toContainText(reason);
  }
  await expect(await editor.find(COM)).toHaveValue('300');
});

test('a compiler flag shows another arm, and the project’s own definitions are edited as text', async ({
  page,
  editor,
}) => {
  const arms = (big, own) =>
    `#ifdef BIG\n#define ${COM} ${big}\n#endif\n// <img src=x> Radio slots\n#define SLOTS ${own}\n${defaultText('FpConfig.hpp')}`;
  await editor.open({ 'FpConfig.hpp': arms(512, 4) });
  await expect(await editor.find(COM)).toHaveValue('128');
  await expect(editor.row(COM)).toContainText('Also 512 if defined(BIG)');
  await editor.goTo('Overview');
  await page.getByRole('button', { name: 'Define BIG' }).click();
  await editor.set(COM, '600');
  await editor.goTo('Project’s own');
  await expect(page.locator('.row')).toContainText('<img src=x> Radio slots');
  await page.getByRole('textbox', { name: 'SLOTS' }).fill('8');
  expect(await editor.bundled('FpConfig.hpp', 'Download')).toBe(arms(600, 8));
});
