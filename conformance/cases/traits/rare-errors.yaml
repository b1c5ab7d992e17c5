- name: opaque-types-ask-for-each-others-auto-traits
  expect: compile-fail
  source: |
    fn send(_: impl Send) {}
    fn ping() -> impl Sized { send(pong()); }
    fn pong() -> impl Sized { send(ping()); } //~ ERROR
    fn main() {}

- name: closure-is-later-bound-to-take-itself
  expect: compile-fail
  source: |
    fn knot<F: Fn(&F)>(_: &F) {}
    fn main() {
        let again = |_again| {}; //~ ERROR E0644
        knot(&again);
    }

- name: impl-against-a-negative-impl
  expect: compile-fail
  source: |
    struct Lock;
    impl Clone for &mut Lock { //~ ERROR E0751
        fn clone(&self) -> Self { loop {} }
    }
    fn main() {}

- name: elided-lifetime-must-outlive-a-named-one
  expect: compile-fail
  source: |
    trait Within<'a> { type Out; }
    impl<'a, 'b: 'a> Within<'a> for &'b u8 { type Out = (); }
    fn take<'a>(_: &'a u8, _: <&u8 as Within<'a>>::Out) {} //~ ERROR E0621
    //~^ ERROR E0621
    fn main() {}

- name: call-trait-without-its-method
  expect: compile-fail
  source: |
    struct Greeter;
    impl FnOnce<()> for Greeter { type Output = (); } //~ ERROR E0183
    //~^ ERROR E0658
    //~| ERROR E0046
    fn main() {}

- name: call-trait-with-its-method
  expect: compile-fail
  source: |
    struct Greeter;
    impl FnOnce<()> for Greeter { //~ ERROR E0183
        //~^ ERROR E0658
        type Output = ();
        fn call_once(self, _: ()) {} //~ ERROR E0658
        //~^ ERROR E0053
    }
    fn main() {}
