// The compiler's phases in order: from source text to a program whose every body is checked.
import type { Edition, Limits } from '../contract.ts';
import { borrowCheck } from './borrowck/index.ts';
import { LimitPassed, type Sink } from './diagnostics/report.ts';
import { encloses, type SourceFile } from './diagnostics/span.ts';
import { parseProgram } from './expand/program.ts';
import { checkConstMir, lintMir } from './mir/checks/index.ts';
import type { BodyDef, Crate, FnDef } from './resolve/defs.ts';
import { mainFn, resolveProgram } from './resolve/index.ts';
import { findAttr } from './syntax/attributes.ts';
import { checkItems } from './types/checks/index.ts';
import { checkOpaquesEnd } from './types/checks/recursive-opaques.ts';
import { checkPatterns } from './types/exhaustiveness/index.ts';
import { isBodyDef, typedBody } from './types/infer/index.ts';
import { containerOf } from './types/items/index.ts';
import { lintBody, lintCrate } from './types/lints/index.ts';
import { checkPrivateTypes } from './types/lints/private-types.ts';
import { forgetProgramTypes } from './types/make.ts';
import { checkSafety } from './types/safety/index.ts';
import type { Body } from './types/thir.ts';

export interface Source {
  file: SourceFile;
  sink: Sink;
  limits: Limits;
  /** By default, only for a snippet. */
  allowUnused?: boolean;
  /** As `performance.now()` counts. */
  deadline: number;
}

export type Entry = { kind: 'main'; def: FnDef } | { kind: 'tests'; defs: FnDef[] };

export interface Resolved {
  crate: Crate;
  /** Null where there is nothing to run, which has been reported. */
  entry: Entry | null;
  hasSyntaxErrors: boolean;
}

export function readerFile(text: string, edition: Edition): SourceFile {
  return { name: 'main.rs', text, isLibrary: false, edition };
}

export function parseAndResolve({ file, sink, limits, allowUnused }: Source): Resolved {
  forgetProgramTypes();
  const whole = { file, lo: 0, hi: file.text.length, expansion: null };
  const allowUnusedLints = () =>
    sink.addLintScope({ name: 'unused', level: 'allow', span: { ...whole, hi: whole.hi + 1 } });
  if (allowUnused) allowUnusedLints();
  const { unit, entry: shape } = parseProgram(file, { sink, limits });
  if (allowUnused === undefined && shape === 'snippet') allowUnusedLints();
  const hasSyntaxErrors = sink.errorCount > 0;
  const crate = resolveProgram(unit, { file, sink, limits });
  if (shape === 'tests') {
    const defs = crate.defs.filter((def): def is FnDef => def.kind === 'fn' && Boolean(findAttr(def.attrs, 'test')));
    return { crate, entry: { kind: 'tests', defs }, hasSyntaxErrors };
  }
  const def = mainFn(crate);
  if (!def && !sink.errorCount)
    sink.error({
      code: 'E0601',
      message: '`main` function not found in crate `main`',
      span: { ...whole, lo: whole.hi },
    });
  return { crate, entry: def && { kind: 'main', def }, hasSyntaxErrors };
}

function hasBody(def: BodyDef): boolean {
  return def.kind === 'anonConst' || (def.kind === 'fn' ? def.node.body : def.node.value) !== null;
}

/** Anonymous constants come last: they learn their types from the code that they stand in. */
export function bodiesOf(defs: Crate['defs']): BodyDef[] {
  const bodies = defs.filter(isBodyDef).filter(hasBody);
  return [
    ...bodies.filter(({ kind }) => kind !== 'anonConst'),
    ...bodies.filter((def) => def.kind === 'anonConst' && def.role === 'block'),
  ];
}

/** A bound or lifetime that could not be understood would show again as a borrow error. */
function hasBrokenHeader({ def, value }: Body): boolean {
  const headers = [{ ...def.span, hi: value.span.lo }, containerOf(def)?.span];
  return def.crate.sink.reports.some(
    ({ severity, span }) => severity === 'error' && headers.some((header) => header && encloses(header, span)),
  );
}

const checked = new WeakSet<BodyDef>();

/** The checks that follow type checking. Each needs the ones before it to have passed. */
export function checkTypedBody(def: BodyDef): void {
  if (checked.has(def)) return;
  checked.add(def);
  const body = typedBody(def);
  if (body.hasErrors || (def.crate.sink.errorCount > 0 && hasBrokenHeader(body))) return;
  const { sink } = def.crate;
  const errorsBefore = sink.errorCount;
  checkPatterns(body);
  if (sink.errorCount > errorsBefore) return;
  checkSafety(body);
  // As in real std, the library's `const fn`s may take apart values that a reader's could not.
  if (!def.crate.isLibrary) checkConstMir(def);
  borrowCheck(def);
}

export function checkProgram({ sink, deadline }: Source, crate: Crate): void {
  const bodies = bodiesOf(crate.defs);
  const eachBody = (check: (def: BodyDef) => void) => {
    for (const def of bodies) {
      if (performance.now() > deadline) throw new LimitPassed('timeMs');
      check(def);
    }
  };
  const haveSizes = checkItems(crate);
  eachBody(typedBody);
  // MIR cannot be built over a type of infinite size.
  if (!haveSizes || !checkOpaquesEnd(bodies.map(typedBody))) return;
  eachBody(checkTypedBody);
  // One denied lint does not hide the others.
  if (sink.reports.some(({ severity, code = 'E' }) => severity === 'error' && code.startsWith('E'))) return;
  eachBody(lintMir);
  checkPrivateTypes(crate, bodies.map(typedBody));
  eachBody((def) => lintBody(typedBody(def)));
  lintCrate(crate);
}
