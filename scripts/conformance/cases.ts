// Pairs each example with rustc's answer. Answers are kept in the system's temporary folder, so rustc is asked once.
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { askRustc, type Recording } from '../record/rustc.ts';
import { rustcVersion } from '../toolchain-docs.ts';
import { examplesOf, type Example } from './examples.ts';

export interface Case extends Example {
  expected: Recording;
}

/** Programs whose output may depend on addresses or on a random hash order are run this many times over. */
const REPEATS = 4;
const MAY_VARY = /Hash(Map|Set)|RandomState|:#?p\}|\*(const|mut) |_ptr|addr|&raw|Pointer|TypeId/;
/** Such errors show that a listing is part of a larger project, and say nothing of the language. */
const SIGNS_OF_A_FRAGMENT = new Set(['E0432', 'E0433', 'E0463', 'E0583', 'E0601']);
/** A native run cannot judge a program that is wrong on purpose. */
const CONFESSES_UNDEFINED = /undefined behavio|\bUB\b|⚠/i;
const UNDEFINED_BY_THE_PROSE = /(MaybeUninit#(19|24|26|32)|fn\.forget#2|unsafe-rust#8)$/;

const folder = join(tmpdir(), 'unboxed-conformance', rustcVersion());
const answersFile = join(folder, 'answers.jsonl');

const keyOf = ({ source, edition }: Example) => createHash('sha1').update(edition).update(source).digest('hex');

/** Null where there is no one answer: the program crashes, never ends, or prints something else each time. */
async function steadyAnswer(example: Example): Promise<Recording | null> {
  const ask = () =>
    askRustc(example).catch((error: unknown) => {
      if (error instanceof Error && error.message.startsWith('the program ended with')) return null;
      throw error;
    });
  const first = await ask();
  // A failure without a message means that rustc itself was stopped.
  if (first?.outcome === 'compile-error' && !first.errors.length) return null;
  if (!first || first.outcome === 'compile-error' || !first.stdout || !MAY_VARY.test(example.source)) return first;
  for (let run = 1; run < REPEATS; run++) {
    const again = await ask();
    if (!again || again.outcome === 'compile-error' || again.stdout !== first.stdout) return null;
  }
  return first;
}

function isFair({ id, source }: Example, expected: Recording): boolean {
  if (expected.outcome === 'compile-error') {
    const isLinkerError = expected.errors.some(({ message }) => message.startsWith('linking with'));
    return !isLinkerError && !expected.errors.some(({ code }) => SIGNS_OF_A_FRAGMENT.has(code ?? ''));
  }
  const isUnsound = expected.outcome === 'abort' || CONFESSES_UNDEFINED.test(source) || UNDEFINED_BY_THE_PROSE.test(id);
  return !(source.includes('unsafe') && isUnsound);
}

async function answersFor(set: string, examples: Example[]): Promise<Map<string, Recording | null>> {
  const lines = existsSync(answersFile) ? readFileSync(answersFile, 'utf8').split('\n').filter(Boolean) : [];
  const answers = new Map(lines.map((line) => JSON.parse(line) as [string, Recording | null]));
  const unasked = examples.filter((example) => !answers.has(keyOf(example)));
  if (unasked.length) console.error(`${set}: asking rustc about ${unasked.length} examples, this once`);
  const work = async () => {
    for (let example = unasked.shift(); example; example = unasked.shift()) {
      const answer = await steadyAnswer(example);
      answers.set(keyOf(example), answer);
      appendFileSync(answersFile, `${JSON.stringify([keyOf(example), answer])}\n`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return answers;
}

/** With `refresh`, the pages are read again; rustc is still asked only what it has not been. */
export async function casesOf(set: string, refresh: boolean): Promise<Case[]> {
  const file = join(folder, `${set}.json`);
  if (!refresh && existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Case[];
  mkdirSync(folder, { recursive: true });
  const examples = examplesOf(set);
  const answers = await answersFor(set, examples);
  const cases = examples.flatMap((example) => {
    const expected = answers.get(keyOf(example));
    return expected && isFair(example, expected) ? [{ ...example, expected }] : [];
  });
  writeFileSync(file, JSON.stringify(cases));
  return cases;
}
