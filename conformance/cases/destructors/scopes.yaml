- name: variables-in-reverse-of-declaration
  expect: run-pass
  spec: [destructors.scope.intro, destructors.scope.bindings.let]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let first;
        let second;
        let third;
        third = Noisy("c");
        first = Noisy("a");
        second = Noisy("b");
    }
  stdout: |
    c
    b
    a

- name: shadowing-drops-nothing
  expect: run-pass
  spec: [destructors.scope.bindings.let]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let name = Noisy("old");
        let name = Noisy("new");
        println!("end");
    }
  stdout: |
    end
    new
    old

- name: inner-block-ends-first
  expect: run-pass
  spec: [destructors.scope.block, destructors.scope.nesting.statement]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _outer = Noisy("outer");
        {
            let _inner = Noisy("inner");
        }
        println!("after");
    }
  stdout: |
    inner
    after
    outer

- name: return-leaves-scopes-inside-out
  expect: run-pass
  spec: [destructors.scope.nesting, destructors.scope.nesting.function, destructors.scope.nesting.function-body]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn leave(_parameter: Noisy) {
        let _a = Noisy("a");
        loop {
            let _b = Noisy("b");
            {
                let _c = Noisy("c");
                return;
            }
        }
    }
    fn main() {
        leave(Noisy("parameter"));
    }
  stdout: |
    c
    b
    a
    parameter

- name: labelled-break-stops-at-its-loop
  expect: run-pass
  spec: [destructors.scope.nesting, expr.loop.break.label]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _outer = Noisy("outer");
        'all: loop {
            let _middle = Noisy("middle");
            loop {
                let _inner = Noisy("inner");
                break 'all;
            }
        }
        println!("after");
    }
  stdout: |
    inner
    middle
    after
    outer

- name: continue-drops-only-what-is-declared
  expect: run-pass
  spec: [destructors.scope.nesting, expr.loop.continue.intro]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        for round in 0..2 {
            let _early = Noisy("early");
            if round == 0 {
                continue;
            }
            let _late = Noisy("late");
        }
    }
  stdout: |
    early
    late
    early

- name: break-from-labelled-block
  expect: run-pass
  since: "1.65"
  spec: [destructors.scope.nesting, expr.loop.block-labels.break]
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
        let _result = 'found: {
            let inside = Noisy("inside");
            if inside.yes() {
                break 'found Noisy("result");
            }
            Noisy("unused")
        };
        println!("after");
    }
  stdout: |
    inside
    after
    result

- name: question-marks-share-their-exits
  expect: run-pass
  spec: [destructors.scope.nesting, expr.try.intro]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn steps(count: u8) -> Option<u8> {
        let _a = Noisy("a");
        let count = count.checked_sub(1)?;
        let _b = Noisy("b");
        let count = count.checked_sub(1)?;
        let _c = Noisy("c");
        Some(count)
    }
    fn main() {
        for count in 0..3 {
            steps(count);
        }
    }
  stdout: |
    a
    b
    a
    c
    b
    a

- name: statement-value-before-its-temporaries
  expect: run-pass
  spec: [destructors.scope.statement, destructors.scope.nesting.expr-statement]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn make(_: &Noisy) -> Noisy {
        Noisy("result")
    }
    fn main() {
        make(&Noisy("argument"));
        println!("next");
    }
  stdout: |
    result
    argument
    next

- name: place-statement-moves-and-drops
  expect: run-pass
  spec: [destructors.scope.nesting.expr-statement]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let value = Noisy("moved");
        value;
        println!("next");
    }
  stdout: |
    moved
    next

- name: let-underscore-drops-a-value-but-not-a-place
  expect: run-pass
  spec: [destructors.scope.nesting.let-initializer, patterns.wildcard.no-binding]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let place = Noisy("place");
        let _ = place;
        let _ = Noisy("fresh");
        println!("end");
    }
  stdout: |
    fresh
    end
    place

- name: parameters-last-to-first
  expect: run-pass
  spec: [destructors.scope.params, destructors.scope.function]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn take(_a: Noisy, _: Noisy, _c: Noisy) {
        let _local = Noisy("local");
    }
    fn main() {
        take(Noisy("a"), Noisy("b"), Noisy("c"));
    }
  stdout: |
    local
    c
    b
    a

