- name: a-bound-on-an-unstable-trait
  expect: compile-fail
  source: |
    fn pass<T: std::ops::Try>(value: T) -> T { value } //~ ERROR E0658
    fn main() {}

- name: an-unstable-module-under-another-name
  expect: compile-fail
  source: |
    use core::intrinsics as raw; //~ ERROR E0658
    fn main() {}
