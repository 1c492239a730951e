// Where the answer to a question without variables is kept: with the library, the program or one item's bounds.
import type { Crate } from '../../resolve/defs.ts';
import { libraryCrate } from '../../resolve/index.ts';
import { flagsOf } from '../intern.ts';
import type { ArgsKey } from '../make.ts';
import { Has, type ParamEnv, type Ty } from '../ty.ts';
import type { TraitItem } from './instance.ts';

export class Answers {
  readonly holds = new Map<ArgsKey, boolean>();
  readonly normalized = new Map<Ty, Ty>();
  readonly needsDrop = new Map<Ty, boolean>();
  readonly hasCell = new Map<Ty, boolean>();
  readonly traitItems = new Map<ArgsKey, TraitItem>();
}

const hidden = new WeakMap<Crate | ParamEnv, Answers>();
const revealed = new WeakMap<Crate | ParamEnv, Answers>();
const assumesOfAll = new WeakMap<ParamEnv, boolean>();

/** Whether something is assumed that mentions no parameter, and so bears on any question. */
function hasGlobalAssumption(env: ParamEnv): boolean {
  if (!env.assumptions.length) return false;
  let known = assumesOfAll.get(env);
  if (known === undefined) {
    known = env.assumptions.some((each) => each.kind === 'trait' && !(flagsOf(each.ref.args) & Has.param));
    assumesOfAll.set(env, known);
  }
  return known;
}

/** For a question whose types have these flags; null if its answer may not be kept. */
export function answersFor(env: ParamEnv, flags: number): Answers | null {
  if (flags & Has.infer || (flags & Has.program && env.crate.isLibrary)) return null;
  const owner = flags & Has.param || hasGlobalAssumption(env) ? env : flags & Has.program ? env.crate : libraryCrate();
  const tables = env.revealOpaques ? revealed : hidden;
  let answers = tables.get(owner);
  if (!answers) tables.set(owner, (answers = new Answers()));
  return answers;
}
