//! Hashing. The values of `DefaultHasher` are unspecified, so the model's are its own.

mod sip;

pub use sip::SipHasher;
pub use crate::builtin::Hash;
use crate::intrinsics;
use crate::marker::PhantomData;

pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);
    fn hash_slice<H: Hasher>(data: &[Self], state: &mut H)
    where
        Self: Sized,
    {
        for element in data {
            element.hash(state)
        }
    }
}

macro_rules! integer_writers {
    ($($method:ident $type:ident)*) => {$(
        fn $method(&mut self, i: $type) { self.write(&i.to_ne_bytes()) }
    )*};
}

macro_rules! signed_writers {
    ($($method:ident $type:ident $unsigned:ident)*) => {$(
        fn $method(&mut self, i: $type) { self.$unsigned(i as _) }
    )*};
}

pub trait Hasher {
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);
    fn write_u64(&mut self, i: u64) {
        self.write(&i.to_ne_bytes())
    }
    integer_writers!(write_u8 u8 write_u16 u16 write_u32 u32 write_u128 u128 write_usize usize);
    signed_writers!(write_i8 i8 write_u8 write_i16 i16 write_u16 write_i32 i32 write_u32);
    signed_writers!(write_i64 i64 write_u64 write_i128 i128 write_u128 write_isize isize write_usize);
}

impl<H: Hasher + ?Sized> Hasher for &mut H {
    fn finish(&self) -> u64 {
        H::finish(self)
    }
    fn write(&mut self, bytes: &[u8]) {
        H::write(self, bytes)
    }
}

impl<H: Hasher + ?Sized> Hasher for Box<H> {
    fn finish(&self) -> u64 {
        H::finish(self)
    }
    fn write(&mut self, bytes: &[u8]) {
        H::write(self, bytes)
    }
}

pub trait BuildHasher {
    type Hasher: Hasher;
    fn build_hasher(&self) -> Self::Hasher;
    fn hash_one<T: Hash>(&self, x: T) -> u64
    where
        Self: Sized,
        Self::Hasher: Hasher,
    {
        let mut hasher = self.build_hasher();
        x.hash(&mut hasher);
        hasher.finish()
    }
    /// The hash for a table's own use, which the program never sees.
    #[doc(hidden)]
    fn __table_hash<T: Hash + ?Sized>(&self, key: &T) -> u32
    where
        Self: Sized,
    {
        self.hash_one(key) as u32
    }
}

#[derive(Clone, Default)]
pub struct RandomState {
    _private: (),
}

impl RandomState {
    pub fn new() -> RandomState {
        RandomState { _private: () }
    }
}

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;
    fn build_hasher(&self) -> DefaultHasher {
        DefaultHasher::new()
    }
    fn __table_hash<T: Hash + ?Sized>(&self, key: &T) -> u32 {
        let mut hasher = TableHasher { state: 0 };
        key.hash(&mut hasher);
        hasher.state
    }
}

/// Mixes a word at a time, in few steps.
struct TableHasher {
    state: u32,
}

macro_rules! word_writers {
    ($($method:ident $type:ident)*) => {$(
        fn $method(&mut self, i: $type) {
            self.state = intrinsics::wrapping_mul(self.state, 1_000_003) ^ i as u32
        }
    )*};
}

impl Hasher for TableHasher {
    fn finish(&self) -> u64 {
        self.state as u64
    }
    fn write(&mut self, bytes: &[u8]) {
        let mut remaining = bytes.len();
        while remaining > 0 {
            remaining -= 1;
            self.state = intrinsics::wrapping_mul(self.state, 1_000_003) ^ bytes[remaining] as u32;
        }
    }
    fn write_u64(&mut self, i: u64) {
        self.write_u32((i ^ (i >> 29)) as u32)
    }
    word_writers!(write_u8 u8 write_u16 u16 write_u32 u32 write_u128 u128 write_usize usize);
    word_writers!(write_i32 i32 write_isize isize);
}

/// FNV-1a.
#[derive(Clone)]
pub struct DefaultHasher {
    state: u64,
}

impl DefaultHasher {
    pub fn new() -> DefaultHasher {
        DefaultHasher { state: 0xcbf2_9ce4_8422_2325 }
    }
}

impl Hasher for DefaultHasher {
    fn finish(&self) -> u64 {
        intrinsics::unspecified("a hash from `DefaultHasher`");
        self.state
    }
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.state = (self.state ^ byte as u64).wrapping_mul(0x100_0000_01b3);
        }
    }
}

pub struct BuildHasherDefault<H>(PhantomData<fn() -> H>);

impl<H> BuildHasherDefault<H> {
    pub const fn new() -> Self {
        BuildHasherDefault(PhantomData)
    }
}

impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> {
    type Hasher = H;
    fn build_hasher(&self) -> H {
        H::default()
    }
}

impl<H> Clone for BuildHasherDefault<H> {
    fn clone(&self) -> Self {
        Self::new()
    }
}

impl<H> PartialEq for BuildHasherDefault<H> {
    fn eq(&self, _other: &Self) -> bool {
        true
    }
}

impl<H> Eq for BuildHasherDefault<H> {}

defaults! {
    [] DefaultHasher = Self::new();
    [H] BuildHasherDefault<H> = Self::new();
}

opaque_debug!([] RandomState, [] DefaultHasher, [H] BuildHasherDefault<H>);

macro_rules! hashes {
    ($([$($generics:tt)*] $type:ty, |$value:ident, $state:ident| $write:expr;)*) => {$(
        impl<$($generics)*> Hash for $type {
            fn hash<H: Hasher>(&self, $state: &mut H) { let $value = self; $write }
        }
    )*};
}

macro_rules! integer_hashes {
    ($($method:ident $type:ident)*) => {$(
        impl Hash for $type {
            fn hash<H: Hasher>(&self, state: &mut H) { state.$method(*self) }
            fn hash_slice<H: Hasher>(data: &[$type], state: &mut H) {
                let mut bytes = Vec::with_capacity(data.len() * size_of::<$type>());
                for value in data {
                    bytes.extend_from_slice(&value.to_ne_bytes());
                }
                state.write(&bytes)
            }
        }
    )*};
}

integer_hashes!(write_u8 u8 write_u16 u16 write_u32 u32 write_u64 u64 write_u128 u128 write_usize usize);
integer_hashes!(write_i8 i8 write_i16 i16 write_i32 i32 write_i64 i64 write_i128 i128 write_isize isize);

hashes! {
    [] (), |_unit, _state| ();
    [] !, |never, _state| *never;
    [] bool, |value, state| state.write_u8(*value as u8);
    [] char, |value, state| state.write_u32(*value as u32);
    [] str, |text, state| { state.write(text.as_bytes()); state.write_u8(0xff) };
    [T: Hash] [T], |slice, state| { state.write_usize(slice.len()); T::hash_slice(slice, state) };
    [T: Hash + ?Sized] &T, |reference, state| T::hash(*reference, state);
    [T: Hash + ?Sized] &mut T, |reference, state| T::hash(&**reference, state);
    [T: ?Sized] *const T, |pointer, state| state.write_usize(pointer.addr());
    [T: ?Sized] *mut T, |pointer, state| state.write_usize(pointer.addr());
}
