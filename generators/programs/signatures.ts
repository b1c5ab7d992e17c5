/** Signatures that differ in their lifetimes alone: subtyping, variance, implied bounds, binders and opaque types. */
import type { Edition } from "../../grammar/source.js";
import type { Choices } from "../choice/choices.js";
import { angled, braces, withHelpers } from "../choice/text.js";

const helpers = {
  Cell: "use std::cell::Cell;",
  Lent: "struct Lent<'x, X: ?Sized>(&'x X);",
  Sink: "struct Sink<X>(fn(X));",
  Tagged: "trait Tagged<'x> {}\nimpl<'x, X: ?Sized> Tagged<'x> for &'x X {}",
  Any: "trait Any {}\nimpl<X: ?Sized> Any for X {}",
  Project: "trait Project { type Out; }\nimpl<X> Project for X { type Out = X; }",
  outlives: "fn outlives<'x, X: 'x>(_: X) {}",
  same: "fn same<X>(_: X, _: X) {}",
};

/** A type with `'?` for each free lifetime, `'!` for one that may be bound, and `'^` for the last of those again. */
function skeleton(choices: Choices, depth: number): string {
  const inner = (): string => skeleton(choices, depth - 1);
  if (depth === 0) return choices.pick(["u8", "&'? u8", "&'? u8", "T", "&'? T"]);
  return choices.oneOf({
    shared: [3, () => `&'? ${inner()}`],
    mutable: [3, () => `&'? mut ${inner()}`],
    cell: [1, () => `Cell<${inner()}>`],
    boxed: [1, () => `${choices.pick(["Box", "Option"])}<${inner()}>`],
    pointer: [0.5, () => `*${choices.pick(["const", "mut"])} ${inner()}`],
    tuple: [1, () => `(${inner()}, ${inner()})`],
    covariant: [1, () => `Lent<'?, ${inner()}>`],
    contravariant: [1, () => `Sink<${inner()}>`],
    function: [1.5, () => `fn(${inner()}) -> ${skeleton(choices, 0)}`],
    binder: [2, () => `for<'h, 'i> fn(&'! u8, &'! u8)${choices.maybe(0.5, " -> &'^ u8")}`],
    object: [1, () => `Box<dyn ${choices.pick(["Any", "Tagged<'?>", `Fn(${skeleton(choices, 0)})`])} + '?>`],
    objectDefault: [0.5, () => `&'? ${choices.maybe(0.5, "mut ")}dyn Any`],
    projection: [0.7, () => `<${inner()} as Project>::Out`],
  });
}

