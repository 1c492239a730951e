// Misuses of `extern crate` and of the `#[macro_use]` on it.
import type * as ast from '../../syntax/ast.ts';
import { attrEntries, compactText, findAttr } from '../../syntax/attributes.ts';
import type { Def } from '../defs.ts';
import { exportedMacro } from '../library.ts';
import { stateOf } from '../names/scopes.ts';
import { realStdHasPath } from '../std-index/index.ts';

export function checkExternCrate(item: ast.ItemOf<'externCrate'>, parent: Def): void {
  const { sink, root, edition } = parent.crate;
  const { span } = item;
  if (
    edition === '2015' &&
    parent === root &&
    (item.rename ?? item.ident).name === 'std' &&
    stateOf(parent.crate).hasStd
  )
    sink.error({
      code: 'E0259',
      message: 'the name `std` is defined multiple times',
      span,
      label: '`std` reimported here',
    });
  const attribute = findAttr(item.attrs, 'macro_use');
  if (!attribute) return;
  if (parent !== root)
    return sink.error({ code: 'E0468', message: 'an `extern crate` loading macros must be at the crate root', span });
  if (item.ident.name === 'self')
    return sink.error({ message: '`#[macro_use]` is not supported on `extern crate self`', span: attribute.span });
  for (const entry of attrEntries(attribute)) {
    const name = compactText(entry);
    const at = entry.at(0)?.span ?? span;
    if (!/^\w+$/.test(name))
      sink.error({ code: 'E0565', message: 'malformed `macro_use` attribute input', span: attribute.span });
    else if (!exportedMacro(name) && !realStdHasPath(['std', name]))
      sink.error({ code: 'E0469', message: 'imported macro not found', span: at });
  }
}
