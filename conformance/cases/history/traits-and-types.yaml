- name: foreign-trait-for-foreign-types
  expect: compile-fail
  edition: 2021
  spec: [items.impl.trait.orphan-rule.def]
  source: |
    impl PartialEq<String> for Vec<u8> { //~ ERROR E0117
        fn eq(&self, _: &String) -> bool {
            false
        }
    }
    fn main() {}

- name: foreign-trait-for-an-uncovered-parameter
  expect: compile-fail
  edition: 2021
  spec: [items.impl.trait.orphan-rule.def]
  source: |
    struct Anything;
    impl<T> PartialEq<Anything> for T { //~ ERROR E0210
        fn eq(&self, _: &Anything) -> bool {
            true
        }
    }
    fn main() {}

- name: vector-equals-array
  expect: run-pass
  edition: 2021
  source: |
    fn main() {
        assert_eq!(vec![4, 5], [4, 5]);
        assert_ne!(vec![4, 5], [4, 5, 6]);
    }

- name: array-does-not-compare-with-vector
  expect: compile-fail
  edition: 2021
  source: |
    fn main() {
        assert_eq!([4, 5], vec![4, 5]); //~ ERROR E0277
    }

- name: reflexive-from-already-exists
  expect: compile-fail
  edition: 2021
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    struct Celsius(i32);
    impl From<Celsius> for Celsius { //~ ERROR E0119
        fn from(same: Celsius) -> Celsius {
            same
        }
    }
    fn main() {}

- name: supertraits-in-a-circle
  expect: compile-fail
  edition: 2021
  source: |
    trait Hen: Egg {} //~ ERROR E0391
    trait Egg: Hen {}
    fn main() {}

- name: supertrait-is-not-implemented
  expect: compile-fail
  edition: 2021
  spec: [items.traits.supertraits.intro]
  source: |
    trait Named {}
    trait Greeter: Named {}
    struct Robot;
    impl Greeter for Robot {} //~ ERROR E0277
    fn main() {}

- name: copy-struct-holding-a-mutable-reference
  expect: compile-fail
  edition: 2021
  spec: [lang-types.copy.constraint]
  source: |
    struct Cursor<'a>(&'a mut u8);
    impl Clone for Cursor<'_> {
        fn clone(&self) -> Self {
            panic!()
        }
    }
    impl Copy for Cursor<'_> {} //~ ERROR E0204
    fn main() {}

- name: copy-enum-holding-a-mutable-reference
  expect: compile-fail
  edition: 2021
  spec: [lang-types.copy.constraint]
  source: |
    enum Slot<'a> {
        Vacant,
        Held(&'a mut u8),
    }
    impl Clone for Slot<'_> {
        fn clone(&self) -> Self {
            Slot::Vacant
        }
    }
    impl Copy for Slot<'_> {} //~ ERROR E0204
    fn main() {}

- name: object-of-a-trait-with-a-constructor
  expect: compile-fail
  edition: 2021
  spec: [items.traits.dyn-compatible.associated-functions]
  source: |
    trait Shape {
        fn merge(left: &Self, right: &Self) -> u32;
    }
    fn draw(_: &dyn Shape) {} //~ ERROR E0038
    fn main() {}

- name: type-arguments-on-self
  expect: compile-fail
  edition: 2021
  source: |
    struct Wrapper<T>(T);
    impl<T> Wrapper<T> {
        fn rewrap(_: Self<u8>) {} //~ ERROR E0109
    }
    fn main() {}

- name: function-item-assigned-over-another
  expect: compile-fail
  edition: 2021
  spec: [type.fn-item.unique]
  source: |
    fn up() {}
    fn down() {}
    fn main() {
        let mut step = up;
        step = down; //~ ERROR E0308
    }

