- name: deny-makes-an-error
  expect: compile-fail
  spec: [attributes.diagnostics.lint.deny, attributes.diagnostics.lint.level]
  lints: true
  source: |
    #[deny(non_snake_case, unused_variables)]
    fn main() {
        let unread = 1; //~ ERROR unused_variables
    }

- name: allow-and-warn-override-deny
  expect: check-pass
  spec: [attributes.diagnostics.lint.allow, attributes.diagnostics.lint.warn]
  lints: true
  source: |
    #[deny(unused_variables)]
    fn main() {
        #[allow(unused_variables)]
        let silent = 1;
        #[warn(unused_variables)]
        let noted = 2;
    }

- name: forbid-cannot-be-lowered
  expect: compile-fail
  spec: [attributes.diagnostics.lint.forbid]
  lints: true
  source: |
    #[forbid(unsafe_code)]
    fn main() {
        #[allow(unsafe_code)] //~ ERROR E0453
        let _level = 1;
    }

- name: expectation-is-fulfilled-or-reported
  expect: compile-fail
  since: "1.81"
  spec: [attributes.diagnostics.lint.expect, attributes.diagnostics.expect.intro]
  lints: true
  source: |
    #[deny(unused_variables, unfulfilled_lint_expectations)]
    fn main() {
        #[expect(unused_variables)]
        let unread = 1;
        #[expect(unused_variables)] //~ ERROR unfulfilled_lint_expectations
        let _quiet = 2;
    }

- name: allowed-lint-fulfils-no-expectation
  expect: compile-fail
  since: "1.81"
  spec: [attributes.diagnostics.expect.fulfillment]
  lints: true
  source: |
    #[deny(unfulfilled_lint_expectations)]
    #[expect(unused_variables)] //~ ERROR unfulfilled_lint_expectations
    fn main() {
        #[allow(unused_variables)]
        let unread = 1;
    }

- name: each-expected-lint-counts-apart
  expect: compile-fail
  since: "1.81"
  spec: [attributes.diagnostics.expect.independent]
  lints: true
  source: |
    #[deny(unfulfilled_lint_expectations)]
    #[expect(unused_variables, unused_mut)] //~ ERROR unfulfilled_lint_expectations
    fn main() {
        let unread = 1;
    }

- name: group-sets-each-member
  expect: compile-fail
  spec: [attributes.diagnostics.lint.group]
  lints: true
  source: |
    #[deny(nonstandard_style)]
    fn main() {
        let _Loud = 1; //~ ERROR non_snake_case
        const _quiet: u8 = 1; //~ ERROR non_upper_case_globals
    }

- name: warnings-group-raises-what-warns
  expect: compile-fail
  since: "1.81"
  spec: [attributes.diagnostics.lint.group.warnings]
  lints: true
  source: |
    #[deny(warnings)]
    #[warn(unsafe_code)]
    fn main() {
        unsafe { std::hint::assert_unchecked(true) } //~ ERROR unsafe_code
    }

- name: inactive-tool-lints-are-not-checked
  expect: check-pass
  spec: [attributes.diagnostics.lint.tool.activation]
  lints: true
  source: |
    #[deny(unknown_lints)]
    #[deny(clippy::no_such_lint, clippy::needless_return)]
    fn main() {
        return;
    }

- name: deprecated-forms-are-reported-at-their-use
  expect: compile-fail
  spec: [attributes.diagnostics.deprecated.intro, attributes.diagnostic.deprecated.allowed-positions]
  lints: true
  source: |
    #[deprecated]
    mod old { pub fn step() {} }
    enum Gear { #[deprecated] Low }
    #[deny(deprecated)]
    fn main() {
        old::step(); //~ ERROR deprecated
        let _ = Gear::Low; //~ ERROR deprecated
    }

- name: unused-value-of-a-marked-type
  expect: compile-fail
  spec: [attributes.diagnostics.must_use.type, attributes.diagnostics.must_use.intro]
  lints: true
  source: |
    #[must_use]
    struct Receipt;
    #[deny(unused_must_use)]
    fn main() {
        let _ = Receipt;
        Receipt; //~ ERROR unused_must_use
    }

- name: unused-result-of-a-marked-function
  expect: compile-fail
  spec: [attributes.diagnostics.must_use.fn, attributes.diagnostics.must_use.message]
  lints: true
  source: |
    #[must_use = "count the change"]
    fn pay() -> u8 { 0 }
    #[deny(unused_must_use)]
    fn main() {
        pay(); //~ ERROR unused_must_use
    }

- name: unused-value-of-a-marked-trait
  expect: compile-fail
  spec: [attributes.diagnostics.must_use.trait, attributes.diagnostics.must_use.allowed-positions]
  lints: true
  source: |
    #[must_use]
    trait Pending {}
    impl Pending for u8 {}
    fn start() -> impl Pending { 0 }
    #[deny(unused_must_use)]
    fn main() {
        start(); //~ ERROR unused_must_use
    }

- name: mark-counts-in-the-trait-not-the-impl
  expect: compile-fail
  spec: [attributes.diagnostics.must_use.trait-function, attributes.diagnostics.must_use.trait-impl-function]
  lints: true
  source: |
    trait Till {
        #[must_use]
        fn change(&self) -> u8;
        fn total(&self) -> u8;
    }
    impl Till for () {
        fn change(&self) -> u8 { 0 }
        #[must_use]
        fn total(&self) -> u8 { 0 }
    }
    #[deny(unused_must_use)]
    fn main() {
        ().change(); //~ ERROR unused_must_use
        ().total();
    }
