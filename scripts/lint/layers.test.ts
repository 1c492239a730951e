import { Linter } from 'eslint';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { layers } from './layers.mjs';

const faults = (file, name) =>
  new Linter()
    .verify(
      `import '${name}';`,
      { files: ['**/*.ts'], plugins: { unboxed: { rules: { layers } } }, rules: { 'unboxed/layers': 'error' } },
      join(import.meta.dirname, '../../src', file),
    )
    .map(({ messageId }) => messageId);

test.each([
  ['site/a.ts', '../worker/client.ts', []],
  ['compiler/mir/a.ts', '../types/b.ts', []],
  ['compiler/syntax/a.ts', '../../contract.ts', []],
  ['compiler/compile.ts', './borrowck/b.ts', []],
  ['cli/a.ts', 'node:fs', []],
  ['compiler/types/a.ts', '../mir/b.ts', ['upwards']],
  ['compiler/borrowck/a.ts', '../compile.ts', ['upwards']],
  ['compiler/compile.ts', '../runtime/b.ts', ['upwards']],
  ['runtime/a.ts', '../index.ts', ['upwards']],
  ['worker/a.ts', '../site/b.ts', ['upwards']],
  ['runtime/a.ts', 'node:fs', ['node']],
])('%s importing %s gives %j', (file, name, expected) => expect(faults(file, name)).toEqual(expected));
