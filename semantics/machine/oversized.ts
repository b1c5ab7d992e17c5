/** Types that are too big for the target. The language lets them be named; a compiler objects where it lays one out. */
import { coreBody } from "../core/elaborate.js";
import type { CoreBody } from "../core/language.js";
import { isLocal } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { allFieldTypes } from "../signatures/declared.js";
import { substitute } from "../terms/fold.js";
import { isConcrete } from "../terms/intern.js";
import { printTerm } from "../terms/print.js";
import { type Program, perProgram } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import { inlineParameters } from "../traits/items/data-types.js";
import { layoutOf } from "./data/layout.js";
import { concrete, shapeOf } from "./state/shape.js";

const oversizedVariable = errorRule({
  name: "const.oversized-variable",
  says: "A variable of `main` must fit the target, whose values are smaller than 2⁶¹ bytes.",
  spec: [],
  code: null,
});

const sizeBound = 2 ** 61;
/** Room for a scalar or a wide pointer, or for the tag and padding of an aggregate. */
const slack = 16;

const estimatesOf = perProgram(() => new Map<Term, number>());

/** About the most bytes that the type could take, without laying it out. Something unknown counts as a scalar. */
function estimate(program: Program, type: Term): number {
  if (type.kind !== "array" && type.kind !== "tuple" && type.kind !== "adt") return slack;
  const estimates = estimatesOf(program);
  let bytes = estimates.get(type);
  if (bytes !== undefined) return bytes;
  if (type.kind === "array") {
    const { length } = type;
    const count = length.kind === "unevaluated" ? concrete<Term>(program, length, []) : length;
    bytes = estimate(program, type.element) * (count.kind === "value" ? Number(count.value) : 1);
  } else
    bytes = partsHeld(program, type).reduce(
      (sum, part) => sum + estimate(program, part),
      type.kind === "adt" ? slack : 0,
    );
  estimates.set(type, bytes);
  return bytes;
}

function partsHeld(program: Program, type: Extract<Ty, { kind: "tuple" | "adt" }>): readonly Term[] {
  if (type.kind === "tuple") return type.elements;
  if (isLocal(program.crate, type.def))
    return allFieldTypes(program, type.def).map((field) => substitute(field, type.args));
  // Asking which arguments a library type holds costs more than to assume that it holds the small ones.
  const isHeld = (part: Term, index: number): boolean =>
    (part.kind !== "array" && !isLocal(program.crate, part.lastDef)) || inlineParameters(program, type.def)[index];
  return type.args.filter(isHeld);
}

/** For a concrete type. */
export function isOversized(program: Program, type: Ty): boolean {
  return estimate(program, type) >= sizeBound / slack && layoutOf(shapeOf(program, type)).size >= sizeBound;
}

export const describeOversized = (program: Program, type: Ty): string =>
  `values of the type \`${printTerm(program, type)}\` are too big for the target architecture`;

/** Looks at a shared part once, since types that double may be far too large to walk. */
function somePart(types: readonly Term[], test: (part: Term) => boolean): boolean {
  const parts = new Set(types);
  for (const part of parts) {
    if (test(part)) return true;
    for (const argument of part.args) parts.add(argument);
  }
  return false;
}

/** Whether it is laid out hangs on which code the compiler keeps, and on the debug information that it writes. */
export function abstainIfOversized(program: Program, { locals }: CoreBody, args: readonly Term[]): void {
  const types = locals.map(({ type }) => concrete(program, type, args));
  if (somePart(types, (part) => part.sort === "type" && part.escaping === 0 && isOversized(program, part)))
    unsupported("a type that is too big for the target, where it may never be laid out");
}

/** Whether some type or const argument is so large that it, or what generic code makes of it, may not fit. */
export function nameLargeType(program: Program, bodies: readonly CoreBody[]): boolean {
  const types = bodies.flatMap(({ locals }) => locals.map(({ type }) => type));
  return somePart(types, (part) => (part.kind === "value" ? part.value : estimate(program, part)) >= 2 ** 30);
}

/** Where `main` has no branch, none of its variables is in code that could be left out. */
export function checkVariablesFit(program: Program, main: DefId): void {
  const { blocks, locals } = coreBody(program, main);
  if (blocks.some(({ terminator }) => terminator.kind === "switch")) return;
  for (const { type: written, role, span } of locals) {
    if (role.kind !== "variable" || !isConcrete(written)) continue;
    const type = concrete(program, written, []);
    if (isOversized(program, type)) reject(oversizedVariable, span, describeOversized(program, type));
  }
}
