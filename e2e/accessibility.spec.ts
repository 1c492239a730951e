import { AxeBuilder } from '@axe-core/playwright';
import { readPages } from '../src/site/authoring/pages.ts';
import { expect, openModulePage, test } from './support/fixtures.ts';

const ROUTES = readPages().map(({ route }) => `.${route}`);

async function expectNoViolations(axe) {
  const { violations } = await axe.setLegacyMode().analyze();
  expect(
    violations.map(({ id, nodes }) => [
      id,
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${html}\n${failureSummary}`),
    ]),
  ).toEqual([]);
}

const axeOn = (page) => new AxeBuilder({ page }).options({ resultTypes: ['violations'] });
const turnDark = (page) => page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));

for (const route of ROUTES) {
  test(`axe finds nothing on ${route} in either theme`, async ({ page }) => {
    await page.goto(route);
    await expect(page.locator('[data-loading]')).toHaveCount(0);
    await expectNoViolations(axeOn(page));
    // A theme changes only colours.
    await turnDark(page);
    await expectNoViolations(axeOn(page).withRules(['color-contrast', 'link-in-text-block']));
  });
}

test('axe finds nothing in an edited example with a live result, or in search', async ({ page }) => {
  const list = await openModulePage(page);
  await list.write('let a = Box::new(1);\ndrop(a);\ndrop(a);');
  await list.run();
  await list.button('Share').click();
  await expect(list.output).toHaveAttribute('aria-live', 'polite');
  await expect(list.output).toHaveAttribute('aria-busy', 'false');
  await expectNoViolations(axeOn(page).include('rust-example[data-edited]').include('.edits-summary'));

  await turnDark(page);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('leak');
  await expect(page.getByRole('dialog').getByRole('link').first()).toBeVisible();
  await expectNoViolations(axeOn(page).include('dialog'));
});

test.describe('at 375 px', () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true });

  test('no page scrolls sideways', async ({ page }) => {
    for (const route of ROUTES) {
      await page.goto(route);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), route).toBeLessThanOrEqual(375);
    }
  });
});
