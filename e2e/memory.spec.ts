// The Memory view in a real browser: what it draws, how it steps, and the diagrams that need no script.
import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { expect, openModulePage, openPlayground, test } from './support/fixtures.ts';

const LIST = `#[derive(Debug)]
enum List { Cons(i32, Box<List>), Nil }
use List::*;
fn main() {
    let list = Cons(1, Box::new(Cons(2, Box::new(Nil))));
    let none: Option<Box<u8>> = None;
    println!("{list:?}");
}`;

async function openView(example) {
  await example.button('Memory').click();
  const root = example.root.locator('.memory-view');
  await expect(root.locator('svg')).toBeVisible();
  return {
    root,
    cells: root.locator('.allocation:not(.freed)'),
    ghosts: root.locator('.allocation.freed'),
    arrows: root.locator('.arrow'),
    caption: root.locator('.memory-caption'),
    position: root.locator('.memory-position'),
  };
}

test('the recursive list has two cells and their arrows, none at the end, and a third after an edit', async ({
  page,
}) => {
  const example = await openModulePage(page);
  const view = await openView(example);
  await expect(view.cells).toHaveText([/Cons\(2, Box\)/, /Nil/]);
  await expect(view.root.locator('.arrow.owning')).toHaveCount(2);

  await example.button('Last step').click();
  await expect(view.root.locator('.allocation')).toHaveCount(0);
  await expect(view.arrows).toHaveCount(0);

  await example.write(LIST.replace('Box::new(Nil)', 'Box::new(Cons(3, Box::new(Nil)))'));
  await example.run();
  await expect(view.cells).toHaveText([/Cons\(2, Box\)/, /Cons\(3, Box\)/, /Nil/]);
});

test('buttons, keys and the slider step, with the caption, the output and the totals', async ({ page }) => {
  const example = await openPlayground(page, LIST);
  const view = await openView(example);
  const output = view.root.locator('.memory-output pre');
  await expect(view.position).toHaveText('3 / 7');
  await example.button('Next step').click();
  await expect(output).toHaveText('Cons(1, Cons(2, Nil))\n');

  await example.button('Previous step').click();
  await expect(output).toBeEmpty();
  await page.keyboard.press('ArrowLeft');
  await expect(view.caption).toHaveText('Allocated 32 bytes in 2 allocations for list.');
  await expect(view.root.locator('.memory-line')).toContainText('Line 5');

  await example.button('Next free').click();
  await expect(view.caption).toContainText('freed 32 bytes');
  await expect(view.ghosts).toHaveCount(2);
  await expect(view.root.locator('.memory-totals dd')).toHaveText(['2', '2', '0', '32']);

  await view.root.getByRole('slider').fill('1');
  await expect(view.cells).toHaveCount(0);
  await example.button('Next allocation').click();
  await expect(view.position).toHaveText('2 / 7');
});

test('selecting an optional Box shows that it is one pointer', async ({ page }) => {
  const view = await openView(await openPlayground(page, LIST));
  await view.root.locator('[data-row]', { hasText: 'none' }).click();
  await expect(view.root.locator('.facts')).toContainText('Option<Box<u8>>8 bytesaligned to 8');
  await expect(view.root.locator('.segments li')).toHaveText(['+00000000000000000niche: None']);
});

test('a use after free opens at the fault, with the ghost and the dangling arrow', async ({ page }) => {
  const source = 'let b = Box::new(42);\nlet p: *const i32 = &*b;\ndrop(b);\nprintln!("{}", unsafe { *p });';
  const view = await openView(await openPlayground(page, source));
  await expect(view.caption).toContainText('Undefined behaviour');
  await expect(view.ghosts).toContainText('42');
  await expect(view.root.locator('.arrow.raw.faulty')).toHaveCount(1);
  await expect(view.root.locator('.struck').first()).toHaveCSS('text-decoration-line', 'line-through');
});

for (const width of [1280, 1920]) {
  test(`at ${width} pixels, the playground shows the current line and its picture together`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    const example = await openPlayground(page, `${'\n'.repeat(60)}${LIST}`);
    const view = await openView(example);
    await expect(view.cells.first()).toBeInViewport();
    await expect(example.root.locator('.view-overlays .current-line-of-trace')).toBeInViewport();
  });
}

test('a long run says where recording stopped, and a program that does not compile says why', async ({ page }) => {
  const example = await openPlayground(page, 'let mut n = 0;\nfor _ in 0..9000 { n += 1; }');
  const view = await openView(example);
  await expect(view.root.locator('.notice')).toContainText('after 5,000 steps');

  await example.write('let n: u8 = "no";');
  await example.run();
  await expect(example.root.locator('.example-memory')).toContainText('does not compile');
});

test('the picture downloads as an SVG file that stands alone, with markup in it as text', async ({ page }) => {
  const example = await openPlayground(page, 'let text = String::from("<script>\\u{1}</script>");');
  await openView(example);
  const download = page.waitForEvent('download');
  await example.button('Download as SVG').click();
  const file = readFileSync(await (await download).path(), 'utf8');
  const parsed = await page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      faults: svg.querySelectorAll('parsererror, script').length,
      heap: svg.querySelector('.allocation').textContent,
    };
  }, file);
  expect(parsed).toEqual({ faults: 0, heap: expect.stringContaining('<script>') });
  expect(file).toMatch(/--ub-accent:\s*#/);
});

for (const colorScheme of ['light', 'dark']) {
  test(`on a phone, in ${colorScheme}, it fits, has a text form, and axe finds nothing`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 700 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const view = await openView(await openModulePage(page));
    await view.root.getByText('This step as text').click();
    await view.root.getByLabel('Bytes of').selectOption({ index: 1 });
    await expect(view.root.locator('.memory-text')).toContainText('which owns allocation 1');
    const overflow = (element) => element.scrollWidth - element.clientWidth;
    expect(await page.locator('html').evaluate(overflow)).toBe(0);
    expect(await view.root.locator('.memory-canvas').evaluate(overflow)).toBe(0);
    expect((await new AxeBuilder({ page }).include('.memory-view').analyze()).violations).toEqual([]);

    await view.root.getByRole('button', { name: 'Previous step' }).click();
    expect(await view.root.evaluate((root) => root.getAnimations({ subtree: true }).length)).toBe(0);
  });
}

test.describe('with no JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the module page has its diagrams', async ({ page }) => {
    await page.goto('./');
    const pictures = page.locator('.memory-figure svg:visible');
    await expect(pictures).toHaveCount(4);
    await expect(pictures.nth(1).locator('.allocation')).toHaveText([/Cons\(2, Box\)/, /Nil/]);
    await expect(pictures.nth(2).locator('.arrow.raw')).not.toHaveCount(0);
  });
});
