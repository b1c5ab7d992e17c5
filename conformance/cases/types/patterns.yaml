- name: pattern-of-another-type
  expect: compile-fail
  spec: [expr.match.scrutinee-constraint]
  source: |
    fn test(count: u8) {
        match count {
            'a' => {} //~ ERROR E0308
            _ => {}
        }
    }

    fn main() {}

- name: pattern-of-the-scrutinee-type
  expect: check-pass
  spec: [expr.match.scrutinee-constraint]
  source: |
    fn test(count: u8) {
        match count {
            b'a' => {}
            _ => {}
        }
    }

    fn main() {}

- name: tuple-of-another-length
  expect: compile-fail
  spec: [patterns.tuple.intro]
  source: |
    fn main() {
        let (_first, _last) = (1, 2, 3); //~ ERROR E0308
    }

- name: tuple-with-a-rest
  expect: check-pass
  spec: [patterns.tuple.intro]
  source: |
    fn main() {
        let (_first, .., _last) = (1, 2, 3);
    }

- name: variant-with-too-many-fields
  expect: compile-fail
  spec: [patterns.tuple-struct.intro]
  source: |
    fn test(value: Option<u8>) {
        if let Some(_, _) = value {} //~ ERROR E0023
    }

    fn main() {}

- name: field-named-twice
  expect: compile-fail
  spec: [patterns.struct.intro]
  source: |
    struct Point {
        x: u8,
    }
    fn test(Point { x: _, x: _ }: Point) {} //~ ERROR E0025

    fn main() {}

- name: field-that-does-not-exist
  expect: compile-fail
  spec: [patterns.struct.intro]
  source: |
    struct Point {
        x: u8,
    }
    fn test(Point { y: _, .. }: Point) {} //~ ERROR E0026

    fn main() {}

- name: field-left-out
  expect: compile-fail
  spec: [patterns.struct.constraint-struct]
  source: |
    struct Point {
        x: u8,
        y: u8,
    }
    fn test(Point { x: _ }: Point) {} //~ ERROR E0027

    fn main() {}

- name: field-left-to-the-rest
  expect: check-pass
  spec: [patterns.struct.ignore-rest]
  source: |
    struct Point {
        x: u8,
        y: u8,
    }
    fn test(Point { x: _, .. }: Point) {}

    fn main() {}

- name: named-field-of-a-tuple-variant
  expect: compile-fail
  spec: [patterns.struct.intro]
  source: |
    fn test(value: Option<u8>) {
        if let Some { value: _ } = value {} //~ ERROR E0769
    }

    fn main() {}

- name: numbered-field-of-a-tuple-variant
  expect: check-pass
  spec: [patterns.struct.syntax]
  source: |
    fn test(value: Option<u8>) {
        if let Some { 0: _ } = value {}
    }

    fn main() {}

- name: two-fields-of-a-union
  expect: compile-fail
  spec: [patterns.struct.constraint-union, items.union.pattern.one-field]
  source: |
    union Word {
        signed: i8,
        unsigned: u8,
    }
    fn test(word: Word) {
        unsafe {
            let Word { signed, unsigned } = word; //~ ERROR
        }
    }

    fn main() {}

- name: one-field-of-a-union
  expect: check-pass
  spec: [patterns.struct.constraint-union, items.union.pattern.one-field]
  source: |
    union Word {
        signed: i8,
        unsigned: u8,
    }
    fn test(word: Word) {
        unsafe {
            let Word { signed } = word;
        }
    }

    fn main() {}

- name: associated-function-as-a-tuple-pattern
  expect: compile-fail
  spec: [patterns.tuple-struct.intro]
  source: |
    struct Width(u8);
    impl Width {
        fn new(value: u8) -> Self {
            Self(value)
        }
    }
    fn test(width: Width) {
        let Width::new(_) = width; //~ ERROR E0164
    }

    fn main() {}

- name: associated-function-as-a-path-pattern
  expect: compile-fail
  spec: [patterns.path.intro]
  source: |
    struct Limits;
    impl Limits {
        fn low() {}
    }
    fn test(value: u8) {
        if let Limits::low = value {} //~ ERROR E0533
    }

    fn main() {}

