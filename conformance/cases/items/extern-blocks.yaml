- name: foreign-function-with-a-body
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.fn.body]
  source: |
    unsafe extern "C" {
        fn tick() {} //~ ERROR
    }
    fn main() {}

- name: foreign-static-with-a-value
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.static.intro, items.static.init.omission]
  source: |
    unsafe extern "C" {
        static TICKS: u8 = 0; //~ ERROR
    }
    fn main() {}

- name: foreign-struct
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.allowed-kinds, items.extern-locations, items.extern.syntax]
  source: |
    unsafe extern "C" {
        struct Handle; //~ ERROR
    }
    fn main() {}

- name: foreign-const-function
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.fn.qualifiers]
  source: |
    unsafe extern "C" {
        const fn tick(); //~ ERROR
    }
    fn main() {}

- name: generic-foreign-function
  expect: compile-fail
  since: "1.82"
  source: |
    unsafe extern "C" {
        fn store<T>(item: T); //~ ERROR E0044
    }
    fn main() {}

- name: only-safe-foreign-functions-are-safe
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.fn.safety, items.extern.safety]
  source: |
    unsafe extern "C" {
        safe fn tick();
        fn reset();
    }
    fn run() {
        tick();
        reset(); //~ ERROR E0133
    }
    fn main() {}

- name: only-safe-foreign-statics-are-safe
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.static.safety, items.extern.safety]
  source: |
    unsafe extern "C" {
        safe static TICKS: u8;
        static RESETS: u8;
    }
    fn total() -> u8 {
        let ticks = TICKS;
        ticks + RESETS //~ ERROR E0133
    }
    fn main() {}

- name: only-mutable-foreign-statics-are-assigned
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.static.mut, items.static.mut.extern]
  source: |
    unsafe extern "C" {
        static mut TICKS: u8;
        static RATE: u8;
    }
    unsafe fn reset() {
        TICKS = 0;
        RATE = 0; //~ ERROR E0594
    }
    fn main() {}

- name: foreign-items-are-values-of-the-module
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.namespace]
  source: |
    struct tick {}
    fn reset() {}
    unsafe extern "C" {
        fn tick();
        fn reset(); //~ ERROR E0428
    }
    fn main() {}

- name: block-without-unsafe-before-2024
  expect: check-pass
  edition: 2021
  spec: [unsafe.extern.edition2024]
  source: |
    extern "C" { fn tick(); }
    fn main() {}

- name: foreign-function-as-a-pointer
  expect: check-pass
  since: "1.82"
  spec: [items.extern.fn.fn-ptr, items.extern.abi.default]
  source: |
    unsafe extern { safe fn pick<'a>(from: &'a u8) -> &'a u8; }
    fn pointer() -> for<'a> extern "C" fn(&'a u8) -> &'a u8 { pick }
    fn main() {}

- name: abis-of-every-target
  expect: run-pass
  since: "1.71"
  spec: [items.extern.abi.standard, items.extern.abi.system, items.extern.abi.c]
  source: |
    extern "C" fn one() -> u8 { 1 }
    extern "system" fn two() -> u8 { 2 }
    extern "system-unwind" fn three() -> u8 { 3 }
    fn main() {
        println!("{} {} {}", one(), two(), three());
    }
  stdout: |
    1 2 3

- name: abi-of-arm-alone
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.abi.aapcs]
  source: |
    unsafe extern "aapcs" {} //~ ERROR E0570
    fn main() {}

- name: abis-of-32-bit-x86-alone
  expect: compile-fail
  spec: [items.extern.abi.fastcall, items.extern.abi.thiscall, items.extern.abi.stdcall]
  source: |
    unsafe extern "fastcall" {} //~ ERROR E0570
    unsafe extern "thiscall" {} //~ ERROR E0570
    unsafe extern "stdcall" {} //~ ERROR E0570
    fn main() {}

- name: abis-of-64-bit-x86
  expect: check-pass
  since: "1.82"
  spec: [items.extern.abi.win64, items.extern.abi.sysv64, items.extern.abi.efiapi, items.extern.abi.platform-unwind-variants]
  source: |
    #[cfg(target_arch = "x86_64")]
    mod conventions {
        unsafe extern "win64" {}
        unsafe extern "sysv64" {}
        unsafe extern "efiapi" {}
        unsafe extern "win64-unwind" {}
        unsafe extern "sysv64-unwind" {}
    }
    fn main() {}

- name: variadic-with-the-rust-abi
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.variadic.conventions]
  source: |
    unsafe extern "C-unwind" { fn log(level: u8, rest: ...); }
    unsafe extern "Rust" {
        fn trace(level: u8, ...); //~ ERROR E0045
    }
    fn main() {}

- name: dots-before-another-parameter
  expect: compile-fail
  since: "1.82"
  spec: [items.fn.params.varargs]
  source: |
    unsafe extern "C" {
        fn log(rest: ..., level: u8); //~ ERROR
    }
    fn main() {}

