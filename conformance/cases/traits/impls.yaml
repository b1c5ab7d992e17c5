- name: missing-method
  expect: compile-fail
  spec: [items.impl.trait.def-requirement]
  source: |
    trait Sound { fn play(&self); }
    impl Sound for u8 {} //~ ERROR E0046
    fn main() {}

- name: default-method-may-be-left-out
  expect: check-pass
  spec: [items.impl.trait.def-requirement]
  source: |
    trait Sound { fn play(&self) {} }
    impl Sound for u8 {}
    fn main() {}

- name: sized-only-method-for-sized-type
  expect: compile-fail
  spec: [items.impl.trait.def-requirement]
  source: |
    trait Sound { fn consume(self) where Self: Sized; }
    impl Sound for u8 {} //~ ERROR E0046
    fn main() {}

- name: sized-only-method-for-str
  expect: check-pass
  since: "1.87"
  spec: [items.impl.trait.def-requirement]
  source: |
    trait Sound { fn consume(self) where Self: Sized; }
    impl Sound for str {}
    fn main() {}

- name: extra-receiver
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Make { fn make(); }
    impl Make for u8 { fn make(&self) {} } //~ ERROR E0185
    fn main() {}

- name: missing-receiver
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Make { fn make(&self); }
    impl Make for u8 { fn make(_: &u8) {} } //~ ERROR E0186
    fn main() {}

- name: parameter-count
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Make { fn make(a: u8); }
    impl Make for u8 { fn make(_: u8, _: u8) {} } //~ ERROR E0050
    fn main() {}

- name: generic-count
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Make { fn make<A>(); }
    impl Make for u8 { fn make<B, C>() {} } //~ ERROR E0049
    fn main() {}

- name: generic-renamed
  expect: check-pass
  spec: [items.associated.same-signature]
  source: |
    trait Make { fn make<A>(); }
    impl Make for u8 { fn make<B>() {} }
    fn main() {}

- name: named-for-anonymous
  expect: compile-fail
  spec: [type.impl-trait.param.generic]
  source: |
    trait Take { fn take(item: impl Copy); }
    impl Take for u8 { fn take<T: Copy>(_: T) {} } //~ ERROR E0643
    fn main() {}

- name: anonymous-for-anonymous
  expect: check-pass
  spec: [type.impl-trait.param.generic]
  source: |
    trait Take { fn take(item: impl Copy); }
    impl Take for u8 { fn take(_: impl Copy) {} }
    fn main() {}

- name: early-for-late-lifetime
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Take { fn take<'a>(item: &'a u8); }
    impl Take for u8 { fn take<'b: 'b>(_: &'b u8) {} } //~ ERROR E0195
    fn main() {}

- name: late-for-late-lifetime
  expect: check-pass
  spec: [items.associated.same-signature]
  source: |
    trait Take { fn take<'a>(item: &'a u8); }
    impl Take for u8 { fn take<'b>(_: &'b u8) {} }
    fn main() {}

- name: wrong-parameter-type
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Take { type Item; fn take(item: Self::Item); }
    impl Take for u8 {
        type Item = char;
        fn take(_: u32) {} //~ ERROR E0053
    }
    fn main() {}

- name: parameter-type-through-alias
  expect: check-pass
  spec: [items.associated.same-signature]
  source: |
    trait Take { type Item; fn take(item: Self::Item); }
    impl Take for u8 {
        type Item = char;
        fn take(_: char) {}
    }
    fn main() {}

- name: unsafe-for-safe
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Act { fn act(); }
    impl Act for u8 { unsafe fn act() {} } //~ ERROR E0053
    fn main() {}

- name: safe-for-unsafe
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Act { unsafe fn act(); }
    impl Act for u8 { fn act() {} } //~ ERROR E0053
    fn main() {}

- name: unsafe-for-unsafe
  expect: check-pass
  spec: [items.associated.same-signature]
  source: |
    trait Act { unsafe fn act(); }
    impl Act for u8 { unsafe fn act() {} }
    fn main() {}

- name: stricter-bound
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Take { fn take<T: Clone>(item: T); }
    impl Take for u8 { fn take<T: Copy>(_: T) {} } //~ ERROR E0276
    fn main() {}

- name: bound-from-supertrait
  expect: check-pass
  spec: [items.associated.same-signature]
  source: |
    trait Take { fn take<T: Copy>(item: T); }
    impl Take for u8 { fn take<T: Clone>(_: T) {} }
    fn main() {}

