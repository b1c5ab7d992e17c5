- name: overlapping-matches-depend-on-direction
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?}",
            "aaaaa".match_indices("aa").collect::<Vec<_>>(),
            "aaaaa".rmatch_indices("aa").collect::<Vec<_>>(),
            "aaa".rsplit("aa").collect::<Vec<_>>()
        );
    }
  stdout: |
    [(0, "aa"), (2, "aa")] [(3, "aa"), (1, "aa")] ["", "a"]

- name: a-split-meets-in-the-middle
  expect: run-pass
  source: |
    fn main() {
        let mut parts = ",a,b,".split(',');
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            parts.next_back(),
            parts.next(),
            parts.next_back(),
            parts.next(),
            parts.next_back()
        );
    }
  stdout: |
    Some("") Some("") Some("b") Some("a") None

- name: terminators-and-inclusive-pieces
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            "a::".split_terminator(':').collect::<Vec<_>>(),
            "a;b;".split_inclusive(';').rev().collect::<Vec<_>>(),
            "".split(';').count(),
            "".split_inclusive(';').count()
        );
    }
  stdout: |
    ["a", ""] ["b;", "a;"] 1 0

- name: a-lone-carriage-return-ends-no-line
  expect: run-pass
  since: "1.70"
  source: |
    fn main() {
        println!("{:?} {:?}", "a\rb\r\n\nc\r".lines().collect::<Vec<_>>(), "x\r\ny\n".lines().next_back());
    }
  stdout: |
    ["a\rb", "", "c\r"] Some("y")

- name: boundaries-are-found-and-checked
  expect: run-pass
  since: "1.91"
  source: |
    fn main() {
        let s = "a€b";
        println!(
            "{:?} {:?} {:?} {:?} {:?} {:?}",
            s.get(..2),
            s.split_at_checked(3),
            s.floor_char_boundary(3),
            s.ceil_char_boundary(2),
            s.is_char_boundary(5),
            s.is_char_boundary(6)
        );
    }
  stdout: |
    None None 1 4 true false

- name: order-is-by-code-point
  expect: run-pass
  source: |
    fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut all = Vec::from_iter(items);
        all.sort();
        all
    }

    fn main() {
        println!(
            "{:?}",
            sorted(["b", "", "é", "Z", "\u{FFFF}", "😀", "ab"]).concat().chars().map(u32::from).collect::<Vec<_>>()
        );
    }
  stdout: |
    [90, 97, 98, 98, 233, 65535, 128512]

- name: character-iterators-show-what-is-left
  expect: run-pass
  since: "1.82"
  source: |
    fn main() {
        let mut chars = "añob".char_indices();
        chars.nth(1);
        println!("{:?} {:?} {:?}", chars.next_back(), chars.offset(), chars.as_str());
    }
  stdout: |
    Some((4, 'b')) 3 "o"

- name: parts-of-text-change-in-place
  expect: run-pass
  source: |
    fn main() {
        let mut s = String::from("ab-cd");
        let (left, right) = s.split_at_mut(2);
        left.make_ascii_uppercase();
        right.get_mut(2..).unwrap().make_ascii_uppercase();
        println!("{:?}", s);
    }
  stdout: |
    "AB-cD"

- name: a-closure-pattern-keeps-state
  expect: run-pass
  source: |
    fn main() {
        let mut depth = 0;
        println!(
            "{:?}",
            "a,(b,c),d"
                .split(|c| {
                    depth += i32::from(c == '(') - i32::from(c == ')');
                    c == ',' && depth == 0
                })
                .collect::<Vec<_>>()
        );
    }
  stdout: |
    ["a", "(b,c)", "d"]

- name: an-owned-string-is-no-pattern
  expect: compile-fail
  source: |
    fn main() {
        "a".contains(String::new()); //~ ERROR E0277
    }
