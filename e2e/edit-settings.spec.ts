import { expect, stopTheClock, test } from './support/page';

const COM = 'FW_COM_BUFFER_MAX_SIZE';

test('a mistake shows at the field, the section, the panel and the text, and one click fixes it', async ({
  page,
  editor,
}) => {
  await editor.start();
  await editor.goTo('Buffers');
  const field = page.getByRole('textbox', { name: 'FW_LOG_STRING_MAX_SIZE' });
  await field.fill('130');
  await expect(field).toHaveAccessibleDescription(/does not fit the event buffer \(120 bytes\)/);
  await expect(page.getByRole('link', { name: /^Buffers error ?1/ })).toBeVisible();
  await expect(editor.source).toContainText(/define.FW_LOG_STRING_MAX_SIZE.130/);
  await expect(page.locator('.squiggly-error')).toHaveCount(1);

  await editor.goTo('Ports');
  await editor.findings.getByRole('button', { name: /does not fit/ }).click();
  await expect(field).toBeFocused();
  await editor.findings.getByRole('button', { name: `Raise ${COM} to 150` }).click();
  await expect(editor.findings).toContainText('0 errors, 0 warnings');
  const files = await editor.bundle();
  expect(Object.keys(files)).toHaveLength(18);
  expect(Buffer.from(files['config/FpConfig.hpp']).toString()).toContain(`#define ${COM} 150\n`);
});

test('a half-typed number is counted as a mistake, but marked only once the typing pauses', async ({
  page,
  editor,
}) => {
  await editor.start();
  const field = await editor.find(COM);
  // The page must have finished loading before its clock is stopped.
  await expect(editor.source).toContainText(/\w/);
  await field.selectText();
  await expect(editor.findings).toContainText('0 errors');
  await stopTheClock(page);
  await page.keyboard.type('10');
  await expect(field).toHaveValue('10');
  await expect(editor.findings).toContainText('0 errors');
  await page.clock.runFor(100);
  await expect(editor.findings.getByRole('status')).toHaveText(/^[1-9]\d* errors?/);
  await expect(editor.findings).not.toContainText('does not fit');
  await expect(field).toHaveAttribute('aria-invalid', 'false');
  await page.clock.resume();
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  await expect(editor.findings).toContainText('does not fit');
});

test('the last key is checked before a download, and is what undo takes back', async ({ page, editor }) => {
  await editor.start();
  const field = await editor.find(COM);
  await field.selectText();
  await stopTheClock(page);
  await page.keyboard.type('300');
  await page.keyboard.press('Control+z');
  await expect(field).toHaveValue('128');
  await field.selectText();
  await page.keyboard.type('64');
  // Unlike a real click, this leaves the focus in the field.
  await page.getByRole('button', { name: 'Download bundle' }).dispatchEvent('click');
  await page.clock.resume();
  await expect(page.getByRole('dialog')).toContainText('does not fit');
});

test('a file is marked as edited, and has changes to show, for just as long as it differs', async ({
  page,
  editor,
}) => {
  await editor.start();
  const edited = page.getByRole('button', { name: /^File:.*edited$/ });
  await page.getByRole('tab', { name: 'Changes' }).click();
  await editor.set('HealthPingPorts', '40');
  await expect(edited).toContainText(/AcConstants.ini.*1 edited/);
  await expect(page.getByText('No changes from the defaults.')).toBeHidden();
  await editor.set('HealthPingPorts', '25');
  await expect(edited).toHaveCount(0);
  await expect(page.getByText('No changes from the defaults.')).toBeVisible();
});

test('a number field takes an expression, and a derived size follows, is overridden and is restored', async ({
  page,
  editor,
}) => {
  await editor.start();
  await editor.goTo('Buffers');
  await page.getByRole('textbox', { name: COM }).fill('2 * 0x80');
  await expect(editor.row(COM)).toContainText('= 256');
  const derived = page.getByRole('textbox', { name: 'FW_TLM_BUFFER_MAX_SIZE' });
  await expect(derived).toHaveValue('248');
  await expect(derived).not.toBeEditable();
  await page.getByRole('button', { name: 'Override FW_TLM_BUFFER_MAX_SIZE' }).click();
  await page.keyboard.type('64');
  expect(await editor.bundled('FpConfig.hpp')).toContain('FW_TLM_BUFFER_MAX_SIZE (64)');
  await page.getByRole('button', { name: 'Restore the formula of FW_TLM_BUFFER_MAX_SIZE' }).click();
  await expect(derived).toHaveValue('248');
  await page.getByRole('button', { name: 'Reset section' }).click();
  await expect(derived).toHaveValue('120');
});

