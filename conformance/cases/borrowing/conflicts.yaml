- name: copy-during-mutable-loan
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let handle = &mut level;
        *handle = 2;
        let _next = level + 1; //~ ERROR E0503
        *handle = 3;
    }

- name: print-during-mutable-loan
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let handle = &mut level;
        *handle = 2;
        println!("{level}"); //~ ERROR E0502
        *handle = 3;
    }

- name: assign-during-mutable-loan
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let handle = &mut level;
        level = 2; //~ ERROR E0506
        *handle = 3;
    }

- name: compound-assign-during-mutable-loan
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let handle = &mut level;
        level += 1; //~ ERROR E0503
        *handle = 3;
    }

- name: compound-assign-during-shared-loan
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let view = &level;
        level += 1; //~ ERROR E0506
        let _seen = *view;
    }

- name: two-mutable-loans
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let first = &mut level;
        let second = &mut level; //~ ERROR E0499
        *second = 2;
        *first = 3;
    }

- name: mutable-loan-during-shared
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let view = &level;
        let handle = &mut level; //~ ERROR E0502
        *handle = 2;
        let _seen = *view;
    }

- name: many-shared-loans
  expect: run-pass
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let level = 1;
        let (first, second) = (&level, &level);
        println!("{}", first + second + level);
    }
  stdout: |
    3

- name: move-during-loan
  expect: compile-fail
  spec: [expr.move.movable-place]
  source: |
    fn main() {
        let owner = Box::new(1);
        let view = &*owner;
        drop(owner); //~ ERROR E0505
        let _seen = *view;
    }

- name: box-replaced-while-contents-borrowed
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut owner = Box::new(1);
        let view = &*owner;
        owner = Box::new(2); //~ ERROR E0506
        let _seen = *view;
    }

- name: handle-moved-while-reborrowed
  expect: compile-fail
  spec: [expr.move.movable-place]
  source: |
    fn main() {
        let mut level = 1;
        let handle = &mut level;
        let view = &*handle;
        let _moved = handle; //~ ERROR E0505
        let _seen = *view;
    }

- name: push-while-iterating
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut items = vec![1, 2];
        for item in &items {
            items.push(*item); //~ ERROR E0502
        }
    }

- name: variant-read-during-mutable-loan
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut maybe = Some(1);
        let handle = &mut maybe;
        if let None = maybe {} //~ ERROR E0503
        *handle = None;
    }

- name: wildcard-match-reads-nothing
  expect: run-pass
  spec: [patterns.wildcard.no-binding]
  source: |
    fn main() {
        let mut level = 1;
        let handle = &mut level;
        match level {
            _ => *handle = 2,
        }
        println!("{level}");
    }
  stdout: |
    2

- name: variant-replaced-while-payload-borrowed
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut maybe = Some(1);
        if let Some(inner) = &maybe {
            maybe = None; //~ ERROR E0506
            let _seen = *inner;
        }
    }

- name: raw-borrow-is-an-access
  expect: compile-fail
  since: "1.82"
  source: |
    fn main() {
        let mut level = 1;
        let view = &level;
        let _address = &raw mut level; //~ ERROR E0502
        let _seen = *view;
    }

- name: raw-pointer-holds-no-loan
  expect: run-pass
  source: |
    fn main() {
        let mut level = 1;
        let address = &mut level as *mut i32;
        level = 2;
        println!("{level} {}", address.is_null());
    }
  stdout: |
    2 false

- name: raw-pointer-deref-makes-no-loan
  expect: check-pass
  since: "1.82"
  source: |
    fn main() {
        let address = &raw mut *Box::leak(Box::new(1));
        unsafe {
            let first = &mut *address;
            let _second = &mut *address;
            *first = 2;
        }
    }

- name: disjoint-fields
  expect: run-pass
  spec: [expr.field.borrow]
  source: |
    struct Point {
        x: i32,
        y: i32,
    }
    fn main() {
        let mut point = Point { x: 1, y: 2 };
        let (x, y) = (&mut point.x, &mut point.y);
        std::mem::swap(x, y);
        println!("{} {}", point.x, point.y);
    }
  stdout: |
    2 1

