import { RULES } from '../src/runtime/checks/reports/story.ts';
import { listExamples } from '../src/site/authoring/examples.ts';
import { Example, expect, openModulePage, openPlayground, recursiveList, test } from './support/fixtures.ts';

for (const [route, examples] of Map.groupBy(listExamples(), ({ route }) => route)) {
  test(`every example of ${route} gives in the browser what the build recorded`, async ({ page }) => {
    await page.goto(`.${route}`);
    const runs = await page.locator('rust-example').evaluateAll(async (elements) => {
      const runs = [];
      for (const element of elements) {
        const output = element.querySelector('output');
        const built = output.textContent;
        // A generous time limit, so that a busy machine changes no result.
        await element.run(120_000);
        const status = element.querySelector('.status-text').textContent;
        runs.push({ source: element.program.source, built, live: output.textContent, status });
      }
      return runs;
    });
    expect(runs.map(({ source }) => source)).toEqual(examples.map(({ source }) => source));
    for (const [index, { built, live, status }] of runs.entries()) {
      expect(status).toContain('Ran live');
      expect(live, `${examples[index].file}:${examples[index].line}`).toBe(built);
    }
  });
}

test('the recursive list runs, and so does a changed one', async ({ page }) => {
  const list = await openModulePage(page);
  await expect(list.status).toHaveText('Output recorded at build time');
  await list.run();
  await expect(list.output).toHaveText('Cons(1, Cons(2, Nil))');

  await list.write((await list.source()).replace('Box::new(Nil)', 'Box::new(Cons(3, Box::new(Nil)))'));
  await expect(list.status).toContainText('The program has changed');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(list.output).toHaveText('Cons(1, Cons(2, Cons(3, Nil)))');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the module page reads whole', async ({ page }) => {
    await page.goto('./');
    const sections = await page.locator('main h2').evaluateAll((headings) => headings.map(({ id }) => id));
    expect(sections).toEqual(['examples', 'memory-layout', 'considerations-for-unsafe-code', 'editions', 'structs']);
    await expect(recursiveList(page).output).toHaveText('Cons(1, Cons(2, Nil))');
    await expect(recursiveList(page).button('Run')).toBeHidden();
  });
});

test('the edition switch changes what into_iter yields', async ({ page }) => {
  await page.goto('./');
  const example = Example.under(page, 'Editions');
  await expect(example.output).toContainText('2 is &i32');
  await expect(example.output).toContainText('boxed_slice_into_iter');
  await example.root.getByLabel('Edition').selectOption('2024');
  await expect(example.output).toHaveText('2 is i32 3 is i32 5 is i32');
});

test('undefined behaviour links to its rule, is marked, and aliasing checks can be turned off', async ({ page }) => {
  await page.goto('./');
  const example = Example.under(page, 'After a write through the box');
  await example.edit();
  await example.run();
  await expect(example.output).toContainText('Undefined behaviour.');
  await expect(example.output.getByRole('link', { name: 'Read the rule' })).toHaveAttribute(
    'href',
    '/#after-a-write-through-the-box',
  );
  await expect(example.root.locator('.squiggly-error')).toHaveCount(1);
  await expect(example.root.locator('.squiggly-info').first()).toBeVisible();
  await example.root.getByLabel('Check aliasing').uncheck();
  await expect(example.output).toHaveText('2');
});

test('every rule that a report can link to is a heading of the module page', async ({ page }) => {
  await page.goto('./');
  const anchors = await page.locator('main :is(h2, h3)').evaluateAll((headings) => headings.map(({ id }) => id));
  expect(anchors).toEqual(expect.arrayContaining(Object.values(RULES)));
});

test('each way of ending is told', async ({ page }) => {
  const playground = await openPlayground(page);
  const endings = {
    'fn main() {}': 'Success. The program finished without printing anything.',
    'print!("a "); eprint!("b "); print!("c");': 'a b c',
    'fn main() -> Result<(), u8> { Err(7) }': 'Error: 7 Exited with code 1.',
    'panic!("no");': /panicked at \S*main.rs:1:1:\s+no.*Panicked/s,
    'Box::leak(Box::new(1u64));': /1 allocation was never freed.*8 bytes from line 1/,
  };
  for (const [source, expected] of Object.entries(endings)) {
    await playground.write(source);
    await playground.run();
    if (typeof expected === 'string')
      expect((await playground.output.innerText()).replace(/\s+/g, ' ').trim()).toBe(expected);
    else await expect(playground.output).toHaveText(expected);
  }
});

