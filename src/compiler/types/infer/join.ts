// Finds the one type of several values: the arms of a `match`, an array's elements, all that a function returns.
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import { ERROR, NEVER, UNIT } from '../make.ts';
import type { Expr } from '../thir.ts';
import type { Ty } from '../ty.ts';
import { replaceNode, unit } from './build.ts';
import type { Checker } from './checker.ts';
import { fnPointerOf, tryCoerce } from './coerce.ts';
import { reportMismatch } from './mismatch.ts';

/** Words the error for a value that does not fit, where "mismatched types" would not say enough. */
export type Explain = (value: Expr, earlier: readonly Expr[]) => Partial<Report>;

export class Join {
  readonly expected: Ty;
  private readonly c: Checker;
  private readonly explain: Explain | undefined;
  private readonly values: Expr[] = [];
  private merged: Ty;
  /** Once a value has been converted to the common type, that type can no longer give way to another. */
  private isFixed: boolean;

  constructor(c: Checker, expected: Ty, explain?: Explain, isFixed = false) {
    this.c = c;
    this.isFixed = isFixed;
    this.expected = expected;
    this.merged = expected;
    this.explain = explain;
  }

  /** `!` if no value came. */
  get ty(): Ty {
    return this.values.length ? this.merged : NEVER;
  }

  add(value: Expr, explain = this.explain): Expr {
    const joined = this.values.length ? this.addLater(value) : tryCoerce(this.c, value, this.merged);
    if (joined) {
      this.isFixed ||= joined.kind === 'cast' && joined !== value;
      if (joined.ty === ERROR) this.merged = ERROR;
    } else {
      reportMismatch(this.c, this.merged, value, explain?.(value, this.values));
      this.merged = ERROR;
    }
    this.values.push(joined ?? value);
    return joined ?? value;
  }

  /** A path that yields no value, such as a missing `else`. */
  addUnit(span: Span, explain?: Explain): void {
    if (this.c.infer.unify(this.merged, UNIT)) this.values.push(unit(span));
    else this.add(unit(span), explain);
  }

  private addLater(value: Expr): Expr | null {
    const { c } = this;
    const [earlier, next] = [c.settle(this.merged), c.settle(value.ty)];
    if (!this.isFixed && isCallableItem(earlier) && isCallableItem(next) && !c.infer.unify(earlier, next)) {
      const pointer = fnPointerOf(c, earlier, value);
      const reified = pointer && tryCoerce(c, value, pointer);
      // Closures that capture share no type, and it is the later one that is blamed.
      const [first] = this.values;
      if (reified && earlier.kind === 'closure' && first.kind !== 'neverToAny') {
        const later = { ...value };
        c.afterCaptures.unshift(
          () => earlier.def.upvarTys?.length && reportMismatch(c, earlier, later, this.explain?.(later, this.values)),
        );
      }
      return reified && this.changeTo(pointer) ? reified : null;
    }
    return tryCoerce(c, value, earlier) ?? (!this.isFixed && this.changeTo(next) ? value : null);
  }

  /** Converts the values so far, unless the context has already asked for their type. */
  private changeTo(ty: Ty): boolean {
    if (this.expected.kind !== 'infer' && this.expected !== NEVER) return false;
    const converted = this.values.map((value) =>
      tryCoerce(this.c, { ...(value.kind === 'neverToAny' ? value.operand : value) }, ty),
    );
    if (converted.includes(null)) return false;
    this.values.forEach((value, index) => replaceNode(value, (old) => converted[index] ?? old));
    this.merged = ty;
    return true;
  }
}

function isCallableItem(ty: Ty): boolean {
  return ty.kind === 'fnDef' || ty.kind === 'closure';
}
