// Builds the tests that choose among candidates. Neighbours that need the same test share it; when they all fail,
// matching goes on with the rest, so the code grows with the patterns and no faster.
import { Unsupported } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import { lang, traitFn } from '../../types/lang.ts';
import { BOOL, mkFnDef, STR, U32, USIZE } from '../../types/make.ts';
import type { ComparisonOp } from '../../syntax/ast.ts';
import type { BlockId, Operand } from '../mir.ts';
import { localPlace, samePlace } from '../places.ts';
import type { Builder } from './builder.ts';
import {
  leavesOf,
  newCandidate,
  orPatternsLast,
  type Candidate,
  type Check,
  type Requirements,
  type Test,
} from './candidates.ts';
import { resolvePlace } from './captured.ts';
import { literalOperand, zeroSizedOperand } from './emitter.ts';

/** Or-patterns that bind, or that have a guard, multiply. */
const MAX_ALTERNATIVES = 20_000;

export class Decision {
  private readonly b: Builder;
  private readonly span: Span;
  private alternativeCount = 0;

  constructor(b: Builder, span: Span) {
    this.b = b;
    this.span = span;
  }

  /** From block `start`, goes to the `matched` block of the first candidate that fits, or else to `otherwise`. */
  choose(candidates: Candidate[], start: BlockId, otherwise: BlockId): void {
    const { b } = this;
    const queue = candidates.flatMap((candidate) => this.expand(candidate));
    let block = start;
    for (let i = 0; i < queue.length;) {
      const first = queue[i];
      const next = b.newBlock();
      const test = first.checks.at(0)?.test;
      b.current = block;
      if (!test) {
        first.matched = block;
        first.next = next;
        i++;
      } else if (test.kind === 'or') {
        this.chooseAny(first, test.alternatives, next);
        i++;
      } else i = this.testGroup(queue, i, next);
      block = next;
    }
    b.current = block;
    b.goto(otherwise, this.span);
  }

  /** Once only or-patterns are left, the first becomes one candidate for each alternative, unless none needs its own. */
  private expand(candidate: Candidate): Candidate[] {
    const { checks, bindings, hasGuard } = candidate;
    const test = checks.at(0)?.test;
    if (test?.kind !== 'or') return [candidate];
    if (checks.length > 1 && !hasGuard && !binds(test)) return [candidate];
    if (checks.length > 1) this.alternativeCount += test.alternatives.length;
    if (this.alternativeCount > MAX_ALTERNATIVES)
      throw new Unsupported('a match with this many alternatives', this.span);
    candidate.alternatives = test.alternatives.map((alternative) =>
      newCandidate(
        { checks: [...alternative.checks, ...checks.slice(1)], bindings: [...alternative.bindings, ...bindings] },
        hasGuard,
      ),
    );
    return candidate.alternatives.flatMap((alternative) => this.expand(alternative));
  }

  /** It does not matter which alternative matches, so they meet again before the candidate's other checks. */
  private chooseAny(candidate: Candidate, alternatives: Requirements[], otherwise: BlockId): void {
    const { b } = this;
    const inner = alternatives.map((alternative) => newCandidate(alternative, false));
    this.choose(inner, b.current, otherwise);
    const joined = b.newBlock();
    for (const leaf of inner.flatMap(leavesOf)) {
      b.current = leaf.matched;
      b.goto(joined, this.span);
    }
    candidate.checks = candidate.checks.slice(1);
    this.choose([candidate], joined, otherwise);
  }

  /** Makes the first check of `queue[from]`, for it and for those after it that it decides. Returns the first other. */
  private testGroup(queue: Candidate[], from: number, otherwise: BlockId): number {
    const { b } = this;
    const check = queue[from].checks[0];
    const groups = new Map<bigint, { block: BlockId; candidates: Candidate[] }>();
    let end = from;
    for (; end < queue.length; end++) {
      const candidate = queue[end];
      const decided = candidate.checks.find((other) => decides(check, other));
      if (!decided) break;
      candidate.checks = orPatternsLast(candidate.checks.flatMap((other) => (other === decided ? other.inner : other)));
      const outcome = decided.test.kind === 'variant' || decided.test.kind === 'scalar' ? decided.test.value : 1n;
      const group = groups.get(outcome) ?? { block: b.newBlock(), candidates: [] };
      groups.set(outcome, group);
      group.candidates.push(candidate);
    }
    const cases = [...groups].map(([value, { block }]) => ({ value, target: block }));
    this.emitTest(check, cases, otherwise);
    for (const { block, candidates } of groups.values()) this.choose(candidates, block, otherwise);
    return end;
  }

