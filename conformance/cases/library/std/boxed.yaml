- name: moving-out-and-back-in
  expect: run-pass
  source: |
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut boxed = Box::new(Loud(1));
        let taken = *boxed;
        *boxed = Loud(2);
        drop(taken);
        println!("{:?}", boxed);
    }
  stdout: |
    drop 1
    Loud(2)
    drop 2

- name: leaking-skips-the-destructor
  expect: run-pass
  source: |
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let forever: &'static mut Loud = Box::leak(Box::new(Loud(1)));
        forever.0 += 1;
        println!("{:?}", forever);
    }
  stdout: |
    Loud(2)

- name: boxed-slices-iterate-by-value
  expect: run-pass
  since: "1.80"
  source: |
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let items: Box<[Loud]> = (1..4).map(Loud).collect();
        for item in IntoIterator::into_iter(items).take(1) {
            println!("{:?}", item);
        }
    }
  stdout: |
    Loud(1)
    drop 1
    drop 2
    drop 3

- name: boxed-text-and-bytes-convert
  expect: run-pass
  source: |
    fn main() {
        let text: Box<str> = "né".into();
        let bytes: Box<[u8]> = text.clone().into();
        println!("{:?} {:?} {:?}", bytes.into_vec(), text.into_string() + "!", Box::<[u8]>::from([1, 2]));
    }
  stdout: |
    [110, 195, 169] "né!" [1, 2]

- name: uninitialised-boxes-are-filled-later
  expect: run-pass
  since: "1.87"
  source: |
    fn main() {
        let mut items = Box::<[u8]>::new_uninit_slice(2);
        items[0].write(4);
        items[1].write(5);
        println!("{:?} {:?}", unsafe { items.assume_init() }, Box::write(Box::new_uninit(), 'c'));
    }
  stdout: |
    [4, 5] 'c'

- name: a-boxed-object-is-not-send-unless-it-says-so
  expect: compile-fail
  source: |
    fn send<T: Send>() {}

    fn main() {
        send::<Box<dyn Fn() + Send>>();
        send::<Box<dyn Fn()>>(); //~ ERROR E0277
    }
