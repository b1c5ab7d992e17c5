- name: generic-method
  expect: compile-fail
  spec: [items.traits.dyn-compatible.associated-functions]
  source: |
    trait Visit { fn visit<T>(&self, item: T); }
    fn take(_: &dyn Visit) {} //~ ERROR E0038
    fn main() {}

- name: generic-method-for-sized
  expect: check-pass
  spec: [items.traits.dyn-compatible.associated-functions]
  source: |
    trait Visit { fn visit<T>(&self, item: T) where Self: Sized; }
    fn take(_: &dyn Visit) {}
    fn main() {}

- name: returns-self
  expect: compile-fail
  spec: [items.traits.dyn-compatible.associated-functions]
  source: |
    trait Fork { type Twin; fn fork(&self) -> Box<Self>; }
    fn take(_: &dyn Fork<Twin = u8>) {} //~ ERROR E0038
    fn main() {}

- name: returns-associated-type
  expect: check-pass
  spec: [items.traits.dyn-compatible.associated-functions]
  source: |
    trait Fork { type Twin; fn fork(&self) -> Box<Self::Twin>; }
    fn take(_: &dyn Fork<Twin = u8>) {}
    fn main() {}

- name: no-receiver
  expect: compile-fail
  spec: [items.traits.dyn-compatible.associated-functions]
  source: |
    trait Make { fn make(); }
    fn take(_: &dyn Make) {} //~ ERROR E0038
    fn main() {}

- name: receiver-by-value
  expect: check-pass
  spec: [items.traits.dyn-compatible.associated-functions]
  source: |
    trait Make { fn make(self); }
    fn take(_: &dyn Make) {}
    fn main() {}

- name: doubly-indirect-receiver
  expect: compile-fail
  spec: [items.traits.dyn-compatible.associated-functions]
  source: |
    trait Wake { fn wake(self: &Box<Self>); }
    fn take(_: &dyn Wake) {} //~ ERROR E0038
    fn main() {}

- name: pinned-receiver
  expect: check-pass
  spec: [items.traits.dyn-compatible.associated-functions]
  source: |
    trait Wake { fn wake(self: std::pin::Pin<Box<Self>>); }
    fn take(_: &dyn Wake) {}
    fn main() {}

- name: associated-constant
  expect: compile-fail
  spec: [items.traits.dyn-compatible.associated-consts]
  source: |
    trait Sides { const COUNT: u8; }
    fn take(_: &dyn Sides) {} //~ ERROR E0038
    fn main() {}

- name: generic-associated-type
  expect: compile-fail
  spec: [items.traits.dyn-compatible.associated-types]
  source: |
    trait Family { type Member<T>; }
    fn take(_: &dyn Family) {} //~ ERROR E0038
    fn main() {}

- name: generic-associated-type-for-sized
  expect: check-pass
  since: "1.72"
  spec: [items.traits.dyn-compatible.associated-types]
  source: |
    trait Family { type Member<T> where Self: Sized; }
    fn take(_: &dyn Family) {}
    fn main() {}

- name: sized-supertrait
  expect: compile-fail
  spec: [items.traits.dyn-compatible.sized]
  source: |
    trait Shape: Clone {}
    fn take(_: &dyn Shape) {} //~ ERROR E0038
    fn main() {}

- name: auto-supertrait
  expect: check-pass
  source: |
    trait Shape: Send {}
    fn take(_: &dyn Shape) {}
    fn main() {}

- name: self-as-supertrait-argument
  expect: compile-fail
  source: |
    trait Shape: PartialEq {}
    fn take(_: &dyn Shape) {} //~ ERROR E0038
    fn main() {}

- name: other-supertrait-argument
  expect: check-pass
  source: |
    trait Shape: PartialEq<u8> {}
    fn take(_: &dyn Shape) {}
    fn main() {}

