- name: shared-borrows-may-overlap
  expect: run-pass
  spec: [patterns.ident.scrutinized]
  source: |
    fn main() {
        let ref whole @ (_, ref part) = (1, 2);
        println!("{whole:?} {part}");
    }
  stdout: |
    (1, 2) 2

- name: mutable-borrow-may-not
  expect: compile-fail
  spec: [patterns.ident.scrutinized]
  source: |
    fn main() {
        let ref mut _whole @ (_, ref _part) = (1, 2); //~ ERROR
    }

- name: move-of-whole-with-borrowed-part
  expect: compile-fail
  spec: [patterns.ident.scrutinized]
  source: |
    fn main() {
        let _whole @ (_, ref _part) = (String::new(), 2); //~ ERROR
    }

- name: two-moves
  expect: compile-fail
  spec: [patterns.ident.scrutinized, patterns.ident.move]
  source: |
    fn main() {
        let _whole @ (_part, _) = (String::new(), 2); //~ ERROR E0382
    }
