- name: raw-pointer-cast-changes-pointee-lifetime
  expect: check-pass
  since: "1.75"
  source: |
    fn lengthen<'a>(pointer: *const &'a u8) -> *const &'static u8 { pointer as _ }
    fn main() {}

- name: raw-pointer-cast-keeps-auto-object-lifetime
  expect: compile-fail
  since: "1.94"
  source: |
    fn lengthen<'a>(pointer: *mut (dyn Send + 'a)) -> *mut (dyn Send + 'static) { pointer as _ } //~ ERROR
    fn main() {}

- name: alias-couples-inferred-types
  expect: compile-fail
  source: |
    type Twice<T> = (T, T);
    fn second(byte: &u8) -> &'static u8 { let (_left, right): Twice<_> = (byte, &1u8); right } //~ ERROR
    fn main() {}

- name: alias-couples-elided-lifetimes
  expect: compile-fail
  source: |
    type Twice<T> = (T, T);
    fn second(byte: &u8) -> &'static u8 { let (_left, right): Twice<&u8> = (byte, &1u8); right } //~ ERROR
    fn main() {}

- name: two-bounds-do-not-cover-their-union
  expect: compile-fail
  source: |
    fn need<'long: 'p + 'q, 'p, 'q, T: 'long>(_: *mut &'p u8, _: *mut &'q u8) {}
    fn give<'a, 'b, T: 'a + 'b>(left: *mut &'a u8, right: *mut &'b u8) { need::<T>(left, right) } //~ ERROR E0309
    fn main() {}

- name: assumed-static-alias-holds-no-borrow
  expect: check-pass
  since: "1.75"
  source: |
    trait Lend { type Loan<'a> where Self: 'a; fn lend(&mut self) -> Self::Loan<'_>; }
    fn twice<L: Lend>(mut lender: L) where for<'a> L::Loan<'a>: 'static {
        let _first = lender.lend();
        let _second = lender.lend();
    }
    fn main() {}

- name: opaque-type-captures-through-self-and-shorthand
  expect: check-pass
  edition: 2021
  since: "1.74"
  source: |
    struct Lent<'a>(&'a u8);
    impl<'a> Lent<'a> { fn convertible(self) -> impl Into<Self> { self } }
    trait View<'a> { type Seen: Default; }
    fn seen<'a, V: View<'a>>() -> impl Into<V::Seen> { V::Seen::default() }
    fn main() {}

- name: bounds-hold-in-dead-code
  expect: compile-fail
  source: |
    fn lasting<T: 'static>() {}
    fn never<'a>() {
        return;
        lasting::<&'a u8>(); //~ ERROR
    }
    fn main() {}

