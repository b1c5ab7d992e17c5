- name: format-positions-names-and-captures
  expect: run-pass
  source: |
    fn main() {
        let (river, width) = ("Po", 5);
        println!("{1}{}{0}{} {town} {river:>width$}|{{}}", 'a', 'b', town = "Turin");
    }
  stdout: |
    baab Turin    Po|{}

- name: format-flags
  expect: run-pass
  source: |
    fn main() {
        println!("{:*^7}|{:<+4}|{:#06x}|{:.*}|{4:5$.1}|{5:#b}", "mid", 3, 255, 2, "abcd", 6usize,);
    }
  stdout: |
    **mid**|+3  |0x00ff|ab|a     |0b110

- name: format-evaluates-each-argument-once
  expect: run-pass
  source: |
    fn next(n: &mut u8) -> u8 { *n += 1; *n }
    fn main() {
        let mut n = 0;
        println!("{1} {0} {1:?} {0}", next(&mut n), next(&mut n));
    }
  stdout: |
    2 1 2 1

- name: format-args-in-a-let
  expect: run-pass
  since: "1.89"
  source: |
    fn main() {
        let stored = format_args!("{}-{}", 1 + 1, String::from("up"));
        println!("{stored} {stored}");
    }
  stdout: |
    2-up 2-up

- name: format-capture-is-hygienic
  expect: compile-fail
  source: |
    macro_rules! show { () => { println!("{near}") } } //~ ERROR E0425
    fn main() {
        let near = 1;
        show!();
    }

- name: format-argument-missing
  expect: compile-fail
  source: |
    fn main() {
        println!("{} and {}", 1); //~ ERROR
    }

- name: format-argument-unused
  expect: compile-fail
  source: |
    fn main() {
        println!("{}", 1,
            2); //~ ERROR
    }

- name: format-unknown-trait
  expect: compile-fail
  source: |
    fn main() {
        println!("{:d}", 1); //~ ERROR
    }

- name: format-plural-selector
  expect: compile-fail
  source: |
    fn main() {
        println!("{0, plural, one {}}", 1); //~ ERROR
    }

- name: format-string-must-be-a-literal
  expect: compile-fail
  source: |
    fn main() {
        let template = "{}";
        println!(template, 1); //~ ERROR
    }

- name: format-made-by-a-macro-cannot-capture
  expect: compile-fail
  source: |
    fn main() {
        let n = 1;
        println!(concat!("{", "n}")); //~ ERROR
    }

- name: format-argument-lacks-the-trait
  expect: compile-fail
  source: |
    struct Mute;
    fn main() {
        println!("{}", Mute); //~ ERROR E0277
    }

- name: concat-and-stringify
  expect: run-pass
  since: "1.70"
  source: |
    macro_rules! spell { ($e:expr) => { stringify!($e) } }
    fn main() {
        println!("{}", concat!("a", 'b', 0x10, -2, 1.50, true, concat!(), stringify!(x + y)));
        println!("{}", spell!(f(1, [2])));
    }
  stdout: |
    ab16-21.50truex + y
    f(1, [2])

- name: concat-refuses-bytes
  expect: compile-fail
  source: |
    const TEXT: &str = concat!("a", b"b"); //~ ERROR
    fn main() {}

- name: line-is-that-of-the-outermost-call
  expect: run-pass
  source: |
    macro_rules! here { () => { line!() } }
    fn main() {
        let start = line!();

        println!("{} {}", here!() - start, column!());
    }
  stdout: |
    2 40

- name: compile-error-only-when-expanded
  expect: compile-fail
  source: |
    macro_rules! even { (2) => {}; ($n:tt) => { compile_error!("odd"); } } //~ ERROR
    even!(2);
    even!(3);
    fn main() {}

- name: lone-panic-message-in-2018
  expect: check-pass
  edition: 2018
  source: |
    fn _fail(code: u8) {
        if code == 0 { panic!("{ not a format string") }
        assert!(code > 1, code);
    }
    fn main() {}

- name: lone-panic-message-in-2021
  expect: compile-fail
  edition: 2021
  source: |
    fn _fail(code: u8) {
        panic!(code); //~ ERROR
    }
    fn main() {}

- name: failed-assertion-panics
  expect: run-fail
  source: |
    fn main() {
        println!("before");
        assert!(1 + 1 == 3, "{} is off", 3);
        println!("after");
    }
  stdout: |
    before

- name: removed-macro
  expect: compile-fail
  source: |
    fn main() {
        fail!("gone"); //~ ERROR
    }

- name: format-arguments-are-not-promoted
  expect: compile-fail
  source: |
    fn main() {
        let escaped = {
            let inner = format_args!("{:?}", 7); //~ ERROR E0716
            inner
        };
        println!("{escaped}");
    }

