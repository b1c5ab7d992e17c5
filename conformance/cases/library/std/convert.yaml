- name: from-gives-an-infallible-try-from
  expect: run-pass
  since: "1.82"
  source: |
    use std::convert::Infallible;

    #[derive(Debug)]
    struct Id(u8);
    impl From<u8> for Id {
        fn from(n: u8) -> Id {
            Id(n)
        }
    }

    fn main() {
        let made: Result<Id, Infallible> = 7u8.try_into();
        let Ok(id) = made;
        println!("{:?} {:?}", id, Id::from(Id(1)));
    }
  stdout: |
    Id(7) Id(1)

- name: lossless-conversions-between-scalars
  expect: run-pass
  since: "1.68"
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?} {:?} {:?}",
            f64::from(0.1f32),
            f32::from(u16::MAX),
            i128::from(u64::MAX),
            u64::from('é'),
            char::from(233u8),
            f64::from(true),
            isize::from(-3i16)
        );
    }
  stdout: |
    0.10000000149011612 65535.0 18446744073709551615 233 'é' 1.0 -3

- name: as-ref-looks-through-references
  expect: run-pass
  source: |
    fn size(bytes: impl AsRef<[u8]>) -> usize {
        bytes.as_ref().len()
    }
    fn zero(mut bytes: impl AsMut<[u8]>) {
        bytes.as_mut().fill(0)
    }

    fn main() {
        let mut pair = [1, 2];
        zero(&mut &mut pair);
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            size(&&"é"),
            size(String::from("abc")),
            size(vec![0; 4]),
            size(b"x"),
            pair
        );
    }
  stdout: |
    2 3 4 1 [0, 0]

- name: a-failed-conversion-returns-the-vector
  expect: run-pass
  since: "1.66"
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?}",
            <[u8; 2]>::try_from(vec![1, 2, 3]),
            <Box<[u8; 1]>>::try_from(vec![4]),
            <&[u8; 2]>::try_from(&[1u8][..]).is_err()
        );
    }
  stdout: |
    Err([1, 2, 3]) Ok([4]) true

- name: identity-moves-its-argument
  expect: run-pass
  source: |
    use std::convert;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let held = Loud(1);
        let _ = held;
        println!("still here");
        let _ = convert::identity(held);
        println!("gone");
    }
  stdout: |
    still here
    drop 1
    gone

- name: narrowing-is-not-from
  expect: compile-fail
  source: |
    fn main() {
        let _ = f32::from(1i32); //~ ERROR E0277
    }

- name: from-for-the-same-type-exists-already
  expect: compile-fail
  source: |
    struct Id;
    impl From<Id> for Id {
        //~^ ERROR E0119
        fn from(id: Id) -> Id {
            id
        }
    }

    fn main() {}
