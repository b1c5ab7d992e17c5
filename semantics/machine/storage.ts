/** What a body does with each of its locals, which decides where the local can live. */
import type { CoreBody, Local, Operand, Place, Rvalue } from "../core/language.js";
import { constValue } from "../terms/build.js";

const zero = constValue("usize", 0n);

export function operandsOf(value: Rvalue): readonly Operand[] {
  if (value.kind === "binary") return [value.left, value.right];
  if (value.kind === "aggregate") return value.operands;
  // A constant that is repeated no times is not evaluated.
  if (value.kind === "repeat" && value.operand.kind === "constant" && value.count === zero) return [];
  return "operand" in value ? [value.operand] : [];
}

export interface Storage {
  /** Borrowed or indexed. */
  readonly addressed: ReadonlySet<Local>;
  /** Has a `storageLive`. */
  readonly marked: ReadonlySet<Local>;
  /** Written, moved or mutably borrowed, itself or what it points to. */
  readonly changed: ReadonlySet<Local>;
  /** A temporary that is given a named constant, and then only read. */
  readonly constant: ReadonlySet<Local>;
}

const storages = new WeakMap<CoreBody, Storage>();

export function storageOf(body: CoreBody): Storage {
  const known = storages.get(body);
  if (known) return known;
  const storage = {
    addressed: new Set<Local>(),
    marked: new Set<Local>(),
    changed: new Set<Local>(),
    constant: new Set<Local>(),
  };
  const changes = body.locals.map(() => 0);
  const visit = ({ local, projections }: Place, changed: boolean, borrowed = false): void => {
    const first = projections.find(({ kind }) => kind === "deref" || kind === "index");
    if (first ? first.kind === "index" : borrowed) storage.addressed.add(local);
    if (changed && changes[local]++ === 0) storage.changed.add(local);
  };
  const visitOperand = (operand: Operand): void => {
    if (operand.kind !== "constant") visit(operand.place, operand.kind === "move");
  };
  const visitAssignment = (place: Place, value: Rvalue): void => {
    visit(place, true);
    operandsOf(value).forEach(visitOperand);
    if (value.kind === "borrow" && value.borrow !== "fake") visit(value.place, value.borrow !== "shared", true);
    if (value.kind === "rawBorrow") visit(value.place, true, true);
    if (value.kind === "variantOf" || value.kind === "length") visit(value.place, false);
    const isItem = value.kind === "use" && value.operand.kind === "constant" && value.operand.constant.kind === "item";
    if (isItem && body.locals[place.local].role.kind === "temporary") storage.constant.add(place.local);
  };
  for (const { statements, terminator } of body.blocks) {
    for (const statement of statements) {
      if (statement.kind === "storageLive") storage.marked.add(statement.local);
      if (statement.kind === "assign") visitAssignment(statement.place, statement.value);
    }
    if (terminator.kind === "drop") visit(terminator.place, true);
    if (terminator.kind === "switch") visitOperand(terminator.operand);
    if (terminator.kind === "boundsCheck") [terminator.index, terminator.length].forEach(visitOperand);
    if (terminator.kind === "call") {
      [terminator.callee, ...terminator.args].forEach(visitOperand);
      visit(terminator.destination, true);
    }
  }
  for (const local of storage.constant) if (changes[local] > 1) storage.constant.delete(local);
  storages.set(body, storage);
  return storage;
}
