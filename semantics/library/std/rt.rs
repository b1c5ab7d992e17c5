//! Where a program starts, and where the language and the macros start a panic.

use crate::any::Any;
use crate::fmt::{self, Arguments, Debug, Display};
use crate::intrinsics;
use crate::process::Termination;

#[lang = "start"]
fn start<T: Termination>(main: fn() -> T) -> i32 {
    let _locals = crate::thread::LocalsGuard;
    main().report().0 as i32
}

/// What `option_env!` expands to.
pub const UNSET_VARIABLE: Option<&'static str> = {
    intrinsics::unspecified("the environment of the build");
    None
};

/// Marks the run if `T` is, or holds, a type of the program's, whose code could watch a detail that std leaves open.
pub(crate) fn unspecified_to<T: ?Sized>(detail: &'static str) {
    if intrinsics::wraps_program_code::<Option<&T>>() {
        intrinsics::unspecified(detail)
    }
}

/// std takes two `Rc`s of one `Eq` value for equal without asking it.
pub(crate) fn note_shared_equality<T: ?Sized>(left: &T, right: &T) {
    if left as *const T as *const () == right as *const T as *const () {
        unspecified_to::<T>("whether a shared value is compared with itself")
    }
}

#[lang = "panic"]
#[track_caller]
pub const fn panic(message: &'static str) -> ! {
    intrinsics::note_panic(message);
    crate::panic::raise(Box::new(message))
}

#[track_caller]
pub const fn panic_with_long_condition(message: &'static str) -> ! {
    intrinsics::note_panic(message);
    intrinsics::unspecified("the line breaks in the message of a long `assert!`");
    panic(message)
}

#[track_caller]
pub const fn panic_fmt(message: Arguments<'_>) -> ! {
    if let Some(text) = message.as_str() {
        panic(text)
    }
    let text = fmt::format(message);
    intrinsics::note_panic(&text);
    crate::panic::raise(Box::new(text))
}

#[track_caller]
pub const fn panic_display<T: Display + ?Sized>(message: &T) -> ! {
    panic_fmt(format_args!("{}", message))
}

#[track_caller]
pub const fn panic_str(message: &str) -> ! {
    panic_display(message)
}

#[track_caller]
pub const fn panic_any<M: Any + Send>(payload: M) -> ! {
    let payload: Box<dyn Any + Send> = Box::new(payload);
    intrinsics::note_panic(crate::panic::message_of(&*payload).unwrap_or("Box<dyn Any>"));
    crate::panic::raise(payload)
}

#[track_caller]
pub fn unreachable_display<T: Display>(detail: &T) -> ! {
    panic_fmt(format_args!("internal error: entered unreachable code: {detail}"))
}

#[lang = "panic_bounds_check"]
#[track_caller]
pub const fn panic_bounds_check(index: usize, len: usize) -> ! {
    panic!("index out of bounds: the len is {len} but the index is {index}")
}

/// `message` holds the assertion's own message, if it has one.
#[track_caller]
pub fn comparison_failed<T: Debug + ?Sized, U: Debug + ?Sized>(
    operator: &str,
    left: &T,
    right: &U,
    message: &[Arguments<'_>],
) -> ! {
    match message {
        [message] => panic!("assertion `left {operator} right` failed: {message}\n  left: {left:?}\n right: {right:?}"),
        _ => panic!("assertion `left {operator} right` failed\n  left: {left:?}\n right: {right:?}"),
    }
}
