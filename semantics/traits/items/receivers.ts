import type { Span } from "../../../grammar/source.js";
import type { DefId } from "../../resolve/tree.js";
import { present, reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { typeOf } from "../../signatures/declared.js";
import { containerOf, genericsOf, identityArguments } from "../../signatures/generics.js";
import { implementsTrait, projectionType } from "../../terms/build.js";
import { printTerm } from "../../terms/print.js";
import type { Ty } from "../../terms/term.js";
import type { Solver } from "../solver.js";
import { lifetimeMismatch } from "./obligations.js";

const invalidReceiver = errorRule({
  name: "item.invalid-receiver",
  says: "The type of `self` is `Self`, or leads to it by dereferencing.",
  spec: ["items.associated.fn.method.self-ty"],
  code: "E0307",
});
const unstableReceiver = errorRule({
  name: "item.unstable-receiver",
  says: "The only pointers on the way from `self` to `Self` are references, `Box`, `Rc`, `Arc` and `Pin`.",
  spec: [
    "items.associated.fn.method.self-ty",
    "lang-types.box.receiver",
    "lang-types.rc.receiver",
    "lang-types.pin.receiver",
  ],
  code: "E0658",
});
const genericReceiver = errorRule({
  name: "item.generic-receiver",
  says: "The type of `self` may not be one of the method's own type parameters.",
  spec: ["items.associated.fn.method.self-ty"],
  code: "E0801",
});

const longestChain = 128;

export function checkReceiver(solver: Solver, method: DefId, written: Ty, span: Span): void {
  const { program, table } = solver;
  const { crate } = program;
  const container = present(containerOf(crate, method), "a method's trait or impl");
  const declaredSelf =
    container.kind === "impl" ? typeOf(program, container.id) : (identityArguments(program, method)[0] as Ty);
  const self = solver.normalize(declaredSelf, span);
  const describe = (): string => `\`${printTerm(program, written)}\``;
  let isStable = true;
  let type = solver.normalize(written, span);
  for (let steps = 0; steps < longestChain; steps++) {
    table.cause = { span, regionRule: lifetimeMismatch };
    if (table.unify(type, self)) {
      if (isStable) return;
      reject(unstableReceiver, span, `${describe()} cannot be used as the type of \`self\` in stable Rust`);
    }
    if (type.kind === "parameter" && type.index >= genericsOf(program, method).parentCount) {
      reject(genericReceiver, span, `invalid generic \`self\` parameter type: ${describe()}`);
    }
    if (type.kind === "reference" || type.kind === "pointer") {
      isStable &&= type.kind === "reference";
      type = type.pointee;
      continue;
    }
    const deref = crate.langItem("deref");
    if (!solver.mayHold(implementsTrait(deref, [type]))) break;
    isStable &&= solver.mayHold(implementsTrait(crate.langItem("receiver"), [type]));
    const target = projectionType(present(crate.associatedItem(deref, "Target", "type"), "Deref::Target"), [type]);
    type = solver.normalize(target, span);
  }
  reject(invalidReceiver, span, `invalid \`self\` parameter type: ${describe()}`);
}
