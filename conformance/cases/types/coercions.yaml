- name: shared-to-mutable-reference
  expect: compile-fail
  spec: [coerce.types.mut-reborrow]
  source: |
    fn main() {
        let mut level = 3;
        let _view: &mut i32 = &level; //~ ERROR E0308
    }

- name: mutable-to-shared-reference
  expect: check-pass
  spec: [coerce.types.mut-reborrow, coerce.site.let]
  source: |
    fn main() {
        let mut level = 3;
        let _view: &i32 = &mut level;
    }

- name: const-to-mut-pointer
  expect: compile-fail
  spec: [coerce.types.mut-pointer]
  source: |
    fn convert(address: *const u8) -> *mut u8 {
        address //~ ERROR E0308
    }

    fn main() {}

- name: mut-to-const-pointer
  expect: check-pass
  spec: [coerce.types.mut-pointer, coerce.site.return]
  source: |
    fn convert(address: *mut u8) -> *const u8 {
        address
    }

    fn main() {}

- name: shared-reference-to-mut-pointer
  expect: compile-fail
  spec: [coerce.types.mut-to-pointer]
  source: |
    fn poke(_: *mut u8) {}
    fn main() {
        let mut cell = 0u8;
        poke(&cell); //~ ERROR E0308
    }

- name: mutable-reference-to-mut-pointer
  expect: check-pass
  spec: [coerce.types.mut-to-pointer, coerce.site.argument]
  source: |
    fn poke(_: *mut u8) {}
    fn main() {
        let mut cell = 0u8;
        poke(&mut cell);
    }

- name: pointer-to-reference
  expect: compile-fail
  spec: [coerce.types.ref-to-pointer]
  source: |
    fn convert(source: *const u8) -> &'static u8 {
        source //~ ERROR E0308
    }

    fn main() {}

- name: reference-to-pointer
  expect: check-pass
  spec: [coerce.types.ref-to-pointer]
  source: |
    fn convert(source: &'static u8) -> *const u8 {
        source
    }

    fn main() {}

- name: no-deref-on-the-way-to-a-pointer
  expect: compile-fail
  spec: [coerce.types.deref]
  source: |
    fn main() {
        let boxed = Box::new(1u8);
        let _inner: *const u8 = &boxed; //~ ERROR E0308
    }

- name: deref-on-the-way-to-a-reference
  expect: check-pass
  spec: [coerce.types.deref]
  source: |
    fn main() {
        let boxed = Box::new(1u8);
        let _inner: &u8 = &boxed;
    }

- name: deref-needs-a-reference
  expect: compile-fail
  spec: [coerce.types.deref]
  source: |
    use std::rc::Rc;
    fn measure(_: &str) {}
    fn main() {
        let label = Rc::new(Box::new(String::new()));
        measure(label); //~ ERROR E0308
    }

- name: deref-through-three-layers
  expect: check-pass
  spec: [coerce.types.deref, coerce.types.transitive]
  source: |
    use std::rc::Rc;
    fn measure(_: &str) {}
    fn main() {
        let label = Rc::new(Box::new(String::new()));
        measure(&label);
    }

- name: no-deref-then-unsize
  expect: compile-fail
  spec: [coerce.unsize.slice]
  source: |
    fn main() {
        let boxed = Box::new([1u8, 2]);
        let _items: &[u8] = &boxed; //~ ERROR E0308
    }

- name: unsize-after-explicit-deref
  expect: check-pass
  spec: [coerce.unsize.slice]
  source: |
    fn main() {
        let boxed = Box::new([1u8, 2]);
        let _items: &[u8] = &*boxed;
    }

- name: no-coercion-inside-an-option
  expect: compile-fail
  source: |
    fn main() {
        let pair = [1u8, 2];
        let wrapped = Some(&pair);
        let _items: Option<&[u8]> = wrapped; //~ ERROR E0308
    }

- name: coercion-inside-the-constructor-call
  expect: check-pass
  spec: [coerce.site.argument]
  source: |
    fn main() {
        let pair = [1u8, 2];
        let _items: Option<&[u8]> = Some(&pair);
    }

- name: no-coercion-of-a-tuple-variable
  expect: compile-fail
  spec: [coerce.site.subexpr]
  source: |
    fn main() {
        let pair = [1u8, 2];
        let both = (&pair, 0);
        let _both: (&[u8], i32) = both; //~ ERROR E0308
    }

