// Proves what an item's signature needs, first as types and then as lifetimes, and words what fails.
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { Def } from '../../resolve/defs.ts';
import { freeRegions } from '../fold.ts';
import { isTy } from '../inspect.ts';
import { adtOutlives, containerOf, fnSig, implTraitRef, paramEnv, typeOf } from '../items/index.ts';
import { showBinder, showRegion, showTraitRef, showTy } from '../print.ts';
import { InferContext } from '../traits/context.ts';
import { describeFailure } from '../traits/report.ts';
import type { Arg, ParamEnv, Ty } from '../ty.ts';
import { KnownOutlives, RegionCheck, type RegionFault } from './region-check.ts';

/** What may be assumed while one item is checked. */
export interface ItemScope {
  def: Def;
  env: ParamEnv;
  known: KnownOutlives;
}

/** The types that the user of an item has shown to be well-formed. */
export function assumedWellFormed(def: Def): Ty[] {
  if (def.kind === 'impl') return implTraitRef(def)?.args.filter(isTy) ?? [typeOf(def)];
  const container = containerOf(def);
  const inherited = container ? assumedWellFormed(container) : [];
  return def.kind === 'fn' ? [...inherited, ...fnSig(def).inputs, fnSig(def).output] : inherited;
}

export function scopeOf(def: Def): ItemScope {
  const env = paramEnv(def);
  const known = new KnownOutlives(env, assumedWellFormed(def));
  if (def.kind === 'adt') for (const each of adtOutlives(def)) known.assume(each);
  return { def, env, known };
}

/** Registers obligations. It is run twice, and `regions` is there the second time. */
export type Requirements = (cx: InferContext, regions: RegionCheck | null) => void;

/** The failures of the requirements as far as types go. */
export function typeFaults(env: ParamEnv, requirements: Requirements): Report[] {
  const cx = new InferContext(env);
  requirements(cx, null);
  return cx.solve().flatMap((failure) => describeFailure(cx, failure) ?? []);
}

export function regionFault({ env, known }: ItemScope, requirements: Requirements): RegionFault | null {
  const regions = new RegionCheck();
  const cx = new InferContext(env, regions);
  requirements(cx, regions);
  cx.solve();
  return regions.firstFault(known);
}

/** A lifetime fault with no cause of its own is placed at `span`. */
export function faults(scope: ItemScope, span: Span, requirements: Requirements): Report[] {
  const reports = typeFaults(scope.env, requirements);
  const fault = reports.length ? null : regionFault(scope, requirements);
  if (!fault) return reports;
  const inputs = scope.def.kind === 'fn' ? fnSig(scope.def).inputs.flatMap(freeRegions) : [];
  const isOfParameter = (arg: Arg) =>
    arg.kind === 'region' &&
    arg.form === 'named' &&
    inputs.includes(arg) &&
    (arg.param?.owner ?? scope.def) === scope.def;
  if (fault.cause && !fault.cause.note && isOfParameter(fault.culprit) && isOfParameter(fault.shorter))
    return [{ ...describeRegionFault(fault, span), code: 'E0623', message: 'lifetime mismatch' }];
  const isOfImpl = fault.isHigherRanked && !fault.cause;
  return [(isOfImpl && notGeneralEnough(scope.env, requirements)) || describeRegionFault(fault, span)];
}

function notGeneralEnough(env: ParamEnv, requirements: Requirements): Report | null {
  const cx = new InferContext(env);
  requirements(cx, null);
  for (const { predicate, cause } of cx.pending) {
    if (predicate.kind !== 'trait' || !predicate.bound.length) continue;
    if (predicate.ref.args[0].kind === 'param') {
      const bound = `${showBinder(predicate.bound)}${showTy(predicate.ref.args[0])}: ${showTraitRef(predicate.ref)}`;
      return { code: 'E0277', message: `the trait bound \`${bound}\` is not satisfied`, span: cause.span };
    }
    const notes = [
      `\`${showTy(predicate.ref.args[0])}\` must implement it for every lifetime, and does so only for some`,
    ];
    return {
      message: `implementation of \`${predicate.ref.trait.name}\` is not general enough`,
      span: cause.span,
      notes,
    };
  }
  return null;
}

/** Reports what fails, and says whether all held. */
export function prove(scope: ItemScope, span: Span, requirements: Requirements): boolean {
  const reports = faults(scope, span, requirements);
  for (const report of reports) scope.def.crate.sink.error(report);
  return !reports.length;
}

/** Marks the constraint that a reference puts on what it points to; the type's text follows. */
export const IN_REFERENCE = 'in type ';

export function describeRegionFault({ longer, shorter, culprit, cause }: RegionFault, fallback: Span): Report {
  const span = cause?.span ?? fallback;
  const lifetime = showRegion(shorter);
  if (culprit.kind !== 'region') {
    const kind =
      culprit.kind === 'param' ? 'parameter type' : culprit.kind === 'opaque' ? 'opaque type' : 'associated type';
    const subject = `the ${kind} \`${showTy(culprit)}\``;
    const during =
      shorter.form === 'static'
        ? 'the static lifetime'
        : lifetime === "'_"
          ? 'the anonymous lifetime'
          : `the lifetime \`${lifetime}\``;
    return {
      code: shorter.form === 'static' ? 'E0310' : lifetime === "'_" ? 'E0311' : 'E0309',
      message: `${subject} may not live long enough`,
      span,
      label: `${subject} must be valid for ${during}`,
      help: [`add the bound \`${showTy(culprit)}: ${lifetime === "'_" ? "'a" : lifetime}\``],
    };
  }
  const notes = [`\`${showRegion(culprit)}\` is not known to outlive \`${lifetime}\``];
  if (!cause && culprit.form === 'named' && shorter.form === 'named')
    return {
      code: 'E0803',
      message: 'cannot infer an appropriate lifetime due to conflicting requirements',
      span,
      notes,
    };
  if (!cause) return { code: 'E0308', message: 'mismatched types', span, label: 'lifetime mismatch', notes };
  if (cause.note?.startsWith(IN_REFERENCE)) {
    return {
      code: 'E0491',
      message: `${cause.note}, reference has a longer lifetime than the data it references`,
      span,
      notes,
    };
  }
  if (longer.kind === 'region') return { code: 'E0478', message: 'lifetime bound not satisfied', span, notes };
  return {
    code: 'E0477',
    message: `the type \`${showTy(longer)}\` does not fulfill the required lifetime`,
    span,
    notes,
  };
}
