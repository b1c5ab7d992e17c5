- name: every-kind-of-loop-takes-a-label
  expect: run-pass
  since: "1.65"
  spec: [expr.loop.break-label, expr.loop.syntax, expr.loop.label.intro]
  source: |
    fn main() {
        'plain: loop {
            loop { break 'plain }
        }
        'tested: while true {
            loop { break 'tested }
        }
        'counted: for _ in 0.. {
            loop { break 'counted }
        }
        'once: {
            loop { break 'once }
        }
        println!("left all four");
    }
  stdout: |
    left all four

- name: labelled-block-runs-once
  expect: run-pass
  since: "1.65"
  spec: [expr.loop.intro, expr.loop.block-labels.intro, expr.loop.block-labels.syntax]
  source: |
    fn main() {
        for early in [true, false] {
            let outcome = 'check: {
                println!("entered");
                if early {
                    break 'check "broke";
                }
                "fell through"
            };
            println!("{}", outcome);
        }
    }
  stdout: |
    entered
    broke
    entered
    fell through

- name: plain-block-is-not-broken-out-of
  expect: compile-fail
  spec: [expr.loop.block-labels.label-required, expr.loop.break.value]
  source: |
    fn main() {
        {
            break; //~ ERROR E0268
        }
    }

- name: label-before-an-if
  expect: compile-fail
  spec: [expr.loop.syntax]
  source: |
    fn main() {
        'choice: if true {} //~ ERROR
    }

- name: label-needs-its-colon
  expect: compile-fail
  spec: [expr.loop.label.syntax]
  source: |
    fn main() {
        'outer loop {} //~ ERROR
    }

- name: loop-repeats-until-broken
  expect: run-pass
  spec: [expr.loop.infinite.intro, expr.loop.break.intro]
  source: |
    fn main() {
        let mut number = 6;
        loop {
            if number == 1 {
                break;
            }
            number = if number % 2 == 0 { number / 2 } else { 3 * number + 1 };
            print!("{} ", number);
        }
        println!("done");
    }
  stdout: |
    3 10 5 16 8 4 2 1 done

- name: loop-takes-no-condition
  expect: compile-fail
  spec: [expr.loop.infinite.syntax]
  source: |
    fn main() {
        loop true {} //~ ERROR
    }

- name: unreachable-break-still-types-the-loop
  expect: compile-fail
  spec: [expr.loop.infinite.break]
  source: |
    fn endless() -> u8 {
        loop {
            continue;
            break; //~ ERROR E0308
        }
    }
    fn main() {}

- name: inner-break-leaves-the-outer-loop-endless
  expect: check-pass
  spec: [expr.loop.infinite.diverging]
  source: |
    fn endless() -> String {
        loop {
            loop {
                break;
            }
        };
    }
    fn main() {}

- name: condition-is-tested-before-each-round
  expect: run-pass
  spec: [expr.loop.while.repeat, expr.loop.while.exit, expr.loop.while.intro]
  source: |
    fn below(value: u8, limit: u8) -> bool {
        println!("test {}", value);
        value < limit
    }
    fn main() {
        let mut round = 0;
        while below(round, 2) {
            round += 1;
        }
        while below(9, 2) {
            println!("not reached");
        }
    }
  stdout: |
    test 0
    test 1
    test 2
    test 9

- name: while-condition-is-a-bool
  expect: compile-fail
  spec: [expr.loop.while.condition]
  source: |
    fn main() {
        while 1 {} //~ ERROR E0308
    }

- name: block-as-a-while-condition
  expect: run-pass
  spec: [expr.loop.while.syntax]
  source: |
    fn main() {
        let mut round = 0;
        while { round += 1; round < 3 } {}
        println!("{}", round);
    }
  stdout: |
    3

- name: while-has-no-else
  expect: compile-fail
  spec: [expr.loop.while.syntax]
  source: |
    fn main() {
        while false {} else {} //~ ERROR
    }

