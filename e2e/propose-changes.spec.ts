import { rover } from '../src/testing/dictionaries';
import { expect, test } from './support/page';

test('a kept value stays through a preset, and can be let go again', async ({ page, editor }) => {
  await editor.start('v4.2');
  const field = await editor.find('FW_COM_BUFFER_MAX_SIZE');
  await field.focus();
  const row = editor.row('FW_COM_BUFFER_MAX_SIZE');
  await row.getByRole('button', { name: 'Keep…' }).click();
  await page.getByLabel('Reason').fill('Agreed with the <b>radio</b> team');
  await page.keyboard.press('Enter');
  await expect(row).toContainText('kept: Agreed with the <b>radio</b> team');
  await expect(row.getByRole('button', { name: 'Stop keeping' })).toBeFocused();

  await editor.goTo('Presets');
  await page.getByRole('button', { name: 'Preview Small microcontroller' }).click();
  await expect(page.getByRole('dialog')).toContainText('FW_COM_BUFFER_MAX_SIZE is kept');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(await editor.find('FW_COM_BUFFER_MAX_SIZE')).toHaveValue('512');
  await field.focus();
  await row.getByRole('button', { name: 'Stop keeping' }).click();
  await expect(row).not.toContainText('kept');
});

test('Fix all changes the frame size only once that is ticked', async ({ page, editor }) => {
  const dictionary = rover();
  dictionary.typeDefinitions[0].size = 60;
  await editor.start('v4.2');
  await editor.import({ 'RoverTopologyDictionary.json': JSON.stringify(dictionary) });
  await expect(editor.findings.getByRole('button', { name: /raise TmFrameFixedSize/ })).toContainText(
    /costs .*changes what the ground or the radio sees/,
  );
  await page.getByRole('button', { name: 'Fix all' }).click();
  const frame = page.getByRole('dialog').getByRole('row', { name: /TmFrameFixedSize/ });
  await expect(page.getByRole('dialog')).toContainText('It changes TmFrameFixedSize from 1024 to');
  await expect(frame).toHaveCount(0);
  await page.getByRole('checkbox', { name: /^Change what the ground or the radio sees/ }).check();
  await expect(frame).toHaveCount(1);
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(editor.findings).toContainText('0 errors');
});

test('filling a column says how many cells took the text', async ({ page, editor }) => {
  await editor.start('v4.2');
  await editor.goTo('Subtopologies');
  const cell = page.locator('[data-setting="CdhCoreConfig.StackSizes.events"] input');
  await cell.fill('cmdDisp * 2');
  await cell.press('Control+Enter');
  await expect(page.getByText(/^Set 2 of \d+ cells to cmdDisp \* 2\. Not /)).toBeVisible();
});
