// `cfg_select!`, which expands to the first arm whose predicate holds.
import type { MacroCall } from '../../syntax/ast.ts';
import { evaluateCfg } from '../../syntax/cfg.ts';
import type { CallSite } from '../../syntax/context.ts';
import { parseExpr } from '../../syntax/grammar/expressions.ts';
import { Parser } from '../../syntax/parser.ts';
import { spells, type TokenTree } from '../../syntax/tokens.ts';

function armBody(p: Parser): TokenTree[] {
  if (p.at('{')) return p.group('{').trees;
  const start = p.position;
  p.inactively(parseExpr);
  return p.treesSince(start);
}

export function selectByCfg(call: MacroCall, site: CallSite): Parser | null {
  const chosen = new Parser(site, call.body.trees, call.body.span).recover((p) => {
    while (!p.atEnd) {
      const start = p.position;
      while (!p.atEnd && !p.at('=>')) p.bump();
      const predicate = p.treesSince(start);
      p.expect('=>');
      const body = armBody(p);
      p.skip(',');
      if (spells(predicate[0], '_') || evaluateCfg(predicate, call.span, site.session)) return body;
    }
    return p.fail({ message: 'none of the predicates in this `cfg_select` evaluated to true', span: call.span });
  });
  return chosen ? new Parser(site, chosen, call.body.span) : null;
}
