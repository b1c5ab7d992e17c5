- name: nested-groups-and-renames
  expect: run-pass
  spec: [items.use.forms.multiple, items.use.forms.self, items.use.forms.as, items.use.forms.nesting, items.use.as, items.use.multiple-syntax.intro, items.use.self.intro, items.use.intro]
  source: |
    mod garden {
        pub const AREA: u8 = 1;
        pub mod shed {
            pub const RAKES: u8 = 2;
            pub const SPADES: u8 = 3;
        }
    }
    use garden::{self as plot, shed::{self, RAKES as COMBS, *}};
    fn main() {
        println!("{} {} {} {}", plot::AREA, COMBS, SPADES, shed::RAKES);
    }
  stdout: |
    1 2 3 2

- name: imports-resolve-in-any-order
  expect: run-pass
  spec: [names.resolution.expansion.imports.intro]
  source: |
    use third::VALUE;
    use second::inner as third;
    use first::middle as second;
    mod first {
        pub mod middle {
            pub mod inner {
                pub const VALUE: u8 = 9;
            }
        }
    }
    fn main() {
        println!("{VALUE}");
    }
  stdout: |
    9

- name: one-import-binds-every-namespace
  expect: run-pass
  spec: [items.use.path.namespace, names.namespaces.without.use]
  source: |
    mod kit {
        pub struct tool { pub size: u8 }
        pub fn tool() -> tool { tool { size: 4 } }
        macro_rules! make_tool { () => { 5 }; }
        pub(crate) use make_tool as tool;
    }
    use kit::tool;
    fn main() {
        let made: tool = tool();
        println!("{} {}", made.size, tool!());
    }
  stdout: |
    4 5

- name: self-imports-only-the-type-namespace
  expect: compile-fail
  spec: [items.use.self.namespace]
  source: |
    mod kit {
        pub mod saw {}
        pub fn saw() {}
    }
    use kit::saw::{self};
    fn main() {
        saw(); //~ ERROR E0423
    }

- name: variants-can-be-imported
  expect: check-pass
  spec: [items.use.path.intro]
  source: |
    enum Signal { Stop, Go(u8), Wait { seconds: u8 } }
    use Signal::{Go, Stop, Wait};
    fn all() -> [Signal; 3] { [Stop, Go(1), Wait { seconds: 2 }] }
    fn main() {}

- name: missing-last-segment
  expect: compile-fail
  spec: [items.use.path.intro]
  source: |
    mod kit {}
    use kit::drill; //~ ERROR E0432
    fn main() {}

- name: missing-module-before-last-segment
  expect: compile-fail
  spec: [items.use.path.intro]
  source: |
    use nowhere::drill; //~ ERROR E0432
    fn main() {}

- name: missing-module-early-in-path
  expect: compile-fail
  spec: [items.use.path.intro]
  source: |
    use nowhere::box_of::drills; //~ ERROR E0433
    fn main() {}

- name: each-failure-in-a-group-is-reported
  expect: compile-fail
  spec: [items.use.multiple-syntax.intro]
  source: |
    mod kit { pub fn saw() {} }
    use kit::{
        saw,
        drill, //~ ERROR E0432
    };
    use kit::plane; //~ ERROR E0432
    fn main() {}

- name: failed-import-silences-its-uses
  expect: compile-fail
  source: |
    use self::nothing as stand_in; //~ ERROR E0432
    fn main() {
        stand_in();
    }

- name: cycle-of-reexports
  expect: compile-fail
  spec: [items.use.visibility.unambiguous]
  source: |
    use {self::left as right, self::right as left}; //~ ERROR E0432
    fn main() {}

- name: inherent-item-cannot-be-imported
  expect: compile-fail
  spec: [items.use.path.disallowed, names.resolution.expansion.imports.intro]
  source: |
    struct Lamp;
    impl Lamp { fn lit() {} }
    use Lamp::lit; //~ ERROR E0432
    fn main() {}

- name: trait-item-cannot-be-imported
  expect: compile-fail
  spec: [items.use.path.disallowed]
  source: |
    trait Lamp { fn lit(); }
    use Lamp::lit; //~ ERROR E0658
    fn main() {}

- name: variant-through-alias
  expect: compile-fail
  spec: [items.use.restrictions.variant]
  source: |
    enum Coin { Heads }
    type Toss = Coin;
    use Toss::Heads; //~ ERROR E0432
    fn main() {}

- name: local-cannot-be-imported
  expect: compile-fail
  spec: [items.use.path.disallowed]
  source: |
    fn main() {
        let count = 1;
        use count as number; //~ ERROR E0432
        //~| ERROR
    }

- name: empty-braces-check-their-prefix
  expect: compile-fail
  spec: [items.use.multiple-syntax.empty]
  source: |
    mod present {}
    use present::{};
    use absent::{}; //~ ERROR E0432
    fn main() {}

- name: two-imports-of-one-name
  expect: compile-fail
  spec: [items.use.restrictions.duplicate-name]
  source: |
    mod north { pub fn wind() {} }
    mod south { pub fn wind() {} }
    use north::wind;
    use south::wind; //~ ERROR E0252
    fn main() {}

- name: same-item-imported-twice
  expect: compile-fail
  spec: [items.use.restrictions.duplicate-name]
  source: |
    mod north { pub fn wind() {} }
    use north::wind;
    use north::wind; //~ ERROR E0252
    fn main() {}

- name: import-and-item-of-one-name
  expect: compile-fail
  spec: [items.use.restrictions.duplicate-name]
  source: |
    mod north { pub fn wind() {} }
    use north::wind;
    fn wind() {} //~ ERROR E0255
    fn main() {}

