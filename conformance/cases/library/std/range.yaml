- name: an-inclusive-range-reaches-the-maximum
  expect: run-pass
  source: |
    fn main() {
        let mut r = 254..=u8::MAX;
        println!("{:?} {:?} {:?}", r.next(), r.next(), r.next());
        println!("{:?} {:?} {:?}", r.is_empty(), r.contains(&255), r.len());
    }
  stdout: |
    Some(254) Some(255) None
    true false 0

- name: a-backward-range-is-empty
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            (5..2).len(),
            (5..=2).rev().next(),
            (0.0..f32::NAN).is_empty(),
            (5..2) == (6..2)
        );
    }
  stdout: |
    0 None true false

- name: nth-past-the-end-exhausts
  expect: run-pass
  source: |
    fn main() {
        let mut r = 0u8..10;
        println!("{:?} {:?}", r.nth(300), r.next());
        let mut s = -128i8..=127;
        println!("{:?} {:?} {:?}", s.nth(200), s.nth_back(50), s.len());
    }
  stdout: |
    None None
    Some(72) Some(77) 4

- name: hints-beyond-usize
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            (0..=u64::MAX).size_hint(),
            (0u128..1 << 70).size_hint().1,
            (i64::MIN..i64::MAX).size_hint().1,
            (0u8..).size_hint()
        );
    }
  stdout: |
    (18446744073709551615, None) None Some(18446744073709551615) (18446744073709551615, None)

- name: ranges-pass-flags-to-their-ends
  expect: run-pass
  source: |
    fn main() {
        println!("{:02?} {:.1?} {:x?} {:?}", 1..2, ..=0.25f32 * 2.0, 255.., ..);
    }
  stdout: |
    01..02 ..=0.5 ff.. ..

- name: a-float-range-is-not-iterable
  expect: compile-fail
  source: |
    fn main() {
        for _ in 0.0f32..1.0 {} //~ ERROR E0277
    }

- name: an-open-range-is-not-reversed
  expect: compile-fail
  source: |
    fn main() {
        let _ = (0u8..).rev(); //~ ERROR E0277
    }
