# A loan of one place, an access to it or near it, and then perhaps a use of the loan.
- name: access
  spec: [expr.operator.borrow.lifetime]
  axes:
    loan:
      shared: "&<% place.part %>"
      mutable: "&mut <% place.part %>"
      captured: "|| <% place.part %>.0 += 1"
    place:
      local: { setup: "let mut owner = Item(1); let mut other = Item(2);", part: owner, whole: owner, beside: other }
      field: { setup: "let mut owner = (Item(1), Item(2));", part: owner.0, whole: owner, beside: owner.1 }
      boxed: { setup: "let mut owner = Box::new((Item(1), Item(2)));", part: owner.0, whole: owner, beside: owner.1 }
      referent: { setup: "let mut owner = &mut (Item(1), Item(2));", part: owner.0, whole: owner, beside: owner.1 }
      element: { setup: "let mut owner = [Item(1), Item(2)];", part: "owner[0]", whole: owner, beside: "owner[1]" }
      overloaded: { setup: "let mut owner = vec![Item(1), Item(2)];", part: "owner[0]", whole: owner, beside: "owner[1]" }
    access:
      read: "let _seen = <% place.part %>.0;"
      share: "let _seen = &<% place.part %>;"
      borrow: "let _seen = &mut <% place.part %>;"
      assign: "<% place.part %> = Item(3);"
      call: "<% place.part %>.reset();"
      take: "let _taken = <% place.part %>;"
      take-owner: "let _taken = <% place.whole %>;"
      assign-owner: "<% place.whole %> = conjure();"
      assign-beside: "<% place.beside %> = Item(3);"
    flow:
      straight: { open: "", between: "", close: "", use: "finish(&held);" }
      used-before: { open: "finish(&held);", between: "", close: "", use: "" }
      other-branch: { open: "if choice() {", between: "} else { finish(&held);", close: "}", use: "" }
      after-join: { open: "if choice() {", between: "", close: "}", use: "finish(&held);" }
      returning-branch: { open: "if choice() {", between: "return;", close: "}", use: "finish(&held);" }
      next-iteration: { open: "loop { finish(&held);", between: "", close: "}", use: "" }
      destructor: { open: "let _guard = Guard(&held);", between: "", close: "", use: "" }
  # A local is its own owner, and two indices differ only in a literal: these cells would repeat others.
  exclude: ["*/local/take-owner/*", "*/{element,overloaded}/assign-beside/*"]
  template: |
    struct Item(u8);
    impl Item { fn reset(&mut self) {} }
    struct Guard<T>(T);
    impl<T> Drop for Guard<T> { fn drop(&mut self) {} }
    fn choice() -> bool { true }
    fn conjure<T>() -> T { panic!() }
    fn finish<T>(_: &T) {}
    fn main() {
        <% place.setup %>
        let held = <% loan %>;
        <% flow.open %>
        <% access %>
        <% flow.between %>
        <% flow.close %>
        <% flow.use %>
    }
