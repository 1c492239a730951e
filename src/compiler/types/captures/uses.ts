// Finds how a closure's body uses the variables declared outside it.
import type { Span } from '../../diagnostics/span.ts';
import { fieldTys } from '../inspect.ts';
import type { Capture, CaptureStep, Closure, Expr, Pattern, Variable } from '../thir.ts';
import { isCopy } from '../traits/queries.ts';
import type { ClosureDef, ParamEnv, Ty } from '../ty.ts';
import { forEachSubexpr } from '../walk.ts';

/** `inner` stands for an element of an array or slice, or a field of one of several variants: none is captured alone. */
export type UseStep = CaptureStep | { kind: 'inner'; ty: Ty };

export interface OuterPlace {
  variable: Variable;
  path: UseStep[];
}

export interface Use extends OuterPlace {
  mode: Capture['mode'];
  span: Span;
}

export interface Uses {
  /** In the order of evaluation. */
  uses: Use[];
  /** Each outer variable that is named at all, with its first mention. */
  mentions: Map<Variable, Span>;
}

function extend(place: OuterPlace | null, step: UseStep): OuterPlace | null {
  return place && { variable: place.variable, path: [...place.path, step] };
}

export function findUses(closure: Closure, env: ParamEnv, earlier: Map<ClosureDef, Uses>): Uses {
  const finder = new UseFinder(closure.def, env, earlier);
  finder.consume(closure.body);
  return finder;
}

class UseFinder implements Uses {
  readonly uses: Use[] = [];
  readonly mentions = new Map<Variable, Span>();
  private readonly def: ClosureDef;
  private readonly env: ParamEnv;
  private readonly earlier: Map<ClosureDef, Uses>;

  constructor(def: ClosureDef, env: ParamEnv, earlier: Map<ClosureDef, Uses>) {
    this.def = def;
    this.env = env;
    this.earlier = earlier;
  }

  consume(expr: Expr): void {
    this.take(this.evaluate(expr), expr.ty, expr.span);
  }

  private borrow(expr: Expr, mutable: boolean): void {
    this.record(this.evaluate(expr), mutable ? 'mut' : 'shared', expr.span);
  }

  private take(place: OuterPlace | null, ty: Ty, span: Span): void {
    if (place) this.record(place, isCopy(ty, this.env) ? 'shared' : 'value', span);
  }

  private record(place: OuterPlace | null, mode: Use['mode'], span: Span): void {
    if (place) this.uses.push({ ...place, mode, span });
  }

  private mention(variable: Variable, span: Span): OuterPlace | null {
    if (variable.closure === this.def) return null;
    if (!this.mentions.has(variable)) this.mentions.set(variable, span);
    return { variable, path: [] };
  }

  /** Records the uses inside the expression, and returns the outer place that it names, if it names one. */
  private evaluate(expr: Expr): OuterPlace | null {
    const { ty } = expr;
    switch (expr.kind) {
      case 'variable':
        return this.mention(expr.variable, expr.span);
      case 'field':
        return extend(this.evaluate(expr.base), { kind: 'field', index: expr.index, ty });
      case 'deref':
        return extend(this.evaluate(expr.operand), { kind: 'deref', ty });
      case 'index': {
        const base = this.evaluate(expr.base);
        this.consume(expr.index);
        return extend(base, { kind: 'inner', ty });
      }
      default:
        this.visitValue(expr);
        return null;
    }
  }

  private visitValue(expr: Expr): void {
    switch (expr.kind) {
      case 'borrow':
      case 'rawBorrow':
      case 'overloadedDeref':
        return this.borrow(expr.operand, expr.mutable);
      case 'overloadedIndex':
        this.borrow(expr.base, expr.mutable);
        return this.consume(expr.index);
      case 'assign':
      case 'assignOp':
        this.borrow(expr.target, true);
        return this.consume(expr.value);
      case 'callValue': {
        const { callee } = expr;
        const kind = expr.via ?? (callee.ty.kind === 'closure' ? callee.ty.def.kind : null);
        if (kind === 'FnOnce') this.consume(callee);
        else this.borrow(callee, kind === 'FnMut');
        return expr.args.forEach((arg) => this.consume(arg));
      }
      case 'adt': {
        for (const field of expr.fields) this.consume(field.value);
        const base = expr.base && this.evaluate(expr.base);
        if (!base) return;
        return fieldTys(expr.ty, expr.variant.index, this.env).forEach((ty, index) => {
          if (expr.fields.some((field) => field.index === index)) return;
          this.take(extend(base, { kind: 'field', index, ty }), ty, expr.base?.span ?? expr.span);
        });
      }
      case 'let':
        return this.match(this.evaluate(expr.scrutinee), expr.pattern, expr.scrutinee.span);
      case 'match': {
        const place = this.evaluate(expr.scrutinee);
        if (expr.arms.length === 0) this.record(place, 'shared', expr.scrutinee.span);
        for (const arm of expr.arms) {
          this.match(place, arm.pattern, expr.scrutinee.span);
          if (arm.guard) this.consume(arm.guard);
          this.consume(arm.body);
        }
        return;
      }
      case 'block':
        for (const statement of expr.block.statements) {
          if (statement.kind === 'expr') this.consume(statement.expr);
          else if (statement.init) {
            this.match(this.evaluate(statement.init), statement.pattern, statement.init.span);
            if (statement.otherwise) this.consume(statement.otherwise);
          }
        }
        if (expr.block.tail) this.consume(expr.block.tail);
        return;
      case 'closure':
        return this.visitClosure(expr.closure);
      default:
        forEachSubexpr(expr, (inner) => this.consume(inner));
    }
  }

  private visitClosure(closure: Closure): void {
    for (const [variable, span] of this.earlier.get(closure.def)?.mentions ?? []) this.mention(variable, span);
    for (const { variable, path, mode, span } of closure.captures) {
      if (variable.closure === this.def) continue;
      if (mode === 'value') this.take({ variable, path }, path.at(-1)?.ty ?? variable.ty, span);
      else this.record({ variable, path }, mode, span);
    }
  }

  private match(place: OuterPlace | null, pattern: Pattern, span: Span): void {
    if (!place) return;
    const matchInner = (inner: Pattern): void =>
      this.match(extend(place, { kind: 'inner', ty: inner.ty }), inner, span);
    switch (pattern.kind) {
      case 'wild':
        break;
      case 'binding':
        if (pattern.mode === 'value') this.take(place, pattern.ty, span);
        else this.record(place, pattern.mode === 'ref' ? 'shared' : 'mut', span);
        if (pattern.subpattern) this.match(place, pattern.subpattern, span);
        break;
      case 'deref':
        this.match(extend(place, { kind: 'deref', ty: pattern.pattern.ty }), pattern.pattern, span);
        break;
      case 'fields': {
        const isTested = pattern.variant !== null && pattern.variant.parent.variants.length > 1;
        if (isTested) this.record(place, 'shared', span);
        for (const { index, pattern: inner } of pattern.fields) {
          if (isTested) matchInner(inner);
          else this.match(extend(place, { kind: 'field', index, ty: inner.ty }), inner, span);
        }
        break;
      }
      case 'constant':
      case 'range':
        this.record(place, 'shared', span);
        break;
      case 'slice': {
        const elements = [...pattern.prefix, ...pattern.suffix];
        if (pattern.ty.kind === 'slice' && (elements.length > 0 || !pattern.rest)) this.record(place, 'shared', span);
        elements.forEach(matchInner);
        if (pattern.rest) matchInner(pattern.rest);
        break;
      }
      case 'or':
        for (const alternative of pattern.alternatives) this.match(place, alternative, span);
    }
  }
}
