/** What a failed search for a method or associated item means: an error in the program, or a gap in the library. */

import { standardMemberExists } from "../library/standard-index.js";
import { isLocal, localDefinitions } from "../resolve/definitions.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { principalOf } from "../signatures/elaborate.js";
import { headOf } from "../signatures/heads.js";
import { perProgram } from "../terms/program.js";
import type { Ty } from "../terms/term.js";
import type { DerefStep } from "./autoderef.js";
import { type Inference, quoted } from "./inference.js";
import { inherentItems, type Standing } from "./method-candidates.js";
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

const traitsOf = perProgram(({ crate }) =>
  localDefinitions(crate).flatMap(({ kind, id }) => (kind === "trait" ? [id] : [])),
);

function someTraitHas({ program, crate }: Inference, name: string): boolean {
  const traits = [...traitsOf(program), ...traitsOf(program.library ?? program)];
  return traits.some((trait) => crate.associatedItem(trait, name, "value") !== null);
}

function abstainIfInherentMissing(cx: Inference, type: Ty, name: string): void {
  const head = headOf(type);
  if (head === null || (typeof head === "number" && isLocal(cx.crate, head))) return;
  const principal = type.kind === "dyn" ? principalOf(cx.program, type)?.value.trait : undefined;
  if (
    principal !== undefined &&
    (isLocal(cx.crate, principal) || cx.crate.associatedItem(principal, name, "value") !== null)
  )
    return;
  const def = principal ?? head;
  const owner = typeof def === "number" ? cx.crate.pathOf(def) : def;
  if (inherentItems(cx, head, name).length === 0 && standardMemberExists(owner, name))
    unsupported(`\`${owner}::${name}\``);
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
    if (heads.some((head) => standardMemberExists(head, name)) || someTraitHas(cx, name))
      reject(ambiguousNumber, span, `can't call method \`${name}\` on ambiguous numeric type ${quoted(cx, type)}`);
  }
  if (cx.program.library !== null) {
    for (const step of steps) abstainIfInherentMissing(cx, step.type, name);
    if (
      traitsOf(cx.program.library).some(
        (trait) =>
          cx.crate.associatedItem(trait, name, "value") === null && standardMemberExists(cx.crate.pathOf(trait), name),
      )
    )
      unsupported(`the standard library's trait item \`${name}\``);
  }
  reject(noSuchMember, span, `no ${noun} named \`${name}\` found for ${quoted(cx, type)} in the current scope`);
}
