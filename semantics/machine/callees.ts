/** From a function item's concrete type to what a call of it runs. */

import { constContextOf } from "../core/check-const.js";
import { coreBody } from "../core/elaborate.js";
import type { CoreBody } from "../core/language.js";
import type { LangItem } from "../library/lang-items.js";
import { definitionOf, isLocal } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { invariant, unsupported } from "../rules/diagnostics.js";
import { signatureOf } from "../signatures/declared.js";
import { fnItemType } from "../terms/build.js";
import { instantiateErased } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import type { Term, TyOf } from "../terms/term.js";
import { resolveInstance } from "../traits/dispatch.js";
import { calleeOfInstance } from "./code.js";
import { checkDispatchTypes } from "./confusion.js";
import { pollCallee } from "./coroutines.js";
import { constantValue } from "./evaluate.js";
import { planInstance, shapeIn, tracksCaller } from "./instance.js";
import { controlIntrinsic } from "./intrinsic-control.js";
import { dataIntrinsic } from "./intrinsics/all.js";
import type { CallShape } from "./intrinsics/define.js";
import { mentionsOf } from "./reachable.js";
import { callableShim, cloneShim, closureAsFunction, constructorShim, virtualShim } from "./shims.js";
import type { Callee, CallSite, Frame, Instruction } from "./state/configuration.js";
import { invalidValue, undefinedBehavior } from "./state/faults.js";
import type { Pointer } from "./state/memory.js";
import { concrete, homeOf, perShape, type Shape, shapeOf } from "./state/shape.js";
import { call } from "./state/stack.js";
import { textConstant } from "./state/values.js";
import { exportFor } from "./symbols.js";

export function calleeOfBody(asker: Program, def: DefId, args: readonly Term[]): Callee {
  const program = homeOf(asker, def, args);
  const body = coreBody(program, def);
  const callee = calleeOfInstance(planInstance(program, body, args));
  const isConstantCode = constContextOf(program.crate, def) !== null;
  return isConstantCode && program.library && isLocal(program.crate, def)
    ? requiringConstants(program, body, args, callee)
    : callee;
}

/** At compile time, entering a body evaluates every constant that it mentions, even on a path not taken. */
function requiringConstants(program: Program, body: CoreBody, args: readonly Term[], callee: Callee): Callee {
  const { constants } = mentionsOf(body);
  if (constants.length === 0) return callee;
  const enter: Callee["enter"] = (caller, cells, site) => {
    const { evaluating, globals } = caller.machine;
    for (const constant of evaluating === null ? [] : constants)
      constantValue(
        globals,
        constant.def,
        constant.args.map((argument) => concrete(program, argument, args)),
        constant.span,
      );
    return callee.enter(caller, cells, site);
  };
  return { ...callee, enter };
}

/** The body of a closure or async block, which takes the closure or block first. */
export const bodyCallee = perShape(({ program, type }) => {
  invariant(type.kind === "closure" || type.kind === "coroutine", "only a closure or async block has a nested body");
  return calleeOfBody(program, type.def, type.ownerArgs);
});

/** The shape is that of a function item, or a closure that has become a function pointer. */
export const calleeOf: (callable: Shape) => Callee = perShape(resolve);

/** Through a pointer, a `#[track_caller]` function seems to be called from its own definition. */
export function untracked(callable: Shape): Callee {
  const { program, type } = callable;
  const callee = calleeOf(callable);
  if (type.kind !== "fnItem" || !program.library) return callee;
  const instance = resolveInstance(program, type.def, type.args);
  const definition = instance.kind === "item" ? program.crate.definition(instance.def) : null;
  if (!definition || !tracksCaller(program, definition)) return callee;
  return { ...callee, enter: (caller, cells, site) => callee.enter(caller, cells, { ...site, span: definition.span }) };
}

const calleeOfPointee = perShape(untracked);

export function calleeBehind({ allocation }: Pointer): Callee {
  if (allocation.kind === "function" && allocation.shape) return calleeOfPointee(allocation.shape);
  return undefinedBehavior(invalidValue, "call of a pointer to no function");
}

function itemCallee(program: Program, def: DefId, args: readonly Term[]): Callee {
  return calleeOf(shapeOf(program, fnItemType(def, args)));
}

export function langCallee(program: Program, name: LangItem, args: readonly Term[] = []): Callee {
  return itemCallee(program, program.crate.langItem(name), args);
}

export function methodOf({ program, type }: Shape, name: LangItem): Callee {
  return langCallee(program, name, [type]);
}

export function panicWith(frame: Frame, message: string, site: CallSite): Instruction {
  return call(frame, langCallee(frame.machine.globals.program, "panic"), [textConstant(message)], site);
}

function callShapeOf(program: Program, { def, args }: TyOf<"fnItem">): CallShape {
  const { inputs, output } = instantiateErased(signatureOf(program, def));
  return {
    generics: args.flatMap((argument) => (argument.sort === "type" ? [shapeOf(program, argument)] : [])),
    inputs: inputs.map((input) => shapeIn({ program, args }, input)),
    output: shapeIn({ program, args }, output),
  };
}

function linkedCallee(program: Program, def: DefId): Callee {
  const own = exportFor(program, def);
  if (own === null) unsupported(`a call of the foreign function \`${program.crate.definition(def).name}\``);
  return calleeOfBody(program, own, []);
}

function resolve(callable: Shape): Callee {
  const { program, type } = callable;
  if (type.kind === "closure") return closureAsFunction(callable);
  invariant(type.kind === "fnItem", "a callee is a function item");
  const definition = program.crate.definition(type.def);
  const { name } = definition;
  if (definition.kind === "variant") return constructorShim(callShapeOf(program, type).output, definition.index);
  if (definition.attributes.includes("rustc_intrinsic")) {
    const shape = callShapeOf(program, type);
    return controlIntrinsic(name, shape) ?? dataIntrinsic(name, shape) ?? unsupported(`the intrinsic \`${name}\``);
  }
  const instance = resolveInstance(program, type.def, type.args);
  switch (instance.kind) {
    case "item": {
      const item = fnItemType(instance.def, instance.args);
      if (item !== type && program.library && isLocal(program.crate, item.def)) checkDispatchTypes(program, type, item);
      if (item !== type) return calleeOf(shapeOf(program, item));
      if (definitionOf(program.crate, type.def, "function").foreign) return linkedCallee(program, type.def);
      return calleeOfBody(program, type.def, type.args);
    }
    case "virtual":
      return virtualShim(type, callShapeOf(program, type));
    case "call":
      return callableShim(shapeOf(program, instance.callee), callShapeOf(program, type));
    case "clone":
      return cloneShim(shapeOf(program, instance.type));
    case "poll":
      return pollCallee(shapeOf(program, instance.coroutine), callShapeOf(program, type).output);
    case "builtin":
      return unsupported(`the built-in implementation of \`${program.crate.pathOf(type.def)}\``);
  }
}
