// Checks an item's parameters, their defaults and its where clauses.
import { Unsupported } from '../../diagnostics/report.ts';
import type { Def, ImplDef } from '../../resolve/defs.ts';
import { assocItems } from '../../resolve/index.ts';
import { childrenOf, eraseFreeIn, freeRegions, predicateArgs, someArg, substPredicate } from '../fold.ts';
import { flagsOf, sameArgs } from '../intern.ts';
import {
  constParamTy,
  envAssuming,
  genericsOf,
  implTraitRef,
  ownPredicates,
  paramDefault,
  predicatesOf,
  typeOf,
} from '../items/index.ts';
import { namedParam, writtenBoundsOn, writtenGenerics } from '../items/syntax-walk.ts';
import { isLang } from '../lang.ts';
import { STATIC } from '../make.ts';
import { showTraitRef, showTy } from '../print.ts';
import { InferContext } from '../traits/context.ts';
import { hasExploded, RECURSION_LIMIT, type Obligation } from '../traits/obligation.ts';
import { reportFailure } from '../traits/report.ts';
import { Has, type Arg, type ParamDef, type Predicate } from '../ty.ts';
import { prove, typeFaults, type ItemScope } from './proving.ts';
import { checkPredicates, checkWrittenType } from './written-types.ts';

export function ownParams(def: Def): ParamDef[] {
  const { params, parentCount } = genericsOf(def);
  return params.slice(parentCount);
}

export function checkGenerics(scope: ItemScope): void {
  const { def } = scope;
  for (const param of ownParams(def)) {
    if (param.kind === 'const') checkConstParam(param);
    if (param.node?.default) checkDefault(scope, param);
  }
  checkRelaxedBounds(def);
  const isPlainAlias = def.kind === 'typeAlias' && def.parent?.kind !== 'trait' && def.parent?.kind !== 'impl';
  if (isPlainAlias) return void ownPredicates(def);
  if (checkUnambiguous(scope)) checkPredicates(scope, ownPredicates(def));
  checkGlobalBounds(def);
  if (def.kind === 'impl') checkBoundsEnd(scope);
}

/** Lifetimes never choose between two bounds, so with `T: Trait<'a> + Trait<'b>` neither can be used. */
function checkUnambiguous({ def, env }: ItemScope): boolean {
  for (const own of ownPredicates(def)) {
    if (own.kind !== 'trait' || own.bound.length || !(flagsOf(own.ref.args) & Has.region)) continue;
    const { trait, args } = own.ref;
    const isOpen = (list: Arg[]) =>
      flagsOf(list) & Has.param || list.flatMap(freeRegions).some((each) => each !== STATIC);
    const isRival = (other: Predicate) =>
      other.kind === 'trait' &&
      other.ref.trait === trait &&
      !other.bound.length &&
      isOpen(other.ref.args) &&
      other.ref.args.every((arg, i) => eraseFreeIn(arg) === eraseFreeIn(args[i])) &&
      !sameArgs(other.ref.args, args);
    if (isLang(trait, 'Sized') || !isOpen(args) || flagsOf(args) & Has.projection || !env.assumptions.some(isRival))
      continue;
    def.crate.sink.error({
      code: 'E0283',
      message: `type annotations needed: cannot satisfy \`${showTy(args[0])}: ${showTraitRef(own.ref)}\``,
      span: own.span,
      help: ["two bounds differ only in lifetimes: write one, with `for<'a>`"],
    });
    return false;
  }
  return true;
}

function checkConstParam(param: ParamDef): void {
  const ty = constParamTy(param);
  const span = param.node?.constType?.span ?? param.span;
  const { sink, features } = param.owner.crate;
  if (ty.kind === 'int' || ty.kind === 'bool' || ty.kind === 'char' || ty.flags & Has.error) return;
  if (features.has('adt_const_params')) throw new Unsupported('a const parameter of a compound type', span);
  const subject = ty.kind === 'fnPtr' ? 'using function pointers' : ty.kind === 'ptr' ? 'using raw pointers' : null;
  const message = subject
    ? `${subject} as const generic parameters is forbidden`
    : `\`${showTy(ty)}\` is forbidden as the type of a const generic parameter`;
  sink.error({ message, span, notes: ['the only supported types are integers, `bool`, and `char`'] });
}

function checkDefault(scope: ItemScope, param: ParamDef): void {
  const { def } = scope;
  const written = param.node?.default;
  const span = param.node?.span ?? param.span;
  if (def.kind === 'fn' || def.kind === 'impl') {
    const report = { message: 'defaults for generic parameters are not allowed here', span };
    return param.kind === 'const'
      ? def.crate.sink.error(report)
      : def.crate.sink.lint('invalid_type_param_default', report, 'deny');
  }
  const ty = paramDefault(param);
  if (!ty || written?.kind !== 'type' || param.kind !== 'type' || ty.flags & (Has.param | Has.region)) return;
  if (!checkWrittenType(scope, written.type, ty) || def.kind === 'typeAlias') return;
  const args = genericsOf(def).identity.with(param.index, ty);
  for (const predicate of ownPredicates(def)) {
    const instance = substPredicate(predicate, args);
    if (instance === predicate || flagsOf(predicateArgs(instance)) & (Has.param | Has.region)) continue;
    prove(scope, predicate.span, (cx) => cx.require(instance, { span: predicate.span }));
  }
}

