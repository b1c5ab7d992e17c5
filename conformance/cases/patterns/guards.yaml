- name: failed-guard-goes-on
  expect: run-pass
  spec: [expr.match.guard.behavior]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        match 1 {
            0 if note("skipped", true) => {}
            1 if note("first", false) => {}
            _ if note("second", true) => println!("taken"),
            _ => {}
        }
    }
  stdout: |
    first
    second
    taken

- name: guard-runs-for-each-matching-alternative
  expect: run-pass
  spec: [expr.match.guard.next]
  source: |
    fn main() {
        match ((1, 2), (3, 4)) {
            ((a, _) | (_, a), (b, _) | (_, b))
                if {
                    println!("{a} {b}");
                    false
                } => {}
            _ => {}
        }
    }
  stdout: |
    1 3
    1 4
    2 3
    2 4

- name: guard-runs-once-for-disjoint-alternatives
  expect: run-pass
  spec: [expr.match.guard.next]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        match (1, 4) {
            (1 | 2, 3 | 4) if note("guard", false) => {}
            (_, 4) => println!("next"),
            _ => {}
        }
    }
  stdout: |
    guard
    next

- name: failed-guard-moves-nothing
  expect: run-pass
  spec: [expr.match.guard.value]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn no(&self) -> bool {
            false
        }
    }
    fn main() {
        match Some(Noisy("value")) {
            Some(first) if first.no() => println!("first"),
            Some(second) => println!("second"),
            None => {}
        }
    }
  stdout: |
    second
    value

- name: guard-sees-the-scrutinee-itself
  expect: run-pass
  since: "1.82"
  spec: [expr.match.guard.shared-ref, expr.match.guard.bound-variables]
  source: |
    fn main() {
        let number = 1;
        let address = &raw const number;
        match number {
            copy if std::ptr::eq(&copy, address) => println!("true"),
            _ => println!("false"),
        }
    }
  stdout: |
    true

- name: guard-cannot-move-a-binding
  expect: compile-fail
  spec: [expr.match.guard.shared-ref]
  source: |
    fn main() {
        match Some(String::new()) {
            Some(text)
                if {
                    drop(text); //~ ERROR E0507
                    true
                } => {}
            _ => {}
        }
    }

- name: guard-cannot-change-what-is-tested
  expect: compile-fail
  spec: [expr.match.guard.no-mutation]
  source: |
    fn main() {
        let mut state = Some(1);
        match state {
            None => {}
            Some(_)
                if {
                    state = None; //~ ERROR E0510
                    false
                } => {}
            Some(_) => {}
        }
    }

- name: guard-may-change-what-is-not-tested
  expect: run-pass
  spec: [expr.match.guard.no-mutation]
  source: |
    fn main() {
        let mut state = (true, 1);
        match state {
            (true, _)
                if {
                    state.1 = 2;
                    false
                } => {}
            (_, seen) => println!("{seen}"),
        }
    }
  stdout: |
    2

- name: guard-cannot-write-through-ref-mut
  expect: compile-fail
  spec: [expr.match.guard.no-mutation]
  source: |
    fn main() {
        let mut count = 0;
        match count {
            ref mut inner
                if {
                    count = 1; //~ ERROR E0510
                    true
                } => {}
            0 => {}
            _ => {}
        }
    }

- name: move-in-guard-is-seen-by-later-arms
  expect: compile-fail
  spec: [expr.match.guard.next]
  source: |
    fn main() {
        let text = String::new();
        match true {
            true if {
                drop(text);
                true
            } => {}
            false => drop(text), //~ ERROR E0382
            true => {}
        }
    }

- name: guard-chain-stops-at-first-failure
  expect: run-pass
  since: "1.95"
  spec: [expr.match.guard.chains.order, expr.match.guard.chains.bindings]
  source: |
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        for start in [0, 2] {
            match start {
                x if note("a", true)
                    && let y @ 2.. = note("b", x + 1)
                    && note("c", true) =>
                {
                    println!("{y}")
                }
                _ => {}
            }
        }
    }
  stdout: |
    a
    b
    a
    b
    c
    3

- name: guard-chain-with-alternatives-in-parentheses
  expect: run-pass
  since: "1.95"
  spec: [expr.match.guard.chains.or, expr.match.guard.chains.intro]
  source: |
    fn main() {
        match 1 {
            x if let 1 = x
                && (x < 0 || x > 0) =>
            {
                println!("taken")
            }
            _ => {}
        }
    }
  stdout: |
    taken

- name: guarded-arm-covers-nothing
  expect: compile-fail
  spec: [expr.match.guard.intro]
  source: |
    fn main() {
        match true { //~ ERROR E0004
            true => {}
            false if true => {}
        }
    }

- name: equal-tests-are-not-repeated-after-a-guard
  expect: check-pass
  source: |
    struct Parcel { weight: u8, price: f32, label: &'static str }
    fn send(_: Parcel) -> bool { false }
    fn by_weight(parcel: Parcel) {
        match parcel.weight {
            1..=4 if send(parcel) => {}
            1..=4 => {}
            _ => {}
        }
    }
    fn by_price(parcel: Parcel) {
        match parcel.price {
            0.5..=2.0 if send(parcel) => {}
            0.5..=2.0 => {}
            _ => {}
        }
    }
    fn by_label(parcel: Parcel) {
        match parcel.label {
            "fragile" if send(parcel) => {}
            "fragile" => {}
            _ => {}
        }
    }
    fn main() {}

- name: a-wider-range-is-tested-anew-after-a-guard
  expect: compile-fail
  source: |
    struct Parcel { weight: u8 }
    fn send(_: Parcel) -> bool { false }
    fn by_weight(parcel: Parcel) {
        match parcel.weight {
            1..=4 if send(parcel) => {}
            1..=5 => {} //~ ERROR E0382
            _ => {}
        }
    }
    fn main() {}
