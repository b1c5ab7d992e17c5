#!/usr/bin/env runner
//! Uses every production of the grammar. It parses, but it is not meant to compile.
#![cfg(false)]

extern crate alloc as heap;
extern crate self as me;
use ::outer::{self, inner::*, Thing as _, {nested}};
use *;
pub(crate) mod file;
pub(in crate::a) mod inline { #![deny(all)] pub(super) static mut COUNT: u8 = 0b1_0; }

/** A block doc. /* nested */ */
#[derive(Clone)]
#[doc = concat!("a", "b")]
#[unsafe(no_mangle)]
pub struct Named<'a: 'b + 'static, #[may_dangle] T: ?Sized + (Copy) = u8, const N: usize = 3, const M: u8 = N>
where 'a: 'b, for<'c> &'c T: Fn(u8, &u8) -> u8 + Send, T = u8,
{ pub first: &'a mut [T; N], second: *const [Vec<Vec<T>>] }
struct Pair<T>(pub (T, T), pub(self) fn(u8, named: u8, ...) -> !) where T:;
struct Unit;
union Bits { whole: u32, parts: (u16,) }
enum Shape { Dot = 1, Line(u8), Area { width: u8 } }
type Alias<T> where T: Sized = <T as Iterator>::Item where T: Copy;
type Objects = (Box<dyn for<'a> Read<'a> + 'a>, &(Write + Send), &dyn Write, for<'a> Read<'a>, 'a + Send, _, kind![], <<T>::A>::B);
const _: Table<'_, 1, -2, { N + 1 }, Item<'a> = u8, Key: Ord> = r#fn;
unsafe auto trait Marker {}
trait Greet<T>: Sized { const N: u8; type Out<'a>: Copy; fn hello(&'a mut self, (a, b): (u8, u8)); member!(); }
impl<T> !Marker for T {}
impl Marker for .. {}
impl <T as Greet>::Out { pub const async unsafe extern "C" fn run(mut self: Box<Self>) -> impl Sized + use<'a, T> {} }
unsafe extern "C" { safe static LIMIT: u8; safe fn first(format: u8, rest: ...); fn second(...); type Opaque; }
macro_rules! braced { ($($x:tt)*) => { [$($x)*] }; }
macro_rules! round (() => ());
braced! { a 'b "c" }

fn patterns() {
    let (ref a, ref mut b, mut c, d @ _, .., &&mut e, (f), (g,), (..));
    let [-1, 0..=9, 'a'..'z', ..=LIMIT, 5.., rest @ .., Path::A, <T>::B, pattern!()]: [u8; 9];
    let Named { first: | A | B, 0: x, #[cfg(a)] ref second, .. } = value else { return };
    let Pair(Closed { only }, true, b'x', b"bytes\xff", c"text\u{e9}", br#"raw"#, 1.5e-3f32);
}

fn expressions() {
    ;
    struct Local;
    statement!(1);
    statement! { 2 }
    a = b += -c * !d + *e % f << 1 & 2 ^ 3 | 4 == 5 && &g < &&mut h || &raw const i as usize > 0;
    (.., ..a, a.., a..b, a..=b, (a), (a,), [], [a; 2], _);
    call(a.0)[0]?.field.0.1.2. method::<u8>().await;
    Named { first: 1, second, 0: a, ..base };
    Vec::<u8>::new(<[u8]>::len, Closed { only });
    async move |a, b: u8| -> u8 { a };
    || async { break 'outer continue 'inner };
    if let A = a && b && let C = c {} else if (Unit {}) == unit {} else {};
    match a { A if let B = b => {} B => 1, #[cfg(a)] _ => return 2 }.method();
    'outer: while a { for b in 0.. { loop { break } } }
    'block: { unsafe { const { tail!() } } }
    #[allow(x)] größe
}

