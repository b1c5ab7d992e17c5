- name: rc-is-not-send
  expect: compile-fail
  source: |
    use std::rc::Rc;
    fn require<T: Send>() {}
    fn main() {
        require::<Rc<u8>>(); //~ ERROR E0277
    }

- name: cell-is-not-sync
  expect: compile-fail
  source: |
    use std::cell::Cell;
    fn require<T: Sync>() {}
    fn main() {
        require::<Cell<u8>>(); //~ ERROR E0277
    }

- name: arc-of-ref-cell-is-not-send
  expect: compile-fail
  source: |
    use std::cell::RefCell;
    use std::sync::Arc;
    fn require<T: Send>() {}
    fn main() {
        require::<Arc<RefCell<u8>>>(); //~ ERROR E0277
    }

- name: mutex-guard-is-not-send
  expect: compile-fail
  source: |
    fn require<T: Send>() {}
    fn main() {
        require::<std::sync::MutexGuard<'static, u8>>(); //~ ERROR E0277
    }

- name: receiver-is-not-sync
  expect: compile-fail
  source: |
    use std::sync::mpsc;
    fn require<T: Sync>() {}
    fn main() {
        require::<mpsc::Receiver<u8>>(); //~ ERROR E0277
    }

- name: sender-of-rc-is-not-send
  expect: compile-fail
  source: |
    use std::rc::Rc;
    use std::sync::mpsc;
    fn require<T: Send>() {}
    fn main() {
        require::<mpsc::Sender<Rc<u8>>>(); //~ ERROR E0277
    }

- name: rw-lock-of-cell-is-not-sync
  expect: compile-fail
  source: |
    use std::cell::Cell;
    use std::sync::RwLock;
    fn require<T: Sync>() {}
    fn main() {
        require::<RwLock<Cell<u8>>>(); //~ ERROR E0277
    }

- name: vector-of-pointers-is-not-send
  expect: compile-fail
  source: |
    fn require<T: Send>() {}
    fn main() {
        require::<Vec<*const u8>>(); //~ ERROR E0277
    }

- name: map-of-rc-is-not-sync
  expect: compile-fail
  source: |
    use std::collections::HashMap;
    use std::rc::Rc;
    fn require<T: Sync>() {}
    fn main() {
        require::<HashMap<u8, Rc<u8>>>(); //~ ERROR E0277
    }

- name: slice-iterator-of-cells-is-not-send
  expect: compile-fail
  source: |
    use std::cell::Cell;
    fn require<T: Send>() {}
    fn main() {
        require::<std::slice::Iter<'static, Cell<u8>>>(); //~ ERROR E0277
    }

- name: ref-is-not-send
  expect: compile-fail
  source: |
    use std::cell::Ref;
    fn require<T: Send>() {}
    fn main() {
        require::<Ref<'static, u8>>(); //~ ERROR E0277
        //~| ERROR E0277
    }

- name: reference-to-ref-cell-is-not-unwind-safe
  expect: compile-fail
  source: |
    use std::cell::RefCell;
    fn require<T: std::panic::UnwindSafe>() {}
    fn main() {
        require::<&RefCell<u8>>(); //~ ERROR E0277
        //~| ERROR E0277
    }

- name: pinned-marker-is-not-unpin
  expect: compile-fail
  source: |
    fn require<T: Unpin>() {}
    fn main() {
        require::<Option<std::marker::PhantomPinned>>(); //~ ERROR E0277
    }

- name: float-is-not-ord
  expect: compile-fail
  source: |
    fn require<T: Ord>() {}
    fn main() {
        require::<f64>(); //~ ERROR E0277
    }

- name: hash-map-is-not-hash
  expect: compile-fail
  source: |
    use std::collections::HashMap;
    fn require<T: std::hash::Hash>() {}
    fn main() {
        require::<HashMap<u8, u8>>(); //~ ERROR E0277
    }

