- name: splitting-on-text-and-characters
  expect: run-pass
  source: |
    fn main() {
        let s = ",a,,b,";
        println!("{:?}", s.split(',').collect::<Vec<_>>());
        println!("{:?}", s.rsplit(",").collect::<Vec<_>>());
        println!("{:?}", s.split_terminator(',').rev().collect::<Vec<_>>());
        println!("{:?}", s.split_inclusive(',').rev().collect::<Vec<_>>());
        println!("{:?}", "".split(',').collect::<Vec<_>>());
        println!("{:?}", "aaa".split("aa").collect::<Vec<_>>());
        println!("{:?}", "aaa".rsplit("aa").collect::<Vec<_>>());
    }
  stdout: |
    ["", "a", "", "b", ""]
    ["", "b", "", "a", ""]
    ["b", "", "a", ""]
    ["b,", ",", "a,", ","]
    [""]
    ["", "a"]
    ["", "a"]

- name: splitting-a-limited-number-of-times
  expect: run-pass
  source: |
    fn main() {
        let s = "k=v=w";
        println!("{:?}", s.splitn(2, '=').collect::<Vec<_>>());
        println!("{:?}", s.rsplitn(2, '=').collect::<Vec<_>>());
        println!("{:?}", s.splitn(0, '=').count());
        println!("{:?}", (s.split_once('='), s.rsplit_once("="), s.split_once('?')));
    }
  stdout: |
    ["k", "v=w"]
    ["w", "k=v"]
    0
    (Some(("k", "v=w")), Some(("k=v", "w")), None)

- name: the-empty-pattern-matches-at-every-boundary
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", "aé".split("").collect::<Vec<_>>());
        println!("{:?}", "aé".rsplit("").collect::<Vec<_>>());
        println!("{:?}", "aé".replace("", "-"));
        println!("{:?}", "".matches("").count());
        println!("{:?}", ("ab".find(""), "ab".rfind(""), "ab".trim_start_matches("")));
    }
  stdout: |
    ["", "a", "é", ""]
    ["", "é", "a", ""]
    "-a-é-"
    1
    (Some(0), Some(2), "ab")

- name: kinds-of-pattern
  expect: run-pass
  source: |
    fn main() {
        let (s, owned) = ("one, two;3", String::from("two"));
        println!("{:?}", s.find(char::is_numeric));
        println!("{:?}", s.find([';', ',']));
        println!("{:?}", s.rfind(&['o', 'n'][..]));
        println!("{:?}", s.find(&owned));
        println!("{:?}", s.starts_with(|c: char| c > 'a'));
        println!("{:?}", s.ends_with("3"));
        println!("{:?}", s.contains('é'));
    }
  stdout: |
    Some(9)
    Some(3)
    Some(7)
    Some(5)
    true
    true
    false

- name: lines-and-words
  expect: run-pass
  since: "1.70"
  source: |
    fn main() {
        println!("{:?}", "a\r\n\nb\rc\n".lines().collect::<Vec<_>>());
        println!("{:?}", "a\nb\r".lines().rev().collect::<Vec<_>>());
        println!("{:?}", " a\u{2003}b\t c ".split_whitespace().rev().collect::<Vec<_>>());
        println!("{:?}", "a\u{2003}b c".split_ascii_whitespace().count());
        println!("{:?}", "".lines().count());
    }
  stdout: |
    ["a", "", "b\rc"]
    ["b\r", "a"]
    ["c", "b", "a"]
    2
    0

- name: trimming
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", "\u{a0} a b\n".trim());
        println!("{:?}", " a ".trim_start());
        println!("{:?}", " a ".trim_end());
        println!("{:?}", "xxaxx".trim_matches('x'));
        println!("{:?}", "ababc".trim_start_matches("ab"));
        println!("{:?}", "1a22".trim_end_matches(char::is_numeric));
        println!("{:?}", "aab".strip_prefix('a'));
        println!("{:?}", "aab".strip_suffix("a"));
    }
  stdout: |
    "a b"
    "a "
    " a"
    "a"
    "c"
    "1a"
    Some("ab")
    None

