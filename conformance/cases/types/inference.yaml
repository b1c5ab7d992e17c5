- name: element-type-never-decided
  expect: compile-fail
  spec: [type.inferred.intro]
  source: |
    fn main() {
        let mut items = Vec::new(); //~ ERROR E0282
    }

- name: element-type-decided-later
  expect: check-pass
  spec: [type.inferred.intro]
  source: |
    fn main() {
        let mut items = Vec::new();
        items.push(1);
    }

- name: collection-never-decided
  expect: compile-fail
  spec: [type.inferred.intro]
  source: |
    fn main() {
        let _all = (0..3).collect(); //~ ERROR E0283
    }

- name: collection-decided-by-an-annotation
  expect: check-pass
  spec: [type.inferred.intro]
  source: |
    fn main() {
        let _all: Vec<_> = (0..3).collect();
    }

- name: parse-target-never-decided
  expect: compile-fail
  source: |
    fn main() {
        let _number = "1".parse().unwrap(); //~ ERROR E0284
    }

- name: parse-target-given
  expect: check-pass
  spec: [paths.expr.turbofish]
  source: |
    fn main() {
        let _number = "1".parse::<u8>().unwrap();
    }

- name: const-argument-never-decided
  expect: compile-fail
  source: |
    fn zeros<const N: usize>() -> [u8; N] {
        [0; N]
    }
    fn main() {
        let _zeros = zeros(); //~ ERROR E0284
    }

- name: const-argument-decided-by-the-result
  expect: check-pass
  source: |
    fn zeros<const N: usize>() -> [u8; N] {
        [0; N]
    }
    fn main() {
        let _zeros: [u8; 2] = zeros();
    }

- name: type-that-contains-itself
  expect: compile-fail
  source: |
    fn main() {
        let mut chain;
        chain = (chain,); //~ ERROR E0308
    }

- name: literal-used-at-two-types
  expect: compile-fail
  spec: [expr.literal.int.inference-error]
  source: |
    fn main() {
        let count = 1;
        let _first: u8 = count;
        let _second: u16 = count; //~ ERROR E0308
    }

- name: literal-used-at-one-type
  expect: check-pass
  spec: [expr.literal.int.inference-unique-type]
  source: |
    fn main() {
        let count = 1;
        let _first: u8 = count;
        let _second: u8 = count;
    }

- name: integer-literal-as-a-float
  expect: compile-fail
  spec: [expr.literal.float.inference-unique-type]
  source: |
    fn main() {
        let _ratio: f32 = 1; //~ ERROR E0308
    }

- name: float-literal-as-a-float
  expect: check-pass
  spec: [expr.literal.float.inference-unique-type]
  source: |
    fn main() {
        let _ratio: f32 = 1.0;
    }

- name: literals-fall-back
  expect: run-pass
  spec: [expr.literal.int.inference-default, expr.literal.float.inference-default]
  source: |
    trait Name {
        fn name(&self) -> &'static str;
    }
    impl Name for i32 {
        fn name(&self) -> &'static str {
            "i32"
        }
    }
    impl Name for u8 {
        fn name(&self) -> &'static str {
            "u8"
        }
    }
    impl Name for f32 {
        fn name(&self) -> &'static str {
            "f32"
        }
    }
    impl Name for f64 {
        fn name(&self) -> &'static str {
            "f64"
        }
    }
    fn main() {
        let late = 1;
        println!("{} {} {}", 1.name(), 1.0.name(), late.name());
        let _: u8 = late;
    }
  stdout: |
    i32 f64 u8

- name: fallback-fails-a-bound
  expect: compile-fail
  spec: [expr.literal.int.inference-default]
  source: |
    trait Small {}
    impl Small for u8 {}
    impl Small for u16 {}
    fn keep(_: impl Small) {}
    fn main() {
        keep(1); //~ ERROR E0277
    }

- name: only-impl-decides-a-literal
  expect: check-pass
  spec: [expr.literal.int.inference-default]
  source: |
    trait Small {}
    impl Small for u8 {}
    fn keep(_: impl Small) {}
    fn main() {
        keep(1);
    }

- name: diverging-falls-back-to-never-in-2024
  expect: compile-fail
  edition: 2024
  spec: [divergence.fallback]
  source: |
    trait Empty {}
    impl Empty for () {}
    impl Empty for u8 {}
    fn run<T: Empty>(_: impl FnOnce() -> T) {}
    fn main() {
        run(|| loop {}); //~ ERROR E0277
    }

