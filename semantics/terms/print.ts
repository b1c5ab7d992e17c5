import type { DefId } from "../resolve/tree.js";
import { requireWalkable } from "./fold.js";
import type { Program } from "./program.js";
import type { Binder, Const, FnSignature, Predicate, Region, Term, Ty, TyOf } from "./term.js";

/** A term in Rust's own notation, as error messages show it. */
export function printTerm(program: Program, term: Term): string {
  requireWalkable(term);
  switch (term.sort) {
    case "type":
      return printType(program, term);
    case "region":
      return printRegion(term);
    case "const":
      return printConst(term);
    case "signature":
      return printSignature(program, term);
    case "predicate":
      return printPredicate(program, term);
    case "binder":
      return printQuantifier(term) + printTerm(program, term.value);
  }
}

const nameOf = (program: Program, def: DefId): string => program.crate.definition(def).name;
const boundName = (index: number): string => `'${String.fromCharCode(97 + (index % 26))}`;
const printList = (program: Program, terms: readonly Term[]): string =>
  terms.map((term) => printTerm(program, term)).join(", ");

function printQuantifier({ count }: Binder<Term>): string {
  return count === 0 ? "" : `for<${Array.from({ length: count }, (_, index) => boundName(index)).join(", ")}> `;
}

function printRegion(region: Region): string {
  if (region.kind === "static") return "'static";
  if (region.kind === "earlyRegion") return region.name || "'_";
  return region.kind === "boundRegion" ? boundName(region.index) : "'_";
}

function printConst(constant: Const): string {
  if (constant.kind === "constParameter") return constant.name;
  if (constant.kind !== "value") return constant.kind === "unevaluated" ? "{constant}" : "_";
  if (constant.type === "bool") return String(constant.value !== 0n);
  return constant.type === "char" ? `'${String.fromCodePoint(Number(constant.value))}'` : String(constant.value);
}

function printArguments(program: Program, args: readonly Term[], constraints: readonly string[] = []): string {
  const parts = [...args.map((argument) => printTerm(program, argument)), ...constraints];
  return parts.length === 0 ? "" : `<${parts.join(", ")}>`;
}

/** `args` start with the self type, which is left out. */
function printTrait(program: Program, trait: DefId, args: readonly Term[]): string {
  return nameOf(program, trait) + printArguments(program, args.slice(1));
}

function printSignature(program: Program, { inputs, output, unsafe, abi, variadic }: FnSignature): string {
  const qualifiers = (unsafe ? "unsafe " : "") + (abi === "Rust" ? "" : `extern "${abi}" `);
  const result = output.kind === "tuple" && output.args.length === 0 ? "" : ` -> ${printType(program, output)}`;
  return `${qualifiers}fn(${printList(program, inputs)}${variadic ? ", ..." : ""})${result}`;
}

function printPredicate(program: Program, predicate: Predicate): string {
  switch (predicate.kind) {
    case "implements":
      return `${printType(program, predicate.self)}: ${printTrait(program, predicate.trait, predicate.args)}`;
    case "projects":
      return `${printType(program, predicate.alias)} == ${printType(program, predicate.type)}`;
    case "outlives":
      return `${printTerm(program, predicate.longer)}: ${printRegion(predicate.shorter)}`;
    case "wellFormed":
      return `${printTerm(program, predicate.term)} is well-formed`;
    case "callable":
      return `${printType(program, predicate.closure)} is callable as ${predicate.wanted}`;
  }
}

function printDyn(program: Program, { bounds }: TyOf<"dyn">): string {
  const constraints = bounds.flatMap(({ value }) =>
    value.kind === "projects" ? [`${nameOf(program, value.alias.def)} = ${printType(program, value.type)}`] : [],
  );
  const traits = bounds.flatMap((bound, position) => {
    if (bound.value.kind !== "implements") return [];
    const args = printArguments(program, bound.value.args.slice(1), position === 0 ? constraints : []);
    return [printQuantifier(bound) + nameOf(program, bound.value.trait) + args];
  });
  return `dyn ${traits.join(" + ")}`;
}

function printOpaque(program: Program, def: DefId): string {
  const opaque = program.crate.definition(def);
  const bounds = opaque.kind === "opaque" ? opaque.bounds : [];
  return `impl ${bounds.flatMap((bound) => (bound.kind === "trait" ? [nameOf(program, bound.trait)] : [])).join(" + ")}`;
}

function printProjection(program: Program, { def, args }: TyOf<"projection">): string {
  const item = program.crate.definition(def);
  const trait = item.parent === null ? null : program.crate.definition(item.parent);
  if (item.kind !== "typeAlias" || trait?.kind !== "trait") return printOpaque(program, def);
  const count = trait.generics.parameters.length;
  const qualified = `<${printTerm(program, args[0])} as ${printTrait(program, trait.id, args.slice(0, count))}>`;
  return `${qualified}::${item.name}${printArguments(program, args.slice(count))}`;
}

function printType(program: Program, type: Ty): string {
  switch (type.kind) {
    case "integer":
    case "float":
    case "parameter":
      return type.name;
    case "bool":
    case "char":
    case "str":
      return type.kind;
    case "never":
      return "!";
    case "adt":
      return nameOf(program, type.def) + printArguments(program, type.args);
    case "reference": {
      const region = printRegion(type.region);
      return `&${region === "'_" ? "" : `${region} `}${type.mutable ? "mut " : ""}${printType(program, type.pointee)}`;
    }
    case "pointer":
      return `*${type.mutable ? "mut" : "const"} ${printType(program, type.pointee)}`;
    case "tuple":
      return `(${printList(program, type.elements)}${type.elements.length === 1 ? "," : ""})`;
    case "array":
      return `[${printType(program, type.element)}; ${printConst(type.length)}]`;
    case "slice":
      return `[${printType(program, type.element)}]`;
    case "fnItem":
      return `fn {${nameOf(program, type.def)}${printArguments(program, type.args)}}`;
    case "fnPointer":
      return printTerm(program, type.signature);
    case "dyn":
      return printDyn(program, type);
    case "closure":
      return "{closure}";
    case "coroutine":
      return "{async block}";
    case "projection":
      return printProjection(program, type);
    case "opaque":
      return printOpaque(program, type.def);
    case "variable":
      return type.range === "any" ? "_" : `{${type.range}}`;
    case "dynSelf":
      return "Self";
  }
}
