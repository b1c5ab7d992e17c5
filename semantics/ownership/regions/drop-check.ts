import type { Span } from "../../../grammar/source.js";
import { bodyOwnerOf, isLocal } from "../../resolve/definitions.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { allFieldTypes, typeOf } from "../../signatures/declared.js";
import { genericsOf } from "../../signatures/generics.js";
import { substitute } from "../../terms/fold.js";
import { printTerm } from "../../terms/print.js";
import type { Program } from "../../terms/program.js";
import { Has, type Term, type Ty, type TyOf } from "../../terms/term.js";
import { environmentOf } from "../../traits/environment.js";
import { dropImplOf, needsDrop } from "../../traits/queries.js";

const destructorUses = judgement({
  name: "borrow.drop-check",
  says: "Dropping a value uses every region of each part of it that has a destructor, but for parameters that the destructor promises not to use.",
  spec: [],
});

const phantomOwns = judgement({
  name: "borrow.drop-check-phantom",
  says: "In a value that needs dropping, a `PhantomData<T>` counts as owning a `T`.",
  spec: [],
});

/** The arguments of an ADT that its own destructor may use. */
function usedByDestructor(program: Program, type: TyOf<"adt">): Term[] {
  const impl = dropImplOf(program, type.def);
  if (impl === null) return [];
  const { parameters } = genericsOf(program, impl);
  const mayDangle = (written: Term): boolean =>
    (written.kind === "parameter" || written.kind === "constParameter" || written.kind === "earlyRegion") &&
    program.crate.definition(parameters[written.index].def).attributes.includes("may_dangle");
  const written = typeOf(program, impl).args;
  return type.args.filter((_, index) => !mayDangle(written[index]));
}

const endlessUnfolding = errorRule({
  name: "borrow.drop-check-overflow",
  says: "A value may be dropped only if unfolding the fields of its type comes to an end.",
  spec: [],
  code: "E0320",
});

/** rustc's default recursion limit. */
const deepestUnfolding = 128;

/** Only a generic type of the program's own can grow as its fields are unfolded. */
function bearsOnDrop({ crate }: Program, type: Ty): boolean {
  // A set, since a growing type shares its parts, and is exponentially large as a tree.
  const parts = new Set<Term>([type]);
  for (const part of parts) {
    if (part.flags & Has.freeRegion || (part.kind === "adt" && part.args.length > 0 && isLocal(crate, part.def)))
      return true;
    for (const argument of part.args) parts.add(argument);
  }
  return false;
}

/** Whether dropping a suspended async block can run code of its locals, which may use whatever it captured. */
function holdsDestructor(program: Program, { def }: TyOf<"coroutine">): boolean {
  const env = environmentOf(program, bodyOwnerOf(program.crate, def));
  return program.later.heldAcrossAwait(program, def).some((held) => needsDrop(program, env, held));
}

/** The parts of `type` whose regions must be live where it is dropped. */
export function usedByDrop(program: Program, type: Ty, span: Span, normalize: (type: Ty) => Ty): Term[] {
  const used: Term[] = [];
  const seen = new Set<Ty>();

  function visit(part: Ty, depth: number): void {
    if (seen.has(part) || !bearsOnDrop(program, part)) return;
    seen.add(part);
    if (depth > deepestUnfolding)
      reject(endlessUnfolding, span, `overflow while adding drop-check rules for \`${printTerm(program, type)}\``);
    const owned = ownedParts(part);
    if (owned === null) used.push(part);
    else for (const inner of owned) visit(inner, depth + 1);
  }

  /** Null where what its drop does is unknown. */
  function ownedParts(part: Ty): readonly Ty[] | null {
    switch (part.kind) {
      case "tuple":
        return part.elements;
      case "array":
        return part.length.kind === "value" && part.length.value === 0n ? [] : [part.element];
      case "slice":
        return [part.element];
      case "closure":
        return [part.captures];
      case "coroutine":
        if (!holdsDestructor(program, part)) return [part.captures];
        used.push(part.captures);
        return [];
      case "adt":
        return ownedByAdt(part);
      case "dyn":
      case "opaque":
      case "projection":
        return null;
      default:
        return [];
    }
  }

  function ownedByAdt(adt: TyOf<"adt">): readonly Ty[] {
    const { lang } = program.crate.definition(adt.def);
    if (lang === "manually_drop") return [];
    if (lang === "phantom_data") {
      fire(phantomOwns);
      return adt.args as readonly Ty[];
    }
    const own = usedByDestructor(program, adt);
    if (own.length > 0) fire(destructorUses);
    used.push(...own);
    return allFieldTypes(program, adt.def).map((field) => normalize(substitute(field, adt.args)));
  }

  visit(type, 0);
  return used;
}
