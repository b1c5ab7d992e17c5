- name: every-kind-of-item-in-a-block
  expect: run-pass
  spec: [statement.item.intro, statement.decl]
  source: |
    fn main() {
        use inner::Count;
        mod inner {
            pub type Count = u8;
        }
        pub struct Meter(Count);
        trait Read {
            fn read(&self) -> Count;
        }
        impl Read for Meter {
            fn read(&self) -> Count {
                self.0 + BASE + STEP
            }
        }
        const BASE: Count = 10;
        static STEP: Count = 100;
        println!("{}", Meter(1).read());
    }
  stdout: |
    111

- name: item-ends-with-its-block
  expect: compile-fail
  spec: [statement.item.scope]
  source: |
    fn main() {
        {
            fn helper() {}
            helper();
        }
        helper(); //~ ERROR E0425
    }

- name: item-in-a-function-has-no-path
  expect: compile-fail
  spec: [statement.item.scope]
  source: |
    fn outer() {
        pub struct Hidden;
    }
    fn main() {
        let _ = outer::Hidden; //~ ERROR E0433
    }

- name: inner-item-shadows-for-the-whole-block
  expect: run-pass
  spec: [statement.item.scope]
  source: |
    fn name() -> &'static str {
        "outer"
    }
    fn main() {
        {
            println!("{}", name());
            fn name() -> &'static str {
                "inner"
            }
        }
        println!("{}", name());
    }
  stdout: |
    inner
    outer

- name: impl-escapes-a-function-never-called
  expect: run-pass
  spec: [statement.item.associated-scope]
  source: |
    struct Safe;
    fn never_called() {
        impl Safe {
            const CODE: u16 = 1234;
        }
        impl From<Safe> for u8 {
            fn from(_: Safe) -> u8 {
                7
            }
        }
    }
    fn main() {
        println!("{} {}", Safe::CODE, u8::from(Safe));
    }
  stdout: |
    1234 7

- name: inner-items-see-no-outer-generics
  expect: compile-fail
  spec: [statement.item.outer-generics]
  source: |
    fn outer<'a, T, const N: usize>() {
        struct Holder(T); //~ ERROR E0401
        const DOUBLE: usize = N * 2; //~ ERROR E0401
        fn borrow(_: &'a u8) {} //~ ERROR E0401
    }
    fn main() {}

- name: inner-item-may-reuse-a-parameter-name
  expect: run-pass
  since: "1.80"
  spec: [statement.item.outer-generics]
  source: |
    fn outer<T>(_: T) -> (usize, usize) {
        fn inner<T>(_: T) -> usize {
            size_of::<T>()
        }
        (size_of::<T>(), inner(0u8))
    }
    fn main() {
        println!("{:?}", outer(0u32));
    }
  stdout: |
    (4, 1)

- name: later-item-does-not-shadow-a-variable-of-its-block
  expect: run-pass
  spec: [statement.let.scope]
  source: |
    fn main() {
        println!("{}", name());
        let name = || "closure";
        fn name() -> &'static str {
            "function"
        }
        println!("{}", name());
    }
  stdout: |
    function
    closure

- name: later-constant-turns-a-binding-into-a-pattern
  expect: compile-fail
  spec: [statement.item.scope]
  source: |
    fn main() {
        let limit = 3u8; //~ ERROR E0005
        const limit: u8 = 1;
    }

- name: two-items-of-one-name-in-a-block
  expect: compile-fail
  spec: [statement.item.intro]
  source: |
    fn main() {
        fn helper() {}
        helper();
        fn helper() {} //~ ERROR E0428
    }

- name: items-that-start-like-expressions
  expect: run-pass
  since: "1.79"
  spec: [statement.item.intro, statement.syntax]
  source: |
    fn main() {
        unsafe fn risky() -> u8 { 1 }
        const fn steady() -> u8 { 2 }
        async fn _later() {}
        union Bits { whole: u8 }
        let union = Bits { whole: 4 };
        unsafe { union.whole };
        union;
        println!("{}", unsafe { risky() } + const { steady() });
    }
  stdout: |
    3

- name: module-in-a-block-skips-the-block-for-super
  expect: compile-fail
  spec: [statement.item.scope]
  source: |
    fn main() {
        fn local() {}
        mod inner {
            fn call() {
                super::local(); //~ ERROR E0425
            }
        }
    }

- name: let-takes-no-visibility
  expect: compile-fail
  spec: [statement.let.syntax]
  source: |
    fn main() {
        pub let _shared = 1; //~ ERROR
        //~^ ERROR
    }
