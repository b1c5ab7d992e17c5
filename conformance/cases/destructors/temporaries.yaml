- name: statement-temporaries-in-reverse
  expect: run-pass
  spec: [destructors.scope.temporary.intro, destructors.scope.temporary.enclosing]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note("sum", (Noisy("a").yes(), Noisy("b").yes(), Noisy("c").yes()));
    }
  stdout: |
    sum
    c
    b
    a

- name: initialiser-temporaries-end-with-the-let
  expect: run-pass
  spec: [destructors.scope.nesting.let-initializer]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn main() {
        let _answer = Noisy("temporary").yes();
        println!("next");
    }
  stdout: |
    temporary
    next

- name: condition-ends-before-the-branch
  expect: run-pass
  spec: [destructors.scope.temporary.enclosing]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn main() {
        if Noisy("condition").yes() {
            println!("branch");
        }
    }
  stdout: |
    condition
    branch

- name: while-condition-ends-before-each-round
  expect: run-pass
  spec: [destructors.scope.temporary.enclosing, expr.loop.while.eval]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn some(&self) -> Option<u8> {
            Some(1)
        }
    }
    fn main() {
        let mut rounds = 0;
        while Noisy("condition").some() > Some(rounds) {
            println!("body");
            rounds += 1;
        }
    }
  stdout: |
    condition
    body
    condition

- name: branch-ends-before-its-statement
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.temporary.enclosing]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note(
            "call",
            (if true { Noisy("then").yes() } else { false }, if false { true } else { Noisy("else").yes() }),
        );
    }
  stdout: |
    then
    else
    call

- name: lazy-operands-end-one-by-one
  expect: run-pass
  since: "1.67"
  spec: [destructors.scope.temporary.enclosing]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
        fn no(&self) -> bool {
            false
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note("call", Noisy("a").yes() && Noisy("b").no() || Noisy("c").yes());
    }
  stdout: |
    a
    b
    c
    call

- name: eager-operands-end-together
  expect: run-pass
  spec: [destructors.scope.temporary.enclosing, destructors.scope.operators]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
        fn no(&self) -> bool {
            false
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note("call", Noisy("a").yes() & Noisy("b").no() | Noisy("c").yes());
    }
  stdout: |
    call
    c
    b
    a

- name: overloaded-operator-is-no-scope
  expect: run-pass
  spec: [destructors.scope.operators]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    impl std::ops::Add for &Noisy {
        type Output = u8;
        fn add(self, _: Self) -> u8 {
            note("sum", 0)
        }
    }
    fn main() {
        note("call", &Noisy("left") + &Noisy("right"));
    }
  stdout: |
    sum
    call
    right
    left

- name: scrutinee-outlives-the-match
  expect: run-pass
  spec: [destructors.scope.temporary.enclosing]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn some(&self) -> Option<u8> {
            Some(1)
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note(
            "call",
            match Noisy("scrutinee").some() {
                _ => println!("arm"),
            },
        );
    }
  stdout: |
    arm
    call
    scrutinee

- name: guard-ends-before-the-arm
  expect: run-pass
  spec: [destructors.scope.temporary.enclosing, destructors.scope.nesting.match-guard]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
        fn no(&self) -> bool {
            false
        }
    }
    fn main() {
        match 0 {
            _ if Noisy("failing").no() => {}
            _ if Noisy("passing").yes() => println!("arm"),
            _ => {}
        }
    }
  stdout: |
    failing
    passing
    arm

- name: let-guard-lasts-through-the-arm
  expect: run-pass
  since: "1.95"
  spec: [destructors.scope.temporary.enclosing, expr.match.guard.let]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn some(&self) -> Option<u8> {
            Some(1)
        }
        fn none(&self) -> Option<u8> {
            None
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note(
            "call",
            match 0 {
                _ if let Some(_) = Noisy("failing").none() => {}
                _ if let Some(_) = Noisy("passing").some() => println!("arm"),
                _ => {}
            },
        );
    }
  stdout: |
    failing
    arm
    passing
    call

- name: let-guard-after-or-pattern
  expect: run-pass
  since: "1.95"
  spec: [destructors.scope.temporary.enclosing, expr.match.guard.next]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn some(&self) -> Option<u8> {
            Some(1)
        }
    }
    fn main() {
        match (0, 1) {
            (x, _) | (_, x)
                if let Some(y) = Noisy("guard").some()
                    && x == y =>
            {
                println!("arm")
            }
            _ => {}
        }
    }
  stdout: |
    guard
    arm
    guard

- name: if-let-ends-before-else
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.temporary.edition2024]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn none(&self) -> Option<u8> {
            None
        }
    }
    fn main() {
        if let Some(_) = Noisy("scrutinee").none() {
        } else {
            println!("else");
        }
    }
  stdout: |
    scrutinee
    else

- name: if-let-outlives-else-before-2024
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.temporary.edition2024]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn none(&self) -> Option<u8> {
            None
        }
    }
    fn main() {
        if let Some(_) = Noisy("scrutinee").none() {
        } else {
            println!("else");
        }
    }
  stdout: |
    else
    scrutinee

- name: if-let-ends-after-its-consequent
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.temporary.enclosing]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn some(&self) -> Option<u8> {
            Some(1)
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note(
            "call",
            if let Some(_) = Noisy("scrutinee").some() {
                println!("then");
            },
        );
    }
  stdout: |
    then
    scrutinee
    call

- name: if-let-ends-with-its-statement-before-2024
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.temporary.edition2024]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn some(&self) -> Option<u8> {
            Some(1)
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note(
            "call",
            if let Some(_) = Noisy("scrutinee").some() {
                println!("then");
            },
        );
    }
  stdout: |
    then
    call
    scrutinee

