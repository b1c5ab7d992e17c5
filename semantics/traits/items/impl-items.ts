/** An impl's item must serve wherever the trait's declaration promises that it does. */

import { type Definition, type DefinitionOf, definitionOf } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { present, reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { liberatedSignature, signatureOf, typeOf } from "../../signatures/declared.js";
import { boundsOfAlias } from "../../signatures/elaborate.js";
import { functionOfOpaque } from "../../signatures/late-bound.js";
import { boundsOf, ownPredicatesOf, predicatesOf } from "../../signatures/predicates.js";
import { binder, opaqueType, projectionType, projects, wellFormed } from "../../terms/build.js";
import { type Alias, instantiate, mapAliases, mapArguments, substitute, walk } from "../../terms/fold.js";
import { printTerm } from "../../terms/print.js";
import type { Program } from "../../terms/program.js";
import { Has, type Term, type Ty, type TyOf } from "../../terms/term.js";
import { environmentFrom } from "../environment.js";
import { typesAmong } from "../orphan.js";
import { assumedWellFormed } from "../outlives.js";
import { hasReturnedTypes, incompatibleSignature, traitArgumentsOf } from "../returned-types.js";
import type { Solver } from "../solver.js";
import { lifetimeMismatch, proveInside, proveUnder } from "./obligations.js";

const stricterBounds = errorRule({
  name: "item.stricter-bounds",
  says: "The bounds of an impl's item follow from those of the impl and of the trait's declaration.",
  spec: ["items.associated.same-signature"],
  code: "E0276",
});
const constType = errorRule({
  name: "item.incompatible-const",
  says: "An impl's constant has the type that the trait declares for it.",
  spec: ["items.associated.const.name"],
  code: "E0326",
});
const signatureLifetimes = errorRule({
  name: "item.signature-lifetimes",
  says: "Some choice of an impl function's own lifetimes accepts all that the trait's does, and returns nothing shorter.",
  spec: ["items.associated.same-signature"],
  code: null,
});

const synchronous = errorRule({
  name: "item.synchronous-for-async",
  says: "Where the trait declares an `async fn`, the impl's function is `async` or returns a future.",
  spec: ["items.fn.async.desugar-brief"],
  code: null,
});

/** Runs `compare` assuming the impl's bounds and the declaration's, which must imply the item's own. */
function underDeclaration(
  program: Program,
  item: Definition,
  declared: DefId,
  compare: (solver: Solver, args: readonly Term[]) => readonly Ty[],
): void {
  const impl = present(item.parent, "an item's impl");
  const args = traitArgumentsOf(program, item.id);
  const assumed = [
    ...predicatesOf(program, impl).map(({ clause }) => clause),
    ...ownPredicatesOf(program, declared).map(({ clause }) => substitute(clause, args)),
  ];
  proveUnder(program, environmentFrom(program, assumed, item.id), (solver) => {
    const message = "impl has stricter requirements than trait";
    for (const { clause, span } of ownPredicatesOf(program, item.id)) {
      solver.require(clause, { span, rule: stricterBounds, regionRule: stricterBounds, message });
    }
    return [...assumedWellFormed(program, impl), ...compare(solver, args)];
  });
}

/** What the impl's method returns for each `impl Trait` of the declaration must meet that one's bounds. */
function requireReturnedBounds(solver: Solver, method: DefinitionOf<"function">, declared: DefId, output: Ty): void {
  const { program } = solver;
  const returned = new Set<TyOf<"projection">>();
  const collect = (term: Term): void =>
    walk(term, (part) => {
      const isReturned = part.kind === "projection" && program.crate.definition(part.def).kind === "opaque";
      if (isReturned && part.escaping === 0 && functionOfOpaque(program.crate, part.def).id === declared)
        returned.add(part);
      return (part.flags & Has.alias) !== 0;
    });
  collect(output);
  const { span } = method.signature.output;
  const message = "method should be `async` or return a future, but it is synchronous";
  const isAsync = definitionOf(program.crate, declared, "function").async && returned.size === 1;
  const cause = isAsync && !method.async ? { span: method.span, rule: synchronous, message } : { span };

  for (const alias of returned) {
    for (const bound of boundsOfAlias(program, alias)) {
      collect(bound);
      solver.require(bound, bound.value.kind === "projects" ? { ...cause, regionRule: lifetimeMismatch } : cause);
    }
  }
}

function compareMethod(program: Program, method: DefinitionOf<"function">, declared: DefId): void {
  const { id, name, span, signature } = method;
  underDeclaration(program, method, declared, (solver, args) => {
    const { table } = solver;
    const promised = substitute(liberatedSignature(program, declared), args);
    const written = instantiate(signatureOf(program, id), () => table.freshRegion());
    const expected = solver.normalize(promised, span);
    const actual = solver.normalize(written, span);
    table.cause = { span, noFittingRegion: signatureLifetimes };

    // rustc finds the types behind `impl Trait` by equating the two signatures.
    if (!table.relate(actual, hasReturnedTypes(program, declared) ? "invariant" : "covariant", expected)) {
      const position = actual.args.findIndex((type, index) => !table.unify(type, expected.args[index]));
      const at = [...signature.inputs, signature.output][position]?.span ?? span;
      reject(
        incompatibleSignature,
        at,
        `method \`${name}\` has an incompatible type for trait: expected \`${printTerm(program, expected)}\``,
      );
    }
    // The bounds that the impl's signature implies must follow from those that the declaration's does.
    for (const type of typesAmong(written.args)) solver.require(wellFormed(type), span);
    requireReturnedBounds(solver, method, declared, promised.output);
    // A caller knows nothing of what the impl returns for an `impl Trait`, so that type implies nothing.
    const hide = (alias: Alias): Term =>
      alias.kind === "projection" && program.crate.definition(alias.def).kind === "opaque"
        ? opaqueType(alias.def, alias.args)
        : alias;
    return typesAmong(mapAliases(promised, hide).args);
  });
}

function compareConst(program: Program, constant: DefinitionOf<"const">, declared: DefId): void {
  const { span } = constant.type;
  underDeclaration(program, constant, declared, (solver, args) => {
    const expected = solver.normalize(substitute(typeOf(program, declared), args), span);
    const actual = solver.normalize(typeOf(program, constant.id), span);
    solver.table.cause = { span: constant.span, regionRule: lifetimeMismatch };
    if (solver.table.relate(actual, "covariant", expected)) return [];
    return reject(constType, span, `implemented const \`${constant.name}\` has an incompatible type for trait`);
  });
}

function compareType(program: Program, item: DefinitionOf<"typeAlias">, declared: DefId): void {
  underDeclaration(program, item, declared, () => []);
  const args = traitArgumentsOf(program, item.id);
  const alias = projectionType(declared, args);
  const withValue = <T extends Term>(term: T): T =>
    mapAliases(term, (part) => (part === alias ? typeOf(program, item.id) : part));
  proveInside(program, item.id, (solver) => {
    // Checking its bounds names the associated type, so the impl must repeat the declaration's where clauses.
    for (const { clause } of ownPredicatesOf(program, declared))
      solver.require(substitute(clause, args), item.type?.span ?? item.span);
    for (const bound of boundsOf(program, declared)) {
      const { count, value } = substitute(bound, args);
      // The associated type that a constraint is about stays one, even if it turns out to be this very type.
      const ofValue =
        value.kind === "projects"
          ? projects(mapArguments(value.alias, 0, withValue), withValue(value.type))
          : withValue(value);
      const regionRule = value.kind === "projects" ? lifetimeMismatch : undefined;
      solver.require(binder(count, ofValue), { span: item.type?.span ?? item.span, regionRule });
    }
  });
}

export function compareWithTrait(program: Program, item: Definition, declared: DefId): void {
  if (item.kind === "function") compareMethod(program, item, declared);
  else if (item.kind === "const") compareConst(program, item, declared);
  else if (item.kind === "typeAlias") compareType(program, item, declared);
}
