- name: single-precision-rounds-each-step
  expect: run-pass
  spec: [type.numeric.float, expr.arith-logic.behavior]
  source: |
    fn main() {
        let (mut narrow, mut wide) = (0f32, 0f64);
        for _ in 0..10 {
            narrow += 0.1;
            wide += 0.1;
        }
        println!("{narrow} {wide} {}", 16_777_216f32 + 1.0);
    }
  stdout: |
    1.0000001 0.9999999999999999 16777216

- name: division-by-zero-gives-infinities
  expect: run-pass
  spec: [type.numeric.float]
  source: |
    fn main() {
        let zero = 0.0f64;
        println!("{} {} {} {}", 1.0 / zero, -1.0 / zero, 1.0 / -zero, zero / zero);
    }
  stdout: |
    inf -inf -inf NaN

- name: nan-is-unordered
  expect: run-pass
  spec: [expr.cmp.behavior, type.numeric.float]
  source: |
    fn main() {
        let nan = f32::NAN;
        println!("{:?}", [nan == nan, nan != nan, nan < 1.0, nan >= 1.0, 0.0 == -0.0]);
    }
  stdout: |
    [false, true, false, false, true]

- name: remainder-takes-the-dividend-sign
  expect: run-pass
  spec: [expr.arith-logic.behavior]
  source: |
    fn main() {
        println!("{} {} {:?} {}", 7.5 % 2.0, -7.5 % 2.0, -4.0 % 2.0, 1.0 % f64::INFINITY);
    }
  stdout: |
    1.5 -1.5 -0.0 1

- name: negation-keeps-a-signed-zero
  expect: run-pass
  spec: [expr.negate.results]
  source: |
    fn main() {
        let zero = 0.0f32;
        println!("{:?} {:?} {:?}", -zero, -zero + zero, (0 * -1) as f32);
    }
  stdout: |
    -0.0 0.0 0.0

- name: overflow-and-gradual-underflow
  expect: run-pass
  spec: [type.numeric.float]
  source: |
    fn main() {
        println!("{} {:e} {:e} {:e}", f32::MAX * 2.0, f32::MIN_POSITIVE / 8.0, 5e-324 / 2.0, f64::MAX);
    }
  stdout: |
    inf 1.469368e-39 0e0 1.7976931348623157e308

- name: decimal-text-is-exact
  expect: run-pass
  since: "1.67"
  spec: [type.numeric.float]
  source: |
    fn main() {
        println!("{:.20} {:.0} {:.0} {:.1} {:.2e} {}", 0.1, 0.5, 1.5, 0.25, 9.999, 1e21);
    }
  stdout: |
    0.10000000000000000555 0 2 0.2 1.00e1 1000000000000000000000

- name: shortest-digits-round-a-tie-up
  expect: run-pass
  source: |
    fn main() {
        let base = (1u64 << 49) as f64;
        assert_eq!(format!("{} {}", base + 0.25, base + 0.75), "562949953421312.3 562949953421312.8");
        assert_eq!(format!("{:e}", 2097152.25f32), "2.0971523e6");
    }
