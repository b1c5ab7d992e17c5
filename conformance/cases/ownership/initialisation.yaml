- name: never-assigned
  expect: compile-fail
  spec: [variable.init]
  source: |
    fn main() {
        let level: u8;
        let _next = level + 1; //~ ERROR E0381
    }

- name: assigned-on-both-branches
  expect: run-pass
  since: "1.66"
  spec: [variable.init]
  source: |
    fn main() {
        let level;
        if std::hint::black_box(false) {
            level = 1;
        } else {
            level = 2;
        }
        println!("{level}");
    }
  stdout: |
    2

- name: assigned-under-constant-true
  expect: compile-fail
  spec: [variable.init]
  source: |
    fn main() {
        let level;
        if true {
            level = 1;
        }
        println!("{level}"); //~ ERROR E0381
    }

- name: assigned-in-while-body
  expect: compile-fail
  spec: [variable.init]
  source: |
    fn main() {
        let level;
        while true {
            level = 1;
            break;
        }
        let _copy = level; //~ ERROR E0381
    }

- name: assigned-in-loop-body
  expect: run-pass
  spec: [variable.init]
  source: |
    fn main() {
        let level;
        loop {
            level = 7;
            break;
        }
        println!("{level}");
    }
  stdout: |
    7

- name: other-arm-diverges
  expect: run-pass
  spec: [variable.init]
  source: |
    fn main() {
        let level;
        match Some(4) {
            Some(found) => level = found,
            None => panic!("absent"),
        }
        println!("{level}");
    }
  stdout: |
    4

- name: assigned-in-right-operand-of-and
  expect: run-pass
  since: "1.66"
  spec: [variable.init]
  source: |
    fn main() {
        let level;
        if std::hint::black_box(true) && { level = 3; true } {
            println!("{level}");
        }
    }
  stdout: |
    3

- name: assigned-in-right-operand-of-or
  expect: compile-fail
  since: "1.66"
  spec: [variable.init]
  source: |
    fn main() {
        let level;
        if std::hint::black_box(true) || { level = 3; true } {
            let _copy = level; //~ ERROR E0381
        }
    }

- name: break-skips-the-assignment
  expect: compile-fail
  since: "1.66"
  spec: [variable.init]
  source: |
    fn main() {
        let level;
        'setup: {
            if std::hint::black_box(true) {
                break 'setup;
            }
            level = 1;
        }
        let _copy = level; //~ ERROR E0381
    }

- name: field-by-field
  expect: compile-fail
  spec: [variable.init]
  source: |
    fn main() {
        let pair: (u8, u8);
        pair.0 = 1; //~ ERROR E0381
        pair.1 = 2;
    }

- name: write-through-unset-reference
  expect: compile-fail
  spec: [variable.init]
  source: |
    fn main() {
        let handle: &mut u8;
        *handle = 1; //~ ERROR E0381
    }

- name: element-of-unset-array
  expect: compile-fail
  spec: [variable.init]
  source: |
    fn main() {
        let mut row: [u8; 1];
        row[0] = 1; //~ ERROR E0381
    }

- name: compound-assignment-reads-first
  expect: compile-fail
  spec: [variable.init]
  source: |
    fn main() {
        let mut total: u32;
        total += 1; //~ ERROR E0381
    }

- name: unit-needs-a-value-too
  expect: compile-fail
  spec: [variable.init]
  source: |
    fn main() {
        let nothing: ();
        let _view = &nothing; //~ ERROR E0381
    }

- name: declared-anew-each-iteration
  expect: compile-fail
  spec: [variable.init]
  source: |
    fn main() {
        for turn in 0..2 {
            let level: u8;
            if turn == 0 {
                level = 1;
            } else {
                let _copy = level; //~ ERROR E0381
            }
        }
    }

- name: closure-cannot-initialise
  expect: compile-fail
  spec: [variable.init]
  source: |
    fn main() {
        let mut level: u8;
        let mut set = || level = 1; //~ ERROR E0381
        set();
    }

- name: empty-match-reads-its-scrutinee
  expect: compile-fail
  spec: [variable.init]
  source: |
    enum Never {}
    fn main() {
        let impossible: Never;
        match impossible {} //~ ERROR E0381
    }

- name: field-of-a-union-that-never-had-a-value
  expect: compile-fail
  source: |
    union Word { whole: u16, halves: [u8; 2] }
    fn main() {
        let mut word: Word;
        word.whole = 1; //~ ERROR E0381
    }

- name: condition-is-followed-through-a-trivial-cast
  expect: check-pass
  source: |
    fn pick(ready: bool) -> u8 {
        let value;
        if (ready && { value = 1; true }) as bool { value } else { 0 }
    }
    fn main() {}
