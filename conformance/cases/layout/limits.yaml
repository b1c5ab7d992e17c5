- name: variable-too-big-for-the-target
  expect: build-fail
  source: |
    struct Thousand<T>([T; 1000]);
    type Billion<T> = Thousand<Thousand<Thousand<T>>>;
    fn main() {
        let _vast: Option<Billion<Billion<u32>>> = None; //~ ERROR
    }

- name: static-too-big-for-the-target
  expect: compile-fail
  source: |
    static PLANE: Option<[[u16; 1 << 30]; 1 << 31]> = None; //~ ERROR E0080
    fn main() {}

- name: type-too-big-for-the-target-may-be-declared
  expect: run-pass
  source: |
    struct Plane([[u16; 1 << 30]; 1 << 31]);
    fn main() {
        println!("{}", std::mem::size_of::<[[u8; 1 << 20]; 1 << 26]>() >> 40);
    }
  stdout: |
    64
