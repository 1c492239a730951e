// `unboxed run`: runs a file with Rust's streams and exit codes.
import { createReadStream } from 'node:fs';
import { text as readText } from 'node:stream/consumers';
import { isatty } from 'node:tty';
import { decodeSource, EncodingError } from '../common/decode-source.ts';
import { count } from '../common/count.ts';
import { summariseLeaks } from '../common/leaks.ts';
import type { Outcome, RunOptions, RunResult } from '../contract.ts';
import { DEFAULT_LIMITS, run } from '../index.ts';
import { colourReport, CommandError, errorCode, wantsColour, write } from './terminal.ts';

const EXIT_CODES: Record<Exclude<Outcome, 'ok'>, number> = {
  'compile-error': 1,
  'undefined-behavior': 1,
  unsupported: 3,
  limit: 4,
  'internal-error': 70,
  panic: 101,
  abort: 134,
};

const READ_FAILURES = new Map<unknown, string>([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission was denied'],
]);

export async function runFile(file: string, options: RunOptions, json: boolean): Promise<number> {
  const source = await readSource(file);
  // Waiting for input that the program never asks for would hang under any parent that leaves the pipe open.
  const stdin = file !== '-' && /\bstdin\b/.test(source) ? await readInput() : '';
  const result = run(source, { ...options, stdin, onOutput: json ? undefined : write });
  if (json) write('stdout', `${JSON.stringify(result)}\n`);
  else report(result);
  return result.outcome === 'ok' ? (result.exitCode ?? 0) : EXIT_CODES[result.outcome];
}

async function readSource(file: string): Promise<string> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      // Past the source limit in any encoding. The engine only measures the text, and names the limit.
      if (size > 4 * DEFAULT_LIMITS.sourceBytes) return Buffer.concat(chunks).toString('latin1');
    }
    return decodeSource(Buffer.concat(chunks));
  } catch (error) {
    if (!(error instanceof EncodingError || (error instanceof Error && errorCode(error)))) throw error;
    const cause = READ_FAILURES.get(errorCode(error)) ?? error.message;
    throw new CommandError(`cannot read ${file === '-' ? 'standard input' : file}: ${cause}`);
  }
}

function readInput(): Promise<string> {
  if (isatty(0)) write('stderr', "unboxed: type all of the program's input, then press Ctrl+D.\n");
  return readText(process.stdin);
}

function report({ diagnostics, leaks }: RunResult): void {
  for (const diagnostic of diagnostics) {
    write('stderr', `${wantsColour() ? colourReport(diagnostic) : diagnostic.rendered.trimEnd()}\n\n`);
  }
  if (leaks.length === 0) return;
  const { headline, sites, moreSites } = summariseLeaks(leaks);
  const lines = sites.map(({ line, text }) => `  ${text}, allocated on line ${line}\n`);
  write(
    'stderr',
    `note: ${headline}\n${lines.join('')}${moreSites ? `  and on ${count(moreSites, 'more line')}\n` : ''}`,
  );
}
