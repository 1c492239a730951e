import { readFileSync } from 'node:fs';
import { Example, expect, openModulePage, openPlayground, test } from './support/fixtures.ts';

test('a shared link opens its program, without running it or touching saved work', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.write('// my own work');

  const list = await openModulePage(page);
  await list.write('println!("shared");');
  await list.root.getByLabel('Edition').selectOption('2018');
  await list.button('Share').click();
  await page.goto(await list.root.getByLabel('Link to this program').inputValue());
  await expect(playground.notices).toContainText('Opened from a link');
  expect(await playground.source()).toBe('println!("shared");');
  await expect(playground.root.getByLabel('Edition')).toHaveValue('2018');
  await expect(playground.status).toHaveText('Press Run to see what this program does.');

  await playground.write('// my change to theirs');
  await page.reload();
  await expect.poll(() => playground.source()).toBe('// my change to theirs');
  await playground.button('Back to my program').click();
  await expect.poll(() => playground.source()).toBe('// my own work');
});

test('a damaged, oversized or newer link gets a clear message', async ({ page }) => {
  const playground = await openPlayground(page);
  const links = { '1.eJyrVirO': 'damaged', [`1.${'A'.repeat(200_000)}`]: 'too large', '2.AAAA': 'another version' };
  for (const [link, message] of Object.entries(links)) {
    await page.evaluate((link) => (location.hash = `share=${link}`), link);
    await expect(playground.notices).toContainText(message);
  }
});

test('a program reads the standard input', async ({ page }) => {
  const playground = await openPlayground(
    page,
    'for line in std::io::stdin().lines() { println!("{}", line.unwrap().len()); }',
  );
  await playground.root.getByLabel('Standard input').fill('one\nthree');
  await playground.run();
  await expect(playground.output).toHaveText('3 5');
});

test('a file opens as it was saved, downloads again, and opening can be undone', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.write('// my own work');
  const open = async (buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), playground.button('Open a file').click()]);
    await chooser.setFiles({ name: 'größe.rs', mimeType: 'text/plain', buffer });
  };

  await open(Buffer.from('// größe', 'latin1'));
  await expect(playground.notices).toContainText('line 1 has the byte 0xF6');

  await open(Buffer.from('\ufefffn main() {\r\n\tprintln!("größe");\r\n}', 'utf16le'));
  await expect(playground.notices).toContainText('Opened größe.rs');
  await playground.run();
  await expect(playground.output).toHaveText('größe');
  const [download] = await Promise.all([page.waitForEvent('download'), playground.button('Download').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toBe('fn main() {\n\tprintln!("größe");\n}');

  await playground.button('Undo').click();
  expect(await playground.source()).toBe('// my own work');
});

test('a playground that fails to load gives a message and a retry', async ({ page, context }) => {
  await context.route(/_astro\/playground\./, (route) => route.abort());
  await page.goto('playground/');
  const example = new Example(page.locator('rust-example'));
  await expect(example.notices).toContainText('The playground');
  await context.unrouteAll();
  await example.button('Retry').click();
  await expect(example.editor).toBeVisible();
  await expect(page.locator('.page-footer > p')).toContainText('see also the official documentation.');
});
