// Drop flags: a `bool` for each move path that holds a value on only some of the ways to its drop.
import type { Span } from '../../diagnostics/span.ts';
import { BOOL } from '../../types/make.ts';
import { literalOperand } from '../build/emitter.ts';
import { statementEffects, terminatorEffects, type InitEffects } from '../dataflow/init-state.ts';
import type { MovePath, MovePaths } from '../dataflow/move-paths.ts';
import type { BasicBlock, Body, Place, Statement } from '../mir.ts';
import { localPlace } from '../places.ts';

export class DropFlags {
  private readonly body: Body;
  private readonly paths: MovePaths;
  private readonly flags = new Map<number, Place>();

  constructor(body: Body, paths: MovePaths) {
    this.body = body;
    this.paths = paths;
  }

  flagOf(path: MovePath): Place {
    let flag = this.flags.get(path.index);
    if (!flag) {
      const { locals } = this.body;
      const { span } = locals[path.place.local];
      flag = localPlace(locals.push({ ty: BOOL, span, variable: null, role: { kind: 'dropFlag' } }) - 1);
      this.flags.set(path.index, flag);
    }
    return flag;
  }

  /** Appends the assignments that set the flags of `path` and its descendants. */
  set(path: MovePath, value: boolean, statements: Statement[], span: Span): void {
    for (let index = path.index; index < path.end; index++) {
      const place = this.flags.get(index);
      if (place) statements.push(assignment(place, value, span));
    }
  }

  /** Keeps the flags true to the block's moves and assignments. Its drop, if it ends in one, is the caller's. */
  trackBlock(block: BasicBlock): void {
    if (this.flags.size === 0) return;
    const statements: Statement[] = [];
    const { terminator } = block;
    let { span } = terminator;
    const effects: InitEffects = {
      fill: (path) => this.set(path, true, statements, span),
      empty: (path) => this.set(path, false, statements, span),
    };
    for (const statement of block.statements) {
      span = statement.span;
      statements.push(statement);
      statementEffects(this.paths, statement, effects);
    }
    span = terminator.span;
    block.statements = statements;
    if (terminator.kind !== 'call') return;
    terminatorEffects(this.paths, terminator, effects);
    const filled = this.paths.filledBy(terminator.destination);
    if (!filled || terminator.target === null) return;
    const landing: BasicBlock = {
      statements: [],
      terminator: { kind: 'goto', target: terminator.target, span },
      isCleanup: block.isCleanup,
    };
    this.set(filled, true, landing.statements, span);
    terminator.target = this.body.blocks.push(landing) - 1;
  }

  /** On entry, only the arguments hold values. */
  initialize(): void {
    const { body } = this;
    const assignments = [...this.flags].map(([index, flag]) => {
      const { local } = this.paths.all[index].place;
      return assignment(flag, local >= 1 && local <= body.argCount, body.span);
    });
    body.blocks[0].statements = [...assignments, ...body.blocks[0].statements];
  }
}

function assignment(place: Place, value: boolean, span: Span): Statement {
  return { kind: 'assign', place, value: { kind: 'use', operand: literalOperand(value ? 1n : 0n, BOOL, span) }, span };
}
