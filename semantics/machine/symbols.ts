/** A foreign function or static can be used if the program exports one of its own under that symbol, with the same type. */
import { symbolAmong } from "../expand/model/symbols.js";
import { type Definition, localDefinitions } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { signatureOf, typeOf } from "../signatures/declared.js";
import { genericsOf } from "../signatures/generics.js";
import { fnSignature } from "../terms/build.js";
import { eraseRegions, instantiateErased } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import type { Term } from "../terms/term.js";

const symbolOf = ({ attributes, name }: Definition): string => symbolAmong(attributes) ?? name;

function linkedType(program: Program, { id, kind }: Definition): Term {
  if (kind === "static") return eraseRegions(typeOf(program, id));
  const { inputs, output, abi, variadic } = instantiateErased(signatureOf(program, id));
  return fnSignature(inputs.map(eraseRegions), eraseRegions(output), { unsafe: true, abi, variadic });
}

function isExported(definition: Definition): boolean {
  const isDefined = (definition.kind === "function" || definition.kind === "static") && !definition.foreign;
  return isDefined && definition.attributes.some((name) => name === "no_mangle" || name === "export_name");
}

export function exportFor(program: Program, def: DefId): DefId | null {
  const foreign = program.crate.definition(def);
  const answers = (own: Definition): boolean =>
    own.kind === foreign.kind &&
    isExported(own) &&
    symbolOf(own) === symbolOf(foreign) &&
    genericsOf(program, own.id).parameters.length === 0 &&
    linkedType(program, own) === linkedType(program, foreign);
  return localDefinitions(program.crate).find(answers)?.id ?? null;
}
