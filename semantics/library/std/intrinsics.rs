//! What the machine provides. Everything else in the library is ordinary Rust on top of these.
//!
//! Memory is typed: an allocation holds scalars, not bytes. Library code may rely on the following.
//!
//! - A pointer may be cast to any type and back (`*mut T` to `*mut ()` to `*mut T`). It may be used at any type that
//!   differs from the real one only by wrappers and arrays. A wrapper is a struct with one field that is not `()` or
//!   `PhantomData` (`UnsafeCell`, `Cell`, `ManuallyDrop`, `NonNull`, `Pin`), or `MaybeUninit`. `T`, `[T; N]`, `[T]` and
//!   `[[T; N]]` are alike, and `str` is `[u8]`. A cast between wide pointers keeps the length or vtable.
//! - `0 as *mut T` is null. Pointers compare with `==` and `<` without marking the run;
//!   `pointer as usize` marks it unspecified, unless the pointer came from an integer.
//! - Zero-sized types need no special case: allocate, offset and count them like any other.
//! - `Box<T: ?Sized>` holds one pointer (`*mut T` or `NonNull<T>`, with `PhantomData` if wanted) to the start of an
//!   allocation, or a dangling one if it has no elements. `*b`, and dropping the contents and freeing, are built in;
//!   a `Drop` impl for it is never called. `CoerceUnsized` works for any struct around one pointer.
//! - A struct's last field may be unsized, as in `RcInner<T: ?Sized> { strong, weak, value: T }`.
//! - `MaybeUninit<T>` is `union { uninit: (), value: ManuallyDrop<T> }`, in that order.
//! - `read` and `copy` leave their source as it was. A move out of `*pointer` is not allowed, as ever.
//! - Library code makes no borrow tags of its own, so its references and pointers may alias each other freely.
//! - Arithmetic overflow in the library panics just when it does in the program.
//! - Threads switch only inside `synchronize`, `park`, `sleep` and `spawn`. All code between them is atomic, so locks,
//!   channels and thread-local tables are plain data in an `UnsafeCell` or a `static mut`, indexed by `current_thread`.
//! - An intrinsic is known by its name, wherever it is declared: `mem::transmute` and `ptr::drop_in_place` can be
//!   re-exports. All may be called in constants.

// Allocation.

/// An aligned pointer to nothing, which suits an empty slice.
#[rustc_intrinsic] pub const fn dangling<T>() -> *mut T;
/// Room for `count` uninitialised elements.
#[rustc_intrinsic] pub const fn allocate<T>(count: usize) -> *mut T;
/// For `std::alloc`: bytes that take the type at which they are first used. `reallocate::<u8>` counts them in bytes.
#[rustc_intrinsic] pub const fn allocate_untyped(size: usize, zeroed: bool) -> *mut u8;
/// Moves the first `count` elements, or all there are, to a new allocation of `count`, and frees the old one.
#[rustc_intrinsic] pub const fn reallocate<T>(start: *mut T, count: usize) -> *mut T;
/// Frees the whole allocation that starts here, dropping nothing.
#[rustc_intrinsic] pub const fn deallocate<T: ?Sized>(start: *mut T);
/// Room for one `Whole`, which is `Tail` or ends in it, with the length or vtable of `like`. `like` is not read.
#[rustc_intrinsic] pub const fn allocate_like<Whole: ?Sized, Tail: ?Sized>(like: *const Tail) -> *mut Whole;

// Pointers.

