import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { allFieldTypes, typeOf } from "../../signatures/declared.js";
import { genericsOf } from "../../signatures/generics.js";
import { substitute } from "../../terms/fold.js";
import type { Program } from "../../terms/program.js";
import { Has, type Term, type Ty, type TyOf } from "../../terms/term.js";
import { dropImplOf } from "../../traits/queries.js";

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
    "index" in written && program.crate.definition(parameters[written.index].def).attributes.includes("may_dangle");
  const written = typeOf(program, impl).args;
  return type.args.filter((_, index) => !mayDangle(written[index]));
}

/** Types can grow without end as their fields are unfolded; past this depth, all of the type counts as used. */
const deepestUnfolding = 64;

/** The parts of `type` whose regions must be live where it is dropped. */
export function usedByDrop(program: Program, type: Ty, normalize: (type: Ty) => Ty): Term[] {
  const used: Term[] = [];
  const seen = new Set<Ty>();

  function visit(part: Ty, depth: number): void {
    if ((part.flags & Has.freeRegion) === 0 || seen.has(part)) return;
    seen.add(part);
    const owned = depth > deepestUnfolding ? null : ownedParts(part);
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
