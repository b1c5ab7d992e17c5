- name: too-few-arguments
  expect: compile-fail
  source: |
    fn area(_: u8, _: u8) {}
    fn main() {
        area(1); //~ ERROR E0061
    }

- name: enough-arguments
  expect: check-pass
  source: |
    fn area(_: u8, _: u8) {}
    fn main() {
        area(1, 2);
    }

- name: too-many-arguments-for-a-closure
  expect: compile-fail
  spec: [expr.call.trait]
  source: |
    fn call(action: impl Fn(u8)) {
        action(1, 2); //~ ERROR E0057
    }

    fn main() {}

- name: right-arguments-for-a-closure
  expect: check-pass
  spec: [expr.call.trait]
  source: |
    fn call(action: impl Fn(u8)) {
        action(1);
    }

    fn main() {}

- name: too-few-variadic-arguments
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.variadic]
  source: |
    unsafe extern "C" {
        fn log_all(count: i32, ...);
    }
    fn call() {
        unsafe { log_all() } //~ ERROR E0060
    }

    fn main() {}

- name: extra-variadic-arguments
  expect: check-pass
  since: "1.82"
  spec: [items.extern.variadic]
  source: |
    unsafe extern "C" {
        fn log_all(count: i32, ...);
    }
    fn call() {
        unsafe { log_all(2, 1, 2.0) }
    }

    fn main() {}

- name: narrow-variadic-argument
  expect: compile-fail
  since: "1.82"
  source: |
    unsafe extern "C" {
        fn log_all(count: i32, ...);
    }
    fn call() {
        unsafe { log_all(1, 1f32) } //~ ERROR E0617
    }

    fn main() {}

- name: promoted-variadic-argument
  expect: check-pass
  since: "1.82"
  spec: [items.extern.variadic]
  source: |
    unsafe extern "C" {
        fn log_all(count: i32, ...);
    }
    fn call() {
        unsafe { log_all(1, 1f64) }
    }

    fn main() {}

- name: calling-a-unit-struct
  expect: compile-fail
  spec: [expr.call.trait]
  source: |
    struct Marker;
    fn main() {
        Marker(); //~ ERROR E0618
    }

- name: calling-a-tuple-struct
  expect: check-pass
  spec: [items.struct.tuple]
  source: |
    struct Marker();
    fn main() {
        Marker();
    }

- name: callee-is-dereferenced
  expect: run-pass
  spec: [expr.call.autoref-deref]
  source: |
    use std::rc::Rc;
    fn seven() -> u8 {
        7
    }
    fn main() {
        let pointer: &&fn() -> u8 = &&(seven as fn() -> u8);
        let counted: Rc<dyn Fn(u8) -> u8> = Rc::new(|n| n + 1);
        println!("{}", counted(pointer()));
    }
  stdout: |
    8

- name: fn-mut-needs-a-mutable-callee
  expect: compile-fail
  spec: [expr.call.autoref-deref, expr.call.trait]
  source: |
    fn call(action: impl FnMut()) {
        action(); //~ ERROR E0596
    }

    fn main() {}

- name: fn-mut-behind-a-mutable-reference
  expect: check-pass
  spec: [expr.call.autoref-deref, expr.call.trait]
  source: |
    fn call(action: &mut impl FnMut()) {
        action();
    }

    fn main() {}

- name: fn-once-is-consumed
  expect: compile-fail
  spec: [expr.call.trait]
  source: |
    fn call(action: Box<dyn FnOnce()>) {
        action();
        action(); //~ ERROR E0382
    }

    fn main() {}

- name: fn-is-borrowed
  expect: check-pass
  spec: [expr.call.trait]
  source: |
    fn call(action: Box<dyn Fn()>) {
        action();
        action();
    }

    fn main() {}

- name: field-is-not-a-method
  expect: compile-fail
  spec: [expr.field.not-method-call]
  source: |
    struct Button {
        press: fn(),
    }
    fn click(button: Button) {
        button.press(); //~ ERROR E0599
    }

    fn main() {}

- name: parenthesised-field-is-called
  expect: check-pass
  spec: [expr.field.not-method-call]
  source: |
    struct Button {
        press: fn(),
    }
    fn click(button: Button) {
        (button.press)();
    }

    fn main() {}

- name: method-is-not-a-field
  expect: compile-fail
  spec: [expr.field.intro]
  source: |
    struct Button;
    impl Button {
        fn press(&self) {}
    }
    fn main() {
        let _ = Button.press; //~ ERROR E0615
    }

- name: unknown-field
  expect: compile-fail
  spec: [expr.field.intro]
  source: |
    struct Point {
        x: u8,
    }
    fn read(point: &Box<Point>) -> u8 {
        point.y //~ ERROR E0609
    }

    fn main() {}

