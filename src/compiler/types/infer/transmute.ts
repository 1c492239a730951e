// `transmute` is checked once its types are known: they must have one size.
import type { Span } from '../../diagnostics/span.ts';
import type { FnDef } from '../../resolve/defs.ts';
import { eraseAllRegions } from '../fold.ts';
import { hooks } from '../hooks.ts';
import { asTy, builtinPointee, fieldTys } from '../inspect.ts';
import { showTy } from '../print.ts';
import { isSized } from '../traits/queries.ts';
import { Has, type Arg, type Ty } from '../ty.ts';
import type { Checker } from './checker.ts';
import { structTail } from './expectation.ts';

export function checkTransmuteLater(c: Checker, def: FnDef, args: Arg[], span: Span): void {
  if (def.name !== 'transmute' || !def.crate.isLibrary || c.crate.isLibrary) return;
  c.afterCaptures.push(() => {
    const [from, to] = args.map((arg) => eraseAllRegions(c.infer.resolve(asTy(arg))));
    if (from === to || (from.flags | to.flags) & (Has.infer | Has.error | Has.opaque)) return;
    const sizes = [from, to].map((ty) => sizeOrCause(c, ty));
    const [fromSize, toSize] = sizes.map((size) => (typeof size === 'number' ? size : null));
    if (from.kind === 'fnDef' && toSize === 8) {
      return c.error({
        code: 'E0591',
        message: "can't transmute zero-sized type",
        span,
        help: ['cast the function to a pointer first, with `as`'],
      });
    }
    if (sizes[0] === sizes[1] || sizes.includes(null)) return;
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

/**
 * The size; or for a pointer that may be wide, the type that decides that; or `open` for any other that depends on a
 * parameter. Null where we cannot tell.
 */
function sizeOrCause(c: Checker, ty: Ty, depth = 0): number | Ty | { open: Ty } | null {
  if (!(ty.flags & Has.param)) return hooks.sizeOf(ty, c.crate);
  const { env } = c.infer;
  const pointee = builtinPointee(ty);
  if (pointee) {
    const tail = isSized(pointee, env) ? null : structTail(c, pointee);
    return !tail ? 8 : tail.kind === 'param' || tail.kind === 'projection' ? tail : 16;
  }
  if (ty.kind === 'param' || ty.kind === 'projection' || (ty.kind === 'array' && ty.length.kind === 'param'))
    return { open: ty };
  if (depth > DEEPEST_FIELD) return null;
  const parts =
    ty.kind === 'array'
      ? [ty.element]
      : ty.kind === 'tuple'
        ? ty.elements
        : ty.kind === 'adt'
          ? ty.def.variants.flatMap(({ index }) => fieldTys(ty, index, env))
          : [];
  const isOpen = (size: ReturnType<typeof sizeOrCause>) => typeof size === 'object' && size !== null && 'open' in size;
  return parts.some((part) => isOpen(sizeOrCause(c, part, depth + 1))) ? { open: ty } : null;
}

const DEEPEST_FIELD = 8;
