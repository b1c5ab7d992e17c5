- name: alias-is-the-same-type
  expect: run-pass
  spec: [items.type.intro, items.type.syntax]
  source: |
    type Pair<T> where T: Copy = (T, T);
    fn flip(pair: Pair<u8>) -> (u8, u8) { (pair.1, pair.0) }
    fn main() {
        println!("{:?}", flip((1, 2)));
    }
  stdout: |
    (2, 1)

- name: alias-is-no-constructor
  expect: compile-fail
  spec: [items.type.constructor-alias]
  source: |
    struct Grams(u8);
    type Weight = Grams;
    fn main() {
        let _ = Weight(1); //~ ERROR E0423
    }

- name: free-alias-with-a-bound
  expect: compile-fail
  spec: [items.type.associated-type]
  source: |
    type Count: Copy = u8; //~ ERROR
    fn main() {}

- name: free-alias-without-a-type
  expect: compile-fail
  spec: [items.type.associated-type]
  source: |
    type Count; //~ ERROR
    fn main() {}

- name: type-names-share-a-namespace
  expect: compile-fail
  spec: [items.struct.namespace, items.enum.namespace, items.union.namespace, items.traits.namespace]
  source: |
    fn Shape() {}
    mod Shape {}
    struct Shape {} //~ ERROR E0428
    enum Shape {} //~ ERROR E0428
    union Shape { bits: u8 } //~ ERROR E0428
    trait Shape {} //~ ERROR E0428
    fn main() {}

- name: value-names-share-a-namespace
  expect: compile-fail
  spec: [items.const.namespace, items.static.namespace]
  source: |
    type LIMIT = u8;
    fn LIMIT() {}
    const LIMIT: u8 = 1; //~ ERROR E0428
    static LIMIT: u8 = 1; //~ ERROR E0428
    fn main() {}

- name: tuple-struct-ends-in-a-semicolon
  expect: compile-fail
  spec: [items.struct.syntax]
  source: |
    struct Grams(u8) //~ ERROR
    fn main() {}

- name: variants-build-and-match
  expect: run-pass
  spec: [items.enum.intro, items.enum.constructor-names]
  source: |
    enum Signal { Stop, Go(u8) }
    use Signal::Go;
    fn main() {
        for signal in [Signal::Stop, Go(30)] {
            match signal {
                Signal::Stop => println!("stop"),
                Go(speed) => println!("{speed}"),
            }
        }
    }
  stdout: |
    stop
    30

- name: fieldless-variants-cast
  expect: run-pass
  since: "1.66"
  spec: [items.enum.fieldless, items.enum.discriminant.coercion.fieldless]
  source: |
    #[repr(u8)]
    enum Phase { Start = 4, Middle(), End {} }
    fn main() {
        println!("{} {}", Phase::Middle() as u8, Phase::End {} as u8);
    }
  stdout: |
    5 6

- name: explicit-discriminant-on-an-empty-tuple-variant-stops-casts
  expect: compile-fail
  since: "1.66"
  spec: [items.enum.discriminant.coercion.fieldless]
  source: |
    #[repr(u8)]
    enum Phase { Start() = 4, End }
    fn main() {
        let _ = Phase::End as u8; //~ ERROR E0605
    }

- name: fieldless-is-not-unit-only
  expect: compile-fail
  since: "1.66"
  spec: [items.enum.unit-only, items.enum.discriminant.explicit.unit-only]
  source: |
    enum Plain { Start = 4, End }
    enum Phase { Start = 4, End() } //~ ERROR E0732
    fn main() {}

- name: discriminant-is-an-isize
  expect: compile-fail
  spec: [items.enum.discriminant.repr-rust]
  source: |
    enum Level {
        Low = -1isize,
        High = 1u8, //~ ERROR E0308
    }
    fn main() {}

- name: discriminant-tells-the-variant
  expect: run-pass
  spec: [items.enum.discriminant.intro]
  source: |
    use std::mem::discriminant;
    fn main() {
        let one = discriminant(&Some(1));
        println!("{} {}", one == discriminant(&Some(2)), one == discriminant(&None));
    }
  stdout: |
    true false

- name: discriminant-is-a-constant-expression
  expect: run-pass
  spec: [items.enum.discriminant.explicit.intro]
  source: |
    const fn bit(index: u8) -> isize { 1 << index }
    enum Access { Read = bit(2), Write = bit(1) + 1 }
    fn main() {
        println!("{} {}", Access::Read as u8, Access::Write as u8);
    }
  stdout: |
    4 3

- name: empty-enum-matches-but-does-not-coerce
  expect: compile-fail
  spec: [items.enum.empty.uninhabited, items.enum.empty.intro]
  source: |
    enum Void {}
    fn matched(void: Void) -> u8 { match void {} }
    fn coerced(void: Void) -> u8 { void } //~ ERROR E0308
    fn main() {}

- name: visibility-on-a-variant
  expect: compile-fail
  spec: [items.enum.variant-visibility]
  source: |
    #[cfg(any())]
    enum Removed { pub Left }
    enum Kept { pub Left } //~ ERROR E0449
    fn main() {}

- name: union-has-named-fields-only
  expect: compile-fail
  spec: [items.union.syntax]
  source: |
    union Word(u16); //~ ERROR
    fn main() {}

- name: union-without-fields
  expect: compile-fail
  spec: [items.union.fieldless]
  source: |
    macro_rules! ignore { ($item:item) => {} }
    ignore!(union Passed {});
    union Empty {} //~ ERROR
    fn main() {}

