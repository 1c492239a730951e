// Turns an instance into the generator's input.
import { langFn } from '../../compiler/types/lang.ts';
import { NEVER } from '../../compiler/types/make.ts';
import { planTags } from '../aliasing/plan/index.ts';
import { bodyOf, cannotUnwind, itemInstance, tracksCaller } from '../instances/instance.ts';
import type { BodyInstance, Instance, ShimInstance } from '../instances/instance.ts';
import { layoutOf } from '../layout/index.ts';
import type { Layout } from '../layout/layout.ts';
import type { Mode } from '../machine/state.ts';
import { BodyLowering } from './body.ts';
import { Builder } from './builder.ts';
import { forwardReferences } from './forward.ts';
import { move, whole, type Local, type Lowered } from './ir.ts';
import { countUses, reachableBlocks, spillDroppedValues } from './uses.ts';

export function lowerInstance(instance: Instance, mode: Mode): Lowered {
  let lowered = build(instance, mode);
  for (const excluded = new Set<number>(); mode.optimized; lowered = build(instance, mode)) {
    const stillInMemory = forwardReferences(lowered, mode.checked, excluded);
    if (!mode.checked || stillInMemory.size === 0) break;
    // A local that is reached both directly and through a borrow would lose that borrow's tag: leave those alone.
    for (const id of stillInMemory) excluded.add(id);
  }
  const spills = !mode.checked || mode.optimized;
  countUses(lowered, spills);
  if (spills) spillDroppedValues(lowered);
  if (mode.checked && mode.optimized && mode.plansTags) planTags(lowered);
  return lowered;
}

function build(instance: Instance, mode: Mode): Lowered {
  const b = new Builder(instance, mode);
  const { params, result } = instance.kind === 'shim' ? buildShim(b, instance) : buildBody(b, instance);
  b.end({ kind: 'return' });
  const blocks = reachableBlocks(b.blocks);
  return { frame: b.frame, blocks, locals: b.locals, params, result, tracksCaller: tracksCaller(instance) };
}

/** A parameter or the result. */
function shared(b: Builder, layout: Layout): Local {
  const local = b.newLocal(layout);
  if (!layout.slots) local.home = 'caller';
  return local;
}

function buildShim(b: Builder, instance: ShimInstance) {
  const params = instance.inputs.map((ty) => shared(b, layoutOf(ty)));
  const result = shared(b, layoutOf(instance.output));
  b.frame.bytes = instance.frameBytes;
  instance.lower(b, params.map(whole).map(move), whole(result));
  return { params, result };
}

function buildBody(b: Builder, instance: BodyInstance) {
  const body = bodyOf(instance, b.mode);
  const lowering = new BodyLowering(b, instance, body);
  const [result, ...params] = body.locals.slice(0, body.argCount + 1).map(({ ty }, id) => {
    const layout = lowering.layout(ty);
    if (layout.slots) return lowering.local(id);
    const local = shared(b, layout);
    // Where memory is checked, the reader's variable is an allocation of its own, which ends with the call.
    if (!b.mode.checked || !lowering.isReaders || id === 0) lowering.adopt(id, local);
    else {
      const counted = b.frame.bytes;
      b.assign(whole(lowering.local(id)), move(whole(local)));
      b.frame.bytes = counted;
    }
    return local;
  });
  if (!cannotUnwind(instance)) lowering.run();
  else {
    const abort = itemInstance(langFn('core::panicking::panic_cannot_unwind'), []);
    b.guarded(
      () => lowering.run(),
      () => b.call({ kind: 'instance', instance: abort }, [], b.temp(NEVER)),
    );
  }
  return { params, result };
}
