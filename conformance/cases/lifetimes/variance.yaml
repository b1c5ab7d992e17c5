- name: shared-reference-is-covariant
  expect: run-pass
  spec: [subtyping.variance.builtin-types]
  source: |
    fn shrink<'a>(long: &'a &'static str) -> &'a &'a str {
        long
    }
    fn main() {
        println!("{}", shrink(&"kept"));
    }
  stdout: |
    kept

- name: mutable-referent-is-invariant
  expect: compile-fail
  spec: [subtyping.variance.builtin-types]
  source: |
    fn shrink<'a>(long: &'a mut &'static str) -> &'a mut &'a str {
        long //~ ERROR
    }
    fn main() {}

- name: invariance-stops-a-dangling-store
  expect: compile-fail
  spec: [subtyping.variance.builtin-types]
  source: |
    fn store<T>(slot: &mut T, value: T) {
        *slot = value;
    }
    fn main() {
        let mut view: &'static u8 = &0;
        {
            let brief = 1;
            store(&mut view, &brief); //~ ERROR E0597
        }
        let _seen = *view;
    }

- name: cell-is-invariant
  expect: compile-fail
  spec: [subtyping.variance.builtin-types]
  source: |
    use std::cell::Cell;
    fn shrink<'a>(long: Cell<&'static u8>) -> Cell<&'a u8> {
        long //~ ERROR
    }
    fn main() {}

- name: owners-are-covariant
  expect: check-pass
  spec: [subtyping.variance.user-composite-types]
  source: |
    use std::rc::Rc;
    fn shrink<'a>(long: Rc<Vec<Box<Option<&'static u8>>>>) -> Rc<Vec<Box<Option<&'a u8>>>> {
        long
    }
    fn main() {}

- name: const-pointer-is-covariant
  expect: check-pass
  spec: [subtyping.variance.builtin-types]
  source: |
    fn shrink<'a>(long: *const &'static u8) -> *const &'a u8 {
        long
    }
    fn main() {}

- name: mut-pointer-is-invariant
  expect: compile-fail
  spec: [subtyping.variance.builtin-types]
  source: |
    fn shrink<'a>(long: *mut &'static u8) -> *mut &'a u8 {
        long //~ ERROR
    }
    fn main() {}

- name: function-argument-is-contravariant
  expect: compile-fail
  spec: [subtyping.variance.builtin-types]
  source: |
    fn widen<'a>(lenient: fn(&'a u8)) -> fn(&'static u8) {
        lenient
    }
    fn narrow<'a>(strict: fn(&'static u8)) -> fn(&'a u8) {
        strict //~ ERROR
    }
    fn main() {}

- name: mixed-fields-are-invariant
  expect: compile-fail
  spec: [subtyping.variance.user-composite-types]
  source: |
    struct Both<'a>(&'a u8, fn(&'a u8));
    fn shrink<'a>(long: Both<'static>) -> Both<'a> {
        long //~ ERROR
    }
    fn main() {}

- name: projection-is-invariant
  expect: compile-fail
  spec: [subtyping.variance.user-composite-types]
  source: |
    struct Next<I: Iterator>(I::Item);
    fn shrink<'a>(long: Next<std::slice::Iter<'static, u8>>) -> Next<std::slice::Iter<'a, u8>> {
        long //~ ERROR
    }
    fn main() {}

- name: object-arguments-are-invariant
  expect: compile-fail
  spec: [subtyping.variance.builtin-types]
  source: |
    trait Source<T> {}
    fn shrink<'a>(long: Box<dyn Source<&'static u8>>) -> Box<dyn Source<&'a u8>> {
        long //~ ERROR
    }
    fn main() {}

- name: object-lifetime-shrinks-behind-mut
  expect: check-pass
  source: |
    trait Task {}
    fn shrink<'a>(long: &'a mut (dyn Task + 'static)) -> &'a mut (dyn Task + 'a) {
        long
    }
    fn main() {}

- name: ref-mut-cannot-shorten-a-field
  expect: compile-fail
  spec: [subtyping.variance.builtin-types]
  source: |
    struct Slot<'a>(&'a u8);
    fn expose<'a, 'b>(slot: &'a mut Slot<'b>) -> &'a mut &'a u8 {
        let Slot(ref mut inner) = *slot;
        inner //~ ERROR
    }
    fn main() {}

