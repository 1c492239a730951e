// An unmet bound of a callee is best reported at the argument that brought the type in, as rustc does.
import type { Span } from '../../diagnostics/span.ts';
import type { Def, FnDef, VariantDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { forEachChild } from '../fold.ts';
import { fnSig, genericsOf, subjectOf } from '../items/index.ts';
import { Has, type Arg, type ParamDef, type Predicate } from '../ty.ts';
import type { Checker } from './checker.ts';

function collectParams(arg: Arg, into: ParamDef[]): ParamDef[] {
  if (arg.kind === 'param') into.push(arg.param);
  else if (arg.kind !== 'region' && arg.flags & Has.param) forEachChild(arg, (child) => collectParams(child, into));
  return into;
}

/** The index of the one input that a declared bound is about, or -1. */
export function blamedInput(def: FnDef | VariantDef, predicate: Predicate): number {
  if (predicate.kind === 'outlives') return -1;
  const params = (predicate.kind === 'trait' ? predicate.ref.args : predicate.args).flatMap((arg) =>
    collectParams(arg, []),
  );
  const inputs = fnSig(def).inputs.map((input) => collectParams(input, []));
  const isOwn = (param: ParamDef) => param.owner === def;
  const isSelf = (param: ParamDef) => param.name === 'Self';
  for (const param of [params.find(isOwn), params.find((each) => !isOwn(each) && !isSelf(each)), params.find(isSelf)]) {
    const mentioning = inputs.flatMap((mentioned, index) => (param && mentioned.includes(param) ? [index] : []));
    if (mentioning.length) return mentioning.length === 1 ? mentioning[0] : -1;
  }
  return -1;
}

/** Moves the causes that `instantiate` made for the callee at `calleeSpan` onto the call's arguments. */
export function blameArguments(
  c: Checker,
  def: FnDef | VariantDef,
  calleeSpan: Span,
  args: ast.Expr[],
  skipsReceiver: boolean,
): void {
  for (const { predicate, cause } of c.calleeBounds.get(calleeSpan) ?? []) {
    const arg = args[blamedInput(def, predicate) - (skipsReceiver ? 1 : 0)] as ast.Expr | undefined;
    if (!arg) continue;
    cause.span = arg.kind === 'closure' ? arg.headSpan : arg.span;
    // In `From::from(x)`, no argument says whose impl is meant.
    const isSelfOpen = !fnSig(def).inputs.some((input) => collectParams(input, []).some(({ name }) => name === 'Self'));
    if (c.bareTraitPaths.delete(calleeSpan) && isSelfOpen) c.bareTraitPaths.add(cause.span);
  }
}

/** A bound on a parameter that `::<…>` or `<Type as Trait>` spells out is reported there, and not at an argument. */
export function blameWrittenArgs(
  c: Checker,
  def: Def,
  calleeSpan: Span,
  { args }: ast.PathSegment,
  self?: ast.Type,
): void {
  if (!args && !self) return;
  const own = genericsOf(def).params.filter(({ owner, kind }) => owner === def && kind !== 'lifetime');
  const written = args?.args.filter(({ kind }) => kind !== 'lifetime') ?? [];
  const others = c.calleeBounds.get(calleeSpan)?.filter(({ predicate, cause }) => {
    const subject = subjectOf(predicate);
    const arg =
      subject?.kind === 'param' && own.includes(subject.param) ? written.at(own.indexOf(subject.param)) : undefined;
    const isSelf = subject?.kind === 'param' && subject.param.name === 'Self';
    const type = isSelf ? self : arg?.kind === 'type' ? arg.type : undefined;
    if (!type || type.kind === 'infer') return true;
    cause.span = type.span;
    return false;
  });
  if (others) c.calleeBounds.set(calleeSpan, others);
}

/** In a struct expression, it is reported at the one field that brought the type in. */
export function blameFields(c: Checker, variant: VariantDef, { path, fields }: ast.ExprOf<'struct'>): void {
  for (const { predicate, cause } of c.calleeBounds.get(path.span) ?? []) {
    const name = variant.fields[blamedInput(variant, predicate)]?.name;
    cause.span = fields.find(({ ident }) => ident.name === name)?.value.span ?? cause.span;
  }
}
