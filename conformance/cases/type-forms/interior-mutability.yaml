- name: cell-changes-behind-a-shared-reference
  expect: run-pass
  spec: [interior-mut.shared-ref, interior-mut.no-constraint]
  source: |
    use std::cell::Cell;
    fn change(read: &Cell<u8>, write: &Cell<u8>) -> (u8, u8) {
        let before = read.get();
        write.set(9);
        (before, read.get())
    }
    fn main() {
        let level = Cell::new(1);
        println!("{:?}", change(&level, &level));
    }
  stdout: |
    (1, 9)

- name: own-cell-from-unsafe-cell
  expect: run-pass
  spec: [interior-mut.unsafe-cell, interior-mut.abstraction, lang-types.unsafe-cell.interior-mut]
  source: |
    struct Tally(std::cell::UnsafeCell<u8>);
    impl Tally {
        fn next(&self) -> u8 {
            let count = unsafe { &mut *self.0.get() };
            *count += 1;
            *count
        }
    }
    fn main() {
        let tally = Tally(std::cell::UnsafeCell::new(0));
        let (left, right) = (&tally, &tally);
        println!("{} {} {}", left.next(), right.next(), left.next());
    }
  stdout: |
    1 2 3

- name: ref-cell-checks-at-run-time
  expect: run-fail
  spec: [interior-mut.ref-cell]
  source: |
    fn main() {
        let level = std::cell::RefCell::new(1);
        let (first, second) = (level.borrow(), level.borrow());
        println!("{first} {second}");
        *level.borrow_mut() = 2;
    }
  stdout: |
    1 1

- name: atomic-static-is-written-by-a-thread
  expect: run-pass
  spec: [interior-mut.atomic, lang-types.unsafe-cell.read-only-alloc]
  source: |
    use std::sync::atomic::{AtomicU8, Ordering::SeqCst};
    static VISITS: AtomicU8 = AtomicU8::new(1);
    fn main() {
        std::thread::spawn(|| VISITS.fetch_add(2, SeqCst)).join().unwrap();
        println!("{}", VISITS.load(SeqCst));
    }
  stdout: |
    3
