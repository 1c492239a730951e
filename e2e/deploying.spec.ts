import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeServiceWorker } from '../src/site/build/service-worker.ts';
import { expect, openModulePage, recursiveList, serve, test } from './support/fixtures.ts';

test.use({ serviceWorkers: 'allow' });

const cached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test('under a base path, one visit is enough for Run, Edit, Memory and search offline', async ({ page }, info) => {
  const folder = info.outputPath('site');
  const build = `import { runAstro } from './scripts/astro.ts'; await runAstro('build', '--outDir', ${JSON.stringify(folder)});`;
  execFileSync(process.execPath, ['--input-type=module', '-e', build], {
    env: { ...process.env, UNBOXED_BASE: 'docs/rust' },
  });
  const site = await serve(folder);
  try {
    expect(site.url).toMatch(/\/docs\/rust\/$/);
    await page.goto(`${site.url}thin-box/`);
    await cached(page);
  } finally {
    site.close();
  }

  await page.getByRole('link', { name: 'Unboxed', exact: true }).click();
  await page.waitForURL(site.url);
  const list = recursiveList(page);
  await list.write('println!("{}", Box::new("offline"));');
  await list.run();
  await expect(list.output).toHaveText('offline');
  await list.button('Memory').click();
  await expect(list.root.locator('.example-memory svg').first()).toBeVisible();
  await list.button('Share').click();
  await expect(list.root.getByLabel('Link to this program')).toHaveValue(/\/docs\/rust\/playground\/#share=/);

  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('size ceiling');
  await expect(page.getByRole('dialog').getByRole('link').first()).toHaveAttribute(
    'href',
    '/docs/rust/#the-size-ceiling',
  );
  await page.getByRole('searchbox').fill('Box::leak');
  await page.keyboard.press('Enter');
  await expect(page.locator(':target')).toHaveText('leak');
});

/** Turns a built site into a later release: a changed page, and an engine under a new name. */
async function release(folder) {
  const assets = join(folder, '_astro');
  const engine = readdirSync(assets).find((name) => name.startsWith('engine.worker'));
  const script = readdirSync(assets).find((name) => name.startsWith('MarkdownContent'));
  const replaceIn = (path, from, to) => writeFileSync(path, readFileSync(path, 'utf8').replaceAll(from, to));
  for (const name of [engine, script]) renameSync(join(assets, name), join(assets, `next-${name}`));
  replaceIn(join(assets, `next-${script}`), engine, `next-${engine}`);
  replaceIn(join(folder, 'index.html'), script, `next-${script}`);
  appendFileSync(join(folder, 'index.html'), '<p>The next release</p>');
  await writeServiceWorker(folder);
}

test('a new release replaces the old in every tab, whole, and edits stay', async ({ page, context }, info) => {
  const folder = info.outputPath('site');
  cpSync('dist/site', folder, { recursive: true });
  const site = await serve(folder);
  try {
    await page.goto(site.url);
    await cached(page);
    const list = recursiveList(page);
    await list.write('println!("mine");');
    await release(folder);

    // The old engine is gone from the host, and the old release still runs whole.
    const otherTab = await context.newPage();
    await otherTab.goto(site.url);
    await expect(otherTab.getByText('A new version of Unboxed is ready.')).toBeVisible();
    await expect(otherTab.getByText('The next release')).toHaveCount(0);
    await recursiveList(otherTab).run();

    await otherTab.getByRole('button', { name: 'Update' }).click();
    for (const tab of [otherTab, page]) await expect(tab.getByText('The next release')).toHaveCount(1);
    await page.waitForLoadState();
    await list.run();
    await expect(list.output).toHaveText('mine');
  } finally {
    site.close();
  }
});

test.describe('the policy in the page', () => {
  test.use({ serviceWorkers: 'block' });

  test('admits only its own origin and scripts, and the engine still runs', async ({ page }) => {
    const list = await openModulePage(page);
    const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
    expect(policy).toMatch(/^default-src 'self'; script-src 'self' 'wasm-unsafe-eval'( 'sha256-[\w+/=]+')+;/);
    await list.run();
    await expect(list.output).toHaveText('Cons(1, Cons(2, Nil))');
  });
});