- name: parameter-after-its-bindings
  expect: run-pass
  spec: [destructors.scope.params, patterns.param]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn take((_a, _, _c): (Noisy, Noisy, Noisy), [_, _e]: [Noisy; 2]) {}
    fn main() {
        take((Noisy("a"), Noisy("b"), Noisy("c")), [Noisy("d"), Noisy("e")]);
    }
  stdout: |
    e
    d
    c
    a
    b

- name: closure-parameters-before-captures
  expect: run-pass
  spec: [destructors.scope.params]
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
        let captured = Noisy("captured");
        let once = |_a: Noisy, _: Noisy| {
            if captured.no() {
                drop(captured);
            }
        };
        once(Noisy("a"), Noisy("b"));
    }
  stdout: |
    b
    a
    captured

- name: ref-parameter-keeps-its-value
  expect: run-pass
  spec: [destructors.scope.params, patterns.ident.ref]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn take(ref _seen: Noisy) {
        println!("body");
    }
    fn main() {
        take(Noisy("given"));
    }
  stdout: |
    body
    given

- name: pattern-variables-in-written-order
  expect: run-pass
  spec: [destructors.scope.bindings.patterns]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Three {
        first: Noisy,
        second: Noisy,
        third: Noisy,
    }
    fn main() {
        let Three { second, third, first } =
            Three { first: Noisy("first"), second: Noisy("second"), third: Noisy("third") };
    }
  stdout: |
    first
    third
    second

- name: nested-pattern-variables
  expect: run-pass
  spec: [destructors.scope.bindings.patterns]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let (a, [b, c @ ..], (d,)) = (Noisy("a"), [Noisy("b"), Noisy("c")], (Noisy("d"),));
    }
  stdout: |
    d
    c
    b
    a

- name: uninitialised-pattern-variables
  expect: run-pass
  spec: [destructors.scope.bindings.patterns]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let (a, b);
        b = Noisy("b");
        a = Noisy("a");
    }
  stdout: |
    b
    a

- name: or-pattern-follows-first-alternative
  expect: run-pass
  since: "1.91"
  spec: [destructors.scope.bindings.or-patterns]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn order(flag: bool) {
        match (flag, Noisy("left"), Noisy("right")) {
            (true, x, y) | (false, y, x) => {}
        }
    }
    fn main() {
        order(true);
        order(false);
    }
  stdout: |
    right
    left
    left
    right

- name: or-pattern-between-plain-bindings
  expect: run-pass
  since: "1.91"
  spec: [destructors.scope.bindings.or-patterns, destructors.scope.bindings.patterns]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let (a, (Ok(b) | Err(b)), c) = (Noisy("a"), Err(Noisy("b")), Noisy("c"));
    }
  stdout: |
    c
    b
    a

- name: two-binding-or-patterns
  expect: run-pass
  since: "1.91"
  spec: [destructors.scope.bindings.or-patterns]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let ((Ok(a) | Err(a)), (Ok((x, y)) | Err((y, x))), d) =
            (Ok(Noisy("a")), Err((Noisy("b"), Noisy("c"))), Noisy("d"));
    }
  stdout: |
    d
    b
    c
    a

- name: guard-does-not-reorder-bindings
  expect: run-pass
  spec: [destructors.scope.bindings.patterns, destructors.scope.bindings.match-arm]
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
        match (Noisy("a"), Noisy("b"), Noisy("c")) {
            (a, ref b, c) if b.yes() => {}
            _ => {}
        }
    }
  stdout: |
    c
    a
    b

- name: arm-variables-before-scrutinee-rest
  expect: run-pass
  spec: [destructors.scope.match-arm, destructors.scope.nesting.match, destructors.scope.bindings.match-arm]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        match (Noisy("rest"), Noisy("bound")) {
            (_, bound) => println!("body"),
        };
        println!("after");
    }
  stdout: |
    body
    bound
    rest
    after

- name: guard-bindings-before-arm-bindings
  expect: run-pass
  since: "1.95"
  spec: [destructors.scope.bindings.match-arm, destructors.scope.nesting.match-guard]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        match Noisy("arm") {
            arm if let Some(guard) = Some(Noisy("guard")) => println!("body"),
            _ => {}
        }
    }
  stdout: |
    body
    guard
    arm

