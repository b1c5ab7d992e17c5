- name: circular-candidate-is-no-rival
  expect: run-pass
  source: |
    trait Hen { fn lay(&self) -> u8 { 1 } }
    trait Egg { fn lay(&self) -> u8 { 2 } }
    impl<T: Egg> Hen for T {}
    impl<T: Hen> Egg for T {}
    trait Mason { fn lay(&self) -> u8 { 3 } }
    impl Mason for char {}
    fn main() {
        assert_eq!('x'.lay(), 3);
        assert_eq!(char::lay(&'x'), 3);
    }

- name: circular-candidate-yields-to-a-later-receiver
  expect: run-pass
  source: |
    trait Hen: Sized { fn lay(self) -> u8 { 1 } }
    trait Egg {}
    impl<T: Egg> Hen for T {}
    impl<T: Hen> Egg for T {}
    trait Mason { fn lay(&mut self) -> u8 { 3 } }
    impl Mason for char {}
    fn main() {
        let mut brick = 'x';
        assert_eq!(brick.lay(), 3);
    }

- name: circular-candidate-alone-is-not-found
  expect: compile-fail
  source: |
    trait Hen { fn lay(&self) {} }
    trait Egg {}
    impl<T: Egg> Hen for T {}
    impl<T: Hen> Egg for T {}
    fn main() {
        'x'.lay(); //~ ERROR E0599
    }
