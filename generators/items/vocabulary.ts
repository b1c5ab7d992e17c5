/** The types, bounds and parameter lists that generated items are written in. Any of them may be out of place. */
import type { Choices } from "../choice/choices.js";

export const helpers = {
  ManuallyDrop: "use std::mem::ManuallyDrop;",
  PhantomData: "use std::marker::PhantomData;",
  Rc: "use std::rc::Rc;",
  Pin: "use std::pin::Pin;",
  Local: "struct Local;",
  Choice: "enum Choice { Left, Right(u8) }",
  Wide: "#[repr(align(8))]\nstruct Wide(u8);",
  Wrap: "struct Wrap<X: ?Sized>(Box<X>);",
  Row: "struct Row<const N: usize>;",
  Lent: "struct Lent<'x, X: ?Sized + 'x>(&'x X);",
  Twice: "struct Twice<'x, 'y, X: ?Sized + 'x + 'y>(&'x X, &'y X);",
  Ordered: "struct Ordered<'x, 'y: 'x>(&'x (), &'y ());",
  Lasting: "struct Lasting<X: 'static>(X);",
  Plain: "trait Plain {}",
  Source: "trait Source { type Out; const SIZE: usize = 1; }",
  Sink: "trait Sink { type Out; }",
  Lend: "trait Lend<'x> { type Out; }",
  Between: "trait Between<'x, 'y>: 'x + 'y {}",
  Like: "trait Like<X: ?Sized = Self> {}",
  Same: "trait Same { type Is: ?Sized; }\nimpl<X: ?Sized> Same for X { type Is = X; }",
};

/** Mostly the first; the others are the slips. */
export function usually(choices: Choices, usual: string, ...slips: readonly string[]): string {
  return choices.chance(0.12) ? choices.pick(slips) : usual;
}

const objects = [
  "dyn Plain",
  "dyn Plain + Send",
  "dyn Send",
  "dyn Send + Sync",
  "dyn Source<Out = u8>",
  "dyn Sink<Out = u8>",
  "dyn Sink",
  "dyn Plain + Sink<Out = u8>",
  "dyn Like",
  "dyn Like<u8>",
];

/** A type over the type parameters and lifetimes that are in scope. */
export function someType(choices: Choices, types: readonly string[], lifetimes: readonly string[], depth = 1): string {
  const lifetime = (): string => choices.pick([...lifetimes, ...lifetimes, "'static"]);
  const leaf = (): string => choices.pick(["u8", "()", "String", "Local", "u32", ...types, ...types]);
  const inner = (): string => (depth > 0 ? someType(choices, types, lifetimes, depth - 1) : leaf());
  const object = (): string => choices.pick([...objects, `dyn Between<${lifetime()}, ${lifetime()}>`]);
  return choices.oneOf({
    leaf: [10, leaf],
    reference: [2, () => `&${lifetime()} ${choices.maybe(0.3, "mut ")}${inner()}`],
    container: [3, () => `${choices.pick(["Box", "Option", "Wrap", "ManuallyDrop", "PhantomData"])}<${inner()}>`],
    sequence: [1, () => `[${inner()}${choices.pick(["; 2", "; 0", ""])}]`],
    tuple: [1, () => `(${inner()}, ${inner()})`],
    pointer: [0.7, () => choices.pick([`*const ${inner()}`, `fn(${inner()})`])],
    aligned: [0.5, () => "Wide"],
    bounded: [1.5, () => choices.pick([`Lent<${lifetime()}, ${inner()}>`, `Lasting<${inner()}>`])],
    ordered: [0.7, () => `Ordered<${lifetime()}, ${lifetime()}>`],
    object: [1, () => choices.pick([`Box<${object()}>`, `Twice<${lifetime()}, ${lifetime()}, ${object()}>`])],
    projection: [0.7, () => `<${inner()} as Same>::Is`],
    constant: [0.5, () => `Row<${choices.pick(["1", "{ 1 + 1 }", "true", leaf(), `{ size_of::<${leaf()}>() }`])}>`],
    misnamed: [0.3, () => choices.pick(["Choice::Left", `${leaf()}<u8>`, "Wrap<1>", "Wrap<u8, Out = u8>", "Wrap"])],
  });
}

export function someBound(choices: Choices, lifetimes: readonly string[]): string {
  const lifetime = choices.pick([...lifetimes, "'static"]);
  const bounds = ["Copy", "Source", "Source", "Sink", "?Sized", lifetime, `Lend<${lifetime}>`, "for<'h> Lend<'h>"];
  return usually(choices, choices.pick(bounds), "?Plain", "Source<Missing = u8>", "Plain<u8>");
}
