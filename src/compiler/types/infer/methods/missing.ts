// Explains a lookup that found nothing, or too much. What real std has and ours lacks is never the reader's error.
import { Unsupported } from '../../../diagnostics/report.ts';
import type { Span } from '../../../diagnostics/span.ts';
import { closestName } from '../../../diagnostics/suggest.ts';
import type { AdtDef, Scope, TraitDef } from '../../../resolve/defs.ts';
import { assocItemsNamed, defPath, implsOfTraitFor, traitsWithItem } from '../../../resolve/index.ts';
import { realStdHasMember } from '../../../resolve/std-index/index.ts';
import { asTy, boxedTy } from '../../inspect.ts';
import { typeOf } from '../../items/index.ts';
import { lang } from '../../lang.ts';
import { F64, I32, U32 } from '../../make.ts';
import { showTraitRef, showTy } from '../../print.ts';
import { declineIfRealStdHasImpl } from '../../traits/real-std.ts';
import type { TraitRef, Ty } from '../../ty.ts';
import { type Checker, isNumeric } from '../checker.ts';
import { quoted } from '../mismatch.ts';
import { type Candidate, inherentCandidates, inherentKey, type Search, takesSelf } from './probe.ts';

/** The name under which the index of real std knows a type. */
function stdName(ty: Ty): string | null {
  const key = inherentKey(ty);
  if (typeof key === 'string') return key === 'ptr' ? 'pointer' : key;
  return key?.crate.isLibrary ? key.name : null;
}

function hasImplFor(c: Checker, trait: TraitDef, def: AdtDef): boolean {
  return implsOfTraitFor(trait, def, c.crate).some((impl) => inherentKey(typeOf(impl)) === def);
}

function implementsSomehow(c: Checker, trait: TraitDef, ty: Ty, span: Span): boolean {
  return c.infer.probe(() => c.mayImplement(trait, c.infer.freshArgs(trait, span, [ty])));
}

function declineMissingMember({ c, span, unimplemented }: Search, name: string, types: Ty[], scope: Scope): void {
  // The index files `downcast` under the traits, though only the pointers to them have it, as ours do.
  if (name === 'downcast') return;
  for (const ty of types) {
    const owner = stdName(ty);
    const weHaveIt = inherentCandidates(c, ty, name).some(({ item }) => item.visibleIn === null);
    if (owner && !weHaveIt && realStdHasMember(owner, name)) throw new Unsupported(`\`${owner}::${name}\``, span);
  }
  for (const trait of scope.traitsInScope()) {
    if (!trait.crate.isLibrary || !realStdHasMember(trait.name, name) || assocItemsNamed(trait, name).length) continue;
    if (types.some((ty) => implementsSomehow(c, trait, ty, span)))
      throw new Unsupported(`\`${trait.name}::${name}\``, span);
  }
  for (const goal of unimplemented) declineIfRealStdHasImpl(c.infer, goal, { span });
}

function sortOf(ty: Ty): string {
  switch (ty.kind) {
    case 'adt':
      return ty.def.form;
    case 'ref':
      return ty.mutable ? 'mutable reference' : 'reference';
    case 'ptr':
      return 'raw pointer';
    case 'param':
      return 'type parameter';
    case 'tuple':
      return ty.elements.length ? 'tuple' : 'unit type';
    case 'dyn':
      return 'trait object';
    case 'opaque':
      return 'opaque type';
    case 'fnDef':
      return 'fn item';
    case 'array':
    case 'slice':
    case 'closure':
      return ty.kind;
    default:
      return 'type';
  }
}

const showBound = (ref: TraitRef) => `\`${showTy(asTy(ref.args[0]))}: ${showTraitRef(ref)}\``;

