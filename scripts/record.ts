// Records from rustc what the programs in tests/ and the examples in content/ do: all, or those under the paths given.
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { listExamples } from '../src/site/authoring/examples.ts';
import { asProgram, keyOf, recordingFileOf } from './record/examples.ts';
import { listPrograms } from './record/programs.ts';
import { askRustc, type Question, type Recording } from './record/rustc.ts';

interface Job {
  name: string;
  file: string;
  key: string;
  question: Question;
}

const prefixes = process.argv.slice(2);
const isWanted = (name: string) => !prefixes.length || prefixes.some((prefix) => name.startsWith(prefix));

const programJobs = listPrograms()
  .filter(({ name, marked }) => isWanted(name) && !marked)
  .flatMap(({ name, recordingFile, editions, source, stdin, hasTests }) =>
    editions.map((edition): Job => ({
      name,
      file: recordingFile,
      key: edition,
      question: { source, edition, stdin, tests: hasTests },
    })),
  );

const wantsContent = !prefixes.length || prefixes.some((prefix) => prefix.startsWith('content'));
const exampleJobs = (wantsContent ? listExamples() : [])
  .filter(({ file, ending }) => isWanted(file) && ending.outcome !== 'undefined-behavior')
  .map((example): Job => {
    const question = { source: asProgram(example), edition: example.edition };
    return { name: `${example.file}:${example.line}`, file: recordingFileOf(example), key: keyOf(example), question };
  });

const jobs = [...programJobs, ...exampleJobs];
const answers = new Map<Job, Recording>();
const queue = jobs.values();
async function work(): Promise<void> {
  for (const job of queue) {
    try {
      answers.set(job, await askRustc(job.question));
    } catch (error) {
      console.error(`${job.name}: ${error instanceof Error ? error.message : String(error)}`);
      process.exitCode = 1;
    }
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));

for (const file of new Set(jobs.map((job) => job.file))) {
  const entries = jobs.filter((job) => job.file === file).map((job) => [job.key, answers.get(job)]);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}
const rejected = jobs.filter((job) => answers.get(job)?.outcome === 'compile-error').length;
console.log(`Recorded ${answers.size} results; rustc rejects ${rejected} of those programs.`);
