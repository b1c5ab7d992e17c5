/** A generic associated type must state the outlives bounds that all its uses in the trait's methods could prove. */

import { type DefinitionOf, definitionOf } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { present, reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { liberatedSignature } from "../../signatures/declared.js";
import { boundsOfAlias } from "../../signatures/elaborate.js";
import { identityArguments } from "../../signatures/generics.js";
import { boundsOf } from "../../signatures/predicates.js";
import { outlives } from "../../terms/build.js";
import { walk } from "../../terms/fold.js";
import { printTerm } from "../../terms/print.js";
import type { Program } from "../../terms/program.js";
import type { Region, Term, Ty } from "../../terms/term.js";
import { environmentOf } from "../environment.js";
import {
  abstractOutlives,
  decomposeOutlives,
  impliedBounds,
  isKnownToOutlive,
  type Outlives,
  type OutlivesFacts,
  outlivesFacts,
} from "../outlives.js";

const missingRequiredBound = errorRule({
  name: "item.missing-required-bound",
  says: "A generic associated type states each outlives bound that every method which uses it could prove.",
  spec: [
    "items.associated.type.generic-where-clause.valid-fn",
    "items.associated.type.generic-where-clause.intersection",
    "items.associated.type.generic-where-clause.forward",
    "items.associated.type.generic-where-clause.static",
  ],
  code: null,
});

function isProvable(program: Program, facts: OutlivesFacts, longer: Term, shorter: Region): boolean {
  const holds = (left: Region, right: Region): boolean => isKnownToOutlive(facts, left, right);
  const { regions, tests } = decomposeOutlives(program, facts, longer, shorter);
  return (
    regions.every(([left, right]) => holds(left, right)) &&
    tests.every((test) => abstractOutlives(program, facts, test, shorter, holds))
  );
}

/** In terms of the associated type's parameters. Null where `user` does not use it. */
function boundsProvedBy(program: Program, user: DefId, associated: DefId): Set<Outlives> | null {
  const { kind } = program.crate.definition(user);
  if (user === associated || kind === "const") return null;
  const signature = kind === "function" ? liberatedSignature(program, user) : null;
  const uses: (readonly Term[])[] = [];
  const terms = new Set<Term>(signature ? [signature] : boundsOf(program, user));
  for (const term of terms) {
    walk(term, (part) => {
      if (part.kind !== "projection") return true;
      if (part.def === associated) uses.push(part.args);
      // What a method's `impl Trait` or future promises is part of its signature.
      if (part.escaping === 0 && program.crate.definition(part.def).kind === "opaque")
        for (const bound of boundsOfAlias(program, part)) terms.add(bound);
      return true;
    });
  }
  if (uses.length === 0) return null;
  const env = environmentOf(program, user);
  const facts = outlivesFacts(env, impliedBounds(program, env, signature?.inputs ?? []));
  const parameters = identityArguments(program, associated);
  const proved = new Set<Outlives>();
  for (const args of uses) {
    for (const [shorterAt, shorter] of args.entries()) {
      if (shorter.sort !== "region" || shorter.kind === "static" || shorter.kind === "boundRegion") continue;
      for (const [longerAt, longer] of args.entries()) {
        if (longer === shorter || longer.sort === "const" || longer.kind === "static" || longer.escaping > 0) continue;
        if (isProvable(program, facts, longer, shorter))
          proved.add(outlives(parameters[longerAt] as Ty | Region, parameters[shorterAt] as Region));
      }
    }
  }
  return proved;
}

export function checkRequiredBounds(
  program: Program,
  { id, name, parent, span, generics }: DefinitionOf<"typeAlias">,
): void {
  if (generics.parameters.length === 0) return;
  const { items } = definitionOf(program.crate, present(parent, "an associated type's trait"), "trait");
  const [first = [], ...others] = items.flatMap((user) => boundsProvedBy(program, user, id) ?? []);
  const facts = outlivesFacts(environmentOf(program, id), []);
  const missing = [...first].find(
    (bound) => others.every((proved) => proved.has(bound)) && !isProvable(program, facts, bound.longer, bound.shorter),
  );
  if (missing)
    reject(missingRequiredBound, span, `missing required bound on \`${name}\`: \`${printTerm(program, missing)}\``);
}
