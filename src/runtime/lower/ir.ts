// What the generator reads: one instance's MIR with layouts for types, and with its inlined callees spliced in.
import type { Span } from '../../compiler/diagnostics/span.ts';
import type { OpContext } from '../codegen/ops.ts';
import type { Instance } from '../instances/instance.ts';
import { elementOf, type Layout } from '../layout/layout.ts';
import type { Selector } from '../machine/routines.ts';
import type { Pointer } from '../memory/host.ts';

/** One Rust call: the function itself, or one inlined into it. */
export interface Frame {
  instance: Instance;
  parent: Frame | null;
  /** An estimate of its size in a native debug build. */
  bytes: number;
}

export interface Local {
  id: number;
  layout: Layout;
  /** Where the reader's code declares it; null for the library's and the runtime's. */
  span: Span | null;
  /** A variable's name. */
  name: string | null;
  /** `caller`: its bytes are the caller's, which passes their address. `permanent`: they are at `pointer`. */
  home: 'frame' | 'caller' | 'permanent';
  pointer: Pointer;
  /** It has storage only between `live` and `dead`. */
  scoped: boolean;
  /** Must be in memory whether or not anything borrows it. */
  pinned: boolean;
  /** Assigned in one place and never borrowed, so that a literal put in it can be folded. */
  once: boolean;
  literal: Literal | null;
  /** Declared `mut`: one assignment in a loop may be read in a later iteration. */
  reassignable: boolean;
  /** The rest is filled in by `countUses`. */
  writes: number;
  reads: number;
  inMemory: boolean;
}

/** What a place was reached through. */
export type Via = 'local' | 'ref' | 'box' | 'raw';

/** `layout` is that of the place after the step. */
export type Step = { layout: Layout } &
  /** `isProven`: the op's access through it cannot be a fault, and ends no borrow. */
  (
    | { kind: 'deref'; via: Via; isProven?: boolean }
    | { kind: 'field'; variant: number; index: number }
    | { kind: 'index'; index: Operand }
    | { kind: 'element'; offset: number; fromEnd: boolean }
    | { kind: 'subslice'; from: number; fromEnd: number }
    /** The same bytes as another type. */
    | { kind: 'view' }
  );

export interface Place {
  local: Local;
  steps: readonly Step[];
  layout: Layout;
}

export interface Literal {
  kind: 'literal';
  layout: Layout;
  /** Numbers, BigInts or the host's pointers. */
  slots: unknown[];
}

export type Operand = { kind: 'copy' | 'move'; place: Place; layout: Layout } | Literal;

/**
 * `address` makes no new borrow. `dropping` neither, and may point to a copy of a value that is not in memory.
 * `lent` neither, but the reader's code may get to see the pointer.
 */
export type Borrow = 'shared' | 'mut' | 'twoPhase' | 'rawConst' | 'rawMut' | 'address' | 'dropping' | 'lent';

/** How much of a retag optimized code has to do; see aliasing/plan/. */
export interface Tagging {
  /** `tag` is all of it, `use` all but making the tag, and `bounds` only the way to the place. */
  work: 'tag' | 'use' | 'bounds' | 'none';
  protects: boolean;
  /** The pointer stands for a read-write one that was to be made from it. */
  isLifted: boolean;
}

/** `argument` lasts as long as the call. */
export type RetagCause = 'argument' | 'assignment' | 'result';

export type Callee =
  | { kind: 'instance'; instance: Instance }
  /** The first argument is the function pointer. */
  | { kind: 'pointer'; selector: Selector }
  /** The first argument holds a vtable, which the callee does not get. */
  | { kind: 'virtual'; selector: Selector };

/** Writes an operation's JavaScript, given each argument's slots, and returns an expression for each result slot. */
export type Emit = (cx: OpContext, ...args: string[][]) => string[] | void;

/**
 * `pure` may be left out if its result is not read; `effect` may not; `panic` may also unwind. `aloof` is an effect that
 * uses no memory which a pointer can reach.
 */
export type Purity = 'pure' | 'aloof' | 'effect' | 'panic';

export type Action =
  /** `assign` and `repeat` have one argument. */
  | { kind: 'assign' | 'repeat' }
  | { kind: 'aggregate'; variant: number }
  /** These work on the op's `place`. */
  | { kind: 'borrow'; borrow: Borrow; tagging?: Tagging }
  | { kind: 'variant' | 'length' | 'live' | 'dead' }
  /** `taggings` go by slot. */
  | { kind: 'retag'; cause: RetagCause; taggings?: Tagging[] }
  /** Around an inlined call, which protects its arguments until it is left. */
  | { kind: 'enter' | 'leave' }
  | { kind: 'compute'; emit: Emit; purity: Purity }
  /** With `catches`, the result is whether the call unwound. */
  | { kind: 'call'; callee: Callee; catches: boolean };

export interface Op {
  action: Action;
  to: Place | null;
  args: Operand[];
  place: Place | null;
  /** 0 where it is the site at which the function was entered. */
  site: number;
  unwind: Block | null;
  frame: Frame;
}

export type Exit =
  | { kind: 'goto' }
  /** `targets` has one block for each case, then one for anything else. A case is a value's slots. */
  | { kind: 'switch'; value: Operand; cases: unknown[][] }
  /** `diverged` follows a call that never returns. */
  | { kind: 'return' | 'resume' | 'unreachable' | 'diverged' };

export interface Block {
  id: number;
  ops: Op[];
  exit: Exit;
  exitSite: number;
  targets: Block[];
  isCleanup: boolean;
}

export interface Lowered {
  frame: Frame;
  /** The first is the entry. */
  blocks: Block[];
  locals: Local[];
  params: Local[];
  result: Local;
  tracksCaller: boolean;
}

const NO_STEPS: readonly Step[] = [];

export function whole(local: Local): Place {
  return { local, steps: NO_STEPS, layout: local.layout };
}

export function project(place: Place, step: Step): Place {
  return { local: place.local, steps: [...place.steps, step], layout: step.layout };
}

export function field(place: Place, index: number, variant = 0): Place {
  const { layout } = place.layout.variants[variant].fields[index];
  return project(place, { kind: 'field', variant, index, layout });
}

export function element(place: Place, index: Operand): Place {
  return project(place, { kind: 'index', index, layout: elementOf(place.layout) });
}

export function copy(place: Place): Operand {
  return (place.steps.length === 0 && place.local.literal) || { kind: 'copy', place, layout: place.layout };
}

export function move(place: Place): Operand {
  return (place.steps.length === 0 && place.local.literal) || { kind: 'move', place, layout: place.layout };
}

export function isIndirect(place: Place): boolean {
  return place.steps.some((step) => step.kind === 'deref');
}

export function mayUnwind({ action }: Op): boolean {
  return action.kind === 'call' ? !action.catches : action.kind === 'compute' && action.purity === 'panic';
}
