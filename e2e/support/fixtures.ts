// What every browser test gets: the built site on a port of its own, and a watch for errors and foreign requests.
import { test as base, expect } from '@playwright/test';
import { pathToFileURL } from 'node:url';
import { serveSite } from '../../src/cli/serve.ts';
import { encodeLink } from '../../src/site/share/link.ts';

export { expect };

export async function serve(folder) {
  const { url, server } = await serveSite(pathToFileURL(`${folder}/`), 0);
  return {
    url,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const site = await serve('dist/site');
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site.url),
  context: async ({ context }, use) => {
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
    context.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()),
    );
    await use(context);
    expect(faults).toEqual([]);
  },
});

/** One example, by its place on the page, which holds however its code is edited. */
export class Example {
  constructor(root) {
    this.root = root;
    this.page = root.page();
    this.output = root.locator('output');
    this.status = root.locator('.status-text');
    this.code = root.locator('.example-code');
    this.editor = root.locator('.monaco-editor').first();
    this.notices = root.locator('.example-notices');
  }

  static under(page, heading, index = 0) {
    return new Example(page.locator(`rust-example[data-section="${heading}"]`).nth(index));
  }

  button(name) {
    return this.root.getByRole('button', { name, exact: true });
  }

  async run() {
    await this.button('Run').click();
    await expect(this.status).toContainText('Ran live');
  }

  async edit() {
    await this.button('Edit').click();
    await expect(this.root.locator('.editor :focus')).toHaveCount(1);
  }

  /** Pastes over the whole program. */
  async write(source) {
    await this.edit();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.root.locator('.editor :focus').evaluate((input, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, source);
    await expect.poll(() => this.source()).toBe(source);
  }

  source() {
    return this.root.evaluate((example) => example.program.source);
  }
}

export const recursiveList = (page) => Example.under(page, 'A recursive type');

export async function openModulePage(page) {
  await page.goto('./');
  return recursiveList(page);
}

/** Opens the playground, on a shared program if one is given. */
export async function openPlayground(page, source = undefined, rest = {}) {
  await page.goto(
    `playground/${source === undefined ? '' : await encodeLink({ source, edition: '2024', stdin: '', ...rest })}`,
  );
  const example = new Example(page.locator('rust-example'));
  await expect(example.root.locator('.editor')).toBeVisible();
  if (source !== undefined) await expect.poll(() => example.source()).toBe(source);
  return example;
}
