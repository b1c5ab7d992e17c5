- name: value-before-place
  expect: run-pass
  spec: [expr.assign.evaluation-order]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let mut items = [0];
        items[note("index", 0)] = note("value", 1);
    }
  stdout: |
    value
    index

- name: value-is-fixed-before-the-place-changes-it
  expect: run-pass
  spec: [expr.assign.evaluation-order, expr.assign.behavior]
  source: |
    fn main() {
        let mut items = [0];
        let mut source = 1;
        items[{
            source = 2;
            0
        }] = source;
        println!("{items:?}");
    }
  stdout: |
    [1]

- name: old-value-dropped-after-new-one-is-made
  expect: run-pass
  spec: [expr.assign.drop-target]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let mut slot = Noisy("old");
        slot = note("made", Noisy("new"));
        println!("end");
    }
  stdout: |
    made
    old
    end
    new

- name: first-assignment-drops-nothing
  expect: run-pass
  spec: [expr.assign.drop-target]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let slot;
        slot = Noisy("only");
        println!("end");
    }
  stdout: |
    end
    only

- name: self-assignment-drops-nothing
  expect: run-pass
  spec: [expr.assign.drop-target, expr.assign.result]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let mut slot = Noisy("same");
        let () = slot = slot;
        println!("end");
    }
  stdout: |
    end
    same

- name: through-a-reference
  expect: run-pass
  spec: [expr.assign.drop-target]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let mut pair = (Noisy("old"), Noisy("other"));
        let alias = &mut pair;
        alias.0 = Noisy("new");
        println!("end");
    }
  stdout: |
    old
    end
    new
    other

- name: operand-may-borrow-the-target
  expect: run-pass
  spec: [expr.assign.evaluation-order]
  source: |
    fn main() {
        let mut total = 1;
        let seen = &total;
        total = *seen + 1;
        let again = &total;
        total += *again - 1;
        println!("{total}");
    }
  stdout: |
    3

- name: primitive-compound-takes-right-first
  expect: run-pass
  spec: [expr.compound-assign.primitives, expr.compound-assign.operand-order]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let mut total = 0;
        *note("place", &mut total) += note("right", 1);
    }
  stdout: |
    right
    place

- name: primitive-compound-reads-the-place-last
  expect: run-pass
  spec: [expr.compound-assign.primitives]
  source: |
    fn main() {
        let mut total = 0;
        total += {
            total = 10;
            1
        };
        println!("{total}");
    }
  stdout: |
    11

- name: overloaded-compound-takes-place-first
  expect: run-pass
  spec: [expr.compound-assign.trait]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let mut text = String::new();
        *note("place", &mut text) += note("right", "a");
    }
  stdout: |
    place
    right

- name: generic-compound-takes-place-first
  expect: run-pass
  spec: [expr.compound-assign.trait, expr.compound-assign.primitives]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn add<T: std::ops::AddAssign>(mut total: T, step: T) {
        *note("place", &mut total) += note("right", step);
    }
    fn main() {
        add(1, 2);
    }
  stdout: |
    place
    right

- name: destructuring-goes-left-to-right
  expect: run-pass
  spec: [expr.assign.destructuring-order]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let mut items = [0, 0];
        (items[note("first", 1)], items[note("second", 0)]) = note("value", (1, 2));
        println!("{items:?}");
    }
  stdout: |
    value
    first
    second
    [2, 1]

- name: later-assignee-sees-earlier-one
  expect: run-pass
  spec: [expr.assign.destructure.repeat-ident, expr.assign.destructuring-order]
  source: |
    fn main() {
        let mut items = [0, 0];
        let mut index;
        (index, items[index], index) = (1, 7, 0);
        println!("{index} {items:?}");
    }
  stdout: |
    0 [0, 7]

- name: discarded-parts-are-dropped-at-once
  expect: run-pass
  spec: [expr.assign.destructure.discard-value]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let kept;
        [kept, _, ..] = [Noisy("a"), Noisy("b"), Noisy("c")];
        println!("end");
    }
  stdout: |
    b
    c
    end
    a

- name: destructuring-extends-to-its-own-end
  expect: run-pass
  spec: [expr.assign.destructure.tmp-ext]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _alias;
        [_alias] = [{ &Noisy("extended") }];
        println!("next");
    }
  stdout: |
    extended
    next

- name: compound-assignment-gives-unit
  expect: run-pass
  spec: [expr.compound-assign.result, expr.compound-assign.intro]
  source: |
    fn main() {
        let mut bits = 3;
        let () = bits <<= 1;
        println!("{bits}");
    }
  stdout: |
    6

- name: destructuring-is-a-temporary-scope
  expect: run-pass
  spec: [expr.assign.destructure.tmp-scopes]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let flag;
        note("call", (flag,) = (Noisy("source").yes(),));
    }
  stdout: |
    source
    call
