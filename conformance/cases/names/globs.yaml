- name: item-shadows-glob
  expect: run-pass
  spec: [items.use.glob.intro, items.use.glob.shadowing, items.use.forms.glob, names.resolution.expansion.imports.shadowing.shared-scope]
  source: |
    mod stock {
        pub const NUTS: u8 = 1;
        pub const BOLTS: u8 = 2;
    }
    use stock::*;
    const NUTS: u8 = 10;
    fn main() {
        println!("{NUTS} {BOLTS}");
    }
  stdout: |
    10 2

- name: shadowing-is-per-namespace
  expect: run-pass
  spec: [items.use.glob.shadowing]
  source: |
    mod stock { pub struct Crate(pub u8); }
    use stock::*;
    struct Crate { label: char }
    fn main() {
        let theirs = Crate(3);
        let ours = Crate { label: 'x' };
        println!("{} {}", theirs.0, ours.label);
    }
  stdout: |
    3 x

- name: unused-clash-is-allowed
  expect: check-pass
  spec: [names.resolution.expansion.imports.ambiguity.glob-vs-glob]
  source: |
    mod north { pub fn wind() {} }
    mod south { pub fn wind() {} }
    use north::*;
    use south::*;
    fn main() {}

- name: used-clash-is-ambiguous
  expect: compile-fail
  spec: [names.resolution.expansion.imports.ambiguity.glob-vs-glob]
  source: |
    mod north { pub fn wind() {} }
    mod south { pub fn wind() {} }
    use north::*;
    use south::*;
    fn main() {
        wind(); //~ ERROR E0659
    }

- name: clash-behind-a-path
  expect: compile-fail
  spec: [names.resolution.expansion.imports.ambiguity.glob-vs-glob]
  source: |
    mod north { pub struct Wind; }
    mod south { pub struct Wind; }
    mod weather {
        pub use crate::north::*;
        pub use crate::south::*;
    }
    type Forecast = weather::Wind; //~ ERROR E0659
    fn main() {}

- name: one-item-by-two-routes
  expect: check-pass
  spec: [names.resolution.expansion.imports.ambiguity.glob-vs-glob]
  source: |
    mod north { pub fn wind() {} }
    mod south { pub use crate::north::wind; }
    use north::*;
    use south::*;
    fn main() {
        wind();
    }

- name: glob-leaves-private-names-behind
  expect: compile-fail
  spec: [items.use.glob.intro]
  source: |
    mod vault { fn secret() {} }
    use vault::*;
    fn main() {
        secret(); //~ ERROR E0425
    }

- name: glob-of-parent-takes-its-private-imports
  expect: check-pass
  spec: [items.use.glob.intro, vis.access]
  source: |
    use std::cmp::min;
    fn hidden() -> u8 { 3 }
    mod child {
        use super::*;
        pub fn least() -> u8 { min(hidden(), 5) }
    }
    fn main() {}

- name: private-glob-is-not-passed-on
  expect: compile-fail
  spec: [items.use.visibility.intro]
  source: |
    mod source { pub fn spring() {} }
    mod middle { use crate::source::*; }
    fn main() {
        middle::spring(); //~ ERROR E0603
    }

- name: public-glob-does-not-widen-visibility
  expect: compile-fail
  spec: [vis.reexports.intro]
  source: |
    mod outer {
        mod source { pub(super) fn spring() {} }
        pub use self::source::*;
    }
    fn main() {
        outer::spring(); //~ ERROR E0603
    }

- name: globs-may-form-a-cycle
  expect: run-pass
  spec: [items.use.glob.intro]
  source: |
    mod left {
        pub use crate::right::*;
        pub const L: u8 = 1;
    }
    mod right {
        pub use crate::left::*;
        pub const R: u8 = 2;
    }
    fn main() {
        println!("{} {}", left::R, right::L);
    }
  stdout: |
    2 1

- name: glob-supplies-the-path-of-another-glob
  expect: check-pass
  spec: [names.resolution.expansion.imports.intro]
  source: |
    use Suit::*;
    use cards::*;
    mod cards { pub enum Suit { Clubs, Hearts } }
    fn red(suit: Suit) -> bool { matches!(suit, Hearts) }
    fn main() {}

- name: glob-of-itself
  expect: compile-fail
  spec: [items.use.glob.self-import]
  source: |
    use self::*; //~ ERROR E0432
    fn main() {}

- name: glob-without-a-path
  expect: compile-fail
  spec: [items.use.glob.last-segment-only]
  source: |
    use *; //~ ERROR
    fn main() {}

- name: glob-without-a-path-in-2015
  expect: check-pass
  edition: 2015
  spec: [items.use.glob.edition2018]
  source: |
    fn helper() {}
    mod child {
        use *;
        fn call() { helper() }
    }
    fn main() {}

- name: glob-in-a-block-shadows-outer-item
  expect: run-pass
  spec: [names.resolution.expansion.imports.shadowing]
  source: |
    const LEVEL: &str = "outer";
    mod other { pub const LEVEL: &str = "glob"; }
    fn main() {
        use other::*;
        println!("{LEVEL}");
    }
  stdout: |
    glob

- name: import-may-not-start-from-a-shadowing-glob
  expect: compile-fail
  spec: [names.resolution.expansion.imports.ambiguity.glob-vs-outer]
  source: |
    mod tools { pub fn saw() {} }
    mod other { pub mod tools { pub fn saw() {} } }
    fn main() {
        use crate::other::*;
        use tools::saw; //~ ERROR E0659
    }

- name: import-may-start-from-a-shadowing-import
  expect: run-pass
  since: "1.72"
  spec: [names.resolution.expansion.imports.shadowing]
  source: |
    mod tools { pub const WHICH: u8 = 1; }
    mod other { pub mod tools { pub const WHICH: u8 = 2; } }
    fn main() {
        use crate::other::tools;
        use tools::WHICH;
        println!("{WHICH}");
    }
  stdout: |
    2

- name: glob-macro-against-prelude-macro
  expect: compile-fail
  spec: [names.resolution.expansion.imports.ambiguity.glob-vs-outer]
  source: |
    mod mine {
        macro_rules! quiet { () => {}; }
        pub(crate) use quiet as println;
    }
    use mine::*;
    fn main() {
        println!(); //~ ERROR E0659
    }

- name: expanded-module-against-extern-crate
  expect: compile-fail
  spec: [names.resolution.expansion.macros.ambiguity.more-expanded-vs-outer]
  source: |
    macro_rules! make { () => { mod std { pub fn own() {} } }; }
    make!();
    use std::own; //~ ERROR E0659
    fn main() {}

- name: imported-macro-against-textual-macro
  expect: compile-fail
  spec: [names.resolution.expansion.imports.ambiguity.path-vs-textual-macro]
  source: |
    macro_rules! first { () => {}; }
    macro_rules! second { () => {}; }
    mod inner {
        use second as first;
        use first as third; //~ ERROR E0659
    }
    fn main() {}

- name: trait-shadowed-by-an-item-is-out-of-scope
  expect: compile-fail
  spec: [items.use.glob.shadowing]
  source: |
    mod kit {
        pub trait Twice { fn twice(&self) {} }
        impl Twice for u8 {}
    }
    use kit::*;
    struct Twice;
    fn main() {
        1u8.twice(); //~ ERROR E0599
    }
