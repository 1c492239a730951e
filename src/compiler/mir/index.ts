// The MIR of a body, in the form that each of its readers needs.
import type { BodyDef } from '../resolve/defs.ts';
import { typedBody } from '../types/infer/index.ts';
import type { ClosureDef } from '../types/ty.ts';
import { buildBody, buildClosure } from './build/body.ts';
import type { Body } from './mir.ts';
import { toRuntimeForm } from './runtime-form.ts';
import { simplifyGraph } from './simplify.ts';

export type MirOwner = BodyDef | ClosureDef;

function memoised(compute: (of: MirOwner) => Body): (of: MirOwner) => Body {
  const cache = new WeakMap<MirOwner, Body>();
  return (of) => {
    const body = cache.get(of) ?? compute(of);
    cache.set(of, body);
    return body;
  };
}

function bodyDefOf(of: MirOwner): BodyDef {
  return 'owner' in of ? of.owner : of;
}

function build(of: MirOwner, forChecking: boolean): Body {
  const typed = typedBody(bodyDefOf(of));
  if (typed.hasErrors) throw new Error(`\`${typed.def.name}\` has errors, and so no MIR`);
  const closure = typed.closures.find(({ def }) => def === of);
  const body = closure ? buildClosure(closure, forChecking) : buildBody(typed, forChecking);
  body.blocks = simplifyGraph(body.blocks);
  return body;
}

/** For the borrow checker. Every block is reachable, and they come in reverse postorder. */
export const builtMir = memoised((of) => build(of, true));

/** With drops elaborated, and no false edges, fake statements or steps. */
export const runtimeMir = memoised((of) =>
  // The library is not borrow-checked on each run, so its bodies are built without the means for that.
  toRuntimeForm(bodyDefOf(of).crate.isLibrary ? build(of, false) : builtMir(of), false),
);

/** The same, but with its steps, and with storage statements for every variable. */
export const tracedMir = memoised((of) => toRuntimeForm(builtMir(of), true));
