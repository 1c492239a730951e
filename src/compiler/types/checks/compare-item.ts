// Checks that an impl's item is what the trait declares: its generics, its bounds, and a type or constant's value.
import type { Report } from '../../diagnostics/report.ts';
import type { AssocDef, ConstDef, ImplDef, TypeAliasDef } from '../../resolve/defs.ts';
import { subst, substPredicate } from '../fold.ts';
import { isTy } from '../inspect.ts';
import { plural } from '../items/describe.ts';
import {
  assocBounds,
  constParamTy,
  envAssuming,
  genericsOf,
  ownPredicates,
  predicatesOf,
  typeOf,
} from '../items/index.ts';
import { writtenGenerics } from '../items/syntax-walk.ts';
import { showTraitRef, showTy } from '../print.ts';
import { InferContext } from '../traits/context.ts';
import { Has, type Arg, type ParamDef, type Predicate, type TraitRef } from '../ty.ts';
import { compareMethodShape, compareSignatures } from './compare-method.ts';
import { ownParams } from './generics.ts';
import { assumedWellFormed, faults, prove, regionFault, type ItemScope } from './proving.ts';
import { KnownOutlives } from './region-check.ts';
import { requireSubtype } from './subtyping.ts';

export function compareItem(impl: ImplDef, ref: TraitRef, own: AssocDef, declared: AssocDef): void {
  const { sink } = impl.crate;
  const shapeFault =
    (own.kind === 'fn' && declared.kind === 'fn' && compareMethodShape(own, declared)) ||
    compareGenerics(own, declared);
  if (shapeFault) return sink.error(shapeFault);

  // The trait's item, in the terms of the impl's.
  const { identity, parentCount } = genericsOf(own);
  const args = [...ref.args, ...identity.slice(parentCount)];
  const granted = ownPredicates(declared).map((each) => substPredicate(each, args));
  const env = envAssuming([...predicatesOf(impl), ...granted], impl.crate);
  const wellFormed = assumedWellFormed(declared).map((ty) => subst(ty, args));
  const scope: ItemScope = {
    def: own,
    env,
    known: new KnownOutlives(env, [...assumedWellFormed(impl), ...wellFormed]),
  };

  const stricter = ownPredicates(own).find(
    (each) => faults(scope, each.span, (cx) => cx.require(each, { span: each.span })).length,
  );
  if (stricter) {
    const [fault] = faults(scope, stricter.span, (cx) => cx.require(stricter, { span: stricter.span }));
    return sink.error(fault.code === 'E0271' || fault.code === 'E0623' ? fault : stricterReport(stricter, declared));
  }
  if (own.kind === 'fn' && declared.kind === 'fn') compareSignatures(scope, own, declared, args);
  else if (own.kind === 'const' && declared.kind === 'const') compareConst(scope, own, declared, args);
  else if (own.kind === 'typeAlias' && declared.kind === 'typeAlias') checkAssocBounds(scope, own, declared, args);
}

export function inTrait(declared: AssocDef, message: string, span = declared.span): Report['secondary'] {
  return span.file.isLibrary ? [] : [{ span, message }];
}

function stricterReport(predicate: Predicate, declared: AssocDef): Report {
  let bound = '';
  if (predicate.kind === 'trait') bound = ` \`${showTy(predicate.ref.args[0])}: ${showTraitRef(predicate.ref)}\``;
  if (predicate.kind === 'outlives') bound = ` \`${showTy(predicate.longer)}: ${showTy(predicate.shorter)}\``;
  return {
    code: 'E0276',
    message: 'impl has stricter requirements than trait',
    span: predicate.span,
    label: `impl has extra requirement${bound}`,
    secondary: inTrait(declared, `definition of \`${declared.name}\` from trait`),
  };
}