- name: associated-constant-as-a-path-pattern
  expect: check-pass
  spec: [patterns.path.intro]
  source: |
    struct Limits;
    impl Limits {
        const low: u8 = 0;
    }
    fn test(value: u8) {
        if let Limits::low = value {}
    }

    fn main() {}

- name: range-of-strings
  expect: compile-fail
  spec: [patterns.range.bound]
  source: |
    fn main() {
        if let "a"..="z" = "m" {} //~ ERROR E0029
    }

- name: range-of-characters
  expect: check-pass
  spec: [patterns.range.bound]
  source: |
    fn main() {
        if let 'a'..='z' = 'm' {}
    }

- name: array-of-another-length
  expect: compile-fail
  spec: [patterns.slice.intro]
  source: |
    fn main() {
        let [_, _] = [1, 2, 3]; //~ ERROR E0527
    }

- name: array-of-the-same-length
  expect: check-pass
  spec: [patterns.slice.intro]
  source: |
    fn main() {
        let [_, _, _] = [1, 2, 3];
    }

- name: array-shorter-than-the-pattern
  expect: compile-fail
  spec: [patterns.slice.intro]
  source: |
    fn main() {
        let [_, _, rest @ ..] = [1]; //~ ERROR E0528
        let _: [u8; 1] = rest;
    }

- name: rest-of-an-array-is-an-array
  expect: check-pass
  spec: [patterns.slice.intro]
  source: |
    fn main() {
        let [_, _, rest @ ..] = [1, 2, 3];
        let _: [u8; 1] = rest;
    }

- name: slice-pattern-on-a-vector
  expect: compile-fail
  spec: [patterns.slice.intro]
  source: |
    fn test(items: Vec<u8>) {
        if let [_] = items {} //~ ERROR E0529
    }

    fn main() {}

- name: slice-pattern-on-its-slice
  expect: check-pass
  spec: [patterns.slice.intro]
  source: |
    fn test(items: Vec<u8>) {
        if let [_] = items[..] {}
    }

    fn main() {}

- name: rest-of-an-array-of-generic-length
  expect: compile-fail
  spec: [patterns.slice.intro]
  source: |
    fn test<const N: usize>(items: [u8; N]) {
        if let [1, ..] = items {} //~ ERROR E0730
    }

    fn main() {}

- name: reference-pattern-of-another-mutability
  expect: compile-fail
  spec: [patterns.ref.mut]
  source: |
    fn main() {
        let &_count = &mut 1; //~ ERROR E0308
    }

- name: reference-pattern-of-the-same-mutability
  expect: check-pass
  spec: [patterns.ref.mut]
  source: |
    fn main() {
        let &mut _count = &mut 1;
    }

- name: object-bound-by-value
  expect: compile-fail
  spec: [patterns.ref.intro]
  source: |
    fn test(object: &dyn Send) {
        let &_inner = object; //~ ERROR E0033
    }

    fn main() {}

- name: object-bound-with-its-reference
  expect: check-pass
  source: |
    fn test(object: &dyn Send) {
        let _inner = object;
    }

    fn main() {}

- name: alternatives-bind-two-types
  expect: compile-fail
  spec: [expr.match.binding-restriction]
  source: |
    fn test(result: Result<u8, char>) {
        let (Ok(_value) | Err(_value)) = result; //~ ERROR E0308
    }

    fn main() {}

- name: alternatives-bind-one-type
  expect: check-pass
  spec: [expr.match.binding-restriction]
  source: |
    fn test(result: Result<u8, u8>) {
        let (Ok(_value) | Err(_value)) = result;
    }

    fn main() {}

- name: shared-reference-wins-over-mutable
  expect: compile-fail
  spec: [patterns.ident.binding.ref-mut, patterns.ident.binding.nested-references]
  source: |
    fn test(pair: &&mut (u8,)) {
        let (first,) = pair;
        let _: &mut u8 = first; //~ ERROR E0308
    }

    fn main() {}

