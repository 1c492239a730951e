// Tells a name that is wrong from one that real Rust has and this engine lacks.
import { Unsupported } from '../../diagnostics/report.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Def, TraitDef } from '../defs.ts';
import { globClosure, importParent } from '../names/lookup.ts';
import type { Walk } from '../names/paths.ts';
import { stateOf, type Container, type Site } from '../names/scopes.ts';
import { defPath } from '../queries.ts';
import { realStdHasMember, realStdHasPath } from '../std-index/index.ts';

/** Widely used crates: a path that starts with one of these is not a misspelling. */
const KNOWN_CRATES = new Set(
  `actix_web anyhow arrayvec async_std async_trait axum base64 bincode bitflags bumpalo bytemuck byteorder bytes cfg_if
  chrono clap criterion crossbeam csv dashmap derive_more dyn_clone either env_logger eyre futures hashbrown hyper
  indexmap itertools lazy_static libc log memchr nalgebra ndarray nom num num_bigint num_traits once_cell parking_lot
  paste petgraph pin_project pin_project_lite proc_macro proc_macro2 proptest quote rand rand_chacha rayon regex reqwest
  serde serde_derive serde_json slab slotmap smallvec static_assertions strum syn thiserror tokio toml tracing
  tracing_core typed_arena unicode_segmentation uuid wasm_bindgen`.split(/\s+/),
);

const AREAS: [RegExp, string][] = [
  [/^std::(thread|sync::(mpmc|Condvar|Barrier))\b/, 'threads'],
  [/^std::(fs|path)\b/, 'files'],
  [/^std::net\b/, 'the network'],
  [/^std::(os|process::(Command|Child|Stdio))\b/, 'the operating system'],
];

const PRELUDE_TYPES_WE_LACK = new Set(['AsyncFn', 'AsyncFnMut', 'AsyncFnOnce', 'f16', 'f128']);

function declineIfMember(module: Def, idents: readonly ast.Ident[]): void {
  const [ident] = idents;
  if (!module.crate.isLibrary || ident.span.file.isLibrary) return;
  const [top, ...inner] = defPath(module).split('::');
  const isReal = (root: string) => realStdHasPath([root, ...inner, ident.name]);
  if (!isReal(top) && !(inner.length > 0 && isReal('std'))) return;
  const path = ['std', ...inner, ...idents.map(({ name }) => name)].join('::');
  const area = AREAS.find(([pattern]) => pattern.test(path))?.[1];
  throw new Unsupported(area ? `${area} (\`${path}\`)` : `\`${path}\``, ident.span);
}

/** Throws if the name at which `walk` stopped is one that real std, or a well-known crate, would supply. */
export function declineIfStdHasPath(site: Site, idents: readonly ast.Ident[], walk: Walk & { kind: 'missing' }): void {
  const rest = idents.slice(walk.index);
  const { name, span } = rest[0];
  if (span.file.isLibrary || name === '') return;
  if (walk.parent) {
    declineIfMember(walk.parent, rest);
    return;
  }
  if (idents.length > 1 && KNOWN_CRATES.has(name)) throw new Unsupported(`other crates (\`${name}\`)`, span);
  if (PRELUDE_TYPES_WE_LACK.has(name) && stateOf(site.container.module.crate).hasPrelude) {
    throw new Unsupported(`\`${name}\``, span);
  }
  for (let container: Container | null = site.container; container; container = container.outer) {
    for (const source of globClosure(container)) declineIfMember(source.module, rest);
    // `use std::env;` succeeds on the macro of that name, even if we lack the module.
    for (const entry of rest.length > 1 ? (container.importsByName.get(name) ?? []) : []) {
      const parent = importParent(entry);
      if (parent && entry.source) declineIfMember(parent, [entry.source, ...rest.slice(1)]);
    }
  }
}

export function declineIfKnownCrate({ name, span }: ast.Ident): void {
  if (KNOWN_CRATES.has(name)) throw new Unsupported(`other crates (\`${name}\`)`, span);
}

export function declineIfStdHasMacro({ name, span }: ast.Ident): void {
  if (STD_MACROS.has(name)) throw new Unsupported(`the \`${name}!\` macro`, span);
}

const STD_MACROS = new Set(
  `assert assert_eq assert_ne cfg cfg_select column compile_error concat concat_bytes const_format_args dbg debug_assert
  debug_assert_eq debug_assert_ne env eprint eprintln file format format_args include include_bytes include_str
  is_x86_feature_detected line log_syntax matches module_path option_env panic print println stringify thread_local todo
  trace_macros try unimplemented unreachable vec write writeln`.split(/\s+/),
);

export function declineIfStdHasMember(trait: TraitDef, { name, span }: ast.Ident): void {
  if (trait.crate.isLibrary && !span.file.isLibrary && realStdHasMember(trait.name, name)) {
    throw new Unsupported(`\`${trait.name}::${name}\``, span);
  }
}
