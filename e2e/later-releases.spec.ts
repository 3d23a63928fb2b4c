import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { defaultFiles } from '../src/project/default-files';
import { defaultText } from '../src/testing/projects';
import { expect, test } from './support/page';

test('a v4 project exports only its overrides, registered, or the full set', async ({ page, editor }) => {
  await editor.start('v4.1');
  await editor.set('ComCcsdsConfig.QueueDepths.tlm', '50');
  await expect(editor.source.locator('span', { hasText: /^constant$/ }).last()).toHaveCSS('color', 'rgb(36, 88, 211)');
  const files = await editor.bundle();
  expect(Object.keys(files)).toEqual(['fprime-config-README.md', 'config/CMakeLists.txt', 'config/ComCcsdsConfig.fpp']);
  expect(Buffer.from(files['fprime-config-README.md']).toString()).toContain('add_fprime_subdirectory(');

  await page.getByRole('button', { name: 'Review changes' }).click();
  await page.getByRole('radio', { name: /The full set/ }).check();
  await editor.save('Download');
  expect(await editor.bundled('CMakeLists.txt')).toContain('FpConstants.fpp');
});

test('an APID is added, and an interval is edited in milliseconds', async ({ page, editor }) => {
  await editor.start('v4.1');
  await editor.goTo('Communications');
  await page.getByRole('button', { name: 'Add an entry to Apid' }).click();
  await page.keyboard.type('SCIENCE');
  await editor.set('SOCKET_RETRY_INTERVAL', '1500');
  expect(await editor.bundled('ComCfg.fpp')).toContain('@< Filler\n        SCIENCE = 0x0007\n');
  expect(await editor.bundled('IpCfg.hpp')).toContain('Fw::TimeInterval(1, 500000);');
});

test('an upgrade is reviewed first, and is one undo step', async ({ page, editor }) => {
  await editor.open({
    'FpConfig.hpp': defaultText('FpConfig.hpp')
      .replace('CMD_STRING_MAX_SIZE 40', 'CMD_STRING_MAX_SIZE 64')
      .replace('USE_TIME_BASE 1', 'USE_TIME_BASE 0'),
  });
  await page.getByRole('button', { name: 'Upgrade' }).click();
  await page.getByLabel('Later release').selectOption('v4.1');
  for (const text of ['64 → 63', 'From v4 every time tag has both fields', 'U32 → U16'])
    await expect(page.getByRole('dialog')).toContainText(text);
  await page.getByRole('button', { name: 'Upgrade to v4.1' }).click();
  await page.getByRole('button', { name: 'Download bundle' }).click();
  await expect(page.getByRole('dialog')).toContainText(/Delete 1 old file.*FpConfig\.hpp/);
  await editor.save('Download');
  expect(await editor.bundled('FpConstants.fpp')).toContain('constant FW_CMD_STRING_MAX_SIZE = 63\n');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByLabel('F´ release')).toHaveValue('v2.0');
  await expect(await editor.find('FW_CMD_STRING_MAX_SIZE')).toHaveValue('64');
});

test('newer files open with a notice, and a baseline supplies their defaults and survives a reload', async ({
  page,
  editor,
}, testInfo) => {
  const spi = (channels) => `@ Transfers at once\nconstant SpiDriverPorts = ${channels}\n`;
  const folder = testInfo.outputPath('config');
  mkdirSync(folder, { recursive: true });
  for (const { path, text } of [...defaultFiles('v4.4'), { path: 'AsyncSpiCfg.fpp', text: spi(2) }])
    writeFileSync(join(folder, path), text);
  await editor.open({ 'AsyncSpiCfg.fpp': spi(4) });
  await expect(page.getByText('These files are newer than v4.4')).toBeVisible();
  await page.getByLabel('Choose a baseline folder').setInputFiles(folder);
  await expect(page.getByText('1 setting differs')).toBeVisible();
  await page.reload();
  await editor.goTo('Newer settings');
  await expect(page.locator('.row')).toContainText(/default 2.*Transfers at once/s);
});

test('passing through other releases with the selector loses no value', async ({ page, editor }) => {
  await editor.start('v4.1');
  await editor.set('ComCcsdsConfig.QueueDepths.tlm', '50');
  await page.getByLabel('F´ release').selectOption('v3.6');
  await expect(page.getByText('no place for your change to ComCcsdsConfig.QueueDepths.tlm')).toBeVisible();
  await page.getByRole('button', { name: 'Switch anyway' }).click();
  for (const release of ['v3.5', 'v4.0']) {
    await page.getByLabel('F´ release').selectOption(release);
    await expect(page.getByLabel('F´ release')).toHaveValue(release);
  }
  await expect(await editor.find('ComCcsdsConfig.QueueDepths.tlm')).toHaveValue('50');
});

test('a link may use a setting’s later name, and the back button returns to where a page was scrolled', async ({
  page,
  editor,
}) => {
  await editor.start('v4.1');
  await page.goto('./#/objects/FW_QUEUE_NAME_BUFFER_SIZE');
  await expect(editor.row('FW_QUEUE_NAME_MAX_SIZE').getByRole('textbox')).toBeFocused();
  await editor.goTo('Components');
  await page.locator('.settings').hover();
  await page.mouse.wheel(0, 2000);
  await expect(page.locator('.page h2')).not.toBeInViewport();
  await editor.goTo('Time');
  await page.goBack();
  await expect(page.locator('.page h2')).toHaveText('Components');
  await expect(page.locator('.page h2')).not.toBeInViewport();
});

test('a file made from a reconstruction is announced, and can be made from a checkout instead', async ({
  page,
  editor,
}, testInfo) => {
  const folder = testInfo.outputPath('config');
  mkdirSync(folder, { recursive: true });
  for (const { path, text } of defaultFiles('v4.3'))
    writeFileSync(join(folder, path), path === 'AcConstants.fpp' ? `# Theirs\n${text}` : text);
  await editor.start('v4.3');
  await editor.set('HealthPingPorts', '30');
  await page.getByRole('button', { name: 'Download bundle' }).click();
  await expect(page.getByRole('dialog')).toContainText('AcConstants.fpp starts from our reconstruction');
  await page.getByRole('dialog').getByLabel('Add your checkout').setInputFiles(folder);
  await expect(page.getByText('our reconstruction')).toHaveCount(0);
  const files = unzipSync(await editor.save('Download'));
  expect(strFromU8(files['config-overrides/AcConstants.fpp'])).toMatch(/^# Theirs\n[^]*HealthPingPorts = 30/);
});

test('one group of the packetizer gets rates of its own', async ({ page, editor }) => {
  const table = 'TELEMETRY_SECTION_DEFAULTS';
  await editor.start('v4.2');
  await editor.find(table);
  await page.getByRole('button', { name: `Give ${table}[1][2] values of its own` }).click();
  await page.getByLabel(`${table}[1][2].rateLogic`).selectOption('EVERY_MAX');
  await page.getByLabel(`${table}[1][2].max`).fill('10');
  expect(await editor.bundled('TlmPacketizerCfg.fpp')).toContain(
    'rateLogic = RateLogic.EVERY_MAX, min = 0, max = 10 }, DEFAULT_GROUP_CONFIG]]',
  );
});
