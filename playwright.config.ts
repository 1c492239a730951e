// Browser tests, against the site and the package that `npm run build` made.
import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // These only bound a hang; no test measures speed.
  timeout: 360_000,
  expect: { timeout: 60_000 },
  use: {
    actionTimeout: 60_000,
    // Only the tests of offline use want the whole site fetched behind their backs.
    serviceWorkers: 'block',
    launchOptions,
  },
});
