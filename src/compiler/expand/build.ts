// Builds the syntax that built-in macros and derives expand to.
import { NO_SPAN, type Expansion, type Span } from '../diagnostics/span.ts';
import type {
  Arm,
  Block,
  Bound,
  Expr,
  ExprOf,
  GenericArg,
  Ident,
  Path,
  Pattern,
  Statement,
  Type,
} from '../syntax/ast.ts';

export function newMark(kind: Expansion['kind'], macroName: string, callSite: Span): Expansion {
  return { kind, macroName, callSite, definition: null, outer: null };
}

/** Every node that it makes has its span, and so its hygiene mark. */
export class Builder {
  readonly span: Span;

  constructor(span: Span) {
    this.span = span;
  }

  /** The same mark, at another place: errors in what it builds point there. */
  at({ file, lo, hi }: Span): Builder {
    return new Builder({ file, lo, hi, expansion: this.span.expansion });
  }

  ident(name: string): Ident {
    return { name, span: this.span };
  }

  /** A path into the library if it starts with one of its crates, and otherwise as the reader would write it. */
  path(text: string, args: GenericArg[] = []): Path {
    const { span } = this;
    const isLibrary = /^(?:core|alloc|std)::/.test(text);
    // Names that count as the library's own text may be private or unstable.
    const nameSpan = isLibrary
      ? { ...NO_SPAN, expansion: newMark('macro', span.expansion?.macroName ?? '', span) }
      : span;
    const segments: Path['segments'] = text
      .split('::')
      .map((name) => ({ ident: { name, span: nameSpan }, args: null }));
    if (args.length > 0) segments[segments.length - 1].args = { args, constraints: [], parenthesized: false, span };
    return { root: isLibrary ? 'library' : 'relative', qself: null, segments, span };
  }

  name(text: string, args?: GenericArg[]): Expr {
    return { kind: 'path', path: this.path(text, args), span: this.span };
  }

  type(text: string, args?: GenericArg[]): Type {
    return { kind: 'path', path: this.path(text, args), span: this.span };
  }

  refType(pointee: Type, mutable = false): Type {
    return { kind: 'ref', lifetime: null, mutable, pointee, span: this.span };
  }

  bound(trait: string): Bound {
    return { kind: 'trait', path: this.path(trait), binder: [], maybe: false, span: this.span };
  }

  string(value: string): Expr {
    return { kind: 'literal', literal: { kind: 'str', value }, span: this.span };
  }

  bool(value: boolean): Expr {
    return { kind: 'literal', literal: { kind: 'bool', value }, span: this.span };
  }

  call(callee: string, ...args: Expr[]): ExprOf<'call'> {
    return { kind: 'call', callee: this.name(callee), args, span: this.span };
  }

  borrow(operand: Expr, mutable = false): Expr {
    return { kind: 'borrow', mutable, raw: false, operand, span: this.span };
  }

  unary(op: '!' | '*', operand: Expr): Expr {
    return { kind: 'unary', op, operand, span: this.span };
  }

  binary(op: ExprOf<'binary'>['op'], left: Expr, right: Expr): Expr {
    return { kind: 'binary', op, left, right, opSpan: this.span, span: this.span };
  }

  field(base: Expr, name: string): Expr {
    return { kind: 'field', base, ident: this.ident(name), span: this.span };
  }

  list(kind: 'tuple' | 'array', elements: Expr[]): Expr {
    return { kind, elements, span: this.span };
  }

  block(statements: Statement[], value?: Expr): Block {
    const all = value ? [...statements, this.statement(value, false)] : statements;
    return { statements: all, isUnsafe: false, span: this.span };
  }

  blockExpr(statements: Statement[], value?: Expr): Expr {
    return { kind: 'block', block: this.block(statements, value), label: null, span: this.span };
  }

  statement(expr: Expr, semicolon = true): Statement {
    return { kind: 'expr', expr, semicolon, span: this.span };
  }

  let(pattern: Pattern, init: Expr): Statement {
    return { kind: 'let', pattern, type: null, init, otherwise: null, span: this.span };
  }

  if(condition: Expr, then: Expr): Expr {
    return { kind: 'if', condition, then: this.block([], then), otherwise: null, span: this.span };
  }

  return(value: Expr): Expr {
    return { kind: 'return', value, span: this.span };
  }

  match(scrutinee: Expr, arms: Arm[]): Expr {
    return { kind: 'match', scrutinee, arms, span: this.span };
  }

  arm(pattern: Pattern, body: Expr): Arm {
    return { pattern, guard: null, body, span: this.span };
  }

  binding(name: string, mutable = false): Pattern {
    return { kind: 'binding', ident: this.ident(name), byRef: null, mutable, subpattern: null, span: this.span };
  }

  wild(): Pattern {
    return { kind: 'wild', span: this.span };
  }

  variantPattern(text: string, ...elements: Pattern[]): Pattern {
    const path = this.path(text);
    return elements.length > 0
      ? { kind: 'tupleStruct', path, elements, span: this.span }
      : { kind: 'path', path, span: this.span };
  }
}
