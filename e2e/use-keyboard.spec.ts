import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { rover } from '../src/testing/dictionaries';
import { defaultText } from '../src/testing/projects';
import { expect, test } from './support/page';

/** Tabs until the target has the focus. Going past Monaco on the way shows that it is no trap. */
async function reach(page, target, key = 'Tab') {
  await expect(target).toBeAttached();
  for (let presses = 0; presses < 150; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  throw new Error(`The keyboard does not reach ${target}`);
}

async function activate(page, role, name, key?) {
  await reach(page, page.getByRole(role, { name }).last(), key);
  await page.keyboard.press('Enter');
}

async function pick(page, label, name, content) {
  // Playwright does not wait for its interception to begin. A key sent right after would often open the real chooser.
  const chooser = page.waitForEvent('filechooser');
  await reach(page, page.getByLabel(label));
  await page.keyboard.press('Space');
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

test('raising a string, taking the fix and downloading', async ({ page, editor }) => {
  await page.goto('./');
  await activate(page, 'button', 'Start from the defaults of v2.0');
  await expect(editor.source).toContainText('=');
  await page.keyboard.press('/');
  await page.keyboard.type('FW_LOG_STRING_MAX_SIZE\n');
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('300');
  await expect(page.locator(':focus')).toHaveAccessibleDescription(/does not fit the event buffer/);
  await expect(editor.findings.getByRole('status')).toContainText('does not fit the event buffer');
  await activate(page, 'button', 'Raise FW_COM_BUFFER_MAX_SIZE to 320');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    activate(page, 'button', 'Download bundle', 'Shift+Tab'),
  ]);
  expect(strFromU8(unzipSync(readFileSync(await download.path()))['config/FpConfig.hpp'])).toContain(
    'FW_COM_BUFFER_MAX_SIZE 320',
  );
});

test('importing, following a finding, fitting and upgrading', async ({ page, editor }) => {
  await page.goto('./');
  await pick(
    page,
    'Import files',
    'FpConfig.hpp',
    defaultText('FpConfig.hpp').replace('FW_LOG_STRING_MAX_SIZE 100', 'FW_LOG_STRING_MAX_SIZE 115'),
  );
  await activate(page, 'button', /a full string takes 116 bytes/);
  await expect(editor.row('FW_LOG_STRING_MAX_SIZE').getByRole('textbox')).toBeFocused();

  await activate(page, 'link', 'Deployment', 'Shift+Tab');
  await pick(page, 'Choose a dictionary', 'Rover.json', JSON.stringify(rover()));
  await activate(page, 'button', 'Fit to this deployment', 'Shift+Tab');
  await reach(page, page.getByRole('checkbox', { name: /^Spend memory on the worst case/ }));
  await page.keyboard.press('Space');
  await activate(page, 'button', 'Apply');
  await expect(editor.findings).toContainText('0 errors, 0 warnings');

  await activate(page, 'button', 'Upgrade', 'Shift+Tab');
  await expect(page.getByLabel('Later release')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await activate(page, 'button', 'Upgrade to v4.1');
  await expect(page.getByLabel('F´ release')).toHaveValue('v4.1');
});

for (const [width, height, part] of [
  [1024, 768, '.row-message'],
  [390, 844, '.row-message'],
  // Here a row may be taller than the pane, and its control comes first.
  [844, 390, '[data-control]'],
]) {
  test(`tabbing to a setting brings its ${part} into view at ${width} by ${height}`, async ({ page, editor }) => {
    await page.setViewportSize({ width, height });
    await editor.start();
    await editor.goTo('Buffers');
    await expect(editor.row('FW_LOG_STRING_MAX_SIZE')).toBeAttached();
    for (const row of await page.locator('.row:has([data-control]:enabled)').all()) {
      await reach(page, row.locator('[data-control]'));
      await expect(row.locator(part)).toBeInViewport({ ratio: 0.9 });
    }
  });
}
