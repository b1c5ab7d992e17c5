- name: case-mappings-may-grow
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            'ß'.to_uppercase().len(),
            'İ'.to_lowercase().collect::<Vec<_>>(),
            'ﬁ'.to_uppercase().rev().collect::<String>(),
            'é'.to_ascii_uppercase()
        );
    }
  stdout: |
    2 ['i', '\u{307}'] "IF" 'é'

- name: surrogates-are-not-characters
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            char::from_u32(0xD800),
            char::try_from(0x11_0000u32).is_err(),
            ('\u{D7FF}'..='\u{E000}').count(),
            char::MAX as u32
        );
    }
  stdout: |
    None true 2 1114111

- name: encodings
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        for c in ['a', 'é', '€', '😀'] {
            println!("{:?} {:?}", c.encode_utf8(&mut [0; 4]).as_bytes(), c.encode_utf16(&mut [0; 2]));
        }
        println!("{:?}", panics(|| 'é'.encode_utf8(&mut [0; 1]).len()));
    }
  stdout: |
    [97] [97]
    [195, 169] [233]
    [226, 130, 172] [8364]
    [240, 159, 152, 128] [55357, 56832]
    true

- name: decoding-utf16-reports-lone-surrogates
  expect: run-pass
  source: |
    fn main() {
        for unit in char::decode_utf16([0xD83D, 0xDE00, 0xDC00, 0xD800, 0x41]) {
            println!("{:?}", unit.map_err(|e| e.unpaired_surrogate()));
        }
    }
  stdout: |
    Ok('😀')
    Err(56320)
    Err(55296)
    Ok('A')

- name: digits-are-ascii-only
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            '٣'.is_numeric(),
            '٣'.to_digit(10),
            'Z'.to_digit(36),
            char::from_digit(11, 11),
            panics(|| '1'.to_digit(37))
        );
    }
  stdout: |
    true None Some(35) None true

- name: two-kinds-of-white-space
  expect: run-pass
  source: |
    fn main() {
        for c in ['\x0B', '\x0C', '\u{A0}', '\u{200B}'] {
            println!("{:?} {:?} {:?}", c.is_whitespace(), c.is_ascii_whitespace(), c.is_control());
        }
    }
  stdout: |
    true false true
    true true true
    true false false
    false false false

- name: characters-are-not-added
  expect: compile-fail
  source: |
    fn main() {
        let _ = 'a' + 1; //~ ERROR E0369
    }
