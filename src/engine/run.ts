// Compiles a program, runs it, and gathers what happened.
import type { RunOptions, RunResult, Stream } from '../contract.ts';
import { execute, type ExecuteOptions } from '../runtime/index.ts';
import { attempt } from './attempt.ts';
import { compile } from './check.ts';

/** `switches` are the runtime's own options, such as tracing. */
export function runWith(text: string, options: RunOptions, switches: Partial<ExecuteOptions>): RunResult {
  const output: Record<Stream, string> = { stdout: '', stderr: '' };
  const write = (stream: Stream, chunk: string) => {
    output[stream] += chunk;
    options.onOutput?.(stream, chunk);
  };
  const { end, diagnostics } = attempt(text, options, (source) => {
    const program = compile(source);
    if (!program) return null;
    const { limits, deadline, sink } = source;
    const execution = execute(program, {
      limits,
      deadline,
      stdin: options.stdin ?? '',
      aliasing: options.aliasing ?? true,
      write,
      ...switches,
    });
    if (execution.report) sink.error(execution.report);
    return execution;
  });
  if ('outcome' in end) return { ...end, ...output, diagnostics, leaks: [] };
  if (!end.value) return { outcome: 'compile-error', ...output, diagnostics, leaks: [] };
  const { report, ...ending } = end.value;
  const fault = diagnostics.find(({ severity }) => severity === 'error');
  if (fault && report?.rule) fault.rule = report.rule;
  return { ...ending, ...output, diagnostics };
}

export function run(source: string, options: RunOptions = {}): RunResult {
  return runWith(source, options, {});
}

const WARM_UP = `
#[derive(Debug)]
enum Chain { Link(i32, Box<Chain>), End }
let mut names = vec![String::from("a")];
for n in 0..2 { names.push(format!("{n}")); }
println!("{:?} {}", Chain::Link(1, Box::new(Chain::End)), names.len());`;

/** Compiles the parts of the library that most programs use, so that a reader's first run need not. */
export function warmUp(): void {
  run(WARM_UP);
}
