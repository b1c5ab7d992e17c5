- name: phantom-data-needs-nothing-of-its-parameter
  expect: run-pass
  since: "1.80"
  source: |
    use std::marker::PhantomData;

    struct Opaque;

    fn main() {
        let tag = PhantomData::<Opaque>::default();
        let copy = tag;
        println!(
            "{:?} {:?} {:?} {:?}",
            tag == copy.clone(),
            tag.cmp(&copy),
            size_of_val(&tag),
            align_of::<PhantomData<u64>>()
        );
    }
  stdout: |
    true Equal 0 1

- name: phantom-data-passes-on-not-send
  expect: compile-fail
  source: |
    use std::marker::PhantomData;

    fn send<T: Send>() {}

    fn main() {
        send::<PhantomData<*const u8>>(); //~ ERROR E0277
    }

- name: a-shared-reference-is-send-only-if-sync
  expect: compile-fail
  source: |
    use std::cell::Cell;

    fn send<T: Send>() {}

    fn main() {
        send::<&mut Cell<u8>>();
        send::<&Cell<u8>>(); //~ ERROR E0277
    }

- name: pointers-are-unpin-whatever-they-hold
  expect: check-pass
  source: |
    use std::marker::PhantomPinned;
    use std::rc::Rc;
    use std::sync::Arc;

    fn unpin<T: Unpin>() {}

    fn main() {
        unpin::<Box<PhantomPinned>>();
        unpin::<&mut PhantomPinned>();
        unpin::<Rc<PhantomPinned>>();
        unpin::<Arc<PhantomPinned>>();
        unpin::<*const PhantomPinned>();
    }

- name: a-vector-of-pinned-values-is-not-unpin
  expect: compile-fail
  source: |
    use std::marker::PhantomPinned;

    fn unpin<T: Unpin>() {}

    fn main() {
        unpin::<Vec<PhantomPinned>>(); //~ ERROR E0277
    }

- name: a-cell-is-not-copy
  expect: compile-fail
  source: |
    use std::cell::Cell;

    fn copy<T: Copy>() {}

    fn main() {
        copy::<Cell<u8>>(); //~ ERROR E0277
    }
