- name: implicit-values-continue
  expect: run-pass
  spec: [items.enum.discriminant.implicit, items.enum.discriminant.coercion.intro]
  source: |
    enum Floor {
        Cellar = -2,
        Basement,
        Ground,
        Roof = 3 * 4,
        Sky,
    }
    fn main() {
        println!(
            "{:?}",
            [
                Floor::Cellar as i32,
                Floor::Basement as i32,
                Floor::Ground as i32,
                Floor::Roof as i32,
                Floor::Sky as i32
            ]
        );
    }
  stdout: |
    [-2, -1, 0, 12, 13]

- name: implicit-value-collides
  expect: compile-fail
  spec: [items.enum.discriminant.restrictions.same-discriminant]
  source: |
    enum Gear { //~ ERROR E0081
        Second = 2,
        First = 1,
        Third,
    }
    fn main() {}

- name: implicit-value-overflows
  expect: compile-fail
  spec: [items.enum.discriminant.restrictions.above-max-discriminant]
  source: |
    #[repr(i8)]
    enum Volume {
        Full = 127,
        Beyond, //~ ERROR E0370
    }
    fn main() {}

- name: implicit-value-reaches-the-maximum
  expect: run-pass
  spec: [items.enum.discriminant.implicit, items.enum.discriminant.explicit.primitive-repr]
  source: |
    #[repr(u64)]
    enum Count {
        Almost = u64::MAX - 1,
        Full,
    }
    fn main() {
        println!("{} {}", Count::Full as u64, Count::Almost as i8);
    }
  stdout: |
    18446744073709551615 -2

- name: discriminant-fails-to-evaluate
  expect: compile-fail
  spec: [const-eval.const-context.init, const-eval.const-expr.error]
  source: |
    const NONE: isize = 0;
    enum Ratio {
        Wild = 1 / NONE, //~ ERROR E0080
    }
    fn main() {}

- name: opaque-discriminants-ignore-fields
  expect: run-pass
  spec: [items.enum.discriminant.access-opaque]
  source: |
    use std::mem::discriminant;
    enum Token {
        Number(u8),
        Word(char),
    }
    fn main() {
        println!(
            "{} {}",
            discriminant(&Token::Number(1)) == discriminant(&Token::Number(2)),
            discriminant(&Token::Number(1)) == discriminant(&Token::Word('1'))
        );
    }
  stdout: |
    true false

- name: tag-read-through-a-pointer
  expect: run-pass
  since: "1.66"
  spec: [items.enum.discriminant.access-memory, layout.repr.primitive.adt]
  source: |
    #[repr(u16)]
    enum Packet {
        Ping = 300,
        Data(u8, u32),
        Close { code: u8 } = 7,
    }
    fn tag(packet: &Packet) -> u16 {
        unsafe { *(packet as *const Packet as *const u16) }
    }
    fn main() {
        println!("{} {} {}", tag(&Packet::Ping), tag(&Packet::Data(1, 2)), tag(&Packet::Close { code: 0 }));
    }
  stdout: |
    300 301 7

- name: defined-by-a-sibling
  expect: run-pass
  spec: [items.enum.discriminant.explicit.intro]
  source: |
    enum Level { Low = -3, Middle, High = Level::Middle as isize + 10, Top = Level::High as isize * 2 }
    fn main() {
        println!("{} {}", Level::High as i8, Level::Top as i8);
    }
  stdout: |
    8 16
