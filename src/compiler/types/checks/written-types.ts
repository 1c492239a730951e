// Checks that the types and bounds written in a signature are well-formed.
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import { binderOf, childrenOf, predicateArgs, someArg, substPredicate } from '../fold.ts';
import { isTy } from '../inspect.ts';
import { ownPredicates, superPredicates, wellFormedOutlives } from '../items/index.ts';
import { loweredAt } from '../items/lower-type.ts';
import { mentionsAny } from '../items/outlives.ts';
import { walkType } from '../items/syntax-walk.ts';
import { showTy } from '../print.ts';
import type { InferContext } from '../traits/context.ts';
import { objectOutlives } from '../traits/object-outlives.ts';
import { requireWellFormed } from '../traits/well-formed.ts';
import { Has, type Arg, type Predicate, type Region, type Ty } from '../ty.ts';
import { faults, IN_REFERENCE, prove, type ItemScope, type Requirements } from './proving.ts';
import type { RegionCheck } from './region-check.ts';

function requireOutlives(cx: InferContext, regions: RegionCheck, arg: Arg, span: Span, bound: Region[] = []): void {
  if (arg.kind === 'region' || arg.kind === 'opaque' || !(arg.flags & Has.region)) return;
  for (const child of childrenOf(arg)) requireOutlives(cx, regions, child, span, [...bound, ...(binderOf(arg) ?? [])]);
  if (mentionsAny(arg, bound)) return;
  if (arg.kind === 'dyn')
    for (const { longer, shorter } of objectOutlives(arg)) regions.outlives(longer, shorter, { span });
  const cause = arg.kind === 'ref' ? { span, note: `${IN_REFERENCE}\`${showTy(arg)}\`` } : { span };
  if (arg.kind !== 'ref' && arg.kind !== 'adt' && arg.kind !== 'projection') return;
  for (const { longer, shorter } of wellFormedOutlives(arg)) {
    regions.outlives(isTy(longer) ? cx.normalize(longer, cause) : longer, shorter, cause);
  }
}

export function wellFormed(ty: Ty, span: Span): Requirements {
  return (cx, regions) => {
    requireWellFormed(cx, ty, { span });
    if (regions) requireOutlives(cx, regions, ty, span);
  };
}

/** Moves the report to the innermost written type that has the same fault. */
function narrowed(scope: ItemScope, report: Report, node: ast.Type): Report {
  let narrowest = report;
  walkType(node, {
    type(inner) {
      const ty = loweredAt(inner);
      const same =
        ty && faults(scope, inner.span, wellFormed(ty, inner.span)).find((each) => each.message === report.message);
      const isInside = inner.span.lo >= narrowest.span.lo && inner.span.hi <= narrowest.span.hi;
      if (same && isInside) narrowest = same;
      return !!same;
    },
  });
  return narrowest;
}

/** Says whether it is well-formed. */
export function checkWrittenType(scope: ItemScope, node: ast.Type, ty: Ty): boolean {
  if (ty.flags & Has.error) return false;
  const reports = faults(scope, node.span, wellFormed(ty, node.span));
  // Without parameters, the lifetime that it needs was asked for by an impl and not by a where clause.
  if (reports.at(0)?.label === 'lifetime mismatch' && !(ty.flags & Has.param))
    reports[0] = { ...reports[0], code: undefined, message: 'incompatible lifetime on type' };
  const isOfLifetimes = (report: Report) => /^E0(309|31[01]|47[78]|491)$/.test(report.code ?? '');
  for (const report of reports)
    scope.def.crate.sink.error(isOfLifetimes(report) ? report : narrowed(scope, report, node));
  return !reports.length;
}

/**
 * A bound's types must be well-formed, and so must the trait's own demands on its arguments. The lifetimes in the
 * bounds of an `impl Trait` result are left to the check of its body.
 */
export function checkPredicates(scope: ItemScope, predicates: Predicate[], withLifetimes = true): void {
  for (const predicate of predicates) {
    const { span, bound } = predicate;
    const isFree = (arg: Arg) => !someArg(arg, (each) => each.kind === 'region' && bound.includes(each));
    const args = predicateArgs(predicate);
    const isPlain = args.length === 1 && args[0].kind === 'param';
    if (isPlain && predicate.kind === 'trait' && predicate.ref.trait.crate.isLibrary) continue;
    prove(scope, span, (cx, regions) => {
      if (regions && !withLifetimes) return;
      for (const arg of args.filter(isTy)) {
        if (isFree(arg)) wellFormed(arg, span)(cx, regions);
        else if (!regions) cx.normalize(arg, { span: scope.def.span });
      }
      if (predicate.kind !== 'trait') return;
      const { trait } = predicate.ref;
      const implied = superPredicates(trait);
      for (const declared of ownPredicates(trait).filter((each) => !implied.includes(each))) {
        const needed = substPredicate(declared, args);
        if (predicateArgs(needed).every(isFree)) cx.require(needed, { span, requiredBy: trait });
      }
    });
  }
}
