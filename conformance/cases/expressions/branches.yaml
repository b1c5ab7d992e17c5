- name: first-true-condition-wins
  expect: run-pass
  spec: [expr.if.condition-true, expr.if.else-if, expr.if.else]
  source: |
    fn test(name: char, outcome: bool) -> bool {
        print!("{} ", name);
        outcome
    }
    fn main() {
        for number in 0..3 {
            if test('a', number < 1) {
                println!("first");
            } else if test('b', number < 2) {
                println!("second");
            } else {
                println!("neither");
            }
        }
    }
  stdout: |
    a first
    a b second
    a b neither

- name: if-yields-its-branch-or-unit
  expect: run-pass
  spec: [expr.if.result]
  source: |
    fn main() {
        let taken = 1 + if false { 10 } else { 20 } * 2;
        let skipped = if false {};
        println!("{} {:?}", taken, skipped);
    }
  stdout: |
    41 ()

- name: if-as-its-own-condition
  expect: run-pass
  spec: [expr.if.syntax, expr.if.intro]
  source: |
    fn main() {
        if if false { false } else { true } {
            println!("nested");
        } else if match 1 { _ => true } {
            println!("not reached");
        }
    }
  stdout: |
    nested

- name: if-branch-needs-braces
  expect: compile-fail
  spec: [expr.if.syntax]
  source: |
    fn main() {
        if (true) return; //~ ERROR
    }

- name: else-takes-only-a-block-or-an-if
  expect: compile-fail
  spec: [expr.if.syntax]
  source: |
    fn main() {
        if true {} else loop {} //~ ERROR
    }

- name: if-let-binds-only-in-its-consequent
  expect: run-pass
  spec: [expr.if.let.intro]
  source: |
    fn main() {
        let value = "outer";
        for entry in [Some("inner"), None] {
            if let Some(value) = entry {
                println!("then {}", value);
            } else {
                println!("else {}", value);
            }
        }
    }
  stdout: |
    then inner
    else outer

- name: if-let-takes-the-first-alternative-that-matches
  expect: run-pass
  spec: [expr.if.let.or-pattern]
  source: |
    fn main() {
        for pair in [(Some(1), Some(2)), (None, Some(3)), (None, None)] {
            if let (Some(found), _) | (_, Some(found)) = pair {
                println!("{}", found);
            }
        }
    }
  stdout: |
    1
    3

- name: ampersands-end-the-scrutinee
  expect: run-pass
  edition: 2024
  since: "1.88"
  spec: [expr.if.chains.intro]
  source: |
    fn main() {
        if let false = true && false {
            println!("one scrutinee");
        } else {
            println!("two conditions");
        }
        if let false = (true && false) {
            println!("one scrutinee");
        }
    }
  stdout: |
    two conditions
    one scrutinee

- name: trailing-let-in-a-chain-before-2024
  expect: compile-fail
  edition: 2021
  since: "1.88"
  spec: [expr.if.edition2024]
  source: |
    fn main() {
        if true && let Some(_) = Some(1) {} //~ ERROR
    }

- name: commas-are-optional-after-block-arms
  expect: run-pass
  spec: [expr.match.syntax]
  source: |
    fn main() {
        for number in 0..5 {
            let name = match number {
                0 => { "block" }
                1 => if true { "if" } else { "else" }
                2 => match () { () => "match" }
                3 => unsafe { "unsafe" },
                _ => "last"
            };
            println!("{}", name);
        }
    }
  stdout: |
    block
    if
    match
    unsafe
    last

- name: scrutinee-is-evaluated-once
  expect: run-pass
  spec: [expr.match.scrutinee, expr.match.intro]
  source: |
    fn roll() -> u8 {
        println!("rolled");
        4
    }
    fn main() {
        match roll() {
            1 => println!("one"),
            2..=3 => println!("few"),
            many => println!("{}", many),
        }
    }
  stdout: |
    rolled
    4

