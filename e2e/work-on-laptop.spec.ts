import { expect, test } from './support/page';

test.use({ viewport: { width: 1366, height: 700 } });

const cell = (page, name) => page.getByRole('textbox', { name: new RegExp(`Config\\.${name}$`) }).first();

/** The controls that can be seen and clicked: in the window, and under nothing else. */
const inSight = (locator) =>
  locator.evaluateAll(
    (all) =>
      all.filter((each) => {
        const { left, top, bottom } = each.getBoundingClientRect();
        return [top + 2, bottom - 2].every((y) => each.contains(document.elementFromPoint(left + 10, y)));
      }).length,
  );

test('a search for QueueSizes shows twelve values at once, also beside a finding', async ({ page, editor }) => {
  await editor.start('v4.2');
  await editor.set('FW_LOG_STRING_MAX_SIZE', '600');
  await expect(editor.findings.getByRole('listitem')).toHaveCount(2);
  await page.getByRole('searchbox').fill('QueueSizes');
  await expect.poll(() => inSight(page.getByRole('textbox', { name: /QueueSizes/ }))).toBeGreaterThanOrEqual(12);
});

test('tasks are given priorities and stacks from the keyboard, and sorted by priority', async ({ page, editor }) => {
  await editor.start('v4.2');
  await editor.goTo('Subtopologies');
  await cell(page, 'Priorities.cmdDisp').selectText();
  for (const priority of ['5', '90']) {
    await page.keyboard.type(priority);
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('ArrowLeft');
  await expect(cell(page, 'StackSizes.tlmSend')).toBeFocused();
  await page.keyboard.type('32768');
  await page.keyboard.press('Control+Enter');
  await expect(cell(page, 'StackSizes.prmDb')).toHaveValue('32768');
  // The health monitor has no stack.
  await page.keyboard.press('ArrowDown');
  await expect(cell(page, 'StackSizes.comQueue')).toBeFocused();
  await page.keyboard.press('Control+z');
  await expect(cell(page, 'StackSizes.prmDb')).toHaveValue('64 * 1024');

  const tasks = page.getByRole('table', { name: 'Tasks' });
  await tasks.getByRole('button', { name: 'Priority' }).click();
  await expect(tasks.getByRole('rowheader').first()).toHaveText('CdhCore.events');
  await tasks.getByRole('button', { name: 'Priority' }).click();
  await expect(tasks.getByRole('rowheader').first()).toHaveText('CdhCore.cmdDisp');
});

test('the compact view shows more rows, and the description of the one that has the focus', async ({
  page,
  editor,
}) => {
  await editor.start('v4.2');
  await page.getByRole('button', { name: 'Compact' }).click();
  await expect.poll(() => inSight(page.locator('[data-control]'))).toBeGreaterThanOrEqual(9);
  await editor.row('HealthPingPorts').getByRole('textbox').focus();
  await expect(page.getByRole('group', { name: 'About the current setting' })).toContainText(
    /default 25.*health monitor/s,
  );
});

test('files are found by name, the edited ones first, and the pane follows the form', async ({ page, editor }) => {
  await editor.start('v4.2');
  await editor.set('PRMDB_NUM_DB_ENTRIES', '30');
  const choice = page.getByRole('button', { name: /^File:/ });
  await choice.press('Enter');
  await expect(page.getByRole('listbox').getByRole('option').first()).toContainText('PrmDbImplCfg.hpp');
  await page.keyboard.type('ipcfg');
  await page.keyboard.press('Enter');
  await expect(choice).toContainText('IpCfg.hpp');
  await expect(choice).toBeFocused();

  await editor.goTo('Components');
  await editor.row('TLMPACKETIZER_HASH_BUCKETS').evaluate((row) => row.scrollIntoView());
  await expect(choice).toContainText('TlmPacketizerCfg.hpp');
  await page.getByRole('button', { name: 'Fold the files away' }).click();
  await page.reload();
  await expect(page.getByRole('button', { name: 'Show the files' })).toBeVisible();
  await expect(choice).toBeHidden();
});

test('the findings take one line until there is one, and leave the edited row in sight', async ({ page, editor }) => {
  await editor.start('v4.2');
  const height = async () => (await editor.findings.boundingBox()).height;
  expect(await height()).toBeLessThan(40);
  await editor.goTo('Buffers');
  const row = editor.row('FW_LOG_STRING_MAX_SIZE');
  await row.getByRole('textbox').focus();
  await row.evaluate((element) => element.scrollIntoView({ block: 'end' }));
  await row.getByRole('textbox').fill('600');
  await expect.poll(height).toBeGreaterThan(100);
  await expect.poll(() => inSight(row.locator('input, .row-message'))).toBe(2);
  await page.getByRole('button', { name: 'Fold the findings away' }).click();
  expect(await height()).toBeLessThan(40);
});

test('Fix all is reviewed, can leave a fix out, and is one undo step', async ({ page, editor }) => {
  await editor.start('v4.2');
  for (const [name, text] of Object.entries({ FW_LOG_STRING_MAX_SIZE: '600', 'QueueSizes.events': '2' }))
    await editor.set(name, text);
  await expect(editor.findings).toContainText('2 errors, 1 warning');
  await page.getByRole('button', { name: 'Fix all' }).click();
  await page.getByRole('checkbox', { name: /QueueSizes.events to 8/ }).uncheck();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(editor.findings).toContainText('0 errors, 1 warning');
  await editor.findings.getByRole('button', { name: 'Evidence' }).click();
  await expect(editor.findings).toContainText('Built and seen to fail on v4.1');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(editor.findings).toContainText('2 errors, 1 warning');
});
