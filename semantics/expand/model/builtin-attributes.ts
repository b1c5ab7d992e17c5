/** The attributes that the language itself knows, and the forms that each may be written in. */

/** `word` is `#[name]`, `list` is `#[name(…)]` and `value` is `#[name = "…"]`. */
export type AttributeForm = "word" | "list" | "value";

function table(rows: Readonly<Record<string, string>>): ReadonlyMap<string, readonly AttributeForm[]> {
  return new Map(
    Object.entries(rows).flatMap(([forms, names]) =>
      names.split(/\s+/).map((name) => [name, forms.split(" ") as AttributeForm[]]),
    ),
  );
}

export const stableAttributes = table({
  word: `automatically_derived cold naked no_builtins no_implicit_prelude no_link no_main no_mangle no_std macro_escape
    non_exhaustive panic_handler proc_macro proc_macro_attribute track_caller`,
  list: `allow collapse_debuginfo debugger_visualizer deny expect feature forbid instruction_set link link_ordinal
    proc_macro_derive repr target_feature warn`,
  value: `crate_name crate_type export_name link_name link_section path recursion_limit type_length_limit
    windows_subsystem`,
  "word list": "inline macro_export macro_use used",
  "word value": "ignore must_use",
  "list value": "doc",
  "word list value": "deprecated should_panic reexport_test_harness_main",
});

const unstableAttributeMacros = new Set(
  "bench test_case cfg_eval cfg_accessible derive_const alloc_error_handler define_opaque".split(" "),
);
const unstableAttributes = new Set(
  `lang fundamental may_dangle marker thread_local linkage no_core stable unstable allow_internal_unstable coverage
  allow_internal_unsafe optimize ffi_pure ffi_const register_tool must_not_suspend needs_allocator panic_runtime
  needs_panic_runtime compiler_builtins profiler_runtime prelude_import test_runner default_lib_allocator coroutine
  sanitize cfi_encoding deprecated_safe patchable_function_entry move_size_limit pattern_complexity_limit custom_mir
  export_stable const_continue loop_match pin_v2`.split(/\s+/),
);

export function isUnstableAttribute(name: string): boolean {
  return unstableAttributes.has(name) || unstableAttributeMacros.has(name) || name.startsWith("rustc_");
}

/** Whether the name means an attribute even where it is not written as one. */
export function isBuiltinAttribute(name: string): boolean {
  return stableAttributes.has(name) || unstableAttributes.has(name) || name === "cfg" || name === "cfg_attr";
}

/** Attributes under these names belong to tools, and mean nothing to the language. */
export const toolNames: ReadonlySet<string> = new Set(["rustfmt", "clippy", "diagnostic", "miri", "rust_analyzer"]);
