// Checks that an impl's method can be called wherever the trait's can.
import type { Report } from '../../diagnostics/report.ts';
import { snippet, type Span } from '../../diagnostics/span.ts';
import type { FnDef } from '../../resolve/defs.ts';
import { mapChildren, mapPredicate, mapSig, openSig, substSig, type Folder } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { flagsOf } from '../intern.ts';
import { plural } from '../items/describe.ts';
import { aliasBounds, fnSig, outlivesComponents, wellFormedOutlives } from '../items/index.ts';
import { showSig, showTy } from '../print.ts';
import { InferContext } from '../traits/context.ts';
import { describeFailure } from '../traits/report.ts';
import { Has, type Arg, type FnSig, type Ty } from '../ty.ts';
import { inTrait } from './compare-item.ts';
import { describeRegionFault, regionFault, type ItemScope } from './proving.ts';
import { requireSubSignature } from './subtyping.ts';

/** Whether both take `self`, and as many parameters. */
export function compareMethodShape(own: FnDef, declared: FnDef): Report | null {
  const { name } = own;
  if (own.node.hasSelf !== declared.node.hasSelf) {
    const receiver = snippet((own.node.hasSelf ? own : declared).node.params[0].span);
    const [code, has, lacks] = own.node.hasSelf ? ['E0185', 'impl', 'trait'] : ['E0186', 'trait', 'impl'];
    return {
      code,
      message: `method \`${name}\` has a \`${receiver}\` declaration in the ${has}, but not in the ${lacks}`,
      span: own.span,
      label: own.node.hasSelf ? `\`${receiver}\` used in impl` : `expected \`${receiver}\` in impl`,
      secondary: inTrait(
        declared,
        own.node.hasSelf ? `trait method declared without \`${receiver}\`` : `\`${receiver}\` used in trait`,
      ),
    };
  }
  const [found, expected] = [own, declared].map(({ node }) => node.params.length);
  if (found === expected) return null;
  return {
    code: 'E0050',
    message: `method \`${name}\` has ${plural(found, 'parameter')} but the declaration in trait \`${declared.parent?.name}::${name}\` has ${expected}`,
    span: own.node.params.at(0)?.span ?? own.span,
    label: `expected ${plural(expected, 'parameter')}, found ${found}`,
    secondary: inTrait(declared, `trait requires ${plural(expected, 'parameter')}`),
  };
}

/** Replaces each of the trait method's `impl Trait` results by a variable that must meet its bounds. */
function openOpaques(cx: InferContext, declared: FnDef, output: Ty, span: Span): Ty {
  const standIns = new Map<Arg, Ty>();
  const fold: Folder = (arg) => {
    if (arg.kind === 'region' || !(arg.flags & Has.opaque)) return arg;
    if (arg.kind !== 'opaque' || arg.def.owner !== declared) return mapChildren(arg, fold);
    const known = standIns.get(arg);
    if (known) return known;
    const variable = cx.newVar(span);
    standIns.set(arg, variable);
    for (const bound of aliasBounds(arg)) cx.require(mapPredicate(bound, fold), { span, requiredBy: declared });
    return variable;
  };
  return asTy(fold(output));
}

/** `args` are the trait method's generics, in terms of the impl's. */
export function compareSignatures(scope: ItemScope, own: FnDef, declared: FnDef, args: Arg[]): void {
  const { sink } = own.crate;
  const outputSpan = own.node.output?.span ?? own.span;
  const [offered, wanted] = [fnSig(own), substSig(fnSig(declared), args)];
  if (flagsOf([...offered.inputs, offered.output, ...wanted.inputs, wanted.output]) & Has.error) return;
  const normalized = (cx: InferContext, sig: FnSig) =>
    mapSig(sig, (arg) => cx.normalize(asTy(arg), { span: own.span }));
  const expectation = (cx: InferContext) =>
    normalized(cx, { ...wanted, output: openOpaques(cx, declared, wanted.output, outputSpan) });

  const cx = new InferContext(scope.env);
  const [found, expected] = [normalized(cx, offered), expectation(cx)];
  const notes = [`expected signature \`${showSig(expected)}\``, `found signature \`${showSig(found)}\``];
  const difference = firstDifference(cx, own, found, expected);
  if (difference) {
    const message = `method \`${own.name}\` has an incompatible type for trait`;
    return sink.error({ code: 'E0053', message, ...difference, notes, secondary: inTrait(declared, 'type in trait') });
  }
  const failures = cx.solve().filter(({ obligation }) => obligation.cause.requiredBy === declared);
  for (const report of failures.flatMap((failure) => describeFailure(cx, failure) ?? [])) sink.error(report);
  if (failures.length) return;

  // The trait's own lifetimes stand for any that a caller might choose; what they imply is in `scope`.

  const ofOwnTypes = { span: own.span };
  const faultWith = (ownTypes: boolean) =>
    regionFault(scope, (inner, regions) => {
      const opened = openSig(offered, () => inner.newRegion());
      const source = normalized(inner, opened);
      for (const { longer, shorter } of [...opened.inputs, ...source.inputs].flatMap(wellFormedOutlives)) {
        for (const part of outlivesComponents(longer))
          if (ownTypes && part.kind === 'region') regions?.outlives(part, shorter, ofOwnTypes);
      }
      requireSubSignature(inner, source, { ...expectation(inner), bound: [] });
    });
  const fault = faultWith(true);
  if (!fault || fault.culprit.kind !== 'region') return;

  const secondary = inTrait(declared, `expected \`${showSig(expected)}\``);
  if (fault.cause?.requiredBy === declared) return sink.error(describeRegionFault(fault, outputSpan));
  if (fault.cause === ofOwnTypes || !faultWith(false)) {
    const message = 'cannot infer an appropriate lifetime due to conflicting requirements';
    return sink.error({ code: 'E0803', message, span: own.span, secondary, notes });
  }
  if (fault.isIndirect) {
    const message = "`impl` item signature doesn't match `trait` item signature";
    return sink.error({ message, span: own.span, label: `found \`${showSig(found)}\``, secondary, notes });
  }
  sink.error({
    code: 'E0308',
    message: 'method not compatible with trait',
    span: own.span,
    label: 'lifetime mismatch',
    secondary,
    notes,
  });
}

function firstDifference(
  cx: InferContext,
  own: FnDef,
  found: FnSig,
  expected: FnSig,
): { span: Span; label: string } | null {
  const { params, output } = own.node;
  if (found.isUnsafe && !expected.isUnsafe) return { span: own.span, label: 'expected safe fn, found unsafe fn' };
  if (found.isUnsafe !== expected.isUnsafe) return { span: own.span, label: 'expected unsafe fn, found safe fn' };
  if (found.abi !== expected.abi)
    return { span: own.span, label: `expected "${expected.abi}" fn, found "${found.abi}" fn` };
  const spans = [...params.map(({ type, span }) => type?.span ?? span), output?.span ?? own.span];
  const wanted = [...expected.inputs, expected.output];
  for (const [i, actual] of [...found.inputs, found.output].entries()) {
    if (cx.unify(actual, wanted[i])) continue;
    const other = wanted[i];
    const isMutability = actual.kind === 'ref' && other.kind === 'ref' && actual.mutable !== other.mutable;
    return {
      span: spans[i],
      label: isMutability ? 'types differ in mutability' : `expected \`${showTy(other)}\`, found \`${showTy(actual)}\``,
    };
  }
  return null;
}
