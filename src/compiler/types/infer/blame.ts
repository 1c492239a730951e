// An unmet bound of a callee is best reported at the argument that brought the type in, as rustc does.
import type { Span } from '../../diagnostics/span.ts';
import type { FnDef, VariantDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { forEachChild } from '../fold.ts';
import { fnSig } from '../items/index.ts';
import { type Arg, Has, type ParamDef, type Predicate } from '../ty.ts';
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
    c.bareTraitPaths.delete(calleeSpan);
  }
}