- name: coercion-inside-a-tuple-expression
  expect: check-pass
  spec: [coerce.site.subexpr]
  source: |
    fn main() {
        let pair = [1u8, 2];
        let _both: (&[u8], i32) = (&pair, 0);
    }

- name: no-integer-widening
  expect: compile-fail
  source: |
    const SMALL: u8 = 1;
    static WIDE: u16 = SMALL; //~ ERROR E0308

    fn main() {}

- name: same-integer-type
  expect: check-pass
  spec: [coerce.types.reflexive]
  source: |
    const SMALL: u8 = 1;
    static WIDE: u8 = SMALL;

    fn main() {}

- name: unsize-to-unimplemented-trait
  expect: compile-fail
  spec: [coerce.unsize.trait-object]
  source: |
    trait Shape {}
    struct Dot;
    struct Scene {
        first: Box<dyn Shape>,
    }
    fn main() {
        let _scene = Scene { first: Box::new(Dot) }; //~ ERROR E0277
    }

- name: unsize-to-implemented-trait
  expect: check-pass
  spec: [coerce.unsize.trait-object, coerce.site.constructor]
  source: |
    trait Shape {}
    struct Dot;
    impl Shape for Dot {}
    struct Scene {
        first: Box<dyn Shape>,
    }
    fn main() {
        let _scene = Scene { first: Box::new(Dot) };
    }

- name: unsized-value-to-object
  expect: compile-fail
  spec: [coerce.unsize.trait-object]
  source: |
    use std::fmt::Debug;
    fn main() {
        let text = "a";
        let _shown: &dyn Debug = text; //~ ERROR E0277
    }

- name: sized-value-to-object
  expect: check-pass
  spec: [coerce.unsize.trait-object]
  source: |
    use std::fmt::Debug;
    fn main() {
        let text = "a";
        let _shown: &dyn Debug = &text;
    }

- name: downcast-of-an-object
  expect: compile-fail
  spec: [coerce.unsize.trait-upcast]
  source: |
    trait Base {}
    trait Derived: Base {}
    fn convert(object: &dyn Base) -> &dyn Derived {
        object //~ ERROR E0308
    }

    fn main() {}

- name: upcast-of-an-object
  expect: check-pass
  since: "1.86"
  spec: [coerce.unsize.trait-upcast]
  source: |
    trait Base {}
    trait Derived: Base {}
    fn convert(object: &dyn Derived) -> &dyn Base {
        object
    }

    fn main() {}

- name: object-gains-an-auto-trait
  expect: compile-fail
  spec: [coerce.unsize.trait-upcast]
  source: |
    trait Job {}
    fn convert(job: Box<dyn Job>) -> Box<dyn Job + Send> {
        job //~ ERROR E0308
    }

    fn main() {}

- name: object-loses-an-auto-trait
  expect: check-pass
  spec: [coerce.unsize.trait-upcast]
  source: |
    trait Job {}
    fn convert(job: Box<dyn Job + Send>) -> Box<dyn Job> {
        job
    }

    fn main() {}

- name: unsize-behind-a-second-pointer
  expect: compile-fail
  spec: [coerce.unsized.composite]
  source: |
    struct Packet<T: ?Sized> {
        kind: u8,
        body: Box<T>,
    }
    fn open(packet: &Packet<[u8; 2]>) -> &Packet<[u8]> {
        packet //~ ERROR E0308
    }

    fn main() {}

- name: unsize-of-the-last-field
  expect: check-pass
  spec: [coerce.unsized.composite]
  source: |
    struct Packet<T: ?Sized> {
        kind: u8,
        body: T,
    }
    fn open(packet: &Packet<[u8; 2]>) -> &Packet<[u8]> {
        packet
    }

    fn main() {}

- name: capturing-closure-to-pointer
  expect: compile-fail
  spec: [coerce.types.closure, type.closure.non-capturing]
  source: |
    fn main() {
        let step = 2;
        let _next: fn(i32) -> i32 = |n| n + step; //~ ERROR E0308
    }

- name: plain-closure-to-pointer
  expect: check-pass
  spec: [coerce.types.closure, type.closure.non-capturing]
  source: |
    fn main() {
        let step = 2;
        let _next: fn(i32) -> i32 = |n| n + 2;
    }

