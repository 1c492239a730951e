// The `unboxed` command.
import { parseArgs } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };
import { DEFAULT_EDITION, EDITIONS, isEdition } from '../common/editions.ts';
import { runFile } from './run.ts';
import { serveSite } from './serve.ts';
import { CommandError, write } from './terminal.ts';

const DEFAULT_PORT = 4321;

const HELP = `Unboxed: the documentation of Rust's std::boxed, and the engine that runs its examples.

Usage:
  unboxed run FILE [options]   Run a Rust program; FILE may be - for standard input
  unboxed serve [--port N]     Serve the site on 127.0.0.1 (port ${DEFAULT_PORT}; 0 picks a free one)
  unboxed --help | --version

Options of run:
  --edition YEAR         ${EDITIONS.join(', ')} (default ${DEFAULT_EDITION})
  --json                 Print the whole result as one JSON object
  --no-aliasing          Do not check unsafe code against Stacked Borrows
  --time-limit SECONDS   Stop the program after this long

Exit codes of run:
  the program's own, 101 panic, 134 abort, 1 compile error or undefined behaviour,
  2 bad usage or unreadable file, 3 unsupported, 4 limit passed, 70 a bug in Unboxed
`;

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
  edition: { type: 'string' },
  json: { type: 'boolean' },
  'no-aliasing': { type: 'boolean' },
  'time-limit': { type: 'string' },
  port: { type: 'string' },
} as const;

const usageError = (message: string) => new CommandError(`${message}\nTry \`unboxed --help\`.`);

function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the fault; the rest is advice about `--`.
    throw usageError(error instanceof Error ? error.message.split(/\.\s/)[0] : String(error));
  }
}

type Values = ReturnType<typeof readArguments>['values'];

function run(files: string[], { edition = DEFAULT_EDITION, port, ...values }: Values): Promise<number> {
  if (files.length !== 1) throw usageError('`run` takes one file, or - for standard input');
  if (port !== undefined) throw usageError('--port is an option of `serve`');
  if (!isEdition(edition)) throw usageError(`there is no edition ${edition}; choose ${EDITIONS.join(', ')}`);
  const seconds = values['time-limit'];
  if (seconds !== undefined && !(Number(seconds) > 0))
    throw usageError('--time-limit takes a number of seconds above 0');
  const limits = seconds === undefined ? {} : { timeMs: Number(seconds) * 1000 };
  return runFile(files[0], { edition, aliasing: !values['no-aliasing'], limits }, values.json ?? false);
}

async function serve(extra: string[], { port = String(DEFAULT_PORT), ...others }: Values): Promise<number> {
  if (extra.length > 0 || Object.keys(others).length > 0) throw usageError('`serve` takes only --port');
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw usageError('--port takes a number from 0 to 65535');
  const { url } = await serveSite(new URL('../site/', import.meta.url), Number(port));
  write('stdout', `Unboxed is at ${url}\nPress Ctrl+C to stop.\n`);
  return 0;
}

async function main(): Promise<number> {
  const { values, positionals } = readArguments();
  const [command, ...rest] = positionals;
  if (values.help || values.version || command === 'help') {
    write('stdout', values.version ? `unboxed ${manifest.version}\n` : HELP);
    return 0;
  }
  if (command === 'run') return run(rest, values);
  if (command === 'serve') return serve(rest, values);
  throw usageError(
    command ? `there is no command \`${command}\`; there are run and serve` : 'give a command: run or serve',
  );
}

try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  write('stderr', `unboxed: ${error.message}\n`);
  process.exitCode = 2;
}
