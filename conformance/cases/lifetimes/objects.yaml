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

- name: late-bound-lifetime-gives-no-default
  expect: compile-fail
  source: |
    trait Within<'a>: 'a {}
    fn keep<'a>(object: Box<dyn Within<'a> + 'a>) -> Box<dyn Within<'a>> { object } //~ ERROR
    fn main() {}

- name: late-bound-lifetimes-are-not-ambiguous
  expect: check-pass
  source: |
    trait Between<'a, 'b>: 'a + 'b {}
    fn take<'a, 'b>(_: Box<dyn Between<'a, 'b>>) {}
    fn main() {}