- name: field-through-two-pointers
  expect: check-pass
  spec: [expr.field.autoref-deref]
  source: |
    struct Point {
        x: u8,
    }
    fn read(point: &Box<Point>) -> u8 {
        point.x
    }

    fn main() {}

- name: tuple-index-out-of-range
  expect: compile-fail
  spec: [expr.tuple-index.index-name-operand]
  source: |
    fn main() {
        let _ = (1, 2).2; //~ ERROR E0609
    }

- name: tuple-index-in-range
  expect: check-pass
  spec: [expr.tuple-index.index-name-operand]
  source: |
    fn main() {
        let _ = (1, 2).1;
    }

- name: field-of-a-number
  expect: compile-fail
  spec: [expr.tuple-index.required-type]
  source: |
    fn read(count: u8) {
        count.0; //~ ERROR E0610
    }

    fn main() {}

- name: private-field
  expect: compile-fail
  spec: [vis.access]
  source: |
    mod bank {
        pub struct Vault {
            gold: u8,
        }
    }
    fn read(vault: bank::Vault) -> u8 {
        vault.gold //~ ERROR E0616
    }

    fn main() {}

- name: public-field
  expect: check-pass
  spec: [vis.access]
  source: |
    mod bank {
        pub struct Vault {
            pub gold: u8,
        }
    }
    fn read(vault: bank::Vault) -> u8 {
        vault.gold
    }

    fn main() {}

- name: private-field-yields-to-the-target
  expect: run-pass
  spec: [expr.field.autoref-deref]
  source: |
    mod bank {
        pub struct Purse {
            pub gold: u8,
        }
        pub struct Vault {
            gold: u8,
            purse: Purse,
        }
        impl std::ops::Deref for Vault {
            type Target = Purse;
            fn deref(&self) -> &Purse {
                &self.purse
            }
        }
        pub fn vault() -> Vault {
            Vault { gold: 1, purse: Purse { gold: 2 } }
        }
    }
    fn main() {
        println!("{}", bank::vault().gold);
    }
  stdout: |
    2

- name: struct-with-an-unknown-field
  expect: compile-fail
  spec: [expr.struct.field.intro]
  source: |
    struct Point {
        x: u8,
    }
    fn main() {
        let _ = Point { x: 1, y: 2 }; //~ ERROR E0560
    }

- name: variant-with-an-unknown-field
  expect: compile-fail
  spec: [expr.struct.field.intro]
  source: |
    enum Shape {
        Dot { x: u8 },
    }
    fn main() {
        let _ = Shape::Dot { x: 1, y: 2 }; //~ ERROR E0559
    }

- name: struct-with-a-repeated-field
  expect: compile-fail
  spec: [expr.struct.field.intro]
  source: |
    struct Point {
        x: u8,
    }
    fn main() {
        let _ = Point { x: 1, x: 2 }; //~ ERROR E0062
    }

- name: struct-with-a-missing-field
  expect: compile-fail
  spec: [expr.struct.update.fields]
  source: |
    struct Point {
        x: u8,
        y: u8,
    }
    fn shift(from: Point) -> Point {
        Point { x: 1 } //~ ERROR E0063
    }

    fn main() {}

- name: struct-with-a-base
  expect: check-pass
  spec: [expr.struct.update.fields]
  source: |
    struct Point {
        x: u8,
        y: u8,
    }
    fn shift(from: Point) -> Point {
        Point { x: 1, ..from }
    }

    fn main() {}

- name: base-of-another-instance
  expect: compile-fail
  spec: [expr.struct.update.base-same-type]
  source: |
    struct Tagged<T> {
        tag: T,
        count: u8,
    }
    fn retag(from: Tagged<u8>) -> Tagged<char> {
        Tagged { tag: 'a', ..from } //~ ERROR E0308
    }

    fn main() {}

- name: base-of-the-same-instance
  expect: check-pass
  spec: [expr.struct.update.base-same-type]
  source: |
    struct Tagged<T> {
        tag: T,
        count: u8,
    }
    fn retag(from: Tagged<u8>) -> Tagged<u8> {
        Tagged { tag: 1, ..from }
    }

    fn main() {}

- name: base-supplies-a-private-field
  expect: compile-fail
  spec: [expr.struct.update.visibility-constraint]
  source: |
    mod bank {
        pub struct Vault {
            pub name: u8,
            gold: u8,
        }
    }
    fn rename(from: bank::Vault) -> bank::Vault {
        bank::Vault { name: 1, ..from } //~ ERROR E0451
    }

    fn main() {}

