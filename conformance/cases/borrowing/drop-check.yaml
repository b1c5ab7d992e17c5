- name: destructor-sees-a-later-variable
  expect: compile-fail
  source: |
    struct Watch<'a>(&'a u8);
    impl Drop for Watch<'_> {
        fn drop(&mut self) {
            let _seen = *self.0;
        }
    }
    fn main() {
        let watch;
        let level = 1;
        watch = Watch(&level); //~ ERROR E0597
    }

- name: no-destructor-no-use
  expect: run-pass
  source: |
    struct Watch<'a>(&'a u8, Box<u8>);
    fn main() {
        let watch;
        let level = 1;
        watch = Watch(&level, Box::new(2));
        println!("{}", watch.0 + *watch.1);
    }
  stdout: |
    3

- name: destructor-keeps-the-loan-live
  expect: compile-fail
  source: |
    struct Lock<'a>(&'a mut u8);
    impl Drop for Lock<'_> {
        fn drop(&mut self) {
            *self.0 = 0;
        }
    }
    fn main() {
        let mut level = 1;
        let _lock = Lock(&mut level);
        level = 2; //~ ERROR E0506
    }

- name: moved-value-is-not-dropped
  expect: run-pass
  source: |
    struct Lock<'a>(&'a mut u8);
    impl Drop for Lock<'_> {
        fn drop(&mut self) {
            *self.0 = 0;
        }
    }
    fn main() {
        let mut level = 1;
        let lock = Lock(&mut level);
        drop(lock);
        level += 2;
        println!("{level}");
    }
  stdout: |
    2

- name: maybe-moved-value-may-be-dropped
  expect: compile-fail
  since: "1.66"
  source: |
    struct Lock<'a>(&'a mut u8);
    impl Drop for Lock<'_> {
        fn drop(&mut self) {}
    }
    fn main() {
        let mut level = 1;
        let lock = Lock(&mut level);
        if std::hint::black_box(true) {
            drop(lock);
        }
        level = 2; //~ ERROR E0506
    }

- name: partly-moved-value-counts-whole
  expect: compile-fail
  source: |
    struct Lock<'a>(&'a mut u8);
    impl Drop for Lock<'_> {
        fn drop(&mut self) {}
    }
    fn main() {
        let mut level = 1;
        let pair = (Lock(&mut level), Box::new(0));
        drop(pair.0);
        level = 2; //~ ERROR E0506
    }

- name: library-containers-may-dangle
  expect: run-pass
  source: |
    fn main() {
        let (mut views, boxed, shared);
        let level = 1;
        views = Vec::new();
        views.push(&level);
        boxed = Box::new(&level);
        shared = std::rc::Rc::new(&level);
        println!("{views:?} {boxed} {shared}");
    }
  stdout: |
    [1] 1 1

- name: container-still-owns-its-elements
  expect: compile-fail
  source: |
    struct Watch<'a>(&'a u8);
    impl Drop for Watch<'_> {
        fn drop(&mut self) {}
    }
    fn main() {
        let mut watches = Vec::new();
        let level = 1;
        watches.push(Watch(&level)); //~ ERROR E0597
    }

- name: generic-destructor-uses-its-parameter
  expect: compile-fail
  source: |
    struct Keep<T>(T);
    impl<T> Drop for Keep<T> {
        fn drop(&mut self) {}
    }
    fn main() {
        let kept;
        let level = 1;
        kept = Keep(&level); //~ ERROR E0597
    }

- name: manually-drop-uses-nothing
  expect: run-pass
  spec: [destructors.manually-suppressing]
  source: |
    struct Watch<'a>(&'a u8);
    impl Drop for Watch<'_> {
        fn drop(&mut self) {
            println!("never");
        }
    }
    fn main() {
        let watch;
        let level = 1;
        watch = (std::mem::ManuallyDrop::new(Watch(&level)), String::new());
        println!("{}", watch.0.0);
    }
  stdout: |
    1