- name: while-let-binds-afresh-each-round
  expect: run-pass
  spec: [expr.loop.while.let.intro]
  source: |
    fn main() {
        let mut rest: &[u8] = &[1, 2, 3, 4, 5];
        while let [first, middle @ .., last] = rest {
            println!("{} {}", first, last);
            rest = middle;
        }
        println!("{:?}", rest);
    }
  stdout: |
    1 5
    2 4
    [3]

- name: while-let-tries-each-alternative
  expect: run-pass
  spec: [expr.loop.while.let.or-pattern]
  source: |
    fn main() {
        let mut pairs = [(0, 1), (2, 0), (0, 0), (3, 3), (0, 4)].into_iter();
        while let | Some((0, other)) | Some((other, 0)) = pairs.next() {
            println!("{}", other);
        }
    }
  stdout: |
    1
    2
    0

- name: while-chain-stops-at-the-first-failure
  expect: run-pass
  edition: 2024
  since: "1.88"
  spec: [expr.loop.while.chains.intro]
  source: |
    fn main() {
        let mut stack = vec!["9", "x", "2", "1"];
        while stack.len() > 0 && let Some(top) = stack.pop() && let Ok(number) = top.parse::<u8>() {
            println!("{}", number);
        }
        println!("{:?}", stack);
    }
  stdout: |
    1
    2
    ["9"]

- name: while-chain-before-2024
  expect: compile-fail
  edition: 2021
  since: "1.88"
  spec: [expr.loop.while.chains.intro]
  source: |
    fn main() {
        while let Some(_) = Some(1) && false {} //~ ERROR
    }

- name: for-takes-a-pattern-and-stops-before-the-brace
  expect: run-pass
  spec: [expr.loop.for.syntax]
  source: |
    fn main() {
        let limit = 2;
        for Ok(value) | Err(value) in [Ok(1), Err(2)] {
            for step in value..limit { println!("{} {}", value, step) }
        }
    }
  stdout: |
    1 1

- name: three-clause-for
  expect: compile-fail
  spec: [expr.loop.for.syntax]
  source: |
    fn main() {
        for (step = 0; step < 3; step += 1) {} //~ ERROR
    }

- name: labels-steer-break-and-continue
  expect: run-pass
  spec: [expr.loop.label.control-flow, expr.loop.continue.label]
  source: |
    fn main() {
        'rows: for row in 0..4 {
            for column in 0..3 {
                match (row, column) {
                    (0, 1) => continue,
                    (1, 1) => continue 'rows,
                    (2, 1) => break 'rows,
                    _ => println!("{} {}", row, column),
                }
            }
            println!("end of row {}", row);
        }
    }
  stdout: |
    0 0
    0 2
    end of row 0
    1 0
    2 0

- name: break-operand-forms
  expect: run-pass
  spec: [expr.loop.break.syntax]
  source: |
    fn main() {
        let labelled = 'outer: loop { break 'outer 'inner: loop { break 'inner 1 } };
        let negative = loop { break -2 };
        let span = loop { break ..3 };
        println!("{} {} {:?}", labelled, negative, span);
    }
  stdout: |
    1 -2 ..3

- name: break-takes-any-type
  expect: run-pass
  spec: [expr.loop.break.diverging]
  source: |
    fn main() {
        let found = loop {
            let _: [u8; 3] = break 4;
        };
        println!("{}", found);
    }
  stdout: |
    4

- name: break-does-not-cross-a-closure
  expect: compile-fail
  spec: [expr.loop.break.value]
  source: |
    fn main() {
        loop {
            let _ = || break; //~ ERROR E0267
        }
    }

- name: labelled-break-in-a-while-condition
  expect: run-pass
  spec: [expr.loop.label.control-flow]
  source: |
    fn main() {
        let mut round = 0;
        'rounds: while if round == 2 { break 'rounds } else { true } {
            round += 1;
        }
        println!("{}", round);
    }
  stdout: |
    2

- name: continue-takes-any-type
  expect: run-pass
  spec: [expr.loop.continue.diverging]
  source: |
    fn main() {
        for entry in [Some("kept"), None] {
            let text: &str = match entry {
                Some(text) => text,
                None => { continue; }
            };
            println!("{}", text);
        }
    }
  stdout: |
    kept

