- name: loan-ends-at-last-use
  expect: run-pass
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let handle = &mut level;
        *handle += 1;
        println!("{level}");
    }
  stdout: |
    2

- name: live-on-one-branch-only
  expect: run-pass
  since: "1.66"
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let view = &level;
        if std::hint::black_box(false) {
            println!("{view}");
        } else {
            level = 2;
        }
        println!("{level}");
    }
  stdout: |
    2

- name: live-around-the-loop
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let view = &level;
        for _ in 0..2 {
            let _seen = *view;
            level = 2; //~ ERROR E0506
        }
    }

- name: reference-overwritten-before-use
  expect: run-pass
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let (mut first, second) = (1, 2);
        let mut view = &first;
        println!("{view}");
        first = 3;
        view = &second;
        println!("{view} {first}");
    }
  stdout: |
    1
    2 3

- name: overwriting-one-field-keeps-it-live
  expect: compile-fail
  source: |
    fn main() {
        let (mut first, second) = (1, 2);
        let mut views = (&first, 0);
        first = 3; //~ ERROR E0506
        views.0 = &second;
    }

- name: loan-flows-through-a-call
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn first<'a>(pair: &'a (u8, u8), _other: &u8) -> &'a u8 {
        &pair.0
    }
    fn main() {
        let (mut pair, mut other) = ((1, 2), 3);
        let view = first(&pair, &other);
        other = 4;
        pair.1 = 5; //~ ERROR E0506
        let _seen = *view;
    }

- name: signature-decides-not-the-body
  expect: compile-fail
  source: |
    fn left<'a>(chosen: &'a u8, _ignored: &'a u8) -> &'a u8 {
        chosen
    }
    fn main() {
        let (kept, mut other) = (1, 2);
        let view = left(&kept, &other);
        other = 3; //~ ERROR E0506
        let _seen = *view;
    }

- name: shared-result-keeps-mutable-loan
  expect: compile-fail
  source: |
    fn peek(level: &mut u8) -> &u8 {
        level
    }
    fn main() {
        let mut level = 1;
        let view = peek(&mut level);
        let _other = &level; //~ ERROR E0502
        let _seen = *view;
    }

- name: loans-collected-across-iterations
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let mut handles = Vec::new();
        for _ in 0..2 {
            handles.push(&mut level); //~ ERROR E0499
        }
    }

- name: conditional-return-holds-the-loan-everywhere
  expect: compile-fail
  source: |
    fn first_or_new(items: &mut Vec<u8>) -> &u8 {
        if let Some(first) = items.first() {
            return first;
        }
        items.push(0); //~ ERROR E0502
        &items[0]
    }
    fn main() {}

- name: cursor-advances-through-a-list
  expect: run-pass
  source: |
    struct Node {
        value: u8,
        next: Option<Box<Node>>,
    }
    fn main() {
        let mut list = Node { value: 1, next: Some(Box::new(Node { value: 2, next: None })) };
        let mut values = Vec::new();
        let mut cursor = &mut list;
        loop {
            values.push(&mut cursor.value);
            match cursor.next {
                Some(ref mut next) => cursor = next,
                None => break,
            }
        }
        println!("{values:?}");
    }
  stdout: |
    [1, 2]

- name: assigning-the-handle-kills-its-reborrows
  expect: run-pass
  source: |
    fn main() {
        let (mut first, mut second) = (1, 2);
        let mut handle = &mut first;
        let kept = &mut *handle;
        handle = &mut second;
        *handle += 10;
        *kept += 20;
        println!("{first} {second}");
    }
  stdout: |
    21 12

- name: original-loan-survives-the-kill
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let (mut first, mut second) = (1, 2);
        let mut handle = &mut first;
        let kept = &mut *handle;
        handle = &mut second;
        first = 3; //~ ERROR E0506
        *kept = 4;
    }