- name: base-supplies-a-public-field
  expect: check-pass
  spec: [expr.struct.update.visibility-constraint]
  source: |
    mod bank {
        pub struct Vault {
            pub name: u8,
            pub gold: u8,
        }
    }
    fn rename(from: bank::Vault) -> bank::Vault {
        bank::Vault { name: 1, ..from }
    }

    fn main() {}

- name: base-for-a-variant
  expect: compile-fail
  spec: [expr.struct.update.intro]
  source: |
    enum Shape {
        Dot { x: u8, y: u8 },
    }
    fn shift(from: Shape) -> Shape {
        Shape::Dot { x: 1, ..from } //~ ERROR E0436
    }

    fn main() {}

- name: union-with-two-fields
  expect: compile-fail
  spec: [expr.struct.field.union-constraint]
  source: |
    union Word {
        signed: i8,
        unsigned: u8,
    }
    fn main() {
        let _ = Word { signed: 1, unsigned: 1 }; //~ ERROR E0784
    }

- name: union-with-one-field
  expect: check-pass
  spec: [expr.struct.field.union-constraint]
  source: |
    union Word {
        signed: i8,
        unsigned: u8,
    }
    fn main() {
        let _ = Word { signed: 1 };
    }

- name: alias-of-an-enum-in-braces
  expect: compile-fail
  spec: [expr.struct.tuple-field]
  source: |
    enum Width {
        Value(u8),
    }
    type Size = Width;
    fn main() {
        let _ = Size { 0: 1 }; //~ ERROR E0071
    }

- name: alias-of-a-tuple-struct-in-braces
  expect: check-pass
  spec: [expr.struct.tuple-field]
  source: |
    struct Width(u8);
    type Size = Width;
    fn main() {
        let _ = Size { 0: 1 };
    }

- name: method-with-an-unsized-result
  expect: compile-fail
  source: |
    trait Twin {
        fn twin(&self) -> Self;
        fn discard(&self) {
            self.twin(); //~ ERROR E0161
        }
    }

    fn main() {}

- name: method-with-a-sized-result
  expect: check-pass
  source: |
    trait Twin: Sized {
        fn twin(&self) -> Self;
        fn discard(&self) {
            self.twin();
        }
    }

    fn main() {}

- name: trait-method-is-not-a-field
  expect: compile-fail
  spec: [expr.field.intro]
  source: |
    fn name(count: u8) {
        count.to_string; //~ ERROR E0615
    }

    fn main() {}

- name: struct-with-an-omitted-private-field
  expect: compile-fail
  spec: [vis.access]
  source: |
    mod bank {
        pub struct Vault {
            pub name: u8,
            gold: u8,
        }
    }
    fn main() {
        let _ = bank::Vault { name: 1 }; //~ ERROR
    }

- name: braces-after-an-unknown-variant
  expect: compile-fail
  source: |
    enum Shape {
        Dot { x: u8 },
    }
    fn main() {
        let _ = Shape::Line { x: 1 }; //~ ERROR E0599
    }

- name: self-names-a-private-constructor
  expect: compile-fail
  spec: [vis.access]
  source: |
    mod bank {
        pub struct Coin(u8);
    }
    impl bank::Coin {
        fn forge() -> Self {
            Self(1) //~ ERROR E0603
        }
    }

    fn main() {}

- name: self-names-a-public-constructor
  expect: check-pass
  spec: [vis.access]
  source: |
    mod bank {
        pub struct Coin(pub u8);
    }
    impl bank::Coin {
        fn forge() -> Self {
            Self(1)
        }
    }

    fn main() {}

- name: returning-a-bare-object
  expect: compile-fail
  source: |
    trait Shape {}
    fn make() -> dyn Shape { //~ ERROR E0746
        loop {}
    }

    fn main() {}

- name: returning-a-boxed-object
  expect: check-pass
  source: |
    trait Shape {}
    fn make() -> Box<dyn Shape> {
        loop {}
    }

    fn main() {}

- name: method-call-through-an-endless-deref
  expect: compile-fail
  source: |
    struct Ring;
    impl std::ops::Deref for Ring {
        type Target = Ring;
        fn deref(&self) -> &Ring {
            self
        }
    }
    impl Ring {
        fn turn(&self) {}
    }
    fn main() {
        Ring.turn(); //~ ERROR E0055
    }

- name: building-a-foreign-non-exhaustive-struct
  expect: compile-fail
  spec: [attributes.type-system.non_exhaustive.construction]
  source: |
    fn main() {
        let _ = std::alloc::LayoutError {}; //~ ERROR E0639
    }

- name: naming-a-function-whose-result-has-no-size
  expect: compile-fail
  source: |
    trait Text { fn whole(&self) -> str; }
    fn name<T: Text>() {
        let _ = T::whole; //~ ERROR E0277
    }
    fn main() {}
