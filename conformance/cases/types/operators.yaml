- name: adding-two-widths
  expect: compile-fail
  all-errors: true
  spec: [expr.arith-logic.behavior]
  source: |
    fn sum(left: u8, right: u16) -> u8 {
        left + right //~ ERROR E0308
        //~| ERROR E0277
    }

    fn main() {}

- name: adding-one-width
  expect: check-pass
  spec: [expr.arith-logic.behavior]
  source: |
    fn sum(left: u8, right: u8) -> u8 {
        left + right
    }

    fn main() {}

- name: adding-a-float-to-an-integer
  expect: compile-fail
  spec: [expr.arith-logic.behavior]
  source: |
    fn sum(left: u8) {
        let _ = left + 1.0; //~ ERROR E0277
    }

    fn main() {}

- name: comparing-two-widths
  expect: compile-fail
  spec: [expr.cmp.behavior]
  source: |
    fn apply(left: u8, right: u64) {
        let _ = left < right; //~ ERROR E0308
    }

    fn main() {}

- name: shifting-by-another-width
  expect: check-pass
  spec: [expr.arith-logic.behavior]
  source: |
    fn apply(left: u8, right: u64) {
        let _ = left << right;
    }

    fn main() {}

- name: adding-booleans
  expect: compile-fail
  spec: [expr.arith-logic.behavior]
  source: |
    fn main() {
        let _ = true + false; //~ ERROR E0369
    }

- name: or-of-booleans
  expect: check-pass
  spec: [expr.arith-logic.behavior]
  source: |
    fn main() {
        let _ = true | false;
    }

- name: adding-a-parameter-without-the-bound
  expect: compile-fail
  spec: [expr.operator.trait]
  source: |
    fn sum<T>(left: T, right: T) {
        let _ = left + right; //~ ERROR E0369
    }

    fn main() {}

- name: adding-a-parameter-with-the-bound
  expect: check-pass
  spec: [expr.operator.trait]
  source: |
    fn sum<T: std::ops::Add>(left: T, right: T) {
        let _ = left + right;
    }

    fn main() {}

- name: comparing-without-partial-eq
  expect: compile-fail
  spec: [expr.cmp.trait]
  source: |
    struct Key;
    fn main() {
        let _ = Key == Key; //~ ERROR E0369
    }

- name: comparing-with-partial-eq
  expect: check-pass
  spec: [expr.cmp.trait]
  source: |
    #[derive(PartialEq)]
    struct Key;
    fn main() {
        let _ = Key == Key;
    }

- name: comparing-a-reference-with-a-value
  expect: compile-fail
  spec: [expr.cmp.trait]
  source: |
    fn same(left: &u8, right: u8) -> bool {
        left == right //~ ERROR E0277
    }

    fn main() {}

- name: comparing-two-references
  expect: check-pass
  spec: [expr.cmp.trait]
  source: |
    fn same(left: &u8, right: &u8) -> bool {
        left == right
    }

    fn main() {}

- name: comparison-borrows-its-operands
  expect: run-pass
  spec: [expr.cmp.place]
  source: |
    fn main() {
        let left = String::from("a");
        let right = String::from("b");
        println!("{} {left} {right}", left < right);
    }
  stdout: |
    true a b

- name: right-operand-is-coerced
  expect: run-pass
  spec: [expr.operator.trait]
  source: |
    fn main() {
        let tail = String::from("b");
        println!("{}", String::from("a") + &tail);
    }
  stdout: |
    ab

- name: negating-an-unsigned-integer
  expect: compile-fail
  spec: [expr.negate.results]
  source: |
    fn negate(value: u8) {
        let _ = -value; //~ ERROR E0600
    }

    fn main() {}

- name: negating-a-signed-integer
  expect: check-pass
  spec: [expr.negate.results]
  source: |
    fn negate(value: i8) {
        let _ = -value;
    }

    fn main() {}

- name: negated-literal-turns-out-unsigned
  expect: compile-fail
  spec: [expr.negate.results]
  source: |
    fn main() {
        let below = -1; //~ ERROR E0277
        let _kept: u8 = below;
    }

