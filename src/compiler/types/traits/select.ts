// Chooses how a trait goal is to be proved, in rustc's order of preference. Choosing binds nothing.
import type { ImplDef } from '../../resolve/defs.ts';
import { asTy } from '../inspect.ts';
import { flagsOf } from '../intern.ts';
import { implTraitRef } from '../items/index.ts';
import { fnKindOf, isLang } from '../lang.ts';
import { Has, type TraitRef, type Ty } from '../ty.ts';
import {
  argsOf,
  chooseAssumption,
  declaredBounds,
  objectBounds,
  whereClauses,
  type Assumption,
} from './assumptions.ts';
import { autoTraitRule, structuralRule, type Structural } from './builtin.ts';
import { isCallable } from './callable.ts';
import { confirmImpl } from './confirm.ts';
import type { InferContext } from './context.ts';
import { evaluateAll } from './evaluate.ts';
import { implsByHead, matchImpl, mayApply } from './impls.ts';
import type { Answer, Site } from './obligation.ts';
import { isKnowable } from './orphan.ts';
import { isTypeVar, sameHead } from './shape.ts';

export type Candidate =
  | { kind: 'impl'; impl: ImplDef }
  | { kind: 'assumed' | 'object'; assumption: Assumption }
  /** It holds if these types have the trait too. */
  | { kind: 'structural'; parts: Ty[] }
  | { kind: 'callable' | 'unsize' };

export type Selection = Candidate | 'ambiguous' | 'none';

function fromRule(rule: Exclude<Structural, null>): Selection {
  return rule === 'never' ? 'none' : rule === 'ambiguous' ? rule : { kind: 'structural', parts: rule };
}

function assumed(kind: 'assumed' | 'object', choice: Assumption | 'ambiguous' | null): Selection | null {
  return choice && choice !== 'ambiguous' ? { kind, assumption: choice } : choice;
}

const isGlobal = (assumption: Assumption) => !assumption.bound.length && !(flagsOf(argsOf(assumption)) & Has.param);

/** The goal's arguments are resolved and normalized. */
export function select(cx: InferContext, goal: TraitRef, site: Site): Selection {
  const { trait, args } = goal;
  const self = asTy(args[0]);
  if (isTypeVar(self) || (cx.acrossCrates && !isKnowable(goal))) return 'ambiguous';

  const rule = structuralRule(cx, trait, self);
  if (Array.isArray(rule) && !rule.length) return fromRule(rule);
  const clauses = whereClauses(cx.env, trait);
  const declared = () => assumed('assumed', chooseAssumption(cx, declaredBounds(self, trait), args, site));
  const preferred =
    ((trait.node.isAuto || isLang(trait, 'Sized')) && declared()) ||
    (clauses.length > 0 &&
      assumed(
        'assumed',
        chooseAssumption(
          cx,
          clauses.filter((each) => !isGlobal(each)),
          args,
          site,
        ),
      )) ||
    declared() ||
    assumed('object', chooseAssumption(cx, objectBounds(self, trait), args, site));
  if (preferred) return preferred;

  const selection = rule ? fromRule(rule) : selectProvided(cx, goal, self, site);
  if (selection !== 'none' || !clauses.length) return selection;
  return assumed('assumed', chooseAssumption(cx, clauses.filter(isGlobal), args, site)) ?? 'none';
}

function selectProvided(cx: InferContext, goal: TraitRef, self: Ty, site: Site): Selection {
  const { trait } = goal;
  if (fnKindOf(trait) && isCallable(self)) return { kind: 'callable' };
  if (isLang(trait, 'Unsize')) return { kind: 'unsize' };
  if (isLang(trait, 'Sized')) return 'none';
  const selection = selectImpl(cx, goal, site);
  if (selection !== 'none' || !trait.node.isAuto || hasImplForHead(cx, goal, self)) return selection;
  return fromRule(autoTraitRule(cx, self, site) ?? 'never');
}

/** Any impl of an auto trait for a type constructor turns the structural rule off for it. */
function hasImplForHead(cx: InferContext, goal: TraitRef, self: Ty): boolean {
  for (const impl of implsByHead(cx, goal)) {
    const implemented = implTraitRef(impl)?.args[0];
    if (implemented && (implemented.kind === 'param' || sameHead(asTy(implemented), self))) return true;
  }
  return false;
}

/** A lone impl whose header fits is chosen whatever its bounds; among several, the bounds decide. */
function selectImpl(cx: InferContext, goal: TraitRef, site: Site): Selection {
  const { args } = goal;
  const isOpen = !!(flagsOf(args) & Has.infer);
  const headerFits = (impl: ImplDef) => cx.probe(() => !!matchImpl(cx, impl, args, { ...site, out: [] }));
  const viable: ImplDef[] = [];
  let unjudged: ImplDef | null = null;
  let fitting = 0;
  let certain: ImplDef | null = null;
  const judge = (impl: ImplDef) => {
    const answer = evaluateImpl(cx, impl, goal, site);
    if (answer !== 'no') viable.push(impl);
    if (answer === 'yes' && !isOpen) certain ??= impl;
  };

  for (const impl of implsByHead(cx, goal)) {
    if (impl.node.isNegative || !mayApply(cx, impl, args) || !headerFits(impl)) continue;
    if (++fitting === 1) {
      unjudged = impl;
      continue;
    }
    if (unjudged) judge(unjudged);
    unjudged = null;
    if (!certain) judge(impl);
    if (certain) return { kind: 'impl', impl: certain };
    if (isOpen && viable.length > 1) return 'ambiguous';
  }
  if (viable.length > 1) return 'ambiguous';
  const chosen = unjudged ?? viable.at(0);
  return chosen ? { kind: 'impl', impl: chosen } : 'none';
}

function evaluateImpl(cx: InferContext, impl: ImplDef, goal: TraitRef, site: Site): Answer {
  return cx.probe(() => {
    const inner: Site = { ...site, out: [] };
    return confirmImpl(cx, impl, goal.args, inner) ? evaluateAll(cx, inner.out) : 'no';
  });
}
