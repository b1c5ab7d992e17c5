- name: architecture-is-set-once
  expect: run-pass
  spec: [cfg.target_arch.def, cfg.options.target]
  source: |
    fn main() {
        assert_eq!(cfg!(target_arch = "x86_64"), std::env::consts::ARCH == "x86_64");
        assert_eq!(cfg!(target_arch = "aarch64"), std::env::consts::ARCH == "aarch64");
    }

- name: system-is-set-once
  expect: run-pass
  spec: [cfg.target_os.def]
  source: |
    fn main() {
        assert_eq!(cfg!(target_os = "linux"), std::env::consts::OS == "linux");
        assert!(!cfg!(all(target_os = "linux", target_os = "macos")));
    }

- name: linux-belongs-to-the-unix-family
  expect: check-pass
  spec: [cfg.target_family.def]
  source: |
    #[cfg(all(target_os = "linux", any(not(target_family = "unix"), target_family = "windows")))]
    compile_error!("wrong family");
    fn main() {}

- name: linux-names-its-c-library
  expect: check-pass
  spec: [cfg.target_env.def]
  source: |
    #[cfg(all(target_os = "linux", target_arch = "x86_64", any(target_env = "", target_env = "msvc")))]
    compile_error!("wrong environment");
    fn main() {}

- name: usual-abi-is-the-empty-string
  expect: check-pass
  since: "1.78"
  spec: [cfg.target_abi.def, cfg.target_abi.disambiguation]
  source: |
    #[cfg(all(target_os = "linux", target_arch = "x86_64", target_pointer_width = "64", not(target_abi = "")))]
    compile_error!("needless ABI");
    fn main() {}

- name: vendor-goes-with-the-system
  expect: run-pass
  spec: [cfg.target_vendor.def]
  source: |
    fn main() {
        assert!(!cfg!(target_os = "macos") || cfg!(target_vendor = "apple"));
        assert!(!cfg!(target_os = "linux") || cfg!(target_vendor = "unknown"));
    }

- name: baseline-features-are-set
  expect: check-pass
  spec: [cfg.target_feature.def]
  source: |
    #[cfg(all(target_arch = "x86_64", target_os = "linux", not(all(target_feature = "sse", target_feature = "sse2"))))]
    compile_error!("missing feature");
    fn main() {}

- name: atomic-width-brings-its-type
  expect: run-pass
  spec: [cfg.target_has_atomic.stdlib, cfg.target_has_atomic.values]
  source: |
    #[cfg(all(target_has_atomic = "8", target_has_atomic = "32", target_has_atomic = "ptr"))]
    fn main() {
        use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
        println!("{:?}", AtomicU32::new(1).compare_exchange(1, 2, SeqCst, SeqCst));
    }
  stdout: |
    Ok(1)

- name: debug-assertions-without-optimisation
  expect: run-pass
  spec: [cfg.debug_assertions]
  flags: -C opt-level=0
  source: |
    fn main() {
        println!("{}", cfg!(debug_assertions));
    }
  stdout: |
    true

- name: no-debug-assertions-with-optimisation
  expect: run-pass
  spec: [cfg.debug_assertions]
  flags: -O
  source: |
    fn main() {
        debug_assert!(false);
        println!("{}", cfg!(debug_assertions));
    }
  stdout: |
    false

- name: options-from-the-command-line
  expect: run-pass
  spec: [cfg.options.other, cfg.option-spec, cfg.conditional]
  flags: --cfg quiet --cfg 'colour="red"'
  source: |
    fn main() {
        println!("{} {} {} {}", cfg!(quiet), cfg!(colour = "red"), cfg!(colour), cfg!(quiet = ""));
    }
  stdout: |
    true true false false

- name: source-sets-no-option
  expect: run-pass
  spec: [cfg.options.crate]
  source: |
    const quiet: bool = true;
    fn main() {
        println!("{quiet} {}", cfg!(quiet));
    }
  stdout: |
    true false

- name: number-is-no-predicate
  expect: compile-fail
  since: "1.88"
  spec: [cfg.predicate]
  source: |
    #[cfg(1)] //~ ERROR E0539
    fn step() {}
    fn main() {}

- name: three-forms-agree
  expect: run-pass
  spec: [cfg.attributes-macro, cfg.attr.intro, cfg.cfg_attr.intro]
  source: |
    #[cfg(all())]
    #[cfg_attr(all(), derive(Debug))]
    struct Kept;
    #[cfg(any())]
    struct Kept;
    fn main() {
        println!("{Kept:?} {}", cfg!(all()));
    }
  stdout: |
    Kept true

- name: false-predicate-empties-the-crate
  expect: check-pass
  spec: [cfg.attr.crate-level-attrs]
  flags: --crate-type lib
  source: |
    #![cfg(any())]
    const BROKEN: u8 = "text";

- name: cfg-attr-needs-a-comma
  expect: compile-fail
  spec: [cfg.cfg_attr.syntax]
  source: |
    #[cfg_attr(all(),)]
    #[cfg_attr(all(), cold, inline,)]
    #[cfg_attr(all())] //~ ERROR
    fn step() {}
    fn main() {}

