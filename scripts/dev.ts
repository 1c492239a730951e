// Serves the site from its sources, and reloads it when a page, the engine or the Rust library changes.
import { watch } from 'node:fs';
import { runAstro } from './astro.ts';
import { LIBRARY_FOLDER, packLibrary } from './pack-library.ts';

packLibrary();
const watcher = watch(LIBRARY_FOLDER, { recursive: true }, (_event, file) => file?.endsWith('.rs') && packLibrary());
await runAstro('dev', ...process.argv.slice(2));
watcher.close();
