// Drop scopes: what must be dropped, and whose storage ends, on each way out. Ways out share their blocks.
import { lastCharacter, type Span } from '../../diagnostics/span.ts';
import type { BlockId, LocalId, Terminator, Unwind } from '../mir.ts';
import { localPlace } from '../places.ts';
import type { Emitter } from './emitter.ts';

interface Scheduled {
  local: LocalId;
  action: 'drop' | 'storageDead';
}

/** One scheduled action on top of those beneath it. Nodes never change, so the blocks made for them stay right. */
interface Node extends Scheduled {
  scope: Scope;
  below: Node | null;
  /** This node or the nearest beneath it that drops a value: unwinding ends no storage. */
  nearestDrop: Node | null;
  cleanup: BlockId | null;
}

export interface Scope {
  readonly depth: number;
  readonly span: Span;
  scheduled: Scheduled[];
  /** For a prefix of `scheduled`, built on top of `base`. */
  nodes: Node[];
  base: Node | null;
}

/** A destination outside all but the outermost `depth` scopes. */
export interface Exit {
  readonly depth: number;
  readonly block: BlockId;
  readonly entries: Map<Node, BlockId>;
}

export class Scopes {
  private readonly out: Emitter;
  private readonly stack: Scope[] = [];
  /** The scopes before this index have all their nodes. */
  private settled = 0;
  private resume: BlockId | null = null;

  constructor(out: Emitter) {
    this.out = out;
  }

  get depth(): number {
    return this.stack.length;
  }

  /** Its drops are placed at the last character of `span`. */
  push(span: Span): Scope {
    const scope: Scope = { depth: this.stack.length, span, scheduled: [], nodes: [], base: null };
    this.stack.push(scope);
    return scope;
  }

  /** Leaves `scope`, and any still open inside it, at the current block. */
  pop(scope: Scope): void {
    if (scope.scheduled.length > 0 || this.stack.length > scope.depth + 1) {
      for (let node = this.top(); node && node.scope.depth >= scope.depth; node = node.below) this.perform(node);
    }
    this.forget(scope);
  }

  /** Closes a scope whose values have all been moved. */
  forget(scope: Scope): void {
    this.stack.length = scope.depth;
    this.settled = Math.min(this.settled, scope.depth);
  }

  schedule(scope: Scope, local: LocalId, action: Scheduled['action']): void {
    scope.scheduled.push({ local, action });
    this.settled = Math.min(this.settled, scope.depth);
  }

  unschedule(scope: Scope, local: LocalId): void {
    scope.scheduled = scope.scheduled.filter((entry) => entry.local !== local);
    scope.nodes = [];
    this.settled = Math.min(this.settled, scope.depth);
  }

  /** An exit from every scope opened after now, or from `from` too. */
  newExit(block: BlockId, from?: Scope): Exit {
    return { depth: from?.depth ?? this.stack.length, block, entries: new Map() };
  }

  /** The block to jump to in order to take `exit` from here. */
  entryTo(exit: Exit): BlockId {
    const { out } = this;
    const missing: Node[] = [];
    let target = exit.block;
    for (let node = this.top(); node && node.scope.depth >= exit.depth; node = node.below) {
      const known = exit.entries.get(node);
      if (known !== undefined) {
        target = known;
        break;
      }
      missing.push(node);
    }
    const resumeAt = out.current;
    for (const node of missing.reverse()) {
      const entry = (out.current = out.newBlock());
      this.perform(node);
      out.goto(target, node.scope.span);
      exit.entries.set(node, entry);
      target = entry;
    }
    out.current = resumeAt;
    return target;
  }

  /** Where a panic at this point goes. */
  unwind(): Unwind {
    return this.cleanupFrom(this.top());
  }

  /** The same, but always a block. */
  unwindBlock(span: Span): BlockId {
    return this.unwind() ?? this.resumeBlock(span);
  }

  private perform(node: Node): void {
    const { out } = this;
    if (node.action === 'storageDead') {
      out.push({ kind: 'storageDead', local: node.local, span: lastCharacter(node.scope.span) });
    } else {
      const target = out.newBlock();
      out.terminate(dropOf(node, target, this.cleanupFrom(node.below)), target);
    }
  }

  private cleanupFrom(top: Node | null): Unwind {
    const missing: Node[] = [];
    let node = top?.nearestDrop ?? null;
    for (; node && node.cleanup === null; node = node.below?.nearestDrop ?? null) missing.push(node);
    let target = node?.cleanup ?? null;
    for (const pending of missing.reverse()) {
      const terminator = dropOf(pending, target ?? this.resumeBlock(pending.scope.span), null);
      target = pending.cleanup = this.out.addBlock({ statements: [], terminator, isCleanup: true });
    }
    return target;
  }

  private resumeBlock(span: Span): BlockId {
    this.resume ??= this.out.addBlock({ statements: [], terminator: { kind: 'resume', span }, isCleanup: true });
    return this.resume;
  }

  private top(): Node | null {
    const last = this.settled > 0 ? this.stack[this.settled - 1] : null;
    let top = last && (last.nodes.at(-1) ?? last.base);
    for (; this.settled < this.stack.length; this.settled++) {
      const scope = this.stack[this.settled];
      if (scope.base !== top) scope.nodes = [];
      scope.base = top;
      top = scope.nodes.at(-1) ?? top;
      for (let i = scope.nodes.length; i < scope.scheduled.length; i++) {
        const { local, action } = scope.scheduled[i];
        const node: Node = { local, action, scope, below: top, nearestDrop: top?.nearestDrop ?? null, cleanup: null };
        if (action === 'drop') node.nearestDrop = node;
        scope.nodes.push(node);
        top = node;
      }
    }
    return top;
  }
}

function dropOf(node: Node, target: BlockId, unwind: Unwind): Terminator {
  const span = lastCharacter(node.scope.span);
  return { kind: 'drop', place: localPlace(node.local), replace: false, boxOnly: false, target, unwind, span };
}
