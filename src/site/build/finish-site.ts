// The last step of a build: checks the links, adds each page's policy, and writes the service worker.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { brokenLinks } from './broken-links.ts';
import { withPolicy } from './content-security-policy.ts';
import { writeServiceWorker } from './service-worker.ts';

/** Pagefind's ready-made interfaces, which our own search dialog replaces. */
const UNUSED = /^pagefind\/pagefind-.*(ui|highlight)\.(js|css)$/;

export const finishSite = (base: string): AstroIntegration => ({
  name: 'finish-site',
  hooks: {
    'astro:build:done': async ({ dir }) => {
      const folder = fileURLToPath(dir);
      const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .map((path) => path.replaceAll(sep, '/'))
        .filter((path) => /\.\w+$/.test(path));
      const htmlFiles = files.filter((path) => path.endsWith('.html'));
      const pages = new Map(htmlFiles.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));

      const broken = brokenLinks(pages, new Set(files), base);
      if (broken.length > 0) throw new Error(`Broken links:\n${broken.join('\n')}`);

      for (const [path, html] of pages) writeFileSync(join(folder, path), withPolicy(html));
      for (const path of files) if (UNUSED.test(path)) rmSync(join(folder, path));
      // `unboxed serve` reads the base path from here.
      writeFileSync(join(folder, 'site.json'), JSON.stringify({ base }));
      await writeServiceWorker(folder);
    },
  },
});
