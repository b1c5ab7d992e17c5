import { definitionOf } from "../resolve/definitions.js";
import type { DefId, Path } from "../resolve/tree.js";
import { present } from "../rules/diagnostics.js";
import { walk } from "../terms/fold.js";
import { type Program, query } from "../terms/program.js";
import { typeOf } from "./declared.js";
import { genericsOf } from "./generics.js";
import { capturesEverything, functionOfOpaque, Mentions } from "./late-bound.js";
import { declarersOnBase } from "./lower-associated.js";
import { loweringIn } from "./lowering.js";

/** The lifetime parameters that `Self` and `T::Name` bring into an opaque type's bounds without naming them. */
function unnamedLifetimes(program: Program, opaque: DefId, paths: readonly Path[]): Set<number> {
  const cx = loweringIn(program, functionOfOpaque(program.crate, opaque).id);
  const found = new Set<number>();
  for (const path of paths) {
    const terms =
      path.kind === "relative" ? (declarersOnBase(cx, path.base, path.name) ?? []) : [typeOf(program, path.def)];
    for (const term of terms) {
      walk(term, (part) => {
        if (part.kind === "earlyRegion") found.add(part.index);
        return true;
      });
    }
  }
  return found;
}

/** For each of an opaque type's parameters, whether its hidden type may use it. */
export const capturesOf: (program: Program, opaque: DefId) => readonly boolean[] = query(
  "computing the captures of",
  (program, def) => {
    const { crate } = program;
    const opaque = definitionOf(crate, def, "opaque");
    const mentions = new Mentions(crate);
    mentions.type({ kind: "opaque", def, span: opaque.span });
    const outer = crate.definition(present(opaque.parent, "an opaque type's parent"));
    const inScope = outer.kind === "opaque" ? capturesOf(program, outer.id) : null;
    const everything = capturesEverything(crate, opaque);
    const unnamed = unnamedLifetimes(program, def, mentions.shorthands);
    return genericsOf(program, def).parameters.map(
      ({ sort, def, index }) =>
        sort !== "region" ||
        mentions.parameters.has(def) ||
        unnamed.has(index) ||
        (everything && (inScope?.[index] ?? true)),
    );
  },
);
