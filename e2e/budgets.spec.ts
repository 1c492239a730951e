import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from './support/fixtures.ts';

const kilobytes = (bodies) => bodies.reduce((sum, body) => sum + gzipSync(body, { level: 9 }).length, 0) / 1000;

test('the front page is under 100 kB gzipped, with no Monaco, no engine and no layout shift', async ({ page }) => {
  const responses = [];
  page.on('response', (response) => responses.push(response));
  await page.goto('./', { waitUntil: 'networkidle' });
  const size = kilobytes(await Promise.all(responses.map((response) => response.body())));
  console.log(`front page: ${size.toFixed(1)} kB gzipped`);
  expect(size).toBeLessThan(100);
  expect(responses.map((response) => response.url()).join()).not.toMatch(/monaco|worker/);

  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
  // A paint in the middle of parsing can move an icon by a pixel.
  expect(shift).toBeLessThan(0.005);
});

test('the engine and its library are under 450 kB gzipped', () => {
  const files = readdirSync('dist/site/_astro').filter((name) => name.startsWith('engine.worker'));
  expect(files).toHaveLength(1);
  const size = kilobytes([readFileSync(`dist/site/_astro/${files[0]}`)]);
  console.log(`engine and library: ${size.toFixed(1)} kB gzipped`);
  expect(size).toBeLessThan(450);
});
