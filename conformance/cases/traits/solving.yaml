- name: impl-bound-fails
  expect: compile-fail
  spec: [bound.satisfaction]
  source: |
    trait Pack {}
    impl Pack for u8 {}
    impl<T: Pack> Pack for Option<T> {}
    fn pack(_: impl Pack) {}
    fn main() {
        pack(Some(Some('x'))); //~ ERROR E0277
    }

- name: impl-bound-holds
  expect: check-pass
  spec: [bound.satisfaction]
  source: |
    trait Pack {}
    impl Pack for u8 {}
    impl<T: Pack> Pack for Option<T> {}
    fn pack(_: impl Pack) {}
    fn main() {
        pack(Some(Some(1)));
    }

- name: two-impls-leave-it-open
  expect: compile-fail
  source: |
    trait Pack { fn fresh() -> Self; }
    trait Into2<T> { fn convert(self) -> T; }
    impl Into2<u8> for () { fn convert(self) -> u8 { 0 } }
    impl Into2<u16> for () { fn convert(self) -> u16 { 0 } }
    fn main() {
        let _ = ().convert(); //~ ERROR E0283
    }

- name: one-impl-decides
  expect: check-pass
  source: |
    trait Pack { fn fresh() -> Self; }
    trait Into2<T> { fn convert(self) -> T; }
    impl Into2<u8> for () { fn convert(self) -> u8 { 0 } }
    fn main() {
        let _ = ().convert();
    }

- name: assumption-guides-inference
  expect: run-pass
  since: "1.80"
  source: |
    trait Convert<T> { fn convert(&self) -> T; }
    impl<S> Convert<u8> for S { fn convert(&self) -> u8 { 0 } }
    fn size<S: Convert<u32>>(source: S) -> usize { size_of_val(&source.convert()) }
    impl Convert<u32> for () { fn convert(&self) -> u32 { 0 } }
    fn main() { println!("{}", size(())); }
  stdout: |
    4

- name: inductive-cycle
  expect: compile-fail
  source: |
    trait Even {}
    trait Odd {}
    impl<T: Odd> Even for T {}
    impl<T: Even> Odd for T {}
    fn even(_: impl Even) {}
    fn main() {
        even(()); //~ ERROR E0275
    }

- name: ever-larger-goals
  expect: compile-fail
  source: |
    trait Deep {}
    impl<T> Deep for Option<T> where Option<Option<T>>: Deep {} //~ ERROR E0275
    fn main() {}

- name: recursive-type-not-send
  expect: compile-fail
  spec: [lang-types.auto-traits.aggregate]
  source: |
    struct Tree { children: Vec<Forest> }
    struct Forest { trees: Vec<Tree>, tag: *const u8 }
    fn send<T: Send>() {}
    fn main() {
        send::<Tree>(); //~ ERROR E0277
    }

- name: recursive-type-send
  expect: check-pass
  spec: [lang-types.auto-traits.aggregate]
  source: |
    struct Tree { children: Vec<Forest> }
    struct Forest { trees: Vec<Tree>, tag: &'static u8 }
    fn send<T: Send>() {}
    fn main() {
        send::<Tree>();
    }

- name: impl-for-one-instance-ends-automatic-impl
  expect: compile-fail
  spec: [lang-types.auto-traits.generic-impl]
  source: |
    struct Slot<T>(T);
    unsafe impl Send for Slot<u8> {}
    fn send<T: Send>() {}
    fn main() {
        send::<Slot<u16>>(); //~ ERROR E0277
    }

- name: instance-with-impl
  expect: check-pass
  spec: [lang-types.auto-traits.generic-impl]
  source: |
    struct Slot<T>(T);
    unsafe impl Send for Slot<u8> {}
    fn send<T: Send>() {}
    fn main() {
        send::<Slot<u8>>();
    }

- name: closure-borrows-cell
  expect: compile-fail
  spec: [lang-types.auto-traits.closure]
  source: |
    fn send(_: impl Send) {}
    fn main() {
        let cell = std::cell::Cell::new(1);
        send(|| cell.get()); //~ ERROR E0277
    }

- name: closure-owns-cell
  expect: check-pass
  spec: [lang-types.auto-traits.closure]
  source: |
    fn send(_: impl Send) {}
    fn main() {
        let cell = std::cell::Cell::new(1);
        send(move || cell.get());
    }

- name: future-holds-pointer
  expect: compile-fail
  source: |
    fn send(_: impl Send) {}
    fn main() {
        send(async { //~ ERROR
            let _held = std::rc::Rc::new(1);
            async {}.await;
        });
    }

- name: future-drops-pointer-first
  expect: check-pass
  source: |
    fn send(_: impl Send) {}
    fn main() {
        send(async {
            let _ = std::rc::Rc::new(1);
            async {}.await;
        });
    }

- name: closure-owning-string-is-not-copy
  expect: compile-fail
  spec: [lang-types.copy.closure]
  source: |
    fn copy(_: impl Copy) {}
    fn main() {
        let text = String::new();
        copy(move || text.len()); //~ ERROR E0277
    }

- name: closure-borrowing-string-is-copy
  expect: check-pass
  spec: [lang-types.copy.closure]
  source: |
    fn copy(_: impl Copy) {}
    fn main() {
        let text = String::new();
        copy(|| text.len());
    }

- name: unsafe-function-is-not-callable
  expect: compile-fail
  spec: [type.fn-item.traits]
  source: |
    unsafe fn act() {}
    fn call(_: impl Fn()) {}
    fn main() {
        call(act); //~ ERROR E0277
    }

- name: safe-function-is-callable
  expect: check-pass
  spec: [type.fn-item.traits]
  source: |
    fn act() {}
    fn call(_: impl Fn()) {}
    fn main() {
        call(act);
    }

- name: function-with-other-argument-type
  expect: compile-fail
  source: |
    fn act(_: u16) {}
    fn call(_: impl Fn(u8)) {}
    fn main() {
        call(act); //~ ERROR E0631
    }

- name: function-with-other-argument-count
  expect: compile-fail
  source: |
    fn act() {}
    fn call(_: impl Fn(u8)) {}
    fn main() {
        call(act); //~ ERROR E0593
    }

- name: consuming-closure-is-not-fn
  expect: compile-fail
  spec: [type.closure.call.fn]
  source: |
    fn call(_: impl Fn()) {}
    fn main() {
        let text = String::new();
        let consume = || drop(text); //~ ERROR E0525
        call(consume);
    }

- name: consuming-closure-is-fn-once
  expect: check-pass
  spec: [type.closure.call.fn]
  source: |
    fn call(_: impl FnOnce()) {}
    fn main() {
        let text = String::new();
        let consume = || drop(text);
        call(consume);
    }

- name: assumption-for-one-lifetime
  expect: compile-fail
  spec: [bound.higher-ranked.intro]
  source: |
    trait Read<'a> {}
    fn any<T: for<'a> Read<'a>>() {}
    fn check<'x, T: Read<'x>>() {
        any::<T>(); //~ ERROR E0277
    }
    fn main() {}

- name: assumption-for-all-lifetimes
  expect: check-pass
  spec: [bound.higher-ranked.intro]
  source: |
    trait Read<'a> {}
    fn any<T: for<'a> Read<'a>>() {}
    fn check<'x, T: for<'y> Read<'y>>() {
        any::<T>();
    }
    fn main() {}

