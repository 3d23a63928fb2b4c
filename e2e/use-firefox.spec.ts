// Playwright drives the installed Firefox through WebDriver BiDi. There its `fill` sets a value in a way that React does
// not see, and it reports no downloads. So these tests press keys, and read the folder that Firefox downloads into.
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { findFirefox } from '../scripts/tools.js';
import { PROBE, modelProject } from '../src/testing/models';
import { overriding, parameters, zipOf } from '../src/testing/trees';
import { expect, test as base } from './support/page';

const test = base.extend({
  launchOptions: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const downloadsPath = mkdtempSync(join(tmpdir(), 'fprime-config-'));
      await use({ executablePath: findFirefox(), downloadsPath });
      rmSync(downloadsPath, { recursive: true, force: true });
    },
    { scope: 'worker' },
  ],
});
test.use({ browserName: 'firefox', channel: 'moz-firefox', serviceWorkers: 'allow' });

const HEADER = 'settings/PrmDbImplCfg.hpp';
const header = (entries) => parameters(entries).replaceAll('\n', '\r\n');

test('in Firefox a project is imported, edited, kept across a reload and downloaded', async ({
  page,
  editor,
  launchOptions,
}) => {
  const files = modelProject(PROBE, {
    'settings/CMakeLists.txt': overriding('PrmDbImplCfg.hpp'),
    [HEADER]: header(40),
  });
  files['CMakeLists.txt'] += 'add_fprime_subdirectory(settings)\n';
  await page.goto('./');
  await expect(page.getByText('This browser cannot write into a folder')).toBeVisible();
  await editor.import({ 'Probe.zip': zipOf(files) });
  await expect(page.locator('.story')).toContainText('Flight');

  await page.getByRole('searchbox').pressSequentially('PRMDB_NUM_DB_ENTRIES');
  const field = page.getByRole('textbox', { name: /PRMDB_NUM_DB_ENTRIES$/ });
  await field.selectText();
  await field.pressSequentially('41');
  await expect(editor.source).toContainText(/ENTRIES.=.41/);
  await page.reload();
  await expect(field).toHaveValue('41');

  await page.getByRole('button', { name: 'Download bundle' }).click();
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('Downloaded ');
  await expect(() => {
    const [name] = readdirSync(launchOptions.downloadsPath);
    const bundle = unzipSync(readFileSync(join(launchOptions.downloadsPath, name)));
    expect(strFromU8(bundle[HEADER])).toBe(header(41));
  }).toPass({ timeout: 60_000 });
});
