// Scores the engine on the examples in the installed toolchain's documentation; see docs/conformance.md.
import { parseArgs } from 'node:util';
import { casesOf } from './conformance/cases.ts';
import { judge } from './conformance/judge.ts';
import { SETS } from './conformance/sets.ts';
import { packLibrary } from './pack-library.ts';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    show: { type: 'boolean', default: false },
    refresh: { type: 'boolean', default: false },
  },
});
const unknown = positionals.find((name) => !SETS.has(name));
if (unknown) {
  console.error(`There is no set "${unknown}". The sets are: ${[...SETS.keys()].join(', ')}.`);
  process.exit(2);
}

packLibrary();
const { run } = await import('../src/index.ts');
const wanted = new RegExp(options.only);
const rows = ['| Set | Cases | Right | Declined | Wrong |', '| --- | --: | --: | --: | --: |'];

for (const set of positionals.length ? positionals : SETS.keys()) {
  const cases = (await casesOf(set, options.refresh)).filter(({ id }) => wanted.test(id));
  const counts = { right: 0, declined: 0, wrong: 0 };
  for (const { id, source, edition, expected } of cases) {
    const result = run(source, { edition });
    const verdict = judge(expected, result);
    counts[verdict.grade]++;
    if (verdict.grade === 'right') continue;
    console.log(`${verdict.grade} ${id}: ${verdict.reason}`);
    if (!options.show) continue;
    console.log(`// edition ${edition}\n${source}\n${result.stdout}${result.stderr}`);
    for (const { severity, rendered } of result.diagnostics) if (severity === 'error') console.log(rendered);
  }
  const share = cases.length ? ` (${((100 * counts.right) / cases.length).toFixed(1)}%)` : '';
  rows.push(`| \`${set}\` | ${cases.length} | ${counts.right}${share} | ${counts.declined} | ${counts.wrong} |`);
}
console.log(rows.join('\n'));
