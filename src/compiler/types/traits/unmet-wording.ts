// The headline and label of an unmet bound, as rustc words them for each trait.
import type { Report } from '../../diagnostics/report.ts';
import { snippet } from '../../diagnostics/span.ts';

import { attrValue, findAttr } from '../../syntax/attributes.ts';
import { asTy, isLibraryAdt } from '../inspect.ts';
import { genericsOf } from '../items/index.ts';
import { fnKindOf, isLang } from '../lang.ts';
import { showTraitRef, showTy } from '../print.ts';
import type { TraitRef, Ty } from '../ty.ts';
import type { Cause } from './obligation.ts';

type Wording = Pick<Report, 'message' | 'label' | 'notes'>;

/** The `on_unimplemented` attribute's text for `key`, with the trait's parameters filled in. */
function declared({ trait, args }: TraitRef, key: string): string | undefined {
  const attribute = findAttr(trait.attrs, trait.crate.isLibrary ? 'on_unimplemented' : 'diagnostic::on_unimplemented');
  const template = attribute && attrValue(attribute, key);
  const { params } = genericsOf(trait);
  return template?.replace(/\{\{|\}\}|\{(\w+)\}/g, (whole, name?: string) => {
    const param = params.find((each) => each.name === name);
    return param ? showTy(args[param.index]) : name ? whole : whole[0];
  });
}

function sizedWording(self: string): Wording {
  const message = `the size for values of type \`${self}\` cannot be known at compilation time`;
  return { message, label: "doesn't have a size known at compile-time" };
}

function callWording({ trait, args }: TraitRef): Wording {
  const wanted = showTraitRef({ trait, args });
  const self = asTy(args[0]);
  const isUnsafe =
    (self.kind === 'fnDef' && self.def.kind === 'fn' && self.def.node.header.isUnsafe) ||
    (self.kind === 'fnPtr' && self.sig.isUnsafe);
  return {
    message: `expected a \`${wanted}\` closure, found \`${showTy(self)}\``,
    label: isUnsafe
      ? 'call the function in a closure: `|| unsafe { /* code */ }`'
      : `expected an \`${wanted}\` closure, found \`${showTy(self)}\``,
  };
}

function residualWording({ args }: TraitRef): Wording {
  const [self, residual] = args.map(asTy);
  const kindOf = (ty: Ty) =>
    ['Option', 'Result'].find((name) => isLibraryAdt(ty, `core::${name.toLowerCase()}::${name}`));
  const [returns, given] = [kindOf(self), kindOf(residual)];
  const label = `cannot use the \`?\` operator in a function that returns \`${showTy(self)}\``;
  if (!returns || !given) {
    const message =
      'the `?` operator can only be used in a function that returns `Result` or `Option` (or another type that implements `FromResidual`)';
    return { message, label };
  }
  return {
    message: `the \`?\` operator can only be used on \`${returns}\`s, not \`${given}\`s, in a function that returns \`${returns}\``,
    label:
      given === 'Option' ? 'use `.ok_or(...)?` to provide an error' : 'use `.ok()?` if you want to discard the error',
  };
}

function builtInWording(goal: TraitRef, root: TraitRef, cause: Cause): Wording | null {
  const self = showTy(goal.args[0]);
  if (isLang(goal.trait, 'Sized')) return sizedWording(self);
  const sorts = goal.args.map((arg) => (arg.kind === 'infer' ? arg.sort : '')).join();
  if (isLang(goal.trait, 'Add') && (sorts === 'int,float' || sorts === 'float,int')) {
    const message = sorts === 'int,float' ? 'cannot add a float to an integer' : 'cannot add an integer to a float';
    return { message, label: `no implementation for \`${self} + ${showTy(goal.args[1])}\`` };
  }
  if (fnKindOf(goal.trait)) return callWording(goal);
  if (isLang(goal.trait, 'FromResidual')) return residualWording(goal);
  const isQuestionMark = isLang(root.trait, 'FromResidual') || snippet(cause.span) === '?';
  if (isQuestionMark && !isLang(goal.trait, 'Try') && goal !== root) {
    const message = isLang(goal.trait, 'From')
      ? `\`?\` couldn't convert the error to \`${self}\``
      : `\`?\` couldn't convert the error: \`${self}: ${showTraitRef(goal)}\` is not satisfied`;
    const notes = [
      'the question mark operation (`?`) implicitly performs a conversion on the error value using the `From` trait',
    ];
    return { message, label: notImplemented(goal), notes };
  }
  return null;
}

function notImplemented(goal: TraitRef): string {
  return `the trait \`${showTraitRef(goal)}\` is not implemented for \`${showTy(goal.args[0])}\``;
}

function peelRefs(ty: Ty): Ty {
  return ty.kind === 'ref' ? peelRefs(ty.pointee) : ty;
}

/** Where an impl passes the very same type on to another trait, rustc speaks of the trait first asked for. */
function headlineGoal(goals: TraitRef[]): TraitRef {
  const [leaf] = goals;
  const root = goals[goals.length - 1];
  const isPassedOn =
    leaf.trait !== root.trait && leaf.args.length === 1 && leaf.args[0] === peelRefs(asTy(root.args[0]));
  return isPassedOn && !(['Unsize', 'IntoIterator'] as const).some((name) => isLang(root.trait, name)) ? root : leaf;
}

/** `goals` run from the one that failed to the one that the program asked for. */
export function unmetBoundWording(goals: TraitRef[], cause: Cause): Wording {
  const [leaf] = goals;
  const builtIn = builtInWording(leaf, goals[goals.length - 1], cause);
  if (builtIn) return builtIn;
  const goal = headlineGoal(goals);
  const label = declared(goal, 'label');
  const note = declared(goal, 'note');
  return {
    message:
      declared(goal, 'message') ??
      `the trait bound \`${showTy(goal.args[0])}: ${showTraitRef(goal)}\` is not satisfied`,
    label: label ?? notImplemented(leaf),
    notes: [...(label ? [notImplemented(leaf)] : []), ...(note ? [note] : [])],
  };
}
