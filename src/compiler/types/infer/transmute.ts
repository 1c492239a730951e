// `transmute` is checked once its types are known: they must have one size.
import type { Span } from '../../diagnostics/span.ts';
import type { FnDef } from '../../resolve/defs.ts';
import { eraseAllRegions } from '../fold.ts';
import { hooks } from '../hooks.ts';
import { asTy, builtinPointee } from '../inspect.ts';
import { showTy } from '../print.ts';
import { type Arg, Has, type Ty } from '../ty.ts';
import type { Checker } from './checker.ts';

export function checkTransmuteLater(c: Checker, def: FnDef, args: Arg[], span: Span): void {
  if (def.name !== 'transmute' || !def.crate.isLibrary || c.crate.isLibrary) return;
  c.afterCaptures.push(() => {
    const [from, to] = args.map((arg) => eraseAllRegions(c.infer.resolve(asTy(arg))));
    if (from === to || (from.flags | to.flags) & (Has.infer | Has.error | Has.opaque)) return;
    const [fromSize, toSize] = [from, to].map((ty) => (ty.flags & Has.param ? null : hooks.sizeOf(ty, c.crate)));
    if (from.kind === 'fnDef' && toSize === 8) {
      return c.error({
        code: 'E0591',
        message: "can't transmute zero-sized type",
        span,
        help: ['cast the function to a pointer first, with `as`'],
      });
    }
    const differ = fromSize !== null && toSize !== null ? fromSize !== toSize : sizeIsOpen(from) || sizeIsOpen(to);
    if (!differ) return;
    const note = (role: string, ty: Ty, size: number | null) =>
      `${role} type: \`${showTy(ty)}\` (${size === null ? 'this type does not have a fixed size' : `${size * 8} bits`})`;
    const notes = [note('source', from, fromSize), note('target', to, toSize)];
    c.error({
      code: 'E0512',
      message: 'cannot transmute between types of different sizes, or dependently-sized types',
      span,
      notes,
    });
  });
}

/** Whether the size plainly depends on a parameter. Pointers to one do not. */
function sizeIsOpen(ty: Ty): boolean {
  if (!(ty.flags & Has.param) || builtinPointee(ty)) return false;
  if (ty.kind === 'array') return ty.length.kind === 'param' || sizeIsOpen(ty.element);
  if (ty.kind === 'tuple') return ty.elements.some(sizeIsOpen);
  return ty.kind === 'param' || ty.kind === 'projection';
}