- name: phantom-owner-beside-a-dropped-field
  expect: compile-fail
  source: |
    use std::marker::PhantomData;
    struct Watch<'a>(&'a u8);
    impl Drop for Watch<'_> {
        fn drop(&mut self) {}
    }
    fn mark<'a>(_: &'a u8) -> (PhantomData<Watch<'a>>, String) {
        (PhantomData, String::new())
    }
    fn main() {
        let marked;
        let level = 1;
        marked = mark(&level); //~ ERROR E0597
    }

- name: phantom-alone-needs-no-drop
  expect: check-pass
  source: |
    use std::marker::PhantomData;
    struct Watch<'a>(&'a u8);
    impl Drop for Watch<'_> {
        fn drop(&mut self) {}
    }
    fn mark<'a>(_: &'a u8) -> PhantomData<Watch<'a>> {
        PhantomData
    }
    fn main() {
        let marked;
        let level = 1;
        marked = mark(&level);
    }

- name: trait-object-may-have-a-destructor
  expect: compile-fail
  source: |
    fn main() {
        let shown: Box<dyn std::fmt::Debug>;
        let level = 1;
        shown = Box::new(&level); //~ ERROR E0597
    }

- name: self-reference-without-destructor
  expect: run-pass
  source: |
    use std::cell::Cell;
    struct Ring<'a>(Cell<Option<&'a Ring<'a>>>, u8);
    fn main() {
        let ring = Ring(Cell::new(None), 9);
        ring.0.set(Some(&ring));
        println!("{}", ring.0.get().unwrap().1);
    }
  stdout: |
    9

- name: self-reference-with-destructor
  expect: compile-fail
  source: |
    use std::cell::Cell;
    struct Ring<'a>(Cell<Option<&'a Ring<'a>>>);
    impl Drop for Ring<'_> {
        fn drop(&mut self) {}
    }
    fn main() {
        let ring = Ring(Cell::new(None));
        ring.0.set(Some(&ring)); //~ ERROR E0597
    }

- name: destructor-reaches-a-reborrow
  expect: compile-fail
  source: |
    struct Reset<'a>(&'a mut u8);
    impl Drop for Reset<'_> {
        fn drop(&mut self) {
            *self.0 = 0;
        }
    }
    fn release<'a>(reset: Reset<'a>) -> &'a mut u8 {
        &mut *reset.0 //~ ERROR E0713
    }
    fn main() {
        *release(Reset(&mut 1)) = 2;
    }

- name: unwinding-runs-the-destructor
  expect: compile-fail
  source: |
    struct Watch<'a>(&'a u8);
    impl Drop for Watch<'_> {
        fn drop(&mut self) {}
    }
    fn risky() {}
    fn main() {
        let watch;
        let level = Box::new(1);
        watch = Watch(&level); //~ ERROR E0597
        risky();
        drop(watch);
    }

- name: type-that-grows-as-it-unfolds
  expect: compile-fail
  source: |
    struct Tower<T>(Option<Box<Tower<Option<T>>>>, T);
    fn demolish<T>(_tower: Tower<T>) {} //~ ERROR E0320
    fn main() {}

- name: type-that-unfolds-to-itself
  expect: check-pass
  source: |
    struct Chain<T>(Option<Box<Chain<T>>>, T);
    fn demolish<T>(_chain: Chain<T>) {}
    fn main() {
        demolish(Chain(None, &1));
    }

- name: unwinding-after-an-operand-moved-into-a-tuple
  expect: compile-fail
  source: |
    struct Holder<'a>(&'a mut u8);
    impl Drop for Holder<'_> { fn drop(&mut self) {} }
    fn lend(mut holder: Holder, text: String) {
        let again = &mut *holder.0; //~ ERROR E0713
        let _wrapped = (text,);
        holder.0 = again;
    }
    fn main() {}
