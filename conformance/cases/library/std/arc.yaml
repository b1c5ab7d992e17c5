- name: exactly-one-thread-gets-the-inner-value
  expect: run-pass
  since: "1.70"
  source: |
    use std::sync::Arc;
    use std::thread;

    fn main() {
        let first = Arc::new(7);
        let handles = [first.clone(), first.clone(), first].map(|arc| thread::spawn(move || Arc::into_inner(arc)));
        println!("{:?}", handles.into_iter().filter_map(|h| h.join().unwrap()).collect::<Vec<_>>());
    }
  stdout: |
    [7]

- name: the-last-thread-runs-the-destructor
  expect: run-pass
  source: |
    use std::sync::Arc;
    use std::thread;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let arc = Arc::new(Loud(1));
        let weak = Arc::downgrade(&arc);
        thread::spawn(move || println!("using {}", arc.0)).join().unwrap();
        println!("{:?} {:?}", weak.upgrade(), weak.weak_count());
    }
  stdout: |
    using 1
    drop 1
    None 0

- name: equality-is-by-value-and-ptr-eq-by-identity
  expect: run-pass
  source: |
    use std::sync::Arc;

    fn main() {
        let (a, b) = (Arc::new(1), Arc::new(1));
        let nan = Arc::new(f32::NAN);
        println!("{:?} {:?} {:?} {:?}", a == b, Arc::ptr_eq(&a, &b), Arc::ptr_eq(&a, &a.clone()), nan == nan.clone());
    }
  stdout: |
    true false true false

- name: a-shared-slice-is-copied-on-write
  expect: run-pass
  since: "1.81"
  source: |
    use std::sync::Arc;

    fn main() {
        let mut a: Arc<[u8]> = (1..4).collect();
        let b = a.clone();
        Arc::make_mut(&mut a).reverse();
        println!("{:?} {:?} {:?}", a, b, Arc::<[u8; 3]>::try_from(b.clone()).is_ok());
    }
  stdout: |
    [3, 2, 1] [1, 2, 3] true

- name: contents-are-not-moved-out
  expect: compile-fail
  source: |
    use std::sync::Arc;

    fn main() {
        let arc = Arc::new(String::new());
        let _text = *arc; //~ ERROR E0507
    }
