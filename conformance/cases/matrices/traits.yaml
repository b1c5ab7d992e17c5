# Whether a type implements a trait, asked in several ways.
- name: implements
  spec: [bound.satisfaction]
  axes:
    type:
      integer: u8
      float: f64
      never-returning: fn() -> !
      unit: ()
      pair: (u8, String)
      array: "[f32; 40]"
      slice: "[u8]"
      text: str
      shared: "&'static Plain"
      shared-cell: "&'static std::cell::Cell<u8>"
      unique: "&'static mut u8"
      pointer: "*const u8"
      boxed-object: Box<dyn std::fmt::Debug + Send>
      object: dyn std::fmt::Debug + Sync
      option: Option<char>
      vector: Vec<f32>
      counted: std::rc::Rc<u8>
      atomic-counted: std::sync::Arc<std::cell::Cell<u8>>
      cell: std::cell::RefCell<u8>
      phantom: std::marker::PhantomData<*mut Plain>
      pinned: std::marker::PhantomPinned
      plain: Plain
      derived: Derived<u8>
      derived-of-plain: Derived<Plain>
    trait:
      sized: Sized
      copy: Copy
      clone: Clone
      send: Send
      sync: Sync
      unpin: Unpin
      default: Default
      debug: std::fmt::Debug
      eq: Eq
      hash: std::hash::Hash
    context:
      call: "fn need<T: ?Sized + <% trait %>>() {} fn check() { need::<<% type %>>() }"
      associated-type: "trait Holds { type Part: ?Sized + <% trait %>; } impl Holds for Plain { type Part = <% type %>; }"
      supertrait: "trait Refined: <% trait %> {} impl Refined for <% type %> {}"
  template: |
    struct Plain;
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Derived<T>(T);
    <% context %>
    fn main() {}
