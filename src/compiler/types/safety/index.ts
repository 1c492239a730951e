// The checks of what a body may do where it stands: unsafe operations, and code that runs at compile time.
import type { Crate, Def } from '../../resolve/defs.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { typedBody } from '../infer/index.ts';
import type { Body } from '../thir.ts';
import { forEachExpr } from '../tree-queries.ts';
import { checkConstContext } from './const-context.ts';
import { checkPackedReferences } from './packed.ts';
import { checkUnsafety } from './unsafety.ts';

export function checkSafety(body: Body): void {
  if (body.hasErrors) return;
  // An inline constant's unsafety is checked with the body around it.
  if (body.def.kind !== 'anonConst' || body.def.role !== 'block') checkUnsafety(body);
  checkPackedReferences(body);
  if (!body.def.crate.isLibrary) checkConstContext(body);
}

/** Whether the reader wrote anything that could make the program unsound. The library's macros do not count. */
export function usesUnsafe(crate: Crate): boolean {
  return crate.defs.some(isOrHoldsUnsafe);
}

function isOrHoldsUnsafe(def: Def): boolean {
  switch (def.kind) {
    case 'impl':
      return def.node.isUnsafe;
    case 'fn':
      if (def.isForeign || def.node.header.isUnsafe || findAttr(def.attrs, 'no_mangle')) return true;
      return def.node.body !== null && hasUnsafeBlock(typedBody(def));
    case 'const':
    case 'static':
      return def.node.value !== null && hasUnsafeBlock(typedBody(def));
    default:
      return false;
  }
}

function hasUnsafeBlock(body: Body): boolean {
  let found = false;
  forEachExpr(body.value, (expr) => {
    if (expr.kind === 'block') found ||= expr.block.isUnsafe && !expr.span.file.isLibrary;
    else if (expr.kind === 'const' && expr.def.kind === 'anonConst') found ||= hasUnsafeBlock(typedBody(expr.def));
  });
  return found;
}