- name: cfg-attr-on-small-forms
  expect: run-pass
  spec: [cfg.cfg_attr.allowed-positions, attributes.allowed-position]
  source: |
    #[derive(Debug)]
    struct Pair(#[cfg_attr(all(), cfg(any()))] u8, char);
    fn main() {
        #[cfg_attr(all(), cfg(any()))]
        return;
        println!("{:?}", [#[cfg_attr(all(), cfg(any()))] 0, Pair('p')]);
    }
  stdout: |
    [Pair('p')]

- name: selection-takes-the-first-true-arm
  expect: run-pass
  spec: [cfg.cfg_select.intro, cfg.cfg_select.syntax]
  since: "1.95"
  source: |
    cfg_select! {
        any() => { const SIDE: &str = "none"; }
        all() => { const SIDE: &str = "first"; }
        _ => { const SIDE: &str = "last"; }
    }
    fn main() {
        println!("{SIDE} {}", cfg_select! { false => 1, _ => 2, });
    }
  stdout: |
    first 2

- name: crate-takes-its-name-from-the-attribute
  expect: run-pass
  spec: [crate.crate_name.general, crate.attributes]
  source: |
    #![crate_name = "renamed"]
    fn main() {
        println!("{}", module_path!());
    }
  stdout: |
    renamed

- name: no-main-needs-no-main
  expect: check-pass
  spec: [crate.no_main]
  source: |
    #![no_main]
    fn unused() {}

- name: inline-modules-nest
  expect: run-pass
  spec: [crate.inline-module]
  source: |
    mod world { pub mod land { pub mod town { pub const PEOPLE: u8 = 12; } } }
    fn main() {
        println!("{}", world::land::town::PEOPLE);
    }
  stdout: |
    12

- name: tool-attributes-are-left-alone
  expect: compile-fail
  spec: [attributes.tool.intro]
  source: |
    #[rustfmt::skip]
    #[clippy::anything(at, all)]
    #[unknown_tool::skip] //~ ERROR E0433
    fn step() {}
    fn main() {}

- name: caller-is-tracked-through-tracked-functions
  expect: run-pass
  spec: [attributes.codegen.track_caller.behavior]
  source: |
    #[track_caller]
    fn inner() -> u32 { std::panic::Location::caller().line() }
    #[track_caller]
    fn outer() -> u32 { inner() }
    fn main() {
        assert_eq!(outer(), line!());
    }

- name: trait-declaration-tracks-every-impl
  expect: run-pass
  spec: [attributes.codegen.track_caller.traits]
  source: |
    trait Locate {
        #[track_caller]
        fn line(&self) -> u32;
    }
    impl Locate for u8 {
        fn line(&self) -> u32 { std::panic::Location::caller().line() }
    }
    fn main() {
        assert_eq!(1u8.line(), line!());
    }

- name: pointer-loses-the-caller
  expect: run-pass
  spec: [attributes.codegen.track_caller.decay]
  source: |
    #[track_caller]
    fn locate() -> u32 { std::panic::Location::caller().line() }
    fn main() {
        let pointer: fn() -> u32 = locate;
        assert_ne!(pointer(), line!());
    }

- name: feature-function-is-unsafe-without-the-feature
  expect: compile-fail
  since: "1.86"
  spec: [safety.unsafe-target-feature-call, attributes.codegen.target_feature.safety-restrictions, attributes.codegen.target_feature.closures]
  source: |
    #[target_feature(enable = "avx")]
    fn wide() {}
    #[target_feature(enable = "avx")]
    fn also_wide() { (|| wide())() }
    fn main() {
        wide(); //~ ERROR E0133
    }

- name: feature-implies-older-features
  expect: check-pass
  since: "1.86"
  spec: [attributes.codegen.target_feature.x86, attributes.codegen.target_feature.intro]
  source: |
    #[target_feature(enable = "sse3")]
    fn older() {}
    #[target_feature(enable = "avx2,popcnt")]
    fn newer() { older() }
    fn main() {}

- name: feature-function-is-not-fn
  expect: compile-fail
  since: "1.86"
  spec: [attributes.codegen.target_feature.fn-traits]
  source: |
    #[target_feature(enable = "avx")]
    fn wide() {}
    fn call(_: impl Fn()) {}
    fn main() {
        call(wide); //~ ERROR E0277
    }

- name: feature-of-another-architecture
  expect: compile-fail
  since: "1.86"
  spec: [attributes.codegen.target_feature.arch]
  source: |
    #[target_feature(enable = "simd128")] //~ ERROR
    fn wide() {}
    fn main() {}

- name: feature-on-main
  expect: compile-fail
  since: "1.86"
  spec: [attributes.codegen.target_feature.allowed-positions]
  source: |
    #[target_feature(enable = "avx")]
    fn main() {} //~ ERROR

- name: feature-with-forced-inlining
  expect: compile-fail
  spec: [attributes.codegen.target_feature.inline]
  source: |
    #[inline(always)] //~ ERROR E0658
    #[target_feature(enable = "avx")]
    fn wide() {}
    fn main() {}

- name: naked-function-with-an-ordinary-body
  expect: compile-fail
  since: "1.82"
  spec: [attributes.codegen.naked.body]
  source: |
    #[unsafe(naked)]
    extern "C" fn bare() {} //~ ERROR E0787
    fn main() {}

- name: naked-is-an-unsafe-attribute
  expect: compile-fail
  since: "1.88"
  spec: [attributes.codegen.naked.unsafe-attribute]
  source: |
    #[naked] //~ ERROR
    extern "C" fn bare() { std::arch::naked_asm!("") }
    fn main() {}

- name: naked-and-inline
  expect: compile-fail
  since: "1.88"
  spec: [attributes.codegen.naked.inline]
  source: |
    #[unsafe(naked)]
    #[inline] //~ ERROR E0736
    extern "C" fn bare() { std::arch::naked_asm!("") }
    fn main() {}

- name: naked-and-tracked
  expect: compile-fail
  since: "1.88"
  spec: [attributes.codegen.naked.track_caller]
  source: |
    #[unsafe(naked)]
    #[track_caller] //~ ERROR E0736
    //~^ ERROR E0737
    extern "C" fn bare() { std::arch::naked_asm!("") }
    fn main() {}

- name: diagnostic-hints-are-never-errors
  expect: check-pass
  since: "1.85"
  spec: [attributes.diagnostic.on_unimplemented.allowed-positions, attributes.diagnostic.on_unimplemented.syntax, attributes.diagnostic.do_not_recommend.allowed-positions, attributes.diagnostic.do_not_recommend.syntax]
  source: |
    #[diagnostic::on_unimplemented(message = "not a trait")]
    #[diagnostic::do_not_recommend]
    struct Plain;
    #[diagnostic::on_unimplemented = 3]
    trait Shape {}
    #[diagnostic::do_not_recommend(ever)]
    impl Shape for Plain {}
    fn main() {}

- name: test-attribute-by-its-path
  expect: check-pass
  spec: [attributes.testing.test.stdlib]
  source: |
    #[std::prelude::v1::test]
    fn removed() { missing() }
    fn main() {}

- name: feature-on-a-safe-default-method
  expect: compile-fail
  since: "1.86"
  spec: [attributes.codegen.target_feature.allowed-positions]
  source: |
    trait Wide {
        #[target_feature(enable = "avx")] fn sum(&self) {} //~ ERROR
    }
    fn main() {}

- name: feature-function-as-a-safe-pointer
  expect: compile-fail
  since: "1.86"
  spec: [attributes.codegen.target_feature.safety-restrictions]
  source: |
    #[target_feature(enable = "avx")]
    fn wide() {}
    #[target_feature(enable = "avx2")]
    fn wider() -> fn() { wide }
    fn main() {
        let _allowed: unsafe fn() = wide;
        let _refused: fn() = wide; //~ ERROR E0308
    }

- name: doc-aliases-on-parts-of-items
  expect: check-pass
  source: |
    struct Pair {
        #[doc(alias = "left hand")]
        first: u8,
    }
    trait Shape {
        #[doc(alias("corners", "vertices"))]
        const SIDES: u8;
    }
    fn main() {}

- name: doc-alias-on-an-impl
  expect: compile-fail
  source: |
    struct Unit;
    #[doc(alias = "methods")] //~ ERROR
    impl Unit {}
    fn main() {}

- name: link-to-the-c-library
  expect: check-pass
  edition: 2021
  source: |
    #[link(name = "m", kind = "dylib")]
    extern "C" {
        fn cbrt(value: f64) -> f64;
    }
    fn main() {}

- name: tool-attribute-on-an-element
  expect: compile-fail
  source: |
    fn main() {
        let _ = [#[rustfmt::skip] 1, 2]; //~ ERROR E0658
    }

- name: an-item-in-a-section-of-its-own
  expect: run-pass
  edition: 2021
  source: |
    #[link_section = ".assay_answers"]
    static ANSWER: u8 = 42;
    fn main() {
        println!("{ANSWER}");
    }
  stdout: |
    42

- name: attribute-macro-in-an-executable
  expect: compile-fail
  spec: [macro.proc.def]
  source: |
    #[proc_macro_attribute] //~ ERROR
    pub fn traced() {}
    fn main() {}

- name: unknown-attribute-before-test
  expect: compile-fail
  source: |
    #[flaky] //~ ERROR
    #[test]
    fn check() {}
    fn main() {}

- name: test-on-a-macro-call-is-tolerated
  expect: check-pass
  source: |
    macro_rules! nothing { () => {}; }
    #[test]
    nothing!();
    fn main() {}

- name: imported-main-tracks-its-caller
  expect: compile-fail
  since: "1.79"
  source: |
    mod start {
        #[track_caller] //~ ERROR
        pub fn run() {}
    }
    use start::run as main;

- name: empty-repr-on-an-empty-enum
  expect: compile-fail
  source: |
    #[repr()] //~ ERROR E0084
    enum Never {}
    fn main() {}
