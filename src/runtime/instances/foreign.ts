// Links what an `extern` block declares to the program's own exported items, or to the few C functions that we have.
import { Unsupported } from '../../compiler/diagnostics/report.ts';
import type { Def, FnDef, StaticDef } from '../../compiler/resolve/defs.ts';
import { attrValue, findAttr } from '../../compiler/syntax/attributes.ts';
import { mkFnPtr } from '../../compiler/types/make.ts';
import type { TyOf } from '../../compiler/types/ty.ts';
import { cFunction } from '../intrinsics/libc.ts';
import { layoutOf } from '../layout/index.ts';
import { callPointer } from '../lower/calls.ts';
import { functionPointer } from './addresses.ts';
import type { Lowering } from './instance.ts';
import { fnItem, monoSignature, unsupportedCall } from './resolve.ts';

function importedName(def: FnDef | StaticDef): string {
  return attrValue(findAttr(def.attrs, 'link_name')) ?? def.name;
}

function exportedName(def: Def): string | null {
  return attrValue(findAttr(def.attrs, 'export_name')) ?? (findAttr(def.attrs, 'no_mangle') ? def.name : null);
}

function definitionOf(declaration: FnDef | StaticDef): Def | undefined {
  const name = importedName(declaration);
  return declaration.crate.defs.find(
    (def) => def.kind === declaration.kind && !def.isForeign && exportedName(def) === name,
  );
}

/** The call goes as if through a pointer of the declared type, so that the two signatures are compared and adapted. */
export function foreignCall(def: FnDef, fn: TyOf<'fnDef'>): Lowering {
  const sig = monoSignature(fn);
  const definition = definitionOf(def);
  const name = importedName(def);
  if (definition?.kind !== 'fn') return cFunction(name, sig) ?? unsupportedCall(`the foreign function \`${name}\``);
  const layout = layoutOf(mkFnPtr(sig));
  return (b, args, to) => callPointer(b, { ...functionPointer(fnItem(definition, []), b.mode), layout }, args, to);
}

export function foreignStatic(def: StaticDef): StaticDef {
  const definition = definitionOf(def);
  if (definition?.kind !== 'static') throw new Unsupported(`the foreign static \`${importedName(def)}\``, def.span);
  return definition;
}
