- name: parameter-unknown-at-its-use
  expect: compile-fail
  source: |
    fn apply(_: impl Fn(&str) -> usize) {}
    fn main() {
        let measure = |text| text.len(); //~ ERROR E0282
        apply(measure);
    }

- name: parameter-known-from-a-bound
  expect: check-pass
  spec: [expr.closure.param-type]
  source: |
    fn apply(_: impl Fn(&str) -> usize) {}
    fn main() {
        apply(|text| text.len());
    }

- name: closure-is-not-generic
  expect: compile-fail
  spec: [expr.closure.param-type]
  source: |
    fn main() {
        let same = |value| value;
        same(1);
        same('a'); //~ ERROR E0308
    }

- name: closure-called-at-one-type
  expect: check-pass
  spec: [expr.closure.param-type]
  source: |
    fn main() {
        let same = |value| value;
        same(1);
        same(2);
    }

- name: closure-with-too-few-parameters
  expect: compile-fail
  source: |
    fn apply(_: impl Fn(u8)) {}
    fn main() {
        apply(|| {}); //~ ERROR E0593
    }

- name: closure-with-the-expected-parameters
  expect: check-pass
  source: |
    fn apply(_: impl Fn(u8)) {}
    fn main() {
        apply(|_| {});
    }

- name: closure-with-another-parameter-type
  expect: compile-fail
  spec: [expr.closure.param-type]
  source: |
    fn apply(_: impl Fn(u8)) {}
    fn main() {
        apply(|_: char| {}); //~ ERROR E0631
    }

- name: closure-with-the-expected-parameter-type
  expect: check-pass
  spec: [expr.closure.param-type]
  source: |
    fn apply(_: impl Fn(u8)) {}
    fn main() {
        apply(|_: u8| {});
    }

- name: closure-with-another-result
  expect: compile-fail
  source: |
    fn apply(_: impl Fn(&String) -> &u8) {}
    fn main() {
        apply(|text| text); //~ ERROR E0308
    }

- name: closure-result-is-coerced
  expect: check-pass
  spec: [coerce.site.return]
  source: |
    fn apply(_: impl Fn(&String) -> &str) {}
    fn main() {
        apply(|text| text);
    }

- name: later-argument-informs-a-closure
  expect: run-pass
  spec: [expr.closure.param-type]
  source: |
    fn apply<T>(action: impl Fn(T) -> usize, value: T) -> usize {
        action(value)
    }
    fn main() {
        println!("{}", apply(|text| text.len(), "abc"));
    }
  stdout: |
    3

- name: signature-from-an-object-a-pointer-and-an-opaque-type
  expect: run-pass
  spec: [expr.closure.param-type]
  source: |
    fn opaque() -> impl Fn(&str) -> &str {
        |text| text.trim()
    }
    fn main() {
        let boxed: Box<dyn Fn(&str) -> &str> = Box::new(|text| &text[1..]);
        let pointer: fn(&str) -> usize = |text| text.len();
        println!("{}", pointer(boxed(opaque()(" abc "))));
    }
  stdout: |
    2

- name: moving-closure-is-not-fn-mut
  expect: compile-fail
  spec: [type.closure.call.fn-mut]
  source: |
    fn apply(_: impl FnMut()) {}
    fn main() {
        let mut text = String::new();
        let action = || drop(text); //~ ERROR E0525
        apply(action);
    }

- name: mutating-closure-is-fn-mut
  expect: check-pass
  spec: [type.closure.call.fn-mut]
  source: |
    fn apply(_: impl FnMut()) {}
    fn main() {
        let mut text = String::new();
        let action = || text.clear();
        apply(action);
    }

- name: mutating-closure-is-not-fn
  expect: compile-fail
  spec: [type.closure.call.fn]
  source: |
    fn apply(_: impl Fn() -> u8) {}
    fn main() {
        let mut count = 0;
        let action = move || { //~ ERROR E0525
            count += 1;
            count
        };
        apply(action);
    }

- name: move-closure-that-reads-is-fn
  expect: check-pass
  spec: [type.closure.call.fn]
  source: |
    fn apply(_: impl Fn() -> u8) {}
    fn main() {
        let mut count = 0;
        let action = move || count;
        apply(action);
    }

- name: calling-a-mutating-closure-mutates-it
  expect: compile-fail
  spec: [type.closure.call.fn]
  source: |
    fn apply(_: impl Fn()) {}
    fn main() {
        let mut count = 0;
        let mut inner = || {
            let _ = &mut count;
        };
        let outer = || inner(); //~ ERROR E0525
        apply(outer);
    }

- name: calling-a-reading-closure-reads-it
  expect: check-pass
  spec: [type.closure.call.fn]
  source: |
    fn apply(_: impl Fn()) {}
    fn main() {
        let mut count = 0;
        let mut inner = || {
            let _ = &count;
        };
        let outer = || inner();
        apply(outer);
    }

- name: mutably-capturing-closure-is-not-copy
  expect: compile-fail
  spec: [type.closure.traits.behavior]
  source: |
    fn duplicate(_: impl Copy) {}
    fn main() {
        let mut count = 0;
        duplicate(|| { //~ ERROR E0277
            let _ = &mut count;
        });
    }

