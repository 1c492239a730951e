// Lowers calls, and inlines the small ones in optimized code.
import { Unsupported } from '../../compiler/diagnostics/report.ts';
import type { Body } from '../../compiler/mir/mir.ts';
import type { TyOf } from '../../compiler/types/ty.ts';
import { pointerSelector } from '../instances/addresses.ts';
import { bodyOf, cannotUnwind, tracksCaller, type BodyInstance, type Instance } from '../instances/instance.ts';
import { resolveFunction } from '../instances/resolve.ts';
import { BodyLowering } from './body.ts';
import type { Builder } from './builder.ts';
import { factsOf } from './facts.ts';
import { move, whole, type Frame, type Operand, type Place } from './ir.ts';

/** The most that one inlined body may cost, and the ops past which a function takes in no more: inside a loop, and not. */
const IN_LOOP = { cost: 80, ops: 1600 };
const OUTSIDE_LOOP = { cost: 50, ops: 300 };
const GREATEST_DEPTH = 14;
/** An inlined frame's locals count against the stack for as long as its caller runs. */
const LARGEST_LOCAL = 256;

export function callFunction(b: Builder, fn: TyOf<'fnDef'>, args: Operand[], to: Place, isCold = false): void {
  const target = resolveFunction(fn);
  if (typeof target === 'function') target(b, args, to);
  else callInstance(b, target, args, to, isCold);
}

export function callPointer(b: Builder, pointer: Operand, args: Operand[], to: Place): void {
  const { ty } = pointer.layout;
  if (ty.kind !== 'fnPtr') throw new Error(`a ${ty.kind} cannot be called`);
  b.call({ kind: 'pointer', selector: pointerSelector(ty) }, [pointer, ...args], to);
}

export function callInstance(b: Builder, instance: Instance, args: Operand[], to: Place, isCold = false): void {
  if (isCold || !mayInline(b, instance)) return b.call({ kind: 'instance', instance }, args, to);
  const { frame } = b;
  b.frame = { instance, parent: frame, bytes: 0 };
  if (instance.kind === 'body' && !inlineBody(b, instance, args, to)) {
    b.frame = frame;
    return b.call({ kind: 'instance', instance }, args, to);
  }
  if (instance.kind === 'shim') {
    b.frame.bytes = instance.frameBytes;
    instance.lower(b, args, to);
  }
  b.frame = frame;
}

/** Whether the function being built is still small enough, and is not already inside `instance`. */
export function mayInline(b: Builder, instance: Instance): boolean {
  if (!b.mode.optimized || b.block.isCleanup || b.opCount > (b.inLoop ? IN_LOOP : OUTSIDE_LOOP).ops) return false;
  let depth = 0;
  for (let frame: Frame | null = b.frame; frame; frame = frame.parent) {
    if (frame.instance === instance || ++depth > GREATEST_DEPTH) return false;
  }
  return true;
}

function availableBody(b: Builder, instance: BodyInstance): Body | null {
  try {
    return bodyOf(instance, b.mode);
  } catch (error) {
    // The call may never be made.
    if (error instanceof Unsupported) return null;
    throw error;
  }
}

function inlineBody(b: Builder, instance: BodyInstance, args: Operand[], to: Place): boolean {
  if (tracksCaller(instance) || cannotUnwind(instance)) return false;
  const body = availableBody(b, instance);
  if (!body) return false;
  const { cost, hasLoops } = factsOf(body);
  // A body with a loop pays for its own call, unless it is an iterator's `next`.
  if (cost > (b.inLoop ? IN_LOOP : OUTSIDE_LOOP).cost || (hasLoops && body.owner.name !== 'next')) return false;
  const callee = new BodyLowering(b, instance, body);
  if (body.locals.some(({ ty }) => callee.layout(ty).size > LARGEST_LOCAL || callee.layout(ty).align > 16))
    return false;
  const firstOwn = b.locals.length;
  args.forEach((arg, index) => {
    const isTemporary = arg.kind === 'move' && arg.place.steps.length === 0 && arg.place.local.once;
    if (isTemporary && arg.layout === callee.layout(body.locals[index + 1].ty))
      callee.adopt(index + 1, arg.place.local);
    else b.assign(whole(callee.local(index + 1)), arg);
  });
  // A pointer to the destination must not see the result before the call returns.
  const writesDirectly = to.steps.length === 0 && (!b.mode.checked || to.local.once || !to.layout.slots);
  if (writesDirectly) callee.adopt(0, to.local);
  if (!b.mode.checked) callee.run();
  else {
    const params = args.map((_, index) => callee.local(index + 1));
    b.asCall(
      () => callee.run(),
      (local) => local !== callee.local(0) && (local.id >= firstOwn || params.includes(local)),
    );
    b.frame = b.frame.parent ?? b.frame;
  }
  if (!writesDirectly) b.assign(to, move(whole(callee.local(0))));
  return true;
}