test('text that is no value stays in its field, never reaches a file, and is named on download', async ({
  page,
  editor,
}) => {
  await editor.start();
  const field = await editor.find(COM);
  for (const text of ['', '1 */', 'abc']) {
    await field.fill(text);
    await expect(field).toHaveAttribute('aria-invalid', 'true');
  }
  await editor.goTo('Time');
  await editor.goTo('Buffers');
  await expect(field).toHaveValue('abc');
  await page.getByRole('button', { name: 'Download bundle' }).click();
  await expect(page.getByRole('dialog')).toContainText(`${COM}: abc is not in the bundle`);
  await page.keyboard.press('Escape');
  expect(await editor.bundled('FpConfig.hpp', 'Download anyway')).toContain(`#define ${COM} 128\n`);
});

test('pasted lines are not joined into one number', async ({ page, context, editor }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await editor.start();
  await page.evaluate(() => navigator.clipboard.writeText('100\n+28'));
  const field = await editor.find(COM);
  await field.selectText();
  await field.press('Control+v');
  await expect(field).toHaveAccessibleDescription(/line break/);
});

test('a disabled setting says why and links to its cause', async ({ page, editor }) => {
  await editor.start();
  await (await editor.find('FW_OBJECT_NAMES', 'switch')).uncheck();
  await expect(await editor.find('FW_OBJ_NAME_MAX_SIZE')).toBeDisabled();
  await editor.row('FW_OBJ_NAME_MAX_SIZE').getByRole('link', { name: 'FW_OBJECT_NAMES' }).click();
  await expect(page.getByRole('switch', { name: 'FW_OBJECT_NAMES' })).toBeFocused();
  await expect(await editor.find('FW_BAREMETAL_SCHEDULER', 'switch')).toBeDisabled();
  await expect(editor.row('FW_BAREMETAL_SCHEDULER')).toContainText('FPRIME_USE_BAREMETAL_SCHEDULE=ON');
});

test('a type and a choice are picked from lists, and the guide’s name finds the real setting', async ({
  page,
  editor,
}) => {
  await editor.start();
  await (await editor.find('FwOpcodeType', 'combobox')).selectOption('U16');
  await (await editor.find('FW_ASSERT_LEVEL', 'combobox')).selectOption({ label: 'File id' });
  await page.getByRole('searchbox').fill('FW_PRM_STRING_MAX_SIZE');
  await page.getByRole('textbox', { name: 'FW_PARAM_STRING_MAX_SIZE' }).fill('50');
  expect(await editor.bundled('FpConfig.hpp')).toMatch(
    /FwOpcodeType U16\n[^]*FW_ASSERT_LEVEL FW_FILEID_ASSERT\n[^]*FW_PARAM_STRING_MAX_SIZE 50\n/,
  );
});

test('time bases are added, renamed, renumbered and removed', async ({ page, editor }) => {
  await editor.start();
  await editor.goTo('Time');
  await page.getByRole('button', { name: 'Add an entry to TimeBase' }).click();
  await page.keyboard.type('TB_GPS');
  await page.keyboard.press('Tab');
  await page.keyboard.type('10');
  await page.getByRole('button', { name: 'Remove TB_PROC_TIME' }).click();
  await expect(page.getByRole('button', { name: 'Remove TB_NONE' })).toHaveCount(0);
  expect((await editor.bundled('FpConfig.hpp')).match(/^ +TB_[^,]*/gm).map((line) => line.trim())).toEqual([
    'TB_NONE',
    'TB_WORKSTATION_TIME = 2',
    'TB_GPS = 10',
    'TB_DONT_CARE = 0xFFFF',
  ]);
});

