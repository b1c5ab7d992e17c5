- name: one-digit-string-in-four-radixes
  expect: run-pass
  spec: [expr.literal.int.radix, expr.literal.int.radix-prefix-stripped]
  source: |
    fn main() {
        println!("{} {} {} {} {}", 0b101, 0o101, 101, 0101, 0x101);
    }
  stdout: |
    5 65 101 101 257

- name: hexadecimal-digits-that-look-like-prefixes
  expect: run-pass
  spec: [expr.literal.int.radix, lex.token.literal.int.kind-hex]
  source: |
    fn main() {
        println!("{} {} {} {}", 0x0b1, 0x1e3, 0x1f32, 0xaBcD);
    }
  stdout: |
    177 483 7986 43981

- name: suffix-digits-are-not-part-of-the-value
  expect: run-pass
  spec: [expr.literal.int.type-suffix-stripped, expr.literal.int.separators-stripped]
  source: |
    fn main() {
        println!("{} {} {} {}", 1u8, 1__0_i128, 0x_f_u16, 0b__1_1usize);
    }
  stdout: |
    1 10 15 3

- name: largest-integer-literal
  expect: run-pass
  spec: [expr.literal.int.u128-value]
  source: |
    fn main() {
        assert_eq!(340282366920938463463374607431768211455, u128::MAX);
        assert_eq!(0o3777777777777777777777777777777777777777777, u128::MAX);
    }

- name: integer-literal-beyond-u128
  expect: compile-fail
  spec: [expr.literal.int.u128-value]
  source: |
    fn main() {
        let _ = 0x1_0000_0000_0000_0000_0000_0000_0000_0000u128; //~ ERROR
    }

- name: oversized-literal-is-truncated
  expect: run-pass
  spec: [expr.literal.int.cast]
  source: |
    fn main() {
        println!("{} {} {}", 257u8, 0xffi8, 0x1_0000_0002);
    }
  stdout: |
    1 -1 2

- name: later-use-types-an-integer-literal
  expect: run-pass
  spec: [expr.literal.int.infer]
  source: |
    fn widest(_: u64) {}
    fn main() {
        let bits = !0;
        println!("{}", bits);
        widest(bits);
    }
  stdout: |
    18446744073709551615

- name: integer-token-with-float-suffix
  expect: run-pass
  spec: [expr.literal.float.intro, expr.literal.float.suffix]
  source: |
    fn main() {
        println!("{:?} {:?}", 7f32 / 2f32, 1_f64 / 3_f64);
    }
  stdout: |
    3.5 0.3333333333333333

- name: float-suffix-after-a-radix-prefix
  expect: compile-fail
  spec: [expr.literal.float.intro]
  source: |
    fn main() {
        let _ = 0b1f32; //~ ERROR
    }

- name: float-with-integer-suffix
  expect: compile-fail
  spec: [expr.literal.float.suffix]
  source: |
    fn main() {
        let _ = 1.0u8; //~ ERROR
    }

- name: later-use-types-a-float-literal
  expect: run-pass
  spec: [expr.literal.float.infer]
  source: |
    fn narrow(_: f32) {}
    fn main() {
        let rounded = 16777217.0;
        println!("{}", rounded);
        narrow(rounded);
        println!("{}", 16777217.0);
    }
  stdout: |
    16777216
    16777217

- name: float-literal-with-two-types
  expect: compile-fail
  spec: [expr.literal.float.inference-error]
  source: |
    fn main() {
        let ratio = 0.5;
        let _single: f32 = ratio;
        let _double: f64 = ratio; //~ ERROR E0308
    }

- name: separators-in-every-part-of-a-float
  expect: run-pass
  spec: [expr.literal.float.separators-stripped, expr.literal.float.type-suffix-stripped]
  source: |
    fn main() {
        println!("{} {} {}", 1_2_.5_0_, 2_e+_0_1_f32, 1.5f64);
    }
  stdout: |
    12.5 20 1.5

- name: boolean-literals
  expect: run-pass
  spec: [expr.literal.bool.result]
  source: |
    fn main() {
        let both: [bool; 2] = [false, true];
        println!("{} {}", both[0] as u8, both[1] as u8);
    }
  stdout: |
    0 1

- name: raw-true-is-a-variable
  expect: run-pass
  spec: [expr.literal.bool.intro, ident.raw.allowed]
  source: |
    fn main() {
        let r#true = false;
        println!("{} {}", true, r#true);
    }
  stdout: |
    true false

- name: every-literal-form-is-constant
  expect: run-pass
  since: "1.77"
  spec: [expr.literal.const-expr, expr.literal.syntax, expr.literal.literal-token]
  source: |
    const TEXT: (char, &str, &str) = ('c', "s", r"r");
    const BYTES: (u8, &[u8], &[u8]) = (b'b', b"s", br"r");
    const FOREIGN: [&std::ffi::CStr; 2] = [c"c", cr"r"];
    const SCALARS: (u8, f32, bool, bool) = (1, 2.5, true, false);
    fn main() {
        println!("{:?} {:?} {:?}", TEXT, BYTES, SCALARS);
        println!("{:?}", FOREIGN.map(|text| text.to_bytes()));
    }
  stdout: |
    ('c', "s", "r") (98, [115], [114]) (1, 2.5, true, false)
    [[99], [114]]

- name: adjacent-strings-are-not-joined
  expect: compile-fail
  spec: [expr.literal.intro, expr.literal.string.intro]
  source: |
    fn main() {
        let _ = "one" "two"; //~ ERROR
    }

- name: suffix-must-touch-its-digits
  expect: compile-fail
  spec: [expr.literal.int.intro, lex.token.literal.literal.suffix.intro]
  source: |
    fn main() {
        let _ = 1 u8; //~ ERROR
    }

- name: suffix-of-an-unknown-width
  expect: compile-fail
  spec: [expr.literal.int.suffix]
  source: |
    fn main() {
        let _ = 1u24; //~ ERROR
    }

- name: cast-target-types-an-unsuffixed-literal
  expect: run-pass
  spec: [expr.literal.int.inference-unique-type]
  source: |
    fn main() {
        println!("{} {}", 4_000_000_000 as u64, 0x61 as char);
    }
  stdout: |
    4000000000 a

- name: float-literal-is-rounded-once
  expect: run-pass
  spec: [expr.literal.float.value]
  source: |
    fn main() {
        let nearest = 1.00000005960464477539062500001f32;
        println!("{} {}", nearest, 1.00000005960464477539062500001f64 as f32);
    }
  stdout: |
    1.0000001 1

- name: float-literal-beyond-its-range
  expect: run-pass
  spec: [expr.literal.float.value]
  source: |
    fn main() {
        println!("{:?} {:?} {:?}", 1e39f32, 1e-46f32, 1e99999999999999999999);
    }
  stdout: |
    inf 0.0 inf

- name: float-suffixed-digits-may-exceed-u128
  expect: run-pass
  spec: [expr.literal.float.intro, expr.literal.float.value]
  source: |
    fn main() {
        println!("{:e}", 1000000000000000000000000000000000000000000f64);
    }
  stdout: |
    1e42
