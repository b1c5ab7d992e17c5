- name: owners-lend-their-contents
  expect: run-pass
  source: |
    use std::borrow::{Borrow, BorrowMut, Cow};
    use std::rc::Rc;

    fn length<B: Borrow<str>>(text: B) -> usize {
        text.borrow().len()
    }
    fn clear<B: BorrowMut<[u8]>>(mut b: B) -> B {
        b.borrow_mut().fill(0);
        b
    }

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?} {:?}",
            length("a"),
            length(String::from("ab")),
            length(Rc::<str>::from("abc")),
            length(Cow::from("abcd")),
            clear([1, 2]),
            clear(vec![3])
        );
    }
  stdout: |
    1 2 3 4 [0, 0] [0]

- name: cow-clones-once
  expect: run-pass
  source: |
    use std::borrow::Cow;

    #[derive(Debug)]
    struct Twin(u8);
    impl Clone for Twin {
        fn clone(&self) -> Twin {
            println!("clone {}", self.0);
            Twin(self.0)
        }
    }

    fn main() {
        let original = [Twin(1), Twin(2)];
        let mut cow = Cow::from(&original[..]);
        let again = cow.clone();
        println!("borrowed");
        cow.to_mut().push(Twin(3));
        cow.to_mut().pop();
        println!("{:?} {:?}", cow.into_owned(), again);
    }
  stdout: |
    borrowed
    clone 1
    clone 2
    [Twin(1), Twin(2)] [Twin(1), Twin(2)]

- name: cow-compares-by-content
  expect: run-pass
  source: |
    use std::borrow::Cow;

    fn main() {
        let (a, b): (Cow<str>, Cow<str>) = ("x".into(), String::from("x").into());
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            a == b,
            a == "x",
            String::from("x") == b,
            a.cmp(&Cow::Borrowed("y")),
            Cow::<[u8]>::default()
        );
    }
  stdout: |
    true true true Less []

- name: cow-text-is-appended-to
  expect: run-pass
  source: |
    use std::borrow::Cow;

    fn main() {
        let mut text = Cow::Borrowed("ab");
        text += "c";
        println!(
            "{:?} {:?} {:?}",
            matches!(text, Cow::Owned(_)),
            text + Cow::from("d"),
            ['x', 'y'].into_iter().collect::<Cow<str>>()
        );
    }
  stdout: |
    true "abcd" "xy"

- name: clone-into-replaces-the-target
  expect: run-pass
  source: |
    fn main() {
        let mut text = String::from("long text");
        "ab".clone_into(&mut text);
        let mut list = vec![9; 5];
        [1, 2][..].clone_into(&mut list);
        println!("{:?} {:?}", text, list);
    }
  stdout: |
    "ab" [1, 2]

- name: a-borrowed-cow-does-not-outlive-its-source
  expect: compile-fail
  source: |
    use std::borrow::Cow;

    fn main() {
        let cow;
        {
            let text = String::new();
            cow = Cow::from(&text); //~ ERROR E0597
        }
        drop(cow);
    }