- name: async-method
  expect: compile-fail
  since: "1.75"
  spec: [items.traits.dyn-compatible.associated-functions]
  source: |
    trait Fetch { async fn fetch(&self); }
    fn take(_: &dyn Fetch) {} //~ ERROR E0038
    fn main() {}

- name: method-bounds-self
  expect: compile-fail
  since: "1.80"
  source: |
    trait Loud {}
    trait Speak { fn speak(&self) where Self: Loud; }
    fn take(_: &dyn Speak) {} //~ ERROR E0038
    fn main() {}

- name: method-bounds-self-by-auto-trait
  expect: check-pass
  source: |
    trait Loud {}
    trait Speak { fn speak(&self) where Self: Sync; }
    fn take(_: &dyn Speak) {}
    fn main() {}

- name: missing-associated-type
  expect: compile-fail
  source: |
    trait Bytes: Iterator {}
    fn take(_: &dyn Bytes) {} //~ ERROR E0191
    fn main() {}

- name: associated-type-from-supertrait
  expect: check-pass
  source: |
    trait Bytes: Iterator<Item = u8> {}
    fn take(_: &dyn Bytes) {}
    fn main() {}

- name: two-traits
  expect: compile-fail
  spec: [type.trait-object.constraint]
  source: |
    trait Shape {}
    fn take(_: &(dyn Shape + std::fmt::Debug)) {} //~ ERROR E0225
    fn main() {}

- name: trait-and-auto-trait
  expect: check-pass
  spec: [type.trait-object.constraint]
  source: |
    trait Shape {}
    fn take(_: &(dyn Shape + Send)) {}
    fn main() {}

- name: default-mentions-self
  expect: compile-fail
  source: |
    trait Mix<With: ?Sized = Self> {}
    fn take(_: &dyn Mix) {} //~ ERROR E0393
    fn main() {}

- name: default-given
  expect: check-pass
  source: |
    trait Mix<With: ?Sized = Self> {}
    fn take(_: &dyn Mix<u8>) {}
    fn main() {}

- name: auto-trait-order-is-irrelevant
  expect: check-pass
  spec: [type.trait-object.alias]
  source: |
    trait Shape {}
    fn same(shapes: Vec<Box<dyn Send + Shape + Sync>>) -> Vec<Box<dyn Shape + Sync + Send + Send>> { shapes }
    fn main() {}

- name: container-with-two-bounds
  expect: compile-fail
  spec: [lifetime-elision.trait-object.containing-type-explicit]
  source: |
    trait Shape {}
    struct Both<'a, 'b, T: ?Sized + 'a + 'b>(&'a T, &'b u8);
    type Shapes<'a, 'b> = Both<'a, 'b, dyn Shape>; //~ ERROR E0228
    fn main() {}

- name: container-with-one-bound
  expect: check-pass
  spec: [lifetime-elision.trait-object.containing-type-unique]
  source: |
    trait Shape {}
    struct Both<'a, 'b, T: ?Sized + 'a>(&'a T, &'b u8);
    type Shapes<'a, 'b> = Both<'a, 'b, dyn Shape>;
    fn main() {}

- name: trait-with-two-bounds
  expect: compile-fail
  spec: [lifetime-elision.trait-object.trait-unique]
  source: |
    trait Within<'a, 'b>: 'a + 'b {}
    type Object<'a, 'b> = Box<dyn Within<'a, 'b>>; //~ ERROR E0227
    fn main() {}

- name: trait-with-one-bound
  expect: check-pass
  spec: [lifetime-elision.trait-object.trait-unique]
  source: |
    trait Within<'a, 'b>: 'a {}
    type Object<'a, 'b> = Box<dyn Within<'a, 'b>>;
    fn main() {}

- name: object-lacks-auto-trait
  expect: compile-fail
  spec: [type.trait-object.impls]
  source: |
    trait Shape {}
    fn widen(shape: &dyn Shape) -> &(dyn Shape + Send) {
        shape //~ ERROR E0308
    }
    fn main() {}

