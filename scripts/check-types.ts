// Type-checks the source: TypeScript and Astro components, in one pass.
import { runAstro } from './astro.ts';
import { packLibrary } from './pack-library.ts';

packLibrary();
await runAstro('check', '--minimumSeverity', 'warning');
