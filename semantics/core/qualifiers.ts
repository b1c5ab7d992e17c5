/**
 * Whether a value may have a destructor or interior mutability. Constants are judged by the value where their code
 * shows it, not by the type alone, so this follows each local through a Core body.
 */
import { bodyOwnerOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { type Program, query } from "../terms/program.js";
import type { Ty } from "../terms/term.js";
import { dropImplOf, isFreeze, needsDrop } from "../traits/queries.js";
import { adtOf, arrayLength, isUnion, type Viewpoint, viewpointOf } from "../types/explicit/shapes.js";
import { coreBody } from "./elaborate.js";
import {
  type CoreBody,
  type Operand,
  type Place,
  placeType,
  type Rvalue,
  returnLocal,
  type Statement,
  type Terminator,
} from "./language.js";
import { factsOf, type LocalFacts, withFacts } from "./local-facts.js";
import { flowForward, isIndirect, operandsOfInstruction, operandsOfValue } from "./traversal.js";

export interface Qualifier {
  /** Whether some value of the type has it. */
  inType(view: Viewpoint, type: Ty): boolean;
  /** Whether an ADT has it, whatever its fields are. */
  inherent(view: Viewpoint, type: Ty): boolean;
  readonly leavesWithMove: boolean;
}

export const destructor: Qualifier = {
  inType: ({ program, environment }, type) => needsDrop(program, environment, type),
  inherent: ({ program }, type) =>
    type.kind === "adt" && (dropImplOf(program, type.def) !== null || type.def === program.crate.langItem("owned_box")),
  leavesWithMove: true,
};

export const interiorMutability: Qualifier = {
  inType: ({ program, environment }, type) => !isFreeze(program, environment, type),
  inherent: (view, type) => adtOf(view, type)?.lang === "unsafe_cell",
  leavesWithMove: false,
};

const qualified = 1;
/** A pointer through which the local could gain the qualifier is about. */
const exposed = 2;

/** Calls `visit` before each instruction outside the cleanup paths, with a test for places at that point. */
export function walkQualified(
  view: Viewpoint,
  body: CoreBody,
  qualifier: Qualifier,
  visit: (instruction: Statement | Terminator, has: (place: Place) => boolean) => void,
): void {
  const inType = (type: Ty): boolean => qualifier.inType(view, type);

  function inPlace(state: LocalFacts, { local, projections }: Place): boolean {
    for (const projection of projections.toReversed()) {
      if (!inType(projection.type)) return false;
      if (projection.kind === "deref") return true;
    }
    return (factsOf(state, local) & qualified) !== 0;
  }

  function inOperand(state: LocalFacts, operand: Operand): boolean {
    if (operand.kind !== "constant") return inPlace(state, operand.place);
    const { constant, type } = operand;
    return inType(type) && (constant.kind !== "item" || constantHas(view.program, qualifier, constant.def));
  }

  function inValue(state: LocalFacts, value: Rvalue, type: Ty): boolean {
    if (!inType(type) || (value.kind === "repeat" && arrayLength(type) === 0)) return false;
    if (value.kind === "aggregate" && (isUnion(view, type) || qualifier.inherent(view, type))) return true;
    return operandsOfValue(value).some((operand) => inOperand(state, operand));
  }

  function expose(state: LocalFacts, value: Rvalue): LocalFacts {
    if ((value.kind !== "borrow" && value.kind !== "rawBorrow") || isIndirect(value.place)) return state;
    const type = placeType(body, value.place);
    const readOnly = value.kind === "borrow" && (value.borrow === "shared" || value.borrow === "fake");
    const mayGain = inType(type) && (!readOnly || interiorMutability.inType(view, type));
    return mayGain ? withFacts(state, value.place.local, qualified | exposed) : state;
  }

  function apply(before: LocalFacts, instruction: Statement | Terminator): LocalFacts {
    let state = before;
    let gains: Place | null = null;
    if (instruction.kind === "storageDead") state = withFacts(state, instruction.local, 0);
    else if (instruction.kind === "call" && inType(placeType(body, instruction.destination)))
      gains = instruction.destination;
    else if (instruction.kind === "assign") {
      if (inValue(state, instruction.value, placeType(body, instruction.place))) gains = instruction.place;
      state = expose(state, instruction.value);
    }
    for (const operand of operandsOfInstruction(instruction)) {
      if (!qualifier.leavesWithMove || operand.kind !== "move" || operand.place.projections.length > 0) continue;
      if (!(factsOf(state, operand.place.local) & exposed)) state = withFacts(state, operand.place.local, 0);
    }
    return gains && !isIndirect(gains) ? withFacts(state, gains.local, factsOf(state, gains.local) | qualified) : state;
  }

  let initial: LocalFacts = null;
  for (let local = returnLocal + 1; local <= body.parameterCount; local++)
    if (inType(body.locals[local].type)) initial = withFacts(initial, local, qualified);
  for (const [id, atStart] of flowForward(body, initial, apply).entries()) {
    const { statements, terminator, cleanup } = body.blocks[id];
    if (atStart === undefined || cleanup) continue;
    let state = atStart;
    for (const instruction of [...statements, terminator]) {
      visit(instruction, (place) => inPlace(state, place));
      state = apply(state, instruction);
    }
  }
}

const qualifiersOfConstant = query("const checking", (program, def): readonly Qualifier[] => {
  const body = coreBody(program, def);
  const view = viewpointOf(program, bodyOwnerOf(program.crate, def));
  return [destructor, interiorMutability].filter((qualifier) => {
    let found = false;
    walkQualified(view, body, qualifier, (instruction, has) => {
      found ||= instruction.kind === "return" && has({ local: returnLocal, projections: [] });
    });
    return found;
  });
});

/** For a constant whose type has the qualifier. A trait's constant could be given any value by an impl. */
export function constantHas(program: Program, qualifier: Qualifier, def: DefId): boolean {
  const { parent } = program.crate.definition(def);
  if (parent !== null && program.crate.definition(parent).kind === "trait") return true;
  return qualifiersOfConstant(program, def).includes(qualifier);
}