- name: diverging-falls-back-to-unit-in-2021
  expect: check-pass
  edition: 2021
  spec: [divergence.fallback]
  source: |
    trait Empty {}
    impl Empty for () {}
    impl Empty for u8 {}
    fn run<T: Empty>(_: impl FnOnce() -> T) {}
    fn main() {
        run(|| loop {});
    }

- name: block-ends-without-a-value
  expect: compile-fail
  spec: [expr.block.value-no-trailing-expr]
  source: |
    fn seven() -> u8 { //~ ERROR E0308
        7;
    }

    fn main() {}

- name: block-diverges
  expect: check-pass
  spec: [expr.block.value-diverges-no-trailing-expr]
  source: |
    fn seven() -> u8 {
        return 7;
    }

    fn main() {}

- name: one-branch-diverges
  expect: compile-fail
  spec: [expr.if.diverging]
  source: |
    fn pick(flag: bool) -> u8 { //~ ERROR E0308
        if flag {
            return 1;
        } else {
        };
    }

    fn main() {}

- name: both-branches-diverge
  expect: check-pass
  spec: [expr.if.diverging]
  source: |
    fn pick(flag: bool) -> u8 {
        if flag {
            return 1;
        } else {
            return 2;
        };
    }

    fn main() {}

- name: right-of-a-lazy-operator-diverges
  expect: compile-fail
  spec: [expr.block.diverging]
  source: |
    fn pick(flag: bool) -> u8 { //~ ERROR E0308
        let _ = flag && return 1;
    }

    fn main() {}

- name: left-of-a-lazy-operator-diverges
  expect: check-pass
  spec: [expr.block.diverging]
  source: |
    fn pick(flag: bool) -> u8 {
        let _ = (return 1) && flag;
    }

    fn main() {}

- name: uninhabited-value-does-not-diverge
  expect: compile-fail
  spec: [divergence.never]
  source: |
    enum Void {}
    fn absurd(void: Void) -> u8 { //~ ERROR E0308
        void;
    }

    fn main() {}

- name: empty-match-diverges
  expect: check-pass
  spec: [expr.match.empty]
  source: |
    enum Void {}
    fn absurd(void: Void) -> u8 {
        match void {};
    }

    fn main() {}

- name: while-true-does-not-diverge
  expect: compile-fail
  source: |
    fn spin() -> u8 {
        while true {} //~ ERROR E0308
    }

    fn main() {}

- name: loop-diverges
  expect: check-pass
  spec: [expr.loop.infinite.diverging]
  source: |
    fn spin() -> u8 {
        loop {}
    }

    fn main() {}

- name: break-without-the-value
  expect: compile-fail
  spec: [expr.loop.break-value.type, expr.loop.break-value.implicit-value]
  source: |
    fn find() -> u8 {
        loop {
            break; //~ ERROR E0308
        }
    }

    fn main() {}

- name: break-with-the-value
  expect: check-pass
  spec: [expr.loop.break-value.type, expr.loop.break-value.implicit-value]
  source: |
    fn find() -> u8 {
        loop {
            break 1;
        }
    }

    fn main() {}

- name: labelled-block-of-two-types
  expect: compile-fail
  since: "1.65"
  spec: [expr.loop.block-labels.type]
  source: |
    fn main() {
        let _ = 'found: {
            if true {
                break 'found 1;
            }
            'a' //~ ERROR E0308
        };
    }

- name: labelled-block-of-one-type
  expect: check-pass
  since: "1.65"
  spec: [expr.loop.block-labels.type]
  source: |
    fn main() {
        let _ = 'found: {
            if true {
                break 'found 1;
            }
            2
        };
    }

- name: if-without-else
  expect: compile-fail
  spec: [expr.if.type]
  source: |
    fn pick(flag: bool) -> u8 {
        if flag { //~ ERROR E0317
            1
        }
    }

    fn main() {}

- name: if-with-else
  expect: check-pass
  spec: [expr.if.type]
  source: |
    fn pick(flag: bool) -> u8 {
        if flag { 1 } else { 2 }
    }

    fn main() {}

- name: block-statement-with-a-value
  expect: compile-fail
  spec: [statement.expr.constraint-block]
  source: |
    fn main() {
        {
            1 //~ ERROR E0308
        }
        let _ = 2;
    }

