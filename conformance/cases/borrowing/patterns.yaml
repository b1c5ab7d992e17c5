- name: by-move-and-by-ref-bindings
  expect: run-pass
  source: |
    fn main() {
        let pair = (String::from("a"), String::from("b"));
        let (taken, ref seen) = pair;
        println!("{taken} {seen} {}", pair.1);
    }
  stdout: |
    a b b

- name: default-mode-borrows-the-scrutinee
  expect: compile-fail
  spec: [patterns.ident.binding.auto-deref]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let (left, _) = &mut pair;
        pair.1 = 3; //~ ERROR E0506
        *left = 4;
    }

- name: ref-mut-borrows-one-field
  expect: run-pass
  spec: [expr.field.borrow]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let (ref mut left, _) = pair;
        pair.1 = 3;
        *left = 4;
        println!("{pair:?}");
    }
  stdout: |
    (4, 3)

- name: alternatives-borrow-both-places
  expect: compile-fail
  source: |
    fn main() {
        let mut pair = (Some(1), Some(2));
        if let (Some(ref found), _) | (_, Some(ref found)) = pair {
            pair.1 = None; //~ ERROR E0506
            let _seen = *found;
        }
    }

- name: alternatives-move-both-places
  expect: compile-fail
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let pair = (Box::new(1), Box::new(2), true);
        let ((_one, _, true) | (_, _one, false)) = pair;
        drop(pair.1); //~ ERROR E0382
    }

- name: failed-guard-leaves-the-value
  expect: run-pass
  spec: [expr.match.guard.value]
  source: |
    fn main() {
        match Some(String::from("kept")) {
            Some(text) if text.is_empty() => drop(text),
            whole => println!("{whole:?}"),
        }
    }
  stdout: |
    Some("kept")

- name: later-arm-follows-an-earlier-guard
  expect: compile-fail
  source: |
    fn main() {
        let slot = Box::new(1);
        match true {
            true if { drop(slot); false } => {}
            true => {}
            false => drop(slot), //~ ERROR E0382
        }
    }

- name: guard-cannot-mutate-through-ref-mut
  expect: compile-fail
  spec: [expr.match.guard.shared-ref]
  source: |
    fn main() {
        let mut maybe = Some(1);
        match maybe {
            Some(ref mut inner) if { *inner = 2; false } => {} //~ ERROR E0594
            _ => {}
        }
    }

- name: guard-reads-beside-ref-mut
  expect: compile-fail
  source: |
    fn main() {
        let mut maybe = Some(1);
        match maybe {
            Some(ref mut inner) if maybe.is_some() => *inner = 2, //~ ERROR E0502
            _ => {}
        }
        println!("{maybe:?}");
    }

- name: guard-closure-mutates-the-scrutinee
  expect: compile-fail
  spec: [expr.match.guard.no-mutation]
  source: |
    fn main() {
        let mut flag = true;
        match flag {
            true if (|| { flag = false; false })() => {} //~ ERROR E0510
            _ => {}
        }
    }

- name: diverging-guard-may-assign
  expect: check-pass
  source: |
    fn main() {
        let mut flag = true;
        match flag {
            true if { flag = false; return } => {}
            _ => {}
        }
    }

- name: let-else-keeps-the-scrutinee-on-failure
  expect: run-pass
  since: "1.65"
  source: |
    fn main() {
        let outcome: Result<String, String> = Err("why".into());
        let Ok(_value) = outcome else {
            println!("{outcome:?}");
            return;
        };
    }
  stdout: |
    Err("why")

- name: chain-moves-before-a-later-condition
  expect: compile-fail
  edition: 2024
  spec: [expr.move.deinitialization]
  source: |
    fn main() {
        let maybe = Some(Box::new(1));
        if let Some(inner) = maybe && *inner > 1 {
        } else {
            drop(maybe); //~ ERROR E0382
        }
    }

- name: scrutinee-temporary-lasts-through-the-arms
  expect: compile-fail
  source: |
    fn main() {
        let mut cell = std::cell::RefCell::new(1);
        match *cell.borrow() {
            _ => cell = std::cell::RefCell::new(2), //~ ERROR E0506
        };
    }

- name: if-let-temporary-reaches-else
  expect: compile-fail
  edition: 2021
  spec: [destructors.scope.temporary.edition2024]
  source: |
    fn main() {
        let mut cell = std::cell::RefCell::new(1);
        if let 0 = *cell.borrow() {
        } else {
            *cell.get_mut() = 2; //~ ERROR E0502
        };
    }

- name: if-let-temporary-ends-before-else
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.temporary.edition2024]
  source: |
    fn main() {
        let mut cell = std::cell::RefCell::new(1);
        if let 0 = *cell.borrow() {
        } else {
            *cell.get_mut() = 2;
        }
        println!("{cell:?}");
    }
  stdout: |
    RefCell { value: 2 }

- name: destructuring-assignment-swaps
  expect: run-pass
  source: |
    fn main() {
        let (mut left, mut right) = (String::from("l"), String::from("r"));
        (left, right) = (right, left);
        println!("{left}{right}");
    }
  stdout: |
    rl

- name: destructuring-assignment-meets-a-loan
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let (mut left, mut right) = (1, 2);
        let view = &right;
        [left, right] = [3, 4]; //~ ERROR E0506
        let _seen = *view;
    }

- name: slice-length-read-beside-element-loan
  expect: run-pass
  source: |
    fn main() {
        let row: &mut [u8] = &mut [1, 2];
        let first = &mut row[0];
        if let [_, _] = *row {
            *first = 3;
        }
        println!("{row:?}");
    }
  stdout: |
    [3, 2]

- name: payloads-of-different-variants
  expect: compile-fail
  since: "1.65"
  source: |
    fn main() {
        let mut outcome: Result<u8, u8> = Ok(1);
        let Ok(ref mut value) = outcome else { return };
        let Err(ref mut _other) = outcome else { //~ ERROR E0503
            *value = 2;
            return;
        };
    }

- name: single-variant-needs-no-inspection
  expect: run-pass
  source: |
    enum Only {
        Pair(u8, u8),
    }
    fn main() {
        let mut only = Only::Pair(1, 2);
        let Only::Pair(ref mut left, _) = only;
        let Only::Pair(_, right) = only;
        *left += right;
        println!("{left}");
    }
  stdout: |
    3

- name: reading-a-variant-or-a-number-is-blamed-on-the-scrutinee
  expect: compile-fail
  source: |
    fn variant(mut slot: Option<u8>) {
        let unique = &mut slot;
        match slot { //~ ERROR E0503
            None => {}
            Some(_) => {}
        }
        *unique = None;
    }
    fn number(mut level: u8) {
        let unique = &mut level;
        match level { //~ ERROR E0503
            0 => {}
            _ => {}
        }
        *unique = 1;
    }
    fn main() {}

- name: uncaptured-scrutinee-is-blamed-where-it-is-named
  expect: compile-fail
  source: |
    fn main() {
        let pair: (u8, u8);
        let _ignore = || {
            let (_, _) = pair; //~ ERROR E0381
        };
    }
