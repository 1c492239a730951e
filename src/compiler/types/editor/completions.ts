// What may stand after a `.` or `::`: the members that the same lookup as the type checker's would find.
import type { Completion } from '../../../contract.ts';
import { snippet, type Span } from '../../diagnostics/span.ts';
import type { BodyDef, Crate, Def } from '../../resolve/defs.ts';
import { assocItems, failedMemberLookups, missingFeature, moduleMembers } from '../../resolve/index.ts';
import { mapChildren } from '../fold.ts';
import { autoderef } from '../infer/autoderef.ts';
import { emptyBody } from '../infer/body.ts';
import { Checker } from '../infer/checker.ts';
import { typedBody } from '../infer/index.ts';
import { receiversFor, typesReached } from '../infer/methods/lookup.ts';
import { pickAmong, startSearch } from '../infer/methods/probe.ts';
import { canSee, fieldTyIn } from '../infer/places.ts';
import { lang } from '../lang.ts';
import { showTy } from '../print.ts';
import type { FailedLookup } from '../thir.ts';
import type { Ty } from '../ty.ts';

/** Put at the caret, where nothing has a member of this name. */
export const CURSOR_NAME = 'unboxed_cursor';

function kindOf(def: Def): Completion['kind'] {
  switch (def.kind) {
    case 'fn':
      return def.node.hasSelf ? 'method' : 'function';
    case 'const':
    case 'static':
      return 'constant';
    case 'variant':
    case 'trait':
    case 'module':
    case 'macro':
      return def.kind;
    default:
      return 'type';
  }
}

/** The library is shipped with no spaces to spare. */
const respaced = (head: string): string =>
  head
    .replace(/\s*(->|[+=])\s*/g, ' $1 ')
    .replace(/([,;]|(?<!:):(?!:))\s*/g, '$1 ')
    .replace(/(&'\w+|\bmut|\*const)(?=[[(&*])/g, '$1 ')
    .replace(/\s*\bwhere\b\s*/, ' where ')
    .replace(/\s+/g, ' ');

function describe(def: Def, label = def.name): Completion {
  const head = def.kind === 'fn' || def.kind === 'const' ? respaced(snippet(def.span)).replace(/^pub /, '') : '';
  // A signature that a macro wrote still holds its `$` names.
  return { label, kind: kindOf(def), ...(head && !head.includes('$') ? { detail: head } : {}) };
}

function fieldsOf(c: Checker, ty: Ty, span: Span): Completion[] {
  const field = (label: string, type: Ty): Completion => ({
    label,
    kind: 'field',
    detail: showTy(c.infer.resolve(type)),
  });
  if (ty.kind === 'tuple') return ty.elements.map((element, index) => field(String(index), element));
  if (ty.kind !== 'adt' || ty.def.form === 'enum') return [];
  return ty.def.variants[0].fields
    .filter((each) => canSee(c, each, span))
    .map((each) => field(each.name, fieldTyIn(c, each, ty.args, span)));
}

function membersOf(def: BodyDef, { ty: found, scope, mode }: FailedLookup): Completion[] {
  const c = new Checker(emptyBody(def));
  const { span } = def;
  const ty = withUnknownsOpen(c, found, span);
  const steps = mode === 'method' ? [...autoderef(c, ty, span)] : [];
  const search = startSearch(c, mode, mode === 'method' ? typesReached(steps) : [ty], scope, undefined, span);
  const options = mode === 'method' ? receiversFor(steps) : [{ ty }];
  const items = [...search.inherent, ...search.extension]
    .filter(
      (candidate) =>
        candidate.item.parent !== lang.Drop &&
        options.some((option) => pickAmong(search, [candidate], option.ty).length),
    )
    .map(({ item }) => describe(item));
  const variants =
    mode === 'path' && ty.kind === 'adt' && ty.def.form === 'enum'
      ? ty.def.variants.map((variant) => describe(variant))
      : [];
  return [...steps.flatMap((step) => fieldsOf(c, step.ty, span)), ...variants, ...items];
}

/** What was still unknown at the caret was recorded as the error type. */
function withUnknownsOpen(c: Checker, ty: Ty, span: Span): Ty {
  if (ty.kind === 'error') return c.newVar(span);
  return mapChildren(ty, (arg) => (arg.kind === 'region' ? arg : withUnknownsOpen(c, arg, span)));
}

export function completionsAt(crate: Crate, bodies: BodyDef[]): Completion[] {
  const all: Completion[] = [];
  for (const def of bodies) {
    const lookup = typedBody(def).failedLookups.find(({ name }) => name === CURSOR_NAME);
    if (lookup && lookup.ty.kind !== 'error') all.push(...membersOf(def, lookup));
  }
  for (const { name, container } of failedMemberLookups(crate)) {
    if (name !== CURSOR_NAME) continue;
    const members =
      container.kind === 'trait'
        ? assocItems(container).map((def) => ({ name: def.name, def }))
        : moduleMembers(container, crate.root);
    all.push(
      ...members.filter(({ def }) => !missingFeature(def, crate)).map((member) => describe(member.def, member.name)),
    );
  }
  const firstOfEachName = new Map(all.toReversed().map((completion) => [completion.label, completion]));
  return all.filter(
    (completion) => firstOfEachName.get(completion.label) === completion && !completion.label.startsWith('_'),
  );
}
