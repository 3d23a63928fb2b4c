import { rover } from '../src/testing/dictionaries';
import { PROBE, modelProject } from '../src/testing/models';
import { zipOf } from '../src/testing/trees';
import { expect, storedProject, test } from './support/page';

const TOPOLOGY = 'Flight/Top/topology.fpp';

test('a mistake in the model is listed, and leads to its line', async ({ page, editor }) => {
  const model = { ...PROBE, [TOPOLOGY]: PROBE[TOPOLOGY].replace('cmdDisp', 'cmdDis') };
  await page.goto('./');
  await editor.import({ 'probe.zip': zipOf(modelProject(model)) });
  await editor.findings.getByRole('button', { name: /Did you mean CdhCore.cmdDisp/ }).click();
  await expect(page.getByText('The model of Flight is incomplete, so a fit lowers nothing.')).toBeVisible();
  await editor.findings.getByRole('button', { name: 'topology.fpp:9' }).click();
  await expect(page.getByRole('dialog').locator('[aria-current]')).toContainText('instance CdhCore.cmdDis');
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
