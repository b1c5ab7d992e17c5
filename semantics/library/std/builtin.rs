//! The macros that expansion implements itself. Function-like ones are exported from the root; derives and attributes
//! are public items of this module, which the prelude and the modules of their traits export again.

#[rustc_builtin_macro]
#[macro_export]
macro_rules! assert {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! cfg {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! cfg_select {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! column {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! compile_error {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! concat {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! env {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! file {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! format_args {
    () => {};
}

/// `format_args!` with a line break after the template.
#[doc(hidden)]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! __format_line {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! include {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! include_bytes {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! include_str {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! line {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! module_path {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! option_env {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! panic {
    () => {};
}

/// `core::panic`, which before edition 2021 takes other arguments than std's.
#[doc(hidden)]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! __core_panic {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! stringify {
    () => {};
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! unreachable {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! Clone {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! Copy {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! Debug {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! Default {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! Eq {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! Hash {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! Ord {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! PartialEq {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! PartialOrd {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! derive {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! global_allocator {
    () => {};
}

#[rustc_builtin_macro]
macro_rules! test {
    () => {};
}
