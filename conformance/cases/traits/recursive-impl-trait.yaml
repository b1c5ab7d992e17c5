- name: recursive-result-escapes-closure
  expect: compile-fail
  source: |
    fn wrap<'a>(byte: &'a u8) -> impl Copy + 'a {
        let _later = || {
            let local = 1;
            wrap(&local) //~ ERROR E0515
        };
        byte
    }
    fn main() {}

- name: recursive-result-borrows-though-hidden-type-does-not
  expect: compile-fail
  source: |
    fn nothing<'a>(_: &'a u8) -> impl Sized + 'a {
        let kept;
        {
            let local = 1;
            kept = nothing(&local); //~ ERROR E0597
        }
        drop(kept);
    }
    fn main() {}

- name: recursive-result-is-not-copy
  expect: compile-fail
  source: |
    fn unit() -> impl Sized {
        let first = unit();
        drop(first);
        drop(first); //~ ERROR E0382
    }
    fn main() {}

- name: recursion-permutes-type-arguments
  expect: run-pass
  source: |
    fn pair<A: Copy, B: Copy>(left: A, right: B, again: bool) -> impl Copy {
        if again {
            let (_, _): (B, A) = pair(right, left, false);
            println!("swapped");
        }
        (left, right)
    }
    fn main() {
        pair(1u8, "two", true);
    }
  stdout: |
    swapped

- name: permuted-use-disagrees
  expect: compile-fail
  source: |
    fn first<A, B>(left: A, right: B) -> impl Sized { let _: u8 = first(right, left); 1u16 } //~ ERROR
    fn main() {}

- name: sees-through-at-concrete-type
  expect: compile-fail
  since: "1.64"
  source: |
    fn unit<T>(_: T) -> impl Sized { let _: () = unit(1u8); } //~ ERROR E0792
    fn main() {}

- name: sees-through-at-repeated-parameter
  expect: compile-fail
  since: "1.64"
  source: |
    fn unit<A: Copy, B>(one: A, _: B) -> impl Sized { let _: () = unit(one, one); } //~ ERROR
    fn main() {}

- name: sees-through-at-static
  expect: compile-fail
  since: "1.64"
  source: |
    fn unit<'a: 'a>(_: &'a u8) -> impl Sized + 'a { let _: () = unit::<'static>(&1); } //~ ERROR E0792
    fn main() {}

- name: sees-through-after-other-branch
  expect: compile-fail
  since: "1.64"
  source: |
    fn same<'a>(byte: &'a u8, done: bool) -> impl Sized + 'a { let chosen = if done { byte } else { same(byte, true) }; chosen } //~ ERROR E0792
    fn main() {}

- name: returns-recursive-result-at-own-lifetime
  expect: run-pass
  source: |
    fn last<'a>(bytes: &'a [u8]) -> impl std::fmt::Debug + 'a {
        if bytes.len() == 1 {
            return &bytes[0];
        }
        last(&bytes[1..])
    }
    fn wrapped<'a>(byte: &'a u8, again: bool) -> Option<impl std::fmt::Debug + 'a> {
        if again {
            return Some(wrapped(byte, false)?);
        }
        Some(byte)
    }
    fn main() {
        println!("{:?} {:?}", last(&[1, 2, 3]), wrapped(&4, true));
    }
  stdout: |
    3 Some(4)

- name: asks-whether-own-type-is-send
  expect: compile-fail
  since: "1.64"
  source: |
    fn share(_: impl Send) {}
    fn count() -> impl Sized { share(count()); 1 } //~ ERROR E0283
    fn main() {}

- name: sends-block-that-awaits-own-future
  expect: compile-fail
  since: "1.64"
  source: |
    fn share(_: impl Send) {}
    async fn again() { share(async { Box::pin(again()).await }) } //~ ERROR
    fn main() {}

- name: inherent-method-decides-the-hidden-type
  expect: run-pass
  source: |
    struct Parcel<T>(T);
    impl Parcel<u8> {
        fn weigh(&self) -> u8 {
            self.0
        }
    }
    fn pack(again: bool) -> Parcel<impl Sized> {
        if again {
            println!("{}", pack(false).weigh());
        }
        Parcel(7u8)
    }
    fn main() {
        pack(true);
    }
  stdout: |
    7

- name: unsizing-decides-the-hidden-type
  expect: run-pass
  source: |
    fn seed(again: bool) -> impl Sized {
        if again {
            let pair: &[u8] = &[seed(false), seed(false)];
            let row = [seed(false)];
            let single: &[u8] = &row;
            assert_eq!(pair[1] + single[0], 6);
        }
        3u8
    }
    fn main() {
        seed(true);
    }
