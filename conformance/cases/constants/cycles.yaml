- name: constant-names-itself-in-a-branch-not-taken
  expect: compile-fail
  source: |
    const DEPTH: u8 = if 1 > 2 { DEPTH } else { 7 }; //~ ERROR E0391
    fn main() {}

- name: called-function-names-the-constant-in-a-branch-not-taken
  expect: compile-fail
  source: |
    const fn pick(fresh: bool) -> u8 {
        if fresh { 7 } else { CACHED }
    }
    const CACHED: u8 = pick(true); //~ ERROR E0391
    fn main() {}

- name: function-that-is-not-called-may-name-the-constant
  expect: run-pass
  source: |
    const fn cached() -> u8 { CACHED }
    const fn pick(fresh: bool) -> u8 {
        if fresh { 7 } else { cached() }
    }
    const CACHED: u8 = pick(true);
    fn main() {
        println!("{}", pick(false));
    }
  stdout: |
    7

- name: statics-read-each-other
  expect: compile-fail
  since: "1.77"
  source: |
    static TICK: u8 = TOCK + 1; //~ ERROR E0391
    static TOCK: u8 = TICK + 1;
    fn main() {}

- name: static-holds-a-constant-reference-to-itself
  expect: compile-fail
  since: "1.83"
  source: |
    struct Ring(&'static Ring);
    static ONLY: Ring = Ring(HEAD); //~ ERROR E0391
    const HEAD: &Ring = &ONLY;
    fn main() {}

- name: constant-reaches-the-static-through-another
  expect: compile-fail
  since: "1.83"
  source: |
    struct Link(Option<&'static Link>);
    static LAST: Link = Link(FRONT); //~ ERROR E0391
    static FIRST: Link = Link(Some(&LAST));
    const FRONT: Option<&Link> = Some(&FIRST);
    fn main() {}

- name: constant-is-not-followed-into-a-changeable-static
  expect: run-pass
  since: "1.83"
  source: |
    use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
    struct Ring(&'static Ring, AtomicU8);
    static ONLY: Ring = Ring(HEAD, AtomicU8::new(4));
    const HEAD: &Ring = &ONLY;
    fn main() {
        println!("{}", HEAD.0.0.1.load(Relaxed));
    }
  stdout: |
    4

- name: constant-is-not-followed-into-a-foreign-static
  expect: check-pass
  since: "1.83"
  source: |
    unsafe extern "C" {
        static LEVEL: u8;
    }
    const WATCHED: &u8 = unsafe { &LEVEL };
    fn main() {}

- name: empty-static-reads-itself
  expect: compile-fail
  since: "1.89"
  source: |
    static NOTHING: [u8; 0] = NOTHING; //~ ERROR E0080
    fn main() {}

- name: empty-statics-read-each-other
  expect: compile-fail
  since: "1.89"
  source: |
    static HERE: () = THERE; //~ ERROR E0391
    static THERE: () = HERE;
    fn main() {}

- name: empty-statics-borrow-each-other
  expect: check-pass
  source: |
    static HERE: () = { let _peer = &THERE; };
    static THERE: () = { let _peer = &HERE; };
    static COPY: () = HERE;
    fn main() {}

- name: discriminant-holds-a-value-of-its-enum
  expect: compile-fail
  source: |
    const fn rank(suit: Suit) -> isize {
        match suit { Suit::Clubs => 1, Suit::Hearts => 2 }
    }
    enum Suit {
        Clubs = 5,
        Hearts = rank(Suit::Clubs), //~ ERROR E0391
    }
    fn main() {}

- name: discriminant-holds-a-value-of-an-enum-without-a-tag
  expect: run-pass
  source: |
    enum Lone { Only = RANK }
    const RANK: isize = { let _sample = Lone::Only; 3 };
    fn main() {
        println!("{}", Lone::Only as u8);
    }
  stdout: |
    3
