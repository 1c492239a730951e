// The associated constants that each body has looked up by type. One in a pattern leaves no trace in the typed tree.
import type { ConstDef, Def } from '../../../resolve/defs.ts';

const picked = new WeakMap<Def, ConstDef[]>();

export const constantsPickedIn = (owner: Def): ConstDef[] => picked.get(owner) ?? [];

export function noteConstant(owner: Def, constant: ConstDef): void {
  if (!constant.crate.isLibrary) picked.set(owner, [...constantsPickedIn(owner), constant]);
}
