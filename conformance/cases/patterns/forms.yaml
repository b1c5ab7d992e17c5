- name: if-let-binds-for-its-branch-only
  expect: run-pass
  spec: [patterns.if-let, patterns.ident.scope, patterns.ident.bare]
  source: |
    fn main() {
        let level = 1;
        if let Some(level) = Some(2) {
            println!("{level}");
        }
        println!("{level}");
    }
  stdout: |
    2
    1

- name: wildcard-stands-for-one-field
  expect: compile-fail
  spec: [patterns.destructure.wildcard, patterns.wildcard.struct-matcher]
  source: |
    struct Pair(u8, u8);
    fn main() {
        let Pair(..) = Pair(1, 2);
        let Pair(_) = Pair(1, 2); //~ ERROR E0023
    }

- name: binding-mode-is-decided-from-outside-in
  expect: run-pass
  spec: [patterns.ident.binding.top-down, patterns.ident.binding.move, patterns.ident.binding.intro]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let lent = (Noisy("lent"),);
        {
            let (_owned, (_borrowed,)) = (Noisy("moved"), &lent);
        }
        println!("end");
    }
  stdout: |
    moved
    end
    lent

- name: range-bound-must-be-a-number-or-char
  expect: compile-fail
  spec: [patterns.range.constraint-bound-path]
  source: |
    const FIRST: &str = "a";
    fn main() {
        if let FIRST.. = "b" {} //~ ERROR E0029
    }

- name: range-bounds-share-a-type
  expect: compile-fail
  spec: [patterns.range.type]
  source: |
    fn main() {
        if let 1u8..=2u16 = 1u8 {} //~ ERROR E0308
    }

- name: open-range-in-a-slice-needs-parentheses
  expect: compile-fail
  spec: [patterns.range.constraint-slice, patterns.slice.restriction]
  source: |
    fn main() {
        if let [1.., _] = [1, 2] {} //~ ERROR E0658
    }

- name: ranges-in-a-slice
  expect: run-pass
  spec: [patterns.slice.restriction]
  source: |
    fn main() {
        println!("{}", matches!([1, 2], [(1..), 0..=2]));
    }
  stdout: |
    true

- name: braces-look-among-types-and-parentheses-among-values
  expect: run-pass
  spec: [patterns.struct.namespace, patterns.tuple-struct.namespace]
  source: |
    struct Original(u8);
    type Alias = Original;
    fn main() {
        let Alias { 0: first } = Original(1);
        {
            struct Original {
                hidden: u8,
            }
            let Original(second) = Original(2);
            println!("{first} {second}");
        }
    }
  stdout: |
    1 2

- name: alias-is-no-constructor
  expect: compile-fail
  spec: [patterns.tuple-struct.namespace]
  source: |
    struct Original(u8);
    type Alias = Original;
    fn main() {
        let Alias(_first) = Original(1); //~ ERROR E0532
    }

- name: each-alternative-must-fit-the-scrutinee
  expect: compile-fail
  spec: [patterns.constraints.match-type-check]
  source: |
    fn main() {
        if let Some(1 | 'a') = Some(1u8) {} //~ ERROR E0308
    }

- name: guard-must-be-a-bool
  expect: compile-fail
  spec: [expr.match.guard.condition]
  source: |
    fn main() {
        match 1 {
            _ if 1 => {} //~ ERROR E0308
            _ => {}
        }
    }
