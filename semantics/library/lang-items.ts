/** The library items that the language itself refers to. Each is marked `#[lang = "…"]` in the library's source. */
// biome-ignore format: one line for each family
export const langItems = [
  "sized", "copy", "clone", "clone_fn", "drop", "drop_fn", "send", "sync", "unpin", "freeze", "tuple_trait", "fn_ptr_trait",
  "discriminant_kind", "field_offset",
  "unsize", "coerce_unsized", "receiver", "structural_peq", "termination",
  "deref", "deref_mut", "index", "index_mut",
  "fn", "fn_mut", "fn_once", "async_fn", "async_fn_mut", "async_fn_once",
  "add", "sub", "mul", "div", "rem", "bitand", "bitor", "bitxor", "shl", "shr", "neg", "not", "eq", "partial_ord",
  "add_assign", "sub_assign", "mul_assign", "div_assign", "rem_assign",
  "bitand_assign", "bitor_assign", "bitxor_assign", "shl_assign", "shr_assign",
  "owned_box", "phantom_data", "unsafe_cell", "manually_drop", "maybe_uninit", "pin", "option", "drop_in_place", "transmute",
  "range", "range_from", "range_to", "range_full", "range_inclusive_new", "range_to_inclusive",
  "into_iter", "next", "some", "none",
  "branch", "from_output", "from_residual", "continue", "break",
  "future", "into_future", "poll_awaited", "ready", "pending",
  "c_str", "panic", "panic_bounds_check", "start",
] as const;

export type LangItem = (typeof langItems)[number];
