- name: filter-and-xor-drop-what-they-refuse
  expect: run-pass
  source: |
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        println!("{:?}", Some(Loud(1)).filter(|l| l.0 > 1));
        println!("{:?}", Some(Loud(2)).xor(None));
        println!("{:?}", Some(Loud(3)).zip(None::<u8>));
    }
  stdout: |
    drop 1
    None
    Some(Loud(2))
    drop 2
    drop 3
    None

- name: insert-drops-the-old-value-and-get-or-insert-the-new
  expect: run-pass
  source: |
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut slot = Some(Loud(1));
        let _ = slot.insert(Loud(2));
        slot.get_or_insert(Loud(3));
        slot.get_or_insert_with(|| unreachable!());
        println!("{:?}", slot);
    }
  stdout: |
    drop 1
    drop 3
    Some(Loud(2))
    drop 2

- name: take-if-may-change-what-it-leaves
  expect: run-pass
  since: "1.80"
  source: |
    fn main() {
        let mut slot = Some(1);
        println!(
            "{:?}",
            slot.take_if(|n| {
                *n += 1;
                *n > 2
            })
        );
        println!("{:?}", slot);
        println!("{:?} {:?}", slot.take_if(|n| *n == 2), slot);
    }
  stdout: |
    None
    Some(2)
    Some(2) None

- name: an-option-is-a-sequence-of-at-most-one
  expect: run-pass
  since: "1.75"
  source: |
    fn main() {
        let mut slot = Some(3);
        slot.as_mut_slice()[0] += 1;
        for n in &mut slot {
            *n *= 2;
        }
        println!(
            "{:?} {:?} {:?}",
            slot.iter().len(),
            slot.into_iter().rev().chain(None).collect::<Vec<_>>(),
            None::<u8>.as_slice()
        );
    }
  stdout: |
    1 [8] []

- name: nesting-is-flattened-transposed-and-unzipped
  expect: run-pass
  since: "1.66"
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            Some(Some(None::<u8>)).flatten(),
            Some("x".parse::<u8>()).transpose().is_err(),
            None::<Result<u8, ()>>.transpose(),
            Some((1, 'a')).unzip()
        );
    }
  stdout: |
    Some(None) true Ok(None) (Some(1), Some('a'))

- name: sums-stop-at-none
  expect: run-pass
  source: |
    fn main() {
        let mut items = [Some(1), None, Some(3)].into_iter();
        println!(
            "{:?} {:?} {:?}",
            items.by_ref().sum::<Option<u8>>(),
            items.next(),
            [Some(2), Some(4)].into_iter().product::<Option<u8>>()
        );
    }
  stdout: |
    None Some(Some(3)) Some(8)

- name: unwrap-moves-the-option
  expect: compile-fail
  source: |
    fn main() {
        let name = Some(String::new());
        name.unwrap();
        name.is_some(); //~ ERROR E0382
    }

- name: question-mark-does-not-turn-none-into-an-error
  expect: compile-fail
  source: |
    fn first() -> Result<u8, ()> {
        Ok(None::<u8>?) //~ ERROR E0277
    }

    fn main() {}
