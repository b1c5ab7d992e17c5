import { isLocal, type TypeHead } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { headOf } from "../signatures/heads.js";
import { type Program, perProgram } from "../terms/program.js";
import type { Ty, TyOf } from "../terms/term.js";

/** A variable's range gathers the impls for every type in it; null gathers those for a parameter or an alias. */
type Index = Map<TypeHead | TyOf<"variable">["range"] | null, DefId[]>;

const indexes = perProgram(() => new Map<DefId, Index>());

function rangesOf(head: TypeHead): ("any" | "integer" | "float")[] {
  if (typeof head === "string" && /^[iu](\d+|size)$/.test(head)) return ["any", "integer"];
  return head === "f32" || head === "f64" ? ["any", "float"] : ["any"];
}

/** The impls of one crate alone, so that all programs share the library's index. */
function indexOf(program: Program, trait: DefId): Index {
  const known = indexes(program).get(trait);
  if (known) return known;
  const index: Index = new Map();
  for (const { impl, head } of program.crate.traitImpls(trait)) {
    if (program.library && !isLocal(program.crate, impl)) continue;
    for (const key of head === null ? [head] : [head, ...rangesOf(head)]) {
      const impls = index.get(key);
      if (impls) impls.push(impl);
      else index.set(key, [impl]);
    }
  }
  indexes(program).set(trait, index);
  return index;
}

function joined(first: readonly DefId[] = [], second: readonly DefId[] = []): readonly DefId[] {
  return second.length === 0 ? first : first.length === 0 ? second : [...first, ...second];
}

/** The impls of `trait` whose self type may be `self`, judging by its outermost constructor alone. */
export function implsFor(program: Program, trait: DefId, self: Ty): readonly DefId[] {
  const index = indexOf(program, trait);
  const key = self.kind === "variable" ? self.range : headOf(self);
  const own = joined(key === null ? [] : index.get(key), index.get(null));
  return program.library && !isLocal(program.crate, trait) ? joined(implsFor(program.library, trait, self), own) : own;
}
