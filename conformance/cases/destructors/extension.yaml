- name: borrowed-initialiser
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.let, destructors.scope.lifetime-extension.exprs.borrows]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _kept = &Noisy("extended");
        println!("next");
    }
  stdout: |
    next
    extended

- name: extended-between-its-neighbours
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.let]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _before = Noisy("before");
        let _both = (Noisy("variable"), &Noisy("extended"));
        let _after = Noisy("after");
    }
  stdout: |
    after
    variable
    extended
    before

- name: through-tuple-array-and-struct
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Holder<'a> {
        held: &'a Noisy,
    }
    fn main() {
        let _all = (&Noisy("a"), [&Noisy("b")], Holder { held: &Noisy("c") });
        println!("next");
    }
  stdout: |
    next
    c
    b
    a

- name: through-tuple-constructors
  expect: run-pass
  since: "1.89"
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Wrapper<T>(T);
    fn main() {
        let _all = (Some(&Noisy("a")), Wrapper(Wrapper(&Noisy("b"))));
        println!("next");
    }
  stdout: |
    next
    b
    a

- name: through-self-constructor
  expect: run-pass
  since: "1.89"
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Wrapper<T>(T);
    impl Wrapper<*const Noisy> {
        fn run() {
            let _kept = Self(&Noisy("held"));
            println!("next");
        }
    }
    fn main() {
        Wrapper::run();
    }
  stdout: |
    next
    held

- name: not-through-constructor-in-a-variable
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let construct = Some;
        let _gone = construct(&Noisy("argument"));
        println!("next");
    }
  stdout: |
    argument
    next

- name: through-cast
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _pointer = &Noisy("cast") as *const Noisy;
        println!("next");
    }
  stdout: |
    next
    cast

- name: through-raw-borrow-of-a-dereference
  expect: run-pass
  since: "1.82"
  spec: [destructors.scope.lifetime-extension.sub-expressions, destructors.scope.lifetime-extension.exprs.borrows]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _pointer = &raw const *&Noisy("held");
        println!("next");
    }
  stdout: |
    next
    held

- name: through-block-tail
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _kept = {
            let _local = Noisy("local");
            &Noisy("tail")
        };
        println!("next");
    }
  stdout: |
    local
    next
    tail

- name: through-if-branches
  expect: run-pass
  since: "1.79"
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _kept = if false {
            &Noisy("first")
        } else if true {
            &Noisy("second")
        } else {
            &Noisy("third")
        };
        println!("next");
    }
  stdout: |
    next
    second

- name: through-match-arms
  expect: run-pass
  since: "1.79"
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn some(&self) -> Option<u8> {
            Some(1)
        }
    }
    fn main() {
        let _kept = match Noisy("scrutinee").some() {
            Some(_) => &Noisy("arm"),
            None => &Noisy("other"),
        };
        println!("next");
    }
  stdout: |
    scrutinee
    next
    arm

- name: branch-taken-changes-between-rounds
  expect: run-pass
  since: "1.79"
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        for round in 0..2 {
            let _kept = if round == 0 { &Noisy("even") } else { &Noisy("odd") };
            println!("round");
        }
    }
  stdout: |
    round
    even
    round
    odd

- name: borrow-of-borrow
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.exprs.extending, destructors.scope.lifetime-extension.sub-expressions]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _kept = &&mut &Noisy("deep");
        println!("next");
    }
  stdout: |
    next
    deep

- name: whole-of-a-borrowed-field
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.sub-expressions]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _kept = &(Noisy("a"), Noisy("b")).1;
        println!("next");
    }
  stdout: |
    next
    a
    b

- name: indexed-base-but-not-the-index
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.sub-expressions]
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
    fn main() {
        let _kept = &[Noisy("a"), Noisy("b")][Noisy("index").yes() as usize];
        println!("next");
    }
  stdout: |
    index
    next
    a
    b

- name: through-overloaded-dereference
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.sub-expressions, destructors.scope.operators]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _kept = &*std::rc::Rc::new(Noisy("counted"));
        println!("next");
    }
  stdout: |
    next
    counted

- name: not-through-a-call
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _gone = std::convert::identity(&Noisy("argument"));
        println!("next");
    }
  stdout: |
    argument
    next

- name: not-through-a-method-receiver
  expect: compile-fail
  spec: [destructors.scope.lifetime-extension.exprs.extending]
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
        fn itself(&self) -> &Self {
            self
        }
    }
    fn main() {
        let gone = (&Noisy("receiver")).itself(); //~ ERROR E0716
        gone.yes();
    }

