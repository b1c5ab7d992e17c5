- name: a-box-has-its-own-type-id
  expect: run-pass
  source: |
    use std::any::{Any, TypeId};

    fn main() {
        let boxed: Box<dyn Any> = Box::new(1u8);
        println!("{:?} {:?}", boxed.type_id() == TypeId::of::<u8>(), (*boxed).type_id() == TypeId::of::<u8>());
    }
  stdout: |
    false true

- name: type-ids-see-arguments-but-not-aliases
  expect: run-pass
  source: |
    use std::any::{Any, TypeId};

    type Byte = u8;

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            TypeId::of::<Byte>() == TypeId::of::<u8>(),
            TypeId::of::<[u8; 1]>() == TypeId::of::<[u8; 2]>(),
            TypeId::of::<dyn Any>() == TypeId::of::<dyn Any + Send>(),
            TypeId::of::<fn(&u8)>() == TypeId::of::<fn(&'static u8)>()
        );
    }
  stdout: |
    true false false false

- name: a-failed-downcast-keeps-the-value
  expect: run-pass
  source: |
    use std::any::Any;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let boxed: Box<dyn Any + Send> = Box::new(Loud(1));
        let mut boxed = boxed.downcast::<u8>().unwrap_err();
        boxed.downcast_mut::<Loud>().unwrap().0 = 2;
        println!("{:?}", boxed);
        println!("{:?}", boxed.downcast::<Loud>());
    }
  stdout: |
    Any { .. }
    Ok(Loud(2))
    drop 2

- name: shared-values-are-downcast
  expect: run-pass
  source: |
    use std::any::Any;
    use std::rc::Rc;
    use std::sync::Arc;

    fn main() {
        let rc: Rc<dyn Any> = Rc::new(3u8);
        let other = rc.clone().downcast::<u8>().unwrap();
        let arc: Arc<dyn Any + Send + Sync> = Arc::new("x");
        println!("{:?} {:?} {:?}", Rc::strong_count(&rc), other, arc.downcast::<String>().is_err());
    }
  stdout: |
    2 3 true

- name: any-needs-static
  expect: compile-fail
  source: |
    use std::any::Any;

    fn main() {
        let n = 1;
        let _: Box<dyn Any> = Box::new(&n); //~ ERROR E0597
    }
