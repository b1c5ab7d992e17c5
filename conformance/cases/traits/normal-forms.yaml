- name: discarded-argument-need-not-be-well-formed
  expect: check-pass
  source: |
    trait Erase { type Unit; }
    impl<T> Erase for T { type Unit = (); }
    struct Copied<T: Copy>(T);
    struct Holder<T>(<Copied<T> as Erase>::Unit, T);
    const NOTHING: <Copied<String> as Erase>::Unit = ();
    trait Marked {}
    impl Marked for <Copied<String> as Erase>::Unit {}
    fn take(_: <Copied<String> as Erase>::Unit) {}
    fn main() {}

- name: kept-argument-must-be-well-formed
  expect: compile-fail
  source: |
    trait Same { type Type; }
    impl<T> Same for T { type Type = T; }
    struct Copied<T: Copy>(T);
    struct Holder(<Copied<String> as Same>::Type); //~ ERROR E0277
    fn main() {}

- name: where-clause-is-checked-as-written
  expect: compile-fail
  source: |
    trait Erase { type Unit; }
    impl<T> Erase for T { type Unit = (); }
    struct Copied<T: Copy>(T);
    fn take<T>() where <Copied<T> as Erase>::Unit: Send {} //~ ERROR E0277
    fn main() {}

- name: impl-header-implies-only-by-its-normal-form
  expect: compile-fail
  source: |
    trait Erase { type Unit; }
    impl<T> Erase for T { type Unit = (); }
    trait Carry<'a, 'b> { fn carry(byte: &'b u8) -> &'a u8; }
    impl<'a, 'b> Carry<'a, 'b> for <&'a &'b u8 as Erase>::Unit {
        fn carry(byte: &'b u8) -> &'a u8 { byte } //~ ERROR
    }
    fn main() {}

- name: receiver-decides-type-under-binder
  expect: check-pass
  source: |
    trait View<'a> { type Seen; }
    impl<'a> View<'a> for String { type Seen = &'a str; }
    struct Owner<T>(T);
    impl<T: for<'a> View<'a>> Owner<T> {
        fn inspect(&self, _: for<'a> fn(<T as View<'a>>::Seen)) {}
    }
    fn look(_: &str) {}
    fn main() { Owner(String::new()).inspect(look) }

- name: where-clause-without-bounds-asks-well-formedness
  expect: compile-fail
  source: |
    fn take<T: ?Sized>() where Vec<T>: {} //~ ERROR E0277
    fn main() {}

- name: impl-omits-where-clause-of-associated-type
  expect: compile-fail
  since: "1.65"
  source: |
    trait Lend { type Loan<'a> where Self: 'a; }
    impl<T> Lend for T { type Loan<'a> = u8; } //~ ERROR E0309
    fn main() {}

- name: generic-associated-type-is-inferred-in-an-expression
  expect: check-pass
  since: "1.65"
  source: |
    trait Family { type Member<T>: Default; type Loan<'a>: Default; }
    fn make<F: Family>() -> F::Member<u8> {
        let _ = F::Loan::default();
        F::Member::default()
    }
    fn main() {}

- name: async-method-needs-bound-on-associated-type
  expect: compile-fail
  since: "1.75"
  source: |
    trait Lend {
        type Loan<'a>; //~ ERROR
        async fn lend<'a>(&'a self) -> Self::Loan<'a>;
    }
    fn main() {}

- name: associated-type-is-its-own-fixed-point
  expect: check-pass
  source: |
    trait Widen { type Wide: Widen<Wide = Self::Wide>; }
    impl Widen for u8 { type Wide = u16; }
    impl Widen for u16 { type Wide = u16; }
    fn main() {}

- name: alias-under-a-binder-needs-its-trait
  expect: compile-fail
  source: |
    trait View<'a> { type Seen; }
    struct Look(for<'a> fn(<String as View<'a>>::Seen)); //~ ERROR E0277
    fn main() {}

- name: alias-in-a-higher-ranked-bound-needs-its-trait
  expect: compile-fail
  source: |
    trait View<'a> { type Seen; }
    struct Look<T>(T) where for<'a> <T as View<'a>>::Seen: Copy; //~ ERROR E0277
    fn main() {}

- name: where-clause-without-bounds-is-not-normalised
  expect: check-pass
  source: |
    trait View<'a> { type Seen; }
    struct Look<T>(T) where for<'a> <T as View<'a>>::Seen:;
    fn main() {}

- name: receiver-named-by-an-associated-type-gives-the-lifetime
  expect: check-pass
  source: |
    trait Same {
        type Is;
    }
    impl<T> Same for T {
        type Is = T;
    }
    struct Gauge(u8);
    impl Gauge {
        fn level(self: &<Gauge as Same>::Is) -> &u8 {
            &self.0
        }
    }
    fn main() {}
