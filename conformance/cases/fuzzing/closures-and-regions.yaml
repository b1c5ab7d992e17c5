- name: closure-outlives-parameters-it-does-not-capture
  expect: check-pass
  source: |
    fn keep<X: 'static>(_: X) {}
    fn passed<T>() {
        keep(move || 0);
        keep(async { 0 });
    }
    fn hidden<'a, T>(counter: &'a mut u8) -> impl Sized + 'a {
        move || *counter += 1
    }
    fn main() {}

- name: closure-does-not-outlive-a-captured-parameter
  expect: compile-fail
  source: |
    fn keep<X: 'static>(_: X) {}
    fn passed<T>(value: T) {
        keep(move || drop(value)); //~ ERROR E0310
    }
    fn main() {}
