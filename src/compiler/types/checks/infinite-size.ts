// Finds types that contain themselves with no pointer in between.
import { Unsupported } from '../../diagnostics/report.ts';
import { snippet } from '../../diagnostics/span.ts';
import type { AdtDef, FieldDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { isTy } from '../inspect.ts';
import { adtFixpoint, declaredFieldTys } from '../items/adt-fixpoint.ts';
import { quotedList } from '../items/describe.ts';
import { fieldTy, paramEnv } from '../items/index.ts';
import { loweredAt } from '../items/lower-type.ts';
import { walkType } from '../items/syntax-walk.ts';
import { normalizeErased } from '../traits/queries.ts';
import { Has, type Ty } from '../ty.ts';

/** `ty`, and the types that it stores in place by way of its arguments. */
function storedInPlace(ty: Ty, inlineParamsOf: (adt: AdtDef) => Set<number>): Ty[] {
  let parts: Ty[] = [];
  if (ty.kind === 'tuple') parts = ty.elements;
  else if (ty.kind === 'array' || ty.kind === 'slice') parts = [ty.element];
  else if (ty.kind === 'adt' && ty.args.length)
    parts = ty.args.filter((_, i) => inlineParamsOf(ty.def).has(i)).filter(isTy);
  return [ty, ...parts.flatMap((part) => storedInPlace(part, inlineParamsOf))];
}

/** The indices of the parameters that an ADT stores in place. */
const inlineParams = adtFixpoint(
  () => new Set<number>(),
  (adt, indices, inlineParamsOf) => {
    const { size } = indices;
    for (const ty of declaredFieldTys(adt).flatMap((field) => storedInPlace(field, inlineParamsOf))) {
      if (ty.kind === 'param') indices.add(ty.param.index);
    }
    return indices.size > size;
  },
);

interface Link {
  field: FieldDef;
  to: AdtDef;
}

function linksOf(adt: AdtDef): Link[] {
  return adt.variants.flatMap(({ fields }) =>
    fields.flatMap((field) => {
      const declared = fieldTy(field);
      if (!(declared.flags & Has.program)) return [];
      const ty = declared.flags & Has.projection ? normalizeErased(declared, paramEnv(adt)) : declared;
      const stored = storedInPlace(ty, inlineParams);
      return stored.flatMap((each) =>
        each.kind === 'adt' && !each.def.crate.isLibrary ? [{ field, to: each.def }] : [],
      );
    }),
  );
}

/** A shortest way from `start` back to itself. */
function cycleThrough(start: AdtDef, links: Map<AdtDef, Link[]>): Link[] | null {
  const paths = new Map<AdtDef, Link[]>([[start, []]]);
  for (const [adt, path] of paths) {
    for (const link of links.get(adt) ?? []) {
      if (link.to === start) return [...path, link];
      if (!paths.has(link.to)) paths.set(link.to, [...path, link]);
    }
  }
  return null;
}

/** Where the field's type names the type that it leads to. */
function mention({ field, to }: Link): ast.Type {
  let found: ast.Type | null = null;
  walkType(field.node.type, {
    type(node) {
      const ty = loweredAt(node);
      if (ty?.kind === 'adt' && ty.def === to) found ??= node;
      return !found;
    },
  });
  return found ?? field.node.type;
}

/** Says whether every type has a size. */
export function checkFiniteSizes(adts: AdtDef[]): boolean {
  const links = new Map(adts.map((adt) => [adt, linksOf(adt)]));
  const reported = new Set<AdtDef>();
  for (const adt of adts) {
    const cycle = reported.has(adt) ? null : cycleThrough(adt, links);
    if (!cycle) continue;
    const members = cycle.map(({ field }) => field.variant.parent);
    for (const member of members) reported.add(member);
    const names = quotedList(members.map(({ name }) => name));
    const written = snippet(mention(cycle[0]).span);
    // rustc's own test stops at an associated type, so it refuses such a type only if its layout is needed.
    const isHidden = cycle.some(
      (link) => fieldTy(link.field).flags & Has.projection && mention(link) === link.field.node.type,
    );
    if (isHidden) throw new Unsupported('a type that contains itself by way of an associated type', adt.span);
    adt.crate.sink.error({
      code: 'E0072',
      message:
        members.length > 1
          ? `recursive types ${names} have infinite size`
          : `recursive type ${names} has infinite size`,
      span: adt.span,
      secondary: cycle.map((link) => ({ span: mention(link).span, message: 'recursive without indirection' })),
      help: [`box the recursive field: a \`Box<${written}>\` is one pointer wide, however much it holds`],
    });
  }
  return !reported.size;
}
