- name: integer-to-bool
  expect: compile-fail
  spec: [expr.as.bool-char-as-int]
  source: |
    fn main() {
        let _ = 1u8 as bool; //~ ERROR E0054
    }

- name: bool-to-integer
  expect: check-pass
  spec: [expr.as.bool-char-as-int]
  source: |
    fn main() {
        let _ = true as u8;
    }

- name: wide-integer-to-char
  expect: compile-fail
  spec: [expr.as.u8-as-char]
  source: |
    fn main() {
        let _ = 65u32 as char; //~ ERROR E0604
    }

- name: byte-to-char
  expect: check-pass
  spec: [expr.as.u8-as-char]
  source: |
    fn main() {
        let _ = 65u8 as char;
    }

- name: bool-to-float
  expect: compile-fail
  spec: [expr.as.coercions]
  source: |
    fn main() {
        let _ = true as f32; //~ ERROR E0606
    }

- name: bool-to-float-through-an-integer
  expect: check-pass
  spec: [expr.as.bool-char-as-int]
  source: |
    fn main() {
        let _ = true as u8 as f32;
    }

- name: struct-to-integer
  expect: compile-fail
  spec: [expr.as.coercions]
  source: |
    struct Meters(u32);
    fn main() {
        let _ = Meters(1) as u32; //~ ERROR E0605
    }

- name: struct-to-itself
  expect: check-pass
  spec: [coerce.as]
  source: |
    struct Meters(u32);
    fn main() {
        let _ = Meters(1) as Meters;
    }

- name: enum-with-a-field-to-integer
  expect: compile-fail
  spec: [expr.as.enum.discriminant]
  source: |
    enum Signal {
        Off,
        On(u8),
    }
    fn main() {
        let _ = Signal::Off as u8; //~ ERROR E0605
    }

- name: field-less-enum-to-integer
  expect: check-pass
  spec: [expr.as.enum.discriminant]
  source: |
    enum Signal {
        Off,
        On(),
    }
    fn main() {
        let _ = Signal::Off as u8;
    }

- name: enum-to-float
  expect: compile-fail
  spec: [expr.as.enum.discriminant]
  source: |
    enum Signal {
        Off,
        On,
    }
    fn main() {
        let _ = Signal::On as f64; //~ ERROR E0606
    }

- name: enum-to-integer
  expect: check-pass
  spec: [expr.as.enum.discriminant]
  source: |
    enum Signal {
        Off,
        On,
    }
    fn main() {
        let _ = Signal::On as i64;
    }

- name: integer-to-enum
  expect: compile-fail
  spec: [expr.as.coercions]
  source: |
    enum Signal {
        Off,
        On,
    }
    fn main() {
        let _ = 1 as Signal; //~ ERROR E0605
    }

- name: enum-with-a-destructor
  expect: compile-fail
  since: "1.86"
  spec: [expr.as.enum.no-drop]
  source: |
    enum Signal {
        Off,
    }
    impl Drop for Signal {
        fn drop(&mut self) {}
    }
    fn main() {
        let _ = Signal::Off as u8; //~ ERROR
    }

- name: enum-without-a-destructor
  expect: check-pass
  spec: [expr.as.enum.no-drop]
  source: |
    enum Signal {
        Off,
    }
    fn main() {
        let _ = Signal::Off as u8;
    }

- name: reference-to-address
  expect: compile-fail
  spec: [expr.as.pointer-as-int]
  source: |
    fn main() {
        let _ = &1u8 as usize; //~ ERROR E0606
    }

- name: pointer-to-address
  expect: check-pass
  spec: [expr.as.pointer-as-int]
  source: |
    fn main() {
        let _ = &1u8 as *const u8 as usize;
    }

- name: wide-pointer-to-address
  expect: compile-fail
  spec: [expr.as.pointer.discard-metadata]
  source: |
    fn strip(items: *const [u8]) {
        let _ = items as usize; //~ ERROR E0606
    }

    fn main() {}

