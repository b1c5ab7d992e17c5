/** Compile-time evaluation, as the earlier phases and the judgement of a program ask for it. */

import type { Span } from "../../grammar/source.js";
import { coreBody } from "../core/elaborate.js";
import { type Definition, type DefinitionOf, localDefinitions } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { present, reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { Findings } from "../rules/session.js";
import { containerOf, genericParentOf, identityArguments } from "../signatures/generics.js";
import { genericConstant } from "../signatures/rules.js";
import { implementsTrait } from "../terms/build.js";
import { eraseRegions } from "../terms/fold.js";
import { isConcrete } from "../terms/intern.js";
import { type ConstTree, type Program, perProgram } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import { revealedEnvironment } from "../traits/environment.js";
import { holds } from "../traits/queries.js";
import { withoutParameters } from "../types/explicit/generic-dependence.js";
import { viewpointOf } from "../types/explicit/shapes.js";
import { discriminantsOf } from "./data/discriminants.js";
import { floatToBits } from "./data/floats.js";
import { layoutOf } from "./data/layout.js";
import { abstainIfSizeIsNotStds } from "./data/library-sizes.js";
import { viewAs } from "./data/views.js";
import { constantValue, initializeStatic, newGlobals } from "./evaluate.js";
import { checkVariablesFit } from "./oversized.js";
import { abstainIfHuge, checkReachableInstances, mentionsOf } from "./reachable.js";
import type { Cell, Int, Metadata, Pointer } from "./state/memory.js";
import { concrete, pointeeOf, type Shape, shapeOf } from "./state/shape.js";

const duplicateDiscriminant = errorRule({
  name: "const.duplicate-discriminant",
  says: "No two variants of an enum have the same discriminant.",
  spec: ["items.enum.discriminant.restrictions.same-discriminant"],
  code: "E0081",
});

const globalsOf = perProgram(newGlobals);
const opaque: ConstTree = { kind: "opaque" };

function referentTree(shape: Shape, pointer: Pointer): ConstTree {
  const { allocation, offset, metadata } = pointer;
  if (shape.type.kind === "pointer") {
    const isThin = !pointeeOf(shape)?.tail;
    return allocation.kind === "address" && isThin ? { kind: "scalar", value: BigInt(allocation.address) } : opaque;
  }
  if (shape.type.kind !== "reference" || (allocation.kind === "static" && !allocation.readonly)) return opaque;
  allocation.intercept?.(false);
  const pointee = present(pointeeOf(shape), "a pointee");
  viewAs(pointer, pointee);
  const referent = treeOf(pointee, allocation.cells, offset, metadata);
  return { kind: "aggregate", variant: 0, fields: [referent] };
}

function treeOf(shape: Shape, cells: readonly Cell[], at: number, metadata: Metadata): ConstTree {
  const { type, element } = shape;
  if (type.kind === "float") return { kind: "scalar", value: floatToBits(type.name, cells[at] as number) };
  if (shape.kind === "scalar") return { kind: "scalar", value: BigInt(cells[at] as Int) };
  if (shape.kind === "pointer") return referentTree(shape, cells[at] as Pointer);
  if (element) {
    const length = shape.kind === "array" ? shape.length : Number(metadata);
    const fields = Array.from({ length }, (_, index) => treeOf(element, cells, at + index * element.width, 0));
    return { kind: "aggregate", variant: 0, fields };
  }
  if (shape.kind !== "record" && shape.kind !== "enum") return opaque;
  const variant = shape.kind === "enum" ? (cells[at] as number) : 0;
  const fields = shape.variants[variant].map((field) => treeOf(field.shape, cells, at + field.offset, metadata));
  return { kind: "aggregate", variant, fields };
}

function argumentsOfCount(program: Program, def: DefId, span: Span): readonly Term[] {
  const args = identityArguments(program, def).map(eraseRegions);
  const count = withoutParameters(viewpointOf(program, def), { def, args });
  return count?.args ?? reject(genericConstant, span, "constant expression depends on a generic parameter");
}

export function evaluateConst(program: Program, def: DefId, args: readonly Term[], span: Span): ConstTree {
  const isCount =
    program.crate.definition(def).kind === "anonymousConst" && genericParentOf(program.crate, def) !== null;
  const given = isCount ? argumentsOfCount(program, def, span) : args.map(eraseRegions);
  const { shape, cells } = constantValue(globalsOf(program), def, given, span);
  return treeOf(shape, cells, 0, 0);
}

/** The size in bytes that rustc is expected to give a sized type with no generic parameters. */
export function sizeOf(program: Program, type: Ty): number {
  const shape = shapeOf(program, concrete(program, eraseRegions(type), []));
  const { size } = layoutOf(shape);
  abstainIfSizeIsNotStds(shape);
  return size;
}

export function likelyLayout(program: Program, type: Ty): { readonly size: number; readonly align: number } {
  return layoutOf(shapeOf(program, concrete(program, eraseRegions(type), [])));
}

function checkDiscriminants(program: Program, { id, span }: DefinitionOf<"adt">): void {
  const seen = new Set<bigint>();
  for (const value of discriminantsOf(program, id)) {
    if (seen.has(value)) reject(duplicateDiscriminant, span, `discriminant value \`${value}\` assigned more than once`);
    seen.add(value);
  }
}

function hasBody(definition: Definition): boolean {
  if (definition.kind === "function" || definition.kind === "const") return definition.hasBody;
  return definition.kind === "nestedBody" || (definition.kind === "static" && !definition.foreign);
}

function checkLength(program: Program, { id, span }: Definition): void {
  const written = program.crate.body(id)?.value;
  if (written?.kind === "literal" && written.literal.kind === "integer") abstainIfHuge(BigInt(written.literal.value));
  if (written?.kind === "literal") return;
  // One that fails is reported where its type is used, if it is.
  const length = new Findings().attempt(() => evaluateConst(program, id, [], span));
  if (length?.kind === "scalar") abstainIfHuge(length.value);
}

/** Under a bound that can never hold, code may name a trait's constant for a type that does not implement the trait. */
function exists(program: Program, constant: DefId, args: readonly Term[]): boolean {
  const container = containerOf(program.crate, constant);
  return container?.kind !== "trait" || holds(program, revealedEnvironment, implementsTrait(container.id, args));
}

function checkDefinition(program: Program, definition: Definition): void {
  const globals = globalsOf(program);
  const { id, span, parent } = definition;
  if (definition.kind === "adt" && definition.form === "enum") checkDiscriminants(program, definition);
  if (definition.kind === "anonymousConst" && definition.role === "length") checkLength(program, definition);
  if (!hasBody(definition)) return;
  if (definition.kind === "static") initializeStatic(globals, id);
  if (definition.kind === "const" && parent !== null) {
    const container = program.crate.definition(parent).kind;
    if (container !== "impl" && container !== "trait") constantValue(globals, id, [], span);
  }
  for (const { def, args, span: use } of mentionsOf(coreBody(program, id)).constants) {
    if (args.every(isConcrete)) {
      const erased = args.map((argument) => concrete(program, eraseRegions(argument), []));
      if (exists(program, def, erased)) constantValue(globals, def, erased, use);
    }
  }
}

/** Evaluates every free constant, static and discriminant, and each other constant that the program's code uses. */
export function checkConstants(program: Program, findings: Findings): void {
  const definitions = localDefinitions(program.crate);
  for (const definition of definitions) findings.attempt(() => checkDefinition(program, definition));
  const { main } = program.crate;
  if (main !== null && findings.errors.length === 0) findings.attempt(() => checkVariablesFit(program, main));
  const bodies = definitions.filter(hasBody).map((definition) => definition.id);
  if (findings.clean) findings.attempt(() => checkReachableInstances(globalsOf(program), bodies));
}