- name: vector-is-not-display
  expect: compile-fail
  source: |
    use std::fmt;
    fn require<T: fmt::Display>() {}
    fn main() {
        require::<Vec<u8>>(); //~ ERROR E0277
    }

- name: long-array-is-not-default
  expect: compile-fail
  source: |
    fn require<T: Default>() {}
    fn main() {
        require::<[u8; 33]>(); //~ ERROR E0277
    }

- name: long-tuple-is-not-debug
  expect: compile-fail
  source: |
    use std::fmt;
    fn require<T: fmt::Debug>() {}
    fn main() {
        require::<(u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8)>(); //~ ERROR E0277
    }

- name: range-is-not-copy
  expect: compile-fail
  source: |
    fn require<T: Copy>() {}
    fn main() {
        require::<std::ops::Range<u8>>(); //~ ERROR E0277
    }

- name: wide-range-has-no-exact-size
  expect: compile-fail
  source: |
    fn require<T: ExactSizeIterator>() {}
    fn main() {
        require::<std::ops::Range<u64>>(); //~ ERROR E0277
    }

- name: usize-is-not-from-u32
  expect: compile-fail
  source: |
    fn require<T: From<u32>>() {}
    fn main() {
        require::<usize>(); //~ ERROR E0277
    }

- name: boxed-error-is-not-an-error
  expect: compile-fail
  source: |
    fn require<T: std::error::Error>() {}
    fn main() {
        require::<Box<dyn std::error::Error>>(); //~ ERROR E0277
    }

- name: split-on-text-is-not-reversible
  expect: compile-fail
  source: |
    fn require<T: DoubleEndedIterator>() {}
    fn main() {
        require::<std::str::Split<'static, &str>>(); //~ ERROR E0277
    }

- name: owners-pass-auto-traits-on
  expect: run-pass
  since: "1.72"
  source: |
    use std::cell::{Cell, RefCell};
    use std::collections::{BTreeMap, HashMap, VecDeque};
    use std::sync::{Arc, Mutex, mpsc};
    use std::{io, thread};
    fn shared<T: Send + Sync + Unpin + std::panic::UnwindSafe>() {}
    fn sent<T: Send>() {}
    fn main() {
        shared::<(
            Vec<u8>,
            String,
            Box<[u8]>,
            Arc<Mutex<Cell<u8>>>,
            HashMap<u8, u8>,
            BTreeMap<u8, u8>,
            VecDeque<u8>,
            mpsc::Sender<u8>,
        )>();
        sent::<(
            RefCell<u8>,
            mpsc::Receiver<u8>,
            thread::JoinHandle<u8>,
            std::vec::IntoIter<u8>,
            std::str::Chars<'_>,
            io::Error,
        )>();
    }

- name: owners-are-covariant
  expect: run-pass
  source: |
    use std::collections::{BTreeSet, HashMap, VecDeque};
    use std::rc::Rc;
    type Owners<T> = (
        Vec<T>,
        Box<T>,
        Rc<T>,
        std::sync::Weak<T>,
        HashMap<T, T>,
        BTreeSet<T>,
        VecDeque<T>,
        std::vec::IntoIter<T>,
    );
    fn shorten<'a>(owners: Owners<&'static str>) -> Owners<&'a str> {
        owners
    }
    fn main() {}

- name: cell-is-invariant
  expect: compile-fail
  source: |
    use std::cell::Cell;
    fn shorten<'a>(long: Cell<&'static str>) -> Cell<&'a str> {
        long //~ ERROR
    }
    fn main() {}

- name: mutex-is-invariant
  expect: compile-fail
  source: |
    use std::sync::Mutex;
    fn shorten<'a>(long: Mutex<&'static str>) -> Mutex<&'a str> {
        long //~ ERROR
    }
    fn main() {}