- name: wide-pointer-to-thin
  expect: check-pass
  spec: [expr.as.pointer.discard-metadata]
  source: |
    fn strip(items: *const [u8]) {
        let _ = items as *const u8;
    }

    fn main() {}

- name: address-to-wide-pointer
  expect: compile-fail
  spec: [expr.as.int-as-pointer]
  source: |
    fn main() {
        let _ = 8usize as *const [u8]; //~ ERROR E0606
    }

- name: address-to-thin-pointer
  expect: check-pass
  spec: [expr.as.int-as-pointer]
  source: |
    fn main() {
        let _ = 8usize as *const u8;
    }

- name: thin-to-wide-pointer
  expect: compile-fail
  spec: [expr.as.pointer.unsized.slice]
  source: |
    fn widen(start: *const u16) {
        let _ = start as *const [u8]; //~ ERROR E0607
    }

    fn main() {}

- name: slice-pointer-to-slice-pointer
  expect: check-pass
  spec: [expr.as.pointer.unsized.slice]
  source: |
    fn widen(start: *const [u16]) {
        let _ = start as *const [u8];
    }

    fn main() {}

- name: pointer-to-an-unknown-pointee
  expect: compile-fail
  source: |
    fn main() {
        let _address = 8usize as *const _; //~ ERROR E0641
    }

- name: pointer-to-an-inferred-pointee
  expect: check-pass
  source: |
    fn main() {
        let _address: *const u8 = 8usize as *const _;
    }

- name: pointer-to-another-object-type
  expect: compile-fail
  spec: [expr.as.pointer.unsized.trait]
  source: |
    trait Read {}
    trait Write {}
    fn convert(object: *const (dyn Read + Send)) {
        let _ = object as *const dyn Write; //~ ERROR E0606
    }

    fn main() {}

- name: pointer-that-drops-an-auto-trait
  expect: check-pass
  spec: [expr.as.pointer.unsized.trait]
  source: |
    trait Read {}
    trait Write {}
    fn convert(object: *const (dyn Read + Send)) {
        let _ = object as *const dyn Read;
    }

    fn main() {}

- name: pointer-that-adds-an-auto-trait
  expect: compile-fail
  since: "1.87"
  spec: [expr.as.pointer.unsized.trait]
  source: |
    trait Job {}
    fn convert(job: *const dyn Job) {
        let _ = job as *const (dyn Job + Send); //~ ERROR E0804
    }

    fn main() {}

- name: pointer-that-adds-an-implied-auto-trait
  expect: check-pass
  spec: [expr.as.pointer.unsized.trait]
  source: |
    trait Job: Send {}
    fn convert(job: *const dyn Job) {
        let _ = job as *const (dyn Job + Send);
    }

    fn main() {}

- name: maybe-unsized-pointer-to-another
  expect: compile-fail
  spec: [expr.as.pointer.unsized.compound]
  source: |
    struct Tagged<T: ?Sized>(u8, T);
    fn convert<T: ?Sized, U: ?Sized>(value: *const T) {
        let _ = value as *const Tagged<U>; //~ ERROR E0606
    }

    fn main() {}

- name: maybe-unsized-pointer-to-its-wrapper
  expect: check-pass
  spec: [expr.as.pointer.unsized.compound]
  source: |
    struct Tagged<T: ?Sized>(u8, T);
    fn convert<T: ?Sized, U: ?Sized>(value: *const T) {
        let _ = value as *const Tagged<T>;
    }

    fn main() {}

- name: array-reference-to-other-element-pointer
  expect: compile-fail
  spec: [expr.as.coercions]
  source: |
    fn main() {
        let _ = &[1u8, 2] as *const u16; //~ ERROR E0606
    }

- name: array-reference-to-element-pointer
  expect: check-pass
  spec: [expr.as.coercions]
  source: |
    fn main() {
        let _ = &[1u8, 2] as *const u8;
    }

