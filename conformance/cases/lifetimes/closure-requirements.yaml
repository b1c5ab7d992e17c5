- name: signature-implies-a-bound-on-a-type-parameter
  expect: check-pass
  source: |
    fn lasting<T: 'static>() {}
    fn outer<T>() {
        let _never_called = |_: &'static T| lasting::<T>();
    }
    fn main() {}

- name: parameter-type-needs-a-named-lifetime-to-be-static
  expect: compile-fail
  source: |
    struct Lasting<T: 'static>(T);
    fn outer<'a>() {
        let _never_called = |_: Lasting<&'a u8>| (); //~ ERROR
    }
    fn main() {}

- name: result-type-needs-a-named-lifetime-to-be-static
  expect: compile-fail
  source: |
    struct Lasting<T: 'static>(T);
    fn outer<'a>() {
        let _never_called = || -> Option<Lasting<&'a u8>> { None }; //~ ERROR
    }
    fn main() {}

- name: every-upper-bound-must-be-outlived
  expect: compile-fail
  source: |
    type Fixed<T> = *mut T;
    fn lend<'a, 'b, 'c>(
        _: Fixed<(&'a u8, &'b u8, &'c u8)>,
        _: impl for<'x> FnOnce(Fixed<(&'x &'a u8, &'x &'b u8)>, &mut &'x u8, &'c u8),
    ) {
    }
    fn outer<'a, 'b, 'c: 'a>(all: Fixed<(&'a u8, &'b u8, &'c u8)>) {
        lend(all, |_, slot, value| *slot = value); //~ ERROR
    }
    fn main() {}

- name: every-lower-bound-must-outlive
  expect: compile-fail
  source: |
    type Fixed<T> = *mut T;
    fn lend<'a, 'b, 'c>(
        _: Fixed<(&'a u8, &'b u8, &'c u8)>,
        _: impl for<'x> FnOnce(Fixed<(&'a &'x u8, &'b &'x u8)>, &mut &'c u8, &'x u8),
    ) {
    }
    fn outer<'a: 'c, 'b, 'c>(all: Fixed<(&'a u8, &'b u8, &'c u8)>) {
        lend(all, |_, slot, value| *slot = value); //~ ERROR
    }
    fn main() {}

- name: type-must-outlive-every-upper-bound
  expect: compile-fail
  source: |
    fn keep<'x, T: 'x>(_: *mut &'x u8, _: T) {}
    fn lend<'a, 'b>(_: *mut (&'a u8, &'b u8), _: impl for<'x> FnOnce(*mut (&'x &'a u8, &'x &'b u8), *mut &'x u8)) {}
    fn outer<'a, 'b, T: 'a>(both: *mut (&'a u8, &'b u8), value: T) {
        lend(both, |_, slot| keep(slot, value)); //~ ERROR E0309
    }
    fn main() {}
