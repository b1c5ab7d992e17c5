- name: set-drops-the-old-value-in-place
  expect: run-pass
  source: |
    use std::marker::PhantomPinned;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut pinned = Box::pin((Loud(1), PhantomPinned));
        pinned.set((Loud(2), PhantomPinned));
        println!("{:?}", pinned.0);
    }
  stdout: |
    drop 1
    Loud(2)
    drop 2

- name: the-macro-keeps-its-value-to-the-end-of-the-block
  expect: run-pass
  since: "1.68"
  source: |
    use std::pin::pin;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        {
            let pinned = pin!(Loud(1));
            drop(pinned);
            println!("pointer gone");
        }
        println!("block gone");
    }
  stdout: |
    pointer gone
    drop 1
    block gone

- name: unpin-values-come-out-again
  expect: run-pass
  source: |
    use std::pin::Pin;
    use std::rc::Rc;

    fn main() {
        let mut n = 1;
        let mut pinned = Pin::new(&mut n);
        *pinned += 1;
        *pinned.as_mut().get_mut() *= 5;
        println!("{:?}", pinned.as_ref().get_ref());
        println!("{:?} {:?}", Pin::into_inner(Box::pin('c')), Rc::pin(2) < Rc::pin(3));
    }
  stdout: |
    10
    'c' true

- name: projection-reaches-a-field
  expect: run-pass
  since: "1.68"
  source: |
    use std::marker::PhantomPinned;
    use std::pin::pin;

    fn main() {
        let mut pair = pin!((1, PhantomPinned));
        *unsafe { pair.as_mut().map_unchecked_mut(|p| &mut p.0) } = 7;
        println!("{:?}", pair.into_ref().0);
    }
  stdout: |
    7

- name: pin-new-needs-unpin
  expect: compile-fail
  source: |
    use std::marker::PhantomPinned;
    use std::pin::Pin;

    fn main() {
        let _ = Pin::new(&mut PhantomPinned); //~ ERROR E0277
    }

- name: a-pinned-value-is-not-lent-mutably
  expect: compile-fail
  source: |
    use std::marker::PhantomPinned;

    fn main() {
        let mut pinned = Box::pin(PhantomPinned);
        let _ = &mut *pinned; //~ ERROR E0596
    }
