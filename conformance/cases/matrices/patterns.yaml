# A pattern against a scrutinee behind different references. The program prints the binding's type.
- name: binding-modes
  run: true
  spec: [patterns.ident.binding.auto-deref]
  axes:
    pattern:
      plain: (bound,)
      mutable: (mut bound,)
      by-ref: (ref bound,)
      by-ref-mut: (ref mut bound,)
      inner-shared: (&bound,)
      inner-unique: (&mut bound,)
      outer-shared: "&(bound,)"
      outer-unique: "&mut (bound,)"
      outer-shared-by-ref: "&(ref bound,)"
      outer-unique-by-ref-mut: "&mut (ref mut bound,)"
      both-shared: "&(&bound,)"
      twice-shared: "&&(bound,)"
      at-wildcard: (bound @ _,)
      at-literal: (bound @ (0 | 1..),)
    scrutinee:
      value: (1u8,)
      owner: (Box::new(1u8),)
      shared: "&(1u8,)"
      shared-owner: "&(Box::new(1u8),)"
      unique: "&mut (1u8,)"
      shared-shared: "&&(1u8,)"
      shared-unique: "&&mut (1u8,)"
      unique-shared: "&mut &(1u8,)"
      holding-shared: (&1u8,)
      holding-unique: (&mut 1u8,)
      shared-holding-shared: "&(&1u8,)"
      unique-holding-unique: "&mut (&mut 1u8,)"
    edition: { "2021": "", "2024": "" }
  template: |
    trait Named { fn name() -> String; }
    impl Named for u8 { fn name() -> String { "u8".into() } }
    impl Named for Box<u8> { fn name() -> String { "Box<u8>".into() } }
    impl<T: Named> Named for &T { fn name() -> String { format!("&{}", T::name()) } }
    impl<T: Named> Named for &mut T { fn name() -> String { format!("&mut {}", T::name()) } }
    fn show<T: Named>(_: T) { println!("{}", T::name()) }
    fn main() {
        let scrutinee = <% scrutinee %>;
        let <% pattern %> = scrutinee;
        show(bound);
    }
