// Type-checks and borrow-checks the library: all of it, or the files that match the pattern given.
import { packLibrary } from './pack-library.ts';

packLibrary({ debug: true });
const { checkLibrary } = await import('../src/engine/check-library.ts');
const { bodies, faults } = checkLibrary(new RegExp(process.argv[2] ?? '.'));
for (const fault of faults) console.log(fault);
console.log(`${bodies} bodies, ${faults.length} faults`);
process.exitCode = faults.length ? 1 : 0;