- name: imports-of-one-name-in-different-namespaces
  expect: check-pass
  spec: [names.namespaces.intro]
  source: |
    mod north { pub fn wind() {} }
    mod south { pub mod wind { pub fn gust() {} } }
    use north::wind;
    use south::wind;
    fn main() {
        wind();
        wind::gust();
    }

- name: self-outside-braces
  expect: compile-fail
  spec: [items.use.self.intro]
  source: |
    mod outer { pub mod inner {} }
    use outer::inner::self; //~ ERROR E0429
    fn main() {}

- name: crate-needs-a-name
  expect: compile-fail
  spec: [items.use.restrictions.crate-alias]
  source: |
    use crate; //~ ERROR
    fn main() {}

- name: super-needs-a-name
  expect: compile-fail
  spec: [items.use.restrictions.super-alias]
  source: |
    mod child {
        use super; //~ ERROR
    }
    fn main() {}

- name: self-needs-a-name
  expect: compile-fail
  spec: [items.use.restrictions.self-alias]
  source: |
    use {self}; //~ ERROR
    fn main() {}

- name: dollar-crate-needs-a-name
  expect: compile-fail
  spec: [items.use.restrictions.macro-crate-alias]
  source: |
    macro_rules! bring {
        () => { use $crate; }; //~ ERROR
    }
    bring!();
    fn main() {}

- name: qualifiers-can-be-renamed
  expect: run-pass
  since: "1.95"
  spec: [items.use.restrictions.crate-alias, items.use.restrictions.super-alias, items.use.restrictions.self-alias, names.implicit.root]
  source: |
    const DEPTH: u8 = 0;
    mod child {
        use crate as top;
        use self as here;
        use super as above;
        const DEPTH: u8 = 1;
        pub const ALL: [u8; 3] = [top::DEPTH, here::DEPTH, above::DEPTH];
    }
    fn main() {
        println!("{:?}", child::ALL);
    }
  stdout: |
    [0, 1, 0]

- name: extern-prelude-cannot-be-imported
  expect: compile-fail
  spec: [items.use.restrictions.extern-prelude]
  source: |
    use ::{self as crates}; //~ ERROR
    fn main() {}

- name: underscore-import-gives-methods-without-a-name
  expect: run-pass
  spec: [items.use.as-underscore.intro]
  source: |
    mod kit {
        pub trait Twice { fn twice(self) -> u8; }
        impl Twice for u8 { fn twice(self) -> u8 { self * 2 } }
    }
    use kit::Twice as _;
    struct Twice;
    fn main() {
        println!("{}", 4u8.twice());
    }
  stdout: |
    8

- name: underscore-import-passes-through-a-glob
  expect: check-pass
  spec: [items.use.as-underscore.glob, items.use.as-underscore.macro]
  source: |
    mod kit {
        pub trait Twice { fn twice(self) -> u8; }
        impl Twice for u8 { fn twice(self) -> u8 { self * 2 } }
    }
    mod facade {
        macro_rules! both { ($item:item) => { $item $item }; }
        both!(pub use crate::kit::Twice as _;);
    }
    use facade::*;
    fn main() {
        4u8.twice();
    }

- name: import-starts-at-root-in-2015
  expect: run-pass
  edition: 2015
  spec: [items.use.path.edition2018, items.use.multiple-syntax.edition2018]
  source: |
    const PLACE: &str = "root";
    mod inner {
        use {PLACE as FAR};
        const PLACE: &str = "inner";
        pub const BOTH: [&str; 2] = [FAR, PLACE];
    }
    fn main() {
        println!("{:?}", inner::BOTH);
    }
  stdout: |
    ["root", "inner"]

- name: import-is-not-relative-in-2015
  expect: compile-fail
  edition: 2015
  spec: [items.use.path.edition2018]
  source: |
    mod outer {
        mod inner { pub fn call() {} }
        use inner::call; //~ ERROR E0432
    }
    fn main() {}

- name: import-does-not-start-at-root-in-2018
  expect: compile-fail
  edition: 2018
  spec: [items.use.path.edition2018]
  source: |
    mod kit { pub fn saw() {} }
    mod user {
        use kit::saw; //~ ERROR E0432
    }
    fn main() {}

- name: import-of-a-primitive-type
  expect: check-pass
  spec: [names.preludes.lang.entities]
  source: |
    use u16 as Port;
    const HTTP: Port = 80;
    fn main() {}

- name: import-after-a-statement
  expect: run-pass
  spec: [names.scopes.items.statement]
  source: |
    fn main() {
        let larger = max(1, 2);
        use std::cmp::max;
        println!("{larger}");
    }
  stdout: |
    2

- name: import-of-a-macro-made-item
  expect: run-pass
  spec: [names.resolution.expansion.intro, names.explicit.macro-invocation]
  source: |
    use made::SEED;
    macro_rules! make { () => { mod made { pub const SEED: u8 = 7; } }; }
    make!();
    fn main() {
        println!("{SEED}");
    }
  stdout: |
    7

- name: main-may-be-imported
  expect: run-pass
  since: "1.79"
  spec: [crate.main.import]
  source: |
    mod start {
        pub fn begin() { println!("begun"); }
    }
    use start::begin as main;
  stdout: |
    begun

- name: self-ends-a-longer-path-inside-braces
  expect: run-pass
  spec: [items.use.self.intro]
  source: |
    mod shop {
        pub enum Size { Small = 3 }
    }
    use {shop::Size::self, std::cmp::self as order};
    fn main() {
        println!("{}", order::max(Size::Small as u8, 2));
    }
  stdout: |
    3