export function reportNotFound(search: Search, name: string, types: Ty[], scope: Scope): void {
  const { c, span, mode } = search;
  const ty = c.infer.resolve(types[0]);
  c.failedLookups.push({ name, ty, scope, mode });
  if (!name || c.isError(ty)) {
    c.hasErrors = true;
    return;
  }
  const last = c.infer.resolve(types[types.length - 1]);
  if (last.kind === 'infer' && isNumeric(last)) {
    const example = last.sort === 'int' ? 'i32' : 'f32';
    const numbers = last.sort === 'int' ? [I32, U32] : [F64];
    if (numbers.some((number) => inherentCandidates(c, number, name).length) || traitsWithItem(name, c.crate).length) {
      const message = `can't call method \`${name}\` on ambiguous numeric type ${quoted(c, last)}`;
      return c.error({ code: 'E0689', message, span, help: [`give the number a type, such as \`${example}\``] });
    }
  }
  declineMissingMember(search, name, types, scope);

  const subject = `${sortOf(ty)} ${quoted(c, ty)}`;
  const wouldImplement = search.unimplemented.filter(
    ({ trait, args }) => args[0] === ty && ty.kind === 'adt' && hasImplFor(c, trait, ty.def),
  );
  const unmet = [...search.unmet.flatMap((each) => (each.kind === 'trait' ? [each.ref] : [])), ...wouldImplement];
  if (unmet.length) {
    const noun = mode === 'method' ? 'method' : 'function or associated item';
    const notes = [`these trait bounds were not satisfied: ${[...new Set(unmet.map(showBound))].join(', ')}`];
    const help =
      name === 'clone' && boxedTy(ty)?.kind === 'dyn'
        ? ['a trait object cannot be `Clone`: give the trait a method that returns a boxed copy']
        : [];
    const message = `the ${noun} \`${name}\` exists for ${subject}, but its trait bounds were not satisfied`;
    return c.error({
      code: 'E0599',
      message,
      span,
      label: `${noun} cannot be called due to unsatisfied trait bounds`,
      notes,
      help,
    });
  }
  const isEnum = ty.kind === 'adt' && ty.def.form === 'enum';
  const noun = mode === 'method' ? 'method' : `${isEnum ? 'variant' : 'function'} or associated item`;
  const help = helpFor(search, name, types, scope);
  const message = `no ${noun} named \`${name}\` found for ${subject} in the current scope`;
  c.error({ code: 'E0599', message, span, label: `${noun} not found in ${quoted(c, ty)}`, help: help ? [help] : [] });
}

function helpFor({ c, span, mode }: Search, name: string, types: Ty[], scope: Scope): string | null {
  for (const ty of types) {
    const owner = ty.kind === 'adt' ? ty.def : null;
    if (mode === 'method' && owner && inherentCandidates(c, ty, name).some((each) => !takesSelf(each))) {
      return `this is an associated function, not a method: call it as \`${owner.name}::${name}(…)\``;
    }
    if (
      mode === 'method' &&
      owner?.form === 'struct' &&
      !owner.crate.isLibrary &&
      owner.variants[0].fields.some((field) => field.name === name)
    ) {
      return `\`${name}\` is a field; to call a function that it holds, put parentheses around it: \`(….${name})(…)\``;
    }
    const payload = ty.kind === 'adt' && ty.def === lang.Option ? c.infer.resolve(asTy(ty.args[0])) : null;
    if (payload && inherentCandidates(c, boxedTy(payload) ?? payload, name).length) {
      return `the value inside the Option has \`${name}\`: reach it with \`if let Some(…)\`, \`.as_ref()\` or \`.as_mut()\``;
    }
  }
  const inScope = scope.traitsInScope(name);
  const traits = traitsWithItem(name, c.crate);
  const unimported = traits.find(
    (trait) => !inScope.includes(trait) && types.some((ty) => implementsSomehow(c, trait, ty, span)),
  );
  if (unimported)
    return `the trait that has it is not in scope: add \`use ${defPath(unimported).replace(/^(core|alloc)::/, 'std::')};\``;
  const names = types.flatMap((ty) =>
    inherentCandidates(c, ty)
      .filter(({ item }) => item.visibleIn === null || !item.crate.isLibrary)
      .map(({ item }) => item.name),
  );
  const [first] = types;
  if (mode === 'path' && first.kind === 'adt') names.push(...first.def.variants.map((variant) => variant.name));
  const similar = closestName(
    name,
    names.filter((other) => other !== name),
  );
  if (similar) return `there is one with a similar name: \`${similar}\``;
  const [wanted] = inScope.length ? inScope : traits;
  const subject = types.find((ty) => ty.kind === 'param' || (ty.kind === 'adt' && !ty.def.crate.isLibrary));
  if (!wanted || !subject) return null;
  return `\`${name}\` comes with the trait \`${wanted.name}\`, which ${quoted(c, subject)} ${subject.kind === 'param' ? 'needs as a bound' : 'does not implement'}`;
}

export function reportAmbiguous({ c, span }: Search, name: string, candidates: Candidate[], ty: Ty): void {
  const notes = candidates.map((each, index) => {
    const home =
      each.source === 'impl'
        ? `an impl for \`${showTy(typeOf(each.impl))}\``
        : `the trait \`${each.item.parent?.name ?? ''}\``;
    return `candidate #${index + 1} is defined in ${home}`;
  });
  const help = [`say which one is meant: \`Trait::${name}(…)\` or \`<Type as Trait>::${name}(…)\``];
  c.error(
    {
      code: 'E0034',
      message: 'multiple applicable items in scope',
      span,
      label: `multiple \`${name}\` found`,
      notes,
      help,
    },
    ty,
  );
}