- name: matching-and-replacing
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", "abcabc".match_indices("bc").collect::<Vec<_>>());
        println!("{:?}", "a1b2".rmatches(char::is_numeric).collect::<Vec<_>>());
        println!("{:?}", "aaaa".replace("aa", "b"));
        println!("{:?}", "a.b.c".replacen('.', "::", 1));
    }
  stdout: |
    [(1, "bc"), (4, "bc")]
    ["2", "1"]
    "bb"
    "a::b.c"

- name: characters-and-bytes
  expect: run-pass
  source: |
    fn main() {
        let s = "aé€😀";
        let mut chars = s.chars();
        chars.next();
        chars.next_back();
        println!("{:?}", s.len());
        println!("{:?}", chars.as_str());
        println!("{:?}", s.char_indices().rev().collect::<Vec<_>>());
        println!("{:?}", s.bytes().nth(1));
        println!("{:?}", s.encode_utf16().collect::<Vec<_>>());
        println!("{:?}", s.is_char_boundary(2));
        println!("{:?}", s.get(..2));
        println!("{:?}", s.get(1..3));
    }
  stdout: |
    10
    "é€"
    [(6, '😀'), (3, '€'), (1, 'é'), (0, 'a')]
    Some(195)
    [97, 233, 8364, 55357, 56832]
    false
    None
    Some("é")

- name: text-slicing-panics
  expect: run-pass
  source: |
    fn main() {
        let (s, one) = ("aéb", 1);
        println!("{}", message_of(|| s[..2].len()));
        println!("{}", message_of(|| s[2..].len()));
        println!("{}", message_of(|| s[..9].len()));
        println!("{}", message_of(|| s[9..].len()));
        println!("{}", message_of(|| s[3..one].len()));
        println!("{}", message_of(|| s.split_at(2).0.len()));
        println!("{}", message_of(|| String::new().remove(0)));
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    end byte index 2 is not a char boundary; it is inside 'é' (bytes 1..3) of `aéb`
    start byte index 2 is not a char boundary; it is inside 'é' (bytes 1..3) of `aéb`
    end byte index 9 is out of bounds of `aéb`
    start byte index 9 is out of bounds of `aéb`
    begin > end (3 > 1) when slicing `aéb`
    end byte index 2 is not a char boundary; it is inside 'é' (bytes 1..3) of `aéb`
    cannot remove a char from the end of a string

- name: changing-case
  expect: run-pass
  since: "1.80"
  source: |
    fn main() {
        println!("{:?}", "Straße".to_uppercase());
        println!("{:?}", "ΟΔΟΣ".to_lowercase());
        println!("{:?}", "éa".to_ascii_uppercase());
        println!("{:?}", "Ab".eq_ignore_ascii_case("aB"));
        println!("{:?}", "é".is_ascii());
        println!("{:?}", b" a\n".trim_ascii());
    }
  stdout: |
    "STRASSE"
    "οδος"
    "éA"
    true
    false
    [97]

- name: editing-a-string
  expect: run-pass
  source: |
    fn main() {
        let mut s = String::from("héllo");
        s.insert(0, '¡');
        s.insert_str(2, "oh ");
        s.push('€');
        s.retain(|c| c != 'l');
        s.replace_range(2..4, "ah");
        println!("{:?}", (s.pop(), s.remove(0), s.drain(..3).collect::<String>(), s.split_off(1), &s));
    }
  stdout: |
    (Some('€'), '¡', "ah ", "éo", "h")

- name: building-strings
  expect: run-pass
  source: |
    fn main() {
        let mut s: String = ["a", "b"].into_iter().collect();
        s.extend(['c'].iter());
        s.extend([String::from("d")]);
        s += "e";
        println!("{:?}", s.clone() + &s);
        println!("{:?}", "ab".repeat(2));
        println!("{:?}", String::from('x'));
        println!("{:?}", 1.5.to_string());
        println!("{:?}", "abc".to_string().capacity());
        println!("{:?}", s.into_boxed_str().into_string().into_bytes());
    }
  stdout: |
    "abcdeabcde"
    "abab"
    "x"
    "1.5"
    3
    [97, 98, 99, 100, 101]

- name: invalid-utf8
  expect: run-pass
  since: "1.87"
  source: |
    fn main() {
        for bytes in [&b"a\xffb"[..], b"\xe2\x82", b"\xe2\x82x", b"\xed\xa0\x80", b"\xc3\xa9"] {
            println!("{:?}", (str::from_utf8(bytes), String::from_utf8_lossy(bytes)));
        }
        println!("{}", String::from_utf8(vec![0x61, 0x80]).unwrap_err());
        println!("{:?}", String::from_utf16(&[0xd83d, 0xde00]).ok());
        println!("{:?}", String::from_utf16_lossy(&[0xd83d, 0x61]));
    }
  stdout: |
    (Err(Utf8Error { valid_up_to: 1, error_len: Some(1) }), "a�b")
    (Err(Utf8Error { valid_up_to: 0, error_len: None }), "�")
    (Err(Utf8Error { valid_up_to: 0, error_len: Some(2) }), "�x")
    (Err(Utf8Error { valid_up_to: 0, error_len: Some(1) }), "���")
    (Ok("é"), "é")
    invalid utf-8 sequence of 1 bytes from index 1
    Some("😀")
    "�a"

- name: escaping-text
  expect: run-pass
  source: |
    fn main() {
        let s = "é\"\n'";
        println!("{} {} {}", s.escape_debug(), s.escape_default(), s.escape_unicode());
    }
  stdout: |
    é\"\n\' \u{e9}\"\n\' \u{e9}\u{22}\u{a}\u{27}

- name: cow-copies-on-write
  expect: run-pass
  source: |
    use std::borrow::Cow;
    fn tidy(text: &str) -> Cow<'_, str> {
        if text.contains('_') { text.replace('_', " ").into() } else { text.into() }
    }
    fn main() {
        let mut kept = tidy("ab");
        println!("{:?}", (matches!(kept, Cow::Borrowed(_)), tidy("a_b") == "a b"));
        kept.to_mut().push('c');
        let mut numbers = Cow::from(&[1, 2][..]);
        numbers.to_mut()[0] = 5;
        println!("{:?}", (matches!(kept, Cow::Owned(_)), kept + "d", numbers.into_owned()));
    }
  stdout: |
    (true, true)
    (true, "abcd", [5, 2])

