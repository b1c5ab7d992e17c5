- name: unknown-attribute
  expect: compile-fail
  source: |
    #[unsafe_destructor] //~ ERROR
    struct Guard;
    fn main() {}

- name: tool-attributes-are-ignored
  expect: check-pass
  since: "1.78"
  spec: [attributes.tool.ignored, attributes.tool.prelude, attributes.diagnostic.namespace.unknown-invalid-syntax]
  source: |
    #[rustfmt::skip]
    #[clippy::anything(goes + here)]
    #[diagnostic::not_invented_yet]
    fn task() {}
    fn main() {}

- name: test-functions-are-left-out
  expect: check-pass
  spec: [attributes.testing.test.enabled]
  source: |
    #[test]
    #[should_panic(expected = "x")]
    #[ignore = "slow"]
    fn trial() { no_such_function() }
    fn main() {}

- name: test-on-a-struct
  expect: compile-fail
  spec: [attributes.testing.test.allowed-positions]
  source: |
    #[test] //~ ERROR
    struct Trial;
    fn main() {}

- name: inline-on-a-struct
  expect: compile-fail
  spec: [attributes.codegen.inline.allowed-positions]
  source: |
    #[inline] //~ ERROR
    struct Unit;
    fn main() {}

- name: inline-with-unknown-mode
  expect: compile-fail
  spec: [attributes.codegen.inline.syntax]
  source: |
    #[inline(sometimes)] //~ ERROR E0539
    fn task() {}
    fn main() {}

- name: cold-takes-no-input
  expect: compile-fail
  spec: [attributes.codegen.cold.syntax]
  source: |
    #[cold(very)] //~ ERROR E0565
    fn task() {}
    fn main() {}

- name: non-exhaustive-on-a-trait
  expect: compile-fail
  spec: [attributes.type-system.non_exhaustive.allowed-positions]
  source: |
    #[non_exhaustive] //~ ERROR
    trait Open {}
    fn main() {}

- name: track-caller-needs-the-rust-abi
  expect: compile-fail
  spec: [attributes.codegen.track_caller.allowed-positions]
  source: |
    #[track_caller] //~ ERROR E0737
    extern "C" fn callback() {}
    fn main() {}

- name: deprecated-key-twice
  expect: compile-fail
  spec: [attributes.diagnostics.deprecated.syntax]
  source: |
    #[deprecated(note = "a", note = "b")] //~ ERROR E0538
    fn task() {}
    fn main() {}

- name: lint-reason-comes-last
  expect: compile-fail
  spec: [attributes.diagnostics.lint.reason]
  source: |
    #[allow(reason = "tidy", unused)] //~ ERROR E0452
    fn task() {}
    fn main() {}

- name: lint-of-unknown-tool
  expect: compile-fail
  spec: [attributes.diagnostics.lint.tool.intro]
  source: |
    #[allow(sweeper::dust)] //~ ERROR E0710
    fn task() {}
    fn main() {}

- name: no-mangle-needs-unsafe-in-2024
  expect: compile-fail
  edition: 2024
  spec: [abi.no_mangle.edition2024]
  source: |
    #[no_mangle] //~ ERROR
    fn bare_symbol() {}
    fn main() {}

- name: no-mangle-alone-in-2021
  expect: check-pass
  edition: 2021
  spec: [abi.no_mangle.edition2024]
  source: |
    #[no_mangle]
    fn plain_symbol_of_2021() {}
    fn main() {}

- name: safe-attribute-in-unsafe
  expect: compile-fail
  since: "1.82"
  spec: [attributes.safety, unsafe.attribute]
  source: |
    #[unsafe(inline)] //~ ERROR
    fn task() {}
    fn main() {}

- name: value-may-come-from-a-macro
  expect: check-pass
  spec: [attributes.meta.order-macro]
  source: |
    #[doc = concat!("Made of ", stringify!(parts))]
    fn task() {}
    fn main() {}

- name: value-must-be-a-literal
  expect: compile-fail
  spec: [attributes.meta.literal-expr]
  source: |
    #[doc = 1 + 1] //~ ERROR
    fn task() {}
    fn main() {}

- name: attribute-on-a-parameter
  expect: compile-fail
  spec: [items.fn.param-attributes.intro]
  source: |
    fn task(#[allow(unused)] a: u8, #[cold] b: u8) {} //~ ERROR
    fn main() {}

- name: feature-gate-on-stable
  expect: compile-fail
  source: |
    #![feature(never_type)] //~ ERROR E0554
    fn main() {}

- name: repr-unknown
  expect: compile-fail
  spec: [layout.repr.kinds]
  source: |
    #[repr(D)] //~ ERROR E0552
    struct Unit;
    fn main() {}

- name: repr-integer-on-a-struct
  expect: compile-fail
  spec: [layout.repr.primitive.constraint]
  source: |
    #[repr(u8)] //~ ERROR E0517
    struct Unit;
    fn main() {}

- name: repr-on-an-empty-enum
  expect: compile-fail
  spec: [layout.repr.primitive.constraint]
  source: |
    #[repr(u8)] //~ ERROR E0084
    enum Void {}
    fn main() {}

- name: repr-align-not-a-power-of-two
  expect: compile-fail
  spec: [layout.repr.alignment.constraint-alignment]
  source: |
    #[repr(align(12))] //~ ERROR E0589
    struct Unit;
    fn main() {}

- name: repr-packed-and-aligned
  expect: compile-fail
  spec: [layout.repr.alignment.constraint-exclusive]
  source: |
    #[repr(packed, align(4))]
    struct Unit; //~ ERROR E0587
    fn main() {}

- name: repr-transparent-stands-alone
  expect: compile-fail
  spec: [layout.repr.transparent.constraint-exclusive]
  source: |
    #[repr(transparent, C)] //~ ERROR E0692
    struct Wrapper(u8);
    fn main() {}

- name: repr-transparent-with-two-variants
  expect: compile-fail
  spec: [layout.repr.transparent.constraint-field]
  source: |
    #[repr(transparent)]
    enum Wrapper { A(u8), B } //~ ERROR E0731
    fn main() {}

- name: macro-rivals-a-builtin-attribute
  expect: compile-fail
  spec: [names.resolution.expansion.macros.ambiguity.built-in-attr]
  source: |
    use std::prelude::v1::test as cold;
    #[cold] //~ ERROR E0659
    fn task() {}
    fn main() {}

- name: tool-attribute-is-not-inner
  expect: compile-fail
  source: |
    mod tidy {
        #![rustfmt::skip] //~ ERROR E0658
    }
    fn main() {}

- name: library-by-attribute-needs-no-main
  expect: check-pass
  source: |
    #![crate_type = "lib"]
    pub fn exported() {}

- name: library-without-std-is-checked
  expect: compile-fail
  source: |
    #![no_std]
    #![crate_type = "rlib"]
    pub fn first(items: &[u8]) -> u8 {
        items.first() //~ ERROR E0308
    }

- name: foreign-items-link-to-renamed-exports
  expect: run-pass
  edition: 2024
  source: |
    mod provider {
        #[unsafe(no_mangle)]
        static ASSAY_LIMIT: u8 = 3;
        #[unsafe(export_name = "assay_double")]
        extern "C" fn twice(n: u8) -> u8 {
            n * 2
        }
    }
    unsafe extern "C" {
        safe static ASSAY_LIMIT: u8;
        #[link_name = "assay_double"]
        safe fn doubled(n: u8) -> u8;
    }
    fn main() {
        println!("{}", doubled(ASSAY_LIMIT));
    }
  stdout: |
    6
