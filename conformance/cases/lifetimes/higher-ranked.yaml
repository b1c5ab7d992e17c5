- name: closure-inferred-for-one-lifetime
  expect: compile-fail
  spec: [bound.higher-ranked.intro]
  source: |
    fn any(_: impl Fn(&u8)) {}
    fn main() {
        let ignore = |_| {};
        any(ignore);
        //~^ ERROR
        //~| ERROR
    }

- name: closure-annotated-for-all
  expect: run-pass
  spec: [bound.higher-ranked.intro]
  source: |
    fn any(action: impl Fn(&u8)) {
        action(&3)
    }
    fn main() {
        let show = |view: &_| println!("{view}");
        any(show);
    }
  stdout: |
    3

- name: generic-function-for-one-lifetime
  expect: compile-fail
  spec: [bound.higher-ranked.intro]
  source: |
    fn any(_: impl Fn(&u8)) {}
    fn main() {
        any(drop);
        //~^ ERROR
        //~| ERROR
    }

- name: early-bound-function-is-not-general
  expect: compile-fail
  spec: [subtype.higher-ranked]
  source: |
    fn early<'a: 'a>(_: &'a u8) {}
    fn main() {
        let _general: for<'a> fn(&'a u8) = early; //~ ERROR E0308
    }

- name: late-bound-item-is-called-afresh
  expect: run-pass
  source: |
    fn same(view: &u8) -> &u8 {
        view
    }
    fn main() {
        let call = same;
        let lasting: &'static u8 = call(&1);
        let level = 2;
        println!("{lasting} {}", call(&level));
    }
  stdout: |
    1 2

- name: early-bound-item-is-fixed-once
  expect: compile-fail
  source: |
    fn same<'a: 'a>(view: &'a u8) -> &'a u8 {
        view
    }
    fn main() {
        let call = same;
        let _lasting: &'static u8 = call(&1);
        let level = 2;
        call(&level); //~ ERROR E0597
    }

- name: bound-on-a-reference-type
  expect: run-pass
  spec: [bound.higher-ranked.intro]
  source: |
    fn total<C>(items: C) -> u8 where for<'a> &'a C: IntoIterator<Item = &'a u8> {
        (&items).into_iter().sum::<u8>() + (&items).into_iter().sum::<u8>()
    }
    fn main() {
        println!("{}", total(vec![1, 2]));
    }
  stdout: |
    6

- name: result-may-not-depend-on-the-bound-lifetime
  expect: compile-fail
  source: |
    fn apply<R>(read: impl Fn(&u8) -> R) -> R {
        read(&1)
    }
    fn main() {
        apply(|view| view); //~ ERROR
    }

- name: brand-keeps-two-scopes-apart
  expect: compile-fail
  spec: [bound.higher-ranked.intro]
  source: |
    use std::cell::Cell;
    struct Brand<'id>(Cell<&'id ()>);
    fn scope(action: impl for<'id> FnOnce(Brand<'id>)) {
        action(Brand(Cell::new(&())))
    }
    fn same<'id>(_: &Brand<'id>, _: &Brand<'id>) {}
    fn main() {
        scope(|first| same(&first, &first));
        scope(|first| {
            scope(|second| {
                same(&first, &second);
                //~^ ERROR E0521
                //~| ERROR E0521
            })
        });
    }

- name: general-pointers-differ-under-invariance
  expect: compile-fail
  spec: [subtype.higher-ranked]
  source: |
    fn fix(general: *mut for<'a> fn(&'a u8)) -> *mut fn(&'static u8) {
        general //~ ERROR E0308
    }
    fn main() {}

- name: closure-coerces-to-general-pointer
  expect: run-pass
  spec: [subtype.higher-ranked]
  source: |
    fn main() {
        let first: for<'a> fn(&'a [u8]) -> &'a u8 = |row| &row[0];
        let row = vec![9];
        println!("{}", first(&row));
    }
  stdout: |
    9

- name: supertrait-constraint-holds-only-for-static
  expect: compile-fail
  source: |
    trait View<'a> {
        type Seen;
    }
    trait Borrows: for<'a> View<'a, Seen = &'a u8> {}
    impl<'a> View<'a> for () {
        type Seen = &'static u8;
    }
    impl Borrows for () {} //~ ERROR E0308
    fn main() {}

- name: declared-constraint-holds-only-for-static
  expect: compile-fail
  source: |
    trait View<'a> {
        type Seen;
    }
    trait Owner {
        type Viewer: for<'a> View<'a, Seen = &'a u8>;
    }
    impl<'a> View<'a> for () {
        type Seen = &'static u8;
    }
    impl Owner for () {
        type Viewer = (); //~ ERROR E0308
    }
    fn main() {}
