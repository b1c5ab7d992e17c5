- name: right-side-is-read-before-the-place
  expect: run-pass
  source: |
    fn main() {
        let mut row = [0, 1];
        row[row[1]] = row[0] + 5;
        row[0] += row[1];
        println!("{row:?}");
    }
  stdout: |
    [5, 5]

- name: overloaded-index-inside-index
  expect: compile-fail
  source: |
    fn main() {
        let mut row = vec![1, 0];
        let last = row.len() - 1;
        row[last] = row[0];
        row[row.len() - 1] = 7; //~ ERROR E0502
        println!("{row:?}");
    }

- name: overloaded-compound-assignment-borrows-first
  expect: compile-fail
  source: |
    fn main() {
        let mut words = vec![String::new(), String::new()];
        words[0] += &words[1]; //~ ERROR E0502
    }

- name: earlier-operand-is-copied-first
  expect: run-pass
  source: |
    fn main() {
        let mut level = 1;
        let sum = level + { level = 10; level };
        println!("{sum}");
    }
  stdout: |
    11

- name: comparison-holds-its-left-operand
  expect: compile-fail
  spec: [expr.cmp.place]
  source: |
    fn main() {
        let mut word = String::new();
        let _same = word == { word = String::new(); "" }; //~ ERROR E0506
    }

- name: integer-comparison-copies-its-left-operand
  expect: run-pass
  source: |
    fn main() {
        let mut level = 1;
        println!("{}", level < { level = 2; level });
    }
  stdout: |
    true

- name: format-arguments-are-borrowed-together
  expect: compile-fail
  source: |
    fn main() {
        let mut stack = vec![1];
        println!("{:?} {:?}", stack, stack.pop()); //~ ERROR E0502
    }

- name: receiver-moved-in-an-argument
  expect: compile-fail
  spec: [expr.move.movable-place]
  source: |
    fn size(items: Vec<usize>) -> usize {
        items.len()
    }
    fn main() {
        let mut items = vec![1];
        items.push(size(items)); //~ ERROR E0505
    }

- name: receiver-assigned-in-an-argument
  expect: compile-fail
  source: |
    fn main() {
        let mut items = vec![1];
        items.push({
            items = Vec::new(); //~ ERROR E0506
            2
        });
    }

- name: handle-redirected-in-an-argument
  expect: run-pass
  source: |
    fn main() {
        let (mut first, mut second) = (vec![], vec![]);
        let mut handle = &mut first;
        handle.push({
            handle = &mut second;
            1
        });
        handle.push(2);
        println!("{first:?} {second:?}");
    }
  stdout: |
    [1] [2]

- name: callee-moved-in-its-argument
  expect: compile-fail
  source: |
    fn main() {
        let name = String::new();
        let call = move |_| name.len();
        call(drop(call)); //~ ERROR E0505
    }

- name: mutable-closure-called-in-its-argument
  expect: compile-fail
  source: |
    fn main() {
        let mut total = 0;
        let mut add = |amount: u8| {
            total += amount;
            total
        };
        add(add(1)); //~ ERROR E0499
    }

- name: place-moved-by-the-right-side
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let mut slot = Box::new(1);
        *slot = { drop(slot); 2 }; //~ ERROR E0382
    }

- name: whole-variable-moved-by-the-right-side
  expect: run-pass
  source: |
    fn main() {
        let mut slot = Box::new(1);
        slot = Box::new(*{ slot } + 1);
        println!("{slot}");
    }
  stdout: |
    2

- name: boxed-slice-dropped-in-its-index
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let row: Box<[u8]> = Box::new([1]);
        let _first = row[{ drop(row); 0 }]; //~ ERROR E0382
    }

- name: struct-literal-fields-in-written-order
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    struct Sized {
        size: usize,
        name: String,
    }
    fn main() {
        let name = String::new();
        let _built = Sized { name, size: name.len() }; //~ ERROR E0382
    }

- name: repeat-of-zero-still-moves
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let name = String::new();
        let _none = [name; 0];
        drop(name); //~ ERROR E0382
    }

- name: cast-to-pointer-reborrows
  expect: run-pass
  source: |
    fn main() {
        let mut level = 1u8;
        let handle = &mut level;
        let _address = handle as *mut u8;
        *handle = 2;
        println!("{level}");
    }

- name: question-mark-returns-the-loan
  expect: compile-fail
  source: |
    fn first<'a>(row: &'a [u8]) -> Result<u8, &'a String> {
        let reason = String::new();
        let found = row.first().ok_or(&reason)?; //~ ERROR E0515
        Ok(*found)
    }
    fn main() {}

- name: break-carries-a-loan-out
  expect: compile-fail
  source: |
    fn main() {
        let view = loop {
            let level = 1;
            break &level; //~ ERROR E0597
        };
        let _seen = *view;
    }

- name: scoped-threads-share-one-local
  expect: compile-fail
  source: |
    fn main() {
        let mut level = 0;
        std::thread::scope(|scope| {
            scope.spawn(|| level += 1);
            scope.spawn(|| level += 2); //~ ERROR E0499
        });
    }

- name: scoped-thread-borrows-an-inner-local
  expect: compile-fail
  source: |
    fn main() {
        std::thread::scope(|scope| {
            let level = 1;
            scope.spawn(|| level + 1); //~ ERROR E0373
        });
    }

- name: constructor-argument-is-two-phase
  expect: run-pass
  source: |
    struct Both<'a>(&'a mut u8, u8);
    fn pair(byte: &mut u8) -> Both<'_> { Both(byte, *byte) }
    fn main() { assert_eq!(pair(&mut 3).1, 3); }
