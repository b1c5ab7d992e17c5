- name: ok-and-err-drop-the-other-side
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
        println!("{:?}", Err::<u8, _>(Loud(1)).ok());
        println!("{:?}", Ok::<_, u8>(Loud(2)).err());
        println!("{:?}", Ok::<_, u8>(Loud(3)).and(Ok(4)));
    }
  stdout: |
    drop 1
    None
    drop 2
    None
    drop 3
    Ok(4)

- name: inspection-sees-one-side
  expect: run-pass
  since: "1.76"
  source: |
    fn main() {
        for r in [Ok(1), Err('e')] {
            println!(
                "{:?}",
                r.inspect(|n| println!("value {n}"))
                    .inspect_err(|c| println!("error {c}"))
                    .is_err_and(char::is_alphabetic)
            );
        }
    }
  stdout: |
    value 1
    false
    error e
    true

- name: borrowing-the-contents
  expect: run-pass
  source: |
    fn main() {
        let mut r: Result<String, u8> = Ok("ab".into());
        r.as_deref_mut().unwrap().make_ascii_uppercase();
        println!("{:?} {:?} {:?} {:?}", r.as_deref(), r.as_ref().cloned(), Ok::<_, ()>(&1).copied(), r.iter().count());
    }
  stdout: |
    Ok("AB") Ok("AB") Ok(1) 1

- name: a-failed-collect-drops-what-it-gathered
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
        let r: Result<Vec<Loud>, u8> = (1..9).map(|n| if n < 3 { Ok(Loud(n)) } else { Err(n) }).collect();
        println!("{:?}", r);
    }
  stdout: |
    drop 1
    drop 2
    Err(3)

- name: expect-puts-its-text-in-the-payload
  expect: run-pass
  source: |
    use std::panic;

    fn main() {
        let payload = panic::catch_unwind(|| Err::<(), _>("why").expect("context")).unwrap_err();
        let text = payload.downcast_ref::<String>().unwrap();
        println!("{:?} {:?}", text.contains("context"), text.contains("\"why\""));
    }
  stdout: |
    true true

- name: unwrap-needs-a-debug-error
  expect: compile-fail
  source: |
    struct Mute;

    fn main() {
        Ok::<u8, Mute>(1).unwrap(); //~ ERROR E0277
    }
