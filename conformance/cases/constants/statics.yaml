- name: one-place-for-all-uses
  expect: run-pass
  since: "1.82"
  spec: [items.static.intro, items.static.storage-disjointness]
  source: |
    static LEFT: u8 = 1;
    static RIGHT: u8 = 1;
    fn left() -> *const u8 {
        &LEFT
    }
    fn main() {
        println!("{} {}", left() == &raw const LEFT, left() == &raw const RIGHT);
    }
  stdout: |
    true false

- name: never-dropped
  expect: run-pass
  spec: [items.static.lifetime]
  source: |
    struct Alarm;
    impl Drop for Alarm {
        fn drop(&mut self) {
            println!("dropped");
        }
    }
    static ALARM: Alarm = Alarm;
    fn main() {
        let _seen = &ALARM;
        println!("end");
    }
  stdout: |
    end

- name: one-static-for-all-instances
  expect: run-pass
  spec: [items.static.generics]
  source: |
    fn ticket<T>() -> u32 {
        static mut NEXT: u32 = 0;
        unsafe {
            NEXT += 1;
            NEXT
        }
    }
    fn main() {
        println!("{} {} {}", ticket::<u8>(), ticket::<bool>(), ticket::<u8>());
    }
  stdout: |
    1 2 3

- name: statics-point-at-each-other
  expect: run-pass
  spec: [items.static.init]
  source: |
    struct Stop {
        name: char,
        next: &'static Stop,
    }
    static NORTH: Stop = Stop { name: 'n', next: &SOUTH };
    static SOUTH: Stop = Stop { name: 's', next: &NORTH };
    fn main() {
        println!("{}{}{}", NORTH.name, NORTH.next.name, NORTH.next.next.name);
    }
  stdout: |
    nsn

- name: initialiser-reads-the-initial-value
  expect: run-pass
  spec: [items.static.init, items.static.mut.intro]
  source: |
    static mut LIVE: i32 = 5;
    static SAVED: i32 = unsafe { LIVE * 2 };
    fn main() {
        unsafe { LIVE = 100 };
        println!("{SAVED}");
    }
  stdout: |
    10

- name: constant-reads-an-immutable-static
  expect: run-pass
  since: "1.83"
  spec: [const-eval.const-expr.path-static]
  source: |
    static RATE: u32 = 8;
    const TWICE: u32 = RATE * 2;
    const AT: &u32 = &RATE;
    fn main() {
        println!("{TWICE} {}", std::ptr::eq(AT, &RATE));
    }
  stdout: |
    16 true

- name: constant-reads-a-mutable-static
  expect: compile-fail
  since: "1.83"
  spec: [const-eval.const-expr.path-static]
  source: |
    static mut RATE: u32 = 8;
    const TWICE: u32 = unsafe { RATE * 2 }; //~ ERROR E0080
    fn main() {}

- name: initialiser-writes-another-static
  expect: compile-fail
  spec: [const-eval.const-expr.path-static]
  source: |
    static mut RATE: u32 = 8;
    static RESET: () = unsafe { RATE = 0 }; //~ ERROR E0080
    fn main() {}

- name: forbidden-access-that-is-never-executed
  expect: run-pass
  since: "1.83"
  spec: [const-eval.const-expr.path-static]
  source: |
    static mut RATE: u32 = 8;
    const CHOSEN: u32 = if false { unsafe { RATE } } else { 1 };
    fn main() {
        println!("{CHOSEN}");
    }
  stdout: |
    1

- name: static-reads-itself
  expect: compile-fail
  spec: [items.static.init]
  source: |
    static ECHO: u8 = ECHO; //~ ERROR E0080
    fn main() {}

- name: mutable-static-owns-its-temporary
  expect: run-pass
  spec: [items.static.mut.intro]
  source: |
    static mut QUEUE: &mut [u8] = &mut [3, 4];
    fn main() {
        unsafe {
            QUEUE[0] += 10;
            println!("{}", QUEUE[0] + QUEUE[1]);
        }
    }
  stdout: |
    17
