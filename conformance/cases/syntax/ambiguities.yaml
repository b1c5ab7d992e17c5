- name: chained-comparison
  expect: compile-fail
  spec: [expr.precedence]
  source: |
    fn main() {
        let _ordered = 1 < 2 < 3; //~ ERROR
    }

- name: cast-before-less-than
  expect: compile-fail
  source: |
    fn main() {
        let _small = 1 as usize < 2; //~ ERROR
    }

- name: less-than-minus-is-one-token
  expect: compile-fail
  source: |
    fn main() {
        let _below = 1<-2; //~ ERROR
    }

- name: struct-literal-in-condition
  expect: compile-fail
  spec: [expr.struct.brace-restricted-positions]
  source: |
    struct Flag { on: bool }
    fn main() {
        if Flag { on: true }.on {} //~ ERROR
    }

- name: block-statement-ends-before-operator
  expect: compile-fail
  since: "1.88"
  spec: [statement.expr.restriction-semicolon]
  source: |
    #[cfg(false)]
    fn unused() {
        { 1 } + 2; //~ ERROR
    }
    fn main() {}

- name: block-statement-goes-on-after-dot
  expect: check-pass
  source: |
    fn main() {
        match 0 { _ => (1, 2) }.0;
    }

- name: closing-angles-are-split
  expect: check-pass
  source: |
    fn main() {
        let _nested: Option<Option<u8>>= None;
    }

- name: double-ampersand-is-split
  expect: check-pass
  spec: [patterns.ref.ref-ref]
  source: |
    fn main() {
        let &&_inner: &&u8 = &&1;
    }

- name: tuple-indices-lexed-as-float
  expect: check-pass
  source: |
    fn main() {
        let _leaf: bool = ((0, (true,)),).0.1.0;
    }

- name: weak-keywords-as-names
  expect: check-pass
  spec: [lex.keywords.weak.union, lex.keywords.weak.raw, lex.keywords.weak.safe]
  source: |
    fn main() {
        let (union, auto, default, raw, safe) = (1, 2, 3, 4, 5);
        union; auto; default; &raw; safe;
    }

- name: ranges-do-not-chain
  expect: compile-fail
  spec: [expr.precedence]
  source: |
    fn main() {
        let _twice = 1..2..3; //~ ERROR
    }

- name: inclusive-range-without-end
  expect: compile-fail
  source: |
    fn main() {
        let _tail = 3..=; //~ ERROR E0586
    }

- name: range-under-reference-pattern
  expect: compile-fail
  source: |
    fn main() {
        if let &1..=5 = &3 {} //~ ERROR
    }

- name: plus-after-reference-type
  expect: compile-fail
  edition: 2018
  source: |
    trait Shape {}
    type Borrowed<'a> = &'a Shape + Send; //~ ERROR E0178
    fn main() {}

- name: let-else-after-brace
  expect: compile-fail
  since: "1.65"
  source: |
    fn main() {
        let 1 = { 1 } else { return }; //~ ERROR
    }

- name: let-else-after-lazy-operator
  expect: compile-fail
  since: "1.65"
  source: |
    fn main() {
        let true = true || false else { return }; //~ ERROR
    }

- name: let-chain-before-2024
  expect: compile-fail
  edition: 2021
  since: "1.88"
  source: |
    fn main() {
        if let 1 = 1 && true {} //~ ERROR
    }

- name: let-joined-by-or
  expect: compile-fail
  spec: [expr.if.chains.or]
  source: |
    fn main() {
        if let 1 = 1 || true {} //~ ERROR
    }

- name: let-in-parentheses
  expect: compile-fail
  source: |
    fn main() {
        if (let 1 = 1) {} //~ ERROR
    }

- name: missing-semicolon-is-blamed-on-its-line
  expect: compile-fail
  source: |
    fn main() {
        let _first = 1 //~ ERROR
        let _second = 2;
    }

- name: missing-comma-after-arm
  expect: compile-fail
  source: |
    fn main() {
        match 1 {
            0 => () //~ ERROR
            _ => (),
        }
    }

- name: doc-comment-ends-block
  expect: compile-fail
  source: |
    fn main() { /** nothing follows */ } //~ ERROR E0585

- name: doc-comment-ends-impl
  expect: compile-fail
  source: |
    struct Unit;
    impl Unit { /** nothing follows */ } //~ ERROR E0584
    fn main() {}

- name: inner-doc-after-item
  expect: compile-fail
  source: |
    struct Unit;
    /*! too late */ //~ ERROR E0753
    fn main() {}

- name: restriction-without-in
  expect: compile-fail
  source: |
    mod outer {
        pub(outer) struct Hidden; //~ ERROR E0704
    }
    fn main() {}

- name: forwarded-sum-as-const-argument
  expect: compile-fail
  source: |
    struct Width<const N: u8>;
    macro_rules! width { ($value:expr) => { Width::<$value> }; }
    fn main() {
        let _literal = width!(2);
        let _sum = width!(1 + 1); //~ ERROR
    }

- name: bound-on-a-reference-to-a-function-pointer
  divergence: colon-after-a-nested-function-pointer
  expect: check-pass
  spec: [items.generics.where.syntax]
  source: |
    fn shared() where for<'a> &'a fn(u8): Copy {}
    fn raw() where *const fn(): Copy {}
    fn main() {}
