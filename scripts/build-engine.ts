// Bundles the library into dist/lib. With --debug it keeps names and a source map.
import { build } from 'esbuild';
import { packLibrary } from './pack-library.ts';

const debug = process.argv.includes('--debug');
packLibrary({ debug });
await build({
  entryPoints: ['src/index.ts'],
  outdir: 'dist/lib',
  bundle: true,
  format: 'esm',
  target: 'node20',
  minify: !debug,
  sourcemap: debug,
  logLevel: 'warning',
});
