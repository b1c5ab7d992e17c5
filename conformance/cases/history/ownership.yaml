- name: take-moves-through-a-mutable-reference
  expect: run-pass
  edition: 2021
  source: |
    fn shout(word: &mut String) {
        let mut owned = std::mem::take(word);
        owned.push('!');
        println!("[{}]", word);
        *word = owned;
    }
    fn main() {
        let mut word = String::from("go");
        shout(&mut word);
        println!("[{}]", word);
    }
  stdout: |
    []
    [go!]

- name: ref-mut-shortens-through-neither-match-nor-let
  expect: compile-fail
  edition: 2021
  spec: [subtyping.variance.builtin-types]
  source: |
    struct Label<'a> {
        text: &'a str,
    }
    fn by_match<'long, 'short>(label: &'short mut Label<'long>) -> &'short mut &'short str {
        match label.text { //~ ERROR
            ref mut text => text,
        }
    }
    fn by_let<'long, 'short>(label: &'short mut Label<'long>) -> &'short mut &'short str {
        let ref mut text = label.text;
        text //~ ERROR
    }
    fn main() {}

- name: overwritten-field-of-drop-type-drops-at-once
  expect: run-pass
  edition: 2021
  spec: [expr.assign.drop-target]
  source: |
    struct Part(&'static str);
    impl Drop for Part {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    struct Engine {
        part: Part,
    }
    impl Drop for Engine {
        fn drop(&mut self) {
            println!("engine with {}", self.part.0);
        }
    }
    fn main() {
        let mut engine = Engine { part: Part("worn") };
        engine.part = Part("fresh");
        println!("replaced");
    }
  stdout: |
    drop worn
    replaced
    engine with fresh
    drop fresh

- name: overwritten-field-of-drop-type-gives-no-warning
  expect: check-pass
  edition: 2021
  lints: true
  flags: "-D warnings"
  source: |
    struct Meter {
        reading: u32,
    }
    impl Drop for Meter {
        fn drop(&mut self) {
            let _last = self.reading;
        }
    }
    fn main() {
        let mut meter = Meter { reading: 0 };
        let before = meter.reading;
        meter.reading = before + 1;
    }

- name: conditional-move-drops-once-on-either-path
  expect: run-pass
  edition: 2021
  source: |
    struct Ticket(bool);
    impl Drop for Ticket {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn punch(_: Ticket) {}
    fn ride(checked: bool) {
        let ticket = Ticket(checked);
        if checked {
            punch(ticket);
        }
        println!("arrived {}", checked);
    }
    fn main() {
        ride(true);
        ride(false);
    }
  stdout: |
    drop true
    arrived true
    arrived false
    drop false

- name: temporaries-of-each-let-form
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Note(&'static str);
    impl Drop for Note {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Note {
        fn size(&self) -> usize {
            self.0.len()
        }
    }
    fn main() {
        let _argument = Note::size(&Note("argument"));
        let _direct = &Note("direct");
        let _receiver = Note("receiver").size();
        let _field = &Note("field").0;
        let _array = [&Note("array")];
        let ref _bound = Note("ref");
        println!("end of block");
    }
  stdout: |
    argument
    receiver
    end of block
    ref
    array
    field
    direct

- name: conflicting-refcell-borrows-panic
  expect: run-fail
  edition: 2021
  error-pattern: "already"
  source: |
    use std::cell::RefCell;
    fn main() {
        let balance = RefCell::new(10);
        let seen = balance.borrow();
        println!("{}", *seen);
        *balance.borrow_mut() += 1;
        println!("not reached");
    }
  stdout: |
    10

- name: panic-runs-a-live-guard
  expect: run-fail
  edition: 2021
  source: |
    struct Rollback;
    impl Drop for Rollback {
        fn drop(&mut self) {
            println!("rolled back");
        }
    }
    fn main() {
        let _guard = Rollback;
        panic!("transaction failed");
    }
  stdout: |
    rolled back
