- name: other-field-stays-usable
  expect: run-pass
  spec: [expr.move.movable-place]
  source: |
    struct Pair {
        left: Box<u8>,
        right: Box<u8>,
    }
    fn main() {
        let pair = Pair { left: Box::new(1), right: Box::new(2) };
        let left = pair.left;
        println!("{left} {}", pair.right);
    }
  stdout: |
    1 2

- name: whole-after-part
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let pair = (Box::new(1), Box::new(2));
        drop(pair.0);
        drop(pair); //~ ERROR E0382
    }

- name: part-after-whole
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let pair = (Box::new(1), 2);
        drop(pair);
        let _n = pair.1; //~ ERROR E0382
    }

- name: refilled-part-makes-it-whole
  expect: run-pass
  spec: [expr.move.movable-place]
  source: |
    fn main() {
        let mut pair = (Box::new(1), Box::new(2));
        drop(pair.0);
        pair.0 = Box::new(3);
        println!("{pair:?}");
    }
  stdout: |
    (3, 2)

- name: field-of-moved-value-cannot-be-set
  expect: compile-fail
  source: |
    fn main() {
        let mut pair = (Box::new(1), 2);
        drop(pair);
        pair.1 = 3; //~ ERROR E0382
    }

- name: nested-field-of-moved-part-cannot-be-set
  expect: compile-fail
  source: |
    fn main() {
        let mut outer = ((Box::new(1), 2), 3);
        drop(outer.0);
        outer.1 = 4;
        (outer.0).1 = 5; //~ ERROR E0382
    }

- name: contents-of-a-box
  expect: run-pass
  spec: [expr.move.movable-place]
  source: |
    fn main() {
        let mut outer = Box::new(String::from("old"));
        let taken = *outer;
        *outer = String::from("new");
        println!("{taken} {outer}");
    }
  stdout: |
    old new

- name: emptied-box-cannot-be-moved
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let outer = Box::new(String::new());
        let _taken = *outer;
        drop(outer); //~ ERROR E0382
    }

- name: moved-box-cannot-be-refilled
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let mut outer = Box::new(1);
        drop(outer);
        *outer = 2; //~ ERROR E0382
    }

- name: fields-inside-nested-boxes
  expect: run-pass
  spec: [expr.move.movable-place]
  source: |
    fn main() {
        let deep = Box::new(Box::new((String::from("a"), String::from("b"))));
        let first = deep.0;
        let second = deep.1;
        println!("{first}{second}");
    }
  stdout: |
    ab

- name: enum-payload-by-pattern
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let maybe = Some(Box::new(1));
        if let Some(inner) = maybe {
            drop(inner);
        }
        drop(maybe); //~ ERROR E0382
    }

- name: variant-unreadable-after-payload-move
  expect: compile-fail
  source: |
    fn main() {
        let maybe = Some(Box::new(1));
        if let Some(inner) = maybe {
            println!("{inner}");
        }
        if let Some(_) = maybe { //~ ERROR E0382
            println!("still some");
        }
    }

- name: array-pattern-moves-single-elements
  expect: run-pass
  source: |
    fn main() {
        let row = [Box::new(1), Box::new(2), Box::new(3)];
        let [first, ..] = row;
        let [_, rest @ ..] = row;
        println!("{first} {rest:?}");
    }
  stdout: |
    1 [2, 3]

- name: array-element-moved-from-both-ends
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let row = [Box::new(1), Box::new(2)];
        let [_, _second] = row;
        let [.., _last] = row; //~ ERROR E0382
    }

- name: subslice-covers-a-moved-element
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let row = [Box::new(1), Box::new(2), Box::new(3)];
        let [_, _middle, _] = row;
        let [_, _rest @ ..] = row; //~ ERROR E0382
    }

- name: indexing-a-partly-moved-array
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let row = [(Box::new(1), 1), (Box::new(2), 2)];
        let [_first, _] = row;
        let _n = row[1].1; //~ ERROR E0382
    }

- name: element-cannot-be-refilled-by-index
  expect: compile-fail
  source: |
    fn main() {
        let mut row = [Box::new(1), Box::new(2)];
        let [_first, _] = row;
        row[0] = Box::new(3); //~ ERROR E0382
    }

- name: struct-update-takes-only-the-rest
  expect: run-pass
  spec: [expr.struct.update.fields]
  source: |
    struct Form {
        name: String,
        note: String,
    }
    fn main() {
        let old = Form { name: "a".into(), note: "b".into() };
        let new = Form { name: "c".into(), ..old };
        println!("{} {} {}", old.name, new.name, new.note);
    }
  stdout: |
    a c b

- name: struct-update-moves-the-rest
  expect: compile-fail
  spec: [expr.struct.update.fields]
  source: |
    struct Form {
        name: String,
        note: String,
    }
    fn main() {
        let old = Form { name: String::new(), note: String::new() };
        let _new = Form { name: String::new(), ..old };
        drop(old.note); //~ ERROR E0382
    }

- name: union-moves-as-a-whole
  expect: compile-fail
  source: |
    use std::mem::ManuallyDrop;
    union Either {
        text: ManuallyDrop<String>,
        count: usize,
    }
    fn main() {
        let either = Either { text: ManuallyDrop::new(String::new()) };
        unsafe {
            let _text = either.text;
            let _count = either.count; //~ ERROR E0382
        }
    }

- name: union-refilled-through-another-field
  expect: run-pass
  source: |
    use std::mem::ManuallyDrop;
    union Either {
        text: ManuallyDrop<String>,
        count: usize,
    }
    fn main() {
        let mut either = Either { text: ManuallyDrop::new(String::new()) };
        let _text = unsafe { either.text };
        either.count = 4;
        let whole = either;
        println!("{}", unsafe { whole.count });
    }
  stdout: |
    4
