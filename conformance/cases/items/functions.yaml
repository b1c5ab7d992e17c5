- name: qualifiers-have-one-order
  expect: compile-fail
  spec: [items.fn.syntax]
  source: |
    unsafe const fn start() {} //~ ERROR
    fn main() {}

- name: const-and-async
  expect: compile-fail
  spec: [const-eval.const-fn.async]
  source: |
    const async fn start() {} //~ ERROR
    fn main() {}

- name: no-return-type-means-unit
  expect: compile-fail
  spec: [items.fn.implicit-return]
  source: |
    fn answer() {
        42 //~ ERROR E0308
    }
    fn main() {}

- name: function-is-a-value-not-a-type
  expect: run-pass
  spec: [items.fn.namespace]
  source: |
    type area = u8;
    fn area(side: area) -> area { side * side }
    fn main() {
        println!("{}", area(3));
    }
  stdout: |
    9

- name: item-is-an-empty-value
  expect: run-pass
  spec: [items.fn.fn-item-type, items.fn.signature]
  source: |
    fn subtract(left: u8, right: u8) -> u8 { left - right }
    fn main() {
        let operation = subtract;
        println!("{} {}", std::mem::size_of_val(&operation), operation(5, 2));
    }
  stdout: |
    0 3

- name: safe-outside-an-extern-block
  expect: compile-fail
  since: "1.82"
  spec: [items.fn.safety-qualifiers, items.static.safety-qualifiers]
  source: |
    safe fn start() {} //~ ERROR
    safe static LEVEL: u8 = 0; //~ ERROR
    fn main() {}

- name: refutable-parameter
  expect: compile-fail
  spec: [items.fn.params.intro]
  source: |
    fn unwrap((Ok(n) | Err(n)): Result<u8, u8>) -> u8 { n }
    fn first([n, ..]: &[u8]) {} //~ ERROR E0005
    fn main() {}

- name: only-a-self-parameter-makes-a-method
  expect: compile-fail
  spec: [items.fn.params.self-pat, items.associated.fn.method.intro]
  source: |
    struct Lamp;
    impl Lamp {
        fn on(&self) {}
        fn off(this: &Self) {}
    }
    fn main() {
        Lamp.on();
        Lamp::on(&Lamp);
        Lamp.off(); //~ ERROR E0599
    }

- name: parameters-outlive-the-variables-of-the-body
  expect: run-pass
  spec: [items.fn.body.intro]
  source: |
    struct Loud(char);
    impl Drop for Loud {
        fn drop(&mut self) { print!("{}", self.0); }
    }
    fn run(_parameter: Loud) -> char {
        let _variable = Loud('v');
        'r'
    }
    fn main() {
        println!("{}", run(Loud('p')));
    }
  stdout: |
    vpr

- name: type-parameter-must-be-declared
  expect: compile-fail
  spec: [items.fn.generics.intro, items.fn.generics.param-names]
  source: |
    fn declared<T>(item: T) { let _same: T = item; }
    fn undeclared(item: T) {} //~ ERROR E0425
    fn main() {}

- name: bound-makes-a-method-callable
  expect: compile-fail
  spec: [items.fn.generics.param-bounds, items.traits.bounds, items.associated.trait-items]
  source: |
    fn bounded<T>(item: T) -> String where T: ToString { item.to_string() }
    fn unbounded<T>(item: T) -> String { item.to_string() } //~ ERROR E0599
    fn main() {}

- name: instance-from-context-or-from-the-path
  expect: run-pass
  spec: [items.fn.generics.mono, items.fn.generics.explicit-arguments]
  source: |
    fn blank<T: Default>() -> T { T::default() }
    fn main() {
        let flag: bool = blank();
        println!("{flag} {:?}", blank::<(u8, f32)>());
    }
  stdout: |
    false (0, 0.0)

- name: default-abis
  expect: compile-fail
  spec: [items.fn.extern.default-abi, items.fn.extern.default-extern, items.extern.abi.rust, items.fn.extern.intro]
  source: |
    fn native() {}
    extern fn foreign() {}
    fn main() {
        let _: extern "Rust" fn() = native;
        let _: extern "C" fn() = foreign;
        let _: fn() = foreign; //~ ERROR E0308
    }

- name: panic-crosses-an-unwinding-abi
  expect: run-pass
  since: "1.71"
  spec: [items.fn.extern.unwind.behavior, items.extern.abi.unwind, panic.unwind.ffi.intro]
  source: |
    extern "C-unwind" fn fail() { panic!() }
    fn main() {
        println!("{}", std::panic::catch_unwind(|| fail()).is_err());
    }
  stdout: |
    true

- name: panic-aborts-at-a-c-abi
  expect: run-crash
  since: "1.81"
  spec: [items.fn.extern.unwind.behavior, items.fn.extern.unwind.intro]
  source: |
    extern "C" fn fail() { panic!() }
    fn main() {
        println!("before");
        let _ = std::panic::catch_unwind(|| fail());
        println!("after");
    }
  stdout: |
    before

- name: async-unsafe-is-unsafe-to-call-not-to-await
  expect: compile-fail
  spec: [items.fn.async.safety.intro, items.fn.async.intro]
  source: |
    async unsafe fn fetch() {}
    async fn run() {
        let pending = unsafe { fetch() };
        pending.await;
        fetch(); //~ ERROR E0133
    }
    fn main() {}

- name: attributes-outside-and-inside
  expect: run-pass
  spec: [items.fn.attributes.intro, attributes.inner, attributes.outer]
  source: |
    #[cfg(any())]
    fn side() -> &'static str { "outer" }
    fn side() -> &'static str {
        #![cfg(any())]
        "inner"
    }
    fn side() -> &'static str { "kept" }
    fn main() {
        println!("{}", side());
    }
  stdout: |
    kept

- name: unsafe-function-needs-an-unsafe-caller
  expect: compile-fail
  spec: [unsafe.fn.safety, unsafe.fn.intro]
  source: |
    unsafe fn risky() {}
    unsafe fn also_risky() { risky() }
    fn in_a_block() { unsafe { risky() } }
    fn main() {
        risky(); //~ ERROR E0133
    }

- name: unsafe-is-not-for-structs
  expect: compile-fail
  spec: [unsafe.positions]
  source: |
    unsafe struct Raw; //~ ERROR
    fn main() {}
