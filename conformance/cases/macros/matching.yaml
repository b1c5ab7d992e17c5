- name: first-matching-rule-wins
  expect: run-pass
  spec: [macro.decl.transcription.intro, macro.decl.syntax]
  source: |
    macro_rules! rank {
        (ace) => { 14 };
        ($other:ident) => { 0 };
        (king) => { 13 };
    }
    fn main() {
        println!("{} {}", rank!(ace), rank!(king));
    }
  stdout: |
    14 0

- name: outer-delimiters-are-free
  expect: run-pass
  spec: [macro.decl.transcription.syntax]
  source: |
    macro_rules! seven { [] => ( 7 ) }
    fn main() {
        println!("{}", seven!() + seven![] + seven! {});
    }
  stdout: |
    21

- name: inner-delimiters-must-agree
  expect: compile-fail
  spec: [macro.decl.transcription.syntax]
  source: |
    macro_rules! boxed { ([]) => {} }
    boxed!({}); //~ ERROR
    fn main() {}

- name: no-rule-matches-token
  expect: compile-fail
  spec: [macro.decl.transcription.intro]
  source: |
    macro_rules! route { (from $a:ident) => {}; (from $a:ident to $b:ident) => {} }
    route!(
        from here to
        42 //~ ERROR
    );
    fn main() {}

- name: input-ends-too-soon
  expect: compile-fail
  spec: [macro.decl.transcription.intro]
  source: |
    macro_rules! pair { ($a:tt $b:tt) => {} }
    pair!(only); //~ ERROR
    fn main() {}

- name: no-backtracking-out-of-a-fragment
  expect: compile-fail
  spec: [macro.decl.transcription.lookahead]
  source: |
    macro_rules! attempt { ($e:expr) => {}; (1 + ;) => {} }
    attempt!(1 + ;); //~ ERROR
    fn main() {}

- name: fragment-or-token-is-ambiguous
  expect: compile-fail
  spec: [macro.decl.transcription.lookahead]
  source: |
    macro_rules! words { ($($word:ident)* stop) => {} }
    words!(go stop); //~ ERROR
    fn main() {}

- name: tt-repetition-before-semicolon
  expect: compile-fail
  spec: [macro.decl.transcription.lookahead]
  source: |
    macro_rules! upto { ($($t:tt)* ;) => {} }
    upto!(a ;); //~ ERROR
    fn main() {}

- name: two-ways-to-match
  expect: compile-fail
  source: |
    macro_rules! twice { ($(x)? $(x)?) => {} }
    twice!(x); //~ ERROR
    fn main() {}

- name: every-fragment-kind
  expect: run-pass
  spec: [macro.decl.meta.specifier, macro.decl.meta.intro, macro.decl.meta.transcription]
  source: |
    macro_rules! assemble {
        ($i:item $v:vis $n:ident $l:lifetime $t:ty, $p:path, $m:meta, $s:stmt, $q:pat, $r:pat_param, $k:literal $e:expr, $b:block $x:tt) => {
            $i
            #[$m]
            $v fn $n<$l>(value: &$l $t) -> $t {
                $s;
                match *value { $q => $k, $r => $e, _ => $p($b) $x 1 }
            }
        };
    }
    assemble! {
        fn double(n: i32) -> i32 { n * 2 }
        pub(crate) pick 'a i32, self::double, inline, let _spare = 0, 1 | 2, 3, -10 4 * 5, { 50 } +
    }
    fn main() {
        println!("{} {} {}", pick(&2), pick(&3), pick(&4));
    }
  stdout: |
    -10 20 101

- name: expression-fragment-keeps-its-grouping
  expect: run-pass
  spec: [macro.decl.transcription.fragment]
  source: |
    macro_rules! whole { ($e:expr) => { $e * 3 } }
    macro_rules! loose { ($($t:tt)*) => { $($t)* * 3 } }
    fn main() {
        println!("{} {}", whole!(1 + 1), loose!(1 + 1));
    }
  stdout: |
    6 4