- name: arm-body-temporaries-before-bindings
  expect: run-pass
  spec: [destructors.scope.nesting.match-arm]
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
        let answer = match Noisy("bound") {
            bound => Noisy("temporary").yes(),
        };
        println!("{answer}");
    }
  stdout: |
    temporary
    bound
    true

- name: let-chain-bindings-in-reverse
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.desugaring, expr.if.chains.bindings]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        if let Some(first) = Some(Noisy("first"))
            && let Some(second) = Some(Noisy("second"))
        {
            println!("body");
        }
    }
  stdout: |
    body
    second
    first

- name: failed-let-chain-drops-before-else
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.desugaring, expr.if.chains.order]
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
        if let Some(first) = Some(Noisy("first"))
            && first.no()
        {
            println!("body");
        } else {
            println!("else");
        }
    }
  stdout: |
    first
    else

- name: for-drops-each-item-then-the-rest
  expect: run-pass
  spec: [destructors.scope.desugaring, patterns.for]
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
        for item in [Noisy("a"), Noisy("b"), Noisy("c")] {
            println!("body");
            if item.yes() {
                break;
            }
        }
        println!("after");
    }
  stdout: |
    body
    a
    b
    c
    after

- name: for-with-wildcard-holds-item-through-body
  expect: run-pass
  spec: [destructors.scope.desugaring, expr.loop.for.desugar]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        for _ in [Noisy("a"), Noisy("b")] {
            println!("body");
        }
    }
  stdout: |
    body
    a
    body
    b

- name: closure-drops-only-the-captured-field
  expect: run-pass
  spec: [destructors.operation, expr.closure.capture-move]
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
        let pair = (Noisy("first"), Noisy("second"));
        drop(move || pair.1.yes());
        println!("end");
    }
  stdout: |
    second
    end
    first

- name: closure-drops-the-whole-variable-before-2021
  expect: run-pass
  edition: 2018
  spec: [destructors.operation, expr.closure.capture-move]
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
        let pair = (Noisy("first"), Noisy("second"));
        drop(move || pair.1.yes());
        println!("end");
    }
  stdout: |
    first
    second
    end

- name: suspended-future-drops-what-is-in-scope
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.nesting, expr.await.effects]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Pause;
    impl Future for Pause {
        type Output = ();
        fn poll(self: std::pin::Pin<&mut Self>, _: &mut std::task::Context) -> std::task::Poll<()> {
            std::task::Poll::Pending
        }
    }
    fn poll_once(future: impl Future) {
        let mut future = Box::pin(future);
        let _ = future.as_mut().poll(&mut std::task::Context::from_waker(std::task::Waker::noop()));
        println!("polled");
    }
    fn main() {
        poll_once(async {
            let _outer = Noisy("outer");
            {
                let _finished = Noisy("finished");
            }
            let _inner = Noisy("inner");
            Pause.await;
            let _never = Noisy("never");
        });
    }
  stdout: |
    finished
    polled
    inner
    outer

- name: suspended-future-drops-waiting-operands
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.operands, expr.await.effects]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Pause;
    impl Future for Pause {
        type Output = ();
        fn poll(self: std::pin::Pin<&mut Self>, _: &mut std::task::Context) -> std::task::Poll<()> {
            std::task::Poll::Pending
        }
    }
    fn poll_once(future: impl Future) {
        let mut future = Box::pin(future);
        let _ = future.as_mut().poll(&mut std::task::Context::from_waker(std::task::Waker::noop()));
        println!("polled");
    }
    fn main() {
        poll_once(async {
            let _all = (Noisy("a"), Noisy("b"), Pause.await, Noisy("c"));
        });
    }
  stdout: |
    polled
    b
    a

- name: async-parameters-last-to-first
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.params]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn poll_once(future: impl Future) {
        let mut future = Box::pin(future);
        let _ = future.as_mut().poll(&mut std::task::Context::from_waker(std::task::Waker::noop()));
        println!("polled");
    }
    async fn take(_a: Noisy, _: Noisy, (_c,): (Noisy,)) {
        println!("body");
    }
    fn main() {
        poll_once(take(Noisy("a"), Noisy("b"), (Noisy("c"),)));
    }
  stdout: |
    body
    c
    b
    a
    polled