  private emitTest(check: Check, cases: { value: bigint; target: BlockId }[], otherwise: BlockId): void {
    const { b, span } = this;
    const { test, ty } = check;
    const place = resolvePlace(b, check.place);
    const value: Operand = { kind: 'copy', place, span: test.kind === 'scalar' ? span : check.span };
    const require = (condition: Operand): void => {
      const then = b.newBlock();
      b.terminate({ kind: 'if', condition, then, otherwise, span: check.span }, then);
    };
    const compare = (left: Operand, op: ComparisonOp, right: Operand): void =>
      require(b.compute({ kind: 'binary', op, left, right }, BOOL, check.span));
    switch (test.kind) {
      case 'variant': {
        const variant = b.compute({ kind: 'variant', place }, U32, span);
        return b.terminate({ kind: 'switch', value: variant, cases, otherwise, span }, otherwise);
      }
      case 'scalar': {
        if (ty.kind !== 'bool') return b.terminate({ kind: 'switch', value, cases, otherwise, span }, otherwise);
        const on = (wanted: bigint): BlockId => cases.find((entry) => entry.value === wanted)?.target ?? otherwise;
        return b.terminate({ kind: 'if', condition: value, then: on(1n), otherwise: on(0n), span }, otherwise);
      }
      case 'equals':
        if (typeof test.value === 'string')
          require(this.stringsEqual(value, literalOperand(test.value, ty, check.span)));
        else compare(value, '==', literalOperand(test.value, ty, check.span));
        break;
      case 'range': {
        const { start, end, inclusive } = test.range;
        if (start !== null) compare(value, '>=', literalOperand(start, ty, check.span));
        if (end !== null) compare(value, inclusive ? '<=' : '<', literalOperand(end, ty, check.span));
        break;
      }
      case 'length': {
        const length = b.compute({ kind: 'length', place }, USIZE, check.span);
        compare(length, test.exact ? '==' : '>=', literalOperand(BigInt(test.value), USIZE, check.span));
        break;
      }
      case 'or':
        throw new Error('an or-pattern is not one test');
    }
    b.goto(cases[0].target, span);
  }

  private stringsEqual(left: Operand, right: Operand): Operand {
    const { b } = this;
    const { span } = right;
    const callee = zeroSizedOperand(mkFnDef(traitFn(lang.PartialEq, 'eq'), [STR, STR]), span);
    const destination = localPlace(b.newTemp(BOOL, span));
    const target = b.newBlock();
    const call = { callee, args: [left, right], destination, target, unwind: b.scopes.unwind() };
    b.terminate({ kind: 'call', ...call, origin: 'operator', nameSpan: span, span }, target);
    return { kind: 'move', place: destination, span };
  }
}

function binds(test: Test): boolean {
  if (test.kind !== 'or') return false;
  const inCheck = (check: Check): boolean => binds(check.test) || check.inner.some(inCheck);
  return test.alternatives.some(({ bindings, checks }) => bindings.length > 0 || checks.some(inCheck));
}

/** Whether making the test `made` also tells how `other` comes out. */
function decides(made: Check, other: Check): boolean {
  if (made === other) return true;
  const [a, b] = [made.test, other.test];
  if (a.kind !== b.kind || !samePlace(made.place, other.place)) return false;
  if (a.kind === 'equals' && b.kind === 'equals') return a.value === b.value;
  if (a.kind === 'length' && b.kind === 'length') return a.value === b.value && a.exact === b.exact;
  return a.kind === 'variant' || a.kind === 'scalar';
}
