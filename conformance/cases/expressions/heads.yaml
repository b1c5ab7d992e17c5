- name: struct-expression-inside-brackets-in-a-head
  expect: run-pass
  spec: [expr.struct.brace-restricted-positions]
  source: |
    #[derive(PartialEq)]
    struct Cell {
        at: u8,
    }
    fn main() {
        for cell in [Cell { at: 1 }] {
            if cell.eq(&Cell { at: 1 }) && { Cell { at: 2 } }.at == 2 {
                match (Cell { at: 3 }).at {
                    at => println!("{}", at),
                }
            }
        }
    }
  stdout: |
    3

- name: name-before-the-brace-is-not-a-struct
  expect: run-pass
  spec: [expr.struct.brace-restricted-positions]
  source: |
    fn main() {
        let (ready, count) = (true, 3);
        let picked = if ready { count } else { 0 };
        let same = if picked == count { ready } else { false };
        println!("{} {}", picked, same);
    }
  stdout: |
    3 true

- name: struct-expression-in-a-guard
  expect: run-pass
  spec: [expr.match.syntax]
  source: |
    #[derive(PartialEq)]
    struct Cell {
        at: u8,
    }
    fn main() {
        match (Cell { at: 1 }) {
            cell if cell == Cell { at: 1 } => println!("equal"),
            _ => println!("unequal"),
        }
    }
  stdout: |
    equal

- name: struct-expression-as-a-scrutinee
  expect: compile-fail
  spec: [expr.struct.brace-restricted-positions]
  source: |
    struct Cell {
        at: u8,
    }
    fn main() {
        match Cell { at: 1 } { //~ ERROR
            _ => {}
        }
    }

- name: struct-expression-as-an-iterator
  expect: compile-fail
  spec: [expr.struct.brace-restricted-positions]
  source: |
    fn main() {
        for _ in std::ops::Range { start: 0, end: 2 } {} //~ ERROR
    }

- name: forwarded-struct-expression-in-a-head
  expect: run-pass
  spec: [expr.struct.brace-restricted-positions]
  source: |
    macro_rules! walk {
        ($items:expr) => { for item in $items { println!("{}", item) } };
    }
    fn main() {
        walk!(std::ops::Range { start: 4, end: 6 });
    }
  stdout: |
    4
    5

- name: break-in-a-head-leaves-the-brace-to-the-body
  expect: run-pass
  spec: [expr.loop.break.syntax]
  source: |
    fn main() {
        loop {
            if break {
                println!("not reached");
            }
        }
        println!("left");
    }
  stdout: |
    left

- name: return-in-a-head-takes-the-brace
  expect: run-pass
  spec: [expr.return.syntax]
  source: |
    fn early() -> u8 {
        if return { 3 } {}
        4
    }
    fn main() {
        println!("{}", early());
    }
  stdout: |
    3

- name: plain-break-in-a-while-condition
  expect: compile-fail
  spec: [expr.loop.break.value]
  source: |
    fn main() {
        loop {
            while break {} //~ ERROR E0590
        }
    }

- name: break-in-a-for-head-leaves-the-outer-loop
  expect: run-pass
  spec: [expr.loop.for.desugar]
  source: |
    fn main() {
        for round in 0..3 {
            for _ in if round == 1 { break } else { 0..1 } {}
            println!("{}", round);
        }
    }
  stdout: |
    0

- name: for-label-is-not-seen-by-its-head
  expect: compile-fail
  spec: [expr.loop.for.desugar]
  source: |
    fn main() {
        loop {
            'items: for _ in { break 'items; 0..1 } {} //~ ERROR E0426
        }
    }

- name: continue-in-a-while-condition-starts-it-again
  expect: run-pass
  spec: [expr.loop.continue.while]
  source: |
    fn main() {
        let mut tests = 0;
        'again: while { tests += 1; if tests < 3 { continue 'again } tests < 4 } {
            println!("body at {}", tests);
        }
    }
  stdout: |
    body at 3

- name: range-in-a-let-scrutinee
  expect: run-pass
  edition: 2024
  since: "1.88"
  spec: [expr.if.syntax]
  source: |
    fn main() {
        if let std::ops::Range { start: 1, end } = (1..2 + 3) && end > 4 {
            println!("{}", end);
        }
    }
  stdout: |
    5

- name: let-is-no-expression
  expect: compile-fail
  spec: [expr.syntax]
  source: |
    fn main() {
        let _matched = let Some(_) = Some(1); //~ ERROR
    }

- name: negated-let-in-a-condition
  expect: compile-fail
  spec: [expr.if.syntax]
  source: |
    fn main() {
        if !let Some(_) = Some(1) {} //~ ERROR
    }
