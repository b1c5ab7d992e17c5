/** Whether a trait may be the trait of an object: each of its methods must be callable without knowing `Self`. */
import type { Span } from "../../grammar/source.js";
import { type DefinitionOf, definitionOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { signatureOf } from "../signatures/declared.js";
import { supertraitsOf } from "../signatures/elaborate.js";
import { identityArguments, ownParameters, traitOfItem } from "../signatures/generics.js";
import { supertraitDefinitions } from "../signatures/lower-associated.js";
import { requiresSizedSelf } from "../signatures/lower-dyn.js";
import { boundsOf, ownPredicatesOf } from "../signatures/predicates.js";
import { implementsTrait } from "../terms/build.js";
import { eraseRegions, instantiateErased, partsOf, someTerm, unbound } from "../terms/fold.js";
import { type Program, query } from "../terms/program.js";
import { type Clause, Has, type Term, type Ty } from "../terms/term.js";

const dynIncompatible = errorRule({
  name: "trait.dyn-incompatible",
  says: "Only a dyn-compatible trait may be the trait of an object.",
  spec: [
    "items.traits.dyn-compatible.intro",
    "items.traits.dyn-compatible.supertraits",
    "items.traits.dyn-compatible.sized",
    "items.traits.dyn-compatible.associated-consts",
    "items.traits.dyn-compatible.associated-types",
    "items.traits.dyn-compatible.associated-functions",
    "items.traits.dyn-compatible.async-traits",
  ],
  code: "E0038",
});

const isSelf = (term: Term): boolean => term.kind === "parameter" && term.index === 0;

/** `Self` may appear only in the associated types of the trait and its supertraits, which the object's type gives. */
function revealsSelf(program: Program, trait: DefId, term: Term): boolean {
  if (isSelf(term)) return true;
  if (term.kind === "projection" && isSelf(term.args[0])) {
    const declarer = traitOfItem(program.crate, term.def);
    const own = supertraitsOf(program, unbound(implementsTrait(trait, identityArguments(program, trait))));
    const isGiven = own.some((clause) => {
      const { trait: each, args } = eraseRegions(instantiateErased(clause));
      return (
        each === declarer &&
        args.every((argument, index) => argument.sort === "region" || argument === eraseRegions(term.args[index]))
      );
    });
    if (isGiven) return false;
  }
  return partsOf(term).some((part) => revealsSelf(program, trait, part));
}

const traitArgumentsOf = ({ value }: Clause): readonly Term[] =>
  value.kind === "implements" ? value.args.slice(1) : value.kind === "projects" ? value.alias.args.slice(1) : [];

/** A call through an object needs a receiver that is one pointer to `Self`, perhaps pinned. */
function isDispatchable(program: Program, receiver: Ty, isOutermost = true): boolean {
  if (isSelf(receiver)) return isOutermost;
  if (receiver.kind === "reference") return isSelf(receiver.pointee);
  if (receiver.kind !== "adt" || receiver.args[0]?.sort !== "type") return false;
  const [inner] = receiver.args;
  return program.crate.definition(receiver.def).lang === "pin" ? isDispatchable(program, inner, false) : isSelf(inner);
}

function methodFault(program: Program, trait: DefId, method: DefinitionOf<"function">): string | null {
  const { crate } = program;
  if (!method.hasReceiver) return "has no `self` parameter";
  const { inputs, output } = signatureOf(program, method.id).value;
  if (ownParameters(program, method.id).some(({ sort }) => sort !== "region")) return "has generic type parameters";
  if (someTerm(output, (part) => part.kind === "projection" && crate.definition(part.def).kind === "opaque")) {
    return method.async ? "is `async`" : "returns an `impl Trait` type";
  }
  if ([...inputs.slice(1), output].some((type) => revealsSelf(program, trait, type)))
    return "references the `Self` type";
  if (inputs[0].flags & Has.alias) unsupported("an object whose method names its receiver by an associated type");
  if (!isDispatchable(program, inputs[0])) return "has a receiver that cannot be dispatched on";
  const constrainsSelf = ownPredicatesOf(program, method.id).some(({ clause: { value } }) => {
    if (value.kind === "outlives") return false;
    if (value.kind === "implements" && isSelf(value.self) && definitionOf(crate, value.trait, "trait").auto)
      return false;
    return revealsSelf(program, trait, value);
  });
  return constrainsSelf ? "references the `Self` type in its `where` clause" : null;
}

function itemFault(program: Program, trait: DefId, id: DefId): string | null {
  const item = program.crate.definition(id);
  if (requiresSizedSelf(program.crate, id)) return null;
  if (item.kind === "function") return methodFault(program, trait, item);
  if (item.kind !== "typeAlias") return "is an associated constant";
  if (item.generics.parameters.length > 0) return "is a generic associated type";
  const usesSelf = boundsOf(program, id)
    .flatMap(traitArgumentsOf)
    .some((part) => revealsSelf(program, trait, part));
  return usesSelf ? "uses `Self` as a type parameter" : null;
}

function ownFault(program: Program, trait: DefId): string | null {
  const { name, items, lang } = definitionOf(program.crate, trait, "trait");
  if (lang === "sized") return "it requires `Self: Sized`";
  if (lang === "async_fn_once") return "it is an async call trait";
  const inBounds = ownPredicatesOf(program, trait).flatMap(({ clause }) => traitArgumentsOf(clause));
  if (inBounds.some((part) => someTerm(part, isSelf))) return `\`${name}\` uses \`Self\` as a type parameter`;
  for (const item of items) {
    const fault = itemFault(program, trait, item);
    if (fault) return `\`${program.crate.definition(item).name}\` ${fault}`;
  }
  return null;
}

const faultOf: (program: Program, trait: DefId) => string | null = query(
  "checking the dyn compatibility of",
  (program, trait) => {
    for (const each of supertraitDefinitions(program.crate, trait)) {
      const fault = ownFault(program, each);
      if (fault) return fault;
    }
    return null;
  },
);

export function isDynCompatible(program: Program, trait: DefId): boolean {
  return faultOf(program, trait) === null;
}

export function rejectDynIncompatible(program: Program, trait: DefId, span: Span): never {
  const { name } = program.crate.definition(trait);
  reject(dynIncompatible, span, `the trait \`${name}\` is not dyn compatible, because ${faultOf(program, trait)}`);
}
