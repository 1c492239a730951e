// Times the first Run in a fresh browser, click to output, turn about with rustc's build and run (docs/site.md).
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser.ts';
import { serveSite } from '../src/cli/serve.ts';
import { listExamples } from '../src/site/authoring/examples.ts';

const ROUNDS = 7;
const BROWSER_START_MS = 2000;
const APPROACH_MS = 1000;

const folder = mkdtempSync(join(tmpdir(), 'unboxed-bench-'));
const { url, server } = await serveSite(new URL('../dist/site/', import.meta.url), 0);
const examples = listExamples().filter(({ route }) => route === '/');
const index = examples.findIndex(({ source }) => source.includes('enum List'));
writeFileSync(join(folder, 'main.rs'), `fn main() {\n${examples[index].source}\n}`);

function timeRustc(): number {
  const start = performance.now();
  execFileSync('rustc', ['--edition', '2024', '-Awarnings', 'main.rs'], { cwd: folder });
  execFileSync(join(folder, 'main'));
  return performance.now() - start;
}

/** With `approach`, the pointer enters the page a moment before the click, as a reader's does. */
async function timeFirstRun(approach: boolean): Promise<number> {
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ serviceWorkers: 'block' });
  await page.goto(url);
  await sleep(BROWSER_START_MS);
  if (approach) {
    await page.locator('h1').hover();
    await sleep(APPROACH_MS);
  }
  const example = page.locator('rust-example').nth(index);
  const ms = await example.evaluate(async (element) => {
    const start = performance.now();
    element.querySelector<HTMLElement>('[data-action=run]')?.click();
    while (!element.querySelector('[data-state=live]')) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
  const printed = await example.locator('output').textContent();
  await browser.close();
  if (printed !== 'Cons(1, Cons(2, Nil))\n') throw new Error(`The example printed ${printed}`);
  return ms;
}

const rounds: number[][] = [];
for (let round = 0; round < ROUNDS; round++)
  rounds.push([timeRustc(), await timeFirstRun(false), await timeFirstRun(true)]);
server.close();
rmSync(folder, { recursive: true });

const median = (column: number) => rounds.map((times) => times[column]).sort((a, b) => a - b)[ROUNDS >> 1];
['rustc, build and run', 'first Run, with no warning', 'first Run, a second after the pointer enters'].forEach(
  (name, column) => {
    console.log(`${name}: ${median(column).toFixed(0)} ms (${(median(column) / median(0)).toFixed(1)} times rustc)`);
  },
);
console.log(`load average: ${loadavg()[0].toFixed(1)}`);
