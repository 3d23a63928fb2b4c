import { expect, test } from './support/page';

async function linkWithPings(page, editor) {
  await editor.start('v4.1');
  await editor.set('HealthPingPorts', '33');
  await page.getByRole('button', { name: 'Share a link' }).click();
  const field = page.getByRole('dialog').getByRole('textbox');
  await expect(field).toHaveValue(/#link=1\./);
  const link = await field.inputValue();
  await page.keyboard.press('Escape');
  return link;
}

test('a link opens at once for a visitor who has no project', async ({ page, editor, browser }) => {
  const link = await linkWithPings(page, editor);
  const visitor = await browser.newPage({ serviceWorkers: 'block' });
  await visitor.goto(link);
  await expect(visitor.getByRole('row', { name: 'HealthPingPorts 25 33' })).toBeVisible();
  await expect(visitor.getByLabel('F´ release')).toHaveValue('v4.1');
  await visitor.close();
});

test('it replaces a project only when the visitor agrees, and Undo brings that back', async ({ page, editor }) => {
  const link = await linkWithPings(page, editor);
  await editor.set('HealthPingPorts', '44');
  await page.goto(link);
  await page.getByRole('button', { name: 'Keep my project' }).click();
  await expect(await editor.find('HealthPingPorts')).toHaveValue('44');

  await page.goto(link);
  await page.getByRole('button', { name: 'Replace my project' }).click();
  await expect(await editor.find('HealthPingPorts')).toHaveValue('33');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(await editor.find('HealthPingPorts')).toHaveValue('44');
});

test('a link that was cut short says so, and changes nothing', async ({ page, editor }) => {
  const link = await linkWithPings(page, editor);
  await page.goto('about:blank');
  await page.goto(link.slice(0, -12));
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('The link is damaged, or was cut short');
  await expect(await editor.find('HealthPingPorts')).toHaveValue('33');
});