#[rustc_intrinsic] pub const fn read<T>(source: *const T) -> T;
/// Overwrites without dropping.
#[rustc_intrinsic] pub const fn write<T>(target: *mut T, value: T);
/// Copies `count` elements, initialised or not. The ranges may overlap.
#[rustc_intrinsic] pub const fn copy<T>(source: *const T, target: *mut T, count: usize);
/// Whether the `count` elements at each pointer share any memory.
#[rustc_intrinsic] pub const fn overlaps<T>(left: *const T, right: *const T, count: usize) -> bool;
/// Copies one value, whose extent `source` gives.
#[rustc_intrinsic] pub const fn copy_value<T: ?Sized>(source: *const T, target: *mut T);
/// Writes `count` bitwise copies of `*value`.
#[rustc_intrinsic] pub const fn fill<T>(target: *mut T, value: *const T, count: usize);
#[rustc_intrinsic] pub const fn swap<T>(left: *mut T, right: *mut T);
/// The result must lie in the same allocation, or just past its end.
#[rustc_intrinsic] pub const fn offset<T>(start: *const T, count: isize) -> *mut T;
#[rustc_intrinsic] pub const fn byte_offset<T: ?Sized>(start: *const T, count: isize) -> *mut T;
#[rustc_intrinsic] pub const fn wrapping_offset<T>(start: *const T, count: isize) -> *mut T;
#[rustc_intrinsic] pub const fn wrapping_byte_offset<T: ?Sized>(start: *const T, count: isize) -> *mut T;
/// The pointer that a cast of `address` gives, with the metadata of `old`.
#[rustc_intrinsic] pub const fn with_address<T: ?Sized>(old: *const T, address: usize) -> *mut T;
/// In elements. Not for zero-sized types.
#[rustc_intrinsic] pub const fn offset_from<T>(end: *const T, start: *const T) -> isize;
#[rustc_intrinsic] pub const fn slice_from_parts<T>(start: *const T, length: usize) -> *mut [T];
#[rustc_intrinsic] pub const fn slice_length<T>(slice: *const [T]) -> usize;
/// From a pointer to a struct's last field, one to the struct.
#[rustc_intrinsic] pub const fn container_of<Whole: ?Sized, Tail: ?Sized>(tail: *const Tail) -> *mut Whole;
#[lang = "drop_in_place"]
#[rustc_intrinsic] pub unsafe fn drop_in_place<T: ?Sized>(to_drop: *mut T);
/// Moves the function out and calls it.
#[rustc_intrinsic] pub fn call_once_in_place<F: ?Sized + FnOnce<A>, A: crate::marker::Tuple>(function: *mut F, args: A) -> F::Output;
/// Negative, zero or positive, by lexicographic order.
#[rustc_intrinsic] pub const fn compare_bytes(left: &[u8], right: &[u8]) -> i32;
/// The first position of `needle`, or -1.
#[rustc_intrinsic] pub const fn find_bytes(haystack: &[u8], needle: &[u8]) -> isize;

// Types and values.

/// These four mark the run unspecified where the language does not guarantee the answer.
#[rustc_intrinsic] pub const fn size_of<T>() -> usize;
#[rustc_intrinsic] pub const fn align_of<T>() -> usize;
#[rustc_intrinsic] pub const fn size_of_val<T: ?Sized>(value: *const T) -> usize;
#[rustc_intrinsic] pub const fn align_of_val<T: ?Sized>(value: *const T) -> usize;
/// For `offset_of!`: the bytes from the start of a struct, tuple or union to a field, however nested, inside it.
#[lang = "field_offset"]
#[rustc_intrinsic] pub const fn field_offset<Whole: ?Sized, Field>(whole: *const Whole, field: *const Field) -> usize;
/// The size without marking the run, for the library's own choices, such as a first capacity.
#[rustc_intrinsic] pub const fn likely_size_of<T>() -> usize;
#[rustc_intrinsic] pub const fn needs_drop<T: ?Sized>() -> bool;
/// Whether dropping a `T` may run a `Drop` impl of the program's.
#[rustc_intrinsic] pub const fn drops_program_code<T: ?Sized>() -> bool;
/// Whether `T` is a struct or enum of the library's whose arguments hold a function, or a type of the program's.
#[rustc_intrinsic] pub const fn wraps_program_code<T: ?Sized>() -> bool;
/// True only where a clone is surely a plain copy: scalars, shared references, pointers, and tuples and arrays of those.
#[rustc_intrinsic] pub const fn clones_by_copy<T>() -> bool;
/// Equal just for equal types. The number itself is unspecified, and the run is not marked.
#[rustc_intrinsic] pub const fn type_id<T: ?Sized>() -> u64;
/// Marks the run unspecified if the name holds a path.
#[rustc_intrinsic] pub const fn type_name<T: ?Sized>() -> &'static str;
/// The discriminant of an enum's current variant; 0 for any other type.
#[rustc_intrinsic] pub const fn discriminant<T>(value: &T) -> i128;
pub use self::discriminant as discriminant_value;
/// Between types that differ only by wrappers, and between plain data: `to_bits`, `to_le_bytes` and their like.
#[lang = "transmute"]
#[rustc_intrinsic] pub const unsafe fn transmute<Src, Dst>(src: Src) -> Dst;
/// Every byte zero. `T` may be a `MaybeUninit`.
#[rustc_intrinsic] pub const fn zeroed<T>() -> T;
#[rustc_intrinsic] pub const fn forget<T>(value: T);

