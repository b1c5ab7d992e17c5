- name: second-assignment
  expect: compile-fail
  spec: [variable.local-mut]
  source: |
    fn main() {
        let level = 1;
        level = 2; //~ ERROR E0384
    }

- name: deferred-assignment-in-a-loop
  expect: compile-fail
  spec: [variable.local-mut]
  source: |
    fn main() {
        let level;
        for turn in 0..2 {
            level = turn; //~ ERROR E0384
        }
    }

- name: assignment-after-move
  expect: compile-fail
  spec: [variable.local-mut]
  source: |
    fn main() {
        let slot = Box::new(1);
        drop(slot);
        slot = Box::new(2); //~ ERROR E0384
    }

- name: immutable-parameter
  expect: compile-fail
  spec: [variable.param-mut]
  source: |
    fn bump(level: u8) {
        level += 1; //~ ERROR E0384
    }
    fn main() {}

- name: mut-covers-one-parameter
  expect: compile-fail
  spec: [variable.param-mut]
  source: |
    fn bump(mut first: u8, second: u8) {
        first += 1;
        let _handle = &mut second; //~ ERROR E0596
    }
    fn main() {}

- name: moving-changes-mutability
  expect: run-pass
  spec: [variable.local-mut]
  source: |
    fn main() {
        let fixed = vec![1];
        let mut open = fixed;
        open.push(2);
        println!("{open:?}");
    }
  stdout: |
    [1, 2]

- name: field-of-immutable-variable
  expect: compile-fail
  spec: [expr.mut.valid-places]
  source: |
    struct Point {
        x: i32,
    }
    fn main() {
        let point = Point { x: 0 };
        point.x = 1; //~ ERROR E0594
    }

- name: several-borrows-blame-the-declaration
  expect: compile-fail
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let items = Vec::new(); //~ ERROR E0596
        items.push(1);
        items.push(2);
    }

- name: through-immutable-handle
  expect: run-pass
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let mut level = 1;
        let handle = &mut level;
        *handle += 1;
        let again = &mut *handle;
        *again += 1;
        println!("{level}");
    }
  stdout: |
    3

- name: through-shared-reference
  expect: compile-fail
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let mut level = 1;
        let view = &level;
        *view = 2; //~ ERROR E0594
    }

- name: mutable-reference-behind-shared
  expect: compile-fail
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let mut level = 1;
        let view = &&mut level;
        let handle = &mut **view; //~ ERROR E0596
        *handle = 2;
    }

- name: contents-of-immutable-box
  expect: compile-fail
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let slot = Box::new(1);
        *slot = 2; //~ ERROR E0594
    }

- name: mutable-reference-in-immutable-box
  expect: run-pass
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let mut level = 1;
        let slot = Box::new(&mut level);
        **slot = 2;
        println!("{level}");
    }
  stdout: |
    2

- name: mut-pointer-behind-shared
  expect: run-pass
  since: "1.82"
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let mut level = 1;
        let view = &&raw mut level;
        unsafe { **view = 2 };
        println!("{level}");
    }
  stdout: |
    2

- name: const-pointer
  expect: compile-fail
  since: "1.82"
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let mut level = 1;
        let address = &raw const level;
        unsafe { *address = 2 }; //~ ERROR E0594
    }

- name: immutable-static
  expect: compile-fail
  spec: [expr.mut.valid-places]
  source: |
    static LEVEL: u8 = 1;
    fn main() {
        LEVEL = 2; //~ ERROR E0594
    }

- name: temporary-is-mutable
  expect: run-pass
  spec: [expr.mut.valid-places]
  source: |
    fn fresh() -> (u8, u8) {
        (1, 2)
    }
    fn main() {
        let handle = &mut fresh().1;
        *handle += 1;
        println!("{handle}");
    }
  stdout: |
    3

- name: ref-mut-binding-of-immutable
  expect: compile-fail
  spec: [expr.mut.intro]
  source: |
    fn main() {
        let maybe = Some(1);
        if let Some(ref mut inner) = maybe { //~ ERROR E0596
            *inner = 2;
        }
    }

- name: deref-without-deref-mut
  expect: compile-fail
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let mut shared = std::rc::Rc::new(1);
        *shared = 2; //~ ERROR E0594
    }

- name: overloaded-deref-needs-mutable-variable
  expect: compile-fail
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let cell = std::cell::RefCell::new(1);
        let guard = cell.borrow_mut();
        *guard = 2; //~ ERROR E0596
    }

- name: raw-mut-of-immutable
  expect: compile-fail
  since: "1.82"
  spec: [expr.mut.valid-places]
  source: |
    fn main() {
        let level = 1;
        let _address = &raw mut level; //~ ERROR E0596
    }

- name: binding-is-immutable-in-its-guard
  expect: compile-fail
  spec: [expr.match.guard.no-mutation]
  source: |
    fn main() {
        match 1 {
            mut level if { level = 2; false } => {} //~ ERROR E0594
            _ => {}
        }
    }

- name: mutable-borrow-of-static
  expect: compile-fail
  spec: [expr.mut.valid-places]
  source: |
    static LEVEL: u8 = 1;
    fn main() {
        let handle = &mut LEVEL; //~ ERROR E0596
        *handle = 2;
    }
