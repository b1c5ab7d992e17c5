- name: a-variable-that-was-set-is-read-back
  expect: run-pass
  edition: 2021
  source: |
    fn main() {
        std::env::set_var("ASSAY_CASE_COLOUR", "green");
        println!("{:?}", std::env::var("ASSAY_CASE_COLOUR"));
        std::env::remove_var("ASSAY_CASE_COLOUR");
        println!("{:?}", std::env::var_os("ASSAY_CASE_COLOUR"));
    }
  stdout: |
    Ok("green")
    None

- name: setting-a-variable-is-unsafe-in-2024
  expect: compile-fail
  edition: 2024
  source: |
    fn main() {
        std::env::set_var("ASSAY_CASE_COLOUR", "green"); //~ ERROR E0133
    }

- name: a-sleep-lasts-at-least-as-long-as-asked
  expect: run-pass
  source: |
    use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};
    fn main() {
        let (start, pause) = (Instant::now(), Duration::from_millis(2));
        std::thread::sleep(pause);
        println!("{}", start.elapsed() >= pause);
        while start.elapsed() < 2 * pause {}
        println!("{:?}", UNIX_EPOCH.duration_since(UNIX_EPOCH + pause).map_err(|error| error.duration()));
        println!("{}", SystemTime::now() > UNIX_EPOCH);
    }
  stdout: |
    true
    Err(2ms)
    true

- name: a-command-is-built-through-mutable-borrows
  expect: compile-fail
  source: |
    fn main() {
        let command = std::process::Command::new("true").arg("-v"); //~ ERROR E0716
        command.status().unwrap();
    }

- name: a-foreign-declaration-reaches-the-program-s-own-export
  expect: run-pass
  edition: 2021
  source: |
    mod exports {
        #[no_mangle]
        extern "C" fn assay_case_double(value: &u32) -> u32 {
            value * 2
        }
    }
    extern "C" {
        fn assay_case_double(value: &u32) -> u32;
    }
    fn main() {
        println!("{}", unsafe { assay_case_double(&21) });
    }
  stdout: |
    42

- name: the-system-allocator-can-be-called-directly
  expect: run-pass
  source: |
    use std::alloc::{GlobalAlloc, Layout, System};
    fn main() {
        let layout = Layout::new::<u32>();
        unsafe {
            let slot = System.alloc(layout) as *mut u32;
            slot.write(9);
            println!("{}", *slot);
            System.dealloc(slot as *mut u8, layout);
        }
    }
  stdout: |
    9

- name: c-strings-that-are-not-utf8-are-given-back
  expect: run-pass
  source: |
    use std::ffi::CString;
    fn main() {
        println!("{:?}", CString::new("plain").unwrap().into_string());
        let error = CString::new(vec![0xff]).unwrap().into_string().unwrap_err();
        println!("{error}; {}", error.utf8_error());
    }
  stdout: |
    Ok("plain")
    C string contained non-utf8 bytes; invalid utf-8 sequence of 1 bytes from index 0

- name: sip-hash-is-a-fixed-function
  expect: run-pass
  source: |
    use std::hash::{Hash, Hasher, SipHasher};
    fn main() {
        let mut hasher = SipHasher::new_with_keys(1, 2);
        println!("{:x}", hasher.finish());
        ("a longer text", 7u16).hash(&mut hasher);
        println!("{:x}", hasher.finish());
    }
  stdout: |
    8628af35e1cba77b
    cc4911e8a0342821

- name: the-old-ascii-trait-still-works
  expect: run-pass
  source: |
    use std::ascii::AsciiExt;
    fn shout<T: AsciiExt + ?Sized>(text: &T) -> T::Owned {
        text.to_ascii_uppercase()
    }
    fn main() {
        println!("{} {}", shout("é and e"), shout(&b'x'));
    }
  stdout: |
    é AND E 88