- name: closure-that-only-names-a-variable-to-pointer
  expect: compile-fail
  spec: [coerce.types.closure]
  source: |
    fn main() {
        let step = 2;
        let _run: fn() = || { //~ ERROR E0308
            let _ = step;
        };
    }

- name: unsafe-function-to-safe-pointer
  expect: compile-fail
  spec: [coerce.types.fn, type.fn-pointer.qualifiers]
  source: |
    unsafe fn act() {}
    fn main() {
        let _pointer: fn() = act; //~ ERROR E0308
    }

- name: safe-function-to-unsafe-pointer
  expect: check-pass
  spec: [coerce.types.fn, type.fn-pointer.qualifiers]
  source: |
    fn act() {}
    fn main() {
        let _pointer: unsafe fn() = act;
    }

- name: function-to-pointer-of-another-abi
  expect: compile-fail
  spec: [type.fn-item.coercion]
  source: |
    extern "C" fn act() {}
    fn main() {
        let _pointer: fn() = act; //~ ERROR E0308
    }

- name: function-to-pointer-of-its-abi
  expect: check-pass
  spec: [type.fn-item.coercion]
  source: |
    extern "C" fn act() {}
    fn main() {
        let _pointer: extern "C" fn() = act;
    }

- name: assigning-another-function-item
  expect: compile-fail
  spec: [type.fn-item.unique]
  source: |
    fn left() {}
    fn right() {}
    fn main() {
        let mut turn = left;
        turn = right; //~ ERROR E0308
    }

- name: assigning-to-a-function-pointer
  expect: check-pass
  spec: [coerce.site.assignment]
  source: |
    fn left() {}
    fn right() {}
    fn main() {
        let mut turn: fn() = left;
        turn = right;
    }

- name: unit-is-not-never
  expect: compile-fail
  source: |
    fn stop() {
        loop {}
    }
    fn name() -> String {
        stop() //~ ERROR E0308
    }

    fn main() {}

- name: never-coerces-to-anything
  expect: check-pass
  spec: [coerce.types.never, type.never.coercion]
  source: |
    fn stop() -> ! {
        loop {}
    }
    fn name() -> String {
        stop()
    }

    fn main() {}

- name: branches-with-different-signatures
  expect: compile-fail
  spec: [coerce.least-upper-bound.computation-unify, expr.if.type]
  source: |
    fn double(n: i32) -> i32 {
        n * 2
    }
    fn other(n: u8) -> i32 {
        n as i32
    }
    fn main() {
        let _chosen = if true { double } else { other }; //~ ERROR E0308
    }

- name: branches-join-as-a-function-pointer
  expect: check-pass
  spec: [coerce.least-upper-bound.computation-unify, expr.if.type]
  source: |
    fn double(n: i32) -> i32 {
        n * 2
    }
    fn other(n: i32) -> i32 {
        n as i32
    }
    fn main() {
        let _chosen = if true { double } else { other };
    }

- name: arms-with-a-capturing-closure
  expect: compile-fail
  spec: [coerce.least-upper-bound.computation-unify, expr.match.type]
  source: |
    fn main() {
        let base = 1;
        let _chosen = match base {
            0 => |n: i32| n,
            _ => |n: i32| n + base, //~ ERROR E0308
        };
    }

- name: arms-with-plain-closures
  expect: check-pass
  spec: [coerce.least-upper-bound.computation-unify, expr.match.type]
  source: |
    fn main() {
        let base = 1;
        let _chosen = match base {
            0 => |n: i32| n,
            _ => |n: i32| n + 1,
        };
    }

- name: arrays-of-two-lengths-do-not-join
  expect: compile-fail
  spec: [coerce.least-upper-bound.computation-identity]
  source: |
    fn main() {
        let _rows = [&[1u8, 2], &[3u8, 4, 5]]; //~ ERROR E0308
    }

- name: arrays-join-with-a-slice
  expect: check-pass
  spec: [coerce.least-upper-bound.computation-identity]
  source: |
    fn main() {
        let _rows = [&[1u8, 2][..], &[3u8, 4, 5]];
    }

- name: earlier-elements-coerce-to-a-later-type
  expect: run-pass
  spec: [coerce.least-upper-bound.computation-replace]
  source: |
    fn main() {
        let owned = String::from("abc");
        let words = [&owned, "de"];
        println!("{} {}", words[0].len(), words[1].len());
    }
  stdout: |
    3 2

