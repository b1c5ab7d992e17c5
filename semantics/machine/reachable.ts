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
import { present, reject, unsupported } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { exceedLimit, Findings, limits } from "../rules/session.js";
import { typeOf } from "../signatures/declared.js";
import { principalOf, supertraitsOf } from "../signatures/elaborate.js";
import { containerOf, genericsOf, identityArguments, ownParameters } from "../signatures/generics.js";
import { requiresSizedSelf } from "../signatures/lower-dyn.js";
import { ownPredicatesOf } from "../signatures/predicates.js";
import { erasedRegion, fnItemType } from "../terms/build.js";
import { eraseRegions, instantiateErased, someTerm, substitute } from "../terms/fold.js";
import { isConcrete } from "../terms/intern.js";
import type { Program } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import { resolveInstance } from "../traits/dispatch.js";
import { revealedEnvironment } from "../traits/environment.js";
import { holds } from "../traits/queries.js";
import { constantValue, implementationOf, recursionLimit, setsRecursionLimit } from "./evaluate.js";
import { abstainIfOversized, nameLargeType } from "./oversized.js";
import type { Globals } from "./state/configuration.js";
import type { Cell } from "./state/memory.js";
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
  readonly unsized: { readonly from: Ty; readonly to: Ty; readonly span: Span }[];
}

const hugeLength = 1n << 53n;
const mentionsByBody = new WeakMap<CoreBody, Mentions>();

/** The machine counts elements in a `number`. */
export function abstainIfHuge(length: bigint): void {
  if (length >= hugeLength) unsupported("an array of 2^53 elements or more");
}

export function mentionsOf(body: CoreBody): Mentions {
  const known = mentionsByBody.get(body);
  if (known) return known;
  const mentions: Mentions = { constants: [], code: [], unsized: [] };
  const visit = (operand: Operand, span: Span, onlyBuilt = true): void => {
    const type = operandType(body, operand);
    if (type.kind === "fnItem") mentions.code.push({ type, span, onlyBuilt });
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
      if (value.kind === "repeat" && value.count.kind === "value") abstainIfHuge(value.count.value);
      if (value.kind === "aggregate" && (type.kind === "closure" || type.kind === "coroutine"))
        mentions.code.push({ type, span, onlyBuilt: true });
      if (value.kind === "cast" && (value.cast === "closureToPointer" || value.cast === "reifyFunction"))
        mentions.code.push({ type: operandType(body, value.operand), span });
      if (value.kind === "cast" && value.cast === "unsize")
        mentions.unsized.push({ from: operandType(body, value.operand), to: type, span });
    }
    const { span } = terminator;
    if (terminator.kind === "call")
      for (const operand of [terminator.callee, ...terminator.args])
        visit(operand, span, operand !== terminator.callee);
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

const isBuilt = (argument: Term): boolean => !isConcrete(argument) && argument.args.length > 0;

/** Whether it passes the program's own generic code a type built from its parameters, as endless instantiation must. */
function growsTypes({ crate }: Program, { code }: Mentions): boolean {
  return code.some(({ type }) => type.kind === "fnItem" && isLocal(crate, type.def) && type.args.some(isBuilt));
}

/** Whether a trait's method holds a larger instance of its own self type, whose vtable or destructor may lead back. */
function growsSelfType(program: Program, def: DefId): boolean {
  const impl = containerOf(program.crate, def);
  const self = impl?.kind === "impl" && impl.trait ? typeOf(program, impl.id) : null;
  if (self?.kind === "parameter")
    return mentionsOf(coreBody(program, def)).unsized.some(({ from }) => from.args.some(isBuilt));
  if (self?.kind !== "adt" || isConcrete(self)) return false;
  const isLarger = (part: Term): boolean =>
    part.kind === "adt" &&
    part.def === self.def &&
    part.args.some((argument, index) => isBuilt(argument) && argument.size > self.args[index].size);
  return coreBody(program, def).locals.some(({ type }) => someTerm(type, isLarger));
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
      if (method.kind !== "function" || !method.hasReceiver || requiresSizedSelf(program.crate, item)) continue;
      const own = ownParameters(program, item);
      if (own.some(({ sort }) => sort !== "region")) continue;
      const use = concrete(program, fnItemType(item, [type, ...args.slice(1), ...own.map(() => erasedRegion)]), []);
      const applies = ownPredicatesOf(program, item).every(({ clause }) =>
        holds(program, revealedEnvironment, substitute(clause, use.args)),
      );
      if (applies) calls.push(use);
    }
  }

  if (!shape.needsDrop || seen.has(shape)) return calls;
  seen.add(shape);
  if (shape.hasDestructor) calls.push(fnItemType(program.crate.langItem("drop_fn"), [type]));
  const inner = shape.kind === "box" ? pointeeOf(shape) : shape.element;
  const parts = inner ? [inner] : shape.variants.flat().map((field) => field.shape);
  return [...calls, ...parts.flatMap((part) => implicitCalls(part, null, seen))];
}

