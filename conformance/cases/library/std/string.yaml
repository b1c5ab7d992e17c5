- name: edits-need-character-boundaries
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let mut s = String::from("é");
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            panics(|| s.insert(1, 'x')),
            panics(|| s.truncate(1)),
            panics(|| s.split_off(1)),
            panics(|| s.remove(2)),
            panics(|| s.truncate(9))
        );
        println!("{:?}", s);
    }
  stdout: |
    true true true true false
    "é"

- name: drain-yields-characters-from-both-ends
  expect: run-pass
  source: |
    fn main() {
        let mut s = String::from("aβγδe");
        let mut middle = s.drain(1..7);
        println!("{:?} {:?}", middle.next_back(), middle.as_str());
        drop(middle);
        println!("{:?}", s);
    }
  stdout: |
    Some('δ') "βγ"
    "ae"

- name: a-failed-decoding-returns-the-bytes
  expect: run-pass
  source: |
    fn main() {
        let e = String::from_utf8(vec![b'o', b'k', 0xE2, 0x82]).unwrap_err();
        println!("{:?} {:?}", e.utf8_error().valid_up_to(), e.utf8_error().error_len());
        println!("{:?}", e.into_bytes());
    }
  stdout: |
    2 None
    [111, 107, 226, 130]

- name: lossy-decoding-borrows-when-it-can
  expect: run-pass
  source: |
    use std::borrow::Cow;

    fn main() {
        println!(
            "{:?} {:?} {:?}",
            matches!(String::from_utf8_lossy(b"ok"), Cow::Borrowed(_)),
            String::from_utf8_lossy(b"\xED\xA0\x80a\xF0\x9F\x98"),
            String::from_utf16_lossy(&[0x68, 0xD800])
        );
    }
  stdout: |
    true "���a�" "h�"

- name: collected-from-every-kind-of-text
  expect: run-pass
  since: "1.87"
  source: |
    use std::borrow::Cow;

    fn main() {
        let mut s: String = [Cow::from("a")].into_iter().collect();
        s.extend([Box::<str>::from("b")]);
        s.extend(&['c']);
        s.extend([String::from("d")]);
        s.extend_from_within(1..3);
        println!("{:?}", s);
    }
  stdout: |
    "abcdbc"

- name: replace-range-changes-the-length
  expect: run-pass
  source: |
    fn main() {
        let mut s = String::from("one two");
        s.replace_range(..3, "ü");
        s.replace_range(2..2, "ber");
        s.retain(|c| c != 't');
        println!("{:?} {:?}", s, s.len());
    }
  stdout: |
    "über wo" 8

- name: addition-consumes-the-left-side
  expect: compile-fail
  source: |
    fn main() {
        let left = String::new();
        let _ = left + "x";
        drop(left); //~ ERROR E0382
    }

- name: two-strings-are-not-added
  expect: compile-fail
  source: |
    fn main() {
        let _ = String::new() + String::new(); //~ ERROR E0308
    }
