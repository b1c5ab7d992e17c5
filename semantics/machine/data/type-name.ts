import { printTerm } from "../../terms/print.js";
import type { Program } from "../../terms/program.js";
import type { Term } from "../../terms/term.js";

/** Real std re-exports these, and a type's name starts with the crate that defines it. */
const definedIn = [
  ["alloc", /^std(?=::(borrow::Cow|boxed|rc|string|sync::(Arc|Weak)|vec)\b)/],
  ["core", /^std(?=::(any|cell|cmp|fmt|marker|option|pin|result|time::Duration)\b)/],
] as const;

const definingPath = (path: string): string =>
  definedIn.reduce((name, [crate, root]) => name.replace(root, crate), path);

/** A type with its paths in full, roughly as `type_name` gives it. */
export function typeName(program: Program, term: Term): string {
  const list = (terms: readonly Term[]): string =>
    terms
      .filter((part) => part.sort !== "region")
      .map((part) => typeName(program, part))
      .join(", ");
  switch (term.kind) {
    case "adt":
    case "fnItem": {
      const args = list(term.args);
      return definingPath(program.crate.pathOf(term.def)) + (args && `<${args}>`);
    }
    case "closure":
    case "coroutine":
      return `${program.crate.pathOf(term.def)}::{{closure}}`;
    case "reference":
      return `&${term.mutable ? "mut " : ""}${list([term.pointee])}`;
    case "pointer":
      return `*${term.mutable ? "mut" : "const"} ${list([term.pointee])}`;
    case "tuple":
      return `(${list(term.elements)}${term.elements.length === 1 ? "," : ""})`;
    case "array":
      return `[${list([term.element])}; ${list([term.length])}]`;
    case "slice":
      return `[${list([term.element])}]`;
    case "dyn": {
      const traits = term.bounds.flatMap(({ value }) => (value.kind === "implements" ? [value.trait] : []));
      return `dyn ${traits.map((trait) => program.crate.pathOf(trait)).join(" + ")}`;
    }
    default:
      return printTerm(program, term);
  }
}
