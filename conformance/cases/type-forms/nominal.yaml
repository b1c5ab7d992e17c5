- name: struct-holds-a-value-of-each-field
  expect: run-pass
  spec: [type.struct.intro, type.struct.constructor, items.struct.syntax]
  source: |
    struct Parcel<T> where T: Copy { grams: u32, label: T, }
    fn main() {
        let parcel = Parcel { grams: 250, label: 'z' };
        println!("{} {}", parcel.grams, parcel.label);
    }
  stdout: |
    250 z

- name: written-order-does-not-move-fields
  expect: run-pass
  spec: [type.struct.layout, layout.repr.attribute]
  source: |
    #[repr(C)]
    struct Pixel { red: u8, green: u8, blue: u8 }
    fn main() {
        let bytes: [u8; 3] = unsafe { std::mem::transmute(Pixel { blue: 3, red: 1, green: 2 }) };
        println!("{bytes:?}");
    }
  stdout: |
    [1, 2, 3]

- name: each-field-has-its-own-visibility
  expect: compile-fail
  spec: [type.struct.field-visibility]
  source: |
    mod post {
        pub struct Letter { pub address: u8, text: u8 }
    }
    fn read(letter: post::Letter) -> u8 {
        letter.address + letter.text //~ ERROR E0616
    }
    fn main() {}

- name: tuple-struct-has-numbered-fields-and-a-constructor
  expect: run-pass
  spec: [type.struct.tuple, items.struct.tuple]
  source: |
    struct Grid(u8, char);
    fn main() {
        let build: fn(u8, char) -> Grid = Grid;
        println!("{} {}", build(1, 'a').1, Grid { 1: 'b', 0: 2 }.0);
    }
  stdout: |
    a 2

- name: unit-struct-has-one-value
  expect: run-pass
  spec: [type.struct.unit]
  source: |
    struct Marker;
    fn main() {
        match (Marker {}) {
            Marker => println!("the only one"),
        }
    }
  stdout: |
    the only one

- name: structs-are-nominal
  expect: compile-fail
  spec: [items.struct.intro]
  source: |
    struct Metres { amount: u8 }
    struct Feet { amount: u8 }
    fn convert(length: Metres) -> Feet { length } //~ ERROR E0308
    fn main() {}

- name: enums-are-nominal
  expect: compile-fail
  spec: [type.enum.intro, type.enum.name]
  source: |
    enum Door { Open, Shut }
    enum Window { Open, Shut }
    fn convert(door: Door) -> Window { door } //~ ERROR E0308
    fn main() {}

- name: three-kinds-of-variant
  expect: run-pass
  spec: [type.enum.declaration, items.enum.constructor, items.enum.syntax]
  source: |
    #[derive(Debug)]
    enum Step { Rest, Walk(u8,), Turn { left: bool, }, }
    fn main() {
        println!("{:?}", [Step::Rest, Step::Walk(2), Step::Turn { left: true }]);
    }
  stdout: |
    [Rest, Walk(2), Turn { left: true }]

- name: every-variant-takes-a-struct-expression
  expect: run-pass
  spec: [type.enum.constructor, items.enum.struct-expr, items.enum.tuple-expr, items.enum.path-expr]
  source: |
    #[derive(Debug)]
    enum Step { Rest, Walk(u8), Turn { left: bool } }
    fn main() {
        println!("{:?}", [Step::Rest {}, Step::Walk { 0: 2 }, Step::Turn { left: false }]);
    }
  stdout: |
    [Rest, Walk(2), Turn { left: false }]

- name: small-variant-takes-the-room-of-the-largest
  expect: run-pass
  spec: [type.enum.value]
  source: |
    enum Message { Ping, Data([u8; 20]) }
    fn main() {
        assert!(std::mem::size_of_val(&Message::Ping) > 20);
    }

- name: unions-are-nominal
  expect: compile-fail
  spec: [type.union.intro]
  source: |
    union Word { bits: u16 }
    union Half { bits: u16 }
    fn convert(word: Word) -> Half { word } //~ ERROR E0308
    fn main() {}

- name: union-has-no-active-field
  expect: run-pass
  spec: [type.union.access, items.union.fields.intro, type.union.layout]
  source: |
    #[repr(C)]
    union Byte { signed: i8, unsigned: u8, flag: bool }
    fn main() {
        println!("{}", unsafe { Byte { signed: -2 }.unsigned });
        println!("{}", unsafe { Byte { unsigned: 1 }.flag });
    }
  stdout: |
    254
    true

- name: union-read-of-the-written-field-is-unsafe
  expect: compile-fail
  spec: [type.union.safety, items.union.fields.read-safety]
  source: |
    union Word { bits: u16 }
    fn main() {
        let _bits = Word { bits: 1 }.bits; //~ ERROR E0133
    }

- name: union-field-that-needs-dropping
  expect: compile-fail
  spec: [type.union.constraint]
  source: |
    union Slot {
        boxed: Box<u8>, //~ ERROR E0740
    }
    fn main() {}

- name: three-nominal-kinds-in-one-cycle
  expect: check-pass
  spec: [type.recursive.intro]
  source: |
    struct Room { exit: Exit }
    enum Exit { Wall, Door(Hinge) }
    union Hinge { next: *const Room }
    fn main() {}

- name: type-paths
  expect: run-pass
  spec: [type.name.path, type.generic]
  source: |
    struct Shelf<T>(T);
    type Books = Shelf<char>;
    impl<T> Shelf<T> {
        fn of(item: T) -> Self {
            let held: T = item;
            Shelf(held)
        }
    }
    fn main() {
        let shelf: Books = Shelf::of('b');
        println!("{}", shelf.0);
    }
  stdout: |
    b

- name: underscore-inside-a-type
  expect: run-pass
  spec: [type.inferred.syntax, type.name.inference]
  source: |
    fn main() {
        let pair: (_, [_; 1]) = ('p', [true]);
        println!("{pair:?}");
    }
  stdout: |
    ('p', [true])

- name: macro-call-as-a-type
  expect: run-pass
  spec: [type.name.macro-expansion, type.name.syntax]
  source: |
    macro_rules! maybe { ($inner:ty) => { Option<$inner> } }
    fn wrap(level: u8) -> maybe!(maybe![u8]) { Some(Some(level)) }
    fn main() {
        println!("{:?}", wrap(3));
    }
  stdout: |
    Some(Some(3))

- name: literal-is-no-type
  expect: compile-fail
  spec: [type.name.syntax]
  source: |
    fn main() {
        let _count: 3; //~ ERROR
    }