- name: cfg-removes-a-foreign-parameter
  expect: check-pass
  since: "1.82"
  spec: [items.extern.attributes.fn-parameters]
  source: |
    unsafe extern "C" { safe fn wait(#[cfg(any())] flags: char, seconds: u8); }
    fn pause() { wait(1) }
    fn main() {}

- name: declared-function-reaches-an-exported-one
  expect: run-pass
  since: "1.82"
  spec: [items.extern.intro, items.extern.attributes.link_name.intro, items.fn.extern.def, items.extern.fn.foreign-abi]
  source: |
    #[unsafe(export_name = "assay_triple")]
    extern "C" fn defined(n: u32) -> u32 { n * 3 }
    unsafe extern "C" {
        #[link_name = "assay_triple"]
        safe fn declared(n: u32) -> u32;
    }
    fn main() {
        println!("{}", declared(5));
    }
  stdout: |
    15

- name: link-name-without-a-value
  expect: compile-fail
  spec: [items.extern.attributes.link_name.syntax]
  source: |
    unsafe extern "C" {
        #[link_name] //~ ERROR E0539
        fn tick();
    }
    fn main() {}

- name: library-with-an-empty-name
  expect: compile-fail
  since: "1.82"
  source: |
    #[link(name = "")] //~ ERROR E0454
    unsafe extern "C" {}
    fn main() {}

- name: library-kind-without-a-name
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.attributes.link.name-requirement]
  source: |
    #[link(kind = "dylib")] //~ ERROR E0459
    unsafe extern "C" {}
    fn main() {}

- name: unknown-library-kind
  expect: compile-fail
  spec: [items.extern.attributes.link.syntax]
  source: |
    #[link(name = "clock", kind = "portable")] //~ ERROR E0539
    unsafe extern "C" {}
    fn main() {}

- name: framework-on-another-target
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.attributes.link.framework]
  source: |
    #[link(name = "Clock", kind = "framework")] //~ ERROR E0455
    unsafe extern "C" {}
    fn main() {}

- name: raw-dylib-on-another-target
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.attributes.link.kind-raw-dylib.platform-specific, items.extern.attributes.link.raw-dylib]
  source: |
    #[link(name = "clock", kind = "raw-dylib")] //~ ERROR E0455
    unsafe extern "C" {}
    fn main() {}

- name: modifier-without-a-sign
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.attributes.link.modifiers.syntax]
  source: |
    #[link(name = "clock", kind = "static", modifiers = "bundle")] //~ ERROR
    unsafe extern "C" {}
    fn main() {}

- name: modifier-twice
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.attributes.link.modifiers.multiple]
  source: |
    #[link(name = "clock", kind = "static", modifiers = "+bundle,-bundle")] //~ ERROR
    unsafe extern "C" {}
    fn main() {}

- name: bundle-of-a-dynamic-library
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.attributes.link.modifiers.bundle.allowed-kinds]
  source: |
    #[link(name = "clock", modifiers = "+bundle")] //~ ERROR
    unsafe extern "C" {}
    fn main() {}

- name: whole-archive-of-a-dynamic-library
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.attributes.link.modifiers.whole-archive.allowed-kinds]
  source: |
    #[link(modifiers = "+whole-archive", kind = "dylib", name = "clock",)] //~ ERROR
    unsafe extern "C" {}
    fn main() {}

- name: verbatim-with-each-kind
  expect: check-pass
  since: "1.82"
  spec: [items.extern.attributes.link.modifiers.verbatim.allowed-kinds, items.extern.attributes.link.empty-block]
  source: |
    #[link(name = "libclock.so", kind = "dylib", modifiers = "+verbatim")]
    #[link(name = "libtimer.a", kind = "static", modifiers = "+verbatim")]
    unsafe extern "C" {}
    fn main() {}

- name: ordinal-without-raw-dylib
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.attributes.link_ordinal.allowed-kinds]
  source: |
    #[link(name = "clock")]
    unsafe extern "C" {
        #[link_ordinal(4)] //~ ERROR
        fn tick();
    }
    fn main() {}

- name: link-modifier-of-another-kind
  expect: compile-fail
  since: "1.82"
  source: |
    #[link(name = "m", modifiers = "+whole-archive")] //~ ERROR
    unsafe extern "C" {}
    fn main() {}

- name: link-names-two-libraries
  expect: compile-fail
  since: "1.82"
  source: |
    #[link(name = "m", name = "c")] //~ ERROR E0538
    unsafe extern "C" {}
    fn main() {}

- name: wasm-module-beside-a-library
  expect: compile-fail
  since: "1.82"
  source: |
    #[link(wasm_import_module = "host", name = "m")] //~ ERROR
    unsafe extern "C" {}
    fn main() {}

- name: ordinal-in-an-ordinary-library
  expect: compile-fail
  since: "1.82"
  source: |
    #[link(name = "m")]
    unsafe extern "C" {
        #[link_ordinal(3)] //~ ERROR
        fn third();
    }
    fn main() {}

- name: link-name-of-a-backend-intrinsic
  expect: compile-fail
  since: "1.82"
  source: |
    unsafe extern "C" {
        #[link_name = "llvm.trap"]
        fn stop(); //~ ERROR E0658
    }
    fn main() {}

- name: main-is-not-foreign
  expect: compile-fail
  edition: 2021
  source: |
    extern "C" {
        fn main(); //~ ERROR
    }
