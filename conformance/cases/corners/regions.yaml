- name: written-type-with-nothing-to-bind
  expect: compile-fail
  source: |
    fn both<'a, 'b>() {
        let _: Option<&'a &'b u8>; //~ ERROR
    }
    fn main() {}

- name: written-type-in-dead-code
  expect: compile-fail
  source: |
    fn early<'a, T>() {
        return;
        let _late: &'a T; //~ ERROR E0309
    }
    fn main() {}

- name: written-type-without-lifetimes
  expect: compile-fail
  source: |
    struct Lasting<T: 'static>(T);
    fn none<T>() {
        let _: Option<Lasting<T>> = None; //~ ERROR E0310
    }
    fn main() {}

- name: pointers-are-compared-at-a-common-type
  expect: compile-fail
  source: |
    fn same<'a, 'b: 'a>(left: *mut &'a u8, right: *mut &'b u8) -> bool {
        left == right //~ ERROR
    }
    fn main() {}

- name: pointer-cast-keeps-the-lifetimes-of-a-trait
  expect: compile-fail
  source: |
    trait View<'a> {}
    struct Tail<T: ?Sized>(T);
    fn wrap<'a, 'b: 'a>(pointer: *const dyn View<'a>) -> *const Tail<dyn View<'b>> {
        pointer as _ //~ ERROR
    }
    fn main() {}

- name: array-to-element-pointer-keeps-lifetimes
  expect: compile-fail
  source: |
    fn first<'a>(row: &[&'a u8; 1]) -> *const &'static u8 {
        row as *const _ //~ ERROR
    }
    fn main() {}

- name: repeat-needs-copy-at-its-own-lifetime
  expect: compile-fail
  source: |
    #[derive(Clone)]
    struct Fixed<'a>(*mut &'a u8);
    impl Copy for Fixed<'static> {}
    fn pair<'a>(one: fn() -> Fixed<'a>) {
        let _ = [one(); 2]; //~ ERROR
    }
    fn main() {}

- name: const-block-obeys-the-enclosing-bounds
  expect: compile-fail
  since: "1.79"
  source: |
    fn lengthen<'a>() {
        const {
            let short: &'a u8 = &1;
            let _long: &'static u8 = short; //~ ERROR
        }
    }
    fn main() {}

- name: closure-parameter-implies-its-bounds
  expect: check-pass
  source: |
    fn both<'a, 'b>() {
        let _ = |_: &'a &'b u8| {};
    }
    fn main() {}

- name: trait-arguments-of-a-call-are-well-formed
  expect: compile-fail
  source: |
    trait Carry<'a, Witness> {
        fn carry(text: &'a str) -> &'static str;
    }
    fn forever<P: for<'x> Carry<'x, &'static &'x ()>>(text: &str) -> &'static str {
        P::carry(text) //~ ERROR E0521
    }
    fn main() {}

- name: object-meets-the-lifetime-bound-of-its-trait
  expect: compile-fail
  source: |
    trait Keep<T>: 'static {}
    fn need<T, K: Keep<T> + ?Sized>() {}
    fn borrowed<'a>() {
        need::<&'a u8, dyn Keep<&'a u8>>(); //~ ERROR
    }
    fn main() {}

- name: higher-ranked-bound-without-parameters
  expect: compile-fail
  source: |
    trait Lasting {}
    impl<'a: 'static> Lasting for &'a u8 {}
    fn need() where for<'a> &'a u8: Lasting {}
    fn main() {
        need(); //~ ERROR
    }

- name: hidden-type-is-well-formed-at-its-chosen-lifetimes
  expect: compile-fail
  edition: 2021
  source: |
    struct Lent<'a, T>(&'a T);
    fn hide<'a, T>(taker: fn(Lent<'a, T>)) -> impl Sized {
        taker //~ ERROR E0310
    }
    fn main() {}

- name: bounds-of-an-opaque-type-need-no-outlives-bound
  expect: check-pass
  source: |
    fn ignore<'a, T>() -> impl Fn(&'a T) {
        |_| ()
    }
    fn main() {}

- name: cast-to-a-higher-ranked-supertype
  expect: check-pass
  source: |
    struct Lent<'a, T>(&'a T);
    fn widen(lent: Lent<for<'a> fn(&u8, &'a u8) -> &'a u8>) {
        let _ = lent as Lent<for<'a> fn(&'static u8, &'a u8) -> &'a u8>;
    }
    fn main() {}

- name: branches-bind-the-same-lifetimes
  expect: compile-fail
  source: |
    fn choose(loose: fn(&u8, &u8), tied: for<'a> fn(&'a u8, &'a u8)) {
        let _ = if true { loose } else { tied }; //~ ERROR E0308
    }
    fn main() {}