test('an entry’s field is marked while its text is no value, and Escape takes the typing back', async ({
  page,
  editor,
}) => {
  await editor.start();
  await editor.goTo('Time');
  const field = page.getByRole('textbox', { name: 'Number of TB_PROC_TIME in TimeBase' });
  for (const [text, isInvalid] of [
    ['7 */', true],
    ['7', false],
    ['7 +', true],
  ]) {
    await field.fill(text);
    await expect(field).toHaveAttribute('aria-invalid', String(isInvalid));
  }
  await field.press('Escape');
  await expect(field).toHaveValue('1');
  await expect(field).toHaveAttribute('aria-invalid', 'false');
});

test('with errors the download asks once', async ({ page, editor }) => {
  await editor.start();
  await editor.set(COM, '64');
  const first = await editor.bundle('Download anyway');
  expect(await editor.bundle()).toEqual(first);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('the review lists an edit, and saves it as a patch', async ({ page, editor }) => {
  await editor.open({ 'AcConstants.ini': '[Component]\nHealthPingPorts = 25\n' });
  await page.getByLabel('F´ release').selectOption('v2.0');
  await expect(page.getByText('read as F´ v2.0')).toBeVisible();
  await editor.set('HealthPingPorts', '40');
  await page.getByRole('button', { name: 'Review changes' }).click();
  await expect(page.getByRole('row', { name: 'HealthPingPorts 25 40' })).toBeVisible();
  await page.getByRole('radio', { name: /Only the imported/ }).check();
  expect(String(await editor.save('Save as a patch'))).toBe(
    '--- a/AcConstants.ini\n+++ b/AcConstants.ini\n@@ -1,2 +1,2 @@\n [Component]\n-HealthPingPorts = 25\n+HealthPingPorts = 40\n',
  );
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('the form works without Monaco, and one file can be copied or downloaded', async ({ page, context, editor }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.route(/editors-.*\.js/, (route) => route.abort());
  await editor.start();
  await editor.set('HealthPingPorts', '40');
  await expect(page.getByText('The editor could not be loaded')).toBeVisible();
  const saved = String(await editor.save('Download AcConstants.ini'));
  expect(saved).toContain('HealthPingPorts = 40\n');
  await stopTheClock(page);
  await page.getByRole('button', { name: 'Copy AcConstants.ini' }).click();
  await expect(page.getByText('Copied AcConstants.ini.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(saved);
});

test('a finding is accepted with a reason', async ({ page, editor }) => {
  await editor.start();
  await editor.set('FW_CMD_STRING_MAX_SIZE', '480');
  await editor.findings.getByRole('button', { name: 'Accept…' }).first().click();
  await page.getByLabel('Reason').fill('Our fork has no such check');
  await page.keyboard.press('Enter');
  await expect(editor.findings).toContainText(/0 errors.*1 accepted/);
  expect(await editor.bundled('FpConfig.hpp')).toContain(
    'accept string-fits-buffer FW_CMD_STRING_MAX_SIZE: Our fork has no such check\n',
  );
});

test('a long run of keystrokes leaves nothing behind in memory', async ({ page, editor }) => {
  await editor.start('v4.2');
  const field = await editor.find('HealthPingPorts');
  await field.fill('51');
  await expect(editor.source).toContainText('51');
  const session = await page.context().newCDPSession(page);
  const functionsAfter = async (keystrokes) => {
    for (let key = 0; key < keystrokes; key++) await page.keyboard.press(key % 2 === 0 ? '1' : 'Backspace');
    const objectGroup = 'count';
    const { result } = await session.send('Runtime.evaluate', { expression: 'Function.prototype', objectGroup });
    const { objects } = await session.send('Runtime.queryObjects', { prototypeObjectId: result.objectId, objectGroup });
    await session.send('Runtime.releaseObjectGroup', { objectGroup });
    return Number(/\d+/.exec(objects.description)[0]);
  };
  const before = await functionsAfter(20);
  expect((await functionsAfter(200)) - before, 'under one live function for each keystroke').toBeLessThan(200);
});
