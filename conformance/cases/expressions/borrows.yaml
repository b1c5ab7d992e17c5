- name: borrow-points-at-the-place
  expect: run-pass
  spec: [expr.operator.borrow.result]
  source: |
    fn main() {
        let mut grid = [(1, 2), (3, 4)];
        let cell = &mut grid[1].0;
        *cell = 9;
        println!("{:?} {}", grid, std::ptr::eq(&grid[1], &grid[1..][0]));
    }
  stdout: |
    [(1, 2), (9, 4)] true

- name: mutable-borrow-chooses-index-mut
  expect: run-pass
  spec: [expr.operator.borrow.mut, expr.array.index.trait-impl]
  source: |
    use std::ops::{Index, IndexMut};
    struct Table(u8);
    impl Index<char> for Table {
        type Output = u8;
        fn index(&self, key: char) -> &u8 {
            println!("index {}", key);
            &self.0
        }
    }
    impl IndexMut<char> for Table {
        fn index_mut(&mut self, key: char) -> &mut u8 {
            println!("index_mut {}", key);
            &mut self.0
        }
    }
    fn main() {
        let mut table = Table(0);
        let _ = &table['a'];
        let _ = &mut table['b'];
        let _ = &mut &table['c'];
    }
  stdout: |
    index a
    index_mut b
    index c

- name: mutable-borrow-of-a-value-is-fresh-each-time
  expect: run-pass
  spec: [expr.operator.borrow.temporary]
  source: |
    fn main() {
        for _ in 0..2 {
            let counter = &mut 0;
            *counter += 1;
            println!("{}", counter);
        }
    }
  stdout: |
    1
    1

- name: raw-is-a-variable-unless-const-or-mut-follows
  expect: run-pass
  since: "1.82"
  spec: [expr.borrow.raw.intro, lex.keywords.weak.intro]
  source: |
    fn main() {
        let mut raw = 5;
        let pointer = &raw mut raw;
        unsafe { *pointer += 1 };
        let reference: &i32 = &raw;
        println!("{} {}", reference, unsafe { *&raw const raw });
    }
  stdout: |
    6 6

- name: borrow-binds-looser-than-postfix-and-tighter-than-cast
  expect: run-pass
  spec: [expr.operator.borrow.intro, expr.precedence]
  source: |
    fn main() {
        let pair = (1u8, [2u8, 3]);
        let element: &u8 = &pair.1[1];
        let pointer = &pair.0 as *const u8;
        println!("{} {}", element, unsafe { *pointer });
    }
  stdout: |
    3 1

- name: stars-multiply-and-dereference
  expect: run-pass
  spec: [expr.deref.syntax, expr.deref.intro]
  source: |
    fn main() {
        let (single, double) = (&3, &&4);
        println!("{} {}", *single***double, 2**single);
    }
  stdout: |
    12 6

- name: raw-dereference-is-unsafe-even-when-unread
  expect: compile-fail
  since: "1.70"
  spec: [expr.deref.safety]
  source: |
    fn main() {
        let pointer = &1u8 as *const u8;
        let _ = *pointer; //~ ERROR E0133
        let _ = &*pointer; //~ ERROR E0133
    }

- name: unsized-operands-are-borrowed-implicitly
  expect: run-pass
  spec: [expr.implicit-borrow-intro, expr.implicit-borrow.application]
  source: |
    fn main() {
        let (short, long): (&str, &str) = ("ab", "abc");
        let bytes: &[u8] = &[5, 6];
        println!("{} {}", *short < *long, *short == long[..2]);
        println!("{} {}", (*long).len(), (*bytes)[1]);
    }
  stdout: |
    true true
    3 6

- name: implicit-borrows-move-nothing
  expect: run-pass
  spec: [expr.implicit-borrow.application]
  source: |
    use std::ops::AddAssign;
    #[derive(Debug, PartialEq)]
    struct Tally(u8);
    impl AddAssign<u8> for Tally {
        fn add_assign(&mut self, more: u8) {
            self.0 += more;
        }
    }
    fn main() {
        let mut tally = Tally(1);
        tally += 2;
        let same = tally == tally;
        let report = move || format!("{:?}", tally);
        println!("{} {} {}", same, report(), report());
    }
  stdout: |
    true Tally(3) Tally(3)

- name: format-operand-borrows-are-extended
  expect: run-pass
  since: "1.89"
  spec: [expr.super-macros.format_args.super-operands, expr.super-macros.intro]
  source: |
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn main() {
        let message = format_args!("{} {named}", &Loud(1).0, named = { &Loud(2).0 });
        println!("{}", message);
    }
  stdout: |
    1 2
    drop 2
    drop 1

- name: pin-operand-borrows-are-extended
  expect: run-pass
  since: "1.68"
  spec: [expr.super-macros.pin.super-operands]
  source: |
    fn main() {
        let pinned = std::pin::pin!((&String::from("kept"), 1));
        println!("{}", pinned.0);
    }
  stdout: |
    kept

- name: pin-as-an-argument-is-not-extended
  expect: compile-fail
  since: "1.68"
  spec: [expr.super-macros.pin.super-temporaries]
  source: |
    fn main() {
        let pinned = std::convert::identity(std::pin::pin!(String::new())); //~ ERROR E0716
        pinned.len();
    }

- name: double-ampersand-before-mut-and-raw
  expect: run-pass
  since: "1.82"
  spec: [expr.borrow.and-and-syntax, expr.operator.borrow.syntax]
  source: |
    fn main() {
        let mut value = 3;
        let _: &&mut i32 = &&mut value;
        let _: &*const i32 = &&raw const value;
        let _: &*mut i32 = &&raw mut value;
        println!("{}", true&&&&value == &&3);
    }
  stdout: |
    true
