- name: rules-are-matchers-with-transcribers
  expect: run-pass
  spec: [macro.decl.intro, macro.intro]
  source: |
    macro_rules! minutes {
        ($n:literal h) => { $n * 60 };
        ($n:literal min) => { $n };
    }
    fn main() {
        println!("{}", minutes!(2 h) + minutes!(5 min));
    }
  stdout: |
    125

- name: separator-must-follow-the-fragment
  expect: compile-fail
  spec: [macro.ambiguity.invariant.list]
  source: |
    macro_rules! sum { ($($term:expr)|*) => {} } //~ ERROR
    fn main() {}

- name: group-starts-with-its-delimiter
  expect: compile-fail
  spec: [macro.ambiguity.sets.def.first.token, macro.ambiguity.sets.first]
  source: |
    macro_rules! braced { ($kind:ty { + }) => {} }
    macro_rules! called { ($kind:ty (,)) => {} } //~ ERROR
    fn main() {}

- name: nothing-may-follow-any-fragment
  expect: check-pass
  spec: [macro.ambiguity.sets.def.first.epsilon]
  source: |
    macro_rules! ends { (($value:expr) [$kind:ty] $line:stmt) => {} }
    fn main() {}

- name: single-token-ends-a-repetition
  expect: compile-fail
  spec: [macro.ambiguity.sets.def.last.token, macro.ambiguity.sets.last]
  source: |
    macro_rules! names { ($($name:ident)+ !) => {} }
    macro_rules! values { ($($value:expr),+ !) => {} } //~ ERROR
    fn main() {}

- name: star-ends-in-its-fragment-or-what-came-before
  expect: compile-fail
  spec: [macro.ambiguity.sets.def.last.rep-star]
  source: |
    macro_rules! inside { ($($value:expr),* !) => {} } //~ ERROR
    macro_rules! before { ($value:expr $(;)* !) => {} } //~ ERROR
    fn main() {}

- name: plus-hides-what-came-before
  expect: compile-fail
  spec: [macro.ambiguity.sets.def.last.rep-plus]
  source: |
    macro_rules! before { ($value:expr $(;)+ !) => {} }
    macro_rules! inside { ($(; $value:expr)+ !) => {} } //~ ERROR
    fn main() {}

- name: option-may-be-absent-before-a-token
  expect: compile-fail
  spec: [macro.ambiguity.sets.def.last.rep-question]
  source: |
    macro_rules! before { ($value:expr $(=> $name:ident)? !) => {} } //~ ERROR
    fn main() {}

- name: group-ends-with-its-delimiter
  expect: check-pass
  spec: [macro.ambiguity.sets.def.last.delim]
  source: |
    macro_rules! grouped { ($([$value:expr])* ! ($kind:ty) +) => {} }
    fn main() {}

- name: only-the-end-of-a-sequence-counts
  expect: compile-fail
  spec: [macro.ambiguity.sets.def.last.sequence]
  source: |
    macro_rules! closed { ($($value:expr => $name:ident),* !) => {} }
    macro_rules! open { ($($name:ident => $value:expr),* !) => {} } //~ ERROR
    fn main() {}

- name: follower-suits-every-possible-end
  expect: compile-fail
  spec: [macro.ambiguity.sets.def.follow.other-matcher, macro.ambiguity.sets.follow]
  source: |
    macro_rules! both { ($kind:ty $(= $value:expr)? ;) => {} }
    macro_rules! type_only { ($kind:ty $(= $value:expr)? >) => {} } //~ ERROR
    fn main() {}

- name: visibility-before-the-start-of-a-type
  expect: compile-fail
  spec: [macro.ambiguity.sets.def.follow.type-first]
  source: |
    macro_rules! typed {
        ($v:vis ()) => {};
        ($v:vis []) => {};
        ($v:vis !) => {};
        ($v:vis *) => {};
        ($v:vis &&) => {};
        ($v:vis ?) => {};
        ($v:vis 'a) => {};
        ($v:vis ::) => {};
        ($v:vis _) => {};
        ($v:vis +) => {}; //~ ERROR
    }
    fn main() {}
