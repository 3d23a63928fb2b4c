import { AxeBuilder } from '@axe-core/playwright';
import { rover } from '../src/testing/dictionaries';
import { expect, test } from './support/page';

const auditor = (page) => async (view) => {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map(({ target, any }) => `${view}: ${id} at ${target} ${any[0]?.message ?? ''}`),
      ),
    )
    .toEqual([]);
};

for (const colorScheme of ['light', 'dark']) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, contextOptions: { reducedMotion: 'reduce' } });
    test.slow();

    test('no page has an axe violation', async ({ page, editor }) => {
      const audit = auditor(page);
      await page.goto('./');
      await page.getByRole('button', { name: 'Open the example' }).waitFor();
      await audit('start');
      await page.getByRole('button', { name: 'Open the example' }).click();
      await expect(editor.source).toContainText('constant');
      for (const link of await page.getByRole('navigation').getByRole('link').all()) {
        await link.click();
        await page.locator('.page h2').waitFor();
        await audit(await link.innerText());
      }
      await editor.import({ 'Dictionary.json': JSON.stringify(rover(50)) });
      await page.getByText('Telemetry hash').waitFor();
      await audit('dictionary');
      await editor.set('HealthPingPorts', 'many');
      await page.getByRole('tab', { name: 'Changes' }).click();
      await audit('search, with text that is no value');
    });

    test('no dialog, comparison or narrow view has one', async ({ page, editor }) => {
      const audit = auditor(page);
      await editor.start();
      await editor.import({ 'Dictionary.json': JSON.stringify(rover()) });
      const auditDialog = async (button) => {
        await page.getByRole('button', { name: button }).first().click();
        await page.getByRole('dialog').waitFor();
        await audit(button);
        await page.keyboard.press('Escape');
      };
      await auditDialog('Fit to this deployment');
      await editor.goTo('Presets');
      await auditDialog('Preview Flight');
      await editor.set('FW_LOG_STRING_MAX_SIZE', '300');
      for (const button of ['Review changes', 'Upgrade', 'Paste text', 'Accept…']) await auditDialog(button);
      await page.getByRole('tab', { name: 'Changes' }).click();
      await expect(page.locator('.line-insert').first()).toBeAttached();
      await audit('changes');
      await page.setViewportSize({ width: 390, height: 800 });
      for (const pane of ['Settings', 'Files', 'Findings']) {
        await page.getByRole('tab', { name: pane }).click();
        await audit(`narrow ${pane}`);
      }
    });
  });
}