- name: continue-takes-no-operand
  expect: compile-fail
  spec: [expr.loop.continue.syntax]
  source: |
    fn main() {
        loop {
            continue 1; //~ ERROR
        }
    }

- name: continue-tests-the-condition-again
  expect: run-pass
  spec: [expr.loop.continue.while]
  source: |
    fn main() {
        let mut round = 0;
        while round < 2 {
            round += 1;
            println!("round {}", round);
            if round < 5 {
                continue;
            }
        }
    }
  stdout: |
    round 1
    round 2

- name: continue-asks-the-iterator-again
  expect: run-pass
  spec: [expr.loop.continue.for]
  source: |
    fn main() {
        for number in (1..=3).inspect(|number| println!("next {}", number)) {
            if number != 2 {
                continue;
            }
            println!("body {}", number);
        }
    }
  stdout: |
    next 1
    next 2
    body 2
    next 3

- name: loop-whose-breaks-all-diverge
  expect: check-pass
  spec: [expr.loop.break-value.diverging]
  source: |
    fn stuck() -> String {
        loop {
            break panic!();
        };
    }
    fn main() {}

- name: loop-with-one-converging-break
  expect: compile-fail
  spec: [expr.loop.break-value.diverging]
  source: |
    fn stuck(give_up: bool) -> String { //~ ERROR E0308
        loop {
            if give_up {
                break panic!();
            }
            break ();
        };
    }
    fn main() {}

- name: value-breaks-through-a-while
  expect: run-pass
  spec: [expr.loop.break-value.intro]
  source: |
    fn main() {
        let mut number = 10;
        let found = 'search: loop {
            while number < 99 {
                number += 1;
                if number % 7 == 0 {
                    break 'search number;
                }
            }
        };
        println!("{}", found);
    }
  stdout: |
    14

- name: label-and-variable-share-a-name
  expect: run-pass
  spec: [expr.loop.label.ref]
  source: |
    fn main() {
        let round = 5;
        println!("{}", 'round: loop { break 'round round });
    }
  stdout: |
    5

- name: labelled-loop-as-a-break-operand
  expect: run-pass
  spec: [expr.loop.break.syntax]
  source: |
    fn main() {
        let value = loop {
            break ('inner: loop { break 'inner 8 });
        };
        println!("{}", value);
    }
  stdout: |
    8

- name: loop-inside-a-labelled-block-may-break-plainly
  expect: run-pass
  since: "1.65"
  spec: [expr.loop.block-labels.break]
  source: |
    fn main() {
        'block: {
            loop {
                break;
            }
            println!("after the loop");
        }
    }
  stdout: |
    after the loop

- name: break-does-not-leave-a-const-block
  expect: compile-fail
  since: "1.79"
  spec: [expr.loop.break.value]
  source: |
    fn main() {
        loop {
            const { break }; //~ ERROR E0268
        }
    }

- name: break-does-not-leave-an-array-length
  expect: compile-fail
  spec: [expr.loop.continue.in-loop-only]
  source: |
    fn main() {
        loop {
            let _ = [0; { continue; 1 }]; //~ ERROR E0268
        }
    }

- name: loop-variable-does-not-steer-the-loop
  expect: run-pass
  spec: [expr.loop.for.condition]
  source: |
    fn main() {
        let mut limit = 3;
        for mut step in 0..limit {
            step += 10;
            limit = 0;
            println!("{}", step);
        }
    }
  stdout: |
    10
    11
    12

- name: for-stops-at-the-first-none
  expect: run-pass
  spec: [expr.loop.for.condition]
  source: |
    fn main() {
        let mut replies = [Some(1), None, Some(2)].into_iter();
        let mut flaky = std::iter::from_fn(|| replies.next().flatten());
        for _pass in 0..2 {
            for reply in &mut flaky {
                println!("{}", reply);
            }
            println!("ended");
        }
    }
  stdout: |
    1
    ended
    2
    ended
