- name: guard-with-copy-and-mutable-borrow-of-separate-fields
  expect: run-pass
  source: |
    fn main() {
        let mut pair = (1, 2);
        match pair {
            (ref mut total, step) if *total < step => *total += step,
            _ => {}
        }
        assert_eq!(pair, (3, 2));
    }

- name: method-may-demand-its-traits-type-well-formed
  expect: check-pass
  source: |
    trait Table {
        type Row;
        fn clear() where Self::Row:;
    }
    fn main() {}
