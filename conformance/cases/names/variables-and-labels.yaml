- name: let-is-in-scope-after-itself
  expect: run-pass
  spec: [names.scopes.pattern-bindings.let, names.scopes.pattern-bindings.shadow, names.explicit.binding]
  source: |
    fn main() {
        let level = 1;
        {
            let level = level + 10;
            println!("{level}");
        }
        println!("{level}");
    }
  stdout: |
    11
    1

- name: bindings-end-with-their-construct
  expect: compile-fail
  spec: [names.scopes.pattern-bindings.closure, names.scopes.pattern-bindings.loop, names.scopes.pattern-bindings.match-arm, names.scopes.pattern-bindings.parameter, names.explicit.expr]
  source: |
    fn other(given: u8) -> u8 { given }
    fn main() {
        let _ = |passed: u8| passed;
        for step in 0..1 { let _ = step; }
        match 1 { matched if matched > 0 => { let _ = matched; } _ => {} }
        given; //~ ERROR E0425
        passed; //~ ERROR E0425
        step; //~ ERROR E0425
        matched; //~ ERROR E0425
    }

- name: condition-bindings-skip-the-else
  expect: compile-fail
  edition: 2024
  spec: [names.scopes.pattern-bindings.let-chains]
  source: |
    fn main() {
        if let Some(first) = Some(1) && let Some(second) = Some(first) && second > 0 {
            let _ = first + second;
        } else {
            first; //~ ERROR E0425
        }
    }

- name: guard-bindings-reach-the-arm
  expect: run-pass
  since: "1.95"
  spec: [names.scopes.pattern-bindings.match-guard-let]
  source: |
    fn main() {
        match 200u8 {
            small if let Some(sum) = small.checked_add(50) && sum > 0 => println!("{sum}"),
            _ => println!("none"),
        }
    }
  stdout: |
    250

- name: let-else-does-not-see-its-bindings
  expect: compile-fail
  since: "1.65"
  spec: [names.scopes.pattern-bindings.let]
  source: |
    fn main() {
        let Some(found) = Some(1) else {
            found; //~ ERROR E0425
            return;
        };
    }

- name: local-shadows-item-of-its-block
  expect: run-pass
  spec: [names.scopes.pattern-bindings.shadow]
  source: |
    fn main() {
        let pick = || "variable";
        fn pick() -> &'static str { "item" }
        println!("{}", pick());
    }
  stdout: |
    variable

- name: local-in-a-nested-function
  expect: compile-fail
  spec: [names.scopes.pattern-bindings.items]
  source: |
    fn main() {
        let outer = 1;
        fn inner() -> u8 { outer } //~ ERROR E0434
    }

- name: local-in-constants
  expect: compile-fail
  since: "1.79"
  spec: [names.scopes.pattern-bindings.items]
  source: |
    fn main() {
        let size = 1;
        const COPY: usize = size; //~ ERROR E0435
        let _ = [0; size]; //~ ERROR E0435
        let _ = const { size }; //~ ERROR E0435
    }

- name: bindings-that-may-not-shadow
  expect: compile-fail
  spec: [names.scopes.pattern-bindings.shadow, patterns.ident.constraint]
  source: |
    static TOTAL: u8 = 0;
    const LIMIT: u8 = 0;
    struct Pair(u8, u8);
    fn main() {
        let TOTAL = 1; //~ ERROR E0530
        let Pair = 1; //~ ERROR E0530
        let ref LIMIT = 1; //~ ERROR E0530
    }

- name: constant-name-matches-instead-of-binding
  expect: run-pass
  spec: [patterns.ident.precedent]
  source: |
    const limit: u8 = 3;
    fn main() {
        match 4 {
            limit => println!("constant"),
            other => println!("{other}"),
        }
    }
  stdout: |
    4

- name: name-bound-twice
  expect: compile-fail
  spec: [patterns.ident.unique]
  source: |
    fn twice(same: u8, same: u8) {} //~ ERROR E0415
    fn main() {
        let (same, same) = (1, 2); //~ ERROR E0416
    }

- name: alternatives-bind-alike
  expect: compile-fail
  spec: [patterns.constraints.pattern]
  source: |
    fn main() {
        let pair: Result<u8, u8> = Ok(1);
        let (Ok(value) | Err(_)) = pair; //~ ERROR E0408
    }

- name: alternatives-share-one-variable
  expect: run-pass
  spec: [patterns.constraints.pattern]
  source: |
    fn main() {
        for pair in [(0, 5), (6, 0)] {
            if let (0, found) | (found, 0) = pair {
                println!("{found}");
            }
        }
    }
  stdout: |
    5
    6

- name: macro-sees-the-variable-at-its-definition
  expect: run-pass
  spec: [macro.decl.hygiene.intro]
  source: |
    fn main() {
        let shade = "first";
        macro_rules! shade { () => { shade }; }
        let shade = "second";
        println!("{} {shade}", shade!());
    }
  stdout: |
    first second

- name: macro-variable-is-hidden-from-the-caller
  expect: compile-fail
  spec: [macro.decl.hygiene.intro]
  source: |
    macro_rules! declare { () => { let made = 1; }; }
    fn main() {
        declare!();
        made; //~ ERROR E0425
    }

- name: inner-label-shadows-outer
  expect: run-pass
  spec: [names.scopes.loop-label.shadow, names.scopes.loop-label.scope]
  source: |
    fn main() {
        'same: for round in 0..2 {
            'same: loop { break 'same; }
            println!("{round}");
        }
    }
  stdout: |
    0
    1

- name: macro-label-is-hygienic
  expect: run-pass
  spec: [expr.loop.label.ref]
  source: |
    macro_rules! once { ($body:expr) => { 'out: loop { $body; break 'out; } }; }
    fn main() {
        'out: loop {
            once!(break 'out);
            println!("wrong loop");
            break;
        }
        println!("done");
    }
  stdout: |
    done

- name: label-ends-with-its-loop
  expect: compile-fail
  spec: [names.scopes.loop-label.scope]
  source: |
    fn main() {
        'past: loop { break; }
        loop { break 'past; } //~ ERROR E0426
    }

- name: label-from-inside-a-closure
  expect: compile-fail
  spec: [names.scopes.loop-label.scope]
  source: |
    fn main() {
        'outer: loop {
            let _ = || loop { break 'outer; }; //~ ERROR E0767
        }
    }

- name: jumps-without-a-loop
  expect: compile-fail
  spec: [expr.loop.continue.in-loop-only, expr.block.async.function.control-flow]
  source: |
    fn main() {
        continue; //~ ERROR E0268
        loop {
            let _ = async { break; }; //~ ERROR E0267
        }
    }

- name: jumps-and-labelled-blocks
  expect: compile-fail
  since: "1.65"
  spec: [expr.loop.block-labels.break, expr.loop.continue-label]
  source: |
    fn main() {
        loop {
            'block: {
                break; //~ ERROR E0695
            }
            'block: {
                continue 'block; //~ ERROR E0696
            }
        }
    }

- name: jump-in-a-while-condition
  expect: compile-fail
  source: |
    fn main() {
        'named: while break 'named {}
        while break {} //~ ERROR E0590
    }

- name: value-out-of-a-for-loop
  expect: compile-fail
  spec: [expr.loop.explicit-result]
  source: |
    fn main() {
        for _ in 0..1 { break (); } //~ ERROR E0571
    }
