// Resolves patterns, and brings the variables that they bind into scope.
import { expandPattern } from '../../expand/index.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Res } from '../defs.ts';
import { checkAccess } from '../errors/access.ts';
import { describeRes } from '../errors/describe.ts';
import { lookupLexical } from '../names/paths.ts';
import { VALUES } from '../names/scopes.ts';
import type { Context } from './context.ts';
import { visitExpr } from './expressions.ts';
import { visitPath } from './paths.ts';

export type PatternSource = 'function parameter' | 'let binding' | 'match binding' | 'for binding';

type BindingPattern = ast.PatternOf<'binding'>;

function findSame(bound: BindingPattern[], { name, span }: ast.Ident): BindingPattern | undefined {
  return bound.find(({ ident }) => ident.name === name && ident.span.expansion === span.expansion);
}

function isUnitLike(res: Res): boolean {
  if (res.kind === 'param') return true;
  return res.kind === 'def' && (res.def.kind === 'const' || (res.def.kind === 'variant' && res.def.shape === 'unit'));
}

class PatternWalk {
  /** The first pattern to bind each variable. */
  readonly variables: BindingPattern[] = [];
  private readonly cx: Context;
  private readonly source: PatternSource;
  /** How many variables earlier parameters have bound. */
  earlierParams = 0;

  constructor(cx: Context, source: PatternSource) {
    this.cx = cx;
    this.source = source;
  }

  /** `bound` holds what is bound whenever this pattern matches. */
  visit(pattern: ast.Pattern, bound: BindingPattern[]): void {
    const { cx } = this;
    switch (pattern.kind) {
      case 'binding':
        if (this.becomesPath(pattern)) return;
        this.bind(pattern, bound);
        if (pattern.subpattern) this.visit(pattern.subpattern, bound);
        return;
      case 'literal':
        return visitExpr(cx, pattern.expr);
      case 'range':
        if (pattern.start) visitExpr(cx, pattern.start);
        if (pattern.end) visitExpr(cx, pattern.end);
        return;
      case 'path':
        return visitPath(cx, pattern.path, 'pattern');
      case 'struct':
        visitPath(cx, pattern.path, 'struct');
        for (const field of pattern.fields) this.visit(field.pattern, bound);
        return;
      case 'tupleStruct':
      case 'tuple':
      case 'slice':
        if (pattern.kind === 'tupleStruct') visitPath(cx, pattern.path, 'tuplePattern');
        for (const element of pattern.elements) this.visit(element, bound);
        return;
      case 'ref':
      case 'box':
        return this.visit(pattern.pattern, bound);
      case 'or':
        return this.visitAlternatives(pattern.alternatives, bound);
      case 'macro':
        cx.expandInPlace<ast.Pattern>(pattern, pattern.call, expandPattern);
        return this.visit(pattern, bound);
    }
  }

  private becomesPath(pattern: BindingPattern): boolean {
    const { cx } = this;
    const { ident } = pattern;
    const entry = lookupLexical(cx.rib, ident, VALUES);
    if (!entry || entry.res.kind === 'local' || entry.res.kind === 'error') return false;
    const { res } = entry;
    const def = res.kind === 'def' ? res.def : null;
    // The reader's constants must not capture the variables of the library's macros.
    if (def?.kind === 'variant' && def.shape === 'named') return false;
    if (def?.kind === 'fn' || (ident.span.file.isLibrary && !cx.crate.isLibrary && !def?.crate.isLibrary)) return false;
    if (isUnitLike(res) && !pattern.byRef && !pattern.mutable && !pattern.subpattern) {
      checkAccess([ident], [entry], cx.container.module, ident.span);
      const segments = [{ ident, args: null }];
      const resolved = { res, unresolved: 0 };
      const path: ast.Path = { root: 'relative', qself: null, segments, span: ident.span, resolved };
      Object.assign(pattern, { kind: 'path', path });
      return true;
    }
    const what = describeRes(res, VALUES);
    cx.error({
      code: 'E0530',
      message: `${this.source}s cannot shadow ${what}s`,
      span: ident.span,
      label: `cannot be named the same as a ${what}`,
      secondary: entry.span.file.isLibrary
        ? []
        : [
            {
              span: entry.span,
              message: `the ${what} \`${ident.name}\` is ${entry.via ? 'imported' : 'defined'} here`,
            },
          ],
      help: [what.startsWith('tuple') ? `to match it, list its fields: \`${ident.name}(..)\`` : 'choose another name'],
    });
    return false;
  }

  private bind(pattern: BindingPattern, bound: BindingPattern[]): void {
    const { ident } = pattern;
    const first = findSame(this.variables, ident);
    if (first && findSame(bound, ident)) {
      const inOtherParam = this.variables.indexOf(first) < this.earlierParams;
      this.cx.error({
        code: inOtherParam ? 'E0415' : 'E0416',
        message: `identifier \`${ident.name}\` is bound more than once in ${inOtherParam ? 'this parameter list' : 'the same pattern'}`,
        span: ident.span,
        label: inOtherParam ? 'used as parameter more than once' : 'used in a pattern more than once',
      });
      ident.binding = { ident };
      return;
    }
    ident.binding = first?.ident.binding ?? { ident };
    if (!first) this.variables.push(pattern);
    bound.push(pattern);
  }

  private visitAlternatives(alternatives: ast.Pattern[], bound: BindingPattern[]): void {
    const lists = alternatives.map((alternative) => {
      const list = [...bound];
      this.visit(alternative, list);
      return list.slice(bound.length);
    });
    for (const pattern of lists.flat()) {
      if (findSame(bound, pattern.ident)) continue;
      bound.push(pattern);
      this.checkConsistent(pattern, alternatives, lists);
    }
  }

  private checkConsistent(first: BindingPattern, alternatives: ast.Pattern[], lists: BindingPattern[][]): void {
    const { name, span } = first.ident;
    const peers = lists.map((list) => findSame(list, first.ident));
    const lacking = alternatives.filter((_, index) => !peers[index]);
    const different = peers.find((peer) => peer && (peer.byRef !== first.byRef || peer.mutable !== first.mutable));
    if (lacking.length > 0) {
      const label = `pattern doesn't bind \`${name}\``;
      this.cx.error({
        code: 'E0408',
        message: `variable \`${name}\` is not bound in all patterns`,
        span: lacking[0].span,
        label,
        secondary: [
          { span, message: 'variable not in all patterns' },
          ...lacking.slice(1).map((other) => ({ span: other.span, message: label })),
        ],
        help: /^[A-Z]/.test(name) ? [`if \`${name}\` is a variant, write its enum's name before it`] : [],
      });
    } else if (different) {
      this.cx.error({
        code: 'E0409',
        message: `variable \`${name}\` is bound inconsistently across alternatives separated by \`|\``,
        span: different.ident.span,
        label: 'bound in different ways',
        secondary: [{ span, message: 'first binding' }],
      });
    }
  }
}

/** Several patterns are a parameter list. */
export function bindPatterns(cx: Context, patterns: ast.Pattern[], source: PatternSource): void {
  const walk = new PatternWalk(cx, source);
  const bound: BindingPattern[] = [];
  for (const pattern of patterns) {
    walk.earlierParams = walk.variables.length;
    walk.visit(pattern, bound);
  }
  for (const { ident } of walk.variables) {
    if (!ident.binding) continue;
    const outer = cx.rib;
    const run = outer.kind === 'local' ? outer.run : { names: new Set<string>(), outer };
    run.names.add(ident.name);
    cx.rib = { kind: 'local', ident, binding: ident.binding, run, outer };
  }
}