- name: c-strings
  expect: run-pass
  since: "1.79"
  source: |
    use std::ffi::{CStr, CString};
    fn main() {
        let owned = CString::new("hi").unwrap();
        println!("{:?}", c"a\n");
        println!("{:?}", c"abc".count_bytes());
        println!("{:?}", owned.as_bytes_with_nul());
        println!("{:?}", unsafe { CStr::from_ptr(owned.as_ptr()) }.to_str());
        println!("{:?}", CString::new("a\0b").is_err());
        println!("{:?}", CStr::from_bytes_until_nul(b"x\0y"));
    }
  stdout: |
    "a\n"
    3
    [104, 105, 0]
    Ok("hi")
    true
    Ok("x")

- name: reading-from-memory
  expect: run-pass
  since: "1.65"
  source: |
    use std::io;
    use std::io::{BufRead, Read};
    fn main() {
        let mut source = io::BufReader::with_capacity(4, &b"ab\r\ncdefg\nrest"[..]);
        let (mut line, mut two) = (String::new(), [0; 2]);
        println!("{:?}", source.read_line(&mut line));
        println!("{:?}", source.read_exact(&mut two));
        println!("{:?}", (line, two));
        println!("{:?}", source.lines().collect::<io::Result<Vec<_>>>());
        println!("{:?}", (&b"x"[..]).read_exact(&mut two));
        println!("{:?}", io::read_to_string(b"ab".chain(io::repeat(b'z')).take(4)));
    }
  stdout: |
    Ok(4)
    Ok(())
    ("ab\r\n", [99, 100])
    Ok(["efg", "rest"])
    Err(Error { kind: UnexpectedEof, message: "failed to fill whole buffer" })
    Ok("abzz")