- name: reborrow-through-shared-outlives-the-middle
  expect: run-pass
  source: |
    fn inner<'a, 'b>(outer: &'a &'b u8) -> &'b u8 {
        &**outer
    }
    fn main() {
        let level = 4;
        let view;
        {
            let middle = &level;
            view = inner(&middle);
        }
        println!("{view}");
    }
  stdout: |
    4

- name: reborrow-through-mutable-is-bounded-by-it
  expect: compile-fail
  source: |
    fn inner<'a, 'b>(outer: &'a mut &'b mut u8) -> &'b mut u8 {
        &mut **outer //~ ERROR
    }
    fn main() {}

- name: reborrow-freezes-the-handle
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut level = 1;
        let handle = &mut level;
        let view = &*handle;
        let _copy = *handle;
        *handle = 2; //~ ERROR E0506
        let _seen = *view;
    }

- name: two-phase-receiver
  expect: run-pass
  source: |
    fn main() {
        let mut items = vec![7];
        items.push(items.len());
        println!("{items:?}");
    }
  stdout: |
    [7, 1]

- name: explicit-borrow-is-not-two-phase
  expect: compile-fail
  source: |
    fn main() {
        let mut items = vec![7];
        Vec::push(&mut items, items.len()); //~ ERROR E0502
    }

- name: two-phase-forbids-mutation-meanwhile
  expect: compile-fail
  source: |
    fn main() {
        let mut items = vec![7];
        items.push({
            items.clear(); //~ ERROR E0499
            1
        });
    }

- name: two-phase-activation-meets-a-shared-loan
  expect: compile-fail
  source: |
    struct Tally(u8);
    impl Tally {
        fn add(&mut self, amount: &u8) {
            self.0 += 1;
            self.0 += *amount;
        }
    }
    fn main() {
        let mut tally = Tally(1);
        tally.add(&tally.0); //~ ERROR E0502
    }

- name: two-phase-reservation-beside-a-shared-loan
  expect: run-pass
  source: |
    fn main() {
        let mut items = vec![7];
        let first = &items[0];
        items.push(*first);
        println!("{items:?}");
    }
  stdout: |
    [7, 7]

- name: two-phase-reborrowed-argument
  expect: run-pass
  source: |
    fn set(slot: &mut u8, value: u8) {
        *slot = value;
    }
    fn main() {
        let handle = &mut 1;
        set(handle, *handle + 1);
        println!("{handle}");
    }
  stdout: |
    2

- name: two-phase-overloaded-compound-assignment
  expect: run-pass
  source: |
    fn main() {
        let mut total = std::num::Wrapping(3u8);
        total += total;
        println!("{total}");
    }
  stdout: |
    6

- name: overloaded-index-is-not-two-phase
  expect: compile-fail
  source: |
    fn main() {
        let mut rows = vec![vec![1]];
        rows[0].push(rows.len()); //~ ERROR E0502
    }

- name: guard-assigns-the-scrutinee
  expect: compile-fail
  spec: [expr.match.guard.no-mutation]
  source: |
    fn main() {
        let mut maybe = Some(1);
        match maybe {
            None => {}
            Some(_) if { maybe = None; false } => {} //~ ERROR E0510
            Some(value) => println!("{value}"),
        }
    }

- name: guard-borrows-the-scrutinee-mutably
  expect: compile-fail
  spec: [expr.match.guard.no-mutation]
  source: |
    fn main() {
        let mut maybe = Some(1);
        match maybe {
            Some(_) if maybe.take().is_none() => {} //~ ERROR E0510
            _ => {}
        }
    }

- name: guard-redirects-the-tested-reference
  expect: compile-fail
  spec: [expr.match.guard.no-mutation]
  source: |
    fn main() {
        let mut view = &true;
        match *view {
            true if { view = &false; false } => {} //~ ERROR E0510
            _ => {}
        }
    }

- name: index-expression-replaces-the-base
  expect: compile-fail
  source: |
    fn main() {
        let mut grid: &[&[u8]] = &[&[1], &[2]];
        let _cell = grid[1][{ grid = &[]; 0 }]; //~ ERROR E0510
    }
