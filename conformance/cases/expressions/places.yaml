- name: every-kind-of-place-is-assignable
  expect: run-pass
  spec: [expr.place-value.place-expr-kinds, expr.assign.intro]
  source: |
    static mut GLOBAL: u8 = 0;
    fn main() {
        let (mut local, mut boxed, mut row, mut range) = (0, Box::new(0), [0], 0..0);
        local = 1;
        *boxed = 2;
        row[0] = 3;
        range.end = 4;
        ((range.start)) = 5;
        unsafe { GLOBAL = 6 };
        println!("{} {} {:?} {:?} {}", local, boxed, row, range, unsafe { GLOBAL });
    }
  stdout: |
    1 2 [3] 5..4 6

- name: branches-calls-and-casts-are-values
  expect: compile-fail
  spec: [expr.place-value.value-expr-kinds]
  source: |
    fn main() {
        let (mut left, mut right) = (1u8, 2u8);
        (if true { left } else { right }) = 3; //~ ERROR E0070
        (left as u8) = 3; //~ ERROR E0070
        left.clone() = 3; //~ ERROR E0070
    }

- name: every-kind-of-assignee
  expect: run-pass
  spec: [expr.place-value.assignee, expr.assign.destructure.intro]
  source: |
    struct Unit;
    struct Pair(u8, u8);
    struct Named {
        inner: [u8; 3],
        other: u8,
    }
    fn main() {
        let (first, second, other);
        (Unit, Pair(first, _), Named { inner: [.., second], other }) = (Unit, Pair(1, 2), Named { inner: [3, 4, 5], other: 6 });
        println!("{} {} {}", first, second, other);
    }
  stdout: |
    1 5 6

- name: literal-and-borrow-are-no-assignees
  expect: compile-fail
  spec: [expr.place-value.assignee]
  source: |
    fn main() {
        let mut slot;
        (slot, 2) = (1, 2); //~ ERROR E0070
        [&slot] = [&1]; //~ ERROR E0070
    }

- name: parentheses-inside-an-assignee
  expect: run-pass
  spec: [expr.place-value.parenthesis]
  source: |
    fn main() {
        let (first, second);
        (((first), (_), ([(second)]))) = (1, 2, [3]);
        println!("{} {}", first, second);
    }
  stdout: |
    1 3

- name: destructuring-assigns-one-after-another
  expect: run-pass
  spec: [expr.assign.behavior-destructuring]
  source: |
    fn main() {
        let mut row = [0, 0, 0];
        let mut at = 0;
        (at, row[at]) = (2, at + 7);
        println!("{:?}", row);
    }
  stdout: |
    [0, 0, 7]

- name: reading-a-place-takes-its-value-then
  expect: run-pass
  spec: [expr.move.intro]
  source: |
    fn main() {
        let mut level = 1;
        let snapshot = (level, { level = 2; level });
        let (bound, _) = snapshot;
        level = 3;
        println!("{:?} {} {}", snapshot, bound, level);
    }
  stdout: |
    (1, 2) 1 3

- name: parentheses-keep-a-place-a-place
  expect: run-pass
  spec: [expr.paren.place-or-value]
  source: |
    fn main() {
        let mut text = String::from("a");
        (text).push('b');
        let _ = (text);
        match (text) {
            ref mut same => same.push('c'),
        }
        println!("{}", text);
    }
  stdout: |
    abc

- name: parentheses-keep-a-value-a-value
  expect: compile-fail
  spec: [expr.paren.place-or-value]
  source: |
    const START: u8 = 0;
    fn main() {
        (START) += 1; //~ ERROR E0067
    }

- name: parentheses-regroup
  expect: run-pass
  spec: [expr.paren.override-precedence, expr.paren.evaluation]
  source: |
    fn main() {
        println!("{} {}", 9 - 4 - 2, 9 - (4 - 2));
        println!("{} {}", -2i32.pow(2), (-2i32).pow(2));
        println!("{} {}", !0u8 as u16, !(0u8 as u16));
    }
  stdout: |
    3 7
    -4 4
    255 65535

- name: parentheses-hold-no-statements
  expect: compile-fail
  spec: [expr.paren.syntax, expr.paren.intro]
  source: |
    fn main() {
        let _ = (1; 2); //~ ERROR
    }

- name: underscore-is-not-a-value
  expect: compile-fail
  spec: [expr.placeholder.lhs-assignment-only]
  source: |
    fn main() {
        let mut total = 0;
        total = _; //~ ERROR
    }

- name: underscore-is-not-compound-assigned
  expect: compile-fail
  spec: [expr.placeholder.lhs-assignment-only]
  source: |
    fn main() {
        _ += 1; //~ ERROR
    }

- name: underscore-assignment-drops-values-and-leaves-places
  expect: run-pass
  spec: [expr.placeholder.syntax, expr.assign.destructure.discard-value]
  source: |
    struct Loud(&'static str);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn main() {
        let place = Loud("place");
        _ = place;
        _ = Loud("value");
        println!("still have {}", place.0);
    }
  stdout: |
    drop value
    still have place
    drop place

- name: underscore-expression-is-matched-as-an-expression
  expect: run-pass
  spec: [expr.placeholder.pattern]
  source: |
    macro_rules! store {
        ($target:expr, $value:expr) => { $target = $value };
    }
    fn main() {
        let kept;
        store!((_, kept), (1, 2));
        println!("{}", kept);
    }
  stdout: |
    2

- name: path-names-a-variable-or-an-item
  expect: run-pass
  spec: [expr.path.intro, expr.path.syntax]
  source: |
    mod units {
        pub static DOZEN: u8 = 12;
    }
    fn main() {
        let local = 1;
        let wrap = Option::<u8>::Some;
        let zero = <u8 as Default>::default;
        let length = <[u8]>::len;
        println!("{} {} {:?} {} {}", local, units::DOZEN, wrap(zero()), length(&[1]), <u8>::MAX);
    }
  stdout: |
    1 12 Some(0) 1 255

- name: path-to-a-module-or-type-is-no-value
  expect: compile-fail
  spec: [expr.path.intro]
  source: |
    mod units {}
    type Count = u8;
    fn main() {
        let _ = units; //~ ERROR E0423
        let _ = Count; //~ ERROR E0423
    }

- name: mutable-static-is-read-only-in-unsafe
  expect: compile-fail
  spec: [expr.path.safety]
  source: |
    static mut LIMITS: [u8; 2] = [1, 2];
    fn main() {
        let _inside = unsafe { LIMITS[0] };
        let _outside = LIMITS[1]; //~ ERROR E0133
    }

- name: ignored-associated-constant-is-evaluated
  expect: build-fail
  since: "1.80"
  spec: [expr.path.const]
  source: |
    struct Small<T>(T);
    impl<T> Small<T> {
        const CHECK: () = assert!(size_of::<T>() < 4); //~ ERROR E0080
    }
    fn require<T>() {
        let _ = Small::<T>::CHECK;
    }
    fn main() {
        require::<u8>();
        require::<u64>();
    }

- name: destructured-borrow-outlives-its-block
  expect: check-pass
  spec: [expr.assign.destructure.tmp-ext]
  source: |
    fn main() {
        let _kept;
        [_kept] = [{ &String::new() }];
    }

- name: destructured-borrow-ends-with-the-assignment
  expect: compile-fail
  spec: [expr.assign.destructure.tmp-ext]
  source: |
    fn main() {
        let (text, _count);
        (text, _count) = (&String::new(), 1); //~ ERROR E0716
        text.len();
    }