- name: auto-trait-from-supertrait
  expect: check-pass
  since: "1.78"
  spec: [type.trait-object.impls]
  source: |
    trait Shape: Send {}
    fn widen(shape: &dyn Shape) -> &(dyn Shape + Send) {
        shape
    }
    fn main() {}

- name: upcast-to-unrelated-trait
  expect: compile-fail
  spec: [coerce.unsize.trait-upcast]
  source: |
    trait Base<T> { fn id(&self) -> T; }
    trait Derived: Base<u8> + Base<char> {}
    impl Base<u8> for () { fn id(&self) -> u8 { 1 } }
    impl Base<char> for () { fn id(&self) -> char { 'c' } }
    impl Derived for () {}
    fn main() {
        let derived: &dyn Derived = &();
        let base: &dyn Base<bool> = derived; //~ ERROR E0308
        println!("{}", base.id());
    }

- name: upcast-to-supertrait
  expect: run-pass
  since: "1.86"
  spec: [coerce.unsize.trait-upcast]
  source: |
    trait Base<T> { fn id(&self) -> T; }
    trait Derived: Base<u8> + Base<char> {}
    impl Base<u8> for () { fn id(&self) -> u8 { 1 } }
    impl Base<char> for () { fn id(&self) -> char { 'c' } }
    impl Derived for () {}
    fn main() {
        let derived: &dyn Derived = &();
        let base: &dyn Base<char> = derived;
        println!("{}", base.id());
    }
  stdout: |
    c

- name: unsizing-shared-parameter
  expect: compile-fail
  spec: [coerce.unsized.composite]
  source: |
    struct Packet<T: ?Sized> { head: *const T, body: T }
    fn view(packet: &Packet<[u8; 2]>) -> &Packet<[u8]> {
        packet //~ ERROR E0308
    }
    fn main() {}

- name: unsizing-last-field
  expect: check-pass
  spec: [coerce.unsized.composite]
  source: |
    struct Packet<T: ?Sized> { head: *const u8, body: T }
    fn view(packet: &Packet<[u8; 2]>) -> &Packet<[u8]> {
        packet
    }
    fn main() {}

- name: value-breaks-its-bound
  expect: compile-fail
  source: |
    trait Store { type Key: Copy; }
    fn store<S: Store + ?Sized>() {}
    fn main() {
        store::<dyn Store<Key = String>>(); //~ ERROR E0277
    }

- name: value-meets-its-bound
  expect: check-pass
  source: |
    trait Store { type Key: Copy; }
    fn store<S: Store + ?Sized>() {}
    fn main() {
        store::<dyn Store<Key = u8>>();
    }

- name: repeated-value
  expect: compile-fail
  source: |
    type Bytes = dyn Iterator<Item = u8, Item = u8>; //~ ERROR E0719
    fn main() {}

- name: self-in-where-clause
  expect: compile-fail
  source: |
    trait Code where u8: PartialEq<Self> {}
    fn take(_: &dyn Code) {} //~ ERROR E0038
    fn main() {}

- name: higher-ranked-object-is-a-subtype
  expect: check-pass
  spec: [subtype.higher-ranked]
  source: |
    fn narrow(calls: Vec<Box<dyn Fn(&u8)>>) -> Vec<Box<dyn Fn(&'static u8)>> { calls }
    fn main() {}

- name: bound-on-associated-type
  expect: compile-fail
  since: "1.79"
  source: |
    fn take(_: &dyn Iterator<Item: Copy>) {} //~ ERROR
    fn main() {}

- name: supertrait-is-not-dyn-compatible
  expect: compile-fail
  spec: [items.traits.dyn-compatible.supertraits]
  source: |
    trait Named { const NAME: char; }
    trait Pet: Named {}
    fn feed(_: &dyn Pet) {} //~ ERROR E0038
    fn main() {}
