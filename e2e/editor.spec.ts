import { Example, expect, openModulePage, openPlayground, test } from './support/fixtures.ts';

test('a click opens Monaco in place, with the caret where it landed and no key lost', async ({ page, context }) => {
  const download = Promise.withResolvers();
  await context.route('**/monaco-editor*', (route) => download.promise.then(() => route.continue()));
  const list = await openModulePage(page);
  const word = list.code.getByText('enum', { exact: true });
  await list.root.scrollIntoViewIfNeeded();
  const before = { card: await list.root.boundingBox(), word: await word.boundingBox() };

  await page.mouse.click(before.word.x + 1, before.word.y + 5);
  await page.keyboard.type('pub ');
  download.resolve();
  await expect.poll(() => list.source()).toContain('\npub enum List<T> {');

  expect(await list.root.boundingBox()).toEqual(before.card);
  const after = await list.editor.getByText('pub', { exact: true }).boundingBox();
  expect(Math.abs(after.x - before.word.x)).toBeLessThan(1.5);
  expect(Math.abs(after.y - before.word.y)).toBeLessThan(1.5);
});

test('hidden lines survive editing and a reload, and can be revealed', async ({ page }) => {
  await page.goto('./');
  const example = Example.under(page, 'One pointer, as in C');
  await example.edit();
  await page.keyboard.type('print!("edited ");\n');
  await expect(example.editor).toContainText('edited');
  await expect(example.editor).not.toContainText('std::fmt');
  await example.button('Show hidden lines').click();
  await expect(example.editor).toContainText('std::fmt');

  await page.reload();
  await expect(example.code).not.toContainText('std::fmt', { useInnerText: true });
  await example.run();
  await expect(example.output).toContainText(/^edited .*Box<dyn Debug> +16/s);
  await example.button('Show hidden lines').click();
  await expect(example.code).toContainText('std::fmt', { useInnerText: true });
});

test('errors are marked as the reader types, and lead to their place and explanation', async ({ page }) => {
  const list = await openModulePage(page);
  await list.write('let a = Box::new(1);\nlet b = a;\nlet c = ("🦀", a);');
  await expect(list.root.locator('.squiggly-error')).toHaveCount(1);
  await expect(list.status).toContainText('Output of the original');

  await list.run();
  await expect(list.output.getByRole('link', { name: 'E0382' })).toHaveAttribute(
    'href',
    'https://doc.rust-lang.org/error_codes/E0382.html',
  );
  await list.output.getByRole('button', { name: 'main.rs:3:15' }).click();
  await expect(list.root.locator('.editor :focus')).toHaveCount(1);
  await page.keyboard.press('Delete');
  await page.keyboard.type('b');
  await expect.poll(() => list.source()).toContain('("🦀", b);');
  await expect(list.root.locator('.squiggly-error')).toHaveCount(0);
});

test('hovering shows a type and its layout, and completion offers what exists', async ({ page }) => {
  const playground = await openPlayground(page, 'let boxed = Box::new((1u8, String::new()));\n');
  await playground.editor.getByText('boxed').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText(/Box<\(u8, String\)>.*size 8 bytes, alignment 8/s);

  await playground.edit();
  await page.keyboard.press('ControlOrMeta+End');
  for (const [typed, completed] of [
    ['boxed.1.is_em', 'boxed.1.is_empty'],
    ['();\nBox::lea', 'Box::leak'],
  ]) {
    await page.keyboard.type(typed);
    await expect(page.locator('.suggest-widget.visible .focused')).toContainText(completed.split(/\W/).at(-1));
    await page.keyboard.press('Tab');
    await expect.poll(() => playground.source()).toContain(completed);
  }
});

test('Monaco follows the theme, leaves the wheel to the page, and lets go on Escape', async ({ page }) => {
  const list = await openModulePage(page);
  await list.edit();
  await expect(list.root.getByRole('textbox')).toHaveAttribute('aria-label', /Escape to leave/);
  await page.keyboard.press('Escape');
  await expect(list.button('Run')).toBeFocused();

  await list.editor.hover();
  const scrolled = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);

  await expect(list.editor).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.getByRole('banner').getByRole('combobox').selectOption('dark');
  await expect(list.editor).toHaveCSS('background-color', 'rgb(27, 30, 37)');
});

test('Escape leaves the editor that it was pressed in', async ({ page }) => {
  const list = await openModulePage(page);
  await list.edit();
  await Example.under(page, 'Editions').edit();
  await list.edit();
  await page.keyboard.press('Escape');
  await expect(list.button('Run')).toBeFocused();
});

test('an editor that fails to load gives a message and a retry', async ({ page, context }) => {
  await context.route('**/monaco-editor*', (route) => route.abort());
  const list = await openModulePage(page);
  await list.button('Edit').click();
  await expect(list.notices).toContainText('The editor could not be loaded');
  await context.unrouteAll();
  await list.button('Retry').click();
  await expect(list.editor).toContainText('enum');
});

test('a key pressed in an editor does not restyle the page around it', async ({ page, browser }) => {
  await page.goto('box/');
  const example = new Example(page.locator('rust-example').first());
  await example.edit();
  await page.keyboard.type('// ');
  const settled = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await settled();

  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await page.keyboard.type('a\nb');
  await settled();
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  const restyled = traceEvents
    .filter(({ name }) => name === 'UpdateLayoutTree')
    .map(({ args }) => args.elementCount ?? 0);
  expect(Math.max(...restyled)).toBeGreaterThan(0);
  expect(Math.max(...restyled)).toBeLessThan((await page.locator('main *').count()) / 3);
});

test('Copy takes the whole program', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('./');
  const example = Example.under(page, 'Editions');
  await example.button('Copy').click();
  await expect(example.notices).toContainText('Copied.');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^use std::any::type_name_of_val;\nlet primes/,
  );
});

test.describe('on a touch device', () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });

  test('a text area stands in for Monaco', async ({ page }) => {
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    const list = await openModulePage(page);
    await list.code.getByText('enum', { exact: true }).tap();
    const area = list.root.locator('textarea');
    await expect(area).toBeFocused();
    await area.fill((await area.inputValue()).replace('Cons(2', 'Cons(20'));
    await list.run();
    await expect(list.output).toHaveText('Cons(1, Cons(20, Nil))');
    expect(requests.filter((url) => url.includes('monaco'))).toEqual([]);
  });

  test('hidden lines stay out of the text area and in the program, until they are revealed', async ({ page }) => {
    await page.goto('./');
    const example = Example.under(page, 'Editions');
    await example.button('Edit').tap();
    const area = example.root.locator('textarea');
    await expect(area).toHaveValue(/^let primes/);
    await page.keyboard.press('ControlOrMeta+Home');
    await page.keyboard.type('// mine\n');
    expect(await example.source()).toMatch(/^use std::any::type_name_of_val;\n\/\/ mine\nlet primes/);
    await expect(example.root.locator('.plain-editor .t-comment')).toHaveText('// mine');

    await example.button('Show hidden lines').tap();
    await expect(area).toHaveValue(await example.source());
    await example.button('Show hidden lines').tap();
    await expect(area).toHaveValue(/^\/\/ mine/);

    await area.fill('let other = 1;');
    await expect(area).toHaveValue('use std::any::type_name_of_val;\nlet other = 1;');
  });
});