- name: block-statement-with-a-semicolon
  expect: check-pass
  spec: [statement.expr.constraint-block]
  source: |
    fn main() {
        {
            1
        };
        let _ = 2;
    }

- name: let-else-that-falls-through
  expect: compile-fail
  since: "1.65"
  spec: [statement.let.behavior]
  source: |
    fn main() {
        let Some(_count) = Some(1) else {}; //~ ERROR E0308
    }

- name: let-else-that-diverges
  expect: check-pass
  since: "1.65"
  spec: [statement.let.behavior]
  source: |
    fn main() {
        let Some(_count) = Some(1) else { return };
    }

- name: bare-return-of-a-value
  expect: compile-fail
  spec: [expr.return.behavior]
  source: |
    fn seven() -> u8 {
        return; //~ ERROR E0069
    }

    fn main() {}

- name: return-in-a-closure-in-a-constant
  expect: check-pass
  spec: [expr.return.behavior]
  source: |
    const SEVEN: fn() -> u8 = || return 7;

    fn main() {}

- name: unsized-variable
  expect: compile-fail
  source: |
    fn copy(text: &str) {
        let _whole = *text; //~ ERROR E0277
    }

    fn main() {}

- name: borrowed-unsized-place
  expect: check-pass
  source: |
    fn copy(text: &str) {
        let ref _whole = *text;
    }

    fn main() {}

- name: annotation-that-is-not-well-formed
  expect: compile-fail
  source: |
    struct Plain<T: Copy>(T);
    fn main() {
        let _slot: Option<Plain<String>>; //~ ERROR E0277
    }

- name: annotation-that-is-well-formed
  expect: check-pass
  source: |
    struct Plain<T: Copy>(T);
    fn main() {
        let _slot: Option<Plain<u8>>;
    }

- name: question-mark-in-a-unit-function
  expect: compile-fail
  source: |
    fn first(items: &[u8]) {
        items.first()?; //~ ERROR E0277
    }

    fn main() {}

- name: question-mark-in-an-option-function
  expect: check-pass
  spec: [expr.try.restricted-types]
  source: |
    fn first(items: &[u8]) -> Option<()> {
        items.first()?;
        None
    }

    fn main() {}

- name: for-over-a-number
  expect: compile-fail
  spec: [expr.loop.for.intro]
  source: |
    fn main() {
        for _ in 3u8 {} //~ ERROR E0277
    }

- name: for-over-a-range
  expect: check-pass
  spec: [expr.loop.for.intro]
  source: |
    fn main() {
        for _ in 0..3u8 {}
    }

- name: two-hidden-types
  expect: compile-fail
  spec: [type.impl-trait.return.constraint-body]
  source: |
    fn pick(flag: bool) -> impl Copy {
        if flag {
            return 1u8;
        }
        'a' //~ ERROR E0308
    }

    fn main() {}

- name: one-hidden-type
  expect: check-pass
  spec: [type.impl-trait.return.constraint-body]
  source: |
    fn pick(flag: bool) -> impl Copy {
        if flag {
            return 1u8;
        }
        2
    }

    fn main() {}

- name: hidden-type-misses-a-bound
  expect: compile-fail
  spec: [type.impl-trait.return.intro]
  source: |
    fn make() -> impl Copy { //~ ERROR E0277
        String::new()
    }

    fn main() {}

- name: hidden-type-meets-the-bound
  expect: check-pass
  spec: [type.impl-trait.return.intro]
  source: |
    fn make() -> impl Clone {
        String::new()
    }

    fn main() {}

- name: caller-sees-through-an-opaque-type
  expect: compile-fail
  spec: [type.impl-trait.return.intro]
  source: |
    fn depth(n: u8) -> impl Copy {
        if n > 0 {}
        n
    }
    fn main() {
        let _outer: u8 = depth(1); //~ ERROR E0308
    }

- name: definer-sees-through-its-opaque-type
  expect: check-pass
  spec: [type.impl-trait.return.intro]
  source: |
    fn depth(n: u8) -> impl Copy {
        if n > 0 {
            let _inner: u8 = depth(n - 1);
        }
        n
    }
    fn main() {}

- name: hidden-type-contains-itself
  expect: compile-fail
  source: |
    fn nest(n: u8) -> impl Sized { //~ ERROR E0720
        (nest(n),)
    }

    fn main() {}

