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