- name: stricter-lifetime-bound
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Take { fn take<T>(item: T); }
    impl Take for u8 { fn take<T: 'static>(_: T) {} } //~ ERROR E0276
    fn main() {}

- name: declared-lifetime-bound
  expect: check-pass
  spec: [items.associated.same-signature]
  source: |
    trait Take { fn take<T: 'static>(item: T); }
    impl Take for u8 { fn take<T: 'static>(_: T) {} }
    fn main() {}

- name: narrower-input
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Echo { fn echo(text: &str) -> &str; }
    impl Echo for u8 { fn echo(_: &'static str) -> &'static str { "" } } //~ ERROR E0308
    fn main() {}

- name: longer-output
  expect: check-pass
  spec: [items.associated.same-signature]
  source: |
    trait Echo { fn echo(text: &str) -> &str; }
    impl Echo for u8 { fn echo(_: &str) -> &'static str { "" } }
    fn main() {}

- name: output-tied-to-other-input
  expect: compile-fail
  spec: [items.associated.same-signature]
  source: |
    trait Pick { fn pick<'a, 'b>(left: &'a u8, right: &'b u8) -> &'a u8; }
    impl Pick for u8 {
        fn pick<'a, 'b>(_: &'a u8, _: &'b u8) -> &'b u8 { &0 } //~ ERROR
    }
    fn main() {}

- name: output-tied-to-same-input
  expect: check-pass
  spec: [items.associated.same-signature]
  source: |
    trait Pick { fn pick<'a, 'b>(left: &'a u8, right: &'b u8) -> &'a u8; }
    impl Pick for u8 {
        fn pick<'a, 'b>(_: &'a u8, _: &'b u8) -> &'a u8 { &0 }
    }
    fn main() {}

- name: constant-type
  expect: compile-fail
  spec: [items.associated.const.name]
  source: |
    trait Named<'a> { const NAME: &'a str; }
    impl<'a> Named<'a> for u8 { const NAME: u8 = 0; } //~ ERROR E0326
    fn main() {}

- name: constant-with-longer-lifetime
  expect: check-pass
  spec: [items.associated.const.name]
  source: |
    trait Named<'a> { const NAME: &'a str; }
    impl<'a> Named<'a> for u8 { const NAME: &'static str = ""; }
    fn main() {}

- name: supertrait-missing
  expect: compile-fail
  spec: [items.traits.supertraits.intro]
  source: |
    trait Base {}
    trait Derived: Base {}
    impl Base for u16 {}
    impl Derived for u8 {} //~ ERROR E0277
    fn main() {}

- name: supertrait-present
  expect: check-pass
  spec: [items.traits.supertraits.intro]
  source: |
    trait Base {}
    trait Derived: Base {}
    impl Base for u8 {}
    impl Derived for u8 {}
    fn main() {}

- name: safe-impl-of-unsafe-trait
  expect: compile-fail
  spec: [items.impl.trait.safety]
  source: |
    unsafe trait Zeroable {}
    impl Zeroable for u8 {} //~ ERROR E0200
    fn main() {}

- name: unsafe-impl-of-unsafe-trait
  expect: check-pass
  spec: [items.impl.trait.safety]
  source: |
    unsafe trait Zeroable {}
    unsafe impl Zeroable for u8 {}
    fn main() {}

- name: unsafe-impl-of-safe-trait
  expect: compile-fail
  spec: [items.impl.trait.safety]
  source: |
    trait Plain {}
    unsafe impl Plain for u8 {} //~ ERROR E0199
    fn main() {}

- name: unconstrained-type
  expect: compile-fail
  spec: [items.impl.generics.constrain, items.impl.generics.usage]
  source: |
    struct Drain<I>(I);
    impl<I: PartialEq<T>, T> Drain<I> {} //~ ERROR E0207
    fn main() {}

- name: constrained-by-projection
  expect: check-pass
  spec: [items.impl.generics.constrain, items.impl.generics.usage]
  source: |
    struct Drain<I>(I);
    impl<I: Iterator<Item = T>, T> Drain<I> {}
    fn main() {}

- name: projection-does-not-constrain
  expect: compile-fail
  spec: [items.impl.generics.usage]
  source: |
    trait Label {}
    impl<I: Iterator> Label for Option<I::Item> {} //~ ERROR E0207
    fn main() {}

- name: unconstrained-lifetime-in-type
  expect: compile-fail
  spec: [items.impl.generics.constrain]
  source: |
    trait Lend { type Loan; }
    impl<'a> Lend for u8 { type Loan = &'a u8; } //~ ERROR E0207
    fn main() {}

- name: unconstrained-lifetime-unused
  expect: check-pass
  spec: [items.impl.generics.constrain]
  source: |
    trait Lend { type Loan; }
    impl<'a> Lend for u8 { type Loan = &'static u8; }
    fn main() {}

- name: copy-with-unique-reference
  expect: compile-fail
  spec: [lang-types.copy.constraint]
  source: |
    struct View<'a>(&'a mut u8);
    impl Clone for View<'_> { fn clone(&self) -> Self { loop {} } }
    impl Copy for View<'_> {} //~ ERROR E0204
    fn main() {}

- name: copy-with-shared-reference
  expect: check-pass
  spec: [lang-types.copy.constraint]
  source: |
    struct View<'a>(&'a u8);
    impl Clone for View<'_> { fn clone(&self) -> Self { loop {} } }
    impl Copy for View<'_> {}
    fn main() {}

- name: copy-with-destructor
  expect: compile-fail
  spec: [lang-types.copy.constraint]
  source: |
    #[derive(Clone)]
    struct Guard;
    impl Copy for Guard {} //~ ERROR E0184
    impl Drop for Guard { fn drop(&mut self) {} }
    fn main() {}

- name: drop-for-one-instance
  expect: compile-fail
  source: |
    struct Slot<T>(T);
    impl Drop for Slot<u8> { fn drop(&mut self) {} } //~ ERROR E0366
    fn main() {}

- name: drop-for-all-instances
  expect: check-pass
  source: |
    struct Slot<T>(T);
    impl<U> Drop for Slot<U> { fn drop(&mut self) {} }
    fn main() {}

- name: drop-with-extra-bound
  expect: compile-fail
  source: |
    struct Slot<T: Clone>(T);
    impl<T: Clone + Copy> Drop for Slot<T> { fn drop(&mut self) {} } //~ ERROR E0367
    fn main() {}

- name: drop-with-implied-bound
  expect: check-pass
  since: "1.71"
  source: |
    struct Slot<T: Copy>(T);
    impl<T: Clone + Copy> Drop for Slot<T> { fn drop(&mut self) {} }
    fn main() {}

- name: drop-with-extra-outlives
  expect: compile-fail
  source: |
    struct Slot<'a, T>(&'a u8, T);
    impl<'a, T: 'a> Drop for Slot<'a, T> { fn drop(&mut self) {} } //~ ERROR E0367
    fn main() {}

- name: drop-with-inferred-outlives
  expect: check-pass
  source: |
    struct Slot<'a, T>(&'a T);
    impl<'a, T: 'a> Drop for Slot<'a, T> { fn drop(&mut self) {} }
    fn main() {}

