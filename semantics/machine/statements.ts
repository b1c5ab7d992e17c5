import type { Statement } from "../core/language.js";
import { type Rule, stepRule } from "../rules/registry.js";
import { copiedLocal } from "./copies.js";
import type { Instance } from "./instance.js";
import { cellSource, read } from "./operands.js";
import { locate, writeCell, writer } from "./places.js";
import { prepareRvalue, promote, retagger } from "./rvalues.js";
import type { Action, Instruction } from "./state/configuration.js";
import { allocate, blankCells, type Pointer, release } from "./state/memory.js";
import { fillCells } from "./state/values.js";
import { operandsOf } from "./storage.js";

const storageLive = stepRule({
  name: "step.storage-live",
  says: "A local that comes into scope gets fresh, uninitialised memory.",
  spec: ["variable.local", "variable.init"],
});

const storageDead = stepRule({
  name: "step.storage-dead",
  says: "A local that goes out of scope loses its memory, and every pointer to it dangles.",
  spec: ["variable.local"],
});

export type Prepared = readonly [Rule, Action];

/** Whether a statement matters to the ownership check alone, or has an effect that nothing could observe. */
export function isInert({ slots, body, inProgram }: Instance, statement: Statement): boolean {
  switch (statement.kind) {
    case "assign": {
      const { place, value } = statement;
      const original = inProgram ? null : copiedLocal(body, statement);
      if (original !== null && slots[original].offset === slots[place.local].offset) {
        return slots[original].shape.width === slots[place.local].shape.width;
      }
      if (value.kind === "borrow") return value.borrow === "fake";
      const isUnit =
        value.kind === "use" && value.operand.kind === "constant" && value.operand.constant.kind === "zeroSized";
      return isUnit && place.projections.length === 0 && slots[place.local].shape.width === 0;
    }
    case "storageLive": {
      const { inMemory, isTable, shape } = slots[statement.local];
      const isVariable = inProgram && body.locals[statement.local].role.kind === "variable";
      return isTable || (!inMemory && !(isVariable && shape.width > 0));
    }
    case "storageDead":
      return !slots[statement.local].inMemory || slots[statement.local].isTable;
    case "fakeRead":
    case "mention":
    case "ascribe":
      return true;
  }
}

function assign(
  instance: Instance,
  { place, value }: Extract<Statement, { kind: "assign" }>,
  next: Instruction,
): Prepared {
  const target = locate(instance, place, "overwrite");
  const [rule, computed] = prepareRvalue(instance, value, target.shape);
  const retag = value.kind === "use" ? retagger(instance, place) : null;
  const { isTable } = instance.slots[place.local];
  let source = isTable ? promote(instance, computed, target.shape) : computed;
  if (retag) source = cellSource(target.shape, (frame) => retag(frame.machine, read(computed, frame)));
  const direct = (target.base === null && target.guard === null) || target.shape.tail !== null || isTable;
  const offset = target.base?.slot ?? target.offset;
  if (source.width === 1) {
    const intoFrame: Action = (frame) => {
      frame.cells[offset] = read(source, frame);
      return next;
    };
    const intoPlace: Action = (frame) => {
      writeCell(target, frame, read(source, frame));
      return next;
    };
    return [rule, direct ? intoFrame : intoPlace];
  }
  const { into, width } = source;
  const overlaps = operandsOf(value).some(
    (operand) => operand.kind !== "constant" && operand.place.local === place.local,
  );
  const write = writer(target);
  const inPlace: Action = (frame) => {
    into(frame, frame.cells, offset);
    return next;
  };
  const throughBuffer: Action = (frame) => {
    const buffer = blankCells(width);
    into(frame, buffer, 0);
    write(frame, buffer);
    return next;
  };
  return [rule, direct && !overlaps ? inPlace : throughBuffer];
}

export function prepareStatement(instance: Instance, statement: Statement, next: Instruction): Prepared {
  if (statement.kind === "assign") return assign(instance, statement, next);
  if (!("local" in statement)) throw new Error(`${statement.kind} is inert, and never prepared`);
  const { shape, offset, inMemory } = instance.slots[statement.local];
  const begin: Action = ({ cells }) => {
    if (inMemory) cells[offset] = allocate("stack", shape, blankCells(shape.width));
    else fillCells(cells, offset, shape.width, undefined);
    return next;
  };
  const end: Action = ({ cells }) => {
    release((cells[offset] as Pointer).allocation);
    return next;
  };
  return statement.kind === "storageLive" ? [storageLive, begin] : [storageDead, end];
}