- name: sender-is-invariant
  expect: compile-fail
  source: |
    use std::sync::mpsc;
    fn shorten<'a>(long: mpsc::Sender<&'static str>) -> mpsc::Sender<&'a str> {
        long //~ ERROR
    }
    fn main() {}

- name: mutable-iterator-is-invariant
  expect: compile-fail
  source: |
    fn shorten<'a>(long: std::slice::IterMut<'a, &'static str>) -> std::slice::IterMut<'a, &'a str> {
        long //~ ERROR
    }
    fn main() {}

- name: ref-mut-is-invariant
  expect: compile-fail
  source: |
    use std::cell::RefMut;
    fn shorten<'a>(long: RefMut<'a, &'static str>) -> RefMut<'a, &'a str> {
        long //~ ERROR
    }
    fn main() {}

- name: owners-may-outlive-what-their-elements-borrow
  expect: run-pass
  source: |
    use std::collections::{HashMap, VecDeque};
    use std::rc::Rc;
    fn main() {
        let (mut list, mut map, mut queue, shared, boxed);
        let text = String::new();
        (list, map, queue, shared, boxed) =
            (Vec::new(), HashMap::new(), VecDeque::new(), Rc::new(&text), Box::new(&text));
        list.push(&text);
        map.insert(&text, &text);
        queue.push_back(&text);
    }

- name: a-drain-holds-its-borrow-until-dropped
  expect: compile-fail
  source: |
    fn main() {
        let mut list = vec![1];
        let _drain = list.drain(..);
        list.push(2); //~ ERROR E0499
    }

- name: a-guard-holds-its-borrow-until-dropped
  expect: compile-fail
  source: |
    use std::sync::Mutex;
    fn main() {
        let lock = Mutex::new(1);
        let _guard = lock.lock().unwrap();
        drop(lock); //~ ERROR E0505
    }

- name: a-ref-holds-its-borrow-until-dropped
  expect: compile-fail
  source: |
    use std::cell::RefCell;
    fn main() {
        let mut cell = RefCell::new(1);
        let _shared = cell.borrow();
        cell.get_mut(); //~ ERROR E0502
    }

- name: a-spawned-thread-may-not-borrow
  expect: compile-fail
  source: |
    use std::thread;
    fn main() {
        let number = 1;
        thread::spawn(|| number + 1); //~ ERROR E0373
    }

- name: a-scoped-thread-may-not-borrow-from-the-scope
  expect: compile-fail
  source: |
    use std::thread;
    fn main() {
        thread::scope(|scope| {
            let number = 1;
            scope.spawn(|| number + 1); //~ ERROR E0373
        });
    }

- name: text-is-not-indexed-by-position
  expect: compile-fail
  source: |
    fn main() {
        let text = String::new();
        text[0]; //~ ERROR E0277
    }

- name: a-map-is-not-indexed-mutably
  expect: compile-fail
  source: |
    use std::collections::HashMap;
    fn main() {
        let mut map = HashMap::from([(1, 1)]);
        map[&1] = 2; //~ ERROR E0594
    }

- name: floats-are-not-sorted-by-ord
  expect: compile-fail
  source: |
    fn main() {
        let mut numbers = vec![1.0f64];
        numbers.sort(); //~ ERROR E0277
    }

- name: a-formatted-argument-is-sized
  expect: compile-fail
  source: |
    fn main() {
        let text = "a";
        println!("{}", *text); //~ ERROR E0277
    }

- name: allocator-parameter-is-unstable
  expect: compile-fail
  source: |
    fn main() {
        let _bytes: Vec<u8, _> = Vec::new(); //~ ERROR E0658
    }

- name: private-field-of-a-std-type
  expect: compile-fail
  source: |
    fn main() {
        let text = String::new();
        let _bytes = &text.vec; //~ ERROR E0616
    }

- name: private-method-of-a-std-type
  expect: compile-fail
  source: |
    fn main() {
        let shared = std::rc::Rc::new(1);
        shared.inner(); //~ ERROR E0624
    }

