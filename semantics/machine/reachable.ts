/** Errors that show only once generic code has concrete arguments. */
import type { Span } from "../../grammar/source.js";
import { coreBody } from "../core/elaborate.js";
import {
  type CoreBody,
  type Operand,
  operandType,
  placeType,
  returnLocal,
  type Statement,
  type Terminator,
} from "../core/language.js";
import { factsOf, type LocalFacts, withFacts } from "../core/local-facts.js";
import { flowForward, operandsOfInstruction } from "../core/traversal.js";
import { definitionOf, isLocal } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { exceedLimit, Findings, limits } from "../rules/session.js";
import { principalOf, supertraitsOf } from "../signatures/elaborate.js";
import { genericsOf } from "../signatures/generics.js";
import { fnItemType } from "../terms/build.js";
import { instantiateErased } from "../terms/fold.js";
import { isConcrete } from "../terms/intern.js";
import type { Program } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import { resolveInstance } from "../traits/dispatch.js";
import { constantValue, recursionLimit, setsRecursionLimit } from "./evaluate.js";
import type { Globals } from "./state/configuration.js";
import { concrete, mentionsLocal, pointeeOf, type Shape, shapeOf } from "./state/shape.js";
import { operandsOf } from "./storage.js";

const endlessInstantiation = errorRule({
  name: "const.instantiation-limit",
  says: "A function may not need ever new instances of itself, beyond the recursion limit.",
  spec: ["attributes.limits.recursion_limit.intro"],
  code: null,
});

interface Mentions {
  readonly constants: { readonly def: DefId; readonly args: readonly Term[]; readonly span: Span }[];
  /** Function items, and the closures and async blocks that it builds. */
  readonly code: { readonly type: Ty; readonly span: Span; readonly onlyBuilt?: boolean }[];
  readonly unsized: { readonly from: Ty; readonly to: Ty }[];
}

const hugeLength = 1n << 44n;
const mentionsByBody = new WeakMap<CoreBody, Mentions>();

export function mentionsOf(body: CoreBody): Mentions {
  const known = mentionsByBody.get(body);
  if (known) return known;
  const mentions: Mentions = { constants: [], code: [], unsized: [] };
  const visit = (operand: Operand, span: Span): void => {
    const type = operandType(body, operand);
    if (type.kind === "fnItem") mentions.code.push({ type, span });
    if (operand.kind === "constant" && operand.constant.kind === "item") {
      mentions.constants.push({ ...operand.constant, span: operand.span });
    }
  };
  for (const { statements, terminator } of body.blocks) {
    for (const statement of statements) {
      if (statement.kind !== "assign") continue;
      const { place, value, span } = statement;
      const type = placeType(body, place);
      for (const operand of operandsOf(value)) visit(operand, span);
      if (value.kind === "repeat" && value.count.kind === "value" && value.count.value >= hugeLength) {
        unsupported("an array that may be too big for the target");
      }
      if (value.kind === "aggregate" && (type.kind === "closure" || type.kind === "coroutine"))
        mentions.code.push({ type, span, onlyBuilt: type.kind === "closure" });
      if (value.kind === "cast" && value.cast === "closureToPointer")
        mentions.code.push({ type: operandType(body, value.operand), span });
      if (value.kind === "cast" && value.cast === "unsize")
        mentions.unsized.push({ from: operandType(body, value.operand), to: type });
    }
    const { span } = terminator;
    if (terminator.kind === "call") for (const operand of [terminator.callee, ...terminator.args]) visit(operand, span);
    if (terminator.kind === "switch") visit(terminator.operand, span);
    if (terminator.kind === "boundsCheck") visit(terminator.index, span);
  }
  mentionsByBody.set(body, mentions);
  return mentions;
}

/** Leaves out the drop of a local that has been moved out on every path to it. */
function droppedTypes(body: CoreBody): Ty[] {
  const apply = (before: LocalFacts, instruction: Statement | Terminator): LocalFacts => {
    let held = before;
    for (const operand of operandsOfInstruction(instruction))
      if (operand.kind === "move" && operand.place.projections.length === 0)
        held = withFacts(held, operand.place.local, 0);
    if (instruction.kind === "assign") return withFacts(held, instruction.place.local, 1);
    return instruction.kind === "call" ? withFacts(held, instruction.destination.local, 1) : held;
  };
  let parameters: LocalFacts = null;
  for (let local = 1; local <= body.parameterCount; local++) parameters = withFacts(parameters, local, 1);
  return flowForward(body, parameters, apply).flatMap((onEntry, id) => {
    const { statements, terminator, cleanup } = body.blocks[id];
    if (onEntry === undefined || terminator.kind !== "drop" || (cleanup && terminator.place.local === returnLocal))
      return [];
    return factsOf(statements.reduce(apply, onEntry), terminator.place.local)
      ? [placeType(body, terminator.place)]
      : [];
  });
}

/** Whether it passes the program's own generic code a type built from its parameters, as endless instantiation must. */
function growsTypes({ crate }: Program, { code }: Mentions): boolean {
  const isBuilt = (argument: Term): boolean => !isConcrete(argument) && argument.args.length > 0;
  return code.some(({ type }) => type.kind === "fnItem" && isLocal(crate, type.def) && type.args.some(isBuilt));
}

