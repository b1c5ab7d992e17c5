- name: inline-with-two-modes
  expect: compile-fail
  spec: [attributes.codegen.inline.syntax]
  source: |
    #[inline(always, never)] //~ ERROR E0805
    fn step() {}
    fn main() {}

- name: inline-on-a-macro-definition
  expect: compile-fail
  spec: [attributes.codegen.inline.allowed-positions]
  source: |
    #[inline] //~ ERROR E0518
    macro_rules! step { () => {} }
    fn main() {}

- name: unstable-configuration-option
  expect: compile-fail
  source: |
    #[cfg(target_thread_local)] //~ ERROR E0658
    fn fast() {}
    fn main() {}

- name: derive-without-a-list
  expect: compile-fail
  spec: [attributes.derive.syntax]
  source: |
    #[derive] //~ ERROR
    struct Plain;
    fn main() {}

- name: derive-on-a-field
  expect: compile-fail
  spec: [attributes.derive.allowed-positions]
  source: |
    struct Pair {
        #[derive(Clone)] //~ ERROR
        left: u8,
    }
    fn main() {}

- name: one-symbol-exported-twice
  expect: build-fail
  since: "1.82"
  spec: [abi.export_name.intro, abi.no_mangle.intro]
  source: |
    #[unsafe(no_mangle)]
    pub fn assay_entry() {}
    #[unsafe(export_name = "assay_entry")]
    pub fn other() {} //~ ERROR
    fn main() {}

- name: exported-name-with-a-nul
  expect: compile-fail
  since: "1.82"
  source: |
    #[unsafe(export_name = "a\0b")] //~ ERROR E0648
    fn entry() {}
    fn main() {}

- name: unmangled-name-is-not-ascii
  expect: compile-fail
  since: "1.82"
  spec: [ident.ascii-limitations]
  source: |
    #[unsafe(no_mangle)]
    fn entrée() {} //~ ERROR E0754
    fn main() {}

- name: collapse-debuginfo-twice
  expect: compile-fail
  since: "1.79"
  spec: [attributes.debugger.collapse_debuginfo.duplicates]
  source: |
    #[collapse_debuginfo(yes)] //~ ERROR
    #[collapse_debuginfo(no)]
    macro_rules! step { () => {} }
    fn main() {}

- name: collapse-debuginfo-options
  expect: compile-fail
  spec: [attributes.debugger.collapse_debuginfo.syntax, attributes.debugger.collapse_debuginfo.options]
  source: |
    #[collapse_debuginfo(yes)]
    macro_rules! folded { () => {} }
    #[collapse_debuginfo(no)]
    macro_rules! open { () => {} }
    #[collapse_debuginfo(external)]
    macro_rules! outside { () => {} }
    #[collapse_debuginfo(maybe)] //~ ERROR E0539
    macro_rules! unsure { () => {} }
    fn main() {}

- name: collapse-debuginfo-on-a-function
  expect: compile-fail
  spec: [attributes.debugger.collapse_debuginfo.allowed-positions]
  source: |
    #[collapse_debuginfo(yes)] //~ ERROR
    fn step() {}
    fn main() {}

- name: visualizer-on-a-function
  expect: compile-fail
  since: "1.71"
  spec: [attributes.debugger.debugger_visualizer.allowed-positions]
  source: |
    #[debugger_visualizer(natvis_file = "view.natvis")] //~ ERROR
    fn step() {}
    fn main() {}

- name: visualizer-with-an-unknown-key
  expect: compile-fail
  spec: [attributes.debugger.debugger_visualizer.syntax]
  source: |
    #[debugger_visualizer(picture = "view.png")] //~ ERROR E0539
    mod shapes {}
    fn main() {}

- name: alignment-as-a-value
  expect: compile-fail
  source: |
    #[repr(align = "8")] //~ ERROR E0693
    struct Page(u8);
    fn main() {}

- name: rust-and-c-representation
  expect: compile-fail
  source: |
    #[repr(Rust, C)] //~ ERROR E0566
    struct Page(u8);
    fn main() {}

- name: representation-as-a-string
  expect: compile-fail
  source: |
    #[repr("C")] //~ ERROR E0565
    struct Page(u8);
    fn main() {}

- name: two-different-packings
  expect: compile-fail
  source: |
    #[repr(packed(1), packed(2))]
    struct Page(u32); //~ ERROR E0634
    fn main() {}

- name: stability-outside-the-library
  expect: compile-fail
  source: |
    #[stable(feature = "pages", since = "1.0.0")] //~ ERROR E0734
    struct Page;
    fn main() {}

- name: non-exhaustive-with-a-list
  expect: compile-fail
  spec: [attributes.type-system.non_exhaustive.syntax]
  source: |
    #[non_exhaustive(fields)] //~ ERROR E0565
    struct Page;
    fn main() {}

- name: library-enum-may-grow
  expect: compile-fail
  spec: [attributes.type-system.non_exhaustive.intro, attributes.type-system.non_exhaustive.external-crate]
  source: |
    use std::sync::atomic::Ordering::{self, *};
    fn name(order: Ordering) {
        match order { //~ ERROR E0004
            Relaxed | Release | Acquire | AcqRel | SeqCst => {}
        }
    }
    fn main() {}

- name: automatically-derived-with-a-list
  expect: compile-fail
  spec: [attributes.derive.automatically_derived.syntax]
  source: |
    struct Page;
    #[automatically_derived(Page)] //~ ERROR E0565
    impl Page {}
    fn main() {}