// Integers: `T` is any integer type. Division, shifts and casts are operators.

#[rustc_intrinsic] pub const fn wrapping_add<T>(left: T, right: T) -> T;
#[rustc_intrinsic] pub const fn wrapping_sub<T>(left: T, right: T) -> T;
#[rustc_intrinsic] pub const fn wrapping_mul<T>(left: T, right: T) -> T;
#[rustc_intrinsic] pub const fn add_overflows<T>(left: T, right: T) -> bool;
#[rustc_intrinsic] pub const fn sub_overflows<T>(left: T, right: T) -> bool;
#[rustc_intrinsic] pub const fn mul_overflows<T>(left: T, right: T) -> bool;
#[rustc_intrinsic] pub const fn count_ones<T>(value: T) -> u32;
#[rustc_intrinsic] pub const fn leading_zeros<T>(value: T) -> u32;
#[rustc_intrinsic] pub const fn trailing_zeros<T>(value: T) -> u32;
#[rustc_intrinsic] pub const fn swap_bytes<T>(value: T) -> T;
#[rustc_intrinsic] pub const fn reverse_bits<T>(value: T) -> T;
#[rustc_intrinsic] pub const fn rotate_left<T>(value: T, count: u32) -> T;
/// Lower-case digits with no sign: of the magnitude in radix 10, of the two's complement in any other.
#[rustc_intrinsic] pub const fn integer_digits<T>(value: T, radix: u32) -> &'static str;

// Floats: `T` is `f32` or `f64`.

/// Exact: abs, floor, ceil, trunc, round, round_ties_even, sqrt. Of unspecified precision, which marks the run unless
/// the result is a whole number: cbrt, exp, exp2, exp_m1, ln, ln_1p, log2, log10, sin, cos, tan, asin, acos, atan, sinh,
/// cosh, tanh, asinh, acosh, atanh.
#[rustc_intrinsic] pub const fn float_unary<T>(name: &'static str, value: T) -> T;
/// Exact: copysign, powi. Of unspecified precision: powf, atan2, hypot.
#[rustc_intrinsic] pub const fn float_binary<T, U>(name: &'static str, left: T, right: U) -> T;
/// `left * right + addend`, rounded once.
#[rustc_intrinsic] pub const fn float_mul_add<T>(left: T, right: T, addend: T) -> T;
/// The magnitude of a finite value as `{}` or, with `exponent`, `{:e}` prints it: `1`, `0.25`, `2.5e-1`. A negative
/// `precision` asks for the shortest text that reads back.
#[rustc_intrinsic] pub const fn float_digits<T>(value: T, precision: isize, exponent: bool) -> &'static str;
/// Reads all that `str::parse` does, signs, `inf` and `NaN` included; false if `text` is no float.
#[rustc_intrinsic] pub const fn float_parse<T>(text: &str, result: &mut T) -> bool;

// Unicode.

/// `property` is a name from the Unicode database: Alphabetic, Lowercase, Uppercase, White_Space, N, Cc, Cased,
/// Case_Ignorable, Grapheme_Extend and so on; or Printable, for what `escape_debug` leaves alone.
#[rustc_intrinsic] pub const fn char_has(property: &'static str, value: char) -> bool;
/// The full case mapping of any text, the final sigma included.
#[rustc_intrinsic] pub const fn change_case(text: &str, upper: bool) -> &'static str;
/// The UTF-8 encoding.
#[rustc_intrinsic] pub const fn char_text(value: char) -> &'static str;

