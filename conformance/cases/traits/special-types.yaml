- name: value-moves-out-of-a-box-but-not-an-rc
  expect: compile-fail
  spec: [lang-types.box.deref]
  source: |
    fn unbox(boxed: Box<String>) -> String { *boxed }
    fn uncount(counted: std::rc::Rc<String>) -> String { *counted } //~ ERROR E0507
    fn main() {}

- name: smart-pointer-receivers
  expect: run-pass
  spec: [lang-types.box.receiver, lang-types.rc.receiver, lang-types.arc.receiver, lang-types.pin.receiver]
  source: |
    use std::{pin::Pin, rc::Rc, sync::Arc};
    struct Node(u8);
    impl Node {
        fn boxed(self: Box<Self>) -> u8 { self.0 }
        fn counted(self: Rc<Self>) -> u8 { self.0 }
        fn atomic(self: Arc<Self>) -> u8 { self.0 }
        fn pinned(self: Pin<&Self>) -> u8 { self.0 }
    }
    fn main() {
        print!("{} {} ", Box::new(Node(1)).boxed(), Rc::new(Node(2)).counted());
        println!("{} {}", Arc::new(Node(3)).atomic(), Pin::new(&Node(4)).pinned());
    }
  stdout: |
    1 2 3 4

- name: phantom-data-is-empty-but-owns
  expect: compile-fail
  spec: [lang-types.phantom-data]
  source: |
    use std::marker::PhantomData;
    const _: [(); 0] = [(); std::mem::size_of::<PhantomData<u64>>()];
    fn send(_: impl Send) {}
    fn main() {
        send(PhantomData::<u8>);
        send(PhantomData::<std::rc::Rc<u8>>); //~ ERROR E0277
    }

- name: traits-give-operators-their-meaning
  expect: run-pass
  spec: [lang-types.ops]
  source: |
    struct Odd;
    impl std::ops::Neg for Odd {
        type Output = char;
        fn neg(self) -> char { '-' }
    }
    impl std::ops::Index<bool> for Odd {
        type Output = str;
        fn index(&self, _: bool) -> &str { "[]" }
    }
    impl PartialEq<u8> for Odd {
        fn eq(&self, n: &u8) -> bool { n % 2 == 1 }
    }
    fn main() {
        println!("{} {} {}", -Odd, &Odd[true], Odd == 3);
    }
  stdout: |
    - [] true

- name: deref-serves-star-methods-and-coercions
  expect: run-pass
  spec: [lang-types.deref]
  source: |
    struct Shelf([u8; 2]);
    impl std::ops::Deref for Shelf {
        type Target = [u8; 2];
        fn deref(&self) -> &[u8; 2] { &self.0 }
    }
    fn main() {
        let shelf = Shelf([3, 4]);
        let coerced: &[u8; 2] = &shelf;
        println!("{:?} {} {coerced:?}", *shelf, shelf.len());
    }
  stdout: |
    [3, 4] 2 [3, 4]

- name: destructor-runs-for-each-destroyed-value
  expect: run-pass
  spec: [lang-types.drop]
  source: |
    struct Ticket(u8);
    impl Drop for Ticket {
        fn drop(&mut self) { println!("{}", self.0); }
    }
    fn main() {
        let mut held = Ticket(1);
        held = Ticket(2);
        Ticket(3);
    }
  stdout: |
    1
    3
    2

- name: assignment-copies-without-cloning
  expect: run-pass
  spec: [lang-types.copy.behavior]
  source: |
    #[derive(Copy)]
    struct Coin(u8);
    impl Clone for Coin {
        fn clone(&self) -> Coin { Coin(0) }
    }
    fn main() {
        let first = Coin(5);
        let second = first;
        println!("{} {}", first.0, second.0);
    }
  stdout: |
    5 5

- name: built-in-copies
  expect: compile-fail
  spec: [lang-types.copy.builtin-types, lang-types.copy.tuple, lang-types.copy.fn-pointer, lang-types.copy.fn-item]
  source: |
    fn copy(_: impl Copy) {}
    fn idle(_: String) {}
    fn main() {
        copy((1, 'a'));
        copy(idle);
        copy(idle as fn(String));
        copy((1, String::new())); //~ ERROR E0277
    }