- name: negated-literal-turns-out-signed
  expect: check-pass
  spec: [expr.negate.results]
  source: |
    fn main() {
        let below = -1;
        let _kept: i8 = below;
    }

- name: not-of-a-float
  expect: compile-fail
  spec: [expr.negate.results]
  source: |
    fn main() {
        let _ = !1.0; //~ ERROR E0600
    }

- name: not-of-an-integer
  expect: check-pass
  spec: [expr.negate.results]
  source: |
    fn main() {
        let _ = !1;
    }

- name: lazy-and-of-integers
  expect: compile-fail
  spec: [expr.bool-logic.intro]
  source: |
    fn both(first: bool, second: u8) -> bool {
        first && second //~ ERROR E0308
    }

    fn main() {}

- name: lazy-and-of-booleans
  expect: check-pass
  spec: [expr.bool-logic.intro]
  source: |
    fn both(first: bool, second: bool) -> bool {
        first && second
    }

    fn main() {}

- name: compound-assignment-to-a-reference
  expect: compile-fail
  spec: [expr.compound-assign.trait]
  source: |
    fn bump(count: &mut u8) {
        count += 1; //~ ERROR E0368
    }

    fn main() {}

- name: compound-assignment-through-a-reference
  expect: check-pass
  spec: [expr.compound-assign.trait]
  source: |
    fn bump(count: &mut u8) {
        *count += 1;
    }

    fn main() {}

- name: compound-assignment-to-a-value
  expect: compile-fail
  spec: [expr.compound-assign.no-value, expr.compound-assign.place]
  source: |
    fn count() -> u8 {
        0
    }
    fn main() {
        count() += 1; //~ ERROR E0067
    }

- name: assignment-to-a-constant
  expect: compile-fail
  spec: [expr.assign.assignee, expr.path.place]
  source: |
    const LIMIT: u8 = 1;
    fn main() {
        unsafe {
            LIMIT = 2; //~ ERROR E0070
        }
    }

- name: assignment-to-a-static
  expect: check-pass
  spec: [expr.path.place]
  source: |
    static mut LIMIT: u8 = 1;
    fn main() {
        unsafe {
            LIMIT = 2;
        }
    }

- name: assignment-as-a-condition
  expect: compile-fail
  spec: [expr.assign.result, expr.if.condition]
  source: |
    fn main() {
        let mut count = 0;
        if count = 1 {} //~ ERROR E0308
    }

- name: comparison-as-a-condition
  expect: check-pass
  spec: [expr.if.condition]
  source: |
    fn main() {
        let mut count = 0;
        if count == 1 {}
    }

- name: destructuring-through-a-reference
  expect: compile-fail
  spec: [expr.assign.destructure.default-binding]
  source: |
    fn main() {
        let (left, right);
        (left, right) = &(1, 2); //~ ERROR E0308
    }

- name: destructuring-a-tuple
  expect: check-pass
  spec: [expr.assign.destructure.intro]
  source: |
    fn main() {
        let (left, right);
        (left, right) = (1, 2);
    }

- name: dereferencing-an-integer
  expect: compile-fail
  spec: [expr.deref.result]
  source: |
    fn read(value: u8) -> u8 {
        *value //~ ERROR E0614
    }

    fn main() {}

- name: dereferencing-a-box
  expect: check-pass
  spec: [expr.deref.result]
  source: |
    fn read(value: Box<u8>) -> u8 {
        *value
    }

    fn main() {}

- name: indexing-a-tuple
  expect: compile-fail
  spec: [expr.array.index.array]
  source: |
    fn main() {
        let _ = (1, 2)[0]; //~ ERROR E0608
    }

- name: indexing-an-array
  expect: check-pass
  spec: [expr.array.index.array]
  source: |
    fn main() {
        let _ = [1, 2][0];
    }

- name: indexing-by-a-u32
  expect: compile-fail
  spec: [expr.array.index.array]
  source: |
    fn pick(items: &[u8], at: u32) -> u8 {
        items[at] //~ ERROR E0277
    }

    fn main() {}

- name: indexing-by-a-usize
  expect: check-pass
  spec: [expr.array.index.array]
  source: |
    fn pick(items: &[u8], at: usize) -> u8 {
        items[at]
    }

    fn main() {}

