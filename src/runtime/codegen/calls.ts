// The calling convention: how a call passes its arguments, and how results come back without allocating.
import type { Slot } from '../layout/layout.ts';
import type { Action, Callee, Op } from '../lower/ir.ts';
import { dispatchOf, link, linkResumable, routineOf } from '../machine/routines.ts';
import { RESERVE_DEPTH, shallowCode } from '../machine/stack.ts';
import { cells, floatResults, objectResults, RESULTS } from '../machine/state.ts';
import { UNWINDING } from '../machine/stops.ts';
import { CODE_START } from '../memory/bytes.ts';
import type { OpWriter } from './ops.ts';
import type { Unit } from './unit.ts';

/** Where a result's slot waits, unless it is the first, which is simply returned. */
export function resultCell(unit: Unit, slot: Slot, index: number): string {
  if (slot === 'float') return `${unit.use(floatResults)}[${index}]`;
  const isWord = slot === 'word' || (slot !== 'big' && !unit.mode.checked);
  return isWord ? `${unit.use(cells)}[${RESULTS + index}]` : `${unit.use(objectResults)}[${index}]`;
}

/** An atom for the routine to call. Takes the function pointer or the vtable out of `args`. */
function findRoutine({ unit, access }: OpWriter, op: Op, callee: Callee, args: string[][]): string {
  if (callee.kind === 'instance') return unit.use(routineOf(callee.instance, unit.mode));
  const { selector } = callee;
  const at = callee.kind === 'pointer' ? 0 : (op.args[0].layout.slots ?? []).indexOf('vtable');
  const [pointer] = args[0].splice(at, 1);
  const address =
    callee.kind === 'pointer' ? access.functionAddress(pointer) : access.vtableAddress(pointer, selector.through);
  const index = unit.temp(`${address}-${CODE_START}>>4`);
  const { table, find } = dispatchOf(selector, unit.mode);
  return unit.temp(`${unit.use(table)}[${index}]||${unit.call(find, index)}`);
}

export function writeCall(cx: OpWriter, op: Op, { callee, catches }: Action & { kind: 'call' }): void {
  const { unit, access, places } = cx;
  const { to } = op;
  if (!to) throw new Error('a call has no destination');
  const addressOf = (place: typeof to) => unit.atom(access.borrow(places.inMemory(place), 'address'));
  const args = op.args.map((arg) =>
    arg.kind === 'literal' || arg.layout.slots ? places.read(arg) : [addressOf(arg.place)],
  );
  const routine = findRoutine(cx, op, callee, args);
  const { slots } = to.layout;
  const passed = [...(slots ? [] : [addressOf(to)]), ...args.flat()];
  const sp = cx.stackPointer();
  let call: string;
  if (cx.shape.resumable) {
    const code = unit.temp(unit.call(shallowCode, routine, sp));
    const deep = `${unit.call(linkResumable, routine, sp)}(${[sp, 0, ...passed].join()})`;
    call = `(${code}?${code}(${[sp, RESERVE_DEPTH, ...passed].join()}):yield ${deep})`;
  } else if (callee.kind === 'instance' && callee.instance === cx.shape.itself)
    call = `f(${[sp, 'd', ...passed].join()})`;
  else call = `(${routine}.direct||${unit.call(link, routine, sp)})(${[sp, 'd', ...passed].join()})`;
  if (catches) {
    const unwound = unit.temp('0');
    unit.write(`try{${call}}catch(e){if(e!==${unit.use(UNWINDING)})throw e;${unwound}=1}`);
    cx.finish(to, [unwound], false);
  } else if (!slots || slots.length === 0) unit.line(call);
  else {
    const first = slots.length === 1 && to.steps.length === 0 ? call : unit.temp(call);
    const values = slots.map((slot, index) => (index === 0 ? unit.asKind(slot, first) : resultCell(unit, slot, index)));
    cx.finish(to, values, true);
  }
}
