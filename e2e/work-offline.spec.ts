import { rover } from '../src/testing/dictionaries';
import { expect, test as base } from './support/page';
import { host } from './support/site';

const test = base.extend({
  site: async ({ page }, use) => {
    const site = await host();
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await use(site);
    site.stop();
    expect(site.strays).toEqual([]);
  },
});

test.use({ serviceWorkers: 'allow' });

const start = (page) => page.getByRole('button', { name: 'Start from the defaults of v4.1' }).click();

test('after one visit under a sub-path, everything works without the server', async ({ page, editor, site }) => {
  site.stop();
  await page.reload();
  await start(page);
  await editor.set('HealthPingPorts', '31');
  await expect(editor.source).toContainText(/HealthPingPorts\s=\s31/);
  await page.getByRole('tab', { name: 'Changes' }).click();
  await expect(page.locator('.line-insert').first()).toBeAttached();
  await editor.import({ 'RoverDictionary.json': JSON.stringify(rover()) });
  await expect(page.getByText('Rover has 3 commands')).toBeVisible();
  expect(await editor.bundled('AcConstants.fpp')).toContain('HealthPingPorts = 31');
});

test('a new version waits to be asked for, and keeps the project', async ({ page, editor, site }) => {
  await page.reload();
  await start(page);
  site.publishAgain();
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText('A new version of the editor is ready')).toBeVisible();
  await editor.set('HealthPingPorts', '32');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Update' }).click()]);
  await expect(await editor.find('HealthPingPorts')).toHaveValue('32');
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
});

base('the page’s policy stops any request that a script might make', async ({ page }) => {
  await page.goto('./');
  expect(
    await page.evaluate(() =>
      fetch('./icon.svg').then(
        () => 'sent',
        () => 'stopped',
      ),
    ),
  ).toBe('stopped');
});
