- name: read-after-move
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let owner = Box::new(5);
        let _taker = owner;
        println!("{}", *owner); //~ ERROR E0382
    }

- name: copy-leaves-the-source
  expect: run-pass
  spec: [expr.move.copy]
  source: |
    fn main() {
        let pair = (1, true);
        let twin = pair;
        println!("{} {}", pair.0, twin.1);
    }
  stdout: |
    1 true

- name: move-into-call
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    struct Token;
    fn spend(_: Token) {}
    fn main() {
        let token = Token;
        spend(token);
        spend(token); //~ ERROR E0382
    }

- name: twice-in-one-call
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn both(_: Box<u8>, _: Box<u8>) {}
    fn main() {
        let only = Box::new(1);
        both(only, only); //~ ERROR E0382
    }

- name: reinitialised-after-move
  expect: run-pass
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let mut slot = Box::new(1);
        drop(slot);
        slot = Box::new(2);
        println!("{slot}");
    }
  stdout: |
    2

- name: moved-on-one-branch
  expect: compile-fail
  since: "1.66"
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let slot = Box::new(1);
        if std::hint::black_box(true) {
            drop(slot);
        }
        let _n = *slot; //~ ERROR E0382
    }

- name: moved-on-a-branch-that-returns
  expect: run-pass
  spec: [expr.move.deinitialization]
  source: |
    fn pick(early: bool) -> i32 {
        let slot = Box::new(1);
        if early {
            drop(slot);
            return 0;
        }
        *slot
    }
    fn main() {
        println!("{} {}", pick(true), pick(false));
    }
  stdout: |
    0 1

- name: moved-under-constant-false
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let slot = Box::new(1);
        if false {
            drop(slot);
        }
        drop(slot); //~ ERROR E0382
    }

- name: moved-in-previous-iteration
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let slot = Box::new(1);
        let mut turns = 0;
        while turns < 2 {
            drop(slot); //~ ERROR E0382
            turns += 1;
        }
    }

- name: moved-in-loop-then-break
  expect: run-pass
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let slot = Box::new(1);
        loop {
            println!("{slot}");
            drop(slot);
            break;
        }
    }
  stdout: |
    1

- name: refilled-each-iteration
  expect: run-pass
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let mut slot = Box::new(0);
        while *slot < 3 {
            let old = slot;
            slot = Box::new(*old + 1);
        }
        println!("{slot}");
    }
  stdout: |
    3

- name: continue-skips-the-refill
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let mut slot = Box::new(0);
        for turn in 0..3 {
            drop(slot); //~ ERROR E0382
            if turn == 1 {
                continue;
            }
            slot = Box::new(turn);
        }
    }

- name: path-statement-moves
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let slot = Box::new(1);
        slot;
        let _again = slot; //~ ERROR E0382
    }

- name: wildcard-does-not-move
  expect: run-pass
  spec: [patterns.wildcard.no-binding]
  source: |
    fn main() {
        let slot = Box::new(1);
        let _ = slot;
        println!("{slot}");
    }
  stdout: |
    1

- name: wildcard-may-name-a-moved-value
  expect: check-pass
  spec: [patterns.wildcard.no-binding]
  source: |
    fn main() {
        let slot = Box::new(1);
        drop(slot);
        let _ = slot;
    }

- name: block-moves-its-tail
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let slot = Box::new(1);
        let _ = { slot };
        drop(slot); //~ ERROR E0382
    }

- name: mutable-reference-moves
  expect: compile-fail
  spec: [type.pointer.reference.mut.copy]
  source: |
    fn main() {
        let mut n = 1;
        let first = &mut n;
        let _second = first;
        *first = 2; //~ ERROR E0382
    }

- name: annotated-let-reborrows
  expect: run-pass
  source: |
    fn main() {
        let mut n = 1;
        let first = &mut n;
        let second: &mut i32 = first;
        *second += 1;
        *first += 1;
        println!("{n}");
    }
  stdout: |
    3

- name: generic-parameter-takes-the-reference
  expect: compile-fail
  spec: [type.pointer.reference.mut.copy]
  source: |
    fn take<T>(_: T) {}
    fn main() {
        let mut n = 1;
        let handle = &mut n;
        take(handle);
        take(handle); //~ ERROR E0382
    }

- name: type-parameter-is-not-copy
  expect: compile-fail
  spec: [expr.move.copy]
  source: |
    fn pair<T>(value: T) -> (T, T) {
        (value, value) //~ ERROR E0382
    }
    fn main() {
        pair(1);
    }

- name: copy-bound-allows-reuse
  expect: run-pass
  spec: [expr.move.copy]
  source: |
    fn pair<T: Copy>(value: T) -> (T, T) {
        (value, value)
    }
    fn main() {
        println!("{:?}", pair('x'));
    }
  stdout: |
    ('x', 'x')

- name: by-value-receiver
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    struct Ticket;
    impl Ticket {
        fn punch(self) {}
    }
    fn main() {
        let ticket = Ticket;
        ticket.punch();
        ticket.punch(); //~ ERROR E0382
    }

- name: operator-consumes-operands
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    struct Metres(u32);
    impl std::ops::Add for Metres {
        type Output = u32;
        fn add(self, other: Metres) -> u32 {
            self.0 + other.0
        }
    }
    fn main() {
        let left = Metres(1);
        let _sum = left + Metres(2);
        let _n = left.0; //~ ERROR E0382
    }

- name: comparison-borrows-operands
  expect: run-pass
  spec: [expr.cmp.place]
  source: |
    #[derive(PartialEq)]
    struct Name(Box<u8>);
    fn main() {
        let (left, right) = (Name(Box::new(1)), Name(Box::new(1)));
        println!("{} {}", left == right, left != right);
    }
  stdout: |
    true false

- name: for-consumes-its-collection
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let items = vec![1, 2];
        for _ in items {}
        items.len(); //~ ERROR E0382
    }

- name: short-circuit-operand-moves
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn check(_: Box<u8>) -> bool {
        true
    }
    fn main() {
        let slot = Box::new(1);
        let _ = false && check(slot);
        drop(slot); //~ ERROR E0382
    }

- name: moved-in-guard-then-later-arm
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn check(_: Box<u8>) -> bool {
        false
    }
    fn main() {
        let slot = Box::new(1);
        match 0 {
            0 if check(slot) => {}
            _ => drop(slot), //~ ERROR E0382
        }
    }

- name: guard-runs-for-each-alternative
  expect: compile-fail
  spec: [expr.match.guard.next]
  source: |
    fn check(_: Box<u8>) -> bool {
        false
    }
    fn main() {
        let slot = Box::new(1);
        match (0, 0) {
            (0, _) | (_, 0) if check(slot) => {} //~ ERROR E0382
            _ => {}
        }
    }

- name: use-after-diverging-move-is-unchecked
  expect: check-pass
  source: |
    fn main() {
        let slot = Box::new(1);
        drop(slot);
        return;
        drop(slot);
    }

- name: self-assignment-after-move
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let mut slot = Box::new(1);
        drop(slot);
        slot = slot; //~ ERROR E0382
    }

- name: raw-borrow-needs-initialisation
  expect: compile-fail
  since: "1.82"
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let slot = Box::new(1);
        drop(slot);
        let _address = &raw const slot; //~ ERROR E0382
    }

- name: variant-of-moved-value
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let maybe = Some(Box::new(1));
        drop(maybe);
        if let None = maybe {} //~ ERROR E0382
    }
