// Expands one macro call, and parses the result as what the call stands for.
import { LimitPassed } from '../diagnostics/report.ts';
import { endOf } from '../diagnostics/span.ts';
import type { Expr, Item, ItemOf, MacroCall, Pattern, Statement, Type } from '../syntax/ast.ts';
import { flushLints, type CallSite } from '../syntax/context.ts';
import { parseExpr } from '../syntax/grammar/expressions.ts';
import { parseItems } from '../syntax/grammar/items.ts';
import { parsePattern } from '../syntax/grammar/patterns.ts';
import { parseStatements } from '../syntax/grammar/statements.ts';
import { parseType } from '../syntax/grammar/types.ts';
import { Parser } from '../syntax/parser.ts';
import { selectByCfg } from './builtin/cfg-select.ts';
import { expandBuiltin } from './builtin/index.ts';
import { isBuiltin, rulesOf } from './rules/definition.ts';
import { matchRule, type MatchResult } from './rules/match.ts';
import { transcribe } from './rules/transcribe.ts';
import type { MacroDefinition, MacroScope } from './scope.ts';

/** Where the call's expansion stands; null once macros have recursed too deep. */
function siteInside(definition: MacroDefinition, call: MacroCall): CallSite | null {
  const { session, macroDepth, nesting } = call.site;
  if (session.recursionLimitReached) return null;
  if (macroDepth >= session.recursionLimit) {
    const help = ['if the recursion does end, raise the limit with `#![recursion_limit = "256"]`'];
    session.sink.error({
      message: `recursion limit reached while expanding \`${definition.ident.name}!\``,
      span: call.span,
      help,
    });
    session.recursionLimitReached = true;
    return null;
  }
  if (macroDepth >= session.limits.macroDepth && !session.isLibrary) throw new LimitPassed('macroDepth', call.span);
  // The expansion takes the call's place in the tree, and is no deeper for being parsed anew.
  return { session, macroDepth: macroDepth + 1, nesting: Math.max(0, nesting - 1) };
}

/** A parser at the start of the call's expansion; null after an error. */
function applyRules(definition: MacroDefinition, call: MacroCall, site: CallSite): Parser | null {
  if (isBuiltin(definition)) return selectByCfg(call, site);
  let furthest: Extract<MatchResult, { kind: 'failed' }> | null = null;
  for (const rule of rulesOf(definition) ?? []) {
    const result = matchRule(rule.matcher, call, definition.ident.name);
    if (result.kind === 'reported') return null;
    if (result.kind === 'matched') {
      const output = transcribe(definition, rule, call, result.matches);
      return output && new Parser(site, output.trees, output.trees.length > 0 ? output.span : call.span);
    }
    if (!furthest || result.progress > furthest.progress) furthest = result;
  }
  if (!furthest) return null;
  const { found, span } = furthest;
  const secondary = definition.span.file.isLibrary
    ? []
    : [{ span: definition.headSpan, message: 'when calling this macro' }];
  site.session.sink.error(
    found
      ? { message: `no rules expected ${found}`, span, label: 'no rules expected this token in macro call', secondary }
      : {
          message: 'unexpected end of macro invocation',
          span: span === call.span ? span : endOf(span),
          label: 'missing tokens in macro arguments',
          secondary,
        },
  );
  return null;
}

interface Context<T> {
  name: string;
  parse(p: Parser): T;
  /** What a built-in macro's expression is here; null where there can be none. */
  fromExpr(expr: Expr): T | null;
}

function expand<T>(definition: MacroDefinition, call: MacroCall, scope: MacroScope, context: Context<T>): T | null {
  const site = siteInside(definition, call);
  if (!site) return null;
  const { name } = definition.ident;
  let result: T | null;
  if (isBuiltin(definition) && name !== 'cfg_select') {
    const expr = expandBuiltin(name, call, site, scope);
    result = expr && context.fromExpr(expr);
    if (expr && !result)
      site.session.sink.error({
        message: `non-${context.name} macro in ${context.name} position: ${name}`,
        span: call.span,
      });
  } else {
    const p = applyRules(definition, call, site);
    result = p?.recover(context.parse) ?? null;
    if (p && result && !p.atEnd) {
      const notes = [`the usage of \`${name}!\` is likely invalid in ${context.name} context`];
      p.error({ message: `macro expansion ignores ${p.found} and any tokens following`, span: p.span, notes });
    }
  }
  flushLints(site.session);
  return result;
}

const EXPRESSION: Context<Expr> = {
  name: 'expression',
  parse(p) {
    if (p.atEnd)
      p.fail({
        message: 'macro expansion ends with an incomplete expression: expected expression',
        span: p.span,
        label: 'expected expression',
      });
    const expr = parseExpr(p);
    if (p.skip(';') && p.atEnd) {
      p.lint(
        'semicolon_in_expressions_from_macros',
        { message: 'trailing semicolon in macro used in expression position', span: p.previous },
        'deny',
      );
    }
    return expr;
  },
  fromExpr: (expr) => expr,
};

const PATTERN: Context<Pattern> = {
  name: 'pattern',
  parse: parsePattern,
  fromExpr: (expr) => (expr.kind === 'literal' ? { kind: 'literal', expr, span: expr.span } : null),
};

const TYPE: Context<Type> = { name: 'type', parse: parseType, fromExpr: () => null };

const STATEMENTS: Context<Statement[]> = {
  name: 'statement',
  parse: parseStatements,
  fromExpr: (expr) => [{ kind: 'expr', expr, semicolon: false, span: expr.span }],
};

export function expandExpr(definition: MacroDefinition, call: MacroCall, scope: MacroScope): Expr {
  return expand(definition, call, scope, EXPRESSION) ?? { kind: 'error', span: call.span };
}

export function expandPattern(definition: MacroDefinition, call: MacroCall, scope: MacroScope): Pattern {
  return expand(definition, call, scope, PATTERN) ?? { kind: 'error', span: call.span };
}

export function expandType(definition: MacroDefinition, call: MacroCall, scope: MacroScope): Type {
  return expand(definition, call, scope, TYPE) ?? { kind: 'error', span: call.span };
}

export function expandItems(definition: MacroDefinition, item: ItemOf<'macro'>, scope: MacroScope): Item[] {
  const context: Context<Item[]> = { name: 'item', parse: (p) => parseItems(p, item.place), fromExpr: () => null };
  return expand(definition, item.call, scope, context) ?? [];
}

export function expandStatements(
  definition: MacroDefinition,
  statement: Extract<Statement, { kind: 'macro' }>,
  scope: MacroScope,
): Statement[] {
  const { call, semicolon, span } = statement;
  const statements = expand(definition, call, scope, STATEMENTS) ?? STATEMENTS.fromExpr({ kind: 'error', span }) ?? [];
  const last = statements.at(-1);
  if (semicolon && (last?.kind === 'expr' || last?.kind === 'macro')) last.semicolon = true;
  return statements;
}
