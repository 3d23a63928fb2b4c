import { readFileSync, readdirSync, readlinkSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { writeTree } from '../src/testing/disk';
import { TOP, overriding, parameters, projectFiles } from '../src/testing/trees';
import { test } from './support/desktop';
import { expect } from './support/page';

test.skip(process.platform !== 'linux', 'The picker is worked through X11.');

const MISSION = projectFiles('v4.1', {
  'CMakeLists.txt': `${TOP}add_fprime_subdirectory(settings)\n`,
  'requirements.txt': 'fprime-fpp==3.1.0\n',
  'settings/CMakeLists.txt': overriding('PrmDbImplCfg.hpp'),
  'settings/PrmDbImplCfg.hpp': parameters(40),
});

test('a folder from the real picker is saved after the browser’s prompt, but not past a symbolic link', async ({
  page,
  editor,
  desktop: { work },
  user,
}) => {
  const root = writeTree(join(work, 'Mission'), MISSION);
  const textAt = (path) => readFileSync(join(root, path), 'utf8');
  const listing = () => [...readdirSync(root), ...readdirSync(join(root, 'settings'))];
  const notices = page.locator('[aria-label="Notices"]');
  function replaceByLink(path) {
    const target = join(work, path.replaceAll('/', '-'));
    renameSync(join(root, path), target);
    symlinkSync(target, join(root, path));
    return target;
  }
  async function save() {
    await page.keyboard.press('Control+s');
    await page
      .getByRole('dialog', { name: 'Review before saving in Mission' })
      .getByRole('button', { name: /^Save( anyway)?$/ })
      .click();
  }

  await user.open(root);
  await editor.set('PRMDB_NUM_DB_ENTRIES', '41');
  await editor.set('HealthPingPorts', '30');
  await save();
  await user.allow(async () => (await notices.textContent()).includes('Saved '));
  expect(textAt('settings/PrmDbImplCfg.hpp')).toBe(parameters(41));
  expect(textAt('settings/AcConstants.fpp')).toContain('HealthPingPorts = 30');
  expect(textAt('settings/CMakeLists.txt')).toContain('AcConstants.fpp');
  const saved = listing();

  await test.step('a linked checkout stops a new override', async () => {
    replaceByLink('lib/fprime');
    await editor.set('TLMCHAN_HASH_BUCKETS', '77');
    await save();
    await expect(notices).toContainText('Nothing was saved. lib/fprime is a symbolic link');
    expect(listing()).toEqual(saved);
  });

  await test.step('a linked file is not replaced', async () => {
    const target = replaceByLink('settings/AcConstants.fpp');
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    await expect(notices).toContainText('Took in the changes on disk to settings/AcConstants.fpp');
    await editor.set('HealthPingPorts', '31');
    await save();
    await expect(notices).toContainText('Nothing was saved. settings/AcConstants.fpp is a symbolic link');
    expect([readlinkSync(join(root, 'settings/AcConstants.fpp')), ...listing()]).toEqual([target, ...saved]);
    expect(textAt('settings/AcConstants.fpp')).toContain('HealthPingPorts = 30');
  });
});
