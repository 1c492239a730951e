// Reads the packed library as JSON on standard input, and prints where its impls are.
import { text } from 'node:stream/consumers';
import { loadLibrary } from '../src/compiler/resolve/index.ts';
import { makeImplDirectory } from '../src/compiler/resolve/items/make-directory.ts';
import { DEFAULT_LIMITS } from '../src/engine/limits.ts';

const sources = new Map(JSON.parse(await text(process.stdin)) as [string, string][]);
loadLibrary(sources, { ...DEFAULT_LIMITS, macroTokens: Infinity }, null);
process.stdout.write(JSON.stringify(makeImplDirectory()));
