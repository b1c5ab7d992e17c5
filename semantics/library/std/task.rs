//! Polling and waking.

pub use crate::__ready as ready;
use crate::convert::Infallible;
use crate::marker::PhantomData;
use crate::mem::{self, ManuallyDrop};
use crate::ops::{ControlFlow, FromResidual, Try};
use crate::sync::Arc;
use Poll::{Pending, Ready};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Poll<T> {
    #[lang = "ready"]
    Ready(T),
    #[lang = "pending"]
    Pending,
}

impl<T> Poll<T> {
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Poll<U> {
        match self {
            Ready(value) => Ready(f(value)),
            Pending => Pending,
        }
    }
    pub const fn is_ready(&self) -> bool {
        matches!(*self, Ready(_))
    }
    pub const fn is_pending(&self) -> bool {
        matches!(*self, Pending)
    }
}

impl<T, E> Poll<Option<Result<T, E>>> {
    pub fn map_ok<U, F: FnOnce(T) -> U>(self, f: F) -> Poll<Option<Result<U, E>>> {
        self.map(|item| item.map(|result| result.map(f)))
    }
    pub fn map_err<U, F: FnOnce(E) -> U>(self, f: F) -> Poll<Option<Result<T, U>>> {
        self.map(|item| item.map(|result| result.map_err(f)))
    }
}

impl<T, E> Poll<Result<T, E>> {
    pub fn map_ok<U, F: FnOnce(T) -> U>(self, f: F) -> Poll<Result<U, E>> {
        self.map(|result| result.map(f))
    }
    pub fn map_err<U, F: FnOnce(E) -> U>(self, f: F) -> Poll<Result<T, U>> {
        self.map(|result| result.map_err(f))
    }
}

impl<T> From<T> for Poll<T> {
    fn from(value: T) -> Poll<T> {
        Ready(value)
    }
}

impl<T, E> Try for Poll<Result<T, E>> {
    type Output = Poll<T>;
    type Residual = Result<Infallible, E>;
    fn from_output(output: Poll<T>) -> Self {
        output.map(Ok)
    }
    fn branch(self) -> ControlFlow<Result<Infallible, E>, Poll<T>> {
        match self {
            Ready(result) => result.map(Ready).branch(),
            Pending => ControlFlow::Continue(Pending),
        }
    }
}

impl<T, E, F: From<E>> FromResidual<Result<Infallible, E>> for Poll<Result<T, F>> {
    fn from_residual(residual: Result<Infallible, E>) -> Self {
        Ready(Result::from_residual(residual))
    }
}

impl<T, E> Try for Poll<Option<Result<T, E>>> {
    type Output = Poll<Option<T>>;
    type Residual = Result<Infallible, E>;
    fn from_output(output: Poll<Option<T>>) -> Self {
        output.map(|item| item.map(Ok))
    }
    fn branch(self) -> ControlFlow<Result<Infallible, E>, Poll<Option<T>>> {
        self.map(Option::transpose).branch()
    }
}

impl<T, E, F: From<E>> FromResidual<Result<Infallible, E>> for Poll<Option<Result<T, F>>> {
    fn from_residual(residual: Result<Infallible, E>) -> Self {
        Ready(Some(Result::from_residual(residual)))
    }
}

pub struct Context<'a> {
    waker: &'a Waker,
    invariant_and_local: PhantomData<*mut &'a ()>,
}