- name: impl-for-all-lifetimes
  expect: check-pass
  spec: [bound.higher-ranked.intro]
  source: |
    trait Read<'a> {}
    impl Read<'_> for u8 {}
    fn any<T: for<'a> Read<'a>>() {}
    fn main() {
        any::<u8>();
    }

- name: binder-selects-impl
  expect: run-pass
  source: |
    trait Name { fn name() -> &'static str; }
    impl Name for for<'a> fn(&'a u8) { fn name() -> &'static str { "every" } }
    impl Name for fn(&'static u8) { fn name() -> &'static str { "static" } }
    fn main() { println!("{} {}", <fn(&u8)>::name(), <fn(&'static u8)>::name()); }
  stdout: |
    every static

- name: projection-under-binder
  expect: run-pass
  spec: [bound.higher-ranked.trait]
  source: |
    trait View<'a> { type Of; }
    impl<'a> View<'a> for String { type Of = &'a str; }
    fn with<T: for<'a> View<'a>>(call: for<'a> fn(<T as View<'a>>::Of) -> usize) -> for<'a> fn(<T as View<'a>>::Of) -> usize { call }
    fn main() {
        let length: fn(&str) -> usize = with::<String>(str::len);
        println!("{}", length(&String::from("four")));
    }
  stdout: |
    4

- name: higher-ranked-supertrait
  expect: check-pass
  spec: [bound.higher-ranked.trait, items.traits.supertraits.decl]
  source: |
    trait Pair<'a, 'b> {}
    trait Half<'a>: for<'b> Pair<'a, 'b> {}
    fn both<T: for<'a, 'b> Pair<'b, 'a>>() {}
    fn check<T: for<'a> Half<'a>>() { both::<T>() }
    fn main() {}

- name: cycle-reached-by-two-routes
  expect: compile-fail
  source: |
    trait Top {}
    trait Left {}
    trait Right {}
    impl<T: Left + Right> Top for T {}
    impl<T: Right> Left for T {}
    impl<T: Left> Right for T {}
    fn top<T: Top>() {}
    fn main() {
        top::<u8>(); //~ ERROR E0275
    }

- name: bound-on-every-reference
  expect: run-pass
  spec: [bound.higher-ranked.intro]
  source: |
    fn total<C>(items: &C) -> u8 where for<'a> &'a C: IntoIterator<Item = &'a u8> {
        items.into_iter().sum()
    }
    fn main() { println!("{}", total(&vec![1, 2]) + total(&[3])); }
  stdout: |
    6

- name: index-inferred-by-search
  expect: run-pass
  source: |
    struct Here;
    struct There<I>(I);
    trait Find<X, I> { fn find(&self) -> &X; }
    impl<X, T> Find<X, Here> for (X, T) { fn find(&self) -> &X { &self.0 } }
    impl<X, H, I, T: Find<X, I>> Find<X, There<I>> for (H, T) { fn find(&self) -> &X { self.1.find() } }
    fn main() {
        let letter: &char = (1u8, (true, ('z', ()))).find();
        println!("{letter}");
    }
  stdout: |
    z

- name: plain-closure-is-async-callable
  expect: check-pass
  since: "1.85"
  source: |
    fn call(_: impl AsyncFn(u8) -> u8) {}
    async fn double(n: u8) -> u8 { n * 2 }
    fn main() {
        call(double);
        call(|n| async move { n });
    }

- name: closure-takes-itself
  expect: compile-fail
  source: |
    fn tie<F: Fn(&F)>(_: F) {}
    fn main() {
        tie(|_me| ()); //~ ERROR E0644
    }

- name: value-of-unknown-type
  expect: compile-fail
  source: |
    fn main() {
        let _ = "7".parse().unwrap(); //~ ERROR E0284
    }

- name: value-of-known-type
  expect: check-pass
  source: |
    fn main() {
        let _ = "7".parse::<u8>().unwrap();
    }
