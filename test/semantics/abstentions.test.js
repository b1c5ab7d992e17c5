import t from "tap";
import { judge } from "#dist/semantics/judge.js";

t.test("a guard on a place bound both by value and by `ref mut` is unsupported", async (t) => {
  for (const pattern of ["ref mut whole @ copy", "copy @ ref mut whole", "ref mut whole @ (copy, _)"]) {
    const verdict = judge(`fn main() { match (1, 2) { ${pattern} if true => {} _ => {} } }`);
    t.match(verdict, { verdict: "unsupported", reason: /by value and by `ref mut`/ }, pattern);
  }
});

t.test("a header that demands its own associated type well-formed is unsupported", async (t) => {
  for (const item of [
    "trait Table where Self::Row: { type Row; }",
    "trait Table where for<'a> &'a [Self::Row; 1]: { type Row; }",
    "trait Table { type Row where Self::Row:; }",
  ])
    t.match(judge(`${item} fn main() {}`), { verdict: "unsupported", reason: /without bounds/ }, item);
});

t.test("what rustc notices only by the way is unsupported", async (t) => {
  const family = "trait Family { type Of<T>; } impl Family for u8 { type Of<T> = Option<T>; }";
  const forgets = "trait Forget { type Is; } impl<T> Forget for T { type Is = u8; } type Lost<T> = <T as Forget>::Is;";
  for (const [reason, source] of [
    [/contains itself/, `${family} struct Knot<F: Family>(F::Of<Knot<F>>); fn main() { Knot::<u8>(None); }`],
    [/leaves out/, `${forgets} fn lost() -> Lost<impl Sized> { 1 } fn main() {}`],
    [/ever new/, "struct Up<T>(T); impl<T> Up<T> { const N: u8 = Up::<(T,)>::N; } fn main() { Up::<u8>::N; }"],
    [/two earlier/, "fn own(n: &u8) -> impl Sized { if true { return n } if true { return n } own(n) } fn main() {}"],
    [/would decide/, "fn take(_: impl Fn() -> u8) {} fn own() -> impl Sized { take(own); 1u8 } fn main() {}"],
    [/2\^53 elements/, "struct Vast([u8; usize::MAX]); fn main() {}"],
    [/an atomic/, "#[repr(packed)] struct Flag(std::sync::atomic::AtomicBool); fn main() {}"],
    [/too big/, "fn hold<T>() { let _row: Option<[T; 1 << 31]> = None; } fn main() { hold::<[u8; 1 << 31]>() }"],
    [/may not export/, '#![crate_type = "lib"] fn up<T>() { up::<(T,)>() } fn hidden() { up::<u8>() }'],
  ])
    t.match(judge(source), { verdict: "unsupported", reason }, source);
});

t.test("a size that rests on the library's private fields decides no verdict", async (t) => {
  for (const item of [
    "const _: [(); 16] = [(); size_of::<std::slice::Iter<u8>>()];",
    "fn bits(error: Option<std::io::Error>) -> usize { unsafe { std::mem::transmute(error) } }",
  ])
    t.match(judge(`${item} fn main() {}`), { verdict: "unsupported", reason: /the size of std's/ }, item);
});

t.test("a future that holds itself only in a partly moved value is unsupported", async (t) => {
  const verdict = judge("async fn again() { Box::pin((again(), 1).0).await } fn main() {}");
  t.match(verdict, { verdict: "unsupported", reason: /partly moved/ });
});

t.test("a glob of std that offers an unstable rival leaves a name in doubt", async (t) => {
  const using = (name) =>
    judge(`use std::ops::*; mod own { pub trait ${name} {} } use own::*; fn f(_: impl ${name}) {} fn main() {}`);
  t.match(using("Try"), { verdict: "unsupported", reason: /ops::Try/ });
  t.equal(using("Attempt").verdict, "accept");
});
