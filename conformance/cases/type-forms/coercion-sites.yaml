- name: no-coercion-away-from-a-site
  expect: compile-fail
  spec: [coerce.site.intro, coerce.intro]
  source: |
    fn main() {
        let pair = (&mut 1u8,);
        let _element: &u8 = pair.0;
        let _whole: (&u8,) = pair; //~ ERROR E0308
    }

- name: repeated-element-is-coerced
  expect: run-pass
  spec: [coerce.site.repeat]
  source: |
    fn main() {
        let rows: [&[u8]; 2] = [&[1, 2, 3]; 2];
        println!("{rows:?}");
    }
  stdout: |
    [[1, 2, 3], [1, 2, 3]]

- name: tuple-elements-are-coerced
  expect: run-pass
  spec: [coerce.site.tuple]
  source: |
    fn main() {
        let entry: (&[u8], &str) = (&[1, 2], &String::from("pair"));
        println!("{entry:?}");
    }
  stdout: |
    ([1, 2], "pair")

- name: each-pointer-unsizes
  expect: run-pass
  since: "1.79"
  spec: [coerce.types.unsize, coerce.unsize.intro]
  source: |
    fn main() {
        let mut row = [1u8, 2, 3];
        let raw_mut: *mut [u8] = &mut row as *mut [u8; 3];
        let raw: *const [u8] = &row as *const [u8; 3];
        let unique: &mut [u8] = &mut row;
        let shared: &[u8] = &[4];
        let boxed: Box<[u8]> = Box::new([5, 6]);
        println!("{:?}", [raw_mut.len(), raw.len(), unique.len(), shared.len(), boxed.len()]);
    }
  stdout: |
    [3, 3, 3, 1, 2]

- name: library-pointers-unsize
  expect: run-pass
  spec: [coerce.unsized.pointer, coerce.unsize.trait]
  source: |
    use std::{cell::Cell, fmt::Debug, rc::Rc};
    fn main() {
        let counted: Rc<[u8]> = Rc::new([1, 2]);
        let celled: Cell<&dyn Debug> = Cell::<&char>::new(&'c');
        println!("{counted:?} {:?}", celled.get());
    }
  stdout: |
    [1, 2] 'c'

- name: common-type-of-branches-arms-and-elements
  expect: run-pass
  spec: [coerce.least-upper-bound.intro, coerce.least-upper-bound.target]
  source: |
    fn one() -> u8 { 1 }
    fn two() -> u8 { 2 }
    fn main() {
        let branch = if one() > 1 { one } else { two };
        let arm = match two() { 2 => one, _ => two };
        let elements = [one, two];
        println!("{} {} {}", branch(), arm(), elements[1]());
    }
  stdout: |
    2 1 2

- name: common-type-moves-with-each-element
  expect: run-pass
  spec: [coerce.least-upper-bound.computation]
  source: |
    fn main() {
        let (mut first, second, third) = (1u8, 2u8, 3u8);
        let pointers = [&mut first, &second, &third as *const u8];
        println!("{:?}", pointers.map(|pointer| unsafe { *pointer }));
    }
  stdout: |
    [1, 2, 3]

- name: initialisers-of-constants-and-statics-are-coerced
  expect: run-pass
  spec: [coerce.site.value]
  source: |
    const ROW: &[u8] = &[1, 2];
    static STEP: fn(u8) -> u8 = |n| n + 1;
    fn main() {
        println!("{}", STEP(ROW[1]));
    }
  stdout: |
    3
