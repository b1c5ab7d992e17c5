- name: async-closure-returns-its-argument
  expect: check-pass
  since: "1.85"
  source: |
    fn take(_: impl AsyncFn(&u8) -> &u8) {}
    fn main() {
        take(async |byte| byte);
    }

- name: future-outlasts-a-closure-that-lends-nothing
  expect: check-pass
  since: "1.85"
  source: |
    fn read<'a>(byte: &'a u8) -> impl std::future::Future<Output = u8> + 'a {
        let reader = async move || *byte;
        reader()
    }
    fn main() {}

- name: block-that-never-awaits-may-outlive-its-borrow
  expect: check-pass
  source: |
    fn main() {
        let (_future, number);
        number = 1;
        _future = async {
            let _seen = &number;
        };
    }

- name: held-value-is-send-for-one-lifetime-only
  expect: compile-fail
  source: |
    struct Raw<'a>(*const &'a u8);
    unsafe impl Send for Raw<'static> {}
    fn send(_: impl Send) {}
    fn main() {
        send(async { //~ ERROR
            let byte = 1;
            let raw = Raw(&&byte);
            async {}.await;
            drop(raw);
        });
    }

- name: default-method-awaits-itself
  expect: compile-fail
  source: |
    trait Walk {
        async fn walk(&self) { Box::pin(self.walk()).await } //~ ERROR E0792
    }
    fn main() {}