- name: arm-variables-end-with-the-arm
  expect: compile-fail
  spec: [expr.match.pattern-vars]
  source: |
    fn main() {
        match Some(1) {
            Some(inner) if inner > 0 => drop(inner),
            _ => drop(inner), //~ ERROR E0425
        }
    }

- name: each-arm-chooses-its-binding-mode
  expect: run-pass
  spec: [expr.match.pattern-var-binding]
  source: |
    fn main() {
        let mut entry = (0, String::from("a"));
        for _ in 0..2 {
            match entry {
                (mut copied @ 0, ref mut text) => {
                    copied += 5;
                    text.push('b');
                    entry.0 = copied;
                }
                (count, ref text) => println!("{} {}", count, text),
            }
        }
    }
  stdout: |
    5 ab

- name: alternative-lacks-a-binding
  expect: compile-fail
  spec: [expr.match.or-patterns-restriction]
  source: |
    fn main() {
        match (1, 2) {
            (found, 0) | (0, _) => {} //~ ERROR E0408
            _ => {}
        }
    }

- name: match-diverges-through-scrutinee-or-every-arm
  expect: run-pass
  spec: [expr.match.diverging]
  source: |
    fn by_scrutinee() -> u8 {
        match return 1 { () => () };
    }
    fn by_arms(flag: bool) -> u8 {
        match flag {
            true => return 2,
            false => loop {},
        };
    }
    fn main() {
        println!("{} {}", by_scrutinee(), by_arms(true));
    }
  stdout: |
    1 2

- name: one-converging-arm-is-enough
  expect: compile-fail
  spec: [expr.match.diverging]
  source: |
    fn partly(flag: bool) -> u8 { //~ ERROR E0308
        match flag {
            true => return 2,
            false => (),
        };
    }
    fn main() {}

- name: guard-is-a-bool
  expect: compile-fail
  spec: [expr.match.guard.condition]
  source: |
    fn main() {
        match 1u8 {
            odd if odd % 2 => {} //~ ERROR E0308
            _ => {}
        }
    }

- name: guard-chain-mixes-tests-and-patterns
  expect: run-pass
  since: "1.95"
  spec: [expr.match.guard.chains.intro]
  source: |
    fn main() {
        for text in ["", "x", "3", "30"] {
            match text {
                word if !word.is_empty() && let Ok(number) = word.parse::<u8>() && number > 9 => println!("big {}", number),
                word => println!("other {:?}", word),
            }
        }
    }
  stdout: |
    other ""
    other "x"
    other "3"
    big 30

- name: let-guard-joined-by-or
  expect: compile-fail
  since: "1.95"
  spec: [expr.match.guard.chains.or]
  source: |
    fn main() {
        match 1u8 {
            number if let Some(_) = number.checked_sub(1) || number == 0 => {} //~ ERROR
            _ => {}
        }
    }

- name: parenthesised-or-in-a-guard-chain
  expect: run-pass
  since: "1.95"
  spec: [expr.match.guard.chains.or]
  source: |
    fn main() {
        match 3u8 {
            number if let Some(less) = number.checked_sub(1) && (less == 1 || less == 2) => println!("{}", less),
            _ => println!("no"),
        }
    }
  stdout: |
    2

- name: cfg-removes-an-arm
  expect: run-pass
  spec: [expr.match.attributes.outer]
  source: |
    fn main() {
        match 1 {
            #[cfg(any())]
            _ => undefined(),
            #[allow(unused)]
            kept => println!("{}", kept),
        }
    }
  stdout: |
    1

- name: removed-arm-covers-nothing
  expect: compile-fail
  spec: [expr.match.attributes.outer]
  source: |
    fn main() {
        match true { //~ ERROR E0004
            true => {}
            #[cfg(any())]
            false => {}
        }
    }

- name: inner-cfg-removes-a-match-statement
  expect: run-pass
  spec: [expr.match.attributes.inner]
  source: |
    fn main() {
        match 1 {
            #![cfg(any())]
            _ => println!("removed"),
        }
        match 2 {
            #![allow(unused)]
            kept => println!("{}", kept),
        }
    }
  stdout: |
    2