- name: writing-to-memory
  expect: run-pass
  source: |
    use std::io;
    use std::io::{Seek, SeekFrom, Write};
    fn main() {
        let mut cursor = io::Cursor::new(Vec::new());
        write!(cursor, "{:03}", 7).unwrap();
        cursor.seek(SeekFrom::End(1)).unwrap();
        cursor.write_all(b"!").unwrap();
        let mut small = [0; 2];
        println!("{:?}", cursor.seek(SeekFrom::Current(-9)).is_err());
        println!("{:?}", cursor.position());
        println!("{:?}", cursor.into_inner());
        println!("{:?}", (&mut small[..]).write_all(b"abc"));
        println!("{:?}", small);
    }
  stdout: |
    true
    5
    [48, 48, 55, 0, 33]
    Err(Error { kind: WriteZero, message: "failed to write whole buffer" })
    [97, 98]

- name: buffered-output-waits-for-a-flush
  expect: run-pass
  source: |
    use std::io;
    use std::io::Write;
    fn main() {
        let mut out = io::BufWriter::new(io::stdout());
        writeln!(out, "buffered").unwrap();
        println!("direct");
        out.flush().unwrap();
        writeln!(out, "at drop").unwrap();
        writeln!(io::stdout().lock(), "locked").unwrap();
    }
  stdout: |
    direct
    buffered
    locked
    at drop

- name: io-errors
  expect: run-pass
  since: "1.74"
  source: |
    use std::{fmt, io};
    fn main() {
        for error in [
            io::Error::from(io::ErrorKind::NotFound),
            io::Error::new(io::ErrorKind::InvalidData, "bad"),
            io::Error::other(fmt::Error),
        ] {
            println!("{error} | {error:?} | {:?}", error.kind());
        }
    }
  stdout: |
    entity not found | Kind(NotFound) | NotFound
    bad | Custom { kind: InvalidData, error: "bad" } | InvalidData
    an error occurred when formatting an argument | Custom { kind: Other, error: Error } | Other

- name: path-components
  expect: run-pass
  source: |
    use std::path::Path;
    fn main() {
        for text in ["/a//b/./c.tar.gz/", "./..", ".profile", "/", ""] {
            let path = Path::new(text);
            println!("{:?}", path.components().collect::<Vec<_>>());
            println!("{:?}", (path.parent(), path.file_stem(), path.extension()));
        }
    }
  stdout: |
    [RootDir, Normal("a"), Normal("b"), Normal("c.tar.gz")]
    (Some("/a//b"), Some("c.tar"), Some("gz"))
    [CurDir, ParentDir]
    (Some("."), None, None)
    [Normal(".profile")]
    (Some(""), Some(".profile"), None)
    [RootDir]
    (None, None, None)
    []
    (None, None, None)

- name: changing-paths
  expect: run-pass
  source: |
    use std::path::{Path, PathBuf};
    use std::rc::Rc;
    fn main() {
        let mut path = PathBuf::from("a");
        path.push("b.txt");
        path.set_extension("rs");
        println!("{:?}", &path);
        println!("{:?}", path.join("/root"));
        println!("{:?}", path.with_file_name("c"));
        println!("{:?}", path.with_extension(""));
        println!("{:?}", path.strip_prefix("a"));
        println!("{:?}", path.ends_with("rs"));
        println!("{:?}", path == Path::new("a/./b.rs"));
        println!("{:?}", path.ancestors().collect::<Vec<_>>());
        println!("{:?}", Rc::<Path>::from(path.as_path()));
        println!("{:?}", Box::<Path>::from(path.as_path()).clone());
    }
  stdout: |
    "a/b.rs"
    "/root"
    "a/c"
    "a/b"
    Ok("b.rs")
    false
    true
    ["a/b.rs", "a", ""]
    "a/b.rs"
    "a/b.rs"

- name: extensions-and-prefixes-of-file-names
  expect: run-pass
  since: "1.91"
  source: |
    use std::ffi::{OsStr, OsString};
    use std::path::Path;
    fn main() {
        for name in ["dir/pack.tar.gz", ".hidden.txt", "a/..", "b/"] {
            let path = Path::new(name);
            println!("{:?} {:?}", path.file_prefix(), path.with_added_extension("bak"));
        }
        println!("{:?}", [OsStr::new("a"), OsStr::new("b")].into_iter().collect::<OsString>());
    }
  stdout: |
    Some("pack") "dir/pack.tar.gz.bak"
    Some(".hidden") ".hidden.txt.bak"
    None "a/.."
    Some("b") "b.bak"
    "ab"