- name: forwarded-fragments-are-opaque
  expect: run-pass
  spec: [macro.decl.transcription.fragment]
  source: |
    macro_rules! inspect { (zero) => { "token" }; ($any:tt) => { "opaque" } }
    macro_rules! as_expr { ($x:expr) => { inspect!($x) } }
    macro_rules! as_ident { ($x:ident) => { inspect!($x) } }
    macro_rules! as_tt { ($x:tt) => { inspect!($x) } }
    fn main() {
        println!("{} {} {}", as_expr!(zero), as_ident!(zero), as_tt!(zero));
    }
  stdout: |
    opaque token token

- name: ident-takes-keywords-but-not-underscore
  expect: run-pass
  spec: [macro.decl.meta.specifier]
  source: |
    macro_rules! sort { ($i:ident) => { "ident" }; ($t:tt) => { "other" } }
    fn main() {
        println!("{} {} {}", sort!(while), sort!(r#fn), sort!(_));
    }
  stdout: |
    ident ident other

- name: expr-takes-underscore-and-const-in-2024
  expect: run-pass
  edition: 2024
  spec: [macro.decl.meta.edition2024]
  source: |
    macro_rules! new { ($e:expr) => { 1 }; ($($t:tt)*) => { 0 } }
    macro_rules! old { ($e:expr_2021) => { 1 }; ($($t:tt)*) => { 0 } }
    fn main() {
        println!("{} {} {} {}", new!(_), new!(const { 5 }), old!(_), old!(const { 5 }));
    }
  stdout: |
    1 1 0 0

- name: expr-leaves-underscore-and-const-in-2021
  expect: run-pass
  edition: 2021
  spec: [macro.decl.meta.edition2024]
  source: |
    macro_rules! probe { ($e:expr) => { 1 }; ($($t:tt)*) => { 0 } }
    fn main() {
        println!("{} {}", probe!(_), probe!(const { 5 }));
    }
  stdout: |
    0 0

- name: pat-stops-at-bar-in-2018
  expect: run-pass
  edition: 2018
  spec: [macro.decl.meta.edition2021, macro.decl.follow-set.edition2021]
  source: |
    macro_rules! count { ($($p:pat)|+) => { [$(stringify!($p)),+].len() } }
    fn main() {
        println!("{}", count!(1 | 2 | 3));
    }
  stdout: |
    3

- name: pat-takes-alternatives-in-2021
  expect: run-pass
  edition: 2021
  spec: [macro.decl.meta.edition2021]
  source: |
    macro_rules! count { ($($p:pat),+) => { [$(stringify!($p)),+].len() } }
    fn main() {
        println!("{}", count!(1 | 2 | 3));
    }
  stdout: |
    1

- name: type-fragment-splits-a-shift
  expect: run-pass
  spec: [macro.decl.meta.specifier]
  source: |
    macro_rules! inside { (<$t:ty>) => { <$t>::None } }
    fn main() {
        println!("{}", inside!(<Option<u8>>).is_none());
    }
  stdout: |
    true

- name: doc-comment-is-matched-as-an-attribute
  expect: run-pass
  spec: [comments.doc.attributes]
  source: |
    macro_rules! text { (#[doc = $t:literal]) => { $t } }
    fn main() {
        let found = text! {
            /// lantern
        };
        println!("[{found}]");
    }
  stdout: |
    [ lantern]

- name: missing-fragment-specifier
  expect: compile-fail
  since: "1.89"
  spec: [macro.decl.meta.intro]
  source: |
    macro_rules! bare { ($x) => {} } //~ ERROR
    fn main() {}

- name: unknown-fragment-specifier
  expect: compile-fail
  spec: [macro.decl.meta.specifier]
  source: |
    macro_rules! odd { ($x:number) => {} } //~ ERROR
    fn main() {}

- name: metavariable-bound-twice
  expect: compile-fail
  source: |
    macro_rules! again { ($x:tt $x:tt) => {} } //~ ERROR
    fn main() {}

- name: rules-need-semicolons
  expect: compile-fail
  spec: [macro.decl.syntax]
  source: |
    macro_rules! crowded { (a) => {} (b) => {} } //~ ERROR
    fn main() {}

- name: definition-needs-a-rule
  expect: compile-fail
  spec: [macro.decl.syntax]
  source: |
    macro_rules! hollow {} //~ ERROR
    fn main() {}
