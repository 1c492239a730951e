// Reads the attributes at the top of a program that change how it is compiled.
import { Unsupported } from '../../diagnostics/report.ts';
import type { Attribute } from '../ast.ts';
import { attrEntries, attrValue, compactText } from '../attributes.ts';
import type { Parser } from '../parser.ts';

/** With any other feature, a program runs if it passes our checks; if it does not, the feature may be what allows it. */
const IMPLEMENTED_FEATURES = new Set(
  `alloc_slice_into_array allocator_api arbitrary_self_types arbitrary_self_types_pointers auto_traits box_as_ptr
  box_into_boxed_slice box_into_inner box_patterns box_take box_vec_non_null c_void_variant clone_from_ref
  clone_to_uninit coerce_unsized convert_float_to_int core_intrinsics dispatch_from_dyn downcast_unchecked
  dropck_eyepatch error_type_id exact_size_is_empty extend_one fn_ptr_trait fn_traits get_disjoint_mut_helpers
  get_mut_unchecked int_roundings layout_for_ptr maybe_uninit_array_assume_init negative_impls never_type
  one_sided_range ptr_as_uninit ptr_metadata set_ptr_value slice_concat_trait slice_pattern slice_ptr_get
  slice_range smart_pointer_try_map stmt_expr_attributes thin_box transparent_unions try_trait_v2
  try_trait_v2_residual tuple_trait unboxed_closures unsize unsized_fn_params`.split(/\s+/),
);

/** These change what a program means without any new syntax, or name library items whose members are not Rust's. */
const DECLINED_FEATURES = new Set(
  `closure_track_caller custom_mir generic_assert intrinsics lang_items new_range no_core staged_api
  supertrait_item_shadowing pattern step_trait slice_index_methods ptr_internals fmt_internals panic_internals`.split(
    /\s+/,
  ),
);

export function applyCrateAttributes(p: Parser, attrs: Attribute[]): void {
  for (const attr of attrs) {
    if (attr.name === 'recursion_limit') p.session.recursionLimit = Number(attrValue(attr)) || p.session.recursionLimit;
    if (attr.name === 'recursion_limit' && !/^\d+$/.test(attrValue(attr) ?? '0'))
      p.error({ message: '`limit` must be a non-negative integer', span: attr.span });
    if (attr.name !== 'feature') continue;
    for (const entry of attrEntries(attr)) {
      const name = compactText(entry);
      const span = entry.at(0)?.span ?? attr.span;
      const what = `the unstable feature \`${name}\``;
      if (!/^\w+$/.test(name)) p.error({ code: 'E0556', message: 'malformed `feature` attribute input', span });
      else if (name === 'box_syntax')
        p.error({ code: 'E0557', message: 'feature has been removed', span, help: ['write `Box::new(…)`'] });
      else if (DECLINED_FEATURES.has(name)) p.unsupported(what, span);
      else if (!IMPLEMENTED_FEATURES.has(name)) p.session.sink.declineErrors(new Unsupported(what, span));
      if (p.session.features.has(name))
        p.error({ code: 'E0636', message: `the feature \`${name}\` has already been enabled`, span });
      p.session.features.add(name);
    }
  }
}
