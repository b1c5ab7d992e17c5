- name: predicates
  expect: run-pass
  since: "1.88"
  spec: [cfg.predicate.all, cfg.predicate.any, cfg.predicate.not, cfg.predicate.literal, cfg.predicate.option, cfg.macro]
  source: |
    fn main() {
        println!("{} {} {}", cfg!(all()), cfg!(any()), cfg!(not(never_set)));
        println!("{} {}", cfg!(all(true, false)), cfg!(any(false, true,)));
    }
  stdout: |
    true false true
    false true

- name: options-of-the-target
  expect: run-pass
  spec: [cfg.target_endian, cfg.target_pointer_width.def, cfg.target_has_atomic.def, cfg.option-key-uniqueness, cfg.option-key-value]
  source: |
    #[cfg(all(target_endian = "little", target_pointer_width = r"64", target_has_atomic = "8", target_has_atomic = "ptr"))]
    const FOUND: u8 = 1;
    #[cfg(target_pointer_width)]
    const FOUND: u8 = 2;
    fn main() {
        println!("{FOUND}");
    }
  stdout: |
    1

- name: family-and-its-short-names
  expect: run-pass
  spec: [cfg.target_family.unix, cfg.target_family.windows, cfg.option-name]
  source: |
    fn main() {
        println!("{}", cfg!(unix) == cfg!(target_family = "unix"));
        println!("{}", cfg!(windows) == cfg!(target_family = "windows"));
    }
  stdout: |
    true
    true

- name: options-of-a-plain-build
  expect: run-pass
  spec: [cfg.test, cfg.proc_macro, cfg.panic.def]
  source: |
    fn main() {
        println!("{} {} {}", cfg!(test), cfg!(proc_macro), cfg!(any(panic = "unwind", panic = "abort")));
    }
  stdout: |
    false false true

- name: removal-in-every-list
  expect: run-pass
  since: "1.88"
  spec: [cfg.attr.effect, cfg.attr.allowed-positions]
  source: |
    enum Level { #[cfg(false)] Zero, One }
    struct Point { x: u8, #[cfg(false)] y: u8 }
    fn sum<#[cfg(false)] T>(#[cfg(false)] a: T, b: u8) -> u8 { b }
    fn main() {
        #[cfg(false)]
        return;
        let point = Point { x: 2, #[cfg(false)] y: 3 };
        let chosen = match point.x { #[cfg(false)] 2 => 0, n => n };
        println!("{} {} {}", Level::One as u8, sum(#[cfg(false)] 1, chosen), [#[cfg(false)] 1, 2].len());
    }
  stdout: |
    0 2 1

- name: every-cfg-must-hold
  expect: compile-fail
  since: "1.88"
  spec: [cfg.attr.duplicates]
  source: |
    #[cfg(true)]
    #[cfg(false)]
    fn ghost() {}
    fn main() {
        ghost(); //~ ERROR E0425
    }

- name: inner-cfg-removes-the-module
  expect: check-pass
  since: "1.88"
  spec: [cfg.attr.effect]
  source: |
    mod twin { #![cfg(false)] }
    mod twin {}
    fn main() {}

- name: removed-code-need-only-parse
  expect: check-pass
  since: "1.88"
  spec: [cfg.attr.effect]
  source: |
    #[cfg(false)]
    mod old {
        fn bodiless();
        const SIZE: uint = 1us;
        #[deriving(Eq)]
        struct Late<T, 'a>(&'a T);
        impl Marker for .. {}
        fn run() { fail!(); }
    }
    fn main() {}

- name: operand-has-no-attributes
  expect: compile-fail
  spec: [expr.attr.restriction]
  source: |
    fn main() {
        let _ = 1 + #[allow(unused)] 2; //~ ERROR E0658
    }

- name: cfg-attr-lists-and-nests
  expect: run-pass
  since: "1.88"
  spec: [cfg.cfg_attr.behavior, cfg.cfg_attr.attribute-list, cfg.cfg_attr.duplicates]
  source: |
    #[cfg_attr(true, derive(Clone), cfg_attr(true, derive(Debug)))]
    #[cfg_attr(false, no_such_attribute)]
    #[cfg_attr(true,)]
    struct Token;
    #[cfg_attr(true, cfg(false))]
    struct Token;
    fn main() {
        println!("{:?}", Token.clone());
    }
  stdout: |
    Token

- name: cfg-attr-cannot-name-the-crate
  expect: compile-fail
  spec: [cfg.cfg_attr.attr-restriction]
  source: |
    #![cfg_attr(true, crate_name = "other")] //~ ERROR
    fn main() {}

- name: cfg-without-predicate
  expect: compile-fail
  spec: [cfg.attr.syntax]
  source: |
    #[cfg] //~ ERROR E0539
    fn task() {}
    fn main() {}

- name: cfg-with-two-predicates
  expect: compile-fail
  spec: [cfg.attr.syntax]
  source: |
    #[cfg(unix, windows)] //~ ERROR E0805
    fn task() {}
    fn main() {}

- name: cfg-unknown-operator
  expect: compile-fail
  spec: [cfg.syntax]
  source: |
    #[cfg(any(true, xor(unix)))] //~ ERROR E0537
    fn task() {}
    fn main() {}

- name: cfg-value-is-a-string
  expect: compile-fail
  spec: [cfg.syntax]
  source: |
    #[cfg(target_pointer_width = 64)] //~ ERROR E0539
    fn task() {}
    fn main() {}

- name: select-takes-the-first-arm
  expect: run-pass
  since: "1.95"
  spec: [cfg.cfg_select.first-arm, cfg.cfg_select.braces, cfg.cfg_select.wildcard]
  source: |
    cfg_select! {
        false => { const A: u8 = 1; }
        true => { const A: u8 = 2; }
        _ => { const A: u8 = 3; }
    }
    fn main() {
        println!("{A} {}", cfg_select! { any() => "none", _ => "rest" });
    }
  stdout: |
    2 rest

- name: select-needs-an-arm-that-holds
  expect: compile-fail
  spec: [cfg.cfg_select.fallthrough]
  source: |
    cfg_select! { false => {} } //~ ERROR
    fn main() {}

- name: select-parses-every-arm
  expect: compile-fail
  spec: [cfg.cfg_select.well-formed]
  source: |
    const N: u8 = cfg_select! { true => 1, _ => { struct Unit; } }; //~ ERROR
    fn main() {}
