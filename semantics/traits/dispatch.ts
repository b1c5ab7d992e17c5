/** Which code a use of a function or constant runs, once all its generic arguments are known. */
import type { DefId } from "../resolve/tree.js";
import { present, unsupported } from "../rules/diagnostics.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { genericsOf, traitOfItem } from "../signatures/generics.js";
import { isCallTrait } from "../signatures/lower-bounds.js";
import { fnItemType, implementsTrait } from "../terms/build.js";
import { eraseRegions } from "../terms/fold.js";
import { printTerm } from "../terms/print.js";
import { type Program, perProgram } from "../terms/program.js";
import { Has, type Term, type Ty, type TyOf } from "../terms/term.js";
import { isFailure } from "./candidate.js";
import { revealedEnvironment } from "./environment.js";
import { normalizeErased } from "./queries.js";
import type { Environment } from "./search.js";
import { select } from "./select.js";
import { Solver } from "./solver.js";

const implItem = judgement({
  name: "trait.dispatch",
  says: "A trait's item stands for its definition in the impl that applies, or else for the trait's default.",
  spec: ["items.traits.associated-item-decls", "items.impl.trait.def-requirement"],
});

interface Use {
  readonly def: DefId;
  readonly args: readonly Term[];
}

export type Instance =
  | ({ readonly kind: "item" } & Use)
  /** A method of one of a trait object's own traits. */
  | ({ readonly kind: "virtual" } & Use)
  /** A method of a call trait, on a closure, function item or function pointer. */
  | ({ readonly kind: "call"; readonly callee: Ty } & Use)
  | { readonly kind: "clone"; readonly type: Ty }
  | { readonly kind: "poll"; readonly coroutine: TyOf<"coroutine"> }
  | ({ readonly kind: "builtin" } & Use);

function builtinInstance(program: Program, trait: DefId, use: Use): Instance {
  const { crate } = program;
  const self = use.args[0] as Ty;
  const definition = crate.definition(use.def);
  if (isCallTrait(program, trait)) return { kind: "call", callee: self, ...use };
  if ("hasBody" in definition && definition.hasBody) return { kind: "item", ...use };
  if (trait === crate.langItem("clone")) return { kind: "clone", type: self };
  return self.kind === "coroutine" ? { kind: "poll", coroutine: self } : { kind: "builtin", ...use };
}

/** Null where the answer depends on a generic parameter. `args` are normalised. */
export function tryResolveInstance(
  program: Program,
  env: Environment,
  def: DefId,
  args: readonly Term[],
): Instance | null {
  const { crate } = program;
  const trait = traitOfItem(crate, def);
  if (trait === null) return { kind: "item", def, args };
  const count = genericsOf(program, trait).parameters.length;
  const solver = new Solver(program, env, "erased", "check");
  const selected = select(solver.search, implementsTrait(trait, args.slice(0, count)), 0);
  if (selected === "ambiguous" || isFailure(selected)) return null;
  if (selected.source === "object") return { kind: "virtual", def, args };
  if (selected.source === "builtin") return builtinInstance(program, trait, { def, args });
  const match = selected.match();
  if (selected.impl === undefined || isFailure(match)) return null;
  fire(implItem);
  const declared = crate.definition(def);
  const { name, span } = declared;
  const item = crate.associatedItem(selected.impl, name, "value");
  // A constant in a type may get here before the item checks reject the impl for the lack.
  if (item === null && "hasBody" in declared && !declared.hasBody) unsupported(`an impl without \`${name}\``);
  if (item === null) return { kind: "item", def, args };
  const implArgs = (): Term[] =>
    present(match.args, "an impl's arguments").map((each) => eraseRegions(solver.table.resolve(each)));
  if (implArgs().some(({ flags }) => flags & Has.variable)) {
    for (const goal of match.nested) solver.require(goal, span);
    solver.trySettle();
  }
  return { kind: "item", def: item, args: [...implArgs(), ...args.slice(count)] };
}

const instances = perProgram(() => new Map<Term, Instance>());

export function resolveInstance(program: Program, def: DefId, args: readonly Term[]): Instance {
  const key = fnItemType(def, args);
  let instance = instances(program).get(key);
  if (!instance) {
    const use = normalizeErased(program, revealedEnvironment, key);
    instance =
      tryResolveInstance(program, revealedEnvironment, def, use.args) ??
      unsupported(`a use of \`${printTerm(program, use)}\` to which no single impl applies`);
    instances(program).set(key, instance);
  }
  return instance;
}
