- name: allocator-sees-the-box
  expect: run-pass
  since: "1.66"
  spec: [runtime.global_allocator.intro, runtime.global_allocator.stdlib]
  source: |
    use std::alloc::{GlobalAlloc, Layout, System};
    use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
    struct Measuring(AtomicUsize);
    unsafe impl GlobalAlloc for Measuring {
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            self.0.store(layout.size(), SeqCst);
            unsafe { System.alloc(layout) }
        }
        unsafe fn dealloc(&self, address: *mut u8, layout: Layout) { unsafe { System.dealloc(address, layout) } }
    }
    #[std::prelude::v1::global_allocator]
    static HEAP: Measuring = Measuring(AtomicUsize::new(0));
    fn main() {
        let _boxed = std::hint::black_box(Box::new([0u8; 37]));
        assert_eq!(HEAP.0.load(SeqCst), 37);
    }

- name: allocator-is-a-static
  expect: compile-fail
  spec: [runtime.global_allocator.allowed-positions]
  source: |
    #[global_allocator]
    const HEAP: std::alloc::System = std::alloc::System; //~ ERROR
    fn main() {}

- name: two-allocators
  expect: compile-fail
  spec: [runtime.global_allocator.single]
  source: |
    #[global_allocator]
    static FIRST: std::alloc::System = std::alloc::System;
    #[global_allocator]
    static SECOND: std::alloc::System = std::alloc::System; //~ ERROR
    fn main() {}

- name: panic-handler-beside-that-of-std
  expect: compile-fail
  spec: [panic.panic_handler.unique]
  source: |
    #[panic_handler]
    fn halt(_: &core::panic::PanicInfo) -> ! { loop {} } //~ ERROR E0152
    fn main() {}

- name: panic-handler-must-diverge
  expect: compile-fail
  spec: [panic.panic_handler.allowed-positions]
  flags: --crate-type lib
  source: |
    #![no_std]
    #[panic_handler]
    fn resume(_: &core::panic::PanicInfo) {} //~ ERROR E0308

- name: unwinding-panic-is-recoverable
  expect: run-pass
  spec: [panic.intro, panic.unwind.intro]
  source: |
    fn main() {
        let outcome = std::panic::catch_unwind(|| {
            panic!();
            println!("returned");
        });
        println!("{}", outcome.is_err());
    }
  stdout: |
    true

- name: aborting-panic-is-not-recoverable
  expect: run-crash
  spec: [panic.panic_handler.std.kinds, panic.strategy.intro, cfg.panic.values]
  flags: -C panic=abort
  source: |
    fn main() {
        println!("{} {}", cfg!(panic = "abort"), cfg!(panic = "unwind"));
        let _ = std::panic::catch_unwind(|| panic!());
        println!("recovered");
    }
  stdout: |
    true false

- name: subsystem-is-ignored-elsewhere
  expect: run-pass
  spec: [runtime.windows_subsystem.ignored]
  source: |
    #![windows_subsystem = "windows"]
    fn main() {
        println!("still on the console");
    }
  stdout: |
    still on the console