export function signaturesProgram(choices: Choices, edition: Edition): string {
  const names = ["'a", "'b", "'c"].slice(0, choices.between(1, 3));
  const lifetime = (): string => (choices.chance(0.12) ? "'static" : choices.pick(names));
  const shape = skeleton(choices, choices.between(1, 2));
  const holes = (shape.match(/'[?!^]/g) ?? []).map((hole) => (hole === "'?" ? lifetime() : choices.pick(["'h", "'i"])));
  /** The shape, with each lifetime changed with that probability. */
  const variant = (change: number, other: () => string = lifetime): string => {
    let at = 0;
    let bound = "'static";
    return shape.replace(/'[?!^]/g, (hole) => {
      const usual = holes[at++];
      if (hole === "'?") return choices.chance(change) ? other() : usual;
      // A bound lifetime may be in the result only if it is in a parameter.
      if (hole === "'!")
        bound = choices.chance(change) ? choices.pick(["'h", "'i", other().replace("'_", "'h")]) : usual;
      return bound;
    });
  };
  const predicate = (): string => (choices.chance(0.35) ? `T: ${lifetime()}` : `${choices.pick(names)}: ${lifetime()}`);
  const where = (most = 2): string => {
    const predicates = choices.several(0, most, predicate);
    return predicates.length > 0 ? ` where ${predicates.join(", ")}` : "";
  };
  const generics = angled([...names, "T"]);
  const witness = (): string => choices.maybe(0.25, `, _: &${lifetime()} ${choices.pick([`&${lifetime()} ()`, "T"])}`);
  const given = variant(0);
  const near = (): string => variant(0.4);
  const item = (
    result: string,
    body: string,
    more = "",
    parameter = choices.chance(0.15) ? variant(0.3, () => "'_") : given,
  ): string =>
    `fn f${generics}(x: ${parameter}${more}${witness()})${result && ` -> ${result}`}${where()} ${braces([body])}`;
  const opaque = (): string => {
    const captured = angled([...names.filter(() => choices.chance(0.6)), "T"]);
    return `impl Sized${choices.pick(["", ` + ${lifetime()}`, ` + use${captured}`])}`;
  };
  const method = (): string => {
    const signature = (type: () => string): string => `fn m${generics}(x: ${type()}) -> ${type()}${where(1)}`;
    return `trait Shape ${braces([`${signature(() => given)};`])}\nimpl Shape for () ${braces([`${signature(() => variant(0.2))} { loop {} }`])}`;
  };
  const header = `impl${generics} Holds${generics} for ()`;
  const items = choices.oneOf({
    returned: [3, () => item(near(), "x")],
    annotated: [1, () => item("", `let ${choices.pick(["_", "y", "ref y"])}: ${near()} = x;`)],
    cast: [0.5, () => item("", `let _y = x as ${near()};`)],
    stored: [1.5, () => item("", "*out = x;", `, out: &mut ${near()}`)],
    joined: [1, () => item(near(), choices.pick(["if true { x } else { y }", "same(&x, &y);\nx"]), `, y: ${near()}`)],
    throughClosure: [
      1.5,
      () => item(near(), choices.pick(["(|| x)()", "(move || x)()", `(|y: ${near()}| y)(x)`, "(|y| y)(x)"])),
    ],
    outlives: [
      1.5,
      () => item("", choices.pick([`outlives::<${lifetime()}, _>(x);`, `(|| outlives::<${lifetime()}, _>(x))();`])),
    ],
    erased: [1.5, () => item(`Box<dyn Any${choices.maybe(0.8, ` + ${lifetime()}`)}>`, "Box::new(x)")],
    hidden: [2, () => item(opaque(), choices.pick(["x", "move || drop(x)", "(x, 1)"]))],
    future: [edition >= 2018 ? 0.7 : 0, () => `async ${item(near(), "x")}`],
    called: [2, () => `fn g${generics}(x: ${near()}) -> ${near()}${where()} { loop {} }\n${item(near(), "g::<T>(x)")}`],
    reified: [
      1,
      () => `fn g${generics}(x: ${near()}, _: T)${where(1)} {}\n${item("", `let p: fn(${near()}, T) = g;`)}`,
    ],
    bounded: [
      1,
      () => `fn g<F: ${choices.pick(["for<'x> Tagged<'x>", "Tagged<'static>"])}>(_: F) {}\n${item("", "g(&x);")}`,
    ],
    local: [
      1,
      () => item("", `let y = ${choices.pick(["0u8", "x"])};\nlet _z: &${choices.pick([lifetime(), "'_"])} _ = &y;`),
    ],
    field: [
      1,
      () =>
        `struct Holder${generics}(${given}, ${names.map((name) => `&${name} ()`).join(", ")}, Box<T>);\n${item(`Holder${angled([...names.map(lifetime), "T"])}`, `Holder(x, ${names.map(() => "&()").join(", ")}, t)`, ", t: Box<T>")}`,
    ],
    method: [2, method],
    associated: [
      1,
      () =>
        `trait Holds${generics} { type Held${choices.maybe(0.5, `: ${lifetime()}`)}; }\n${header}${where(3)} { type Held = ${given}; }`,
    ],
  });
  return withHelpers(helpers, [items, "fn main() {}"]);
}