- name: fields-that-never-need-dropping
  expect: check-pass
  since: "1.64"
  spec: [items.union.field-copy, items.union.field-references, items.union.field-tuple, items.union.intro]
  source: |
    union Slot<'a, T: Copy, U> where U: 'a {
        copied: T,
        unique: &'a mut U,
        several: (T, [&'a mut String; 2]),
    }
    fn main() {}

- name: union-literal-names-one-field
  expect: compile-fail
  spec: [items.union.init.intro]
  source: |
    union Word { bits: u16, bytes: [u8; 2] }
    fn main() {
        let _ = Word {}; //~ ERROR E0784
        let _ = Word { bits: 0, bytes: [0; 2] }; //~ ERROR E0784
    }

- name: write-through-one-field-changes-the-other
  expect: run-pass
  spec: [items.union.init.result, items.union.ref.intro]
  source: |
    #[repr(C)]
    union Byte { signed: i8, unsigned: u8 }
    fn main() {
        let mut byte = Byte { signed: 3 };
        unsafe {
            let view = &mut byte.signed;
            *view -= 4;
            println!("{}", byte.unsigned);
        }
    }
  stdout: |
    255

- name: union-pattern-inside-a-tuple
  expect: run-pass
  spec: [items.union.pattern.subpattern]
  source: |
    union Payload { count: u8, flag: bool }
    fn is_empty(tagged: (char, Payload)) -> bool {
        unsafe { matches!(tagged, ('c', Payload { count: 0 }) | ('f', Payload { flag: false })) }
    }
    fn main() {
        println!("{} {}", is_empty(('c', Payload { count: 2 })), is_empty(('f', Payload { flag: false })));
    }
  stdout: |
    false true

- name: constant-is-fresh-at-each-use
  expect: run-pass
  spec: [items.const.intro]
  source: |
    const ROW: [u8; 1] = [1];
    fn main() {
        let copy = &mut ROW;
        copy[0] = 2;
        println!("{copy:?} {ROW:?}");
    }
  stdout: |
    [2] [1]

- name: constant-needs-a-type
  expect: compile-fail
  spec: [items.const.static, items.const.syntax]
  source: |
    const LIMIT = 3; //~ ERROR
    fn main() {}

- name: free-constant-needs-a-value
  expect: compile-fail
  spec: [items.const.expr-omission]
  source: |
    trait Bounded { const LIMIT: u8; }
    const LIMIT: u8; //~ ERROR
    fn main() {}

- name: macro-emits-an-unnamed-constant-twice
  expect: check-pass
  spec: [items.const.unnamed.repetition]
  source: |
    macro_rules! twice { ($item:item) => { $item $item } }
    twice!(const _: u8 = 1;);
    fn main() {}

- name: unnamed-associated-constant
  expect: compile-fail
  spec: [items.const.unnamed.intro]
  source: |
    struct Table;
    impl Table {
        const _: u8 = 1; //~ ERROR
    }
    fn main() {}

- name: static-has-a-name
  expect: compile-fail
  spec: [items.static.syntax]
  source: |
    static _: u8 = 1; //~ ERROR
    fn main() {}

- name: free-static-needs-a-value
  expect: compile-fail
  spec: [items.static.init.omission]
  source: |
    static LEVEL: u8; //~ ERROR
    fn main() {}

- name: only-mutable-statics-are-unsafe
  expect: compile-fail
  spec: [items.static.safety, items.static.mut.safety]
  source: |
    static FIXED: u8 = 1;
    static mut CHANGING: u8 = 1;
    fn main() {
        let _fixed = FIXED;
        let _read = CHANGING; //~ ERROR E0133
        CHANGING = 2; //~ ERROR E0133
    }

- name: static-outlives-the-call-that-declares-it
  expect: run-pass
  spec: [alloc.static, items.static-def]
  source: |
    fn slot() -> &'static u8 {
        static LEVEL: u8 = 6;
        &LEVEL
    }
    fn main() {
        println!("{} {}", std::ptr::eq(slot(), slot()), slot());
    }
  stdout: |
    true 6

- name: items-before-their-definitions
  expect: run-pass
  spec: [items.decl-order, items.name-resolution, items.locations]
  source: |
    fn main() {
        println!("{}", local());
        fn local() -> u8 { later::FIRST }
    }
    mod later {
        pub const FIRST: Count = SECOND + 1;
        const SECOND: Count = 1;
        type Count = u8;
    }
  stdout: |
    2

- name: statement-is-no-item
  expect: compile-fail
  spec: [crate.syntax, crate.items]
  source: |
    let level = 1; //~ ERROR
    fn main() {}

- name: module-has-a-body-or-a-semicolon
  expect: compile-fail
  spec: [items.mod.syntax]
  source: |
    mod shapes = circles; //~ ERROR
    fn main() {}

- name: extern-crate-takes-no-path
  expect: compile-fail
  spec: [items.extern-crate.syntax]
  source: |
    extern crate std::mem; //~ ERROR
    fn main() {}

- name: hyphen-in-a-crate-name
  expect: compile-fail
  spec: [items.extern-crate.name-restrictions]
  source: |
    extern crate two-words; //~ ERROR
    //~^ ERROR E0463
    fn main() {}

- name: use-trees-nest
  expect: run-pass
  spec: [items.use.syntax]
  source: |
    use {::std::{cmp::{self, max as larger,}, fmt::Write as _, iter::*}, {}};
    fn main() {
        println!("{:?}", once(larger(1, cmp::min(2, 3))).next());
    }
  stdout: |
    Some(2)

- name: file-module-in-a-block
  expect: compile-fail
  source: |
    fn main() {
        mod helper; //~ ERROR
    }
