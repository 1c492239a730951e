// The borrow checker: moves, initialisation, mutability, borrows and lifetimes, checked on MIR as rustc checks them.
import type { Report } from '../diagnostics/report.ts';
import { readerSpan } from '../diagnostics/span.ts';
import { builtMir } from '../mir/index.ts';
import type { Body } from '../mir/mir.ts';
import type { BodyDef } from '../resolve/defs.ts';
import { eraseRegions } from '../types/fold.ts';
import { typedBody } from '../types/infer/index.ts';
import { genericsOf } from '../types/items/index.ts';
import { mkClosure } from '../types/make.ts';
import type { Expr } from '../types/thir.ts';
import type { TyOf } from '../types/ty.ts';
import { forEachSubexpr } from '../types/walk.ts';
import { checkDroppable } from './checks/droppable.ts';
import { checkLifetimes } from './checks/lifetimes.ts';
import { checkLoans } from './checks/loans.ts';
import { lintUnusedAssignments } from './checks/unused-assignments.ts';
import { lintUnusedMut } from './checks/unused-mut.ts';
import { checkUses } from './checks/uses.ts';
import { Constraints } from './regions/constraints.ts';
import { Prover } from './regions/prover.ts';
import { closureSignature, itemSignature } from './regions/signature.ts';
import { solve } from './regions/solution.ts';
import { RegionTable } from './regions/table.ts';
import { Subject, type Findings } from './subject.ts';

/** Each of a body's own closures once: those that it makes, and those in code that never runs. */
function closuresOf(body: Body, prover: Prover, made: TyOf<'closure'>[]): TyOf<'closure'>[] {
  const byDef = new Map(made.map((ty) => [ty.def, ty]));
  return typedBody(body.owner).closures.flatMap(({ def }) => {
    if (def.parent !== (body.closure?.def ?? null)) return [];
    const ty = byDef.get(def) ?? prover.freshen(eraseRegions(mkClosure(def, genericsOf(def.owner).identity)));
    return ty.kind === 'closure' ? [ty] : [];
  });
}

/** A variable's written type must make sense even where the code never runs, and so has no MIR. */
function requireWrittenTypes(expr: Expr, prover: Prover): void {
  if (expr.kind === 'closure') return;
  if (expr.kind === 'block') {
    for (const each of expr.block.statements)
      if (each.kind === 'let' && each.written)
        prover.wellFormedAsWritten(prover.freshen(each.written), {
          category: 'annotation',
          span: each.writtenSpan ?? each.span,
        });
  }
  forEachSubexpr(expr, (inner) => requireWrittenTypes(inner, prover));
}

/** A closure is checked before the body around it is solved, since it adds to that body's constraints. */
function checkBody(body: Body, findings: Findings, outer?: { table: RegionTable; closure: TyOf<'closure'> }): void {
  const subject = new Subject(body, findings);
  const table = new RegionTable(outer?.table ?? null);
  const prover = new Prover(table, subject.env);
  const signature = outer ? closureSignature(subject, prover, outer.closure) : itemSignature(subject, prover);
  const constraints = new Constraints(subject, prover, signature);
  requireWrittenTypes(body.closure?.body ?? typedBody(body.owner).value, prover);
  for (const closure of closuresOf(body, prover, constraints.closures)) {
    checkBody(builtMir(closure.def), findings, { table, closure });
  }
  checkUses(subject);
  checkDroppable(subject);
  if (table.origins.length > 1 || table.typeTests.length > 0) {
    const solution = solve(subject, prover, signature, constraints);
    checkLifetimes(solution);
    checkLoans(solution);
  }
  findings.checked.push(subject);
}

/** Checks a body that has no type errors, with its closures. */
export function borrowCheck(def: BodyDef): void {
  const findings: Findings = { errors: [], mutated: new Set(), checked: [] };
  checkBody(builtMir(def), findings);
  const position = ({ span }: Report) => (readerSpan(span) ?? span).lo;
  for (const error of findings.errors.sort((a, b) => position(a) - position(b))) def.crate.sink.error(error);
  if (findings.errors.length > 0 || def.crate.isLibrary) return;
  lintUnusedMut(findings, def.crate.sink);
  if (!def.crate.sink.allows('unused_assignments', def.span))
    for (const subject of findings.checked) lintUnusedAssignments(subject, def.crate.sink);
}