/** What an unsizing coercion between pointers to these puts in a vtable. */
function vtableCalls(source: Shape, target: Shape | null, seen: Set<Shape>): Ty[] {
  const [sourceTail, targetTail] = [source, target].map((shape) => shape?.variants[0]?.at(-1)?.shape);
  return target?.kind === "record" && sourceTail && targetTail
    ? vtableCalls(sourceTail, targetTail, seen)
    : implicitCalls(source, target, seen);
}

/** The functions and closures that a constant's value points to. */
function functionsIn(cells: readonly Cell[], seen: Set<readonly Cell[]>): Ty[] {
  if (seen.has(cells)) return [];
  seen.add(cells);
  return cells.flatMap((cell) => {
    if (typeof cell !== "object" || cell === null || !("allocation" in cell)) return [];
    const { kind, shape, cells: inner } = cell.allocation;
    return kind === "function" && shape ? [shape.type] : functionsIn(inner, seen);
  });
}

/** Whether code is made for a function whatever else the program holds. In a library that hangs on who can reach it. */
function rootStatus(program: Program, def: DefId): "surely" | "perhaps" | "no" {
  const { crate } = program;
  const { kind, attributes } = crate.definition(def);
  if (kind !== "function" || genericsOf(program, def).parameters.some(({ sort }) => sort !== "region")) return "no";
  if (def === crate.main || attributes.includes("no_mangle") || attributes.includes("export_name")) return "surely";
  if (crate.main !== null) return "no";
  const isPublic = (id: DefId | null): boolean => {
    if (id === null || id === crate.root) return true;
    const { kind: form, visibility, parent } = crate.definition(id);
    return (id === def || form === "module") && visibility === "public" && isPublic(parent);
  };
  return isPublic(def) && !attributes.includes("inline") ? "surely" : "perhaps";
}

/** How many instances of each definition lie on the way to some instance. */
type Depths = ReadonlyMap<DefId, number>;

