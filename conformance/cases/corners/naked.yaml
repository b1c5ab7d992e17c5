- name: a-naked-body-of-plain-rust
  expect: compile-fail
  since: "1.88"
  spec: [attributes.codegen.naked.body]
  source: |
    struct Port;
    impl Port {
        #[cold]
        #[unsafe(naked)]
        extern "C" fn status() -> u8 { 3 + 4 } //~ ERROR E0787
    }
    fn main() {}

- name: a-naked-function-that-asks-to-be-inlined
  expect: compile-fail
  all-errors: true
  since: "1.88"
  spec: [attributes.codegen.naked.inline]
  source: |
    #[unsafe(naked)]
    #[inline(always)] //~ ERROR E0736
    extern "C" fn spin() -> ! { loop {} } //~ ERROR E0787
    fn main() {}