- name: mutable-and-shared-branches-join-as-shared
  expect: run-pass
  spec: [coerce.least-upper-bound.computation-replace]
  source: |
    fn main() {
        let mut first = 1;
        let second = 2;
        let chosen = if second > 1 { &mut first } else { &second };
        let copy = chosen;
        println!("{chosen} {copy}");
    }
  stdout: |
    1 1

- name: expected-type-reaches-every-element
  expect: run-pass
  spec: [coerce.site.array, coerce.site.block, coerce.site.parenthesis]
  source: |
    use std::fmt::Display;
    fn main() {
        let items: [&dyn Display; 3] = [&1, { &"two" }, (&3.5)];
        for item in items {
            println!("{item}");
        }
    }
  stdout: |
    1
    two
    3.5

- name: argument-is-reborrowed-not-moved
  expect: run-pass
  spec: [coerce.site.argument]
  source: |
    fn bump(count: &mut u32) {
        *count += 1;
    }
    fn main() {
        let mut count = 0;
        let handle = &mut count;
        bump(handle);
        bump(handle);
        println!("{count}");
    }
  stdout: |
    2

- name: generic-argument-is-moved
  expect: compile-fail
  source: |
    fn take<T>(_: T) {}
    fn main() {
        let mut count = 0;
        let handle = &mut count;
        take(handle);
        *handle = 1; //~ ERROR E0382
    }

- name: annotated-argument-is-reborrowed
  expect: check-pass
  spec: [coerce.site.argument]
  source: |
    fn take<T>(_: T) {}
    fn main() {
        let mut count = 0;
        let handle = &mut count;
        take::<&mut i32>(handle);
        *handle = 1;
    }

- name: mutable-deref-coercion-without-deref-mut
  expect: compile-fail
  spec: [coerce.types.deref-mut]
  source: |
    fn clear(_: &mut u8) {}
    fn main() {
        let mut shared = std::rc::Rc::new(1u8);
        clear(&mut shared); //~ ERROR E0596
    }

- name: mutable-deref-coercion-through-a-box
  expect: check-pass
  spec: [coerce.types.deref-mut]
  source: |
    fn clear(_: &mut u8) {}
    fn main() {
        let mut shared = Box::new(1u8);
        clear(&mut shared);
    }

- name: earlier-arms-are-coerced-twice
  expect: run-pass
  spec: [coerce.least-upper-bound.computation-replace]
  source: |
    fn main() {
        let mut first = 1;
        let chosen = match first {
            1 => &mut first,
            2 => &2,
            _ => std::ptr::null::<i32>(),
        };
        println!("{}", unsafe { *chosen });
    }
  stdout: |
    1

- name: early-bound-function-to-a-higher-ranked-pointer
  expect: compile-fail
  spec: [coerce.types.fn, subtype.higher-ranked]
  source: |
    fn pass<'a: 'a>(value: &'a u8) -> &'a u8 {
        value
    }
    fn main() {
        let _: for<'a> fn(&'a u8) -> &'a u8 = pass; //~ ERROR E0308
    }

- name: late-bound-function-to-a-higher-ranked-pointer
  expect: check-pass
  spec: [coerce.types.fn, subtype.higher-ranked]
  source: |
    fn pass<'a>(value: &'a u8) -> &'a u8 {
        value
    }
    fn main() {
        let _: for<'a> fn(&'a u8) -> &'a u8 = pass;
    }

- name: pointer-becomes-more-general
  expect: compile-fail
  spec: [subtype.higher-ranked]
  source: |
    fn convert(hook: Option<fn(&'static u8)>) {
        let _: Option<fn(&u8)> = hook; //~ ERROR E0308
    }

    fn main() {}

- name: pointer-becomes-less-general
  expect: check-pass
  spec: [subtype.higher-ranked]
  source: |
    fn convert(hook: Option<fn(&u8)>) {
        let _: Option<fn(&'static u8)> = hook;
    }

    fn main() {}

- name: general-function-does-not-join-a-specific-pointer
  expect: compile-fail
  source: |
    fn any(_: &u8) {}
    fn table(fixed: fn(&'static u8)) {
        let _ = [fixed, any]; //~ ERROR E0308
    }
    fn main() {}