- name: automatically-derived-changes-nothing
  expect: run-pass
  spec: [attributes.derive.automatically_derived.behavior, attributes.derive.automatically_derived.duplicates]
  source: |
    struct Page(u8);
    #[automatically_derived]
    #[automatically_derived]
    impl Clone for Page {
        fn clone(&self) -> Page { Page(self.0 + 1) }
    }
    fn main() {
        println!("{}", Page(1).clone().0);
    }
  stdout: |
    2

- name: no-builtins-with-a-value
  expect: compile-fail
  spec: [attributes.codegen.no_builtins.syntax]
  source: |
    #![no_builtins = "all"] //~ ERROR E0565
    fn main() {}

- name: type-length-limit-is-a-number
  expect: compile-fail
  spec: [attributes.limits.type_length_limit.syntax]
  source: |
    #![type_length_limit = "long"] //~ ERROR
    fn main() {}

- name: no-link-with-a-value
  expect: compile-fail
  spec: [items.extern-crate.no_link.syntax]
  source: |
    #[no_link = "yes"] //~ ERROR E0565
    extern crate core;
    fn main() {}

- name: no-link-on-a-function
  expect: compile-fail
  spec: [items.extern-crate.no_link.allowed-positions]
  source: |
    #[no_link] //~ ERROR
    fn step() {}
    fn main() {}

- name: unknown-windows-subsystem
  expect: compile-fail
  spec: [runtime.windows_subsystem.syntax]
  source: |
    #![windows_subsystem = "desktop"] //~ ERROR E0539
    fn main() {}

- name: used-on-a-function
  expect: compile-fail
  spec: [abi.used.intro]
  source: |
    #[used] //~ ERROR
    fn step() {}
    fn main() {}

- name: symbol-attributes-are-unsafe
  expect: compile-fail
  edition: 2024
  spec: [abi.no_mangle.unsafe, abi.export_name.unsafe, abi.link_section.unsafe, safety.unsafe-attribute]
  source: |
    #[no_mangle] //~ ERROR
    fn first() {}
    #[export_name = "other"] //~ ERROR
    fn second() {}
    #[link_section = ".text"] //~ ERROR
    fn third() {}
    fn main() {}

- name: symbol-attributes-without-unsafe
  expect: check-pass
  edition: 2021
  spec: [abi.export_name.edition2024, abi.link_section.edition2024]
  source: |
    #[export_name = "assay_counter"]
    #[link_section = ".data"]
    static COUNTER: u8 = 0;
    fn main() {}

- name: export-name-without-a-value
  expect: compile-fail
  spec: [abi.export_name.syntax]
  source: |
    #[unsafe(export_name)] //~ ERROR E0539
    fn step() {}
    fn main() {}

- name: link-section-as-a-list
  expect: compile-fail
  spec: [abi.link_section.syntax]
  source: |
    #[unsafe(link_section(text))] //~ ERROR E0539
    fn step() {}
    fn main() {}

- name: value-of-a-built-in-attribute-is-a-literal
  expect: compile-fail
  spec: [attributes.meta.syntax, attributes.meta.intro]
  source: |
    const NOTE: &str = "old";
    #[deprecated = NOTE] //~ ERROR
    fn step() {}
    fn main() {}

- name: attribute-takes-one-group
  expect: compile-fail
  spec: [attributes.syntax, attributes.input]
  source: |
    #[allow(unused)(dead_code)] //~ ERROR
    fn step() {}
    fn main() {}

- name: each-built-in-form
  expect: check-pass
  spec: [attributes.meta.builtin.syntax]
  source: |
    #[cold]
    #[must_use = "the count"]
    #[allow(unused, clippy::all)]
    #[inline(never)]
    #[deprecated(since = "0.1.0", note = "count again")]
    fn count() -> u8 { 0 }
    fn main() {}

- name: crate-name-with-a-space
  expect: compile-fail
  spec: [crate.crate_name.restriction]
  source: |
    #![crate_name = "two words"] //~ ERROR
    fn main() {}

- name: instruction-set-without-a-list
  expect: compile-fail
  spec: [attributes.codegen.instruction_set.syntax]
  source: |
    #[instruction_set] //~ ERROR E0539
    fn step() {}
    fn main() {}

- name: instruction-set-of-another-target
  expect: compile-fail
  spec: [attributes.codegen.instruction_set.target-limits]
  source: |
    #[instruction_set(arm::t32)] //~ ERROR
    fn step() {}
    fn main() {}

- name: doc-alias-with-a-quote
  expect: compile-fail
  source: |
    #[doc(alias = "it's")] //~ ERROR
    fn documented() {}
    fn main() {}

- name: doc-alias-repeats-the-name
  expect: compile-fail
  source: |
    #[doc(alias = "documented")] //~ ERROR
    fn documented() {}
    fn main() {}

- name: doc-both-inlined-and-not
  expect: compile-fail
  source: |
    #[doc(inline, no_inline)] //~ ERROR
    pub use std::fmt;
    fn main() {}

- name: test-inside-unsafe
  expect: compile-fail
  since: "1.82"
  source: |
    #[unsafe(test)] //~ ERROR
    fn check() {}
    fn main() {}

- name: feature-names-are-bare-words-even-on-an-item
  expect: compile-fail
  since: "1.95"
  source: |
    #[feature(paging = "on")] //~ ERROR E0565
    struct Page;
    #[feature(paging::fast)] //~ ERROR E0539
    struct Book;
    fn main() {}
