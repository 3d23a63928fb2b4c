import { rover } from '../src/testing/dictionaries';
import { PROBE, modelProject } from '../src/testing/models';
import { zipOf } from '../src/testing/trees';
import { expect, storedProject, test } from './support/page';

const dictionary = (content) => ({ 'RoverTopologyDictionary.json': JSON.stringify(content) });

test('the packets follow each keystroke, and a part leads to its setting', async ({ page, editor }) => {
  await editor.start();
  await editor.goTo('Buffer');
  const event = page.locator('[data-packet=Event]');
  await editor.row('FW_LOG_STRING_MAX_SIZE').getByRole('textbox').fill('118');
  await expect(event).toContainText('10 B over');
  await page.getByText('The packets as text').click();
  await expect(page.getByText(/^Event, in 128 bytes/)).toContainText(
    '11 time tag, 109 longest string, 10 of the string that do not fit',
  );
  await event.locator('[data-links=FwEventIdType]').click();
  await expect(editor.row('FwEventIdType').getByRole('combobox')).toBeFocused();
});

test('a changed setting shows its cost, and the memory page the total for either word size', async ({
  page,
  editor,
}) => {
  await editor.start();
  // A bucket of v2.0 measures 368 bytes.
  await editor.set('TLMCHAN_HASH_BUCKETS', '52');
  await expect(editor.row('TLMCHAN_HASH_BUCKETS')).toContainText('costs 736 B');
  await editor.goTo('Memory');
  await expect(page.getByText('736 B more than with the defaults')).toBeVisible();
  await page.getByRole('tab', { name: '32-bit' }).click();
  await expect(page.getByText(/\b(?!736)\d+ B more than with the defaults/)).toBeVisible();
  await page.getByLabel('F´ release').selectOption('v3.1');
  await expect(page.getByText('not calibrated for v3.1')).toBeVisible();
});

test('a dictionary is checked, kept over a reload, and fitted to in one undo step', async ({ page, editor }) => {
  await editor.start();
  await editor.import(dictionary(rover(70)));
  await expect(editor.findings).toContainText('Rover has 71 channels, more than TLMCHAN_HASH_BUCKETS (50)');
  await expect.poll(async () => (await storedProject(page))?.deployment?.name).toBe('Rover');
  await page.reload();
  await expect(editor.findings).toContainText('camera.Moved can take 186 bytes');
  await page.getByRole('button', { name: 'Fit to this deployment' }).click();
  await page.getByLabel('Headroom').selectOption('None');
  await page.getByRole('checkbox', { name: /^Spend memory on the worst case/ }).check();
  await expect(page.getByRole('dialog').getByRole('row', { name: /TLMCHAN_HASH_BUCKETS/ })).toHaveText(/50\s*71/);
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(editor.findings).not.toContainText('Rover');
  expect(await editor.bundled('TlmChanImplCfg.hpp')).toContain('TLMCHAN_HASH_BUCKETS = 71');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(editor.findings).toContainText('camera.Moved');
});

test('a wrong dictionary gets a message, and leaves the one before it', async ({ page, editor }) => {
  await editor.start();
  await editor.import(dictionary(rover()));
  await expect(page.getByText('Rover has 3 commands')).toBeVisible();
  await editor.import({ 'package.json': '{"name": "x"}' });
  await expect(
    page.getByRole('alert').filter({ hasText: 'package.json cannot be used as a dictionary' }),
  ).toBeVisible();
  await expect(page.getByText('Rover has 3 commands')).toBeVisible();
  await editor.import({ 'Own.hpp': '#define OWN 1\n', 'BrokenDictionary.json': '{' });
  await expect(page.getByRole('alert').filter({ hasText: 'Nothing was imported. BrokenDictionary' })).toBeVisible();
  await page.getByRole('button', { name: /^File:/ }).click();
  await page.getByRole('combobox', { name: 'Find a file' }).fill('Own.hpp');
  await expect(page.getByText('No file has that in its name.')).toBeVisible();
});

test('a preset changes nothing until it is applied', async ({ page, editor }) => {
  await editor.start('v4.1');
  await editor.goTo('Presets');
  const preview = page.getByRole('button', { name: 'Preview Small microcontroller' });
  await preview.click();
  await expect(page.getByRole('dialog')).toContainText(/and saves [\d.]+ MiB/);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Undo' })).toHaveAttribute('title', /starting a project/);
  await preview.click();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(await editor.find('FW_COM_BUFFER_MAX_SIZE')).toHaveValue('192');
});

test('a project’s own model gives each port count its need, its line and its memory', async ({ page, editor }) => {
  await page.goto('./');
  await editor.import({ 'Probe.zip': zipOf(modelProject(PROBE)) });
  await editor.goTo('Port counts');
  const row = editor.row('ActiveRateGroupOutputPorts');
  await expect(row).toContainText('needs 8: rateGroup1');
  await row.getByRole('button', { name: /^topology\.fpp:/ }).click();
  await expect(page.getByRole('button', { name: 'File: Flight/Top/topology.fpp' })).toBeVisible();
  await expect(editor.source).toContainText('RateGroupMemberOut[7]');
  await row.getByRole('textbox').fill('7');
  await editor.findings.getByRole('button', { name: 'Raise ActiveRateGroupOutputPorts to 8' }).click();

  await expect(editor.row('PassiveRateGroupOutputPorts')).toContainText('no deployment uses it');
  await page.getByRole('checkbox', { name: /^Hide the \d+ settings/ }).check();
  await expect(editor.row('PassiveRateGroupOutputPorts')).toBeHidden();
  await page.reload();
  await editor.goTo('Memory');
  await expect(page.getByRole('row', { name: /sensor1 stack/ })).toContainText('32.0 KiB');
});