test('an unsupported program is offered on the Rust Playground', async ({ page }) => {
  const source = 'fn main() { std::net::TcpListener::bind("127.0.0.1:0").unwrap(); }';
  const playground = await openPlayground(page, source, { edition: '2021' });
  await playground.run();
  const link = new URL(await playground.output.getByRole('link', { name: 'Rust Playground' }).getAttribute('href'));
  expect(link.origin).toBe('https://play.rust-lang.org');
  expect(Object.fromEntries(link.searchParams)).toMatchObject({ code: source, edition: '2021' });
});

test('output shows while an endless loop runs, Stop keeps it, and the next run works', async ({ page }) => {
  const playground = await openPlayground(page, 'println!("started"); loop {}');
  await playground.button('Run').click();
  await expect(playground.output).toHaveText('started');
  await playground.button('Stop').click();
  await expect(playground.output).toContainText(/started\s*Stopped/);
  await playground.write('println!("{}", 6 * 7);');
  await playground.run();
  await expect(playground.output).toHaveText('42');
});

test('a run that passes its time limit can be given longer', async ({ page }) => {
  const playground = await openPlayground(page, 'println!("started"); loop {}');
  await playground.root.evaluate((example) => example.run(1000));
  await expect(playground.output).toContainText('Stopped at a limit.');
  await playground.button('Allow more time').click();
  await expect(playground.status).toHaveText('Running, for up to 60 s…');
  await playground.button('Stop').click();
});

test('a flood of output is folded, and can be unfolded', async ({ page }) => {
  const playground = await openPlayground(page, 'for i in 0..9000 { println!("line {i}."); }');
  await playground.run();
  await expect(playground.output).toContainText(/^line 0\..*folded away.*line 8999\./s);
  await expect(playground.output).not.toContainText('line 4500.');
  await playground.button('Show all').click();
  await expect(playground.output).toContainText('line 4500.');
});

test('markup in a link, a program, its output and its errors stays text', async ({ page }) => {
  const markup = '<img src=x id=injected onerror=alert(1)></output></script>';
  const playground = await openPlayground(page, `println!("${markup}"); panic!("${markup}");`, { stdin: markup });
  await playground.run();
  await expect(playground.output).toContainText(`${markup} thread`);
  await expect(page.locator('#injected')).toHaveCount(0);

  const list = await openModulePage(page);
  await list.write(`let x: u8 = "${markup}";`);
  await page.reload();
  await expect(list.code).toContainText(markup);
  await list.run();
  await expect(list.output).toContainText(markup);
  await expect(page.locator('#injected')).toHaveCount(0);
});

test('an engine that fails to load gives a message and a retry', async ({ page, context }) => {
  await context.route('**/engine.worker*', (route) => route.abort());
  const list = await openModulePage(page);
  await list.button('Run').click();
  await expect(list.output).toContainText('could not be loaded');
  await context.unrouteAll();
  await list.button('Retry').click();
  await expect(list.output).toHaveText('Cons(1, Cons(2, Nil))');
});

test('the worker starts on intent, and one that dies is replaced', async ({ page }) => {
  const list = await openModulePage(page);
  expect(page.workers()).toEqual([]);
  const [worker] = await Promise.all([page.waitForEvent('worker'), list.code.hover()]);
  await list.run();
  const replaced = page.waitForEvent('worker');
  await worker.evaluate(() => {
    self.postMessage = () => {
      throw new Error('This worker is broken.');
    };
  });
  await list.button('Run').click();
  await expect(list.output).toContainText('stopped unexpectedly');
  await replaced;
  await list.run();
  await expect(list.output).toHaveText('Cons(1, Cons(2, Nil))');
});
