- name: type-pattern-and-expression
  expect: run-pass
  spec: [macro.invocation.type, macro.invocation.pattern, macro.invocation.expr]
  source: |
    macro_rules! two { ($a:tt) => { ($a, $a) } }
    fn main() {
        let pair: two!(u8) = two!(4);
        println!("{}", match pair { two!(3) => "threes", two!(4) => "fours", _ => "mixed" });
    }
  stdout: |
    fours

- name: associated-items
  expect: run-pass
  spec: [macro.invocation.item]
  source: |
    macro_rules! legs { () => { fn legs() -> u8; }; ($n:literal) => { fn legs() -> u8 { $n } } }
    trait Animal { legs!(); }
    struct Ant;
    impl Animal for Ant { legs!(6); }
    fn main() {
        println!("{}", Ant::legs());
    }
  stdout: |
    6

- name: foreign-items
  expect: check-pass
  since: "1.82"
  spec: [macro.invocation.extern]
  source: |
    macro_rules! declare { ($name:ident) => { safe fn $name(); } }
    unsafe extern "C" { declare!(beep); }
    fn _call() { beep() }
    fn main() {}

- name: statements-and-their-semicolon
  expect: run-pass
  spec: [macro.invocation.item-statement]
  source: |
    macro_rules! compute { ($n:ident) => { fn three() -> u8 { 3 } let $n = three(); $n + 1 } }
    fn main() {
        let kept = { compute! { n } };
        let () = { compute!(m); };
        println!("{kept}");
    }
  stdout: |
    4

- name: leftover-tokens-in-an-expression
  expect: compile-fail
  spec: [macro.invocation.expr]
  source: |
    macro_rules! both { () => { 1, 2 } } //~ ERROR
    const N: u8 = both!();
    fn main() {}

- name: expression-where-a-type-is-needed
  expect: compile-fail
  spec: [macro.invocation.type]
  source: |
    macro_rules! one { () => { 1 } } //~ ERROR
    type Alias = one!();
    fn main() {}

- name: empty-expansion-as-an-operand
  expect: compile-fail
  spec: [macro.invocation.expr]
  source: |
    macro_rules! nothing { () => {} }
    const N: u8 = nothing!(); //~ ERROR
    fn main() {}

- name: expression-fragment-as-a-pattern
  expect: compile-fail
  source: |
    macro_rules! is { ($e:expr) => { match 2 { $e => (), _ => () } } }
    fn main() {
        is!(-2);
        is!(1 + 1); //~ ERROR
    }

- name: call-has-no-visibility
  expect: compile-fail
  spec: [macro.invocation.syntax]
  source: |
    macro_rules! nothing { () => {} }
    pub nothing!(); //~ ERROR
    fn main() {}

- name: path-fragment-leads-a-struct-only-as-a-statement
  expect: compile-fail
  source: |
    struct Unit {}
    macro_rules! build {
        ($name:path) => {
            $name {};
            let _ = $name {}; //~ ERROR
        };
    }
    fn main() {
        build!(Unit);
    }

- name: pattern-fragment-does-not-group-alternatives-in-a-let
  expect: compile-fail
  source: |
    macro_rules! bind {
        ($pattern:pat) => {
            let $pattern = true;
        };
    }
    fn main() {
        bind!(true | false); //~ ERROR
    }

- name: forwarded-comparison-still-chains
  expect: compile-fail
  since: "1.88"
  source: |
    macro_rules! holds {
        ($test:expr) => {
            $test == true //~ ERROR
        };
    }
    fn main() {
        let _ = holds!(1 < 2);
    }

- name: forwarded-initializer-ends-with-a-brace
  expect: compile-fail
  since: "1.65"
  source: |
    macro_rules! require {
        ($value:expr) => {
            let Some(_) = $value else { return };
        };
    }
    fn main() {
        require!(if true { Some(1) } else { None }); //~ ERROR
    }

- name: path-expression-is-no-pattern
  expect: compile-fail
  source: |
    macro_rules! is {
        ($value:expr, $wanted:expr) => {
            matches!($value, $wanted..) && matches!($value, $wanted)
        };
    }
    fn main() {
        is!(1, u8::MAX); //~ ERROR
    }

- name: forwarded-path-with-arguments-in-every-place
  expect: run-pass
  source: |
    struct Pair<T>(T, T);
    macro_rules! through {
        ($shape:path) => {
            let made: $shape = $shape(1, 2);
            let $shape { 0: first, .. } = made;
            let $shape(_, second) = $shape(3, 4);
            $shape(5, 6);
            println!("{first} {second}");
        };
    }
    fn main() {
        through!(Pair<u8>);
    }
  stdout: |
    1 4

- name: forwarded-path-with-arguments-names-no-macro
  expect: compile-fail
  source: |
    macro_rules! call {
        ($name:path) => { $name!() };
    }
    fn main() {
        call!(line<u8>); //~ ERROR
    }
