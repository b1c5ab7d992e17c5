- name: zero-padding-goes-after-sign-and-prefix
  expect: run-pass
  source: |
    fn main() {
        println!("{:+06} {:#010b} {:<05} {:*^#08x} {:08.2} {:06}", 12, 5, -3, 255, -1.5, f32::INFINITY);
    }
  stdout: |
    +00012 0b00000101 -0003 0x0000ff -0001.50 000inf

- name: centring-puts-the-odd-space-on-the-right
  expect: run-pass
  source: |
    fn main() {
        println!("[{:^4}] [{:é^6}] [{:^5}] [{:^1}]", 'a', true, 10, "long");
    }
  stdout: |
    [ a  ] [étrueé] [ 10  ] [long]

- name: precision-cuts-text-and-leaves-integers
  expect: run-pass
  source: |
    fn main() {
        println!("{:.2} {:5.1}| {:.0}| {:.3} {:.2}", "héllo", String::from("xyz"), 'c', 7, true);
    }
  stdout: |
    hé x    | | 7 tr

- name: fixed-precision-rounds-the-exact-value
  expect: run-pass
  since: "1.67"
  source: |
    fn main() {
        println!("{:.0} {:.0} {:.1} {:.2} {:.20} {:.1}", 0.5, 1.5, 0.25, 2.675, 0.1, -0.04);
    }
  stdout: |
    0 2 0.2 2.67 0.10000000000000000555 -0.0

- name: hexadecimal-debug-reaches-elements
  expect: run-pass
  source: |
    use std::collections::BTreeMap;

    fn main() {
        println!("{:x?} {:#04X?} {:02x?}", Some(-1i8), (10,), BTreeMap::from([(1, [171])]));
    }
  stdout: |
    Some(ff) (
        0x0A,
    ) {01: [ab]}

- name: pretty-debug-indents-foreign-lines
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    use std::fmt;

    struct Poem;
    impl fmt::Debug for Poem {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.write_str("one\ntwo")
        }
    }

    fn main() {
        println!("{:#?}", (vec![Poem], Vec::<u8>::new(), (), BTreeMap::from([((1,), Poem)])));
    }
  stdout: |
    (
        [
            one
            two,
        ],
        [],
        (),
        {
            (
                1,
            ): one
            two,
        },
    )

- name: map-keys-and-values-given-apart
  expect: run-pass
  source: |
    use std::fmt;

    struct Pairs;
    impl fmt::Debug for Pairs {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.debug_map().key(&1).value(&format_args!("raw")).entry(&'k', &"v").finish()
        }
    }

    fn main() {
        println!("{Pairs:?} {Pairs:#?}");
    }
  stdout: |
    {1: raw, 'k': "v"} {
        1: raw,
        'k': "v",
    }

- name: arguments-are-formatted-each-time-they-are-shown
  expect: run-pass
  since: "1.89"
  source: |
    use std::cell::Cell;
    use std::fmt;

    struct Ticker(Cell<u8>);
    impl fmt::Display for Ticker {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            write!(f, "{}", self.0.replace(self.0.get() + 1))
        }
    }

    fn main() {
        let ticker = Ticker(Cell::new(0));
        let args = format_args!("<{ticker}>");
        println!("{args}{args} {:?} {}", args.as_str(), fmt::format(args));
    }
  stdout: |
    <1><2> None <0>

- name: a-nested-write-starts-with-fresh-flags
  expect: run-pass
  source: |
    use std::fmt;

    struct Both(u8);
    impl fmt::Display for Both {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            write!(f, "{}|", self.0)?;
            self.0.fmt(f)
        }
    }

    fn main() {
        println!("{:+04}", Both(7));
    }
  stdout: |
    7|+007

- name: write-char-defaults-to-write-str
  expect: run-pass
  source: |
    use std::fmt;
    use std::fmt::Write;

    struct Upper(String);
    impl Write for Upper {
        fn write_str(&mut self, s: &str) -> fmt::Result {
            self.0 += &s.to_uppercase();
            Ok(())
        }
    }

    fn main() {
        let mut sink = Upper(String::new());
        sink.write_char('é').unwrap();
        writeln!(&mut sink, "{:x>3}{:?}", 1, Some('\n')).unwrap();
        println!("{:?}", sink.0);
    }
  stdout: |
    "ÉXX1SOME('\\N')\n"

- name: to-string-panics-if-display-fails
  expect: run-pass
  source: |
    use std::fmt;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result {
            Err(fmt::Error)
        }
    }

    fn main() {
        println!("{:?} {:?}", panics(|| Broken.to_string()), panics(|| format!("{Broken}")));
    }
  stdout: |
    true true

- name: floats-have-no-hexadecimal-form
  expect: compile-fail
  source: |
    fn main() {
        println!("{:x}", 1.5f32); //~ ERROR E0277
    }
