- name: guard-that-awaits-holds-no-reference-to-the-scrutinee
  expect: check-pass
  source: |
    fn send(_: impl Send) {}
    fn inspect(slot: Option<std::cell::Cell<u8>>) {
        send(async move {
            match slot {
                Some(_) if async { true }.await => {}
                _ => {}
            }
        });
    }
    fn main() {}

- name: overwritten-variable-is-held-though-moved
  expect: compile-fail
  source: |
    use std::rc::Rc;
    fn send(_: impl Send) {}
    fn main() {
        send(async { let mut count = Rc::new(1); count = Rc::new(2); drop(count); async {}.await }); //~ ERROR
    }

- name: store-into-a-field-does-not-keep-its-variable
  expect: check-pass
  source: |
    fn send(_: impl Send) {}
    fn main() {
        send(async {
            let mut entry = (std::ptr::null::<u8>(), 1);
            async {}.await;
            entry.1 = 2;
        });
    }

- name: borrowed-capture-is-an-ordinary-unmet-bound
  expect: compile-fail
  source: |
    fn send(_: impl Send) {}
    fn main() {
        let count = std::cell::Cell::new(1);
        send(async { count.get() }); //~ ERROR E0277
    }

- name: generic-parameter-is-an-ordinary-unmet-bound
  expect: compile-fail
  source: |
    fn send(_: impl Send) {}
    async fn consume<T>(_value: T) {}
    fn main() {
        send(consume(std::rc::Rc::new(1))); //~ ERROR E0277
    }

- name: held-tuple-is-an-ordinary-unmet-bound
  expect: compile-fail
  source: |
    fn send(_: impl Send) {}
    fn main() {
        send(async { let _pair = (std::rc::Rc::new(1), 2); async {}.await }); //~ ERROR E0277
    }