- name: indexing-by-a-negative-literal
  expect: compile-fail
  spec: [expr.array.index.zero-index]
  source: |
    fn last(items: Vec<u8>) -> u8 {
        items[-1] //~ ERROR
    }

    fn main() {}

- name: place-context-picks-the-mutable-operator
  expect: run-pass
  spec: [expr.array.index.trait, expr.deref.traits]
  source: |
    use std::ops::{Deref, DerefMut, Index, IndexMut};
    struct Row([u8; 2]);
    struct Guard(Row);
    impl Index<usize> for Row {
        type Output = u8;
        fn index(&self, at: usize) -> &u8 {
            println!("index");
            &self.0[at]
        }
    }
    impl IndexMut<usize> for Row {
        fn index_mut(&mut self, at: usize) -> &mut u8 {
            println!("index_mut");
            &mut self.0[at]
        }
    }
    impl Deref for Guard {
        type Target = Row;
        fn deref(&self) -> &Row {
            println!("deref");
            &self.0
        }
    }
    impl DerefMut for Guard {
        fn deref_mut(&mut self) -> &mut Row {
            println!("deref_mut");
            &mut self.0
        }
    }
    fn main() {
        let mut guard = Guard(Row([1, 2]));
        let _read = guard[0];
        guard[1] += 1;
        let ref mut _held = (*guard)[0];
    }
  stdout: |
    deref
    index
    deref_mut
    index_mut
    deref_mut
    index_mut

- name: raw-borrow-of-a-temporary
  expect: compile-fail
  since: "1.82"
  spec: [expr.borrow.raw.place]
  source: |
    fn main() {
        let pair = (1, 2);
        let _ = &raw const (1, 2).0; //~ ERROR E0745
    }

- name: raw-borrow-of-a-variable
  expect: check-pass
  since: "1.82"
  spec: [expr.borrow.raw.place]
  source: |
    fn main() {
        let pair = (1, 2);
        let _ = &raw const pair.0;
    }

- name: automatic-deref-mut-in-a-union
  expect: compile-fail
  source: |
    use std::mem::ManuallyDrop;
    union Slot {
        pair: ManuallyDrop<(u8, u8)>,
    }
    fn set(mut slot: Slot) {
        unsafe {
            slot.pair.0 = 1; //~ ERROR
        }
    }

    fn main() {}

- name: explicit-deref-mut-in-a-union
  expect: check-pass
  source: |
    use std::mem::ManuallyDrop;
    union Slot {
        pair: ManuallyDrop<(u8, u8)>,
    }
    fn set(mut slot: Slot) {
        unsafe {
            (*slot.pair).0 = 1;
        }
    }

    fn main() {}

- name: repeating-a-non-copy-value
  expect: compile-fail
  spec: [expr.array.repeat-copy]
  source: |
    const EMPTY: String = String::new();
    fn main() {
        let _ = [String::new(); 2]; //~ ERROR E0277
    }

- name: repeating-a-constant
  expect: check-pass
  spec: [expr.array.repeat-const-item]
  source: |
    const EMPTY: String = String::new();
    fn main() {
        let _ = [EMPTY; 2];
    }

- name: repeating-a-non-copy-value-a-generic-number-of-times
  expect: compile-fail
  spec: [expr.array.repeat-copy]
  source: |
    fn fill<const N: usize>() {
        let _ = [String::new(); N]; //~ ERROR E0277
    }

    fn main() {}

- name: repeating-a-non-copy-value-once
  expect: check-pass
  spec: [expr.array.repeat-copy]
  source: |
    fn fill<const N: usize>() {
        let _ = [String::new(); 1];
    }

    fn main() {}

- name: repeat-count-of-another-length
  expect: compile-fail
  source: |
    fn main() {
        let _zeros: [u8; 2] = [0; 3]; //~ ERROR E0308
    }

- name: inferred-repeat-count
  expect: check-pass
  since: "1.89"
  spec: [expr.array.length-restriction]
  source: |
    fn main() {
        let _zeros: [u8; 2] = [0; _];
    }
