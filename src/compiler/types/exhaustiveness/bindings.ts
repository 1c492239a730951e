// Checks the bindings of one pattern against each other, and against the variants that they look like.
import type { Sink } from '../../diagnostics/report.ts';
import { showTy } from '../print.ts';
import type { Pattern, PatternOf } from '../thir.ts';
import { isCopy } from '../traits/queries.ts';
import { forEachPattern } from '../tree-queries.ts';
import type { ParamEnv } from '../ty.ts';

type Binding = PatternOf<'binding'>;

export function checkBindings(pattern: Pattern, env: ParamEnv, sink: Sink): void {
  forEachPattern(pattern, (inner) => {
    if (inner.kind !== 'binding') return;
    if (inner.subpattern) checkOverlap(inner, inner.subpattern, env, sink);
    else checkVariantName(inner, sink);
  });
}

/** In `outer @ Some(inner)`, both bind the same memory. */
function checkOverlap(outer: Binding, subpattern: Pattern, env: ParamEnv, sink: Sink): void {
  const moves = (binding: Binding): boolean => binding.mode === 'value' && !isCopy(binding.ty, env);
  const verb = ({ mode }: Binding): string =>
    ({ value: 'moved into', ref: 'borrowed by', refMut: 'mutably borrowed by' })[mode];
  const inners: Binding[] = [];
  forEachPattern(subpattern, (inner) => inner.kind === 'binding' && inners.push(inner));
  const report = (message: string, conflicts: (inner: Binding) => boolean): boolean => {
    const found = inners.filter(conflicts);
    if (found.length === 0) return false;
    const describe = (binding: Binding): string => `value is ${verb(binding)} \`${binding.variable.name}\` here`;
    const secondary = found.map((inner) => ({ span: inner.span, message: describe(inner) }));
    sink.error({ message, span: outer.span, label: describe(outer), secondary });
    return true;
  };
  if (outer.mode === 'value') {
    if (moves(outer)) report('borrow of moved value', (inner) => inner.mode !== 'value');
    return;
  }
  const isMutable = outer.mode === 'refMut';
  if (
    report('cannot borrow value as mutable more than once at a time', (inner) => isMutable && inner.mode === 'refMut')
  )
    return;
  const [second, first] = isMutable ? ['immutable', 'mutable'] : ['mutable', 'immutable'];
  const mixed = (inner: Binding): boolean => inner.mode === (isMutable ? 'ref' : 'refMut');
  if (report(`cannot borrow value as ${second} because it is also borrowed as ${first}`, mixed)) return;
  report('cannot move out of value because it is borrowed', moves);
}

function checkVariantName({ variable, ty, span }: Binding, sink: Sink): void {
  let matched = ty;
  while (matched.kind === 'ref') matched = matched.pointee;
  if (matched.kind !== 'adt' || matched.def.form !== 'enum' || variable.mutable) return;
  const { name } = variable;
  if (!matched.def.variants.some((variant) => variant.name === name && variant.shape === 'unit')) return;
  const report = {
    code: 'E0170',
    message: `pattern binding \`${name}\` is named the same as one of the variants of the type \`${showTy(matched)}\``,
    span,
    help: [`this makes a new variable that matches anything; the variant is \`${matched.def.name}::${name}\``],
  };
  sink.lint('bindings_with_variant_name', report, 'deny');
}
