- name: operators-and-separators
  expect: run-pass
  spec: [macro.decl.repetition.intro, macro.decl.repetition.operators, macro.decl.repetition.separator]
  source: |
    macro_rules! total {
        ($($n:literal)and+ $(times $k:literal)? $(, $bonus:literal)*) => { (0 $(+ $n)+) $(* $k)? $(+ $bonus)* };
    }
    fn main() {
        println!("{} {}", total!(1 and 2), total!(1 and 2 and 3 times 10, 4, 5));
    }
  stdout: |
    3 69

- name: nested-with-outer-variable
  expect: run-pass
  spec: [macro.decl.repetition.fragment]
  source: |
    macro_rules! table {
        ($($row:literal: $($cell:literal)*);*) => { $($(println!("{}{}", $row, $cell);)*)* };
    }
    fn main() {
        table!("a": 1 2; "b": ; "c": 3);
    }
  stdout: |
    a1
    a2
    c3

- name: two-lists-in-step
  expect: run-pass
  spec: [macro.decl.repetition.fragment]
  source: |
    macro_rules! dot { ($($a:literal)* ; $($b:literal)*) => { 0 $(+ $a * $b)* } }
    fn main() {
        println!("{}", dot!(1 2 3; 4 5 6));
    }
  stdout: |
    32

- name: lists-of-unequal-length
  expect: compile-fail
  spec: [macro.decl.repetition.fragment]
  source: |
    macro_rules! dot { ($($a:literal)* ; $($b:literal)*) => { 0 $(+ $a * $b)* } } //~ ERROR
    const N: i32 = dot!(1 2 3; 4 5);
    fn main() {}

- name: variable-still-repeating
  expect: compile-fail
  spec: [macro.decl.repetition.fragment]
  source: |
    macro_rules! flat { ($($a:literal)*) => { $a } } //~ ERROR
    const N: i32 = flat!(1);
    fn main() {}

- name: repetition-without-repeating-variable
  expect: compile-fail
  spec: [macro.decl.repetition.fragment]
  source: |
    macro_rules! deep { ($a:literal) => { $($a)* } } //~ ERROR
    const N: i32 = deep!(1);
    fn main() {}

- name: plus-needs-one-match
  expect: compile-fail
  spec: [macro.decl.repetition.operators]
  source: |
    macro_rules! some { ($($t:tt)+) => {} }
    some!(); //~ ERROR
    fn main() {}

- name: plus-needs-one-transcription
  expect: compile-fail
  spec: [macro.decl.repetition.operators]
  source: |
    macro_rules! some { ($($t:tt)*) => { $($t)+ } } //~ ERROR
    some!();
    fn main() {}

- name: optional-matches-at-most-once
  expect: compile-fail
  spec: [macro.decl.repetition.operators]
  source: |
    macro_rules! maybe { ($(x)?) => {} }
    maybe!(x x); //~ ERROR
    fn main() {}

- name: optional-has-no-separator
  expect: compile-fail
  spec: [macro.decl.repetition.optional-restriction]
  source: |
    macro_rules! maybe { ($(x),?) => {} } //~ ERROR
    fn main() {}

- name: trailing-separator-is-not-implied
  expect: compile-fail
  spec: [macro.decl.repetition.separator]
  source: |
    macro_rules! list { ($($n:literal),*) => {} }
    list!(1, 2,); //~ ERROR
    fn main() {}

- name: repetition-of-nothing
  expect: compile-fail
  source: |
    macro_rules! spin { ($($v:vis)*) => {} } //~ ERROR
    fn main() {}

- name: endless-recursion
  expect: compile-fail
  spec: [attributes.limits.recursion_limit.intro]
  source: |
    macro_rules! echo { () => { echo!(); } } //~ ERROR
    echo!();
    fn main() {}

- name: recursion-limit-can-be-raised
  expect: run-pass
  spec: [attributes.limits.recursion_limit.intro, attributes.limits.recursion_limit.syntax]
  source: |
    #![recursion_limit = "300"]
    macro_rules! drain { () => { const DONE: u8 = 1; }; (x $($rest:tt)*) => { drain!($($rest)*); } }
    macro_rules! sixteenfold { ($($t:tt)*) => { drain!($($t $t $t $t $t $t $t $t $t $t $t $t $t $t $t $t)*); } }
    sixteenfold!(x x x x x x x x x x);
    fn main() {
        println!("{DONE}");
    }
  stdout: |
    1

- name: bitwise-cyclic-tag
  expect: run-pass
  spec: [macro.decl.repetition.fragment, macro.decl.transcription.intro]
  source: |
    // The command 0 deletes the first bit of the data. The command 1x appends x if that bit is 1.
    macro_rules! bct {
        ([$($program:tt)*] []) => { println!("halt") };
        ([0 $($program:tt)*] [$first:tt $($data:tt)*]) => { bct!(show [$($program)* 0] [$($data)*]) };
        ([1 $x:tt $($program:tt)*] [1 $($data:tt)*]) => { bct!(show [$($program)* 1 $x] [1 $($data)* $x]) };
        ([1 $x:tt $($program:tt)*] [0 $($data:tt)*]) => { bct!(show [$($program)* 1 $x] [0 $($data)*]) };
        (show $program:tt [$($data:tt)*]) => {{
            println!(concat!("<", $($data,)* ">"));
            bct!($program [$($data)*])
        }};
    }
    fn main() {
        bct!([1 0 0 1 1 0] [1 0]);
    }
  stdout: |
    <100>
    <00>
    <00>
    <0>
    <0>
    <>
    halt

- name: call-of-a-macro-whose-repetition-may-be-empty
  expect: compile-fail
  source: |
    macro_rules! endless {
        ($($(x)*)*) => {}; //~ ERROR
    }
    endless!();
    fn main() {}