- name: else-if-let-ends-with-the-else-branch
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.temporary.enclosing]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn none(&self) -> Option<u8> {
            None
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note(
            "call",
            if let Some(_) = Noisy("first").none() {
            } else if let Some(_) = Noisy("second").none() {
            } else {
                println!("else");
            },
        );
    }
  stdout: |
    else
    second
    call
    first

- name: chain-keeps-only-let-temporaries
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.temporary.enclosing, expr.if.chains.order]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
        fn some(&self) -> Option<u8> {
            Some(1)
        }
    }
    fn main() {
        if let Some(_) = Noisy("first").some()
            && Noisy("plain").yes()
            && let Some(_) = Noisy("last").some()
        {
            println!("body");
        }
    }
  stdout: |
    plain
    body
    last
    first

- name: while-let-lasts-through-the-body
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.temporary.enclosing, patterns.while-let]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn some(&self) -> Option<u8> {
            Some(1)
        }
    }
    fn main() {
        let mut wanted = 1;
        while let true = Noisy("scrutinee").some() == Some(wanted) {
            println!("body");
            wanted += 1;
        }
        println!("after");
    }
  stdout: |
    body
    scrutinee
    scrutinee
    after

- name: for-iterator-temporaries-last-through-the-loop
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.desugaring]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn some(&self) -> Option<u8> {
            Some(1)
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note(
            "call",
            for _ in Noisy("source").some() {
                println!("body");
            },
        );
    }
  stdout: |
    body
    source
    call

- name: tail-before-locals
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.temporary.edition2024]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note("call", {
            let _local = Noisy("local");
            Noisy("tail").yes()
        });
    }
  stdout: |
    tail
    local
    call

- name: tail-after-locals-before-2024
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.temporary.edition2024]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        note("call", {
            let _local = Noisy("local");
            Noisy("tail").yes()
        });
    }
  stdout: |
    local
    call
    tail

- name: function-tail-between-locals-and-parameters
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.temporary.enclosing, destructors.scope.function]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn run(_parameter: Noisy) -> bool {
        let _local = Noisy("local");
        Noisy("tail").yes()
    }
    fn main() {
        run(Noisy("parameter"));
    }
  stdout: |
    local
    tail
    parameter

- name: closure-body-is-a-temporary-scope
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.temporary.enclosing]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    fn main() {
        let test = || Noisy("inside").yes();
        note("call", test());
    }
  stdout: |
    inside
    call

- name: tail-temporary-may-borrow-a-local
  expect: check-pass
  edition: 2024
  spec: [destructors.scope.temporary.edition2024]
  source: |
    fn peek() -> u8 {
        let cell = std::cell::RefCell::new(1);
        *cell.borrow()
    }
    fn main() {}

- name: tail-temporary-outlives-a-local-before-2024
  expect: compile-fail
  edition: 2021
  spec: [destructors.scope.temporary.edition2024]
  source: |
    fn peek() -> u8 {
        let cell = std::cell::RefCell::new(1);
        let _other = 0;
        cell.borrow().clone() //~ ERROR E0597
    }
    fn main() {}

- name: borrow-of-tail-temporary-dangles
  expect: compile-fail
  edition: 2024
  spec: [destructors.scope.temporary.edition2024]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
        fn itself(&self) -> &Self {
            self
        }
    }
    fn main() {
        let _answer = { Noisy("tail").itself() }.yes(); //~ ERROR E0716
    }

- name: borrow-of-tail-temporary-survives-before-2024
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.temporary.edition2024]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
        fn itself(&self) -> &Self {
            self
        }
    }
    fn main() {
        let answer = { Noisy("tail").itself() }.yes();
        println!("{answer}");
    }
  stdout: |
    tail
    true

- name: let-else-drops-temporaries-before-else
  expect: run-pass
  edition: 2021
  since: "1.65"
  spec: [destructors.scope.nesting.let-initializer, statement.let.behavior]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn none(&self) -> Option<u8> {
            None
        }
    }
    fn main() {
        let Some(_) = Noisy("scrutinee").none() else {
            println!("else");
            return;
        };
    }
  stdout: |
    scrutinee
    else

- name: let-else-drops-extended-temporaries-before-else
  expect: run-pass
  since: "1.65"
  spec: [destructors.scope.lifetime-extension.patterns.let, statement.let.behavior]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _earlier = Noisy("earlier");
        let (ref _kept, true) = (Noisy("extended"), false) else {
            println!("else");
            return;
        };
    }
  stdout: |
    extended
    else
    earlier

- name: field-of-temporary-leaves-the-rest-to-the-statement
  expect: run-pass
  spec: [destructors.scope.temporary.intro, expr.temporary]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _taken = (Noisy("taken"), Noisy("rest")).0;
        println!("next");
    }
  stdout: |
    rest
    next
    taken

- name: compared-operands-are-temporaries
  expect: run-pass
  spec: [destructors.scope.temporary.intro, expr.cmp.place]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn note<T>(step: &str, value: T) -> T {
        println!("{step}");
        value
    }
    impl PartialEq for Noisy {
        fn eq(&self, _: &Self) -> bool {
            true
        }
    }
    fn main() {
        note("call", Noisy("left") == Noisy("right"));
    }
  stdout: |
    call
    right
    left

- name: return-operand-temporaries-before-locals
  expect: run-pass
  edition: 2021
  spec: [destructors.scope.statement, destructors.scope.nesting]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn run() -> bool {
        let _local = Noisy("local");
        return Noisy("operand").yes();
    }
    fn main() {
        run();
    }
  stdout: |
    operand
    local
