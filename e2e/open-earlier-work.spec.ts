import { readFileSync } from 'node:fs';
import { expect, storeProject, test } from './support/page';

const released = (name) => readFileSync(new URL(`../src/testing/released/${name}`, import.meta.url));

test('a project that the first release saved opens whole', async ({ page, editor }) => {
  const saved = JSON.parse(released('saved-project-1.json'));
  await page.goto('./');
  await page.getByRole('button', { name: 'Open the example' }).waitFor();
  await storeProject(page, saved);
  await page.reload();
  await expect(page.getByText('-DFLIGHT=1')).toBeVisible();
  await expect(editor.findings).toContainText('Accepted: our event buffer is patched');
  await expect(await editor.find('HealthPingPorts')).toHaveValue('40');
  await expect(await editor.find('ActiveRateGroupOutputPorts')).toHaveValue('3 +');
  await editor.goTo('Memory');
  await expect(page.getByRole('tab', { name: '32-bit' })).toHaveAttribute('aria-selected', 'true');
  await editor.goTo('Deployment');
  await expect(page.getByText(/Rover has 3 commands/)).toBeVisible();

  const bundle = await editor.bundle('Download anyway');
  const own = saved.project.files.filter(
    ({ origin, text, original }) => origin === 'imported' || text !== original.text,
  );
  expect(own.length).toBeGreaterThan(2);
  for (const { path, text } of own) expect(Buffer.from(bundle[`config/${path}`]).toString('latin1'), path).toBe(text);
});

test('a link to any page of the first release leads there', async ({ page, editor }) => {
  await editor.start('v4.2');
  for (const id of JSON.parse(released('interface.json')).pages.filter((each) => each !== 'newer' && each !== 'own')) {
    await page.goto(`./#/${id}`);
    await expect(page.getByRole('navigation').locator('[aria-current=page]')).toHaveAttribute('href', `#/${id}`);
  }
  await page.goto('./#/buffers/FW_COM_BUFFER_MAX_SIZE');
  await expect(editor.row('FW_COM_BUFFER_MAX_SIZE').getByRole('textbox')).toBeFocused();
  await page.goto('./#/overview?q=HealthPingPorts&show=changed');
  await expect(page.getByRole('searchbox')).toHaveValue('HealthPingPorts');
  await expect(page.getByRole('heading', { name: 'Changed settings' })).toBeVisible();
});
