// Paths as values: variables, constants, functions and constructors, with their generic arguments.
import type { Span } from '../../diagnostics/span.ts';
import type { ConstDef, Def, FnDef, VariantDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { eraseArgs, subst, substPredicate } from '../fold.ts';
import { flagsOf } from '../intern.ts';
import { constParamTy, genericsOf, predicatesOf, typeOf } from '../items/index.ts';
import { forbidArgs } from '../items/lower-args.ts';
import { lowerPathPrefix, lowerSegmentArgs, lowerType } from '../items/lower.ts';
import { inBody } from '../items/lowering.ts';
import { ERROR, mkAdt, mkFnDef } from '../make.ts';
import type { Expr } from '../thir.ts';
import { Has, type Arg, type Ty } from '../ty.ts';
import { blameWrittenArgs } from './blame.ts';
import { asWritten, type Checker } from './checker.ts';
import { rejectExplicitDrop } from './methods/call.ts';
import { lookUpAssociated } from './methods/lookup.ts';
import { quoted } from './mismatch.ts';
import { canSee } from './places.ts';
import { checkTransmuteLater } from './transmute.ts';

export type ValueDef = FnDef | ConstDef | VariantDef;

export interface Instantiated<Item extends Def = ValueDef> {
  def: Item;
  args: Arg[];
  /** With the lifetimes that were written. */
  writtenArgs: Arg[];
  writtenSelf?: Ty;
}

export function checkPath(c: Checker, path: ast.Path, span: Span): Expr {
  const res = path.resolved?.unresolved === 0 ? path.resolved.res : null;
  if (res?.kind === 'local') {
    const variable = c.variables.get(res.binding);
    if (path.segments[0].args)
      c.error({ code: 'E0109', message: 'type arguments are not allowed on local variable', span });
    return variable ? { kind: 'variable', ty: variable.ty, span, variable } : c.poisoned(span);
  }
  const written = path.segments[path.segments.length - 1];
  if (written.args?.args.length && (res?.kind === 'param' || (res?.kind === 'def' && res.def.kind === 'static')))
    c.error({
      code: 'E0107',
      message: `\`${written.ident.name}\` takes no generic arguments`,
      span: written.ident.span,
    });
  if (res?.kind === 'param') {
    const { params, identity } = genericsOf(c.def);
    const index = params.findIndex(({ node }) => node === res.param);
    const param = identity[index];
    if (index < 0 || param.kind === 'region') return c.poisoned(span);
    return { kind: 'constParam', ty: constParamTy(params[index]), span, param };
  }
  if (res?.kind === 'def' && res.def.kind === 'static') {
    return { kind: 'static', ty: c.normalize(typeOf(res.def), span), span, def: res.def };
  }
  const item = instantiateValuePath(c, path);
  return item ? valueOf(c, item, span) : c.poisoned(span);
}

export function valueOf(c: Checker, { def, args, writtenArgs, writtenSelf }: Instantiated, span: Span): Expr {
  if (def.kind === 'const') {
    const written = flagsOf(writtenArgs) & Has.region ? writtenArgs : undefined;
    return { kind: 'const', ty: c.normalize(subst(typeOf(def), args), span), span, def, args, written, writtenSelf };
  }
  if (def.kind === 'variant' && def.shape === 'named') {
    const message = `expected value, found struct variant \`${def.parent.name}::${def.name}\``;
    c.error({ code: 'E0533', message, span, label: 'not a value' });
    return c.poisoned(span);
  }
  if (def.kind === 'variant' && def.shape === 'unit') {
    const written = asWritten(mkAdt(def.parent, writtenArgs));
    return { kind: 'adt', ty: mkAdt(def.parent, args), span, variant: def, fields: [], base: null, written };
  }
  if (def.kind === 'variant' && def.parent.form === 'struct' && args.length > 0)
    c.requireSized(mkAdt(def.parent, args), span, 'all function arguments must have a statically known size');
  if (def.kind === 'fn') {
    rejectExplicitDrop(c, def, span);
    checkTransmuteLater(c, def, args, span);
  }
  return { kind: 'fnItem', ty: mkFnDef(def, args), span, written: asWritten(mkFnDef(def, writtenArgs)), writtenSelf };
}

/** Erases and normalizes an item's arguments, and requires its bounds of them. */
export function instantiate<Item extends Def>(
  c: Checker,
  def: Item,
  writtenArgs: Arg[],
  span: Span,
): Instantiated<Item> {
  const args = eraseArgs(writtenArgs).map((arg) => (arg.kind === 'region' ? arg : c.normalize(arg, span)));
  for (const arg of args) {
    if (arg.flags & Has.error) c.hasErrors = true;
    else if (arg.kind !== 'region' && arg.kind !== 'infer') c.requireWellFormed(arg, span);
  }
  const declared = predicatesOf(def.kind === 'variant' ? def.parent : def).filter(({ kind }) => kind !== 'outlives');
  const bounds = declared.map((predicate) => ({ predicate, cause: { span, requiredBy: def } }));
  for (const { predicate, cause } of bounds) c.infer.require(substPredicate(predicate, args), cause);
  c.calleeBounds.set(span, bounds);
  return { def, args, writtenArgs };
}

/** Null once an error has been reported. */
export function instantiateValuePath(c: Checker, path: ast.Path): Instantiated | null {
  const { resolved, segments, span } = path;
  const last = segments[segments.length - 1];
  if (!resolved || resolved.res?.kind === 'error') return null;
  if (resolved.unresolved > 0) {
    const written = lowerPathPrefix(path, segments.length - 1, c.lowering);
    const selfTy = c.settle(c.normalize(written, span));
    if (selfTy === ERROR) return null;
    const variant =
      selfTy.kind === 'adt' &&
      selfTy.def.form === 'enum' &&
      selfTy.def.variants.find(({ name }) => name === last.ident.name);
    if (variant) {
      forbidArgs(last, 'this type', inBody(c.lowering));
      return instantiate(c, variant, written.kind === 'adt' ? written.args : selfTy.args, span);
    }
    c.requireWellFormed(selfTy, span);
    return lookUpAssociated(c, selfTy, written, path);
  }
  const { res } = resolved;
  forbidModuleArgs(c, path);
  if (res?.kind === 'self') return instantiateSelf(c, lowerPathPrefix(path, segments.length, c.lowering), span);
  if (res?.kind !== 'def') return null;
  const { def } = res;
  if (def.kind === 'variant') return instantiateVariant(c, def, path);
  if (def.kind !== 'fn' && def.kind !== 'const') return null;
  let parentArgs: Arg[] = [];
  if (def.parent?.kind === 'trait') {
    const selfTy = path.qself ? lowerType(path.qself.type, c.lowering) : c.newVar(span);
    if (!path.qself) c.bareTraitPaths.add(span);
    parentArgs = lowerSegmentArgs(def.parent, segments.at(-2) ?? null, [selfTy], c.lowering, !path.qself);
  }
  const item = instantiate(c, def, lowerSegmentArgs(def, last, parentArgs, c.lowering), span);
  blameWrittenArgs(c, def, span, last, path.qself?.type);
  return item;
}

function forbidModuleArgs(c: Checker, { segments, resolved }: ast.Path): void {
  const parent = resolved?.res?.kind === 'def' ? resolved.res.def.parent : null;
  const isMember = parent?.kind === 'trait' || (parent?.kind === 'adt' && parent.form === 'enum');
  for (const segment of segments.slice(0, isMember ? -2 : -1))
    if (segment.args) forbidArgs(segment, `module \`${segment.ident.name}\``, inBody(c.lowering));
}

/** An enum's arguments may be written on either `Option::<T>::None` or `None::<T>`. */
export function instantiateVariant(
  c: Checker,
  def: VariantDef,
  { segments, span }: ast.Path,
): Instantiated<VariantDef> {
  const last = segments[segments.length - 1];
  const outer = def.parent.form === 'enum' ? segments.at(-2) : undefined;
  if (outer?.args && last.args) {
    c.error({
      code: 'E0109',
      message: `type arguments are not allowed on variant \`${def.name}\``,
      span: last.args.span,
      label: 'type argument not allowed',
    });
  }
  const segment = outer?.args ? outer : last;
  return instantiate(c, def, lowerSegmentArgs(def.parent, segment.args ? segment : null, [], c.lowering), span);
}

function instantiateSelf(c: Checker, selfTy: Ty, span: Span): Instantiated | null {
  const variant = selfTy.kind === 'adt' && selfTy.def.form === 'struct' ? selfTy.def.variants[0] : null;
  if (selfTy.kind !== 'adt' || !variant || variant.shape === 'named') {
    c.error({ message: 'the `Self` constructor can only be used with tuple or unit structs', span }, selfTy);
    return null;
  }
  if (!variant.fields.every((field) => canSee(c, field, span))) {
    c.error({ code: 'E0603', message: `tuple struct constructor ${quoted(c, selfTy)} is private`, span });
  }
  return instantiate(c, variant, selfTy.args, span);
}
