// Bundles the library into dist/lib. With --debug it keeps names and a source map.
import { build } from 'rolldown';
import { packLibrary } from './pack-library.ts';

const debug = process.argv.includes('--debug');
packLibrary({ debug });
await build({
  input: 'src/index.ts',
  transform: { target: 'node20' },
  output: { file: 'dist/lib/index.js', format: 'esm', minify: !debug, sourcemap: debug },
});