- name: sharing-closure-is-copy
  expect: check-pass
  spec: [type.closure.traits.behavior]
  source: |
    fn duplicate(_: impl Copy) {}
    fn main() {
        let mut count = 0;
        duplicate(|| {
            let _ = &count;
        });
    }

- name: whole-variable-captured-in-2018
  expect: compile-fail
  edition: 2018
  spec: [type.closure.capture.precision.edition2018.composite]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let mut bump = || pair.0 += 1;
        let _second = &pair.1; //~ ERROR E0502
        bump();
    }

- name: field-captured-in-2021
  expect: check-pass
  edition: 2021
  spec: [type.closure.capture.precision.intro]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let mut bump = || pair.0 += 1;
        let _second = &pair.1;
        bump();
    }

- name: wildcard-captures-in-2018
  expect: compile-fail
  edition: 2018
  spec: [type.closure.capture.precision.edition2018.wildcard]
  source: |
    fn main() {
        let text = String::new();
        let _action = move || {
            let _ = text;
        };
        drop(text); //~ ERROR E0382
    }

- name: wildcard-captures-nothing-in-2021
  expect: check-pass
  edition: 2021
  spec: [type.closure.capture.precision.wildcard.reads]
  source: |
    fn main() {
        let text = String::new();
        let _action = move || {
            let _ = text;
        };
        drop(text);
    }

- name: array-is-captured-whole
  expect: compile-fail
  spec: [type.closure.capture.precision.wildcard.array-slice]
  source: |
    fn main() {
        let mut pair = [1, 2];
        let mut bump = || pair[0] += 1;
        let _second = &pair[1]; //~ ERROR E0502
        bump();
    }

- name: tuple-is-captured-by-field
  expect: check-pass
  spec: [type.closure.capture.precision.intro]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let mut bump = || pair.0 += 1;
        let _second = &pair.1;
        bump();
    }

- name: packed-struct-is-captured-whole
  expect: compile-fail
  since: "1.74"
  spec: [type.closure.capture.precision.unaligned]
  source: |
    #[repr(packed)]
    struct Pair(u8, u8);
    fn main() {
        let mut pair = Pair(1, 2);
        let mut bump = || pair.0 += 1;
        let _second = &pair.1; //~ ERROR E0502
        bump();
    }

- name: aligned-struct-is-captured-by-field
  expect: check-pass
  spec: [type.closure.capture.precision.intro]
  source: |
    struct Pair(u8, u8);
    fn main() {
        let mut pair = Pair(1, 2);
        let mut bump = || pair.0 += 1;
        let _second = &pair.1;
        bump();
    }

- name: move-closure-takes-the-whole-box
  expect: compile-fail
  spec: [type.closure.capture.precision.box-move.read]
  source: |
    fn main() {
        let mut pair = Box::new((1, 2));
        let read = move || pair.0;
        pair.1 = 3; //~ ERROR E0382
        read();
    }

- name: plain-closure-borrows-inside-the-box
  expect: check-pass
  spec: [type.closure.capture.precision.box-non-move.not-moved]
  source: |
    fn main() {
        let mut pair = Box::new((1, 2));
        let read = || pair.0;
        pair.1 = 3;
        read();
    }

- name: discriminant-is-read
  expect: compile-fail
  spec: [type.closure.capture.precision.discriminants.multiple-variant]
  source: |
    enum Mode {
        Quiet,
        Loud,
    }
    fn main() {
        let mut mode = Mode::Quiet;
        let test = || match mode {
            Mode::Quiet => {}
            _ => {}
        };
        mode = Mode::Quiet; //~ ERROR E0506
        test();
    }

- name: only-variant-is-not-read
  expect: check-pass
  spec: [type.closure.capture.precision.discriminants.single-variant]
  source: |
    enum Mode {
        Quiet,
    }
    fn main() {
        let mut mode = Mode::Quiet;
        let test = || match mode {
            Mode::Quiet => {}
            _ => {}
        };
        mode = Mode::Quiet;
        test();
    }

- name: slice-length-is-read
  expect: compile-fail
  spec: [type.closure.capture.precision.slice-patterns.slices]
  source: |
    fn test(items: &mut [u8]) {
        let single = || match *items {
            [_] => {}
            _ => {}
        };
        items[0] = 1; //~ ERROR E0506
        single();
    }

    fn main() {}

- name: array-length-is-not-read
  expect: check-pass
  spec: [type.closure.capture.precision.slice-patterns.arrays]
  source: |
    fn test(items: &mut [u8; 1]) {
        let single = || match *items {
            [_] => {}
            _ => {}
        };
        items[0] = 1;
        single();
    }

    fn main() {}

- name: copied-capture-is-borrowed
  expect: compile-fail
  spec: [type.closure.capture.copy]
  source: |
    fn main() {
        let mut count = 1;
        let read = || count;
        count = 2; //~ ERROR E0506
        read();
    }