- name: field-and-whole
  expect: compile-fail
  spec: [expr.field.borrow]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let left = &mut pair.0;
        let _all = &pair; //~ ERROR E0502
        *left = 3;
    }

- name: disjoint-fields-in-a-box
  expect: run-pass
  spec: [expr.field.borrow]
  source: |
    fn main() {
        let mut pair = Box::new((1, 2));
        let (left, right) = (&mut pair.0, &mut pair.1);
        *left += *right;
        println!("{pair:?}");
    }
  stdout: |
    (3, 2)

- name: fields-behind-overloaded-deref
  expect: compile-fail
  spec: [expr.field.borrow]
  source: |
    fn main() {
        let cell = std::cell::RefCell::new((1, 2));
        let mut guard = cell.borrow_mut();
        let left = &mut guard.0;
        let _right = &mut guard.1; //~ ERROR E0499
        *left = 3;
    }

- name: method-borrows-all-of-self
  expect: compile-fail
  source: |
    struct Point {
        x: i32,
        y: i32,
    }
    impl Point {
        fn x(&mut self) -> &mut i32 {
            &mut self.x
        }
    }
    fn main() {
        let mut point = Point { x: 1, y: 2 };
        let x = point.x();
        point.y = 3; //~ ERROR E0506
        *x = 4;
    }

- name: constant-indices-overlap
  expect: compile-fail
  source: |
    fn main() {
        let mut row = [1, 2];
        let first = &mut row[0];
        let _second = &mut row[1]; //~ ERROR E0499
        *first = 3;
    }

- name: different-fields-of-any-elements
  expect: run-pass
  spec: [expr.field.borrow]
  source: |
    fn main() {
        let mut row = [(1, 2), (3, 4)];
        let left = &mut row[0].0;
        let right = &mut row[1].1;
        std::mem::swap(left, right);
        println!("{row:?}");
    }
  stdout: |
    [(4, 2), (3, 1)]

- name: slice-patterns-split-a-loan
  expect: run-pass
  since: "1.65"
  source: |
    fn main() {
        let row: &mut [i32] = &mut [1, 2, 3];
        let [first, ..] = row else { return };
        *first = 0;
        if let [head, middle @ .., tail] = row {
            *head = *tail;
            middle[0] = *head;
        }
        println!("{row:?}");
    }
  stdout: |
    [3, 3, 3]

- name: first-and-last-may-coincide
  expect: compile-fail
  since: "1.65"
  source: |
    fn split(row: &mut [i32]) {
        let [ref mut first, ..] = *row else { return };
        let [.., ref mut last] = *row else { return }; //~ ERROR E0499
        *first = *last;
    }
    fn main() {}

- name: first-and-last-of-two-differ
  expect: run-pass
  since: "1.65"
  source: |
    fn main() {
        let row: &mut [i32] = &mut [1, 2];
        let [ref mut first, _, ..] = *row else { return };
        let [.., ref mut last] = *row else { return };
        *first = *last;
        println!("{row:?}");
    }
  stdout: |
    [2, 2]

- name: union-fields-overlap
  expect: compile-fail
  spec: [items.union.ref.borrow]
  source: |
    union Bits {
        signed: i8,
        unsigned: u8,
    }
    fn main() {
        let mut bits = Bits { signed: 1 };
        unsafe {
            let signed = &mut bits.signed;
            let _unsigned = &bits.unsigned; //~ ERROR E0502
            *signed = 2;
        }
    }

- name: cell-changes-under-shared-loan
  expect: run-pass
  spec: [type.pointer.reference.shared.constraint-mutation]
  source: |
    fn main() {
        let cell = std::cell::Cell::new(1);
        let view = &cell;
        cell.set(2);
        println!("{}", view.get());
    }
  stdout: |
    2