function compareGenerics(own: AssocDef, declared: AssocDef): Report | null {
  const [mine, theirs] = [own, declared].map(ownParams);
  if (!mine.length && !theirs.length) return null;
  const noun =
    own.kind === 'typeAlias' ? 'type' : own.kind === 'fn' && own.node.hasSelf ? 'method' : 'associated function';
  const generics = writtenGenerics(own);
  const span = generics?.params.length ? generics.span : own.node.ident.span;
  const count = (params: ParamDef[], kind: ParamDef['kind']) => params.filter((param) => param.kind === kind).length;
  if (mine.length - count(mine, 'lifetime') !== theirs.length - count(theirs, 'lifetime')) {
    const kind = count(mine, 'type') === count(theirs, 'type') ? 'const' : 'type';
    const [found, expected] = [mine, theirs].map((params) => plural(count(params, kind), `${kind} parameter`));
    return {
      code: 'E0049',
      message: `${noun} \`${own.name}\` has ${found} but its trait declaration has ${expected}`,
      span: mine.find((param) => param.kind === kind)?.span ?? span,
      label: `found ${found}`,
      secondary: inTrait(declared, `expected ${expected}`),
    };
  }
  if (mine.length !== theirs.length) {
    const [written, declaredCount] = [own, declared].map((item) => writtenGenerics(item)?.params.length);
    return {
      code: 'E0195',
      message:
        written === declaredCount
          ? 'lifetime parameters do not match the trait definition'
          : `lifetime parameters or bounds on ${noun.replace('type', 'associated type')} \`${own.name}\` do not match the trait declaration`,
      span,
      label: `lifetimes do not match ${noun} in trait`,
      secondary: inTrait(declared, `lifetimes in impl do not match this ${noun} in trait`),
    };
  }
  for (const [i, param] of mine.entries()) {
    const other = theirs[i];
    if (param.kind !== other.kind || (param.kind === 'const' && constParamTy(param) !== constParamTy(other))) {
      const message = `${noun} \`${own.name}\` has an incompatible generic parameter for trait \`${declared.parent?.name}\``;
      return { code: 'E0053', message, span: param.span };
    }
    if (param.synthetic !== other.synthetic) {
      const label = other.synthetic
        ? 'expected `impl Trait`, found generic parameter'
        : 'expected generic parameter, found `impl Trait`';
      return {
        code: 'E0643',
        message: `method \`${own.name}\` has incompatible signature for trait`,
        span: param.span,
        label,
      };
    }
  }
  return null;
}

function compareConst(scope: ItemScope, own: ConstDef, declared: ConstDef, args: Arg[]): void {
  const { span } = own.node.type;
  const types = (cx: InferContext) =>
    [typeOf(own), subst(typeOf(declared), args)].map((ty) => cx.normalize(ty, { span }));
  const cx = new InferContext(scope.env);
  const [found, expected] = types(cx);
  if (!cx.unify(found, expected)) {
    return own.crate.sink.error({
      code: 'E0326',
      message: `implemented const \`${own.name}\` has an incompatible type for trait`,
      span,
      label: `expected \`${showTy(expected)}\`, found \`${showTy(found)}\``,
      secondary: inTrait(declared, 'type in trait', declared.node.type.span),
    });
  }
  const fault = regionFault(scope, (inner) => {
    const [sub, sup] = types(inner);
    requireSubtype(inner, sub, sup);
  });
  if (fault)
    own.crate.sink.error({
      code: 'E0308',
      message: 'const not compatible with trait',
      span: own.span,
      label: 'lifetime mismatch',
    });
}

/** The value must meet the bounds that the trait puts on the associated type. */
function checkAssocBounds(scope: ItemScope, own: TypeAliasDef, declared: TypeAliasDef, args: Arg[]): void {
  const span = own.node.type?.span ?? own.span;
  if (args.some((arg) => isTy(arg) && arg.flags & Has.error) || typeOf(own).flags & Has.error) return;
  prove(scope, span, (cx) => {
    for (const bound of assocBounds(declared)) cx.require(substPredicate(bound, args), { span, requiredBy: declared });
  });
}