impl<'a> Context<'a> {
    pub const fn from_waker(waker: &'a Waker) -> Self {
        Context { waker, invariant_and_local: PhantomData }
    }
    pub const fn waker(&self) -> &'a Waker {
        self.waker
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct RawWakerVTable {
    clone: unsafe fn(*const ()) -> RawWaker,
    wake: unsafe fn(*const ()),
    wake_by_ref: unsafe fn(*const ()),
    drop: unsafe fn(*const ()),
}

impl RawWakerVTable {
    #[rustc_promotable]
    pub const fn new(
        clone: unsafe fn(*const ()) -> RawWaker,
        wake: unsafe fn(*const ()),
        wake_by_ref: unsafe fn(*const ()),
        drop: unsafe fn(*const ()),
    ) -> Self {
        RawWakerVTable { clone, wake, wake_by_ref, drop }
    }
}

#[derive(PartialEq)]
pub struct RawWaker {
    data: *const (),
    vtable: &'static RawWakerVTable,
}

impl RawWaker {
    #[rustc_promotable]
    pub const fn new(data: *const (), vtable: &'static RawWakerVTable) -> RawWaker {
        RawWaker { data, vtable }
    }
}

pub struct Waker {
    raw: RawWaker,
}

unsafe impl Send for Waker {}
unsafe impl Sync for Waker {}

static IDLE_TABLE: RawWakerVTable = RawWakerVTable::new(|data| RawWaker::new(data, &IDLE_TABLE), drop, drop, drop);
static IDLE_WAKER: Waker = Waker { raw: RawWaker::new(0 as *const (), &IDLE_TABLE) };

impl Waker {
    pub const unsafe fn new(data: *const (), vtable: &'static RawWakerVTable) -> Self {
        Waker { raw: RawWaker { data, vtable } }
    }
    pub const unsafe fn from_raw(waker: RawWaker) -> Waker {
        Waker { raw: waker }
    }
    pub const fn noop() -> &'static Waker {
        &IDLE_WAKER
    }
    pub fn data(&self) -> *const () {
        self.raw.data
    }
    pub fn vtable(&self) -> &'static RawWakerVTable {
        self.raw.vtable
    }
    pub fn wake(self) {
        let (wake, data) = (self.raw.vtable.wake, self.raw.data);
        mem::forget(self);
        unsafe { wake(data) }
    }
    pub fn wake_by_ref(&self) {
        unsafe { (self.raw.vtable.wake_by_ref)(self.raw.data) }
    }
    pub fn will_wake(&self, other: &Waker) -> bool {
        self.raw.data == other.raw.data && crate::ptr::eq(self.raw.vtable, other.raw.vtable)
    }
}

impl Clone for Waker {
    fn clone(&self) -> Self {
        Waker { raw: unsafe { (self.raw.vtable.clone)(self.raw.data) } }
    }
}

impl Drop for Waker {
    fn drop(&mut self) {
        unsafe { (self.raw.vtable.drop)(self.raw.data) }
    }
}

pub trait Wake {
    fn wake(self: Arc<Self>);
    fn wake_by_ref(self: &Arc<Self>) {
        Self::wake(Arc::clone(self))
    }
}

struct WakeTable<W>(PhantomData<W>);

impl<W: Wake + Send + Sync + 'static> WakeTable<W> {
    const TABLE: &'static RawWakerVTable = &RawWakerVTable {
        clone: Self::duplicate,
        wake: Self::wake,
        wake_by_ref: Self::wake_by_ref,
        drop: Self::release,
    };
    fn duplicate(data: *const ()) -> RawWaker {
        unsafe { Arc::increment_strong_count(data as *const W) };
        RawWaker::new(data, Self::TABLE)
    }
    fn wake(data: *const ()) {
        W::wake(unsafe { Arc::from_raw(data as *const W) })
    }
    fn wake_by_ref(data: *const ()) {
        W::wake_by_ref(&ManuallyDrop::new(unsafe { Arc::from_raw(data as *const W) }))
    }
    fn release(data: *const ()) {
        unsafe { Arc::decrement_strong_count(data as *const W) }
    }
}

conversions! {
    [W: Wake + Send + Sync + 'static] |task: Arc<W>| -> RawWaker {
        RawWaker::new(Arc::into_raw(task) as *const (), WakeTable::<W>::TABLE)
    }
    [W: Wake + Send + Sync + 'static] |task: Arc<W>| -> Waker { Waker { raw: RawWaker::from(task) } }
}

opaque_debug!([] Context<'_>, [] Waker, [] RawWaker, [] RawWakerVTable);