- name: branches-unify-function-items
  expect: run-pass
  edition: 2021
  spec: [type.fn-item.coercion]
  source: |
    fn up(floor: i8) -> i8 {
        floor + 1
    }
    fn down(floor: i8) -> i8 {
        floor - 1
    }
    fn main() {
        for rising in [true, false] {
            let step = if rising { up } else { down };
            println!("{}", step(5));
        }
    }
  stdout: |
    6
    4

- name: box-is-not-borrowed-implicitly
  expect: compile-fail
  edition: 2021
  source: |
    fn inspect(_: &u8) {}
    fn main() {
        let boxed = Box::new(1u8);
        inspect(&boxed);
        inspect(boxed); //~ ERROR E0308
    }

- name: newtype-is-not-dereferenced
  expect: compile-fail
  edition: 2021
  spec: [expr.deref.traits]
  source: |
    struct Metres(u32);
    fn main() {
        let _ = *Metres(3); //~ ERROR E0614
    }

- name: struct-ending-in-str
  expect: check-pass
  edition: 2021
  spec: [dynamic-sized.struct-field]
  source: |
    struct Tagged {
        tag: u8,
        text: str,
    }
    fn text_of(tagged: &Tagged) -> &str {
        &tagged.text
    }
    fn main() {}

- name: str-before-the-last-field
  expect: compile-fail
  edition: 2021
  spec: [dynamic-sized.struct-field]
  source: |
    struct Tagged {
        text: str, //~ ERROR E0277
        tag: u8,
    }
    fn main() {}

- name: enums-are-not-compared-by-default
  expect: compile-fail
  edition: 2021
  spec: [expr.cmp.behavior]
  source: |
    enum Light {
        Red,
        Green,
    }
    fn main() {
        let _ = Light::Red == Light::Green; //~ ERROR E0369
    }

- name: send-implemented-without-unsafe
  expect: compile-fail
  edition: 2021
  spec: [items.impl.trait.safety]
  source: |
    struct Handle(*mut u8);
    impl Send for Handle {} //~ ERROR E0200
    fn main() {}

- name: mutable-static-written-in-safe-code
  expect: compile-fail
  edition: 2021
  spec: [expr.path.safety]
  source: |
    static mut HITS: u32 = 0;
    fn main() {
        HITS = 1; //~ ERROR E0133
    }

- name: shared-reference-transmuted-to-mutable
  expect: compile-fail
  edition: 2021
  lints: true
  source: |
    fn main() {
        let value = 1u8;
        let _alias: &mut u8 = unsafe { std::mem::transmute(&value) }; //~ ERROR mutable_transmutes
    }

- name: forwarding-impl-warns-of-recursion
  expect: check-pass
  edition: 2021
  lints: true
  source: |
    trait Speak {
        fn speak(&self);
    }
    impl Speak for Box<dyn Speak> {
        fn speak(&self) { //~ WARN unconditional_recursion
            self.speak()
        }
    }
    fn main() {
        let _ = <Box<dyn Speak> as Speak>::speak;
    }

- name: forwarding-impl-overflows-the-stack
  expect: run-crash
  edition: 2021
  source: |
    trait Speak {
        fn speak(&self);
    }
    impl Speak for u8 {
        fn speak(&self) {
            println!("not reached");
        }
    }
    impl Speak for Box<dyn Speak> {
        fn speak(&self) {
            self.speak()
        }
    }
    fn main() {
        let speaker: Box<dyn Speak> = Box::new(1u8);
        println!("calling");
        speaker.speak();
    }
  stdout: |
    calling

- name: inconsistent-order-loses-the-key
  expect: run-pass
  edition: 2021
  source: |
    use std::cmp::Ordering;
    use std::collections::BTreeMap;
    #[derive(PartialEq, Eq, PartialOrd)]
    struct Contrary(u8);
    impl Ord for Contrary {
        fn cmp(&self, _: &Self) -> Ordering {
            Ordering::Less
        }
    }
    fn main() {
        let mut map = BTreeMap::new();
        map.insert(Contrary(1), "stored");
        println!("{} {:?}", map.len(), map.get(&Contrary(1)));
    }
  stdout: |
    1 None