- name: shared-reference-cast-to-mut-pointer
  expect: compile-fail
  spec: [expr.as.pointer.sized]
  source: |
    fn main() {
        let _ = &1u8 as *mut u8; //~ ERROR E0606
    }

- name: shared-reference-cast-in-two-steps
  expect: check-pass
  spec: [expr.as.pointer.sized]
  source: |
    fn main() {
        let _ = &1u8 as *const u8 as *mut u8;
    }

- name: function-to-float
  expect: compile-fail
  spec: [expr.as.coercions]
  source: |
    fn main() {
        let _ = main as f64; //~ ERROR E0606
    }

- name: function-to-address
  expect: check-pass
  spec: [expr.as.coercions]
  source: |
    fn main() {
        let _ = main as usize;
    }

- name: address-to-function-pointer
  expect: compile-fail
  spec: [expr.as.coercions]
  source: |
    fn main() {
        let _ = 8usize as fn(); //~ ERROR E0605
    }

- name: to-a-bare-slice
  expect: compile-fail
  source: |
    fn main() {
        let _ = &[1u8, 2] as [u8]; //~ ERROR E0620
    }

- name: to-a-slice-reference
  expect: check-pass
  spec: [coerce.as]
  source: |
    fn main() {
        let _ = &[1u8, 2] as &[u8];
    }

- name: cast-types-a-literal-but-not-a-variable
  expect: run-pass
  spec: [expr.literal.int.inference-default, expr.as.numeric.int-truncation]
  source: |
    fn main() {
        let wide = 300;
        println!("{} {} {}", wide as u8, std::mem::size_of_val(&wide), 5_000_000_000 as u64);
    }
  stdout: |
    44 4 5000000000

- name: transmute-between-sizes
  expect: compile-fail
  source: |
    fn main() {
        let _: u64 = unsafe { std::mem::transmute(1f32) }; //~ ERROR E0512
    }

- name: transmute-within-a-size
  expect: check-pass
  source: |
    fn main() {
        let _: u32 = unsafe { std::mem::transmute(1f32) };
    }

- name: transmute-of-a-type-parameter
  expect: compile-fail
  source: |
    fn address<T>(value: T) -> usize {
        unsafe { std::mem::transmute(value) } //~ ERROR E0512
    }

    fn main() {}

- name: transmute-of-a-thin-reference
  expect: check-pass
  source: |
    fn address<T>(value: &T) -> usize {
        unsafe { std::mem::transmute(value) }
    }

    fn main() {}

- name: transmute-of-a-maybe-wide-reference
  expect: compile-fail
  source: |
    fn address<T: ?Sized>(value: &T) -> usize {
        unsafe { std::mem::transmute(value) } //~ ERROR E0512
    }

    fn main() {}

- name: transmute-between-maybe-wide-pointers
  expect: check-pass
  source: |
    fn address<T: ?Sized>(value: &T) -> *const T {
        unsafe { std::mem::transmute(value) }
    }

    fn main() {}

- name: transmute-of-a-function-item
  expect: compile-fail
  source: |
    fn main() {
        let _: usize = unsafe { std::mem::transmute(main) }; //~ ERROR E0591
    }

- name: transmute-of-a-function-pointer
  expect: check-pass
  source: |
    fn main() {
        let _: usize = unsafe { std::mem::transmute(main as fn()) };
    }

- name: transmuting-an-empty-array-of-a-parameter
  expect: compile-fail
  source: |
    fn discard<T>(none: [T; 0]) {
        unsafe { std::mem::transmute(none) } //~ ERROR E0512
    }
    fn main() {}

- name: transmuting-pointers-to-associated-types
  expect: check-pass
  source: |
    trait Source { type Item; }
    struct Held<S: Source>(S::Item);
    fn peel<S: Source>(held: &Held<S>) -> &S::Item { unsafe { std::mem::transmute(held) } }
    fn raw<T: ?Sized>(some: Option<std::ptr::NonNull<T>>) -> *const T { unsafe { std::mem::transmute(some) } }
    fn main() {}