- name: recursive-call-has-the-bounds
  expect: run-pass
  spec: [type.impl-trait.return.intro]
  source: |
    fn countdown(n: u8) -> impl std::fmt::Display {
        if n == 0 { String::from("go") } else { format!("{n} {}", countdown(n - 1).to_string()) }
    }
    fn main() {
        println!("{}", countdown(2));
    }
  stdout: |
    2 1 go

- name: async-function-returns-another-type
  expect: compile-fail
  source: |
    async fn name(owner: &String) -> &u8 {
        owner //~ ERROR E0308
    }

    fn main() {}

- name: async-function-coerces-its-result
  expect: check-pass
  spec: [coerce.site.return]
  source: |
    async fn name(owner: &String) -> &str {
        owner
    }

    fn main() {}

- name: future-is-not-its-output
  expect: compile-fail
  spec: [expr.await.intro]
  source: |
    async fn seven() -> u8 {
        7
    }
    async fn read() -> u8 {
        seven() //~ ERROR E0308
    }

    fn main() {}

- name: awaited-future-is-its-output
  expect: check-pass
  spec: [expr.await.intro]
  source: |
    async fn seven() -> u8 {
        7
    }
    async fn read() -> u8 {
        seven().await
    }

    fn main() {}

- name: two-async-blocks-differ
  expect: compile-fail
  spec: [expr.block.async.anonymous-type]
  source: |
    fn main() {
        let _both = [async { 1 }, async { 1 }]; //~ ERROR E0308
    }

- name: const-block-is-inferred-with-its-body
  expect: run-pass
  since: "1.79"
  spec: [expr.block.const.context]
  source: |
    fn main() {
        let mut slots = [const { None }; 2];
        slots[1] = Some(String::from("a"));
        println!("{slots:?}");
    }
  stdout: |
    [None, Some("a")]

- name: value-of-a-private-type
  expect: compile-fail
  source: |
    mod bank {
        struct Key;
        pub fn key() -> Key {
            Key
        }
    }
    fn main() {
        bank::key(); //~ ERROR
    }

- name: private-type-behind-an-opaque-type
  expect: check-pass
  source: |
    mod bank {
        struct Key;
        pub fn key() -> impl Sized {
            Key
        }
    }
    fn main() {
        bank::key();
    }

- name: recursive-result-is-returned-first
  expect: run-pass
  spec: [type.impl-trait.return.constraint-body]
  source: |
    fn settle(n: u8) -> Option<impl std::fmt::Debug> {
        if n > 0 {
            return settle(n - 1);
        }
        Some('z')
    }
    fn main() {
        println!("{:?}", settle(2));
    }
  stdout: |
    Some('z')

- name: converted-right-operand
  expect: compile-fail
  source: |
    fn widen(total: i64, step: i16) -> i64 {
        total * step.into() //~ ERROR E0284
    }

    fn main() {}

- name: annotated-right-operand
  expect: check-pass
  source: |
    fn widen(total: i64, step: i16) -> i64 {
        total * i64::from(step)
    }

    fn main() {}

- name: printed-element-type-never-decided
  expect: compile-fail
  source: |
    fn main() {
        let items = Vec::new(); //~ ERROR E0282
        println!("{items:?}");
    }

- name: bare-type-infers-its-argument
  expect: compile-fail
  source: |
    struct Slot<T = u8>(Option<T>);
    impl<T> Slot<T> {
        fn empty() -> Self {
            Slot(None)
        }
    }
    fn main() {
        let _slot = Slot::empty(); //~ ERROR E0282
    }

- name: bracketed-type-takes-its-default
  expect: check-pass
  spec: [paths.qualified.intro]
  source: |
    struct Slot<T = u8>(Option<T>);
    impl<T> Slot<T> {
        fn empty() -> Self {
            Slot(None)
        }
    }
    fn main() {
        let _slot = <Slot>::empty();
    }

- name: boxing-a-variable-into-itself
  expect: compile-fail
  since: "1.78"
  source: |
    fn main() {
        let mut nest;
        nest = Box::new(nest); //~ ERROR E0275
    }

- name: arm-diverges-in-its-guard
  expect: run-pass
  source: |
    fn sign(number: i8) -> char {
        match number {
            0 => return '0',
            _ if return if number < 0 { '-' } else { '+' } => {}
            _ => unreachable!(),
        };
    }
    fn main() {
        println!("{}{}", sign(-3), sign(0));
    }
  stdout: |
    -0
