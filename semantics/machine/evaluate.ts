/** Constants and statics get their values from a machine of their own. */

import { librarySpan, type Span } from "../../grammar/source.js";
import { coreBody } from "../core/elaborate.js";
import { returnLocal } from "../core/language.js";
import { bodyOwnerOf, definitionOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { invariant, LimitReached, present, Rejection, reject, unsupported } from "../rules/diagnostics.js";
import { errorRule, judgement, stepRule } from "../rules/registry.js";
import { defaultSession, exceedLimit, fire, inSession, limits } from "../rules/session.js";
import { typeOf } from "../signatures/declared.js";
import { someTerm } from "../terms/fold.js";
import { type Program, perProgram } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import { resolveInstance } from "../traits/dispatch.js";
import { explicitBody } from "../types/explicit/explicit-body.js";
import { type Explicit, subexpressions } from "../types/explicit/tree.js";
import { calleeOfBody } from "./callees.js";
import { finalize } from "./final-value.js";
import { shapeIn } from "./instance.js";
import { describeOversized, isOversized } from "./oversized.js";
import { type Configuration, type ConstantValue, type Globals, markUnspecified } from "./state/configuration.js";
import { Halt, invalidValue } from "./state/faults.js";
import { allocate, blankCells, type Cell, type Pointer } from "./state/memory.js";
import { concrete, homeOf, type Shape } from "./state/shape.js";
import { abortInstruction, call, instruction, machineSite, newConfiguration } from "./state/stack.js";
import { cellsFrom, copyCells } from "./state/values.js";
import { backtrace, runToHalt } from "./step.js";

const evaluation = judgement({
  name: "const.evaluate",
  says: "A constant's value is what its body gives when it is run at compile time, and each use is a copy of that value.",
  spec: ["const-eval.const-expr.evaluation", "items.const.behavior", "expr.block.const.evaluation"],
});

const evaluationFails = errorRule({
  name: "const.evaluation-fails",
  says: "The evaluation of a constant may not panic, meet undefined behavior, or nest its calls beyond the recursion limit.",
  spec: ["const-eval.const-expr.error", "items.const.eval"],
  code: "E0080",
});

const staticAccess = errorRule({
  name: "const.static-access",
  says:
    "At compile time no static may be written, a foreign or unfinished one may not be read, and a mutable one may be " +
    "read only by another static's initialiser.",
  spec: ["const-eval.const-expr.path-static"],
  code: "E0080",
});

const recursiveConstant = errorRule({
  name: "const.cycle",
  says: "The value of a constant or static may not depend on itself.",
  spec: ["const-eval.const-expr.path-item"],
  code: "E0391",
});

const beginRule = stepRule({
  name: "step.evaluate",
  says: "The evaluation of a constant or static begins with a call of its body, on an empty stack.",
  spec: ["const-eval.const-context.init"],
});

/** rustc's default recursion limit, which also bounds the frames of an evaluation. */
export const recursionLimit = 128;

export function setsRecursionLimit({ crate }: Program): boolean {
  return crate.definition(crate.root).attributes.includes("recursion_limit");
}

export function newGlobals(program: Program): Globals {
  return { program, statics: new Map(), initializers: new Map(), constants: new Map(), active: [] };
}

/** Where the constant's own body stands, which is where rustc points. */
function blame(machine: Configuration, fallback: Span): Span {
  return backtrace(machine).findLast(({ span }) => span.file >= 0)?.span ?? fallback;
}

function hasStatements({ globals: { program }, evaluating }: Configuration): boolean {
  const def = present(evaluating, "a constant under evaluation");
  const holdsOne = (node: Explicit): boolean =>
    (node.kind === "block" && node.statements.length > 0) || subexpressions(node).some(holdsOne);
  const code = explicitBody(program, bodyOwnerOf(program.crate, def)).codes.get(def);
  return code !== undefined && holdsOne(code.value);
}

function fail(machine: Configuration, { outcome, reason, rule }: Halt, use: Span): never {
  const tooDeep = outcome === "out-of-fuel" && machine.frame.depth === recursionLimit;
  const stated = reason ?? outcome;
  if (rule === staticAccess) reject(staticAccess, blame(machine, use), stated);
  // rustc does not look for aliasing violations, and the language does not require it to.
  if (rule?.name.startsWith("undefined.alias")) unsupported(`evaluation of a constant: ${stated}`);
  // Nor does it look at a value that is dropped on the way, which only a statement can do.
  if (rule === invalidValue && hasStatements(machine))
    unsupported(`a constant that may discard an invalid value: ${stated}`);
  if (outcome === "out-of-fuel" && !tooDeep) throw new LimitReached(`evaluation of a constant: ${stated}`);
  if (machine.unspecified) unsupported(`a constant whose failure may depend on ${machine.unspecified}`);
  const message = tooDeep ? "reached the configured maximum number of stack frames" : stated;
  reject(evaluationFails, blame(machine, use), outcome === "panic" ? `evaluation panicked: ${message}` : message);
}

function requireFitting(program: Program, { type }: Shape, def: DefId): void {
  if (program.library && isOversized(program, type))
    reject(evaluationFails, program.crate.definition(def).span, describeOversized(program, type));
}

function evaluate(globals: Globals, def: DefId, args: readonly Term[], use: Span): ConstantValue {
  const { program } = globals;
  let cells: Cell[] = [];
  const shape = shapeOfConstant(program, def, args);
  requireFitting(program, shape, def);
  const done = machineSite(
    (_, result) => {
      cells = cellsFrom(result, 0, shape.width);
      throw new Halt("exit");
    },
    () => abortInstruction,
  );
  const machine = newConfiguration(
    globals,
    def,
    // Preparing the frame can run out of memory, so that too is left to the first step.
    instruction(beginRule, (frame) => call(frame, calleeOfBody(program, def, args), [], done)),
  );
  if (!setsRecursionLimit(program)) machine.limits = { ...machine.limits, stack: recursionLimit };
  const halt = runToHalt(machine);
  if (halt.outcome !== "exit") fail(machine, halt, use);
  finalize(machine, shape, cells, program.crate.definition(def));
  return { cells, unspecified: machine.unspecified, usesStatics: machine.usesStatics };
}

function shapeOfConstant(program: Program, def: DefId, args: readonly Term[]): Shape {
  return shapeIn({ program, args }, coreBody(program, def).locals[returnLocal].type);
}

export function implementationOf(
  program: Program,
  def: DefId,
  args: readonly Term[],
): { def: DefId; args: readonly Term[] } {
  if (program.crate.definition(def).kind !== "const") return { def, args };
  const instance = resolveInstance(program, def, args);
  invariant(instance.kind === "item", "a constant has a body");
  return instance;
}

/** A type may need an impl's constant before the item checks have rejected it for not having its trait's type. */
function abstainIfMistyped(program: Program, declared: Ty, def: DefId, args: readonly Term[]): void {
  const actual = concrete(program, typeOf(program, def), args);
  const isHigherRanked = someTerm(actual, ({ kind }) => kind === "binder");
  if (actual !== declared && !isHigherRanked)
    unsupported("a constant whose type is not the one that its trait declares");
}

const underWay = Symbol("under way");
const valuesOf = perProgram(() => new Map<string, ConstantValue | Rejection | typeof underWay>());

/** `named` may be a trait's constant; `given` are concrete. */
export function constantValue(
  globals: Globals,
  named: DefId,
  given: readonly Term[],
  use: Span,
): ConstantValue & { readonly shape: Shape } {
  const { program } = globals;
  const { def, args } = implementationOf(homeOf(program, named, given), named, given);
  const home = homeOf(program, def, args);
  const key = `${def} ${args.map((argument) => argument.id)}`;
  const values = valuesOf(home);
  let value = globals.constants.get(key) ?? values.get(key);
  fire(evaluation);
  if (value instanceof Rejection) throw value;
  if (value === underWay) {
    const { name, span } = program.crate.definition(def);
    reject(recursiveConstant, span, `cycle detected when evaluating the constant \`${name}\``);
  }
  if (value === undefined) {
    if (args.length > 0 && globals.active.filter(({ evaluating }) => evaluating === def).length > recursionLimit)
      unsupported("a generic constant that needs ever new instances of itself");
    if (def !== named) abstainIfMistyped(program, concrete(program, typeOf(program, named), given), def, args);
    values.set(key, underWay);
    try {
      const compute = (): ConstantValue => evaluate(globals, def, args, use);
      value = home === program ? compute() : inSession(defaultSession, compute);
      values.delete(key);
      (value.usesStatics ? globals.constants : values).set(key, value);
    } catch (thrown) {
      values.delete(key);
      if (thrown instanceof Rejection && home === program) values.set(key, thrown);
      throw thrown;
    }
  }
  return { ...value, shape: shapeOfConstant(home, def, args) };
}

const selfAccess = (name: string): string =>
  `encountered static \`${name}\` that tried to access itself during initialization`;

/** A static is evaluated at its first access, not when its address is taken, so statics may point to each other. */
function declareStatic(globals: Globals, def: DefId): Pointer {
  const { program, active } = globals;
  const { foreign, mutable, name, span } = definitionOf(program.crate, def, "static");
  const shape = shapeIn({ program, args: [] }, typeOf(program, def));
  requireFitting(program, shape, def);
  if (shape.width > limits().memory) exceedLimit("memory");
  const pointer = allocate("static", shape, blankCells(shape.width));
  const { allocation } = pointer;
  const changeable = mutable || shape.interior;
  let state: "waiting" | "running" | "ready" | Rejection = "waiting";
  const initialize = (): void => {
    if (state instanceof Rejection) throw state;
    if (state === "running")
      reject(recursiveConstant, span, `cycle detected when evaluating initializer of static \`${name}\``);
    if (state === "ready" || foreign) return;
    state = "running";
    try {
      const value = evaluate(globals, def, [], librarySpan);
      copyCells(value.cells, 0, allocation.cells, 0, shape.width);
      if (value.unspecified !== null && active.length > 0) markUnspecified(active[0], value.unspecified);
      state = "ready";
    } catch (thrown) {
      state = thrown instanceof Rejection ? thrown : "waiting";
      throw thrown;
    }
  };
  const refusal = (reader: DefId, writing: boolean): string | null => {
    if (writing) return "modifying a static's initial value from a constant or another static";
    if (foreign) return `cannot access extern static \`${name}\``;
    if (reader === def) return selfAccess(name);
    const fromStatic = program.crate.definition(reader).kind === "static";
    return changeable && !fromStatic ? "constant accesses mutable global memory" : null;
  };
  allocation.readonly = !changeable && !foreign;
  allocation.watched = true;
  const intercept = (writing: boolean): void => {
    const machine = active.at(-1);
    if (machine && machine.evaluating !== null) {
      const problem = refusal(machine.evaluating, writing);
      if (problem !== null) throw new Halt("abort", problem, null, staticAccess);
    }
    if (foreign) unsupported(`the foreign static \`${name}\``);
    initialize();
    if (machine?.evaluating !== null) return;
    allocation.intercept = null;
    allocation.watched = allocation.borrows !== null;
  };
  allocation.intercept = intercept;
  globals.initializers.set(allocation, initialize);
  globals.statics.set(def, pointer);
  return pointer;
}

export function staticPointer(machine: Configuration, def: DefId): Pointer {
  machine.usesStatics = true;
  const { globals } = machine;
  return globals.statics.get(def) ?? declareStatic(globals, def);
}

/** A read of no cells touches no memory, but at compile time it needs the static's value all the same. */
export function readNothingOfStatic({ globals, evaluating }: Configuration, def: DefId): void {
  if (evaluating === def)
    throw new Halt("abort", selfAccess(globals.program.crate.definition(def).name), null, staticAccess);
  if (evaluating !== null) initializeStatic(globals, def);
}

export function initializeStatic(globals: Globals, def: DefId): void {
  globals.initializers.get((globals.statics.get(def) ?? declareStatic(globals, def)).allocation)?.();
}
