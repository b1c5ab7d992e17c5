- name: tuple-array-and-call
  expect: run-pass
  spec: [expr.operand-order.default, expr.operand-order.operands-before-primary]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn body(_: (u8, u8), _: [u8; 2]) {
        println!("body");
    }
    fn main() {
        note("callee", body)((note("a", 0), note("b", 0)), [note("c", 0), note("d", 0)]);
    }
  stdout: |
    callee
    a
    b
    c
    d
    body

- name: precedence-does-not-reorder
  expect: run-pass
  spec: [expr.operand-order.default, expr.precedence]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let sum = note("a", 1) + note("b", 2) * note("c", 3);
        println!("{sum}");
    }
  stdout: |
    a
    b
    c
    7

- name: struct-fields-as-written-then-base
  expect: run-pass
  spec: [expr.operand-order.default, expr.struct.update.fields]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    struct Three {
        a: u8,
        b: u8,
        c: u8,
    }
    fn main() {
        let made = Three { c: note("c", 3), a: note("a", 1), ..note("base", Three { a: 4, b: 5, c: 6 }) };
        println!("{} {} {}", made.a, made.b, made.c);
    }
  stdout: |
    c
    a
    base
    1 5 3

- name: update-takes-only-the-missing-fields
  expect: run-pass
  spec: [expr.struct.update.fields]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Pair {
        a: Noisy,
        b: Noisy,
    }
    fn main() {
        let base = Pair { a: Noisy("a"), b: Noisy("b") };
        drop(Pair { a: Noisy("new"), ..base });
        println!("end");
    }
  stdout: |
    new
    b
    end
    a

- name: receiver-before-arguments
  expect: run-pass
  spec: [expr.operand-order.default]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note("receiver", 1u8).max(note("argument", 2));
    }
  stdout: |
    receiver
    argument

- name: range-ends
  expect: run-pass
  spec: [expr.operand-order.default]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note("from", 0)..note("to", 1);
        note("from", 0)..=note("to", 1);
    }
  stdout: |
    from
    to
    from
    to

- name: variable-read-before-a-later-operand-changes-it
  expect: run-pass
  spec: [expr.operand-order.default]
  source: |
    fn main() {
        let mut x = 1;
        let sum = x + {
            x = 10;
            x
        };
        println!("{sum}");
        let all = (
            x,
            {
                x = 20;
                x
            },
            x,
        );
        println!("{all:?}");
    }
  stdout: |
    11
    (10, 20, 20)

- name: function-pointer-read-before-arguments
  expect: run-pass
  spec: [expr.operand-order.default]
  source: |
    fn main() {
        let mut action: fn(()) = |_| println!("old");
        action(action = |_| println!("new"));
    }
  stdout: |
    old

- name: copy-then-move-from-one-variable
  expect: run-pass
  spec: [expr.operand-order.default, expr.move.copy]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Parts {
        whole: (u8, Noisy),
        number: u8,
    }
    fn main() {
        let pair = (1, Noisy("whole"));
        let parts = Parts { number: pair.0, whole: pair };
        println!("{}", parts.number);
    }
  stdout: |
    1
    whole

- name: swap-through-a-tuple
  expect: run-pass
  spec: [expr.operand-order.operands-before-primary]
  source: |
    fn main() {
        let mut pair = (1, 2);
        pair = (pair.1, pair.0);
        println!("{pair:?}");
    }
  stdout: |
    (2, 1)

- name: lazy-operators-skip
  expect: run-pass
  spec: [expr.bool-logic.conditional-evaluation]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let both = note("a", false) && note("b", true) || note("c", false);
        println!("{both}");
        let either = note("d", true) || note("e", true);
        println!("{either}");
    }
  stdout: |
    a
    c
    false
    d
    true

- name: initialisation-follows-lazy-operators
  expect: run-pass
  spec: [expr.bool-logic.conditional-evaluation]
  source: |
    fn main() {
        let late;
        if !(true && {
            late = 1;
            true
        }) {
            return;
        }
        println!("{late}");
    }
  stdout: |
    1

- name: initialisation-may-be-skipped
  expect: compile-fail
  spec: [expr.bool-logic.conditional-evaluation]
  source: |
    fn main() {
        let late;
        if true || {
            late = 1;
            true
        } {
            let _copy = late; //~ ERROR E0381
        }
    }

- name: indices-outside-in
  expect: run-pass
  spec: [expr.operand-order.default, expr.array.index.zero-index]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let grid = [[1, 2], [3, 4]];
        println!("{}", note("base", &grid)[note("row", 1)][note("column", 0)]);
    }
  stdout: |
    base
    row
    column
    3

- name: outer-bounds-check-before-inner-index
  expect: run-fail
  spec: [expr.array.index.const]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let grid = [[1]];
        grid[note("row", 1)][note("column", 0)];
    }
  stdout: |
    row

- name: array-element-read-after-its-index
  expect: run-pass
  spec: [expr.operand-order.default, expr.place-value.place-context]
  source: |
    fn main() {
        let mut items = [1, 2];
        let item = items[{
            items = [8, 9];
            1
        }];
        println!("{item}");
    }
  stdout: |
    9

- name: checked-slice-cannot-be-swapped-by-a-later-index
  expect: compile-fail
  spec: [expr.array.index.const]
  source: |
    fn main() {
        let mut grid: &[[u8; 1]] = &[[1], [2]];
        grid[1][{
            grid = &[]; //~ ERROR E0510
            0
        }];
    }

- name: repeat-operand-runs-once
  expect: run-pass
  spec: [expr.array.repeat-non-const, expr.array.repeat-behavior]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        println!("{:?}", [note("once", 7); 3]);
    }
  stdout: |
    once
    [7, 7, 7]

- name: empty-repeat-drops-its-operand
  expect: run-pass
  spec: [expr.array.repeat-non-const]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _none = [Noisy("operand"); 0];
        println!("next");
    }
  stdout: |
    operand
    next

- name: repeated-constant-is-made-each-time
  expect: run-pass
  spec: [expr.array.repeat-const-item, expr.array.repeat-evaluation-zero]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    const ITEM: Noisy = Noisy("item");
    fn main() {
        let _none = [ITEM; 0];
        let _two = [ITEM; 2];
        println!("next");
    }
  stdout: |
    next
    item
    item

- name: return-value-before-drops
  expect: run-pass
  spec: [expr.return.behavior]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn run() -> u8 {
        let _local = Noisy("local");
        return note("value", 1);
    }
    fn main() {
        run();
    }
  stdout: |
    value
    local

- name: inner-break-wins
  expect: run-pass
  spec: [expr.loop.break-value.intro]
  source: |
    fn main() {
        let result = 'outer: loop {
            loop {
                break break 'outer 2;
            }
            break 1;
        };
        println!("{result}");
    }
  stdout: |
    2

- name: constructor-as-a-function
  expect: run-pass
  spec: [type.fn-item.intro]
  source: |
    #[derive(Debug)]
    struct Pair<T>(u8, T);
    fn main() {
        let make: fn(u8, char) -> Pair<char> = Pair;
        let wrap = Some;
        println!("{:?}", wrap(make(1, 'a')));
    }
  stdout: |
    Some(Pair(1, 'a'))

- name: single-precision-literal-is-rounded-once
  expect: run-pass
  spec: [expr.literal.float.value]
  source: |
    fn main() {
        println!("{}", 1.00000005960464477539062500001f32 > 1.0);
    }
  stdout: |
    true