- name: returned-type-needs-an-equal-signature
  expect: compile-fail
  since: "1.75"
  source: |
    trait Split { fn split(byte: &u8) -> (impl Sized, &u8); }
    impl Split for () { fn split(_: &u8) -> ((), &'static u8) { ((), &1) } } //~ ERROR E0308
    fn main() {}

- name: alias-couples-only-what-is-bound
  expect: check-pass
  source: |
    type Twice<T> = (T, T);
    fn second(byte: &u8) -> &'static u8 { let (_, right): Twice<&u8> = (byte, &1u8); right }
    fn main() {}

- name: static-alias-says-nothing-of-its-self-type
  expect: compile-fail
  since: "1.65"
  source: |
    trait Lend { type Loan<'a> where Self: 'a; }
    fn lasting<T: 'static>() {}
    fn check<L: Lend>() where for<'a> L::Loan<'a>: 'static { lasting::<L>() } //~ ERROR E0310
    fn main() {}

- name: annotation-is-less-general-than-the-matched-place
  expect: check-pass
  source: |
    fn narrow<'a>(single: fn(&u8, &u8), wrapped: (fn(&u8, &u8),)) {
        let ref _borrowed: for<'h> fn(&'h u8, &'a u8) = single;
        let (_unwrapped,): (for<'h> fn(&'h u8, &'a u8),) = wrapped;
    }
    fn main() {}

- name: function-pointer-proves-early-bound-signature
  expect: compile-fail
  source: |
    fn hold<'a, T: 'a>(_: &'static &'a u8, _: T) {}
    fn point<T>() { let _pointer: fn(&'static &'static u8, T) = hold; } //~ ERROR E0310
    fn main() {}

- name: parameter-must-outlive-every-lifetime
  expect: compile-fail
  source: |
    fn lasting<T>() where for<'a> T: 'a {}
    fn pass<T>() { lasting::<T>() } //~ ERROR
    fn main() {}

- name: function-item-varies-as-its-signature
  expect: check-pass
  source: |
    fn hold<'a, T: 'a>(_: &'static &'a u8, _: T) {}
    fn point<T>() {
        let item = hold;
        let _pointer: fn(&'static &'static u8, T) = item;
    }
    fn main() {}

- name: outliving-every-lifetime-would-let-a-borrow-escape
  expect: compile-fail
  spec: [bound.lifetime.outlive-type]
  source: |
    use std::fmt::Display;
    fn lasting<T: Display>(shown: T) -> Box<dyn Display> where for<'a> T: 'a {
        Box::new(shown)
    }
    fn pass<T: Display>(shown: T) -> Box<dyn Display> {
        lasting(shown) //~ ERROR
    }
    fn main() {
        let shown = pass(&String::from("gone"));
        println!("{shown}");
    }

- name: operand-does-not-escape-as-an-argument
  expect: compile-fail
  source: |
    struct Table;
    impl std::ops::Index<&'static str> for Table {
        type Output = u8;
        fn index(&self, _: &'static str) -> &u8 {
            &0
        }
    }
    fn look_up(key: &str) -> u8 {
        Table[key] //~ ERROR
    }
    fn main() {}

- name: discarded-pointer-is-not-general-enough
  expect: compile-fail
  source: |
    fn widen(slot: *const fn(&'static u8)) {
        let _: *const fn(&u8) = slot; //~ ERROR E0308
    }
    fn main() {}

- name: offset-of-ignores-written-lifetimes
  expect: check-pass
  since: "1.77"
  source: |
    struct Lasting<T: 'static>(u8, T);
    fn offset<'a>() -> usize {
        std::mem::offset_of!(Lasting<&'a u8>, 0)
    }
    fn main() {}

- name: argument-is-sized-for-another-lifetime-only
  expect: compile-fail
  source: |
    trait View<'a> {
        type Of: ?Sized;
    }
    fn size<'a, 'b: 'a, T: for<'x> View<'x>>() -> usize
    where
        <T as View<'a>>::Of: Sized,
    {
        std::mem::size_of::<<T as View<'b>>::Of>() //~ ERROR
    }
    fn main() {}

- name: moved-value-is-sized-for-another-lifetime-only
  expect: compile-fail
  source: |
    trait View<'a> {
        type Of: ?Sized;
    }
    fn unbox<'a, 'b: 'a, T: for<'x> View<'x>>(boxed: Box<<T as View<'b>>::Of>)
    where
        <T as View<'a>>::Of: Sized,
    {
        let _inner = *boxed; //~ ERROR
    }
    fn main() {}

- name: iterated-value-does-not-escape-as-an-argument
  expect: compile-fail
  source: |
    struct Letters<'a>(&'a str);
    impl IntoIterator for Letters<'static> {
        type Item = char;
        type IntoIter = std::str::Chars<'static>;
        fn into_iter(self) -> Self::IntoIter {
            self.0.chars()
        }
    }
    fn spell(word: &str) {
        for _ in Letters(word) {} //~ ERROR
    }
    fn main() {}

- name: error-does-not-escape-as-an-argument-of-its-conversion
  expect: compile-fail
  source: |
    fn read(shared: &std::sync::Mutex<u8>) -> Result<u8, Box<dyn std::error::Error>> {
        let guard = shared.lock()?; //~ ERROR
        Ok(*guard)
    }
    fn main() {}

- name: function-pointers-are-compared-at-a-common-supertype
  expect: compile-fail
  source: |
    fn same<'a, 'b: 'a>(left: fn(*mut &'a u8), right: fn(*mut &'b u8)) -> bool {
        left == right //~ ERROR
    }
    fn main() {}