- name: mutable-references-bind-mutably
  expect: check-pass
  spec: [patterns.ident.binding.ref-mut]
  source: |
    fn test(pair: &mut &mut (u8,)) {
        let (first,) = pair;
        let _: &mut u8 = first;
    }

    fn main() {}

- name: string-literal-does-not-look-through-references
  expect: compile-fail
  spec: [patterns.ident.binding.non-reference]
  source: |
    fn main() {
        if let "a" = &"a" {} //~ ERROR E0308
    }

- name: number-literal-looks-through-references
  expect: check-pass
  spec: [patterns.ident.binding.non-reference]
  source: |
    fn main() {
        if let 1 = &&1 {}
    }

- name: constant-does-not-look-through-references
  expect: compile-fail
  spec: [patterns.ident.binding.non-reference]
  source: |
    const NOTHING: Option<u8> = None;
    fn test(value: &Option<u8>) {
        if let NOTHING = value {} //~ ERROR E0308
    }

    fn main() {}

- name: variant-looks-through-references
  expect: check-pass
  spec: [patterns.ident.binding.non-reference]
  source: |
    const NOTHING: Option<u8> = None;
    fn test(value: &Option<u8>) {
        if let None = value {}
    }

    fn main() {}

- name: mut-under-a-default-borrow-in-2024
  expect: compile-fail
  edition: 2024
  spec: [patterns.ident.binding.mode-limitations-binding, patterns.ident.binding.mode-limitations.edition2024]
  source: |
    fn main() {
        let (mut count,) = &(1u8,); //~ ERROR
        count = 2;
    }

- name: mut-resets-the-binding-mode-in-2021
  expect: check-pass
  edition: 2021
  spec: [patterns.ident.binding.mode-limitations-binding, patterns.ident.binding.mode-limitations.edition2024]
  source: |
    fn main() {
        let (mut count,) = &(1u8,);
        count = 2;
    }

- name: reference-pattern-under-a-default-borrow-in-2024
  expect: compile-fail
  edition: 2024
  spec: [patterns.ident.binding.mode-limitations-reference, patterns.ident.binding.mode-limitations-reference.edition2024]
  source: |
    fn main() {
        let (&count,) = &(&1u8,); //~ ERROR
        let _: u8 = count;
    }

- name: reference-pattern-resets-the-binding-mode-in-2021
  expect: check-pass
  edition: 2021
  spec: [patterns.ident.binding.mode-limitations-reference, patterns.ident.binding.mode-limitations-reference.edition2024]
  source: |
    fn main() {
        let (&count,) = &(&1u8,);
        let _: u8 = count;
    }

- name: byte-string-matches-a-slice-and-an-array
  expect: run-pass
  spec: [patterns.literal.intro]
  source: |
    fn main() {
        let slice: &[u8] = b"ab";
        println!("{} {}", matches!(slice, b"abc"), matches!(b"ab", b"ab"));
    }
  stdout: |
    false true

- name: private-field-left-out
  expect: compile-fail
  spec: [patterns.struct.constraint-struct]
  source: |
    mod bank {
        pub struct Vault {
            pub name: u8,
            gold: u8,
        }
    }
    fn test(bank::Vault { name: _ }: bank::Vault) {} //~ ERROR

    fn main() {}

- name: private-field-left-to-the-rest
  expect: check-pass
  spec: [patterns.struct.constraint-struct]
  source: |
    mod bank {
        pub struct Vault {
            pub name: u8,
            gold: u8,
        }
    }
    fn test(bank::Vault { name: _, .. }: bank::Vault) {}

    fn main() {}

- name: foreign-non-exhaustive-struct-without-a-rest
  expect: compile-fail
  spec: [attributes.type-system.non_exhaustive.match]
  source: |
    fn test(std::alloc::LayoutError {}: std::alloc::LayoutError) {} //~ ERROR E0638

    fn main() {}

- name: foreign-non-exhaustive-struct-with-a-rest
  expect: check-pass
  spec: [attributes.type-system.non_exhaustive.match]
  source: |
    fn test(std::alloc::LayoutError { .. }: std::alloc::LayoutError) {}

    fn main() {}
