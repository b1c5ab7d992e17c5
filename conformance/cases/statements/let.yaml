- name: let-with-each-part-left-out
  expect: run-pass
  since: "1.65"
  spec: [statement.let.syntax, statement.let.intro]
  source: |
    fn main() {
        let bare;
        let typed: u8;
        let (first, [second]): (u8, [u8; 1]);
        let whole: u8 = 5;
        let 1..=9: u8 = whole else { return };
        (bare, typed, first, second) = (1, 2, 3, 4);
        println!("{}", bare + typed + first + second + whole);
    }
  stdout: |
    15

- name: let-takes-no-top-level-alternatives
  expect: compile-fail
  spec: [statement.let.syntax]
  source: |
    fn main() {
        let (Ok(_inside) | Err(_inside)) = Ok::<u8, u8>(1);
        let Ok(_bare) | Err(_bare) = Ok::<u8, u8>(1); //~ ERROR
    }

- name: else-needs-an-initialiser
  expect: compile-fail
  spec: [statement.let.syntax]
  source: |
    fn main() {
        let Some(_value) else { return }; //~ ERROR
    }

- name: last-let-still-needs-its-semicolon
  expect: compile-fail
  spec: [statement.let.syntax]
  source: |
    fn main() {
        let _last = 1 //~ ERROR
    }

- name: later-statements-decide-the-type
  expect: run-pass
  since: "1.80"
  spec: [statement.let.inference]
  source: |
    fn main() {
        let mut slot = None;
        println!("{}", size_of_val(&slot));
        slot = Some([0u8; 6]);
    }
  stdout: |
    7

- name: nothing-decides-the-type
  expect: compile-fail
  spec: [statement.let.inference]
  source: |
    fn main() {
        let _slot = None; //~ ERROR E0282
    }

- name: initialiser-sees-the-earlier-variable
  expect: run-pass
  spec: [statement.let.scope]
  source: |
    fn main() {
        let value = 1;
        let earlier = || value;
        let value = value + 10;
        {
            let value = "inner";
            println!("{}", value);
        }
        println!("{} {}", earlier(), value);
    }
  stdout: |
    inner
    1 11

- name: else-block-does-not-see-the-bindings
  expect: compile-fail
  since: "1.65"
  spec: [statement.let.scope]
  source: |
    fn main() {
        let Some(found) = Some(1) else {
            drop(found); //~ ERROR E0425
            return;
        };
    }

- name: let-else-after-a-braced-macro
  expect: compile-fail
  since: "1.77"
  spec: [statement.let.syntax]
  source: |
    macro_rules! one {
        () => { 1 };
    }
    fn main() {
        let 1 = one!() else { return };
        let 1 = one! {} else { return }; //~ ERROR
    }

- name: let-else-after-a-trailing-operand-block
  expect: compile-fail
  since: "1.65"
  spec: [statement.let.syntax]
  source: |
    fn main() {
        let 3 = (1 + { 2 }) else { return };
        let 3 = 1 + { 2 } else { return }; //~ ERROR
    }

- name: let-else-takes-no-if
  expect: compile-fail
  spec: [statement.let.syntax]
  source: |
    fn main() {
        let 1 = 1 else if true { return } else { return }; //~ ERROR
    }

- name: annotation-coerces-before-the-else-test
  expect: run-pass
  since: "1.65"
  spec: [statement.let.behavior]
  source: |
    fn main() {
        for row in [&[1, 2]] {
            let [only]: &[u8] = row else {
                println!("not one element");
                continue;
            };
            println!("{}", only);
        }
    }
  stdout: |
    not one element

- name: closing-angle-touches-the-equals-sign
  expect: run-pass
  spec: [statement.let.syntax]
  source: |
    fn main() {
        let nested: Option<Option<u8>>= Some(None);
        let flat: Option<u8>= None;
        println!("{:?} {:?}", nested, flat);
    }
  stdout: |
    Some(None) None
