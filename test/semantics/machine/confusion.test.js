import t from "tap";
import { judge } from "#dist/semantics/judge.js";

const ruleOf = (source, options) => judge(source, { edition: 2021, run: true, ...options }).run?.rule;

const overlap = "trait Pick { type It; } impl<T: ?Sized> Pick for T { type It = u8; }";
const confusions = {
  parameter: (object) => `fn f<T: ?Sized>(_: <T as Pick>::It) {} fn main() { f::<${object}>(1); }`,
  field: (object) =>
    `struct W<T: ?Sized>(<T as Pick>::It); fn f<T: ?Sized>() { W::<T>(1); } fn main() { f::<${object}>(); }`,
  "closure result": (object) =>
    `fn f<T: ?Sized>() -> impl Fn() -> <T as Pick>::It { || 1 } fn main() { f::<${object}>()(); }`,
};

for (const [site, program] of Object.entries(confusions)) {
  t.test(`a ${site} whose associated type turns out to be another type is undefined`, async (t) => {
    t.equal(ruleOf(overlap + program("dyn Pick<It = u64>")), "undefined.type-confusion");
    t.match(judge(overlap + program("dyn Pick<It = u8>"), { edition: 2021, run: true }), { run: { outcome: "exit" } });
  });
}

t.test("a dangling reference is undefined once it is passed or returned, though nothing reads it", async (t) => {
  const unchecked = { unchecked: true };
  const returned = "fn f() -> &'static u8 { let x = 1; &x } fn main() { f(); }";
  const passed = "fn main() { let b = Box::new(1); let held = Some((&*b, 2)); drop(b); drop(held); }";
  t.equal(ruleOf(returned, unchecked), "undefined.use-of-dead");
  t.equal(ruleOf(passed, unchecked), "undefined.use-of-dead");
});
