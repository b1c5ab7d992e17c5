- name: recursive-result-keeps-its-borrow
  expect: compile-fail
  source: |
    fn deepest<'a>(depth: u8, byte: &'a u8) -> impl Copy + 'a {
        if depth > 0 {
            let local = 1;
            return deepest(depth - 1, &local); //~ ERROR E0515
        }
        byte
    }
    fn main() {}

- name: recursive-future-holds-its-arguments
  expect: compile-fail
  source: |
    async fn descend(depth: u8, _byte: &u8) {
        if depth > 0 {
            let future;
            {
                let local = 1;
                future = Box::pin(descend(depth - 1, &local)); //~ ERROR E0597
            }
            future.await
        }
    }
    fn main() {}

- name: recursive-future-returns-the-longer-borrow
  expect: check-pass
  since: "1.77"
  source: |
    async fn pick<'a>(depth: u8, kept: &'a u8, _scratch: &mut u8) -> &'a u8 {
        if depth > 0 {
            let mut local = 1;
            return Box::pin(pick(depth - 1, kept, &mut local)).await;
        }
        kept
    }
    fn main() {}

- name: method-lookup-past-a-lowered-limit
  expect: compile-fail
  spec: [attributes.limits.recursion_limit.intro]
  source: |
    #![recursion_limit = "2"]
    struct Bell;
    impl Bell {
        fn ring(&self) {}
    }
    fn near(bell: &&Bell) { bell.ring() }
    fn far(bell: &&&Bell) { bell.ring() } //~ ERROR E0055
    fn main() {}
