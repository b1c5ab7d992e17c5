/** Impls against their traits, their targets and each other. */
import type { Edition } from "../../grammar/source.js";
import type { Choices } from "../choice/choices.js";
import { angled, braces } from "../choice/text.js";
import { someType, usually } from "./vocabulary.js";

const genericsOf = (text: string): string => angled(["'a", "T"].filter((name) => new RegExp(`${name}\\b`).test(text)));

function receiver(choices: Choices, depth: number): string {
  if (depth === 0) return usually(choices, "Self", "u8", "R");
  const inner = receiver(choices, depth - 1);
  const pointers = [`&${inner}`, `&mut ${inner}`, `Box<${inner}>`, `Rc<${inner}>`, `Pin<&mut ${inner}>`];
  return usually(choices, choices.pick(pointers), `*const ${inner}`, `Option<${inner}>`, `ManuallyDrop<${inner}>`);
}

export function inherentImpls(choices: Choices): string {
  const member = (): string => {
    const name = choices.pick(["first", "second", "third"]);
    const self = receiver(choices, choices.between(0, 2));
    const method = `fn ${name}${/\bR\b/.test(self) ? "<R>" : ""}(self: ${self}) {}`;
    return choices.pick([method, method, `fn ${name}() {}`, `const ${name}: u8 = 0;`]);
  };
  const targets = ["Local", "Wrap<u8>", "Wrap<T>", "Wrap<&'a T>", "Choice", "dyn Plain"];
  const impls = choices.several(1, 2, () => {
    const target = usually(choices, choices.pick(targets), "T", "u8", "&'a Local", "dyn Send", "Vec<Local>", "fn()");
    return `impl${genericsOf(target)} ${target} { ${member()} }`;
  });
  return impls.join("\n");
}

/** Coherence: each header names a type of the program's own, though perhaps not where the orphan rule wants it. */
export function foreignImpl(choices: Choices): string {
  const own = ["Local", "Local", "&'a Local", "&'a mut Local", "Box<Local>", "Wrap<T>", "Vec<Local>", "dyn Plain"];
  const other = (): string => choices.pick([...own, "T", "T", "u8", "Box<T>", "Vec<T>"]);
  const [header, body] = choices.oneOf<[string, string]>({
    argument: [3, () => [`AsRef<${other()}> for ${choices.pick(own)}`, "fn as_ref(&self) -> &_0 { loop {} }"]],
    target: [3, () => [`AsRef<${choices.pick(own)}> for ${other()}`, "fn as_ref(&self) -> &_0 { loop {} }"]],
    clone: [1, () => [`Clone for ${choices.pick(own)}`, "fn clone(&self) -> Self { loop {} }"]],
    marker: [2, () => [`${choices.pick(["Unpin", "Unpin", "Copy", "Sized"])} for ${choices.pick(own)}`, ""]],
  });
  const argument = /^AsRef<(.*)> for /.exec(header)?.[1].replace(/^dyn .*/, "($& + 'static)") ?? "";
  return `impl${genericsOf(header)} ${header} ${braces([body.replace("_0", () => argument)])}`;
}

/** A trait's member, and an impl's in which each part is usually the same. */
export function traitAndImpl(choices: Choices, edition: Edition): string {
  const twice = (...forms: string[]): [string, string] => {
    const declared = choices.pick(forms);
    return [declared, usually(choices, declared, ...forms)];
  };
  const type = (): string => someType(choices, [], [], 0);
  const method = (): string[] => {
    const qualifier = edition >= 2018 ? twice("", "", "async ", "unsafe ") : twice("", "", "unsafe ");
    const generics = twice("", "<U>", "<U: Copy>", "<'b>", "<'b, U: 'b>", "<const N: usize>");
    const self = twice("&self, ", "&mut self, ", "self, ", "");
    const parameters = twice("", `_: ${type()}`, "_: &u8", "_: &u8, _: &u8", "_: impl Copy");
    const result = twice("", ` -> ${type()}`, " -> &u8", " -> impl Sized", " -> impl Sized + use<Self>");
    return [0, 1].map((side) => {
      const signature = `${qualifier[side]}fn member${generics[side]}(${self[side]}${parameters[side]})${result[side]}`;
      if (side === 0) return `${signature};`;
      return `${signature.replace("use<Self>", "use<>")} { ${signature.includes("-> impl") ? "0u8" : "loop {}"} }`;
    });
  };
  const constant = (): string[] => {
    const [declared, given] = twice("u8", "u16", "&'static u8", "fn()");
    return [`const MEMBER: Option<${declared}>;`, `const MEMBER: Option<${given}> = None;`];
  };
  const associatedType = (): string[] => {
    const generics = twice("", "<'b>", "<'b>", "<U>", "<U = u8>");
    const where = twice("", " where Self: Sized", ...(generics[0] === "<'b>" ? [" where Self: 'b"] : []));
    const user =
      generics[0] === "<'b>" && choices.chance(0.5) ? "\nfn lend(&self) -> Self::Member<'_> { loop {} }" : "";
    const bound = choices.pick(["", ": Copy", ": 'static"]);
    return [
      `type Member${generics[0]}${bound}${where[0]};${user}`,
      `type Member${generics[1]} = ${type()}${where[1]};`,
    ];
  };
  const [declared, given] = choices.oneOf({ method: [4, method], constant: [1, constant], type: [2, associatedType] });
  return `trait Subject ${braces([declared])}\nimpl Subject for Local ${braces([usually(choices, given, given, "")])}`;
}