- name: built-in-clones
  expect: run-pass
  spec: [lang-types.clone.builtin-copy, lang-types.clone.tuple, lang-types.clone.closure]
  source: |
    struct Generation(u8);
    impl Clone for Generation {
        fn clone(&self) -> Self { Generation(self.0 + 1) }
    }
    fn twin<T: Clone>(item: T) -> T { item.clone() }
    fn main() {
        let held = Generation(10);
        let read = move || { let whole = &held; whole.0 };
        println!("{} {} {}", twin(u8::abs_diff)(1, 4), twin((Generation(0), 'a')).0.0, twin(read)());
    }
  stdout: |
    3 1 11

- name: copy-needs-clone
  expect: compile-fail
  spec: [lang-types.clone.intro]
  source: |
    struct Coin;
    impl Copy for Coin {} //~ ERROR E0277
    fn main() {}

- name: static-of-raw-pointers
  expect: compile-fail
  spec: [lang-types.sync.static-constraint]
  source: |
    static NOWHERE: [*const u8; 1] = [std::ptr::null()]; //~ ERROR E0277
    fn main() {}

- name: main-returns-its-own-termination
  expect: run-fail
  spec: [lang-types.termination]
  exit-code: 3
  source: |
    use std::process::{ExitCode, Termination};
    struct Outcome(u8);
    impl Termination for Outcome {
        fn report(self) -> ExitCode {
            println!("reporting");
            ExitCode::from(self.0)
        }
    }
    fn main() -> Outcome { Outcome(3) }
  stdout: |
    reporting

- name: five-auto-traits
  expect: check-pass
  spec: [lang-types.auto-traits, lang-types.auto-traits.auto-impl, lang-types.auto-traits.trait-object-marker]
  source: |
    use std::panic::{RefUnwindSafe, UnwindSafe};
    #[derive(Debug)]
    struct Plain(u8);
    fn main() {
        let _: &(dyn std::fmt::Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe) = &Plain(1);
    }

- name: arrays-slices-and-references-pass-auto-traits-on
  expect: compile-fail
  spec: [lang-types.auto-traits.builtin-composite]
  source: |
    use std::cell::Cell;
    fn shared<T: Sync + ?Sized>() {}
    fn main() {
        shared::<&mut [[u8; 2]]>();
        shared::<[Cell<u8>; 2]>(); //~ ERROR E0277
        shared::<&mut [Cell<i8>]>(); //~ ERROR E0277
    }

- name: functions-have-auto-traits-whatever-they-take
  expect: check-pass
  spec: [lang-types.auto-traits.fn-item-pointer]
  source: |
    fn shared(_: impl Send + Sync + Unpin) {}
    fn main() {
        shared(drop::<std::rc::Rc<u8>>);
        shared(drop as fn(*mut u8));
    }

- name: negative-impl-overrides-the-automatic-one
  expect: compile-fail
  spec: [lang-types.auto-traits.negative]
  source: |
    fn sent<T: Send>() {}
    fn main() {
        sent::<u8>();
        sent::<*mut u8>(); //~ ERROR E0277
    }

- name: relaxed-parameter-takes-a-slice
  expect: compile-fail
  spec: [lang-types.sized.relaxation]
  source: |
    fn relaxed<T: ?Sized>(_: &T) {}
    fn strict<T>(_: &T) {}
    fn main() {
        relaxed("text");
        strict("text"); //~ ERROR E0277
    }

- name: heap-value-stays-put-while-its-box-moves
  expect: run-pass
  since: "1.82"
  spec: [alloc.dynamic]
  source: |
    fn build() -> (Box<u8>, usize) {
        let boxed = Box::new(4);
        let address = &raw const *boxed as usize;
        (boxed, address)
    }
    fn main() {
        let (boxed, address) = build();
        println!("{boxed} {}", &raw const *boxed as usize == address);
    }
  stdout: |
    4 true

- name: each-frame-has-its-own-variable
  expect: run-pass
  spec: [variable.local]
  source: |
    fn descend(depth: u8, outer: &u8) {
        let own = depth;
        if depth > 0 { descend(depth - 1, &own); }
        println!("{own} {outer}");
    }
    fn main() {
        descend(1, &9);
    }
  stdout: |
    0 1
    1 9
