// Times the built engine and the installed rustc turn about on the programs in bench/, and prints the ratios.
// Arguments choose the programs whose paths contain them. See docs/performance.md.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Library from '../src/index.ts';

const LONG_ROUNDS = 3;
const SHORT_ROUNDS = 15;
/** Runs of each short program before any is timed, so that the engine is warm. */
const WARM_UP_ROUNDS = 30;

const { run }: typeof Library = await import(pathToFileURL(resolve('dist/lib/index.js')).href);
const filters = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'unboxed-bench-'));

interface Program {
  name: string;
  source: string;
}

interface Times {
  ours: number;
  theirs: number;
}

function programsIn(group: string): Program[] {
  return readdirSync(join('bench', group))
    .map((file) => `${group}/${file}`)
    .filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)))
    .map((name) => ({ name, source: readFileSync(join('bench', name), 'utf8') }));
}

function timed<Value>(work: () => Value): [number, Value] {
  const start = performance.now();
  const value = work();
  return [performance.now() - start, value];
}

function build(source: string): void {
  writeFileSync(join(folder, 'main.rs'), source);
  execFileSync('rustc', ['--edition', '2024', '-Awarnings', 'main.rs'], { cwd: folder });
}

const runNative = () => execFileSync(join(folder, 'main'), { encoding: 'utf8' });

function runOurs({ name, source }: Program): string {
  const { outcome, stdout, diagnostics } = run(source, { limits: { timeMs: 120_000 } });
  if (outcome !== 'ok')
    throw new Error(`${name}: ${outcome}\n${diagnostics.map(({ rendered }) => rendered).join('\n')}`);
  return stdout;
}

function race(program: Program, native: () => string): Times {
  const [theirs, expected] = timed(native);
  const [ours, printed] = timed(() => runOurs(program));
  if (printed !== expected) throw new Error(`${program.name} printed\n${printed}\nwhere rustc's printed\n${expected}`);
  return { ours, theirs };
}

function medians(rounds: Times[]): Times {
  const median = (side: keyof Times) => rounds.map((times) => times[side]).sort((a, b) => a - b)[rounds.length >> 1];
  return { ours: median('ours'), theirs: median('theirs') };
}

/** Each round sees a text that the engine has not seen before. */
const edited = ({ name, source }: Program, round: number) => ({
  name,
  source: source.replaceAll('EDIT', String(round)),
});

function raceShort(program: Program): Times {
  const rounds = Array.from({ length: SHORT_ROUNDS }, (_, round) => {
    const changed = edited(program, WARM_UP_ROUNDS + round);
    return race(changed, () => (build(changed.source), runNative()));
  });
  return medians(rounds);
}

function raceLong(program: Program): Times {
  build(program.source);
  return medians(Array.from({ length: LONG_ROUNDS }, () => race(program, runNative)));
}

function report(
  title: string,
  programs: Program[],
  measure: (program: Program) => Times,
  ratio: (times: Times) => number,
) {
  if (programs.length === 0) return;
  const row = (...cells: string[]) =>
    console.log(
      cells[0].padEnd(34) +
        cells
          .slice(1)
          .map((cell) => cell.padStart(12))
          .join(''),
    );
  console.log(`\n${title}`);
  row('', 'Unboxed ms', 'rustc ms', 'ratio');
  let logSum = 0;
  for (const program of programs) {
    const times = measure(program);
    logSum += Math.log(ratio(times));
    row(program.name, times.ours.toFixed(1), times.theirs.toFixed(1), ratio(times).toFixed(2));
  }
  row('geometric mean', '', '', Math.exp(logSum / programs.length).toFixed(2));
}

try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)}`);
  const short = programsIn('short');
  for (let round = 0; round < WARM_UP_ROUNDS; round++) for (const program of short) runOurs(edited(program, round));
  const slowdown = ({ ours, theirs }: Times) => ours / theirs;
  report(
    "Changed programs, source to output: times as fast as rustc's build and run",
    short,
    raceShort,
    (times) => 1 / slowdown(times),
  );
  report("Long safe programs, compiling included: times a debug build's run", programsIn('safe'), raceLong, slowdown);
  report("Long unsafe programs, every check on: times a debug build's run", programsIn('unsafe'), raceLong, slowdown);
} finally {
  rmSync(folder, { recursive: true });
}
