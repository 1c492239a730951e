// Intrinsics on the run itself: unwinding, ending, the standard streams and the clock.
import { rangeOf } from '../../compiler/diagnostics/position.ts';
import { Unsupported } from '../../compiler/diagnostics/report.ts';
import { asNumber } from '../codegen/conversions.ts';
import type { Unit } from '../codegen/unit.ts';
import { pointerSelector } from '../instances/addresses.ts';
import { integer } from '../lower/builder.ts';
import { chargeBytes } from '../machine/clock.ts';
import { blamedSpan, currentSite } from '../machine/sites.ts';
import { machine } from '../machine/state.ts';
import { Deadlock, Halt, UNWINDING } from '../machine/stops.ts';
import { decodeText, streams } from '../machine/streams.ts';
import type { Intrinsic } from './index.ts';
import { computed } from './memory.ts';

/** One write costs about as much time as copying this many bytes. */
const WRITE_COST = 64 * 1024;

export function viewOf(unit: Unit, [pointer, ...length]: string[], access: 'read' | 'write'): string {
  return unit.host('view', pointer, asNumber(unit, length), `"${access}"`);
}

export function halt(exitCode: number | null): never {
  throw new Halt(exitCode);
}

function startUnwinding(): never {
  // A panic ends a constant's evaluation at once.
  if (machine.constant !== null) halt(null);
  throw UNWINDING;
}

function unsupported(what: Uint8Array): never {
  throw new Unsupported(decodeText(what), null);
}

function deadlock(why: Uint8Array): never {
  throw new Deadlock(`the program would wait for ever, past any time limit: ${decodeText(why)}`);
}

function callerPosition(): [number, number] {
  const span = blamedSpan(currentSite());
  const { line, column } = span ? rangeOf(span) : { line: 1, column: 1 };
  return [line, column];
}

export function writeStream(stream: number, bytes: Uint8Array): void {
  chargeBytes(WRITE_COST);
  streams().write(stream === 1 ? 'stdout' : 'stderr', bytes);
}

const readStdin = (buffer: Uint8Array) => streams().read(buffer);
const now = () => performance.now();

export const PROCESS_INTRINSICS: Record<string, Intrinsic> = {
  start_unwinding: () => (b, args) =>
    b.compute(null, args, (cx) => cx.failIf('true', cx.unit.call(startUnwinding)), 'panic'),
  catch_unwinding: () => (b, args, to) => {
    const { ty } = args[0].layout;
    if (ty.kind === 'fnPtr') b.call({ kind: 'pointer', selector: pointerSelector(ty) }, args, to, true);
  },
  abort: computed('effect', ({ unit }) => unit.line(unit.call(halt, 'null'))),
  exit: computed('effect', ({ unit }, _, [code]) => unit.line(unit.call(halt, code))),
  undefined_behavior: computed('effect', ({ unit }, _, message) =>
    unit.line(unit.host('undefinedBehavior', unit.call(decodeText, viewOf(unit, message, 'read')))),
  ),
  unsupported: computed('effect', ({ unit }, _, what) => unit.line(unit.call(unsupported, viewOf(unit, what, 'read')))),
  deadlock: computed('effect', ({ unit }, _, why) => unit.line(unit.call(deadlock, viewOf(unit, why, 'read')))),
  checks_enabled: () => (b, _, to) => b.assign(to, integer(b.mode.checked, to.layout.ty)),
  has_global_allocator: () => (b, _, to) => b.assign(to, integer(b.mode.allocator !== null, to.layout.ty)),
  caller_position: computed('effect', ({ unit }) => {
    const position = unit.temp(unit.call(callerPosition));
    return [`${position}[0]`, `${position}[1]`];
  }),
  write_stream: computed('effect', ({ unit }, _, [stream], bytes) =>
    unit.line(unit.call(writeStream, stream, viewOf(unit, bytes, 'read'))),
  ),
  read_stdin: computed('effect', ({ unit }, _, buffer) => [unit.call(readStdin, viewOf(unit, buffer, 'write')), '0']),
  now: computed('effect', ({ unit }) => [unit.call(now)]),
};
