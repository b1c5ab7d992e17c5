- name: one-element-tuple-needs-its-comma
  expect: compile-fail
  spec: [type.tuple.restriction, type.tuple.syntax, type.name.parenthesized.syntax]
  source: |
    fn main() {
        let _single: (u8,) = (1,);
        let _grouped: (u8) = 1;
        let _wrong: (u8) = (1,); //~ ERROR E0308
    }

- name: tuples-are-structural
  expect: compile-fail
  spec: [type.tuple.intro, type.name.sequence]
  source: |
    type Entry = (char, [u8; 1]);
    type Row = (char, [u8; 1],);
    fn same(entry: Entry) -> Row { entry }
    fn swapped(entry: Entry) -> ([u8; 1], char) { entry } //~ ERROR E0308
    fn main() {}

- name: arity-is-part-of-a-tuple-type
  expect: compile-fail
  spec: [type.tuple.field-number]
  source: |
    fn shorten(triple: (u8, u8, ())) -> (u8, u8) { triple } //~ ERROR E0308
    fn main() {}

- name: tuple-fields-count-from-zero
  expect: run-pass
  spec: [type.tuple.field-name, type.tuple.access, type.tuple.constructor]
  source: |
    fn main() {
        let entry: (char, bool, u8) = ('k', true, 9);
        let (_, middle, _) = entry;
        println!("{} {middle} {}", entry.0, entry.2);
    }
  stdout: |
    k true 9

- name: unit-has-one-value
  expect: run-pass
  spec: [type.tuple.unit, type.tuple.constructor]
  source: |
    fn main() {
        let nothing: () = while false {};
        match nothing {
            () => println!("{nothing:?}"),
        }
    }
  stdout: |
    ()

- name: array-type-needs-a-semicolon
  expect: compile-fail
  spec: [type.array.syntax]
  source: |
    type Row = [u8, 3]; //~ ERROR
    fn main() {}

- name: length-is-part-of-an-array-type
  expect: compile-fail
  spec: [type.array.intro]
  source: |
    fn widen(row: [u8; 2]) -> [u8; 3] { row } //~ ERROR E0308
    fn main() {}

- name: array-length-is-a-usize
  expect: compile-fail
  spec: [type.array.constraint]
  source: |
    const WIDTH: u8 = 3;
    fn blank(_: [bool; WIDTH]) {} //~ ERROR E0308
    fn main() {}

- name: array-length-is-constant
  expect: compile-fail
  spec: [type.array.constraint]
  source: |
    fn blank(width: usize) {
        let _row: [bool; width]; //~ ERROR E0435
    }
    fn main() {}

- name: array-access-is-checked
  expect: run-fail
  spec: [type.array.index]
  source: |
    fn pick(row: [u8; 2], index: usize) -> u8 { row[index] }
    fn main() {
        println!("{}", pick([4, 5], 1));
        println!("{}", pick([4, 5], 2));
    }
  stdout: |
    5

- name: slice-access-is-checked-against-the-view
  expect: run-fail
  spec: [type.slice.safe]
  source: |
    fn main() {
        let view = &[4, 5, 6][..2];
        println!("{}", view[1]);
        println!("{}", view[2]);
    }
  stdout: |
    5

- name: slice-behind-each-pointer
  expect: run-pass
  spec: [type.slice.unsized, type.slice.syntax]
  source: |
    fn main() {
        let mut owned: Box<[u8]> = Box::new([1, 2, 3]);
        let tail: &mut [u8] = &mut owned[1..];
        tail[0] = 9;
        let all: &[u8] = &owned;
        println!("{all:?}");
    }
  stdout: |
    [1, 9, 3]

- name: slice-has-no-size
  expect: compile-fail
  spec: [type.slice.intro, dynamic-sized.intro, lang-types.sized.intro]
  source: |
    fn main() {
        std::mem::size_of::<[u8]>(); //~ ERROR E0277
    }
