// A generic associated type must declare the outlives bounds that every method which uses it has anyway.
import type { FnDef, TraitDef, TypeAliasDef } from '../../resolve/defs.ts';
import { assocItems } from '../../resolve/index.ts';
import { someArg } from '../fold.ts';
import { fnSig, genericsOf, outlivesComponents, paramEnv } from '../items/index.ts';
import { showTy } from '../print.ts';
import type { Arg, Region, TyOf } from '../ty.ts';
import { KnownOutlives } from './region-check.ts';

function usesIn(method: FnDef, assoc: TypeAliasDef): TyOf<'projection'>[] {
  const { inputs, output } = fnSig(method);
  const uses: TyOf<'projection'>[] = [];
  const note = (arg: Arg) => {
    if (arg.kind === 'projection' && arg.assoc === assoc) uses.push(arg);
    return false;
  };
  for (const ty of [...inputs, output]) someArg(ty, note);
  return uses;
}

const outlives = (known: KnownOutlives, longer: Arg, shorter: Region) =>
  outlivesComponents(longer).every((component) => known.proves(component, shorter));

export function checkRequiredOutlives(trait: TraitDef, assoc: TypeAliasDef): void {
  const { identity, parentCount } = genericsOf(assoc);
  if (identity.length === parentCount) return;
  const users = assocItems(trait).flatMap((item) => {
    const uses = item.kind === 'fn' ? usesIn(item, assoc) : [];
    return item.kind === 'fn' && uses.length
      ? [{ uses, known: new KnownOutlives(paramEnv(item), fnSig(item).inputs) }]
      : [];
  });
  if (!users.length) return;
  const declared = new KnownOutlives(paramEnv(assoc), []);
  const missing = identity.flatMap((shorter, s) =>
    identity.flatMap((longer, l) => {
      if (shorter.kind !== 'region' || outlives(declared, longer, shorter)) return [];
      const holdsFor = (known: KnownOutlives, { args }: TyOf<'projection'>) => {
        const given = args[s];
        const isBorrowed = (arg: Arg) => arg.kind !== 'region' || arg.form === 'named';
        return (
          given.kind === 'region' &&
          given !== args[l] &&
          isBorrowed(given) &&
          isBorrowed(args[l]) &&
          outlives(known, args[l], given)
        );
      };
      const isGiven = users.every(({ uses, known }) => uses.some((use) => holdsFor(known, use)));
      return isGiven ? [`${showTy(longer)}: ${showTy(shorter)}`] : [];
    }),
  );
  if (!missing.length) return;
  assoc.crate.sink.error({
    message: `missing required bound${missing.length > 1 ? 's' : ''} on \`${assoc.name}\``,
    span: assoc.span,
    help: [`add \`where ${missing.join(', ')}\`, so that an impl's type may borrow`],
  });
}
