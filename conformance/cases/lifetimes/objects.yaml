- name: object-holds-the-loan
  expect: compile-fail
  source: |
    fn main() {
        let mut level = 1;
        let shown: &dyn std::fmt::Debug = &level;
        level = 2; //~ ERROR E0506
        println!("{shown:?}");
    }

- name: object-lifetime-cannot-grow
  expect: compile-fail
  source: |
    trait Task {}
    fn stretch<'a>(task: Box<dyn Task + 'a>) -> Box<dyn Task> {
        task //~ ERROR
    }
    fn main() {}

- name: inherent-impl-on-static-object
  expect: compile-fail
  spec: [lifetime-elision.trait-object.default]
  source: |
    trait Task {}
    impl dyn Task {
        fn start(&self) {}
    }
    fn begin(task: &dyn Task) {
        task.start(); //~ ERROR E0521
    }
    fn main() {}

- name: inherent-impl-on-any-object
  expect: run-pass
  spec: [lifetime-elision.trait-object.explicit-placeholder]
  source: |
    trait Task {}
    impl Task for &u8 {}
    impl dyn Task + '_ {
        fn start(&self) {
            println!("started");
        }
    }
    fn main() {
        let level = 1u8;
        (&&level as &dyn Task).start();
    }

- name: reference-gives-the-default
  expect: compile-fail
  spec: [lifetime-elision.trait-object.containing-type-unique]
  source: |
    trait Task {}
    fn boxed<'a>(task: &'a dyn Task) -> &'a (dyn Task + 'static) {
        task //~ ERROR
    }
    fn main() {}

- name: nested-object-is-invariant
  expect: compile-fail
  source: |
    trait Task {}
    fn shrink<'a>(long: &'a mut Box<dyn Task>) -> &'a mut Box<dyn Task + 'a> {
        long //~ ERROR
    }
    fn main() {}

- name: upcast-keeps-the-arguments
  expect: compile-fail
  since: "1.86"
  source: |
    trait Base<'a> {}
    trait Derived<'a>: Base<'a> {}
    fn widen<'a, 'b>(object: Box<dyn Derived<'a>>) -> Box<dyn Base<'b>> {
        object //~ ERROR
        //~^ ERROR
    }
    fn main() {}

- name: any-needs-static
  expect: compile-fail
  source: |
    fn main() {
        let level = 1;
        let _object: &dyn std::any::Any = &&level; //~ ERROR E0597
    }

- name: general-object-serves-as-specific
  expect: run-pass
  spec: [subtype.higher-ranked]
  source: |
    fn fix<'a>(general: &'a dyn Fn(&u8) -> u8) -> &'a dyn Fn(&'static u8) -> u8 {
        general
    }
    fn main() {
        println!("{}", fix(&|view| view + 1)(&1));
    }
  stdout: |
    2

- name: specific-object-is-not-general
  expect: compile-fail
  spec: [subtype.higher-ranked]
  source: |
    fn loosen<'a>(specific: &'a dyn Fn(&'static u8)) -> &'a dyn Fn(&u8) {
        specific //~ ERROR E0308
    }
    fn main() {}

- name: boxed-callbacks-borrow-until-dropped
  expect: compile-fail
  source: |
    fn main() {
        let mut total = 0;
        let mut callbacks: Vec<Box<dyn FnMut()>> = Vec::new();
        callbacks.push(Box::new(|| total += 1));
        callbacks[0]();
        let _seen = total; //~ ERROR E0503
    }

- name: late-bound-lifetime-gives-the-default
  expect: check-pass
  spec: [lifetime-elision.trait-object.trait-unique]
  divergence: late-bound-lifetime-gives-no-object-default
  source: |
    trait Within<'a>: 'a {}
    fn keep<'a>(object: Box<dyn Within<'a> + 'a>) -> Box<dyn Within<'a>> { object }
    fn main() {}

- name: late-bound-lifetimes-are-not-ambiguous
  expect: check-pass
  source: |
    trait Between<'a, 'b>: 'a + 'b {}
    fn take<'a, 'b>(_: Box<dyn Between<'a, 'b>>) {}
    fn main() {}

- name: trait-argument-has-no-default
  expect: compile-fail
  source: |
    trait Shape {}
    trait Holds<'a, T: ?Sized + 'a> {}
    fn inspect<'a>(_: &dyn Holds<'a, dyn Shape>) {} //~ ERROR E0228
    fn main() {}

- name: trait-argument-defaults-to-the-next-lifetime
  expect: compile-fail
  source: |
    trait Shape {}
    trait Holds<'a, 'b, T: ?Sized + 'a> {}
    fn inspect<'a, 'b, H: Holds<'a, 'b, dyn Shape>>(_: H) {} //~ ERROR E0477
    fn main() {}

- name: associated-type-gives-no-default
  expect: check-pass
  since: "1.65"
  source: |
    trait Shape {}
    trait Family {
        type Member<'a, T: ?Sized + 'a>;
    }
    fn same<'a, F: Family>(member: F::Member<'a, dyn Shape>) -> F::Member<'a, dyn Shape + 'static> {
        member
    }
    fn main() {}

- name: associated-type-passes-the-default-on
  expect: check-pass
  since: "1.65"
  source: |
    trait Shape {}
    trait Family {
        type Member<T: ?Sized>;
    }
    fn same<'a, F: Family>(member: &'a F::Member<dyn Shape>) -> &'a F::Member<dyn Shape + 'a> {
        member
    }
    fn main() {}

- name: boxing-for-an-argument-is-blamed
  expect: compile-fail
  source: |
    fn store(_: Box<dyn Send>) {}
    fn lend(level: &u8) {
        store(Box::new(level)); //~ ERROR
    }
    fn main() {}

- name: closure-binds-an-anonymous-object-lifetime
  expect: compile-fail
  source: |
    fn main() {
        let _keep = |task: Box<dyn Send + '_>| -> Box<dyn Send> { task }; //~ ERROR
    }
