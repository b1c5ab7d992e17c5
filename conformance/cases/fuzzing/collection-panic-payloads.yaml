- name: fixed-messages-of-collections-are-static-strings
  expect: run-pass
  edition: 2021
  source: |
    use std::collections::{BTreeMap, BTreeSet, LinkedList, VecDeque};
    use std::ops::Bound::Excluded;
    use std::panic::{catch_unwind, UnwindSafe};
    fn report(action: impl FnOnce() -> usize + UnwindSafe) {
        let payload = catch_unwind(action).unwrap_err();
        println!("{:?}", payload.downcast_ref::<&'static str>());
    }
    fn main() {
        report(|| BTreeMap::from([(1, 'a')]).range(3..2).count());
        report(|| BTreeMap::from([(1, 'a')]).range_mut(3..2).count());
        report(|| BTreeMap::from([(1, 'a')]).range((Excluded(2), Excluded(2))).count());
        report(|| BTreeSet::from([1]).range(3..2).count());
        report(|| BTreeSet::from([1]).range((Excluded(2), Excluded(2))).count());
        report(|| VecDeque::from([1]).split_off(2).len());
        report(|| LinkedList::from([1]).split_off(2).len());
    }
  stdout: |
    Some("range start is greater than range end in BTreeMap")
    Some("range start is greater than range end in BTreeMap")
    Some("range start and end are equal and excluded in BTreeMap")
    Some("range start is greater than range end in BTreeSet")
    Some("range start and end are equal and excluded in BTreeSet")
    Some("`at` out of bounds")
    Some("Cannot split off at a nonexistent index")
