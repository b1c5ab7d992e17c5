- name: sizes-show-what-is-captured
  expect: run-pass
  spec: [type.closure.capture.precision.intro, type.closure.capture.precision.move-dereference, type.closure.capture.precision.dereference-shared]
  source: |
    use std::mem::size_of_val;
    fn main() {
        let wide = (1u64, 2u64, 3u64);
        let view = &wide;
        let two_fields = || wide.0 + wide.1;
        let two_copies = move || wide.0 + wide.2;
        let through_shared = || view.0 + view.1 + view.2;
        let reference_itself = move || view.0 + view.1;
        println!(
            "{} {} {} {}",
            size_of_val(&two_fields),
            size_of_val(&two_copies),
            size_of_val(&through_shared),
            size_of_val(&reference_itself)
        );
    }
  stdout: |
    16 16 8 8

- name: raw-pointer-is-only-read
  expect: compile-fail
  spec: [type.closure.capture.precision.raw-pointer-dereference]
  source: |
    fn test(mut address: *mut (u8, u8)) {
        let write = || unsafe { (*address).0 = 1 };
        address = std::ptr::null_mut(); //~ ERROR E0506
        write();
    }

    fn main() {}

- name: raw-pointer-is-left-alone
  expect: check-pass
  source: |
    fn test(mut address: *mut (u8, u8)) {
        let write = || unsafe { (*address).0 = 1 };
        let _copy = address;
        write();
    }

    fn main() {}

- name: union-is-captured-whole
  expect: compile-fail
  spec: [type.closure.capture.precision.union]
  source: |
    union Word {
        halves: (u8, u8),
    }
    fn main() {
        let mut word = Word { halves: (1, 2) };
        let low = || unsafe { word.halves.0 };
        word.halves.1 = 3; //~ ERROR E0506
        low();
    }

- name: union-is-used-afterwards
  expect: check-pass
  source: |
    union Word {
        halves: (u8, u8),
    }
    fn main() {
        let mut word = Word { halves: (1, 2) };
        let low = || unsafe { word.halves.0 };
        low();
        word.halves.1 = 3;
    }

- name: unique-borrow-excludes-readers
  expect: compile-fail
  edition: 2018
  spec: [type.closure.unique-immutable]
  source: |
    fn main() {
        let mut count = 0;
        let handle = &mut count;
        let mut bump = || *handle += 1;
        let _peek = &handle; //~ ERROR E0501
        bump();
    }

- name: unique-borrow-needs-no-mutable-variable
  expect: check-pass
  edition: 2018
  spec: [type.closure.unique-immutable]
  source: |
    fn main() {
        let mut count = 0;
        let handle = &mut count;
        let mut bump = || *handle += 1;
        bump();
    }

- name: moving-out-of-a-box-takes-the-box
  expect: compile-fail
  spec: [type.closure.capture.precision.box-non-move.moved]
  source: |
    fn main() {
        let pair = Box::new((String::new(), String::new()));
        let _action = || drop(pair.0);
        let _second = &pair.1; //~ ERROR E0382
    }

- name: reading-a-box-leaves-the-rest
  expect: check-pass
  spec: [type.closure.capture.precision.box-non-move.not-moved]
  source: |
    fn main() {
        let pair = Box::new((String::new(), String::new()));
        let _action = || pair.0.len();
        let _second = &pair.1;
    }

- name: ancestor-is-captured-in-the-stronger-mode
  expect: compile-fail
  spec: [type.closure.capture.precision.shared-prefix]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let mut action = || {
            pair.0 += 1;
            let _read = &pair;
        };
        let _second = &pair.1; //~ ERROR E0502
        action();
    }

- name: disjoint-fields-keep-their-modes
  expect: check-pass
  spec: [type.closure.capture.precision.shared-prefix]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let mut action = || {
            pair.0 += 1;
            let _read = &pair.1;
        };
        let _second = &pair.1;
        action();
    }

- name: range-pattern-reads
  expect: compile-fail
  spec: [type.closure.capture.precision.range-patterns.reads]
  source: |
    fn main() {
        let mut level = 0u8;
        let test = || {
            let 0..=255 = level;
        };
        level = 1; //~ ERROR E0506
        test();
    }

- name: wildcard-does-not-read
  expect: check-pass
  spec: [type.closure.capture.precision.wildcard.reads]
  source: |
    fn main() {
        let mut level = 0u8;
        let test = || {
            let _ = level;
        };
        level = 1;
        test();
    }

- name: rest-of-a-struct-is-not-captured
  expect: check-pass
  spec: [type.closure.capture.precision.wildcard.fields, type.closure.capture.precision.wildcard.destructuring]
  source: |
    struct Parcel {
        label: String,
        content: String,
    }
    fn open(parcel: Parcel) -> String {
        let _peel = || {
            let Parcel { label: _label, .. } = parcel;
        };
        parcel.content
    }

    fn main() {}

- name: inner-closure-decides-the-outer-capture
  expect: run-pass
  spec: [type.closure.capture.precedence]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let pair = (Noisy("moved"), Noisy("kept"));
        let outer = || {
            let _inner = move || {
                let _view = &pair.0;
            };
        };
        drop(outer);
        println!("end");
    }
  stdout: |
    moved
    end
    kept

- name: whole-variables-drop-in-order-of-use
  expect: run-pass
  edition: 2018
  spec: [type.closure.capture.precision.edition2018.drop-order, type.closure.capture.precision.edition2018.move]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let named = Noisy("only named");
        let pair = (Noisy("first"), Noisy("second"));
        let action = move || {
            let _ = named;
            let _view = &pair.1;
        };
        drop(action);
        println!("end");
    }
  stdout: |
    first
    second
    only named
    end

- name: async-closure-takes-unused-arguments
  expect: run-pass
  since: "1.85"
  spec: [type.closure.async.input]
  source: |
    struct Noisy;
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("argument");
        }
    }
    fn main() {
        let ignore = async |_: Noisy| {};
        let future = ignore(Noisy);
        println!("called");
        drop(future);
        println!("end");
    }
  stdout: |
    called
    argument
    end

- name: async-block-borrows
  expect: compile-fail
  spec: [expr.block.async.capture]
  source: |
    fn main() {
        let mut count = 1;
        let future = async { count };
        count = 2; //~ ERROR E0506
        drop(future);
    }

- name: async-move-block-copies
  expect: check-pass
  spec: [expr.block.async.capture]
  source: |
    fn main() {
        let mut count = 1;
        let future = async move { count };
        count = 2;
        drop(future);
    }

- name: uninhabited-variant-still-needs-the-discriminant
  expect: compile-fail
  spec: [type.closure.capture.precision.discriminants.uninhabited-variants]
  source: |
    enum Void {}
    fn main() {
        let mut result: Result<(), Void> = Ok(());
        let test = || {
            let Ok(_) = result;
        };
        result = Ok(()); //~ ERROR E0506
        test();
    }