/** `?Sized` may stand only on a type parameter, in the item that declares it. */
function checkRelaxedBounds(def: Def): void {
  const generics = writtenGenerics(def);
  if (!generics) return;
  for (const param of generics.params) {
    const [first, again] = writtenBoundsOn(param, def).filter(({ bound }) => bound.kind === 'trait' && bound.maybe);
    if (again)
      def.crate.sink.error({ code: 'E0203', message: 'duplicate relaxed `Sized` bounds', span: first.bound.span });
  }
  for (const clause of generics.where) {
    const relaxed = clause.bounds.find((bound) => bound.kind === 'trait' && bound.maybe);
    const subject = clause.kind === 'type' ? namedParam(clause.type) : null;
    if (!relaxed || generics.params.some((param) => param === subject)) continue;
    def.crate.sink.error({ message: 'this relaxed bound is not permitted here', span: relaxed.span });
  }
}

/** A where clause that mentions no parameter must be true. */
function checkGlobalBounds(def: Def): void {
  const isGlobal = (each: Predicate) =>
    each.kind !== 'outlives' && !each.bound.length && !(flagsOf(predicateArgs(each)) & (Has.param | Has.region));
  if (def.crate.features.has('trivial_bounds')) return;
  for (const predicate of ownPredicates(def).filter(isGlobal)) {
    const reports = typeFaults(envAssuming([], def.crate), (cx) => cx.require(predicate, { span: predicate.span }));
    for (const report of reports) def.crate.sink.error(report);
  }
}

/** As against a cycle, which the assumed bound would have closed. */
const isEndless = ({ depth, predicate }: Obligation) =>
  depth > RECURSION_LIMIT || hasExploded(depth, predicateArgs(predicate));

/** `impl<T> A for T where Wrapper<T>: A` asks for a proof that never ends, even though the bound is assumed. */
function checkBoundsEnd({ def }: ItemScope): void {
  const all = predicatesOf(def);
  for (const predicate of all) {
    if (predicate.kind !== 'trait' || predicate.ref.args[0].kind === 'param' || predicate.ref.trait.crate.isLibrary)
      continue;
    const cx = new InferContext(
      envAssuming(
        all.filter((each) => each !== predicate),
        def.crate,
      ),
    );
    cx.require(predicate, { span: predicate.span });
    const endless = cx.solve().find(({ kind, obligation }) => kind === 'overflow' && isEndless(obligation));
    if (endless) reportFailure(cx, endless, def.crate.sink);
  }
}

/** Adds the parameters that knowing `arg` decides; a projection does not tell what its arguments are. */
export function addDecided(arg: Arg, decided: Set<number>): void {
  const param = arg.kind === 'param' || (arg.kind === 'region' && arg.form === 'named') ? arg.param : null;
  if (param) decided.add(param.index);
  if (arg.kind !== 'region' && arg.kind !== 'projection')
    for (const child of childrenOf(arg)) addDecided(child, decided);
}

/** Adds those that follow from bounds such as `I: Iterator<Item = T>`. */
export function addDecidedByBounds(predicates: Predicate[], decided: Set<number>): void {
  const isUndecided = (arg: Arg) => arg.kind === 'param' && !decided.has(arg.param.index);
  for (let size = -1; size !== decided.size;) {
    size = decided.size;
    for (const each of predicates) {
      if (each.kind === 'projection' && !each.args.some((arg) => someArg(arg, isUndecided)))
        addDecided(each.ty, decided);
    }
  }
}

export function checkImplParamsDecided(impl: ImplDef): boolean {
  const ref = implTraitRef(impl);
  const header = ref?.args ?? [typeOf(impl)];
  const predicates = ownPredicates(impl);
  if (flagsOf([...header, ...predicates.flatMap(predicateArgs)]) & Has.error || (impl.node.trait && !ref)) return true;
  const decided = new Set<number>();
  for (const arg of header) addDecided(arg, decided);
  const isCircular = (each: Predicate) =>
    each.kind === 'projection' && each.assoc.parent === ref?.trait && each.args[0] === header[0];
  addDecidedByBounds(
    predicates.filter((each) => !isCircular(each)),
    decided,
  );

  const { params, identity } = genericsOf(impl);
  const assocTys = assocItems(impl).flatMap((item) => (item.kind === 'typeAlias' ? [typeOf(item)] : []));
  const matters = ({ kind, index }: ParamDef) =>
    kind !== 'lifetime' || assocTys.some((ty) => someArg(ty, (arg) => arg === identity[index]));
  const loose = params.filter((param) => !decided.has(param.index) && matters(param));
  for (const { kind, name, span } of loose) {
    impl.crate.sink.error({
      code: 'E0207',
      message: `the ${kind} parameter \`${name}\` is not constrained by the impl trait, self type, or predicates`,
      span,
      label: `unconstrained ${kind} parameter`,
      help: [`declare \`${name}\` on the methods that use it, or mention it in the type or trait`],
    });
  }
  return !loose.length;
}
