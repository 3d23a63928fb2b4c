import { strFromU8 } from 'fflate';
import { rover } from '../src/testing/dictionaries';
import { FRAMEWORK, PROBE, modelProject } from '../src/testing/models';
import { zipOf } from '../src/testing/trees';
import { expect, storedProject, test } from './support/page';

const TOPOLOGY = 'Flight/Top/topology.fpp';

test('a mistake in the model is listed, leads to its line, and is mended there', async ({ page, editor }) => {
  const model = { ...PROBE, [TOPOLOGY]: PROBE[TOPOLOGY].replace('cmdDisp', 'cmdDis') };
  await page.goto('./');
  await editor.import({ 'probe.zip': zipOf(modelProject(model)) });
  await editor.goTo('Deployment');
  const incomplete = page.getByText('The model of Flight is incomplete, so a fit lowers nothing.');
  await expect(incomplete).toBeVisible();
  await editor.findings.getByRole('button', { name: /Did you mean CdhCore.cmdDisp/ }).click();
  await expect(page.getByRole('button', { name: `File: ${TOPOLOGY}` })).toBeVisible();
  await expect(page.locator('.monaco-editor .squiggly-warning')).toHaveCount(1);

  await page.getByRole('textbox', { name: 'File text' }).focus();
  await page.keyboard.press('End');
  await page.keyboard.type('p');
  await expect(incomplete).toBeHidden();
  expect(strFromU8((await editor.bundle())[TOPOLOGY])).toBe(PROBE[TOPOLOGY]);
  await page.keyboard.press('Control+z');
  await expect(incomplete).toBeVisible();
});

test('a line of the framework’s model is quoted, and cannot be edited', async ({ page, editor }) => {
  const services = `${FRAMEWORK['Svc/Services.fpp']}constant Spoilt = = 1\n`;
  await page.goto('./');
  await editor.import({ 'probe.zip': zipOf(modelProject(PROBE, { 'lib/fprime/Svc/Services.fpp': services })) });
  await editor.goTo('Deployment');
  await page
    .getByRole('button', { name: /^Services.fpp:/ })
    .first()
    .click();
  await expect(page.getByRole('dialog').locator('[aria-current]')).toContainText('constant Spoilt');
});

test('the page asks whose dictionary it is, and remembers the answer', async ({ page, editor }) => {
  await page.goto('./');
  await editor.import({ 'probe.zip': zipOf(modelProject(PROBE)) });
  await expect(editor.findings).toBeVisible();
  await editor.import({ 'RoverTopologyDictionary.json': JSON.stringify(rover(20)) });
  await expect(page.getByText(/^Flight has .* 6 channels/)).toBeVisible();
  await page.getByLabel('The dictionary belongs to').selectOption('Probe.Flight');
  await expect.poll(async () => (await storedProject(page))?.deployment?.belongsTo).toBe('Probe.Flight');
  await page.reload();
  await expect(page.getByText(/^Flight has .* 21 channels/)).toBeVisible();
  await expect(editor.findings).not.toContainText('RoverTopologyDictionary.json');
});
