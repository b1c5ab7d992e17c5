- name: let-type
  expect: compile-fail
  source: |
    fn main() {
        let level = 1;
        let _view: &'static u8 = &level; //~ ERROR E0597
    }

- name: deferred-let-type
  expect: compile-fail
  source: |
    fn main() {
        let level = 1;
        let (_count, view): (u8, &'static u8);
        view = &level; //~ ERROR E0597
    }

- name: type-with-holes
  expect: compile-fail
  source: |
    fn main() {
        let level = 1;
        let _views: Vec<&'static _> = vec![&level]; //~ ERROR E0597
    }

- name: wildcard-pattern-keeps-the-type
  expect: compile-fail
  source: |
    fn main() {
        let level = 1;
        let _: &'static u8 = &level; //~ ERROR E0597
    }

- name: cast-type
  expect: compile-fail
  source: |
    fn main() {
        let level = 1u8;
        let _view = &level as &'static u8; //~ ERROR E0597
    }

- name: turbofish-on-function
  expect: compile-fail
  source: |
    fn main() {
        let level = 1;
        drop::<&'static u8>(&level); //~ ERROR E0597
    }

- name: turbofish-on-variant
  expect: compile-fail
  source: |
    fn main() {
        let level = 1;
        let _maybe = Some::<&'static u8>(&level); //~ ERROR E0597
    }

- name: struct-literal-path
  expect: compile-fail
  source: |
    struct View<'a> {
        of: &'a u8,
    }
    fn main() {
        let level = 1;
        let _view = View::<'static> { of: &level }; //~ ERROR E0597
    }

- name: self-means-the-impls-lifetime
  expect: compile-fail
  source: |
    struct View<'a>(&'a u8);
    impl<'a> View<'a> {
        fn local() {
            let level = 1;
            let _view = Self(&level); //~ ERROR E0597
        }
    }
    fn main() {}

- name: type-before-inherent-function
  expect: compile-fail
  source: |
    struct View<'a>(&'a u8);
    impl<'a> View<'a> {
        fn new(of: &'a u8) -> Self {
            View(of)
        }
    }
    fn main() {
        let level = 1;
        let _view = <View<'static>>::new(&level); //~ ERROR E0597
    }

- name: ill-formed-annotation
  expect: compile-fail
  source: |
    fn nest<'a, 'b>() {
        let _none: Option<&'a &'b u8> = None; //~ ERROR
    }
    fn main() {}

- name: closure-parameter-type
  expect: compile-fail
  source: |
    fn main() {
        let keep = |_: &'static u8| {};
        let level = 1;
        keep(&level); //~ ERROR E0597
    }

- name: variable-under-self-has-its-lifetime
  expect: compile-fail
  source: |
    struct Label<'a> {
        text: &'a str,
    }
    impl<'a> Label<'a> {
        fn forever(label: Label<'static>) -> &'static str {
            let Self { text } = label;
            text //~ ERROR
        }
    }
    fn main() {}

- name: empty-repeat-holds-nothing
  expect: check-pass
  source: |
    fn none(level: &u8) -> [&'static u8; 0] {
        [level; 0]
    }
    fn main() {}

- name: inferred-arguments-need-not-hold-where-nothing-reaches
  expect: check-pass
  source: |
    struct Lasting<T: 'static> {
        value: T,
    }
    fn keep<T: 'static>(_: T) {}
    fn never<T>(first: T, second: T) {
        return;
        Lasting { value: first };
        keep::<_>(second);
    }
    fn main() {}
