import type { Span } from "../../../grammar/source.js";
import {
  type BorrowKind,
  type CoreBody,
  type Local,
  type Operand,
  type Place,
  returnLocal,
  type Statement,
  type Terminator,
} from "../../core/language.js";
import { operandsOfValue } from "../../core/traversal.js";
import type { Flow, Point } from "./flow.js";

/** `inspect` reads an enum's variant and `measure` a slice's length; `replace` is the drop before an assignment. */
export type AccessKind =
  | "copy"
  | "move"
  | "inspect"
  | "measure"
  | "borrow"
  | "rawBorrow"
  | "assign"
  | "replace"
  | "drop"
  | "storageLive"
  | "storageDead"
  | "fakeRead"
  | "mention";

/** One thing that an instruction does to one place. Every check of ownership is stated on these. */
export interface Access {
  readonly kind: AccessKind;
  readonly place: Place;
  readonly span: Span;
  readonly point: Point;
  /** Its position among the body's accesses, in the order in which they are checked. */
  readonly rank: number;
  /** For `borrow` and `rawBorrow`. */
  readonly borrow: BorrowKind | null;
  /** Where a closure captures the place: the use inside it that made it do so. */
  readonly capturedAt: Span | null;
}

export interface Accesses {
  readonly all: readonly Access[];
  readonly at: readonly (readonly Access[])[];
  readonly of: readonly (readonly Access[])[];
}

export const wholeOf = (local: Local): Place => ({ local, projections: [] });

export function isMutableBorrow(borrow: BorrowKind | null): boolean {
  return borrow === "mutable" || borrow === "twoPhase" || borrow === "capture";
}

/** From each temporary that holds a capture to the use that caused it. */
function captureUses({ blocks }: CoreBody): Map<Local, Span> {
  const uses = new Map<Local, Span>();
  for (const { statements } of blocks) {
    for (const statement of statements) {
      if (statement.kind !== "assign" || statement.value.kind !== "aggregate") continue;
      if (statement.value.aggregate.kind !== "closure" && statement.value.aggregate.kind !== "coroutine") continue;
      for (const operand of statement.value.operands)
        if (operand.kind !== "constant") uses.set(operand.place.local, operand.span);
    }
  }
  return uses;
}

type Note = (kind: AccessKind, place: Place, span: Span, borrow?: BorrowKind) => void;

function noteAccesses(instruction: Statement | Terminator, note: Note): void {
  const { span } = instruction;
  const read = (...operands: readonly Operand[]): void => {
    for (const operand of operands) if (operand.kind !== "constant") note(operand.kind, operand.place, operand.span);
  };
  switch (instruction.kind) {
    case "assign": {
      const { value } = instruction;
      if (value.kind === "borrow") note("borrow", value.place, span, value.borrow);
      else if (value.kind === "rawBorrow") note("rawBorrow", value.place, span, value.mutable ? "mutable" : "shared");
      else if (value.kind === "variantOf") note("inspect", value.place, span);
      else if (value.kind === "length") note("measure", value.place, span);
      else for (const operand of operandsOfValue(value)) read(operand);
      note("assign", instruction.place, span);
      break;
    }
    case "storageLive":
    case "storageDead":
      note(instruction.kind, wholeOf(instruction.local), span);
      break;
    case "fakeRead":
    case "mention":
      note(instruction.kind, instruction.place, span);
      break;
    case "switch":
      read(instruction.operand);
      break;
    case "call":
      read(instruction.callee, ...instruction.args);
      note("assign", instruction.destination, span);
      break;
    case "drop":
      note(instruction.replace ? "replace" : "drop", instruction.place, span);
      break;
    case "boundsCheck":
      read(instruction.index, instruction.length);
      break;
    case "return":
      note("mention", wholeOf(returnLocal), span);
      break;
    case "ascribe":
    case "goto":
    case "falseEdge":
    case "yield":
    case "resume":
    case "abandon":
    case "unreachable":
      break;
  }
}

export function accessesOf(body: CoreBody, flow: Flow): Accesses {
  const all: Access[] = [];
  const at = flow.instructions.map((): Access[] => []);
  const of = body.locals.map((): Access[] => []);
  const captures = captureUses(body);
  for (const point of flow.order) {
    const instruction = flow.instructions[point];
    const holder =
      instruction.kind === "assign" && body.locals[instruction.place.local].name === null
        ? instruction.place.local
        : -1;
    const capturedAt = captures.get(holder) ?? null;
    const note: Note = (kind, place, span, borrow) => {
      for (const projection of place.projections)
        if (projection.kind === "index") note("copy", wholeOf(projection.local), span);
      const access = { kind, place, span, point, rank: all.length, borrow: borrow ?? null, capturedAt };
      all.push(access);
      at[point].push(access);
      of[place.local].push(access);
    };
    noteAccesses(instruction, note);
  }
  return { all, at, of };
}
