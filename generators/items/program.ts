/** One item or a few, with no bodies to speak of. Each part is usually well formed, so a rejection has few causes. */
import type { Edition } from "../../grammar/source.js";
import type { Choices } from "../choice/choices.js";
import { angled, withHelpers } from "../choice/text.js";
import { dataItem } from "./data.js";
import { foreignImpl, inherentImpls, traitAndImpl } from "./impls.js";
import { helpers, someBound, someType, usually } from "./vocabulary.js";

function signature(choices: Choices): string {
  const lifetimes = ["'a", "'b"];
  const bounds = choices.several(0, 2, () => someBound(choices, lifetimes));
  const shorthands = /Source|Sink|Lend/.test(bounds.join()) ? ["T::Out", usually(choices, "T::Out", "T::SIZE")] : [];
  const type = (...more: string[]): string => someType(choices, ["T", ...shorthands], [...lifetimes, ...more]);
  const generics = angled([
    "'a",
    choices.pick(["'b", "'b", "'b: 'a"]),
    bounds.length > 0 ? `T: ${bounds.join(" + ")}` : "T",
    ...choices.several(0, 1, () => `const N: ${usually(choices, "usize", "f32", "&'static str", "char", "usize = 1")}`),
  ]);
  const parameters = choices.several(1, 2, () => `_: ${type("'_")}`).join(", ");
  const where = choices.maybe(0.2, ` where ${type()}: ${choices.pick(["Sized", "Copy", "'a", "Same"])}`);
  return `fn subject${generics}(${parameters})${choices.maybe(0.3, ` -> ${type()}`)}${where} { loop {} }`;
}

function entryPoint(choices: Choices, edition: Edition): string {
  const qualifier = usually(choices, "", "unsafe ", "const ", 'extern "C" ', edition >= 2018 ? "async " : "pub ");
  const generics = usually(choices, "", "<T>", "<'a>");
  const parameters = usually(choices, "", "_: u8");
  const [result, value] = choices.pick([
    ["", ""],
    [" -> Result<(), u8>", "Ok(())"],
    [" -> Result<(), Local>", "Ok(())"],
    [" -> impl std::process::Termination", ""],
    [" -> u8", "0"],
  ]);
  return `${qualifier}fn main${generics}(${parameters})${result}${usually(choices, "", " where u8: Copy")} { ${value} }`;
}

export function itemsProgram(choices: Choices, edition: Edition): string {
  const main = "fn main() {}";
  const items = choices.oneOf({
    data: [4, () => [dataItem(choices), main]],
    signature: [5, () => [signature(choices), main]],
    inherent: [2, () => [inherentImpls(choices), main]],
    foreign: [1.5, () => [foreignImpl(choices), main]],
    member: [4, () => [traitAndImpl(choices, edition), main]],
    // Rare, since such a program cannot share a crate with others.
    entry: [0.4, () => [entryPoint(choices, edition)]],
  });
  return withHelpers(helpers, items);
}
