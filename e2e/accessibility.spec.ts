import { AxeBuilder } from '@axe-core/playwright';
import { SECTIONS } from '../src/catalog/sections';
import { rover } from '../src/testing/dictionaries';
import { PROBE, modelProject } from '../src/testing/models';
import { parameters, zipOf } from '../src/testing/trees';
import { diskOf } from './support/folder';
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
        await page.getByRole('button', { name: 'Replace my project' }).click();
        await page.locator('.story').waitFor();
        await editor.goTo(title);
      },
    ]),
  ),
  'the question before a project is replaced': async (page, editor) => {
    await editor.set('HealthPingPorts', '30');
    await editor.import({ 'Probe.zip': zipOf(modelProject(PROBE)) });
    await page.getByRole('button', { name: 'Keep my project' }).waitFor();
  },
  'a dictionary': addDictionary,
  'text that is no value': (_, editor) => editor.set('HealthPingPorts', 'many'),
  'the comparison': async (page) => {
    await page.getByRole('tab', { name: 'Changes' }).click();
    await expect(page.locator('.line-insert').first()).toBeAttached();
  },
  'the list of files': async (page) => {
    await page.getByRole('button', { name: /^File:/ }).click();
    await page.getByRole('listbox').waitFor();
  },
  'the compact view, with both panes folded': async (page, editor) => {
    await editor.goTo('Buffers');
    for (const name of ['Compact', 'Fold the files away', 'Fold the findings away'])
      await page.getByRole('button', { name }).click();
    await editor.row('FW_COM_BUFFER_MAX_SIZE').getByRole('textbox').focus();
  },
  'a table with a finding in it': async (page, editor) => {
    await page.getByLabel('F´ release').selectOption('v4.4');
    await page.getByRole('searchbox').fill('CdhCoreConfig');
    await page.getByRole('textbox', { name: /QueueSizes.events/ }).fill('2');
    await expect(editor.findings).toContainText('burst of events');
  },
  'a collision with the disk': async (page, editor) => {
    const disk = diskOf(page);
    await disk.open({ 'PrmDbImplCfg.hpp': parameters(40) }, { overEdits: true });
    await editor.set('PRMDB_NUM_DB_ENTRIES', '41');
    await disk.write({ 'PrmDbImplCfg.hpp': parameters(420) });
    await disk.comeBack();
    await page.getByRole('radio', { name: /Keep mine/ }).waitFor();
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
    ['Review changes', 'Upgrade', 'Paste text', 'Accept…', 'Fix all', 'Share a link'].map((name) => [
      `the dialog ${name}`,
      dialog(name),
    ]),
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
