// Reads a `macro_rules!` item into its rules.
import type { Span } from '../../diagnostics/span.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { Parser } from '../../syntax/parser.ts';
import type { Group } from '../../syntax/tokens.ts';
import type { MacroDefinition } from '../scope.ts';
import { checkFollowSets } from './follow.ts';
import { compileMatcher, type Matcher } from './matcher.ts';
import { readParts, type Part } from './parts.ts';

export interface Rule {
  matcher: Matcher;
  template: Part[];
  templateSpan: Span;
}

const rulesByDefinition = new WeakMap<MacroDefinition, Rule[] | null>();

function anyGroup(p: Parser, side: 'lhs' | 'rhs'): Group {
  const { token } = p;
  if (token.kind === 'group' && token.text === '$block' && side === 'rhs') p.bump();
  else if (token.kind === 'group' && !token.isFragment) p.bump();
  else
    p.fail({
      message:
        side === 'lhs'
          ? 'invalid macro matcher; matchers must be contained in balanced delimiters'
          : 'macro rhs must be delimited',
      span: p.span,
    });
  return token;
}

function parseRules(p: Parser): Rule[] {
  const rules: Rule[] = [];
  while (!p.atEnd) {
    const pattern = readParts(anyGroup(p, 'lhs').trees, true, p);
    const matcher = compileMatcher(pattern, p);
    if (!p.session.isLibrary) checkFollowSets(pattern, p);
    p.expect('=>');
    const body = anyGroup(p, 'rhs');
    rules.push({ matcher, template: readParts(body.trees, false, p), templateSpan: body.span });
    if (!p.atEnd) p.expect(';');
  }
  return rules;
}

/** Null if the definition is malformed, which has then been reported. */
export function rulesOf(definition: MacroDefinition): Rule[] | null {
  let rules = rulesByDefinition.get(definition);
  if (rules === undefined) {
    const p = new Parser(definition.site, definition.body.trees, definition.body.span);
    rules = p.recover(parseRules) ?? null;
    if (rules?.length === 0) {
      p.error({ message: 'macros must contain at least one rule', span: definition.span });
      rules = null;
    }
    rulesByDefinition.set(definition, rules);
  }
  return rules;
}

export function isBuiltin(definition: MacroDefinition): boolean {
  return definition.site.session.isLibrary && findAttr(definition.attrs, 'builtin_macro') !== undefined;
}

export function checkMacroDefinition(definition: MacroDefinition): void {
  if (!isBuiltin(definition)) rulesOf(definition);
}