- name: not-through-a-scrutinee
  expect: compile-fail
  spec: [destructors.scope.lifetime-extension.exprs.extending]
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
    fn main() {
        let gone = match &Noisy("scrutinee") { //~ ERROR E0716
            same => same,
        };
        gone.yes();
    }

- name: not-through-break
  expect: compile-fail
  since: "1.65"
  spec: [destructors.scope.lifetime-extension.exprs.extending]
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
    fn main() {
        let gone = 'block: {
            break 'block &Noisy("value"); //~ ERROR E0716
        };
        gone.yes();
    }

- name: not-through-a-field-of-the-initialiser
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _gone = (&Noisy("inner"),).0;
        println!("next");
    }
  stdout: |
    inner
    next

- name: not-through-a-struct-base
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.exprs.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Holder<'a> {
        held: &'a Noisy,
    }
    fn main() {
        let _gone = Holder { ..Holder { held: &Noisy("base") } };
        println!("next");
    }
  stdout: |
    base
    next

- name: not-in-an-assignment
  expect: compile-fail
  spec: [destructors.scope.lifetime-extension.let]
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
    fn main() {
        let late;
        late = &Noisy("assigned"); //~ ERROR E0716
        late.yes();
    }

- name: ref-binding
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.patterns.extending, destructors.scope.lifetime-extension.patterns.let]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let ref _kept = Noisy("bound");
        println!("next");
    }
  stdout: |
    next
    bound

- name: ref-deep-in-a-pattern-keeps-everything
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.patterns.extending, destructors.scope.lifetime-extension.patterns.let]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let (_, [ref mut _kept, _]) = (Noisy("a"), [Noisy("b"), Noisy("c")]);
        println!("next");
    }
  stdout: |
    next
    a
    b
    c

- name: ref-in-an-or-pattern
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.patterns.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let (Ok(ref _kept) | Err(ref _kept)) = Err(Noisy("error"));
        println!("next");
    }
  stdout: |
    next
    error

- name: ref-under-a-reference-pattern-is-not-extending
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.patterns.extending]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn itself(&self) -> &Self {
            self
        }
    }
    fn main() {
        let &ref _gone = &*Noisy("boxed").itself();
        println!("next");
    }
  stdout: |
    boxed
    next

- name: default-binding-mode-is-not-extending
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.patterns.extending, destructors.scope.operators]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn same(pair: &(Noisy, u8)) -> &(Noisy, u8) {
        pair
    }
    fn main() {
        let (_gone, _) = same(&(Noisy("a"), 0));
        println!("next");
    }
  stdout: |
    a
    next

- name: wildcard-still-extends-a-borrow
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.exprs.borrows]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _ = &Noisy("ignored");
        println!("next");
    }
  stdout: |
    next
    ignored

- name: constant-keeps-a-value-with-a-destructor
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.static]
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
    const KEPT: (&Noisy,) = (&Noisy("never"),);
    fn main() {
        println!("{}", KEPT.0.yes());
        println!("end");
    }
  stdout: |
    true
    end

- name: mutable-static-keeps-a-mutable-temporary
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.static]
  source: |
    static mut COUNTS: &mut [u8] = &mut [1, 2];
    fn main() {
        unsafe {
            COUNTS[1] += 3;
            println!("{}", { COUNTS[1] });
        }
    }
  stdout: |
    5

- name: constant-does-not-extend-a-call-argument
  expect: compile-fail
  spec: [destructors.scope.lifetime-extension.static]
  source: |
    const fn same(value: &u8) -> &u8 {
        value
    }
    const GONE: &u8 = same(&{ //~ ERROR E0716
        let one = 1;
        one
    });
    fn main() {}

- name: pin-extends-its-operand
  expect: run-pass
  since: "1.68"
  spec: [destructors.scope.lifetime-extension.exprs.super-macros, expr.super-macros.pin.super-temporaries]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _pinned = std::pin::pin!(Noisy("pinned"));
        println!("next");
    }
  stdout: |
    next
    pinned

- name: format-args-extends-its-operands
  expect: run-pass
  since: "1.89"
  spec: [destructors.scope.lifetime-extension.exprs.super-macros, expr.super-macros.format_args.super-temporaries]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl std::fmt::Display for Noisy {
        fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
            out.write_str("shown")
        }
    }
    fn main() {
        let text = format_args!("<{}>", Noisy("dropped"));
        println!("{text}");
    }
  stdout: |
    <shown>
    dropped
