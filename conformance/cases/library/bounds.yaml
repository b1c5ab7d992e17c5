- name: retaining-in-a-tree-map-needs-ordered-keys
  expect: compile-fail
  source: |
    pub fn keep_all<K>(map: &mut std::collections::BTreeMap<K, u8>) {
        map.retain(|_, _| true); //~ ERROR E0277
    }
    fn main() {}

- name: retaining-in-a-tree-set-needs-ordered-elements
  expect: compile-fail
  source: |
    pub fn keep_all<T>(set: &mut std::collections::BTreeSet<T>) {
        set.retain(|_| true); //~ ERROR E0277
    }
    fn main() {}

- name: byte-offsets-keep-a-length
  expect: run-pass
  since: "1.80"
  source: |
    use std::ptr;

    const SECOND: u8 = unsafe { *[1u8, 2].as_ptr().byte_add(1) };

    fn main() {
        let bytes = [10u8, 20, 30];
        let start = bytes.as_ptr();
        let pair = ptr::slice_from_raw_parts(start, 2);
        unsafe {
            println!("{SECOND} {}", *start.byte_add(2));
            println!("{:?}", &*pair.byte_add(2).byte_sub(1));
            println!("{:?}", ptr::NonNull::new(pair.cast_mut()).unwrap().byte_offset(1).as_ref());
        }
    }
  stdout: |
    2 30
    [20, 30]
    [20, 30]

- name: discriminant-of-a-parameter-is-not-unwind-safe
  expect: compile-fail
  source: |
    use std::{mem::Discriminant, panic::UnwindSafe};
    fn guard(_: impl UnwindSafe) {}
    fn known<T>(tag: Discriminant<Option<&mut T>>) {
        guard(tag)
    }
    fn unknown<T: UnwindSafe>(tag: Discriminant<T>) {
        guard(tag) //~ ERROR E0277
    }
    fn main() {}
