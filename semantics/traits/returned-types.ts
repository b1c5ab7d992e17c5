/** What an impl's method returns in the places where the trait's method has `impl Trait`. */

import { definitionOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { present, reject, unsupported } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { capturesOf } from "../signatures/captures.js";
import { implementedTrait, signatureOf } from "../signatures/declared.js";
import { boundsOfAlias } from "../signatures/elaborate.js";
import { genericsOf, identityArguments, ownParameters, parameterTerm } from "../signatures/generics.js";
import { functionOfOpaque } from "../signatures/late-bound.js";
import { earlyRegion, staticRegion } from "../terms/build.js";
import { instantiate, mapAliases, mapLeaves, someTerm, substitute } from "../terms/fold.js";
import { type Program, query } from "../terms/program.js";
import { type Clause, Has, type Term, type Ty } from "../terms/term.js";
import { environmentOf } from "./environment.js";
import { Solver } from "./solver.js";

export const incompatibleSignature = errorRule({
  name: "item.incompatible-signature",
  says: "An impl's function has the signature, and the kinds of generic parameters, that the trait declares for it.",
  spec: ["items.associated.same-signature"],
  code: "E0053",
});

const capturesMore = errorRule({
  name: "item.returned-type-captures",
  says: "What an impl's method returns for an `impl Trait` holds only those of the method's lifetimes that the trait's captures.",
  spec: ["type.impl-trait.generic-capture.precise.use"],
  code: null,
});

/** Whether a trait's method is `async` or has an `impl Trait` in its return type. */
export function hasReturnedTypes(program: Program, declared: DefId): boolean {
  const { output } = signatureOf(program, declared).value;
  return someTerm(output, (part) => part.kind === "projection" && program.crate.definition(part.def).kind === "opaque");
}

function holdsUncaptured(program: Program, method: DefId, opaque: DefId, returned: Ty): boolean {
  const { parentCount } = genericsOf(program, method);
  const declared = genericsOf(program, functionOfOpaque(program.crate, opaque).id);
  const captures = capturesOf(program, opaque).slice(declared.parentCount);
  return someTerm(returned, (part) => part.kind === "earlyRegion" && captures[part.index - parentCount] === false);
}

/** The trait's arguments as the impl gives them, and then the item's own parameters. */
export function traitArgumentsOf(program: Program, implItem: DefId): Term[] {
  const impl = present(program.crate.definition(implItem).parent, "an item's impl");
  const header = present(implementedTrait(program, impl), "an impl's trait");
  return [...header.args, ...ownParameters(program, implItem).map(parameterTerm)];
}

/** The results speak of the impl method's parameters, followed by the late-bound lifetimes of the trait's method. */
export const returnedTypesOf: (program: Program, method: DefId) => ReadonlyMap<DefId, Ty> = query(
  "comparing the return type of",
  (program, method) => {
    const { crate } = program;
    const { name, parent, signature } = definitionOf(crate, method, "function");
    const { trait } = present(implementedTrait(program, present(parent, "a method's impl")), "an impl's trait");
    const declared = present(crate.associatedItem(trait, name, "value"), "the trait's method");
    const args = traitArgumentsOf(program, method);
    const { parameters } = genericsOf(program, declared);
    if (parameters.length !== args.length || parameters.some(({ sort, index }) => sort !== args[index].sort)) {
      unsupported("a method whose generics differ from its trait's");
    }
    const solver = new Solver(program, environmentOf(program, method), "regions");
    const { table } = solver;
    const { span } = signature.output;
    const variables = new Map<DefId, Ty>();
    const constraints: Clause[] = [];
    const withVariables = <T extends Term>(term: T): T =>
      mapAliases(term, (alias) => {
        const isReturned = alias.kind === "projection" && crate.definition(alias.def).kind === "opaque";
        if (!isReturned || functionOfOpaque(crate, alias.def).id !== declared) return alias;
        if (!variables.has(alias.def)) {
          variables.set(alias.def, table.freshType());
          constraints.push(
            ...boundsOfAlias(program, alias)
              .filter(({ value }) => value.kind === "projects")
              .map(withVariables),
          );
        }
        return present(variables.get(alias.def), "a variable");
      });

    const firstLate = identityArguments(program, method).length;
    const required = instantiate(substitute(signatureOf(program, declared), args), (index) =>
      earlyRegion(firstLate + index, "'_"),
    );
    const expected = solver.normalize(withVariables(required), span);
    const actual = solver.normalize(
      instantiate(signatureOf(program, method), () => table.flexibleRegion()),
      span,
    );
    for (const [index, input] of expected.inputs.entries()) table.unify(input, actual.inputs[index] ?? input);
    const mismatch = (): never =>
      reject(incompatibleSignature, span, `method \`${name}\` has an incompatible return type for trait`);
    if (!table.unify(expected.output, actual.output)) mismatch();
    // The other constraints are checked with the impl; only those that reveal a nested `impl Trait` are needed here.
    for (const clause of constraints) if (clause.value.args[1].flags & Has.variable) solver.require(clause, span);
    solver.settle();
    return new Map(
      [...variables].map(([def, variable]) => {
        const type = mapLeaves(table.resolve(variable), Has.regionVariable, () => staticRegion);
        if (holdsUncaptured(program, method, def, type))
          reject(capturesMore, span, "return type captures more lifetimes than trait definition");
        return [def, type.flags & Has.variable ? mismatch() : type];
      }),
    );
  },
);
