// Writes the service worker that keeps one whole release of the site for use offline.
import { join } from 'node:path';
import { generateSW } from 'workbox-build';

export async function writeServiceWorker(folder: string): Promise<void> {
  const { warnings } = await generateSW({
    globDirectory: folder,
    globPatterns: ['**/*'],
    swDest: join(folder, 'sw.js'),
    globIgnores: ['sw.js', 'site.json', 'sitemap*'],
    dontCacheBustURLsMatching: /^_astro\//,
    ignoreURLParametersMatching: [/./],
    maximumFileSizeToCacheInBytes: 16 * 1024 * 1024,
    cleanupOutdatedCaches: true,
    inlineWorkboxRuntime: true,
    sourcemap: false,
    mode: 'production',
    // The first visit works offline without a reload. A later release waits until the reader takes it.
    clientsClaim: true,
    skipWaiting: false,
  });
  if (warnings.length > 0) throw new Error(`The site would not work offline:\n${warnings.join('\n')}`);
}
