// What is known at one point about which move paths hold a value, and how statements change that.
import { operandsOf } from '../graph.ts';
import type { Operand, Statement, Terminator } from '../mir.ts';
import type { MovePath, MovePaths } from './move-paths.ts';

/** Receives what a statement does to a path, and with it to all of its descendants. */
export interface InitEffects {
  fill(path: MovePath): void;
  empty(path: MovePath): void;
}

function moveOperands(paths: MovePaths, operands: readonly Operand[], effects: InitEffects): void {
  for (const operand of operands) {
    if (operand.kind === 'move') for (const path of paths.movedBy(operand.place)) effects.empty(path);
  }
}

export function statementEffects(paths: MovePaths, statement: Statement, effects: InitEffects): void {
  if (statement.kind !== 'assign') return;
  moveOperands(paths, operandsOf(statement.value), effects);
  const path = paths.filledBy(statement.place);
  if (path) effects.fill(path);
}

/** The effects on all of a terminator's edges. A destination is filled only on the way to `target`. */
export function terminatorEffects(paths: MovePaths, terminator: Terminator, effects: InitEffects): void {
  moveOperands(paths, operandsOf(terminator), effects);
  const dropped = terminator.kind === 'drop' ? paths.exact(terminator.place) : null;
  if (dropped) effects.empty(dropped);
}

// Each path has four bits, so that eight share a word.
const INIT = 1;
const UNINIT = 2;
const EVER_INIT = 4;

export function wordsFor(paths: MovePaths): number {
  return (paths.all.length + 7) >> 3;
}

export class InitState implements InitEffects {
  readonly words: Int32Array;
  private readonly paths: MovePaths;

  constructor(paths: MovePaths) {
    this.paths = paths;
    this.words = new Int32Array(wordsFor(paths));
  }

  /** On some way here the path was filled, whatever has become of its parts. */
  maybeInit(path: MovePath): boolean {
    return (this.bits(path.index) & INIT) !== 0;
  }

  /** On some way here the path as a whole was moved, dropped or never filled. */
  maybeUninit(path: MovePath): boolean {
    return (this.bits(path.index) & UNINIT) !== 0;
  }

  /** On some way here it was filled since its storage began, even if it was moved afterwards. */
  everInit(path: MovePath): boolean {
    return (this.bits(path.index) & EVER_INIT) !== 0;
  }

  /** The path itself or the first of its descendants that may hold a value. */
  findMaybeInit(path: MovePath): MovePath | null {
    return this.find(path, INIT);
  }

  /** The path itself or the first of its descendants that may hold none. */
  findMaybeUninit(path: MovePath): MovePath | null {
    return this.find(path, UNINIT);
  }

  fill(path: MovePath): void {
    this.update(path, UNINIT, INIT | EVER_INIT);
  }

  empty(path: MovePath): void {
    this.update(path, INIT, UNINIT);
  }

  /** As before its declaration. */
  reset(path: MovePath): void {
    this.update(path, INIT | EVER_INIT, UNINIT);
  }

  /** The path is in a variant that the enum is known not to be: there is nothing to drop, and nothing was moved. */
  ruleOut(path: MovePath): void {
    this.update(path, INIT, 0);
  }

  applyStatement(statement: Statement): void {
    if (statement.kind === 'storageDead') {
      const path = this.paths.ofLocal(statement.local);
      if (path) this.reset(path);
    } else statementEffects(this.paths, statement, this);
  }

  private bits(index: number): number {
    return this.words[index >> 3] >> ((index & 7) << 2);
  }

  private find(path: MovePath, bit: number): MovePath | null {
    for (let i = path.index; i < path.end; i++) if (this.bits(i) & bit) return this.paths.all[i];
    return null;
  }

  private update(path: MovePath, clear: number, set: number): void {
    for (let i = path.index; i < path.end; i++) {
      const shift = (i & 7) << 2;
      this.words[i >> 3] = (this.words[i >> 3] & ~(clear << shift)) | (set << shift);
    }
  }
}