- name: unstable-trait-is-not-imported
  expect: compile-fail
  source: |
    use std::ops::Coroutine; //~ ERROR E0658
    fn main() {}

- name: unstable-method-is-not-called
  expect: compile-fail
  source: |
    fn main() {
        let _ = [1, 2].iter().intersperse(&0); //~ ERROR E0658
    }

- name: own-method-comes-before-an-unstable-one
  expect: run-pass
  source: |
    trait Labelled {
        fn gamma(self) -> &'static str;
    }
    impl Labelled for f64 {
        fn gamma(self) -> &'static str {
            "ours"
        }
    }
    fn main() {
        println!("{}", 2.0f64.gamma());
    }
  stdout: |
    ours

- name: helpers-of-the-model-are-no-methods
  expect: compile-fail
  source: |
    fn main() {
        (0..3).__indexed(); //~ ERROR E0599
    }

- name: helpers-of-the-model-are-no-fields
  expect: compile-fail
  source: |
    fn main() {
        let _forged = std::pin::Pin { __pointer: &1 }; //~ ERROR E0560
    }

- name: lines-are-invariant
  expect: compile-fail
  source: |
    fn shorten<'short, 'long: 'short>(lines: std::str::Lines<'long>) -> std::str::Lines<'short> {
        lines //~ ERROR
    }
    fn main() {}

- name: sizes-of-common-types-in-constants
  expect: check-pass
  source: |
    use std::{cell, mem::size_of, rc, sync, task};
    const _: [(); 24] = [(); size_of::<Option<String>>()];
    const _: [(); 8] = [(); size_of::<Option<rc::Weak<u8>>>()];
    const _: [(); 16] = [(); size_of::<sync::Arc<str>>()];
    const _: [(); 16] = [(); size_of::<cell::RefCell<u8>>()];
    const _: [(); 2] = [(); size_of::<Option<sync::atomic::AtomicBool>>()];
    const _: [(); 3] = [(); size_of::<Option<std::ops::RangeInclusive<u8>>>()];
    const _: [(); 16] = [(); size_of::<Option<task::Waker>>()];
    fn main() {}

- name: panic-info-of-core-is-not-that-of-a-hook
  expect: compile-fail
  since: "1.81"
  source: |
    fn as_hook_info<'a>(info: &'a core::panic::PanicInfo<'a>) -> &'a std::panic::PanicInfo<'a> {
        let _ = info.message();
        info //~ ERROR E0308
    }
    fn main() {}

- name: unstable-method-cannot-be-overridden
  expect: compile-fail
  source: |
    struct Silent;
    impl Extend<u8> for Silent {
        fn extend<I>(&mut self, _: I) {}
        fn extend_reserve(&mut self, _: usize) {} //~ ERROR E0658
    }
    fn main() {}

- name: private-members-of-enums-and-atomics
  expect: compile-fail
  since: "1.64"
  source: |
    fn field(counter: std::sync::atomic::AtomicU8) {
        counter.v; //~ ERROR E0616
    }
    fn method(maybe: Option<u8>) {
        maybe.len(); //~ ERROR E0624
    }
    fn main() {}

- name: deprecated-items-of-core
  expect: check-pass
  source: |
    use core::{alloc::LayoutErr, hash::SipHasher, mem::uninitialized};
    fn main() {}

- name: walking-a-folder
  expect: check-pass
  source: |
    use std::{fs, io, path::Path};
    fn bytes_in(folder: &Path) -> io::Result<u64> {
        let mut total = 0;
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            total += if entry.file_type()?.is_dir() { bytes_in(&entry.path())? } else { entry.metadata()?.len() };
        }
        Ok(total)
    }
    fn main() {}

- name: prelude-of-core-has-no-vec
  expect: compile-fail
  source: |
    use core::prelude::v1::Vec; //~ ERROR E0432
    fn main() {}