// The process. `start` need not catch a panic: one that unwinds out of it ends the run with code 101.

/// `stream` is 1 for standard output and 2 for standard error.
#[rustc_intrinsic] pub const fn output(stream: u32, bytes: &[u8]);
#[rustc_intrinsic] pub const fn exit(code: i32) -> !;
#[rustc_intrinsic] pub const fn abort() -> !;
/// Notes that what the program does from here on depends on something that the language leaves open.
#[rustc_intrinsic] pub const fn unspecified(reason: &'static str);
/// For a `size_hint` that may differ from std's: marks the run if the program asked, itself or through adaptors.
#[rustc_intrinsic] pub const fn unspecified_hint();
/// Ends the run: the model cannot tell what happens.
#[rustc_intrinsic] pub const fn unsupported(reason: &'static str) -> !;
/// Ends the run as undefined: the caller of an unsafe function broke its contract.
#[rustc_intrinsic] pub const fn undefined(reason: &'static str) -> !;
/// Whether the program was built with debug assertions.
#[rustc_intrinsic] pub const fn debug_assertions() -> bool;

// Panics. The machine calls the lang items `panic(&'static str)` and `panic_bounds_check(index: usize, len: usize)`.

/// Call it first in every panic: in a constant it ends the evaluation with this message. It does nothing in a run.
#[rustc_intrinsic] pub const fn note_panic(message: &str);
/// File, line and column of the nearest call from the program that is not inside a `#[track_caller]` function. Library
/// functions are all passed over. The flag is false if the outermost lacks the attribute, so that std might name its own file.
#[rustc_intrinsic] pub const fn caller_location() -> (&'static str, u32, u32, bool);
/// Unwinds to the nearest `try_call`. The machine aborts if a destructor unwinds during cleanup.
#[rustc_intrinsic] pub const fn begin_unwind<Payload>(payload: Payload) -> !;
/// Calls `function(data)`. False if it unwound, in which case `take_payload` must follow.
#[rustc_intrinsic] pub const fn try_call<T>(function: fn(*mut T), data: *mut T) -> bool;
#[rustc_intrinsic] pub const fn take_payload<Payload>() -> Payload;
/// Whether this thread is between a `begin_unwind` and its `take_payload`.
#[rustc_intrinsic] pub const fn panicking() -> bool;

// Threads. The run ends when `start` returns. The machine finds out for itself whether the schedule mattered.

/// Starts a thread at `function(data)`, which must not unwind, and gives its number. The main thread's is 0.
#[rustc_intrinsic] pub const fn spawn<T>(function: fn(*mut T), data: *mut T) -> usize;
#[rustc_intrinsic] pub const fn current_thread() -> usize;
/// Lets other threads run, then orders this thread with all that synchronise on the same allocation. Call it just
/// before each operation on shared state: an atomic access, a lock or unlock, a send or receive, an `Arc`'s drop, a
/// thread's end and its join.
#[rustc_intrinsic] pub const fn synchronize<T: ?Sized>(object: *const T);
/// Blocks until this thread's token is set, and clears it; call it in a loop. A `timeout` in nanoseconds, on a
/// simulated clock, ends the wait with false; a negative one means never. If all threads block, that is a deadlock.
#[rustc_intrinsic] pub const fn park(timeout: i64) -> bool;
/// Sets a thread's token.
#[rustc_intrinsic] pub const fn unpark(thread: usize);
/// The simulated clock, in nanoseconds. Each reading moves it on, so that a busy wait ends.
#[rustc_intrinsic] pub const fn clock() -> u64;
/// With 0, only lets other threads run.
#[rustc_intrinsic] pub const fn sleep(nanoseconds: u64);

// Async. `Future::poll` of an async block is built in.

/// The `&mut Context` with which the innermost running async block was polled.
#[rustc_intrinsic] pub const fn task_context<Context>() -> *mut Context;
