// Builds the library, its types, the command and the site into dist/. With --if-stale, only if an input has changed.
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { runAstro } from './astro.ts';
import { emitDeclarations } from './emit-declarations.ts';

const STAMP = 'dist/inputs.sha256';

function hashInputs(): string {
  const hash = createHash('sha256')
    .update(process.env.UNBOXED_BASE ?? '')
    .update(process.env.UNBOXED_SITE ?? '');
  const paths = globSync(['{src,content,scripts}/**', 'package*.json', 'astro.config.mjs']).sort();
  for (const path of paths) {
    if (!path.endsWith('.generated.ts') && statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

async function buildCommand(): Promise<void> {
  await build({
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/lib/cli.js',
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    banner: { js: '#!/usr/bin/env node' },
    logLevel: 'warning',
    plugins: [
      {
        name: 'share-the-library',
        setup: (plugin) =>
          plugin.onResolve({ filter: /^\.\.\/index\.ts$/ }, () => ({ path: './index.js', external: true })),
      },
    ],
  });
  chmodSync('dist/lib/cli.js', 0o755);
}

const inputs = hashInputs();
const builtFiles = [STAMP, 'dist/lib/cli.js', 'dist/site/sw.js'];
const isFresh = builtFiles.every((path) => existsSync(path)) && readFileSync(STAMP, 'utf8') === inputs;
if (!(isFresh && process.argv.includes('--if-stale'))) {
  rmSync('dist', { recursive: true, force: true });
  await import('./build-engine.ts');
  await buildCommand();
  const site = runAstro('build');
  emitDeclarations('src/index.ts', 'dist/lib/types');
  await site;
  writeFileSync(STAMP, inputs);
}
