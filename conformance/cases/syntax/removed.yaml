- name: owned-sigil
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let boxed = ~5; //~ ERROR
    }
    fn main() {}

- name: managed-sigil
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let shared = @5; //~ ERROR
    }
    fn main() {}

- name: bare-pointer-type
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let pointer: *u8; //~ ERROR
    }
    fn main() {}

- name: closure-type-in-bars
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let callback: |u8| -> u8; //~ ERROR
    }
    fn main() {}

- name: alt-keyword
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        alt value { _ => {} } //~ ERROR
    }
    fn main() {}

- name: ret-keyword
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        ret 5; //~ ERROR
    }
    fn main() {}

- name: iface-keyword
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        iface Shape {} //~ ERROR
    }
    fn main() {}

- name: import-keyword
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        import std::mem; //~ ERROR
    }
    fn main() {}

- name: export-keyword
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        export area; //~ ERROR
    }
    fn main() {}

- name: pure-function
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        pure fn area() {} //~ ERROR
    }
    fn main() {}

- name: check-keyword
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        check positive(5); //~ ERROR
    }
    fn main() {}

- name: do-expression
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        do spawn { work() } //~ ERROR
    }
    fn main() {}

- name: proc-expression
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let task = proc() { work() }; //~ ERROR
    }
    fn main() {}

- name: extern-mod
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        extern mod extra; //~ ERROR
    }
    fn main() {}

- name: box-expression
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let boxed = box 5; //~ ERROR
    }
    fn main() {}

- name: loop-as-continue
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        while busy { loop; } //~ ERROR
    }
    fn main() {}

- name: move-operator
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        target <- source; //~ ERROR
    }
    fn main() {}

- name: star-pattern
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let Some(*) = value; //~ ERROR
    }
    fn main() {}

- name: underscore-for-other-fields
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let Point { x, _ } = point; //~ ERROR
    }
    fn main() {}

- name: range-pattern-with-to
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let 'a' to 'z' = letter; //~ ERROR
    }
    fn main() {}

- name: anonymous-record
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let point = { x: 1, y: 2 }; //~ ERROR
    }
    fn main() {}

- name: mutable-vector-literal
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let cells = [mut 1, 2]; //~ ERROR
    }
    fn main() {}

- name: use-with-equals
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        use memory = std::mem; //~ ERROR
    }
    fn main() {}

- name: for-without-in
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        for item items {} //~ ERROR
    }
    fn main() {}

- name: pound-macro
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        #fmt["%d", 5]; //~ ERROR
    }
    fn main() {}

- name: module-named-unsafe
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        mod unsafe {} //~ ERROR
    }
    fn main() {}

- name: attribute-with-semicolon
  expect: compile-fail
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        #[allow(unused)]; //~ ERROR
    }
    fn main() {}

- name: old-forms-that-still-parse
  expect: check-pass
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        let zeros = [0u8, ..4];
        fn by_reference(&&value: u8) {}
        let sizes: (int, uint) = (5i, 5us);
        let [first, others..] = zeros;
        let box inner = boxed;
        impl Marker for .. {}
        fn late<T, 'a>() {}
        fail!("stop");
    }
    fn main() {}

- name: anonymous-parameter-in-2015
  expect: check-pass
  edition: 2015
  spec: [items.traits.params.pattern-required.edition2018, items.associated.fn.params.edition2018]
  source: |
    trait Sink {
        fn put(&self, u8, &str);
    }
    fn main() {}

- name: anonymous-parameter-since-2018
  expect: compile-fail
  edition: 2018
  spec: [items.traits.params.pattern-required.edition2018, items.associated.fn.params.edition2018]
  source: |
    trait Sink {
        fn put(&self, u8); //~ ERROR
    }
    fn main() {}

- name: async-function-in-2015
  expect: compile-fail
  edition: 2015
  spec: [items.fn.async.edition2018]
  source: |
    async fn wait() {} //~ ERROR E0670
    fn main() {}

- name: trait-alias-inside-a-removed-trait
  expect: compile-fail
  source: |
    #[cfg(any())]
    trait Outer {
        trait Inner = Copy; //~ ERROR
    }
    fn main() {}
