- name: alias-repeats-a-closure-lifetime
  expect: check-pass
  source: |
    type Both<'a> = (&'a u8, &'a u8);
    fn main() {
        let _copy = |mut both: Both| both.0 = both.1;
    }

- name: alias-repeats-a-type-in-a-closure-parameter
  expect: compile-fail
  source: |
    type Both<T> = (T, T);
    fn main() {
        let local = 1;
        let keep = |both: Both<_>| {
            let _: &'static u8 = both.0;
        };
        keep((&1, &local)); //~ ERROR E0597
    }

- name: alias-repeats-a-lifetime-in-a-generic-argument
  expect: compile-fail
  source: |
    type Both<'a> = (&'a u8, &'a u8);
    fn main() {
        let local = 1;
        let both = std::convert::identity::<Both<'_>>((&1, &local)); //~ ERROR E0597
        let _: &'static u8 = both.0;
    }

- name: alias-repeats-a-type-in-a-struct-expression
  expect: compile-fail
  source: |
    struct Two<A, B> {
        left: A,
        right: B,
    }
    type Both<T> = Two<T, T>;
    fn main() {
        let local = 1;
        let both = Both { left: &1u8, right: &local }; //~ ERROR E0597
        let _: &'static u8 = both.left;
    }

- name: default-repeats-a-lifetime
  expect: compile-fail
  source: |
    struct Two<A, B = A>(A, B);
    fn main() {
        let local = 1;
        let both: Two<&u8> = Two(&1, &local); //~ ERROR E0597
        let _: &'static u8 = both.0;
    }

- name: closure-binds-the-default-from-a-container
  expect: check-pass
  source: |
    use std::cell::RefMut;
    fn take(_: impl Fn(RefMut<dyn Send>)) {}
    fn main() {
        let touch = |_: RefMut<dyn Send>| ();
        take(touch);
    }

- name: annotated-constructor-keeps-the-binders
  expect: compile-fail
  source: |
    struct Slot<T>(T);
    fn wrap(same: *mut for<'a> fn(&'a u8, &'a u8)) {
        Slot::<*mut for<'a, 'b> fn(&'a u8, &'b u8)>(same); //~ ERROR E0308
    }
    fn main() {}