- name: format-argument-awaits-in-a-send-future
  expect: check-pass
  source: |
    async fn two() -> u8 { 2 }
    fn spawn(_: impl Send) {}
    fn main() {
        spawn(async { println!("{} {}", 1, two().await); });
    }

- name: displayed-literal-needs-no-temporary
  expect: run-pass
  source: |
    fn seven() -> std::fmt::Arguments<'static> { format_args!("{}", 7) }
    fn main() {
        println!("{}", seven());
    }
  stdout: |
    7

- name: core-panic-takes-only-a-str-before-2021
  expect: compile-fail
  edition: 2018
  source: |
    fn main() {
        let code = 7u8;
        core::panic!(code); //~ ERROR E0308
    }

- name: core-panic-copies-a-borrowed-message
  expect: run-pass
  edition: 2018
  source: |
    fn main() {
        let message = String::from("kept {}");
        let payload = std::panic::catch_unwind(|| core::panic!(&message)).unwrap_err();
        println!("{:?}", payload.downcast_ref::<String>());
    }
  stdout: |
    Some("kept {}")

- name: old-assert-calls-the-panic-in-scope
  expect: run-pass
  edition: 2018
  source: |
    macro_rules! panic {
        ($message:expr) => {
            println!("instead: {}", $message)
        };
    }
    fn main() {
        assert!(1 > 2, "too small");
    }
  stdout: |
    instead: too small

- name: stringify-spaces-the-tokens-of-a-macro-body
  expect: run-pass
  since: "1.89"
  source: |
    macro_rules! spelled {
        ($name:ident, $value:expr, $($rest:tt)*) => {
            stringify!(a+b $name(c) d(e).f $value*$value {g} { h } $($rest)*)
        };
    }
    fn main() {
        println!("{}", spelled!(call, 1+ 2, x+y , z));
    }
  stdout: |
    a + b call (c) d(e).f 1+ 2 * 1+ 2 {g} { h } x+y, z

- name: stringify-breaks-long-lines
  expect: run-pass
  since: "1.89"
  source: |
    fn main() {
        println!("{}", stringify!(while remaining_attempts > 0 { remaining_attempts -= 1; if succeeded(first_candidate, second_candidate) { break; } wait(); }));
    }
  stdout: |
    while remaining_attempts > 0
    {
        remaining_attempts -= 1; if succeeded(first_candidate, second_candidate)
        { break; } wait();
    }

- name: option-env-of-an-unset-variable
  expect: run-pass
  source: |
    fn main() {
        let unset: Option<&'static str> = option_env!(concat!("ASSAY_", "NEVER_SET"));
        println!("{:?}", unset);
    }
  stdout: |
    None

- name: env-takes-a-literal
  expect: compile-fail
  source: |
    fn main() {
        let name = "HOME";
        env!(name); //~ ERROR
    }

- name: offset-of-follows-no-pointer
  expect: compile-fail
  since: "1.82"
  source: |
    struct Pair {
        first: u8,
    }
    struct Holder<'a> {
        pair: &'a Pair,
    }
    fn main() {
        std::mem::offset_of!(Holder, pair.first); //~ ERROR E0609
    }

- name: space-before-a-format-argument
  expect: compile-fail
  source: |
    fn main() {
        println!("{ 0}", 1); //~ ERROR
    }

- name: concat-of-a-negated-call
  expect: run-pass
  source: |
    macro_rules! seven { () => { 7 }; }
    fn main() {
        println!("{}", concat!(-seven!(), "!"));
    }
  stdout: |
    -7!

- name: attribute-on-an-argument-of-concat
  expect: compile-fail
  source: |
    fn main() {
        concat!(#[allow(unused)] "a"); //~ ERROR E0658
    }

- name: unbound-metavariable-is-raw-only-if-a-keyword
  expect: run-pass
  source: |
    macro_rules! spell {
        () => { stringify!($loop $r#plain $self $_) };
    }
    fn main() {
        println!("{}", spell!().replace(' ', ""));
    }
  stdout: |
    $r#loop$plain$self$_

- name: column-of-a-call-whose-name-is-handed-in
  expect: run-pass
  source: |
    macro_rules! call { ($name:ident) => { $name!() }; }
    fn main() {
        let at = call!(    column);
        println!("{at}");
    }
  stdout: |
    14

- name: module-path-spells-a-keyword-raw
  expect: run-pass
  source: |
    mod r#loop {
        pub mod r#plain { pub const PATH: &str = module_path!(); }
    }
    fn main() {
        println!("{}", r#loop::plain::PATH.ends_with("::r#loop::plain"));
    }
  stdout: |
    true
