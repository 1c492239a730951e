import { Example, expect, openModulePage, recursiveList, test } from './support/fixtures.ts';

const MINE = 'println!("mine");';
const editedBadge = (example) => example.root.getByText('Edited', { exact: true });

test('an edit survives navigation, is marked, and a reset can be undone', async ({ page }) => {
  const list = await openModulePage(page);
  const original = await list.source();
  await list.write(MINE);
  await list.root.getByLabel('Edition').selectOption('2018');
  await page.goto('thin-box/');
  await page.locator('.edits-summary').getByRole('link', { name: 'A recursive type' }).click();
  await expect(list.code).toHaveText(MINE);
  await expect(list.root.getByLabel('Edition')).toHaveValue('2018');
  await expect(editedBadge(list)).toBeVisible();

  await list.button('Reset').click();
  expect(await list.source()).toBe(original);
  await expect(editedBadge(list)).toBeHidden();
  await expect(list.status).toHaveText('Output recorded at build time');
  await list.button('Undo').click();
  await page.reload();
  await expect(list.code).toHaveText(MINE);
});

test('two tabs keep both their edits, and Reset all can be undone', async ({ page, context }) => {
  const otherTab = await context.newPage();
  await Promise.all([page.goto('./'), otherTab.goto('./')]);
  await recursiveList(page).write(MINE);
  await Example.under(otherTab, 'Editions').write('// theirs');
  await expect(recursiveList(otherTab).code).toHaveText(MINE);
  await expect(Example.under(page, 'Editions').code).toHaveText('// theirs');

  const summary = page.locator('.edits-summary');
  await expect(summary).toContainText('2 edited examples');
  await summary.getByRole('button', { name: 'Reset all' }).click();
  await expect(page.locator('rust-example[data-edited]')).toHaveCount(0);
  await expect(otherTab.locator('rust-example[data-edited]')).toHaveCount(0);
  await summary.getByRole('button', { name: 'Undo' }).click();
  await page.reload();
  await expect(recursiveList(page).code).toHaveText(MINE);
  await expect(Example.under(page, 'Editions').code).toHaveText('// theirs');
});

/** Serves the module page as a later release might have it. */
async function changePage(page, change) {
  const html = await (await page.request.get('./')).text();
  await page.route(page.url(), (route) => route.fulfill({ contentType: 'text/html', body: change(html) }));
  await page.reload();
}

test('an edit stays with its example when the page around it changes', async ({ page }) => {
  const list = await openModulePage(page);
  await list.write(MINE);
  await changePage(page, (html) =>
    html.replace(/<rust-example.*?<\/rust-example>/s, '').replaceAll('A recursive type', 'Lists'),
  );
  await expect(Example.under(page, 'Lists').code).toHaveText(MINE);
  await expect(page.locator('rust-example[data-edited]')).toHaveCount(1);
});

test('an edit is still offered when its example changes', async ({ page }) => {
  const list = await openModulePage(page);
  const id = await list.root.getAttribute('id');
  await list.write(MINE);
  await changePage(page, (html) => html.replace(id, 'example-rewritten').replaceAll('Nil', 'End'));
  await expect(list.code).toContainText('End');
  await list.button('Use my version').click();
  await page.reload();
  await expect(list.code).toHaveText(MINE);
  await expect(list.notices).toBeEmpty();
});

test('an edit saved in version 1 of the format is read', async ({ page }) => {
  const list = await openModulePage(page);
  const key = `unboxed:edit:v1:/#${await list.root.getAttribute('id')}`;
  const saved = '{"source":"// saved","edition":"2021","stdin":"","original":"","section":""}';
  await page.evaluate(([key, saved]) => localStorage.setItem(key, saved), [key, saved]);
  await page.reload();
  await expect(list.code).toHaveText('// saved');
});

const BROKEN_STORAGE = {
  full: () => {
    localStorage.setItem('starlight-theme', '');
    for (let size = 1 << 23, key = 0; size >= 1;) {
      try {
        localStorage.setItem(String(key++), 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  },
  disabled: () => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get, configurable: true });
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`with storage ${state} there is a notice, and editing goes on`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    const list = await openModulePage(page);
    await list.write(MINE);
    await expect(list.notices).toContainText('cannot be saved');
    await list.run();
    await expect(list.output).toHaveText('mine');
  });
}