- name: drop-for-object
  expect: compile-fail
  source: |
    trait Shape {}
    impl Drop for dyn Shape { fn drop(&mut self) {} } //~ ERROR E0120
    fn main() {}

- name: sized-by-hand
  expect: compile-fail
  spec: [lang-types.sized.implicit-impl]
  source: |
    struct Own;
    impl Sized for Own {} //~ ERROR E0322
    fn main() {}

- name: unrelated-receiver
  expect: compile-fail
  spec: [items.associated.fn.method.self-ty]
  source: |
    use std::{pin::Pin, rc::Rc};
    struct Node;
    impl Node { fn visit(self: Option<Rc<Self>>) {} } //~ ERROR E0307
    fn main() {}

- name: nested-pointer-receiver
  expect: check-pass
  spec: [items.associated.fn.method.self-ty]
  source: |
    use std::{pin::Pin, rc::Rc};
    struct Node;
    impl Node { fn visit(self: Pin<Rc<Self>>) {} }
    fn main() {}

- name: raw-pointer-receiver
  expect: compile-fail
  spec: [items.associated.fn.method.self-ty]
  source: |
    struct Node;
    impl Node { fn visit(self: *const Self) {} } //~ ERROR E0658
    fn main() {}

- name: receiver-with-other-lifetime
  expect: compile-fail
  spec: [items.associated.fn.method.self-ty]
  source: |
    struct View<'a>(&'a u8);
    impl<'a> View<'a> { fn visit<'b>(self: View<'b>) {} } //~ ERROR E0308
    //~| ERROR E0308
    fn main() {}

- name: receiver-with-own-lifetime
  expect: check-pass
  spec: [items.associated.fn.method.self-ty]
  source: |
    struct View<'a>(&'a u8);
    impl<'a> View<'a> { fn visit<'b>(self: View<'a>) {} }
    fn main() {}

- name: copy-for-object
  expect: compile-fail
  source: |
    trait Shape {}
    impl Copy for dyn Shape {} //~ ERROR E0206
    fn main() {}

- name: generic-receiver
  expect: compile-fail
  spec: [items.associated.fn.method.self-ty]
  source: |
    struct Node;
    impl Node { fn visit<P: std::ops::Deref<Target = Self>>(self: P) {} } //~ ERROR E0801
    fn main() {}
