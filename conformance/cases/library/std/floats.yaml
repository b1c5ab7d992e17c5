- name: total-order-places-zeros-and-nans
  expect: run-pass
  source: |
    fn main() {
        let mut v = [f64::NAN.abs(), 0.0, f64::NEG_INFINITY, -0.0, 1.0];
        v.sort_by(f64::total_cmp);
        println!("{:?}", v);
    }
  stdout: |
    [-inf, -0.0, 0.0, 1.0, NaN]

- name: min-and-max-skip-nan-but-clamp-keeps-it
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            f32::NAN.max(1.0),
            2f32.min(f32::NAN),
            f32::NAN.clamp(0.0, 1.0),
            panics(|| 1f32.clamp(f32::NAN, 2.0))
        );
    }
  stdout: |
    1.0 2.0 NaN true

- name: neighbours
  expect: run-pass
  since: "1.86"
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            0f32.next_up(),
            1f64.next_down(),
            f32::MAX.next_up(),
            (f64::MIN_POSITIVE / 2.0).classify(),
            1.0 + f32::EPSILON == 1f32.next_up()
        );
    }
  stdout: |
    1e-45 0.9999999999999999 inf Subnormal true

- name: remainders-and-signs
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?} {:?}",
            -7.5f64 % 2.0,
            (-7.5f64).rem_euclid(2.0),
            (-7.5f64).div_euclid(2.0),
            (-0f64).signum(),
            (-2.25f32).fract(),
            3f32.copysign(-0.0)
        );
    }
  stdout: |
    -1.5 0.5 -4.0 -1.0 -0.25 -3.0

- name: mul-add-rounds-once
  expect: run-pass
  source: |
    fn main() {
        let x = 1.0 + f64::EPSILON;
        println!("{:?} {:?}", x.mul_add(x, -(x * x)), x * x - x * x);
    }
  stdout: |
    4.930380657631324e-32 0.0

- name: single-precision-sums-round-at-each-step
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?}",
            [0.1f32; 10].iter().sum::<f32>(),
            [0.1f64; 10].iter().sum::<f64>(),
            [16_777_216f32, 1.0, 1.0].iter().sum::<f32>()
        );
    }
  stdout: |
    1.0000001 0.9999999999999999 16777216.0

- name: parsing-rounds-to-nearest
  expect: run-pass
  source: |
    fn main() {
        for text in ["16777217", "1e-46", "3.5e38", ".5", "5.", "-InFiNiTy", "1e", " 1"] {
            println!("{:?}", text.parse::<f32>().ok());
        }
    }
  stdout: |
    Some(16777216.0)
    Some(0.0)
    Some(inf)
    Some(0.5)
    Some(5.0)
    Some(-inf)
    None
    None

- name: bits-and-bytes
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            (-0f32).to_bits(),
            f64::from_bits(1),
            1.5f32.to_be_bytes(),
            f32::from_le_bytes([0, 0, 0x80, 0x7f])
        );
    }
  stdout: |
    2147483648 5e-324 [63, 192, 0, 0] inf