- name: moved-copy-is-independent
  expect: check-pass
  spec: [expr.closure.capture-move]
  source: |
    fn main() {
        let mut count = 1;
        let read = move || count;
        count = 2;
        read();
    }

- name: borrow-through-a-shared-reference-outlives-it
  expect: check-pass
  edition: 2024
  spec: [type.closure.capture.precision.dereference-shared]
  source: |
    fn reader(pair: &(u8, u8)) -> impl Fn() -> u8 {
        || pair.0
    }

    fn main() {}

- name: captures-drop-in-order-of-use-then-of-fields
  expect: run-pass
  spec: [type.closure.drop-order, type.closure.capture.precision.shared-prefix]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let single = Noisy("single");
        let triple = (Noisy("first"), Noisy("second"), Noisy("third"));
        let action = || {
            let _third = triple.2;
            let _single = single;
            let _first = triple.0;
        };
        drop(action);
        println!("end");
    }
  stdout: |
    first
    third
    single
    end
    second

- name: type-with-a-destructor-is-moved-whole
  expect: run-pass
  spec: [expr.closure.capture-move]
  source: |
    struct Holder(String, u8);
    impl Drop for Holder {
        fn drop(&mut self) {
            println!("dropped");
        }
    }
    fn main() {
        let holder = Holder(String::new(), 1);
        let copies = move || holder.1;
        drop(copies);
        println!("between");
        let measures = move || holder.0.len();
        drop(measures);
        println!("end");
    }
  stdout: |
    between
    dropped
    end

- name: async-closure-with-another-output
  expect: compile-fail
  since: "1.85"
  source: |
    fn apply(_: impl AsyncFn(&str) -> bool) {}
    fn main() {
        apply(async |text| text.len()); //~ ERROR E0308
    }

- name: async-closure-parameter-known-from-a-bound
  expect: check-pass
  since: "1.85"
  spec: [type.closure.async.traits.async-family]
  source: |
    fn apply(_: impl AsyncFn(&str) -> usize) {}
    fn main() {
        apply(async |text| text.len());
    }

- name: closure-takes-itself
  expect: compile-fail
  source: |
    fn knot<F: Fn(Option<&F>)>(_: F) {}
    fn main() {
        knot(|_again| {}); //~ ERROR E0644
    }

- name: mutating-async-closure-is-not-fn-mut
  expect: compile-fail
  since: "1.85"
  spec: [type.closure.async.traits.fn-family]
  source: |
    fn apply<R>(_: impl FnMut() -> R) {}
    fn main() {
        let mut total = 0;
        let bump = async || total += 1; //~ ERROR
        apply(bump);
    }

- name: mutating-async-closure-is-async-fn-mut
  expect: check-pass
  since: "1.85"
  spec: [type.closure.async.traits.fn-family]
  source: |
    fn apply(_: impl AsyncFnMut()) {}
    fn main() {
        let mut total = 0;
        let bump = async || total += 1;
        apply(bump);
    }

- name: owning-async-closure-is-not-fn
  expect: compile-fail
  since: "1.85"
  spec: [type.closure.async.traits.fn-family]
  source: |
    fn apply<R>(_: impl Fn() -> R) {}
    fn main() {
        let name = String::new();
        let measure = async move || name.len(); //~ ERROR
        apply(measure);
    }

- name: borrowing-async-closure-is-fn
  expect: check-pass
  since: "1.85"
  spec: [type.closure.async.traits.fn-family]
  source: |
    fn apply<R>(_: impl Fn() -> R) {}
    fn main() {
        let name = String::new();
        let measure = async || name.len();
        apply(measure);
    }

- name: lending-async-closures-are-called-directly
  expect: run-pass
  edition: 2024
  spec: [type.closure.async.traits.async-family, expr.closure.async.future]
  source: |
    use std::task::{Context, Waker};
    async fn work() {
        let mut log = String::new();
        let mut note = async |mark| log.push(mark);
        note('a').await;
        note('b').await;
        let measure = async move || log.len();
        println!("{} {}", measure().await, measure().await);
        let owned = String::from("once");
        let give = async move || owned;
        println!("{}", give().await);
    }
    fn main() {
        let _ = std::pin::pin!(work()).poll(&mut Context::from_waker(Waker::noop()));
    }
  stdout: |
    2 2
    once

- name: closure-applied-to-itself
  expect: compile-fail
  source: |
    fn main() {
        let same = |value| value;
        same(same); //~ ERROR E0644
    }

- name: bound-that-names-the-closure-gives-no-signature
  expect: check-pass
  source: |
    trait Step<A>: Fn(A) -> <Self as Step<A>>::Made {
        type Made;
    }
    impl<A, R, F: Fn(A) -> R> Step<A> for F {
        type Made = R;
    }
    fn take<F: for<'a> Step<&'a u8>>(_: F) {}
    fn main() {
        take(|level: &u8| *level);
    }

- name: closure-stored-in-its-own-capture
  expect: compile-fail
  source: |
    fn main() {
        let mut slot = None;
        slot = Some(|| slot = None); //~ ERROR E0308
    }
