// Which regions must still be alive when a value is dropped.
import type { AdtDef } from '../../resolve/defs.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { eraseRegions, subst } from '../../types/fold.ts';
import { dropImpl, fieldTy, typeOf } from '../../types/items/index.ts';
import { isLang } from '../../types/lang.ts';
import { Has, type Arg, type Ty } from '../../types/ty.ts';
import { closureParts, hasRegions } from './renumber.ts';

/** A type that nests deeper than this keeps changing its own arguments; it is then taken to use them all. */
const DEEPEST_NESTING = 24;

/** For each of an ADT's arguments, whether its own destructor may use it. `#[may_dangle]` promises that it will not. */
function usedByDestructor(adt: AdtDef): boolean[] {
  const impl = dropImpl(adt);
  const selfTy = impl && typeOf(impl);
  if (selfTy?.kind !== 'adt') return [];
  return selfTy.args.map((arg) => {
    const param = arg.kind === 'param' || (arg.kind === 'region' && arg.form === 'named') ? arg.param : null;
    return !findAttr(param?.node?.attrs ?? [], 'may_dangle');
  });
}

/** The types and regions that dropping a value of type `root` may use. */
export function usedByDrop(root: Ty, normalize: (ty: Ty) => Ty): Arg[] {
  const used: Arg[] = [];
  const seen = new Set<Arg>();
  const visit = (ty: Arg, depth: number): void => {
    if (!hasRegions(ty) || seen.has(ty)) return;
    seen.add(ty);
    const visitAll = (parts: readonly Arg[]) => parts.forEach((part) => visit(part, depth + 1));
    switch (ty.kind) {
      case 'array':
      case 'slice':
        if (ty.kind === 'slice' || ty.length.kind !== 'constValue' || ty.length.value > 0n) visitAll([ty.element]);
        return;
      case 'tuple':
        return visitAll(ty.elements);
      case 'closure':
        return visitAll(closureParts(ty).upvars);
      case 'adt': {
        if (isLang(ty.def, 'ManuallyDrop')) return;
        if (isLang(ty.def, 'PhantomData')) return visitAll(ty.args);
        const isUsed = usedByDestructor(ty.def);
        used.push(...ty.args.filter((_, i) => isUsed[i] || depth > DEEPEST_NESTING));
        if (depth > DEEPEST_NESTING) return;
        const fields = ty.def.variants.flatMap((variant) => variant.fields);
        return visitAll(
          fields
            .map((field) => subst(fieldTy(field), ty.args))
            .map((field) => (field.flags & Has.projection ? normalize(field) : field)),
        );
      }
      case 'dyn':
      case 'projection':
      case 'opaque':
        used.push(ty);
    }
  };
  visit(root, 0);
  return used.filter(hasRegions);
}

const answers = new WeakMap<Ty, boolean>();

/** A quick test on the erased type, which most types fail. */
export function dropMayUseRegions(ty: Ty): boolean {
  const erased = eraseRegions(ty);
  let answer = answers.get(erased);
  if (answer === undefined) answers.set(erased, (answer = usedByDrop(erased, (field) => field).length > 0));
  return answer;
}