- name: shared-ref-may-shorten-a-field
  expect: run-pass
  spec: [subtyping.variance.builtin-types]
  source: |
    struct Slot<'a>(&'a u8);
    fn expose<'a, 'b>(slot: &'a Slot<'b>) -> &'a &'a u8 {
        match *slot {
            Slot(ref inner) => inner,
        }
    }
    fn main() {
        println!("{}", expose(&Slot(&8)));
    }
  stdout: |
    8

- name: general-function-serves-as-specific
  expect: run-pass
  spec: [subtype.higher-ranked]
  source: |
    fn fix(general: for<'a> fn(&'a u8) -> &'a u8) -> fn(&'static u8) -> &'static u8 {
        general
    }
    fn main() {
        println!("{}", fix(|view| view)(&3));
    }
  stdout: |
    3

- name: specific-function-is-not-general
  expect: compile-fail
  spec: [subtype.higher-ranked]
  source: |
    fn stretch(view: &'static u8) -> &'static u8 {
        view
    }
    fn main() {
        let general: for<'a> fn(&'a u8) -> &'static u8 = stretch; //~ ERROR E0308
        let kept = general(&Box::new(1));
        let _seen = *kept;
    }

- name: one-binder-serves-as-two
  expect: check-pass
  spec: [subtype.higher-ranked]
  source: |
    fn split(joined: for<'a> fn(&'a u8, &'a u8)) -> for<'a, 'b> fn(&'a u8, &'b u8) {
        joined
    }
    fn main() {}

- name: result-tied-to-the-wrong-argument
  expect: compile-fail
  spec: [subtype.higher-ranked]
  source: |
    fn split(joined: for<'a> fn(&'a u8, &'a u8) -> &'a u8) -> for<'a, 'b> fn(&'a u8, &'b u8) -> &'a u8 {
        joined //~ ERROR E0308
    }
    fn main() {}

- name: impl-for-one-lifetime-is-not-general
  expect: compile-fail
  spec: [bound.higher-ranked.intro]
  source: |
    trait Read<'a> {}
    impl Read<'static> for u8 {}
    fn any<T: for<'a> Read<'a>>() {}
    fn main() {
        any::<u8>(); //~ ERROR
    }

- name: higher-ranked-bound-admits-a-local
  expect: run-pass
  spec: [bound.higher-ranked.intro]
  source: |
    fn apply<F: for<'a> Fn(&'a u8) -> u8>(read: F) -> u8 {
        let level = 4;
        read(&level)
    }
    fn main() {
        println!("{}", apply(|view| view + 1));
    }
  stdout: |
    5

- name: early-bound-refuses-a-local
  expect: compile-fail
  spec: [bound.higher-ranked.intro]
  source: |
    fn apply<'a, F: Fn(&'a u8)>(read: F) {
        let level = 4;
        read(&level); //~ ERROR E0597
    }
    fn main() {}

- name: higher-ranked-bound-stops-a-dangling-store
  expect: compile-fail
  spec: [bound.higher-ranked.intro]
  source: |
    trait Keep<'a> {
        fn keep(view: &'a u8) -> &'static u8;
    }
    impl Keep<'static> for () {
        fn keep(view: &'static u8) -> &'static u8 {
            view
        }
    }
    fn dangle<T: for<'a> Keep<'a>>() -> &'static u8 {
        let brief = 1;
        T::keep(&brief)
    }
    fn main() {
        let _seen = *dangle::<()>(); //~ ERROR
    }

- name: object-for-one-lifetime-is-not-general
  expect: compile-fail
  spec: [subtype.higher-ranked]
  source: |
    fn main() {
        let strict: &dyn Fn(&'static u8) -> &'static u8 = &|view| view;
        let general: &dyn Fn(&u8) -> &'static u8 = strict; //~ ERROR E0308
        let kept = general(&Box::new(1));
        let _seen = *kept;
    }
