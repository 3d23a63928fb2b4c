import { defaultText } from '../src/testing/projects';
import { expect, stopTheClock, test } from './support/page';

const STRING = 'FW_LOG_STRING_MAX_SIZE';
const header = `\uFEFF${defaultText('FpConfig.hpp').replace('\n', '\r\n').replace(`${STRING} 100\n`, `${STRING} 100\r\n`)}`;

async function placeCaret(page, editor) {
  await editor.open({ 'FpConfig.hpp': header });
  const field = await editor.find(STRING);
  await field.focus();
  await editor.source.getByText(/^#define.FW_LOG_STRING_MAX_SIZE/).click();
  await page.keyboard.press('End');
  return field;
}

test('the form follows typing in the text, which keeps the mark and the mixed line ends', async ({ page, editor }) => {
  const field = await placeCaret(page, editor);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('5 // (mine)\n// more');
  await expect(field).toHaveValue('105');
  expect(await editor.save('Download FpConfig.hpp')).toEqual(
    Buffer.from(header.replace(`${STRING} 100`, `${STRING} 105 // (mine)\r\n// more`)),
  );
});

test('keys in the text that have not been checked yet are all in a download', async ({ page, editor }) => {
  const field = await placeCaret(page, editor);
  await stopTheClock(page);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('5\n// more');
  await expect(field).toHaveValue('100');
  expect(await editor.save('Download FpConfig.hpp')).toEqual(
    Buffer.from(header.replace(`${STRING} 100`, `${STRING} 105\r\n// more`)),
  );
  await expect(field).toHaveValue('105');
});

test('coming from the form by keyboard, the caret is at the setting', async ({ page, editor }) => {
  await editor.open({ 'FpConfig.hpp': header });
  await editor.set(STRING, '10');
  await expect(editor.source).toContainText(/FW_LOG_STRING_MAX_SIZE.10(?!0)/);
  await page.getByRole('textbox', { name: 'File text' }).focus();
  await page.keyboard.press('End');
  await page.keyboard.type('7');
  await expect(editor.row(STRING).getByRole('textbox')).toHaveValue('107');
});

test('one history covers the text and the form', async ({ page, editor }) => {
  const field = await placeCaret(page, editor);
  await page.keyboard.type(' + 1');
  await field.fill('77');
  await page.keyboard.press('Control+z');
  await expect(field).toHaveValue('100 + 1');
  await editor.source.click();
  await page.keyboard.press('Control+z');
  await expect(field).toHaveValue('100');
  expect(await editor.save('Download FpConfig.hpp')).toEqual(Buffer.from(header));
  await page.keyboard.press('Control+Shift+z');
  await expect(editor.source).toContainText(/100.\+.1/);
});

test('a squiggle comes to cover a value that is typed on, and goes with its finding', async ({ page, editor }) => {
  await editor.start();
  await editor.set(STRING, '130');
  const squiggle = page.locator('.squiggly-error');
  // A line that is being drawn again has no box.
  let width;
  const measure = async () => (width = (await squiggle.first().boundingBox())?.width ?? 0);
  await expect.poll(measure).toBeGreaterThan(0);
  const threeDigits = width;
  await page.keyboard.type('000');
  await expect.poll(async () => Math.round((await measure()) / threeDigits)).toBe(2);
  await editor.set(STRING, '13');
  await expect(squiggle).toHaveCount(0);
});

test('a hover describes a setting, and a fix is a quick fix', async ({ page, editor }) => {
  const field = await placeCaret(page, editor);
  await page.keyboard.type(' + 30');
  // A hover that comes right after a keystroke is sometimes dropped.
  const hover = page.locator('.monaco-hover:not(.hidden)');
  await expect
    .poll(
      async () => {
        if (!(await hover.isVisible())) {
          await page.mouse.move(0, 0);
          await editor.source.getByText(/^#define.FW_LOG_STRING_MAX_SIZE/).hover();
        }
        return (await hover.allInnerTexts()).join();
      },
      { intervals: [1000, 2000, 4000, 8000] },
    )
    .toMatch(/Event string.*Value 130, default 100/s);
  await page.keyboard.press('Control+.');
  await expect(page.locator('.action-widget').first()).toContainText(`Lower ${STRING} to 108`);
  await page.keyboard.press('Enter');
  await expect(field).toHaveValue('108');
});
