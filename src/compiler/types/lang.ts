// The library items that the compiler knows, found by their public paths on first use.
import type { AdtDef, Crate, Def, FnDef, TraitDef, TypeAliasDef } from '../resolve/defs.ts';
import { assocItemsNamed, libraryCrate, libraryDef } from '../resolve/index.ts';
import type { FnKind } from './ty.ts';

const OPERATORS = ['Add', 'Sub', 'Mul', 'Div', 'Rem', 'BitAnd', 'BitOr', 'BitXor', 'Shl', 'Shr'] as const;

const TRAITS = {
  'core::marker': ['Sized', 'Copy', 'Send', 'Sync', 'Unpin', 'Unsize', 'Tuple', 'FnPtr'],
  'core::clone': ['Clone'],
  'core::ops': [
    ...(['Deref', 'DerefMut', 'Drop', 'Fn', 'FnMut', 'FnOnce', 'Index', 'IndexMut', 'CoerceUnsized'] as const),
    ...(['Try', 'FromResidual', 'Neg', 'Not', ...OPERATORS] as const),
    ...OPERATORS.map((name) => `${name}Assign` as const),
  ],
  'core::cmp': ['PartialEq', 'Eq', 'PartialOrd', 'Ord'],
  'core::iter': ['Iterator', 'IntoIterator'],
  'core::convert': ['From', 'Into'],
  'core::default': ['Default'],
  'core::fmt': ['Debug', 'Display'],
  'core::future': ['Future'],
  'core::any': ['Any'],
  'core::alloc': ['GlobalAlloc', 'Allocator'],
  'std::process': ['Termination'],
} as const;

const ADTS = {
  'alloc::boxed': ['Box'],
  'alloc::alloc': ['Global'],
  'alloc::vec': ['Vec'],
  'alloc::string': ['String'],
  'alloc::rc': ['Rc'],
  'alloc::sync': ['Arc'],
  'core::option': ['Option'],
  'core::result': ['Result'],
  'core::marker': ['PhantomData'],
  'core::cell': ['UnsafeCell'],
  'core::mem': ['ManuallyDrop', 'MaybeUninit'],
  'core::pin': ['Pin'],
  'core::ptr': ['NonNull'],
  'core::ffi': ['CStr'],
  'core::ops': ['ControlFlow', 'Range', 'RangeFrom', 'RangeTo', 'RangeFull', 'RangeInclusive', 'RangeToInclusive'],
} as const;

type NamesIn<Table extends Record<string, readonly string[]>> = Table[keyof Table][number];
type Lang = Readonly<Record<NamesIn<typeof TRAITS>, TraitDef> & Record<NamesIn<typeof ADTS>, AdtDef>>;

function expectKind<K extends Def['kind']>(def: Def | undefined, kind: K, name: string): Def & { kind: K } {
  if (def?.kind !== kind) throw new Error(`the library's ${name} is not a ${kind}`);
  return def as Def & { kind: K };
}

export const langTrait = (path: string): TraitDef => expectKind(libraryDef(path), 'trait', path);
export const langAdt = (path: string): AdtDef => expectKind(libraryDef(path), 'adt', path);
export const langFn = (path: string): FnDef => expectKind(libraryDef(path), 'fn', path);

export function traitFn(trait: TraitDef, name: string): FnDef {
  const found = assocItemsNamed(trait, name).find((item) => item.kind === 'fn');
  return expectKind(found, 'fn', name);
}

export function traitType(trait: TraitDef, name: string): TypeAliasDef {
  const found = assocItemsNamed(trait, name).find((item) => item.kind === 'typeAlias');
  return expectKind(found, 'typeAlias', name);
}

function getters(table: Record<string, readonly string[]>, find: (path: string) => Def): PropertyDescriptorMap {
  const entries = Object.entries(table).flatMap(([module, names]) =>
    names.map((name): [string, PropertyDescriptor] => {
      let known: Def | null = null;
      let library: Crate | null = null;
      const get = () => {
        if (library !== libraryCrate()) {
          known = find(`${module}::${name}`);
          library = libraryCrate();
        }
        return known;
      };
      return [name, { get }];
    }),
  );
  return Object.fromEntries(entries);
}

export const lang = Object.defineProperties({}, { ...getters(TRAITS, langTrait), ...getters(ADTS, langAdt) }) as Lang;

/** Whether `def` is the known item of this name. Unlike `def === lang[name]`, it loads no module for another item. */
export function isLang(def: Def, name: keyof Lang): boolean {
  return def.name === name && def.crate.isLibrary && def === lang[name];
}

/** Which of the three call traits this is, if any. */
export function fnKindOf(trait: TraitDef): FnKind | null {
  const { name } = trait;
  return trait.crate.isLibrary && (name === 'Fn' || name === 'FnMut' || name === 'FnOnce') ? name : null;
}
