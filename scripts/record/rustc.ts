// Asks the installed rustc what a program does.
import { spawn } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Edition } from '../../src/contract.ts';

const RUN_TIMEOUT_MS = 20_000;
const MOST_OUTPUT_BYTES = 16 << 20;
const TAUGHT_LINTS = ['unused_variables', 'unused_mut', 'unused_must_use', 'boxed_slice_into_iter'];

export interface Message {
  code?: string;
  line: number;
  message: string;
}

export type Recording =
  | { outcome: 'compile-error'; errors: Message[] }
  | { outcome: 'ok' | 'panic' | 'abort'; exitCode?: number; stdout: string; stderr: string; warnings?: Message[] };

export interface Question {
  source: string;
  edition: Edition;
  stdin?: string;
  /** Build libtest's runner in place of `main`. */
  tests?: boolean;
}

interface RustcSpan {
  is_primary: boolean;
  file_name: string;
  line_start: number;
  expansion: { span: RustcSpan } | null;
}

interface RustcMessage {
  level: string;
  message: string;
  code: { code: string } | null;
  spans: RustcSpan[];
}

function finish(command: string, args: string[], cwd: string, env: NodeJS.ProcessEnv, stdin = '') {
  return new Promise<{ code: number | null; signal: string | null; stdout: string; stderr: string }>(
    (resolve, reject) => {
      const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, timeout: RUN_TIMEOUT_MS });
      const chunks: Record<'stdout' | 'stderr', Buffer[]> = { stdout: [], stderr: [] };
      let size = 0;
      for (const stream of ['stdout', 'stderr'] as const) {
        child[stream].on('data', (chunk: Buffer) => {
          if ((size += chunk.length) > MOST_OUTPUT_BYTES) child.kill();
          else chunks[stream].push(chunk);
        });
      }
      // A program need not read its input.
      child.stdin.on('error', () => undefined).end(stdin);
      child.on('error', (error) => reject(new Error(`cannot start ${command}: ${error.message}`)));
      child.on('close', (code, signal) =>
        resolve({
          code,
          signal,
          stdout: Buffer.concat(chunks.stdout).toString(),
          stderr: Buffer.concat(chunks.stderr).toString(),
        }),
      );
    },
  );
}

function readerLine(span: RustcSpan | undefined): number {
  if (!span) return 0;
  return span.file_name === 'main.rs' ? span.line_start : readerLine(span.expansion?.span);
}

function messagesAt(level: string, output: string): Message[] {
  return output
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line) as RustcMessage)
    .filter((each) => each.level === level && !each.message.startsWith('aborting due to'))
    .map(({ code, message, spans }) => ({
      code: code?.code,
      line: readerLine(spans.find((span) => span.is_primary)),
      message,
    }));
}

export const isTaughtLint = ({ code }: { code?: string }) => TAUGHT_LINTS.includes(code ?? '');

/** Removes what differs from one run or machine to the next. */
export function steady(text: string): string {
  return text
    .replace(/(thread '[^']*') \(\d+\)/g, '$1')
    .replace(/panicked at (?!main\.rs)\S+:\d+:\d+:/g, 'panicked at <library>:')
    .replace(/finished in [\d.]+s/g, 'finished in <time>');
}

export async function askRustc({ source, edition, stdin, tests }: Question): Promise<Recording> {
  const folder = await mkdtemp(join(tmpdir(), 'unboxed-record-'));
  try {
    await writeFile(join(folder, 'main.rs'), source);
    const env = {
      RUSTC_BOOTSTRAP: source.includes('#![feature(') ? '1' : '',
      RUST_BACKTRACE: undefined,
      RUST_TEST_THREADS: '1',
    };
    const flags = ['--edition', edition, '--error-format=json', ...(tests ? ['--test'] : [])];
    const build = await finish('rustc', [...flags, 'main.rs'], folder, env);
    if (build.code !== 0) return { outcome: 'compile-error', errors: messagesAt('error', build.stderr) };
    const { code, signal, stdout, stderr } = await finish(join(folder, 'main'), [], folder, env, stdin);
    if (signal && signal !== 'SIGABRT') throw new Error(`the program ended with ${signal}`);
    const warnings = messagesAt('warning', build.stderr).filter(isTaughtLint);
    const ending =
      code === null
        ? ({ outcome: 'abort' } as const)
        : ({ outcome: code === 101 ? 'panic' : 'ok', exitCode: code } as const);
    return { ...ending, stdout: steady(stdout), stderr: steady(stderr), ...(warnings.length ? { warnings } : {}) };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
