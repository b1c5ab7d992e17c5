//! Raising, reporting and catching panics.

use crate::any::Any;
use crate::cell::UnsafeCell;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::ops::{Deref, DerefMut};
use crate::pin::Pin;
use crate::rc::Rc;
use crate::sync::Arc;
use crate::task::{Context, Poll};
use crate::{intrinsics, thread};

type Payload = Box<dyn Any + Send>;
type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static>;

static mut HOOK: Option<Hook> = None;

fn hook() -> &'static mut Option<Hook> {
    unsafe { &mut *&raw mut HOOK }
}

static mut IN_HOOK: Vec<usize> = Vec::new();

/// The threads that are running the program's hook. They are panicking, though not yet unwinding.
pub(crate) fn in_hook() -> &'static mut Vec<usize> {
    unsafe { &mut *&raw mut IN_HOOK }
}

fn default_hook(info: &PanicHookInfo<'_>) {
    let name = thread::current_name().unwrap_or("<unnamed>");
    let message = info.payload_as_str().unwrap_or("Box<dyn Any>");
    eprintln!("\nthread '{name}' panicked at {}:\n{message}", info.location);
}

pub(crate) fn raise(payload: Payload) -> ! {
    if in_hook().contains(&intrinsics::current_thread()) {
        intrinsics::abort()
    }
    let (file, line, column, is_located) = intrinsics::caller_location();
    let info = PanicHookInfo { payload: &*payload, location: &Location { file, line, column }, is_located };
    match hook() {
        Some(hook) => {
            in_hook().push(intrinsics::current_thread());
            hook(&info);
            in_hook().retain(|thread| *thread != intrinsics::current_thread())
        }
        None => default_hook(&info),
    }
    intrinsics::begin_unwind::<Payload>(payload)
}

pub(crate) fn message_of(payload: &(dyn Any + Send)) -> Option<&str> {
    match payload.downcast_ref::<&'static str>() {
        Some(text) => Some(*text),
        None => payload.downcast_ref::<String>().map(String::as_str),
    }
}

pub fn set_hook(new_hook: Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static>) {
    *hook() = Some(new_hook)
}

pub fn take_hook() -> Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static> {
    match hook().take() {
        Some(hook) => hook,
        None => Box::new(default_hook),
    }
}

#[track_caller]
pub fn panic_any<M: 'static + Any + Send>(msg: M) -> ! {
    raise(Box::new(msg))
}

pub fn resume_unwind(payload: Box<dyn Any + Send>) -> ! {
    intrinsics::begin_unwind::<Payload>(payload)
}

pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(f: F) -> thread::Result<R> {
    catch(f)
}

pub(crate) fn catch<F: FnOnce() -> R, R>(function: F) -> thread::Result<R> {
    fn call<F: FnOnce() -> R, R>(state: *mut (Option<F>, Option<R>)) {
        let state = unsafe { &mut *state };
        state.1 = state.0.take().map(|function| function());
    }
    let mut state = (Some(function), None);
    if intrinsics::try_call(call::<F, R>, &raw mut state) {
        Ok(state.1.unwrap())
    } else {
        Err(intrinsics::take_payload::<Payload>())
    }
}

pub struct PanicHookInfo<'a> {
    payload: &'a (dyn Any + Send),
    location: &'a Location<'a>,
    is_located: bool,
}

const fn note_location(is_located: bool) {
    if !is_located {
        intrinsics::unspecified("a location that may lie inside std")
    }
}

pub type PanicInfo<'a> = PanicHookInfo<'a>;

/// `core::panic::PanicInfo`. Only a panic handler is given one, and the model runs none.
#[doc(hidden)]
pub struct __CorePanicInfo<'a>(fmt::Arguments<'a>, &'a Location<'a>);

impl __CorePanicInfo<'_> {
    pub fn message(&self) -> fmt::Arguments<'_> {
        self.0
    }
    pub fn location(&self) -> Option<&Location<'_>> {
        Some(self.1)
    }
}

impl Display for __CorePanicInfo<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "panicked at {}:\n{}", self.1, self.0)
    }
}

opaque_debug!([] __CorePanicInfo<'_>);

impl<'a> PanicHookInfo<'a> {
    pub fn payload(&self) -> &(dyn Any + Send) {
        self.payload
    }
    pub fn payload_as_str(&self) -> Option<&str> {
        message_of(self.payload)
    }
    pub fn location(&self) -> Option<&Location<'_>> {
        note_location(self.is_located);
        Some(self.location)
    }
}

impl Display for PanicHookInfo<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        note_location(self.is_located);
        write!(f, "panicked at {}", self.location)?;
        self.payload_as_str().map_or(Ok(()), |message| write!(f, ":\n{message}"))
    }
}

opaque_debug!([] PanicHookInfo<'_>);

#[derive(Debug, Clone, Copy, Eq, PartialOrd, Ord, Hash)]
pub struct Location<'a> {
    file: &'a str,
    line: u32,
    column: u32,
}

/// Not derived, so that a constant location is no pattern, as in std.
impl PartialEq for Location<'_> {
    fn eq(&self, other: &Self) -> bool {
        (self.file, self.line, self.column) == (other.file, other.line, other.column)
    }
}

impl<'a> Location<'a> {
    #[track_caller]
    pub const fn caller() -> &'static Location<'static> {
        let (file, line, column, is_located) = intrinsics::caller_location();
        note_location(is_located);
        Box::leak(Box::new(Location { file, line, column }))
    }
    pub const fn file(&self) -> &'a str {
        self.file
    }
    pub const fn line(&self) -> u32 {
        self.line
    }
    pub const fn column(&self) -> u32 {
        self.column
    }
}

impl Display for Location<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

pub auto trait UnwindSafe {}
impl<T: ?Sized> !UnwindSafe for &mut T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for &T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for *const T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for *mut T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for Rc<T> {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for Arc<T> {}
impl<T: UnwindSafe + ?Sized> UnwindSafe for Box<T> {}

pub auto trait RefUnwindSafe {}
impl<T: ?Sized> !RefUnwindSafe for UnsafeCell<T> {}

#[derive(Debug, Default)]
pub struct AssertUnwindSafe<T>(pub T);
impl<T> UnwindSafe for AssertUnwindSafe<T> {}
impl<T> RefUnwindSafe for AssertUnwindSafe<T> {}

impl<T> Deref for AssertUnwindSafe<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for AssertUnwindSafe<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

impl<R, F: FnOnce() -> R> FnOnce<()> for AssertUnwindSafe<F> {
    type Output = R;
    fn call_once(self, _args: ()) -> R {
        (self.0)()
    }
}

impl<F: Future> Future for AssertUnwindSafe<F> {
    type Output = F::Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<F::Output> {
        F::poll(Pin { __pointer: &mut self.__pointer.0 }, cx)
    }
}
