// Measures how the built engine's time and memory grow with the work, each case in a process of its own.
// Arguments choose the cases whose names contain them. See docs/performance.md.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Library from '../src/index.ts';

interface Case {
  /** The program for each run. */
  source(run: number): string;
  runs: number;
}

const once = (source: string): Case => ({ source: () => source, runs: 1 });

const liveBoxes = (count: number, extra = '') =>
  once(`${extra} let all: Vec<Box<u64>> = (0..${count}).map(Box::new).collect(); assert_eq!(all.len(), ${count});`);

const churn = (count: number, extra = '') =>
  once(`${extra} let mut kept = Box::new(0u64); for n in 0..${count} { kept = Box::new(*kept ^ n); }`);

/** About ten lines for each part. */
function longProgram(parts: number): Case {
  const part = (n: number) => `
    #[derive(Debug)]
    enum List${n} { Link(u32, Box<List${n}>), End }
    impl List${n} {
        fn sum(&self) -> u32 { match self { Self::Link(value, rest) => value + rest.sum(), Self::End => 0 } }
    }
    fn show${n}() {
        let list = (0..3).fold(List${n}::End, |rest, value| List${n}::Link(value, Box::new(rest)));
        println!("{list:?} {}", list.sum());
    }`;
  const numbers = Array.from({ length: parts }, (_, n) => n);
  return once(`${numbers.map(part).join('\n')}\nfn main() { ${numbers.map((n) => `show${n}();`).join(' ')} }`);
}

const edits = (runs: number): Case => ({
  source: (run) => `#[derive(Debug)] struct S${run}(Box<u32>); println!("{:?}", vec![S${run}(Box::new(${run}))]);`,
  runs,
});

/** Each length makes new instances of the library's own types, which outlive the run. */
const newLengths = (runs: number): Case => ({
  source: (run) => `let all = vec![Box::new([0u8; ${run}])]; println!("{}", all.clone().len());`,
  runs,
});

const CHECKED = 'unsafe {}';

const CASES = new Map<string, Case>([
  ['program of 100 lines', longProgram(10)],
  ['program of 1,000 lines', longProgram(100)],
  ['program of 10,000 lines', longProgram(1000)],
  ['1 million live boxes', liveBoxes(1e6)],
  ['10 million live boxes', liveBoxes(1e7)],
  ['1 million live boxes, checked', liveBoxes(1e6, CHECKED)],
  ['10 million boxes in turn', churn(1e7)],
  ['100 million boxes in turn', churn(1e8)],
  ['1 million boxes in turn, checked', churn(1e6, CHECKED)],
  ['10 million boxes in turn, checked', churn(1e7, CHECKED)],
  ['100 runs', edits(100)],
  ['1,000 runs', edits(1000)],
  ['3,000 runs', edits(3000)],
  ['1,000 runs, new array lengths', newLengths(1000)],
  ['3,000 runs, new array lengths', newLengths(3000)],
]);

const WARM_UP_RUNS = 10;
const megabytes = (bytes: number) => (bytes / 2 ** 20).toFixed(0);

async function measure({ source, runs }: Case): Promise<string[]> {
  const { run }: typeof Library = await import(pathToFileURL(resolve('dist/lib/index.js')).href);
  const runOrFail = (text: string) => {
    const { outcome, diagnostics } = run(text, { limits: { timeMs: 300_000 } });
    if (outcome !== 'ok') throw new Error(`${outcome}: ${diagnostics.at(-1)?.rendered}`);
  };
  for (let round = 0; round < WARM_UP_RUNS; round++) runOrFail(longProgram(2).source(round));
  const start = performance.now();
  for (let round = 0; round < runs; round++) runOrFail(source(round));
  const time = performance.now() - start;
  globalThis.gc?.();
  return [time.toFixed(0), megabytes(process.resourceUsage().maxRSS * 1024), megabytes(process.memoryUsage().heapUsed)];
}

const row = (name: string, cells: string[]) => name.padEnd(36) + cells.map((cell) => cell.padStart(16)).join('');
const [script, ...filters] = process.argv.slice(1);
const chosen = filters[0] === '--case' && CASES.get(filters[1]);

if (chosen) console.log(row(filters[1], await measure(chosen)));
else {
  console.log(row('', ['ms', 'peak RSS, MB', 'heap after, MB']));
  for (const name of CASES.keys()) {
    if (filters.length > 0 && !filters.some((filter) => name.includes(filter))) continue;
    execFileSync(process.execPath, ['--expose-gc', script, '--case', name], { stdio: 'inherit' });
  }
}
