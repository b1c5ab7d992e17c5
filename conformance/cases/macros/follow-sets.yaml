- name: bracket-after-expr
  expect: compile-fail
  spec: [macro.decl.follow-set.token-expr-stmt, macro.decl.follow-set.token-restriction]
  source: |
    macro_rules! index { ($e:expr [$i:tt]) => {} } //~ ERROR
    fn main() {}

- name: fragment-after-stmt
  expect: compile-fail
  spec: [macro.decl.follow-set.token-expr-stmt, macro.ambiguity.sets.def.follow.expr-stmt]
  source: |
    macro_rules! steps { ($s:stmt $t:tt) => {} } //~ ERROR
    fn main() {}

- name: bar-after-pat
  expect: compile-fail
  spec: [macro.decl.follow-set.token-pat, macro.decl.follow-set.edition2021]
  source: |
    macro_rules! either { ($p:pat | $q:pat) => {} } //~ ERROR
    fn main() {}

- name: colon-after-pat-param
  expect: compile-fail
  spec: [macro.decl.follow-set.token-pat_param, macro.ambiguity.sets.def.follow.pat]
  source: |
    macro_rules! typed { ($p:pat_param : $t:ty) => {} } //~ ERROR
    fn main() {}

- name: plus-after-ty
  expect: compile-fail
  spec: [macro.decl.follow-set.token-path-ty, macro.ambiguity.sets.def.follow.ty-path]
  source: |
    macro_rules! bounded { ($t:ty + Send) => {} } //~ ERROR
    fn main() {}

- name: parenthesis-after-path
  expect: compile-fail
  spec: [macro.decl.follow-set.token-path-ty]
  source: |
    macro_rules! call { ($p:path ()) => {} } //~ ERROR
    fn main() {}

- name: priv-after-vis
  expect: compile-fail
  spec: [macro.decl.follow-set.token-vis, macro.ambiguity.sets.def.follow.vis]
  source: |
    macro_rules! hidden { ($v:vis priv) => {} } //~ ERROR
    fn main() {}

- name: separator-must-follow
  expect: compile-fail
  spec: [macro.decl.follow-set.repetition, macro.ambiguity.invariant.separated-complex-nt]
  source: |
    macro_rules! dotted { ($($e:expr).*) => {} } //~ ERROR
    fn main() {}

- name: follower-behind-an-optional-part
  expect: compile-fail
  spec: [macro.decl.follow-set.repetition, macro.ambiguity.sets.def.first.complex]
  source: |
    macro_rules! tail { ($e:expr $(, x)? !) => {} } //~ ERROR
    fn main() {}

- name: follower-after-a-repetition
  expect: compile-fail
  spec: [macro.decl.follow-set.repetition, macro.ambiguity.invariant.follow-matcher]
  source: |
    macro_rules! tail { ($($t:ty),* -) => {} } //~ ERROR
    fn main() {}

- name: permitted-followers
  expect: check-pass
  spec: [macro.decl.follow-set.token-expr-stmt, macro.decl.follow-set.token-pat_param, macro.decl.follow-set.token-pat, macro.decl.follow-set.token-path-ty, macro.decl.follow-set.token-vis]
  source: |
    macro_rules! permitted {
        ($a:expr => $b:expr, $c:stmt; $d:expr) => {};
        ($a:pat if $b:pat in $c:pat = $d:pat_param | $e:pat) => {};
        ($a:ty as $b:ty where $c:path > $d:ty [] $e:ty {} $f:path : $g:ty $h:block) => {};
        ($a:vis struct $b:vis $c:ident $d:vis & $e:vis, $f:vis $g:ty) => {};
    }
    fn main() {}

- name: anything-follows-the-closed-fragments
  expect: check-pass
  spec: [macro.decl.follow-set.token-other, macro.ambiguity.sets.def.follow.simple]
  source: |
    macro_rules! free { ($a:ident + $b:block - $c:item . $d:literal $e:lifetime $f:meta ~ $g:tt $($h:tt)*) => {} }
    fn main() {}
