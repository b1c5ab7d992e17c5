- name: own-type-for-every-lifetime
  expect: compile-fail
  source: |
    trait View<'a> {
        type Seen;
    }
    impl<'a> View<'a> for u32 where for<'b> <u32 as View<'b>>::Seen: Clone { //~ ERROR E0275
        type Seen = u8;
    }
    fn main() {}

- name: own-type-at-one-instance
  expect: compile-fail
  source: |
    trait Store {
        type Key;
    }
    impl<T> Store for Vec<T> where <Vec<u8> as Store>::Key: Clone { //~ ERROR E0275
        type Key = u8;
    }
    fn main() {}

- name: own-type-at-a-smaller-instance
  expect: check-pass
  source: |
    trait Store {
        type Key;
    }
    impl Store for u8 {
        type Key = u8;
    }
    impl<T: Store> Store for Vec<T> where T::Key: Clone, <u8 as Store>::Key: Copy {
        type Key = T::Key;
    }
    fn main() {
        let _: <Vec<Vec<u8>> as Store>::Key = 1;
    }

- name: own-type-at-ever-larger-instances
  expect: compile-fail
  source: |
    trait Store {
        type Key;
    }
    impl<T> Store for Vec<T> where <Vec<Vec<T>> as Store>::Key: Clone { //~ ERROR E0275
        type Key = u8;
    }
    fn main() {}

- name: generic-associated-type-needs-an-instance-of-itself
  expect: compile-fail
  since: "1.65"
  source: |
    trait Family {
        type Member<T> where Self::Member<u8>: Copy;
    }
    impl Family for () {
        type Member<T> = u8; //~ ERROR E0275
    }
    fn main() {}

- name: higher-ranked-bound-that-grows
  expect: compile-fail
  source: |
    trait Walk {}
    struct Step<T>(T);
    impl<T> Walk for Step<T> where for<'a> Step<&'a T>: Walk {} //~ ERROR E0275
    fn main() {}

- name: own-bound-by-way-of-a-blanket-impl
  expect: compile-fail
  source: |
    trait Store {
        type Key;
    }
    trait Sorted {}
    impl<T: Sorted> Store for T {
        type Key = u8;
    }
    impl<T> Sorted for Vec<T> where <Vec<T> as Store>::Key: Copy {} //~ ERROR E0275
    fn main() {}
