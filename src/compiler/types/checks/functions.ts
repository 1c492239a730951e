// Checks function signatures: their types, receivers and `impl Trait` results, and what `main` may be.
import type { Span } from '../../diagnostics/span.ts';
import type { FnDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { eraseAllIn, eraseRegions, someArg } from '../fold.ts';
import { asTy, builtinPointee } from '../inspect.ts';
import { aliasBounds, containerOf, fnSig, genericsOf, typeOf } from '../items/index.ts';
import { loweredAt } from '../items/lower-type.ts';
import { walkBounds, walkType } from '../items/syntax-walk.ts';
import { isLang, lang, langTrait, traitType } from '../lang.ts';
import { mkProjection, UNIT } from '../make.ts';
import { showSig, showTy } from '../print.ts';
import { InferContext } from '../traits/context.ts';
import { implementsTrait, normalizeErased } from '../traits/queries.ts';
import { Has, type Arg, type Ty } from '../ty.ts';
import { prove, regionFault, type ItemScope } from './proving.ts';
import { checkPredicates, checkWrittenType } from './written-types.ts';

export function checkFunction(scope: ItemScope, def: FnDef): void {
  const { inputs, output } = fnSig(def);
  const { params, hasSelf, output: outputNode } = def.node;
  params.forEach(({ type }, i) => type && checkWrittenType(scope, type, inputs[i]));
  if (hasSelf) checkReceiver(scope, def, inputs[0]);
  for (const node of [...params.map(({ type }) => type), outputNode]) if (node) checkNestedImplTrait(def, node);
  if (!outputNode) return;
  checkWrittenType(scope, outputNode, output);
  walkType(outputNode, {
    type(node) {
      const ty = node.kind === 'impl' ? loweredAt(node) : null;
      if (ty?.kind === 'opaque') checkPredicates(scope, aliasBounds(ty), false);
      return true;
    },
  });
}

/** `impl Trait` may be the value of another's associated type, but not one of its arguments. */
function checkNestedImplTrait(def: FnDef, written: ast.Type): void {
  const checkArguments = (outer: ast.TypeOf<'impl'>) => {
    for (const bound of outer.bounds) {
      const args = bound.kind === 'trait' ? bound.path.segments.at(-1)?.args : null;
      if (bound.kind !== 'trait' || !args || args.parenthesized) continue;
      const segments = [{ ident: bound.path.segments[0].ident, args: { ...args, constraints: [] } }];
      walkBounds([{ ...bound, path: { ...bound.path, segments } }], {
        type({ kind, span }) {
          const secondary = [{ span: outer.span, message: 'outer `impl Trait`' }];
          const message = 'nested `impl Trait` is not allowed';
          if (kind === 'impl')
            def.crate.sink.error({ code: 'E0666', message, span, label: 'nested `impl Trait` here', secondary });
          return true;
        },
      });
    }
  };
  walkType(written, {
    type(node) {
      if (node.kind === 'impl') checkArguments(node);
      return true;
    },
  });
}

const LONGEST_RECEIVER = 16;

/** The `Self` inside a receiver must have the impl's own lifetimes. */
function checkReceiverLifetimes(scope: ItemScope, declared: Ty, self: Ty, span: Span): void {
  let inner: Arg | null = declared;
  while (inner && eraseAllIn(inner) !== eraseAllIn(self))
    inner = inner.kind === 'ref' ? inner.pointee : inner.kind === 'adt' ? (inner.args.at(0) ?? null) : null;
  const found = inner;
  if (found && found !== self && regionFault(scope, (cx) => cx.unify(found, self)))
    scope.def.crate.sink.error({
      code: 'E0308',
      message: 'mismatched `self` parameter type',
      span,
      label: 'lifetime mismatch',
    });
}

function checkReceiver(scope: ItemScope, def: FnDef, declared: Ty): void {
  const { env } = scope;
  const container = containerOf(def);
  const span = def.node.params[0].type?.span ?? def.span;
  if (!container) return;
  const self = normalizeErased(
    container.kind === 'impl' ? typeOf(container) : asTy(genericsOf(container).identity[0]),
    env,
  );
  if ((declared.flags | self.flags) & Has.error) return;
  if (container.kind === 'impl') checkReceiverLifetimes(scope, declared, typeOf(container), span);
  const { sink, features } = def.crate;
  const help = ['a receiver is `self`, `&self`, `&mut self`, or `Self` inside a `Box`, `Rc`, `Arc` or `Pin`'];
  const isArbitrary = features.has('arbitrary_self_types') || features.has('arbitrary_self_types_pointers');
  const pointerTrait = isArbitrary ? langTrait('core::ops::Receiver') : lang.Deref;
  let isStable = true;
  let ty: Ty | null = normalizeErased(declared, env);
  for (let steps = 0; ty && steps < LONGEST_RECEIVER; steps++) {
    if (new InferContext(env).unify(ty, self)) {
      const feature = declared.kind === 'ptr' ? 'arbitrary_self_types_pointers' : 'arbitrary_self_types';
      if (isStable || (declared.kind === 'ptr' ? features.has(feature) : isArbitrary)) return;
      const message = `\`${showTy(eraseRegions(declared))}\` cannot be used as the type of \`self\` without the \`${feature}\` feature`;
      return sink.error({ code: 'E0658', message, span, help });
    }
    if (ty.kind === 'param' && ty.param.owner === def) {
      return sink.error({
        code: 'E0801',
        message: `invalid generic \`self\` parameter type: \`${showTy(declared)}\``,
        span,
        help,
      });
    }
    const adt = ty.kind === 'adt' ? ty.def : null;
    isStable &&= ty.kind === 'ref' || (['Box', 'Rc', 'Arc', 'Pin'] as const).some((name) => adt && isLang(adt, name));
    const target = mkProjection(traitType(pointerTrait, 'Target'), [ty]);
    ty = builtinPointee(ty) ?? (implementsTrait(ty, pointerTrait, env) ? normalizeErased(target, env) : null);
  }
  sink.error({ code: 'E0307', message: `invalid \`self\` parameter type: \`${showTy(declared)}\``, span, help });
}

export function checkMain(scope: ItemScope, def: FnDef): void {
  const { sink } = def.crate;
  const { generics } = def.node;
  if (def.isForeign)
    return sink.error({ message: 'the `main` function cannot be declared in an `extern` block', span: def.span });
  if (generics.params.length) {
    const message = '`main` function is not allowed to have generic parameters';
    return sink.error({ code: 'E0131', message, span: generics.span, label: '`main` cannot have generic parameters' });
  }
  if (generics.where.length) {
    const message = '`main` function is not allowed to have a `where` clause';
    return sink.error({
      code: 'E0646',
      message,
      span: generics.where[0].span,
      label: '`main` cannot have a `where` clause',
    });
  }
  const tracking = findAttr(def.attrs, 'track_caller');
  if (tracking) sink.error({ message: '`main` function is not allowed to be `#[track_caller]`', span: tracking.span });
  const sig = fnSig(def);
  if (sig.inputs.length || sig.isUnsafe || sig.abi !== 'Rust') {
    const label = sig.inputs.length
      ? 'incorrect number of function parameters'
      : `expected \`fn()\`, found \`${showSig(sig)}\``;
    return sink.error({
      code: sig.inputs.length ? 'E0580' : 'E0308',
      message: '`main` function has wrong type',
      span: def.span,
      label,
    });
  }
  checkTermination(scope, def);
}

/** What `main` or a test returns must say how the process ends. */
export function checkTermination(scope: ItemScope, def: FnDef): void {
  const node = def.node.output;
  const { output } = fnSig(def);
  if (!node || output === UNIT || someArg(output, (arg) => arg.kind === 'error')) return;
  prove(scope, node.span, (cx) => cx.requireTrait(lang.Termination, [output], { span: node.span }));
}