/** Whether this is a constant that fails, or a generic one that could. */
function mayFail(globals: Globals, def: DefId): boolean {
  const { program } = globals;
  const { kind, span } = program.crate.definition(def);
  const { blocks, closure } = coreBody(program, def);
  if (kind === "function" || kind === "static" || closure !== null) return false;
  if (genericsOf(program, def).parameters.length === 0) {
    return new Findings().attempt(() => constantValue(globals, def, [], span)) === undefined;
  }
  return blocks.some(
    ({ statements, terminator }) =>
      terminator.kind === "call" ||
      terminator.kind === "boundsCheck" ||
      statements.some((statement) => statement.kind === "assign" && statement.unwind !== null),
  );
}

/** The destructors that dropping a value may run, and the methods in its vtable for `object`. */
function implicitCalls(shape: Shape, object: Shape | null, seen: Set<Shape>): Ty[] {
  const { type } = shape;
  // The object's trait may be the program's where the type is the library's.
  const program = object?.program.library ? object.program : shape.program;
  const calls: Ty[] = [];
  const principal = object?.type.kind === "dyn" && shape.kind !== "dyn" ? principalOf(program, object.type) : null;
  for (const bound of principal ? supertraitsOf(program, principal) : []) {
    const { trait, args } = instantiateErased(bound);
    for (const item of definitionOf(program.crate, trait, "trait").items) {
      const method = program.crate.definition(item);
      const isPlain = method.kind === "function" && method.hasReceiver && method.generics.predicates.length === 0;
      if (isPlain && genericsOf(program, item).parameters.length === args.length) {
        calls.push(concrete(program, fnItemType(item, [type, ...args.slice(1)]), []));
      }
    }
  }
  if (!shape.needsDrop || seen.has(shape)) return calls;
  seen.add(shape);
  if (shape.hasDestructor) calls.push(fnItemType(program.crate.langItem("drop_fn"), [type]));
  const inner = shape.kind === "box" ? pointeeOf(shape) : shape.element;
  const parts = inner ? [inner] : shape.variants.flat().map((field) => field.shape);
  return [...calls, ...parts.flatMap((part) => implicitCalls(part, null, seen))];
}

/**
 * Walks the instances that `main` and the statics need, but only if one of them could fail. Library code is entered
 * just where it might lead back to a generic constant of the program's.
 */
export function checkReachableInstances(globals: Globals, bodies: readonly DefId[]): void {
  const { program } = globals;
  const { crate } = program;
  const all = bodies.map((def) => mentionsOf(coreBody(program, def)));
  const usesGeneric = all.some(({ constants }) => constants.some(({ args }) => !args.every(isConcrete)));
  const thorough = usesGeneric && bodies.some((def) => mayFail(globals, def));
  if (!thorough && !all.some((mentions) => growsTypes(program, mentions))) return;

  const seen = new Set<Ty>();
  const seenShapes = new Set<Shape>();
  /** `depths` counts the instances of each definition on the way here. */
  const pending: { type: Ty; span: Span; depths: ReadonlyMap<DefId, number> }[] = [];
  const visitBody = (def: DefId, args: readonly Term[], use: Span, outer: ReadonlyMap<DefId, number>): void => {
    const depth = (outer.get(def) ?? 0) + 1;
    if (depth > recursionLimit + 1 && !setsRecursionLimit(program)) {
      reject(endlessInstantiation, use, `reached the recursion limit while instantiating \`${crate.pathOf(def)}\``);
    }
    const depths = new Map(outer).set(def, depth);
    const here = <T extends Term>(term: T): T => concrete(program, term, args);
    const body = coreBody(program, def);
    const { constants, code, unsized } = mentionsOf(body);
    // A thorough walk finds a closure where it is called.
    for (const { type, span, onlyBuilt } of code)
      if (!(thorough && onlyBuilt)) pending.push({ type: here(type), span: span.file < 0 ? use : span, depths });
    if (!thorough) return;
    for (const constant of constants) constantValue(globals, constant.def, constant.args.map(here), use);
    const behind = (type: Ty): Shape | null => (type.args.length > 0 ? pointeeOf(shapeOf(program, here(type))) : null);
    const implicit = [
      ...droppedTypes(body).flatMap((type) => implicitCalls(shapeOf(program, here(type)), null, seenShapes)),
      ...unsized.flatMap(({ from, to }) => {
        const source = behind(from);
        return source ? implicitCalls(source, behind(to), seenShapes) : [];
      }),
    ];
    for (const type of implicit) pending.push({ type, span: use, depths });
  };

  for (const def of bodies) {
    const { kind, span } = crate.definition(def);
    if (def === crate.main || kind === "static") visitBody(def, [], span, new Map());
  }
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { type, span, depths } = next;
    if (seen.has(type) || !mentionsLocal(program, type)) continue;
    if (seen.add(type).size > limits().instances) exceedLimit("instances");
    if (type.kind === "closure" || type.kind === "coroutine") visitBody(type.def, type.ownerArgs, span, depths);
    if (type.kind !== "fnItem" || crate.definition(type.def).kind !== "function") continue;
    const instance = resolveInstance(program, type.def, type.args);
    if (instance.kind === "call") pending.push({ type: instance.callee, span, depths });
    if (instance.kind !== "item" || !(thorough || isLocal(crate, instance.def))) continue;
    if (definitionOf(crate, instance.def, "function").hasBody) visitBody(instance.def, instance.args, span, depths);
    else if (instance.def === crate.langItem("drop_in_place")) {
      const calls = implicitCalls(shapeOf(program, instance.args[0] as Ty), null, seenShapes);
      for (const destructor of calls) pending.push({ type: destructor, span, depths });
    }
  }
}
