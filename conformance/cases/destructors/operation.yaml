- name: own-drop-before-fields
  expect: run-pass
  spec: [destructors.operation]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Outer {
        left: Noisy,
        right: Noisy,
    }
    impl Drop for Outer {
        fn drop(&mut self) {
            println!("outer");
        }
    }
    fn main() {
        let _outer = Outer { right: Noisy("right"), left: Noisy("left") };
    }
  stdout: |
    outer
    left
    right

- name: active-variant-only
  expect: run-pass
  spec: [destructors.operation]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    enum Either {
        Two(Noisy, Noisy),
        One { only: Noisy },
    }
    fn main() {
        drop(Either::Two(Noisy("a"), Noisy("b")));
        println!("between");
        drop(Either::One { only: Noisy("c") });
    }
  stdout: |
    a
    b
    between
    c

- name: nested-tuples-and-arrays-front-to-back
  expect: run-pass
  spec: [destructors.operation]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _all = ([Noisy("a"), Noisy("b")], (Noisy("c"),), Noisy("d"));
    }
  stdout: |
    a
    b
    c
    d

- name: boxed-slice-front-to-back
  expect: run-pass
  spec: [destructors.operation]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _all: Box<[Noisy]> = Box::new([Noisy("a"), Noisy("b"), Noisy("c")]);
    }
  stdout: |
    a
    b
    c

- name: trait-object-drops-underlying-type
  expect: run-pass
  spec: [destructors.operation]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    trait Anything {}
    impl<T> Anything for T {}
    fn main() {
        let _object: Box<dyn Anything> = Box::new((1, Noisy("hidden")));
        println!("end");
    }
  stdout: |
    end
    hidden

- name: references-and-pointers-drop-nothing
  expect: run-pass
  since: "1.82"
  spec: [destructors.operation]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let mut owner = Noisy("owner");
        {
            let _unique = &mut owner;
            let _raw = &raw mut owner;
        }
        println!("end");
    }
  stdout: |
    end
    owner

- name: partly-moved-drops-the-rest
  expect: run-pass
  spec: [destructors.intro]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let triple = (Noisy("a"), Noisy("b"), Noisy("c"));
        drop(triple.1);
        println!("end");
    }
  stdout: |
    b
    end
    a
    c

- name: refilled-field-is-dropped-again
  expect: run-pass
  spec: [destructors.intro, expr.assign.drop-target]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let mut pair = (Noisy("old"), Noisy("second"));
        drop(pair.0);
        pair.0 = Noisy("new");
        println!("end");
    }
  stdout: |
    old
    end
    new
    second

- name: conditional-move-decided-at-run-time
  expect: run-pass
  spec: [destructors.intro]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn maybe_take(take: bool) {
        let value = Noisy("value");
        if take {
            drop(value);
        }
        println!("end");
    }
    fn main() {
        maybe_take(true);
        maybe_take(false);
    }
  stdout: |
    value
    end
    end
    value

- name: conditional-initialisation-in-a-loop
  expect: run-pass
  spec: [destructors.intro]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        for round in 0..3 {
            let slot;
            if round != 1 {
                slot = Noisy("made");
            }
            println!("round");
        }
    }
  stdout: |
    round
    made
    round
    round
    made

- name: array-with-middle-moved-out
  expect: run-pass
  divergence: partly-moved-array-drops-back-to-front
  spec: [destructors.intro, destructors.operation]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let row = [Noisy("a"), Noisy("b"), Noisy("c"), Noisy("d")];
        {
            let [_, middle @ .., _] = row;
        }
        println!("end");
    }
  stdout: |
    b
    c
    end
    a
    d

- name: array-with-front-moved-out
  expect: run-pass
  spec: [destructors.intro, destructors.operation]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let row = [Noisy("a"), Noisy("b"), Noisy("c")];
        {
            let [_front, ..] = row;
        }
        println!("end");
    }
  stdout: |
    a
    end
    b
    c

- name: box-with-field-moved-out
  expect: run-pass
  spec: [destructors.intro]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let boxed = Box::new((Noisy("a"), Noisy("b")));
        drop(boxed.0);
        println!("end");
    }
  stdout: |
    a
    end
    b

- name: drop-in-place-then-rewrite
  expect: run-pass
  since: "1.82"
  spec: [destructors.drop_in_place]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let mut slot = Noisy("first");
        let pointer = &raw mut slot;
        unsafe {
            std::ptr::drop_in_place(pointer);
            pointer.write(Noisy("second"));
        }
        println!("end");
    }
  stdout: |
    first
    end
    second

- name: forget-and-manually-drop
  expect: run-pass
  spec: [destructors.manually-suppressing]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        std::mem::forget(Noisy("forgotten"));
        let _pair = (std::mem::ManuallyDrop::new(Noisy("wrapped")), Noisy("kept"));
    }
  stdout: |
    kept

- name: exit-runs-no-destructor
  expect: run-pass
  spec: [destructors.process-termination]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _local = Noisy("local");
        println!("leaving");
        std::process::exit(0);
    }
  stdout: |
    leaving

- name: each-use-of-a-constant-is-dropped
  expect: run-pass
  spec: [items.const.destructor, items.const.behavior]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    const TOKEN: Noisy = Noisy("use");
    fn main() {
        TOKEN;
        println!("between");
        let _second = TOKEN;
    }
  stdout: |
    use
    between
    use

- name: statics-are-never-dropped
  expect: run-pass
  spec: [items.static.lifetime]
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
    static KEPT: Noisy = Noisy("static");
    fn main() {
        println!("{}", KEPT.yes());
    }
  stdout: |
    true
