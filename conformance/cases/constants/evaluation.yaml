- name: items-refer-to-each-other-in-any-order
  expect: run-pass
  spec: [const-eval.const-expr.path-item, const-eval.const-context.init]
  source: |
    const AREA: u32 = SIDE * SIDE;
    const SIDE: u32 = HALF * 2;
    const HALF: u32 = 7;
    fn main() {
        println!("{AREA}");
    }
  stdout: |
    196

- name: loops-fill-a-table
  expect: run-pass
  spec: [const-eval.const-expr.loop, const-eval.const-expr.index]
  source: |
    const TRIANGLES: [u16; 6] = {
        let mut table = [0; 6];
        let mut row = 1;
        while row < 6 {
            table[row] = table[row - 1] + row as u16;
            row += 1;
        }
        table
    };
    fn main() {
        println!("{TRIANGLES:?}");
    }
  stdout: |
    [0, 1, 3, 6, 10, 15]

- name: const-fn-gives-one-answer-in-both-contexts
  expect: run-pass
  spec: [const-eval.const-fn.const-context, const-eval.const-fn.outside-context]
  source: |
    const fn gcd(a: u64, b: u64) -> u64 {
        if b == 0 { a } else { gcd(b, a % b) }
    }
    const EARLY: u64 = gcd(1071, 462);
    fn main() {
        println!("{EARLY} {}", gcd(1071, 462));
    }
  stdout: |
    21 21

- name: match-on-an-enum
  expect: run-pass
  spec: [const-eval.const-expr.if-match, const-eval.const-expr.constructor]
  source: |
    enum Span {
        Days(u32),
        Weeks { count: u32 },
        Instant,
    }
    const fn hours(span: Span) -> u32 {
        match span {
            Span::Days(days) => days * 24,
            Span::Weeks { count } => count * 168,
            Span::Instant => 0,
        }
    }
    const TOTAL: u32 = hours(Span::Days(2)) + hours(Span::Weeks { count: 1 }) + hours(Span::Instant);
    fn main() {
        println!("{TOTAL}");
    }
  stdout: |
    216

- name: mutable-borrow-inside-an-evaluation
  expect: run-pass
  since: "1.83"
  spec: [const-eval.const-expr.borrows, const-eval.const-expr.deref]
  source: |
    const fn double(cell: &mut i32) {
        *cell *= 2;
    }
    const GROWN: (i32, i32) = {
        let mut pair = (3, 5);
        double(&mut pair.0);
        double(&mut pair.0);
        double(&mut pair.1);
        pair
    };
    fn main() {
        println!("{GROWN:?}");
    }
  stdout: |
    (12, 10)

- name: each-use-is-a-fresh-copy
  expect: run-pass
  spec: [items.const.behavior]
  source: |
    const START: [u8; 2] = [1, 2];
    fn main() {
        START[0] = 9;
        let mut own = START;
        own[1] = 7;
        println!("{START:?} {own:?}");
    }
  stdout: |
    [1, 2] [1, 7]

- name: each-use-of-a-cell-is-a-fresh-cell
  expect: run-pass
  spec: [items.const.behavior]
  source: |
    use std::cell::Cell;
    const TALLY: Cell<u8> = Cell::new(0);
    fn main() {
        TALLY.set(4);
        let kept = TALLY;
        kept.set(kept.get() + 1);
        println!("{} {}", TALLY.get(), kept.get());
    }
  stdout: |
    0 1

- name: destructor-runs-for-each-use
  expect: run-pass
  spec: [items.const.destructor]
  source: |
    struct Bell(u8);
    impl Drop for Bell {
        fn drop(&mut self) {
            println!("ring {}", self.0);
        }
    }
    const SMALL: Bell = Bell(1);
    const UNUSED: Bell = Bell(2);
    fn main() {
        let _kept = SMALL;
        SMALL;
        println!("end");
    }
  stdout: |
    ring 1
    end
    ring 1

- name: nested-references-outlive-the-evaluation
  expect: run-pass
  spec: [const-eval.const-expr.borrows]
  source: |
    struct Menu {
        title: &'static str,
        courses: &'static [&'static [u8]],
    }
    const fn price(base: u8) -> u8 {
        base + 1
    }
    const LUNCH: Menu = Menu { title: "lunch", courses: &[&[price(1), price(2)], &[], &[price(9)]] };
    fn main() {
        println!("{} {:?}", LUNCH.title, LUNCH.courses);
    }
  stdout: |
    lunch [[2, 3], [], [10]]

- name: function-pointers-and-trait-objects
  expect: run-pass
  spec: [const-eval.const-expr.closure, const-eval.const-expr.path-item]
  source: |
    fn negate(x: i32) -> i32 {
        -x
    }
    const STEPS: [fn(i32) -> i32; 2] = [negate, |x| x + 10];
    const SHOWN: &dyn std::fmt::Debug = &Some('q');
    fn main() {
        println!("{} {SHOWN:?}", STEPS[1](STEPS[0](4)));
    }
  stdout: |
    6 Some('q')

- name: array-length-from-a-call
  expect: run-pass
  spec: [const-eval.const-context.array-length, const-eval.const-context.repeat-length]
  source: |
    const fn words(bits: usize) -> usize {
        (bits + 63) / 64
    }
    fn main() {
        let set: [u64; words(130)] = [0; words(192)];
        println!("{}", set.len());
    }
  stdout: |
    3

- name: const-argument-from-a-block
  expect: run-pass
  spec: [const-eval.const-context.generic, const-eval.const-expr.parameter]
  source: |
    fn scaled<const BY: i64>(x: i64) -> i64 {
        x * BY
    }
    fn main() {
        println!("{}", scaled::<{ 3 - 5 * 2 }>(6));
    }
  stdout: |
    -42

- name: const-block-sees-generic-parameters
  expect: run-pass
  since: "1.79"
  spec: [expr.block.const.generic-params, const-eval.const-context.block]
  source: |
    fn bits<T, const N: usize>() -> usize {
        const { std::mem::size_of::<T>() * 8 * N }
    }
    fn main() {
        println!("{} {}", bits::<u16, 3>(), bits::<char, 1>());
    }
  stdout: |
    48 32

- name: repeat-of-a-constant-needs-no-copy
  expect: run-pass
  since: "1.79"
  spec: [expr.array.repeat-const-item]
  source: |
    fn main() {
        let mut rows: [Vec<u8>; 3] = [const { Vec::new() }; 3];
        rows[1].push(5);
        println!("{rows:?}");
    }
  stdout: |
    [[], [5], []]

- name: associated-constants-follow-the-impl
  expect: run-pass
  spec: [items.associated.const.def, items.associated.const.eval]
  source: |
    trait Depth {
        const DEPTH: u32 = 0;
    }
    impl Depth for () {}
    impl<T: Depth> Depth for Option<T> {
        const DEPTH: u32 = T::DEPTH + 1;
    }
    fn main() {
        println!("{}", <Option<Option<Option<()>>>>::DEPTH);
    }
  stdout: |
    3

- name: casts-and-lazy-operators
  expect: run-pass
  spec: [const-eval.const-expr.cast, const-eval.const-expr.builtin-arith-logic]
  source: |
    const ZERO: i32 = 0;
    const SAFE: bool = ZERO != 0 && 10 / ZERO > 1;
    const NARROW: (u8, i8, u32) = (300u32 as u8, 1e9 as i8, 'é' as u32);
    fn main() {
        println!("{SAFE} {NARROW:?}");
    }
  stdout: |
    false (44, 127, 233)