/** Only a thorough walk enters library code, destructors and vtables, and leaves out a closure that is never called. */
function walkInstances(globals: Globals, roots: readonly DefId[], thorough: boolean): void {
  const { program } = globals;
  const { crate } = program;
  const seenCells = new Set<readonly Cell[]>();

  const seen = new Set<Ty>();
  const ownInstances: { body: CoreBody; args: readonly Term[] }[] = [];
  const seenShapes = new Set<Shape>();
  const pending: { type: Ty; span: Span; depths: Depths }[] = [];
  const need = (types: readonly Ty[], span: Span, depths: Depths): void => {
    for (const type of types) pending.push({ type, span, depths });
  };
  const visitVtables = (def: DefId, args: readonly Term[], use: Span, depths: Depths): void => {
    const behind = (type: Ty): Shape | null =>
      type.args.length > 0 ? pointeeOf(shapeOf(program, concrete(program, type, args))) : null;
    for (const { from, to, span } of thorough ? mentionsOf(coreBody(program, def)).unsized : []) {
      const source = behind(from);
      if (source) need(vtableCalls(source, behind(to), seenShapes), span.file < 0 ? use : span, depths);
    }
  };
  const visitConstant = (def: DefId, args: readonly Term[], use: Span, depths: Depths): void => {
    need(functionsIn(constantValue(globals, def, args, use).cells, seenCells), use, depths);
    const instance = implementationOf(program, def, args);
    visitVtables(instance.def, instance.args, use, depths);
  };
  const visitStatic = (def: DefId, use: Span): void => {
    const { cells, shape } = present(globals.statics.get(def), "an initialised static").allocation;
    need(functionsIn(cells, seenCells), use, new Map());
    if (thorough && shape) need(implicitCalls(shape, null, seenShapes), use, new Map());
    visitVtables(def, [], use, new Map());
  };
  const visitBody = (def: DefId, args: readonly Term[], use: Span, outer: Depths): void => {
    const depth = (outer.get(def) ?? 0) + 1;
    if (depth > recursionLimit + 1 && !setsRecursionLimit(program)) {
      reject(endlessInstantiation, use, `reached the recursion limit while instantiating \`${crate.pathOf(def)}\``);
    }
    const depths = new Map(outer).set(def, depth);
    const here = <T extends Term>(term: T): T => concrete(program, term, args);
    const body = coreBody(program, def);
    if (isLocal(crate, def)) ownInstances.push({ body, args });
    const { constants, code } = mentionsOf(body);
    // A thorough walk finds a function item or closure where it is called, and an async block where it is polled.
    for (const { type, span, onlyBuilt } of code)
      if (!(thorough && onlyBuilt)) need([here(type)], span.file < 0 ? use : span, depths);
    // The code that drops an async block is made from its body, and so needs the same constants.
    const built = code.flatMap(({ type }) =>
      type.kind === "coroutine" ? mentionsOf(coreBody(program, type.def)).constants : [],
    );
    for (const constant of [...constants, ...built]) visitConstant(constant.def, constant.args.map(here), use, depths);
    for (const dropped of thorough ? droppedTypes(body) : [])
      need(implicitCalls(shapeOf(program, here(dropped)), null, seenShapes), use, depths);
    visitVtables(def, args, use, depths);
  };

  for (const def of roots) {
    const { kind, span } = crate.definition(def);
    if (kind === "static") visitStatic(def, span);
    else visitBody(def, identityArguments(program, def).map(eraseRegions), span, new Map());
  }
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { type, span, depths } = next;
    if (seen.has(type) || !mentionsLocal(program, type)) continue;
    if (seen.add(type).size > limits().instances) exceedLimit("instances");
    if (type.kind === "closure" || type.kind === "coroutine") visitBody(type.def, type.ownerArgs, span, depths);
    if (type.kind !== "fnItem" || crate.definition(type.def).kind !== "function") continue;
    const instance = resolveInstance(program, type.def, type.args);
    if (instance.kind === "call") need([instance.callee], span, depths);
    if (instance.kind === "poll") need([instance.coroutine], span, depths);
    if (instance.kind === "clone") {
      const parts =
        instance.type.kind === "closure"
          ? [instance.type.captures]
          : instance.type.kind === "tuple"
            ? instance.type.elements
            : [];
      need(
        parts.map((part) => fnItemType(type.def, [part])),
        span,
        depths,
      );
    }
    if (instance.kind !== "item" || !(thorough || isLocal(crate, instance.def))) continue;
    if (definitionOf(crate, instance.def, "function").hasBody) visitBody(instance.def, instance.args, span, depths);
    else if (instance.def === crate.langItem("drop_in_place")) {
      const calls = implicitCalls(shapeOf(program, instance.args[0] as Ty), null, seenShapes);
      for (const destructor of calls) pending.push({ type: destructor, span, depths });
    }
  }
  // Last, since endless instantiation is an error whatever becomes of the types that it makes.
  for (const { body, args } of ownInstances) abstainIfOversized(program, body, args);
}

/** Walks the instances that the program needs, but only if one of them could fail. */
export function checkReachableInstances(globals: Globals, bodies: readonly DefId[]): void {
  const { program } = globals;
  const all = bodies.map((def) => mentionsOf(coreBody(program, def)));
  const usesGeneric = all.some(({ constants }) => constants.some(({ args }) => !args.every(isConcrete)));
  const roots = (status: ReturnType<typeof rootStatus>): DefId[] =>
    bodies.filter((def) => rootStatus(program, def) === status);
  const statics = bodies.filter((def) => program.crate.definition(def).kind === "static");
  const fails = (from: readonly DefId[], thorough: boolean): boolean => {
    const findings = new Findings();
    findings.attempt(() => walkInstances(globals, from, thorough));
    return !findings.clean;
  };

  const isSuspect =
    nameLargeType(
      program,
      bodies.map((def) => coreBody(program, def)),
    ) ||
    (usesGeneric && bodies.some((def) => mayFail(globals, def))) ||
    bodies.some((def) => growsSelfType(program, def)) ||
    (all.some((mentions) => growsTypes(program, mentions)) &&
      fails([...statics, ...roots("surely"), ...roots("perhaps")], false));
  if (!isSuspect) return;
  walkInstances(globals, [...statics, ...roots("surely")], true);
  if (fails(roots("perhaps"), true)) unsupported("an error in an instance that a library may or may not export");
}
