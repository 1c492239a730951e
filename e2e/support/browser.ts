// Finds a Chromium for the tests: UNBOXED_BROWSER, one on PATH, the one in @sparticuz/chromium, or Playwright's own.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

const onPath = (name: string) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** Returns its path, or undefined for Playwright's own. */
async function findBrowser(): Promise<string | undefined> {
  const setting = process.env.UNBOXED_BROWSER;
  if (setting) {
    const path = existsSync(setting) ? setting : onPath(setting);
    if (!path) throw new Error(`UNBOXED_BROWSER is ${setting}, but there is no such program.`);
    return path;
  }
  const installed = NAMES.map(onPath).find(Boolean);
  if (installed) return installed;
  if (process.platform === 'linux' && process.arch === 'x64') {
    const { default: packaged } = await import('@sparticuz/chromium');
    return packaged.executablePath();
  }
  // The main process installs it before any worker starts.
  if (!process.env.TEST_WORKER_INDEX) execSync('npx playwright install chromium', { stdio: 'inherit' });
  return undefined;
}

export const launchOptions = {
  executablePath: await findBrowser(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ],
};
