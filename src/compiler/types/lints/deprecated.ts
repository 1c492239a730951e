// Uses of a program's own `#[deprecated]` items.
import type { Span } from '../../diagnostics/span.ts';
import type { Crate, Def } from '../../resolve/defs.ts';
import { attrValue, findAttr } from '../../syntax/attributes.ts';
import { isBodyDef, typedBody } from '../infer/index.ts';
import { describeDef } from '../items/index.ts';
import { pathsIn } from '../items/syntax-walk.ts';
import { forEachExpr } from '../tree-queries.ts';

/** An item inherits the attribute of what it stands in. */
function deprecationOf(def: Def | null): ReturnType<typeof findAttr> {
  return def ? (findAttr(def.attrs, 'deprecated') ?? deprecationOf(def.parent)) : undefined;
}

export function lintDeprecated({ defs, sink }: Crate): void {
  if (!defs.some(({ attrs }) => findAttr(attrs, 'deprecated'))) return;
  for (const user of defs) {
    if (!('node' in user) || user.kind === 'macro') continue;
    const check = (used: Def, span: Span): void => {
      const attr = deprecationOf(used);
      if (!attr || attr === deprecationOf(user)) return;
      const note = attrValue(attr) ?? attrValue(attr, 'note');
      const message = `use of deprecated ${describeDef(used)} \`${used.name}\`${note ? `: ${note}` : ''}`;
      sink.lint('deprecated', { message, span });
    };
    // The members of a trait or an impl are definitions of their own, with their own attributes.
    const written = user.kind === 'impl' || user.kind === 'trait' ? { ...user.node, items: null } : user.node;
    const body = user.kind === 'fn' ? user.node.body?.() : null;
    for (const { resolved, segments } of pathsIn({ written, body })) {
      const named = segments.at(-1 - (resolved?.unresolved ?? 0));
      if (named && resolved?.res?.kind === 'def' && resolved.res.def.kind !== 'fn')
        check(resolved.res.def, named.ident.span);
    }
    if (!body || !isBodyDef(user)) continue;
    forEachExpr(typedBody(user).value, ({ kind, ty, span }) => {
      if (kind === 'fnItem' && ty.kind === 'fnDef' && ty.def.kind === 'fn') check(ty.def, span);
    });
  }
}
