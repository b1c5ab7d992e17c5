- name: a-weak-pointer-is-dead-inside-the-destructor
  expect: run-pass
  source: |
    use std::rc::Rc;

    struct Node(std::rc::Weak<Node>);
    impl Drop for Node {
        fn drop(&mut self) {
            println!("{:?} {:?}", self.0.upgrade().is_some(), self.0.strong_count());
        }
    }

    fn main() {
        let node = Rc::new_cyclic(|me| Node(me.clone()));
        println!("{:?}", node.0.upgrade().is_some());
    }
  stdout: |
    true
    false 0

- name: a-cycle-is-never-dropped
  expect: run-pass
  source: |
    use std::cell::RefCell;
    use std::rc::Rc;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    struct Node(Loud, RefCell<Option<Rc<Node>>>);

    fn main() {
        for n in [1, 2] {
            let node = Rc::new(Node(Loud(n), RefCell::new(None)));
            node.1.replace(Some(node.clone()));
            if n == 2 {
                node.1.take();
            }
        }
    }
  stdout: |
    drop 2

- name: get-mut-is-blocked-by-a-weak-pointer
  expect: run-pass
  source: |
    use std::rc::Rc;

    fn main() {
        let mut rc = Rc::new(1);
        let weak = Rc::downgrade(&rc);
        println!("{:?}", Rc::get_mut(&mut rc));
        drop(weak);
        println!("{:?}", Rc::get_mut(&mut rc));
    }
  stdout: |
    None
    Some(1)

- name: make-mut-cuts-off-weak-pointers-without-cloning
  expect: run-pass
  source: |
    use std::rc::Rc;

    #[derive(Debug)]
    struct Twin(u8);
    impl Clone for Twin {
        fn clone(&self) -> Twin {
            println!("clone {}", self.0);
            Twin(self.0)
        }
    }

    fn main() {
        let mut rc = Rc::new(Twin(1));
        let weak = Rc::downgrade(&rc);
        Rc::make_mut(&mut rc).0 = 2;
        println!("{:?} {:?}", weak.upgrade(), rc);
    }
  stdout: |
    None Twin(2)

- name: unwrap-or-clone-clones-for-all-but-the-last
  expect: run-pass
  since: "1.76"
  source: |
    use std::rc::Rc;

    #[derive(Debug)]
    struct Twin(u8);
    impl Clone for Twin {
        fn clone(&self) -> Twin {
            println!("clone {}", self.0);
            Twin(self.0)
        }
    }

    fn main() {
        let a = Rc::new(Twin(1));
        let b = a.clone();
        println!("{:?}", Rc::unwrap_or_clone(a));
        println!("{:?}", Rc::unwrap_or_clone(b));
    }
  stdout: |
    clone 1
    Twin(1)
    Twin(1)

- name: weak-pointers-survive-a-raw-round-trip
  expect: run-pass
  source: |
    use std::rc::Rc;

    fn main() {
        let rc = Rc::new(5);
        let raw = Rc::downgrade(&rc).into_raw();
        println!("{:?} {:?}", Rc::weak_count(&rc), raw == Rc::as_ptr(&rc));
        let weak = unsafe { std::rc::Weak::from_raw(raw) };
        println!("{:?}", weak.upgrade());
    }
  stdout: |
    1 true
    Some(5)

- name: uninitialised-slices-are-filled-before-sharing
  expect: run-pass
  since: "1.93"
  source: |
    use std::rc::Rc;

    fn main() {
        let mut rc = Rc::<[u8]>::new_uninit_slice(2);
        Rc::get_mut(&mut rc).unwrap().write_copy_of_slice(&[4, 5]);
        println!("{:?}", unsafe { rc.assume_init() });
    }
  stdout: |
    [4, 5]

- name: shared-contents-are-not-mutable
  expect: compile-fail
  source: |
    use std::rc::Rc;

    fn main() {
        let rc = Rc::new(vec![1]);
        rc.push(2); //~ ERROR E0596
    }
