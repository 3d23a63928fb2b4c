import { AxeBuilder } from '@axe-core/playwright';
import { SECTIONS } from '../src/catalog/sections';
import { rover } from '../src/testing/dictionaries';
import { PROBE, modelProject } from '../src/testing/models';
import { zipOf } from '../src/testing/trees';
import { expect, test } from './support/page';

/** The themes differ only in their colours, so the dark one is audited for those alone. */
async function audit(page) {
  const light = await new AxeBuilder({ page }).analyze();
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  const dark = await new AxeBuilder({ page }).withTags(['cat.color']).disableRules('color-contrast-enhanced').analyze();
  expect(
    [...light.violations, ...dark.violations].flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ target, any }) => `${id} at ${target} ${any[0]?.message ?? ''}`),
    ),
  ).toEqual([]);
}

const PAGES = ['overview', 'memory', 'deployment', 'presets', ...SECTIONS.map(({ id }) => id)].filter(
  (id) => id !== 'newer' && id !== 'own',
);

const dialog = (name) => async (page) => {
  await page.getByRole('button', { name }).first().click();
  await page.getByRole('dialog').waitFor();
};

async function addDictionary(page, editor) {
  await editor.import({ 'Dictionary.json': JSON.stringify(rover(50)) });
  await page.getByText('Telemetry hash').waitFor();
}

const narrow = (name) => async (page) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.getByRole('tab', { name }).click();
};

/** How each is reached. One audit for each test keeps every test short, however busy the machine. */
const VIEWS = {
  ...Object.fromEntries(
    ['Overview', 'Memory', 'Deployment', 'Port counts'].map((title) => [
      `${title} of a whole project`,
      async (page, editor) => {
        await editor.import({ 'Probe.zip': zipOf(modelProject(PROBE)) });
        await page.locator('.story').waitFor();
        await editor.goTo(title);
      },
    ]),
  ),
  'a dictionary': addDictionary,
  'text that is no value': (_, editor) => editor.set('HealthPingPorts', 'many'),
  'the comparison': async (page) => {
    await page.getByRole('tab', { name: 'Changes' }).click();
    await expect(page.locator('.line-insert').first()).toBeAttached();
  },
  'the dialog Fit': async (page, editor) => {
    await addDictionary(page, editor);
    await dialog('Fit to this deployment')(page);
  },
  'a preset': async (page, editor) => {
    await editor.goTo('Presets');
    await dialog('Preview Flight')(page);
  },
  ...Object.fromEntries(
    ['Review changes', 'Upgrade', 'Paste text', 'Accept…'].map((name) => [`the dialog ${name}`, dialog(name)]),
  ),
  ...Object.fromEntries(['Settings', 'Files', 'Findings'].map((name) => [`the narrow pane ${name}`, narrow(name)])),
};

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('the start page has no axe violation', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Open the example' }).waitFor();
  await audit(page);
});

for (const id of PAGES) {
  test(`nor has the page ${id}`, async ({ page, editor }) => {
    await page.goto(`./#/${id}`);
    await page.getByRole('button', { name: 'Open the example' }).click();
    await page.locator(`nav a[href="#/${id}"]`).click();
    await expect(editor.source).toContainText(/\w/);
    await audit(page);
  });
}

for (const [view, reach] of Object.entries(VIEWS)) {
  test(`nor has ${view}`, async ({ page, editor }) => {
    await editor.start();
    await editor.set('FW_LOG_STRING_MAX_SIZE', '300');
    await expect(editor.findings).toContainText('does not fit');
    await reach(page, editor);
    await audit(page);
  });
}
