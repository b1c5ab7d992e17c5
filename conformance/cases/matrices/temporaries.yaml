# Where a temporary is dropped. The program prints its own progress and each drop, in order.
- name: scope
  run: true
  spec: [destructors.scope.temporary.enclosing]
  axes:
    temporary:
      receiver: Loud("t").yes()
      field: Loud("t").0.is_ascii()
      borrowed-argument: peek(&Loud("t"))
      moved-argument: take(Loud("t"))
      two-operands: (Loud("t").yes() & Loud("u").yes())
      lazy-operands: (Loud("t").yes() && Loud("u").yes())
      block-tail: '({ let _local = Loud("l"); Loud("t").yes() })'
      nested-scrutinee: '(match Loud("t").yes() { found => mark(found) })'
    position:
      statement: '(<% temporary %>, mark(true));'
      initialiser: 'let _kept = (<% temporary %>, mark(true));'
      extended-borrow: 'let _kept = &(<% temporary %>, Loud("kept"));'
      condition: 'if <% temporary %> { mark(true); }'
      loop-condition: 'while <% temporary %> { mark(true); break; }'
      if-let-taken: 'if let true = <% temporary %> { mark(true); }'
      if-let-missed: 'if let false = <% temporary %> {} else { mark(false); }'
      while-let: 'while let true = <% temporary %> { mark(true); break; }'
      let-else-missed: 'let false = <% temporary %> else { mark(false); return; };'
      scrutinee: 'match <% temporary %> { found => mark(found) };'
      guard: 'match 0 { _ if <% temporary %> => mark(true), _ => false };'
      arm: '(match 0 { _ => <% temporary %> }, mark(true));'
      branch: '(if true { <% temporary %> } else { false }, mark(true));'
      iterable: 'for found in [<% temporary %>] { mark(found); }'
      call-argument: 'mark(<% temporary %>);'
      assigned-value: 'let mut slot = (false, Loud("old")); slot = (<% temporary %>, Loud("new"));'
      destructuring: 'let found; (found, _) = (<% temporary %>, mark(true));'
      index: 'mark([false, true][<% temporary %> as usize]);'
      function-tail: 'fn inner(_p: Loud) -> bool { let _v = Loud("v"); <% temporary %> } inner(Loud("p"));'
      returned: 'fn inner(_p: Loud) -> bool { let _v = Loud("v"); return <% temporary %>; } inner(Loud("p"));'
      closure-body: 'mark((|_p: Loud| <% temporary %>)(Loud("p")));'
      break-value: 'mark(loop { let _v = Loud("v"); break <% temporary %>; });'
      abandoned-operand: "'out: { (<% temporary %>, Loud(\"built\"), break 'out); }"
      unwinding: '(<% temporary %>, Loud("built"), panic!());'
    edition: { "2021": "", "2024": "" }
  template: |
    struct Loud(&'static str);
    impl Loud { fn yes(&self) -> bool { true } }
    impl Drop for Loud { fn drop(&mut self) { print!("{} ", self.0) } }
    fn peek(_: &Loud) -> bool { true }
    fn take(_: Loud) -> bool { true }
    fn mark(found: bool) -> bool { print!("mark "); found }
    fn main() {
        <% position %>
        print!("end ");
    }
