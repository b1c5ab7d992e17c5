/** What a failed search for a method or associated item means: an error in the program, or a gap in the library. */

import { standardMemberExists, standardMemberIsStable, standardTypeWithholds } from "../library/standard-index.js";
import { isLocal } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { typeOf } from "../signatures/declared.js";
import { principalOf } from "../signatures/elaborate.js";
import { headOf } from "../signatures/heads.js";
import { implementsTrait } from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import { borrowOf } from "./adjustments.js";
import type { DerefStep } from "./autoderef.js";
import { type Inference, quoted } from "./inference.js";
import { allTraits, type Candidate, inherentItems, type Standing, traitCandidates } from "./method-candidates.js";
import type { Lookup, Pick } from "./method-probe.js";

const noSuchMember = errorRule({
  name: "type.method.unknown",
  says: "A method call or `Type::name` must find an inherent item, or an item of an implemented trait that is in scope.",
  spec: ["expr.method.candidate-search"],
  code: "E0599",
});
const privateMember = errorRule({
  name: "type.method.private",
  says: "An associated item may be named only where it is visible.",
  spec: ["vis.access"],
  code: "E0624",
});
const unstableMember = errorRule({
  name: "type.method.unstable",
  says: "An unstable item of the standard library is found only if nothing else applies, and may not be used.",
  spec: [],
  code: "E0658",
});
const ambiguousNumber = errorRule({
  name: "type.method.on-unknown-number",
  says: "Only the methods of traits in scope can be called on a number whose exact type is not known yet.",
  spec: [],
  code: "E0689",
});

/** Real std's trait has the item, the model's lacks it, and a receiver may implement the trait. */
function lacksTraitItem(cx: Inference, trait: DefId, steps: readonly DerefStep[], name: string): boolean {
  const { crate, solver, table } = cx;
  if (isLocal(crate, trait) || crate.associatedItem(trait, name, "value") !== null) return false;
  if (!standardMemberExists(crate.pathOf(trait), name)) return false;
  const [, ...rest] = table.freshArguments(trait);
  const selves = steps.flatMap(({ type }) => [type, borrowOf(type, false).type, borrowOf(type, true).type]);
  return selves.some((self) => {
    const predicate = implementsTrait(trait, [self, ...rest]);
    if (solver.mayHold(predicate)) return true;
    solver.abstainIfImplMissing(predicate);
    return false;
  });
}

/** An impl for some instances of a type, such as `Option<&T>`, may have siblings that only real std has. */
function coversEveryInstance(cx: Inference, { container }: Candidate): boolean {
  const self = typeOf(cx.program, container);
  return (
    self.kind !== "pointer" &&
    self.args.every(({ kind, sort }) => kind === "parameter" || sort !== "type") &&
    self.kind !== "dyn"
  );
}

/** Tells whether real std has such an item that is unstable, and so comes after every stable one. */
function abstainIfInherentMissing(cx: Inference, type: Ty, name: string): boolean {
  const head = headOf(type);
  if (head === null || (typeof head === "number" && isLocal(cx.crate, head))) return false;
  const principal = type.kind === "dyn" ? principalOf(cx.program, type)?.value.trait : undefined;
  if (
    principal !== undefined &&
    (isLocal(cx.crate, principal) || cx.crate.associatedItem(principal, name, "value") !== null)
  )
    return false;
  const def = principal ?? head;
  const owner = typeof def === "number" ? cx.crate.pathOf(def) : def;
  if (inherentItems(cx, head, name).some((item) => coversEveryInstance(cx, item))) return false;
  if (standardMemberIsStable(owner, name)) unsupported(`\`${owner}::${name}\``);
  return standardMemberExists(owner, name);
}

/** An item of the program was found, but one that only real std has might have come first. */
export function abstainIfShadowed(cx: Inference, steps: readonly DerefStep[], pick: Pick, { name }: Lookup): void {
  if (cx.program.library === null || pick.candidate.kind !== "trait") return;
  for (const { type, adjustments } of steps)
    if (adjustments.length <= pick.adjustments.length) abstainIfInherentMissing(cx, type, name);
}

export function rejectMissingMember(
  cx: Inference,
  steps: readonly DerefStep[],
  lookup: Lookup,
  among: (standing: Standing) => Pick | null,
): never {
  const { mode, name, span } = lookup;
  const [{ type }] = steps;
  const noun = mode === "method" ? "method" : "associated item";
  if (among("unstable")) reject(unstableMember, span, `use of the unstable library item \`${name}\``);
  if (among("private")) reject(privateMember, span, `${noun} \`${name}\` is private`);
  if (type.kind === "variable" && type.range !== "any" && mode === "method") {
    const heads = type.range === "integer" ? (["i32", "u8"] as const) : (["f64"] as const);
    if (
      heads.some((head) => standardMemberExists(head, name)) ||
      traitCandidates(cx.crate, allTraits(cx.program), name).length > 0
    )
      reject(ambiguousNumber, span, `can't call method \`${name}\` on ambiguous numeric type ${quoted(cx, type)}`);
  }
  if (cx.program.library !== null) {
    const inherent = steps.filter((step) => abstainIfInherentMissing(cx, step.type, name));
    const traits = allTraits(cx.program).filter((trait) => lacksTraitItem(cx, trait, steps, name));
    if (traits.some((trait) => standardMemberIsStable(cx.crate.pathOf(trait), name)))
      unsupported(`the standard library's trait item \`${name}\``);
    if (inherent.length + traits.length > 0)
      reject(unstableMember, span, `use of the unstable library item \`${name}\``);
  }
  const hides = ({ type: owner }: DerefStep): boolean =>
    owner.kind === "adt" && standardTypeWithholds(cx.crate.pathOf(owner.def), `${name}()`);
  if (cx.program.library !== null && steps.some(hides)) reject(privateMember, span, `${noun} \`${name}\` is private`);
  reject(noSuchMember, span, `no ${noun} named \`${name}\` found for ${quoted(cx, type)} in the current scope`);
}
