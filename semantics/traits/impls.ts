import type { ImplEntry, TypeHead } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { headOf } from "../signatures/heads.js";
import { type Program, perProgram } from "../terms/program.js";
import type { Ty } from "../terms/term.js";

const indexes = perProgram(() => new Map<DefId, Map<TypeHead | null, DefId[]>>());

function indexOf(program: Program, trait: DefId): Map<TypeHead | null, DefId[]> {
  let index = indexes(program).get(trait);
  if (!index) {
    index = new Map();
    for (const { impl, head } of program.crate.traitImpls(trait)) {
      const impls = index.get(head);
      if (impls) impls.push(impl);
      else index.set(head, [impl]);
    }
    indexes(program).set(trait, index);
  }
  return index;
}

const headPatterns = { any: /^/, integer: /^[iu](\d+|size)$/, float: /^f\d+$/ };

/** The impls of `trait` whose self type may be `self`, judging by its outermost constructor alone. */
export function implsFor(program: Program, trait: DefId, self: Ty): readonly DefId[] {
  if (self.kind === "variable") {
    const fits = ({ head }: ImplEntry): boolean => head === null || headPatterns[self.range].test(String(head));
    return program.crate
      .traitImpls(trait)
      .filter(fits)
      .map(({ impl }) => impl);
  }
  const index = indexOf(program, trait);
  const blanket = index.get(null) ?? [];
  const head = headOf(self);
  const own = head === null ? undefined : index.get(head);
  if (!own) return blanket;
  return blanket.length === 0 ? own : [...own, ...blanket];
}
