import { expect, openModulePage, test } from './support/fixtures.ts';

test('search finds methods and prose', async ({ page }) => {
  await page.goto('./');
  const dialog = page.getByRole('dialog');
  const places = {
    into_raw: '/box/#method.into_raw',
    'Box::leak': '/box/#method.leak',
    'size ceiling': '/#the-size-ceiling',
  };
  for (const [query, place] of Object.entries(places)) {
    await page.keyboard.press('ControlOrMeta+K');
    await dialog.getByRole('searchbox').fill(query);
    await expect(dialog.getByRole('link').first()).toHaveAttribute('href', place);
    await page.keyboard.press('Enter');
    await page.waitForURL(place);
  }

  // Only the diagrams' text for screen readers has these words.
  await page.keyboard.press('ControlOrMeta+K');
  await dialog.getByRole('searchbox').fill('"frame of main"');
  await expect(dialog.getByRole('status')).toContainText('Nothing found');
});

test('the shortcuts take no key from an editor', async ({ page }) => {
  const list = await openModulePage(page);
  await list.edit();
  await page.keyboard.type('// ');
  await page.keyboard.press('ControlOrMeta+K');
  await expect.poll(() => list.source()).toMatch(/^\/\/ #\[derive/);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('API names in prose link to their entries', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('main').getByRole('link', { name: 'Box::into_raw' }).first().click();
  await expect(page.locator(':target')).toHaveText('into_raw');
});
