/**
 * The library makes no borrow tags, so its reborrows are plain copies, and a third of its statements only pass a value
 * on. Where both locals are assigned once, the copy can share its original's cells and the statement is no step at all.
 */
import { type CoreBody, type Local, operandType, type Place, placeType, type Statement } from "../core/language.js";
import type { Ty } from "../terms/term.js";

const pointeeIn = (type: Ty): Ty | null => (type.kind === "pointer" || type.kind === "reference" ? type.pointee : null);

/** The local whose value a statement puts, unchanged, into another. */
export function copiedLocal(body: CoreBody, statement: Statement): Local | null {
  if (statement.kind !== "assign" || statement.place.projections.length > 0) return null;
  const { place, value } = statement;
  if (value.kind === "borrow" || value.kind === "rawBorrow") {
    const { local, projections } = value.place;
    return projections.length === 1 && pointeeIn(body.locals[local].type) !== null ? local : null;
  }
  if (value.kind !== "use" && value.kind !== "cast") return null;
  const { operand } = value;
  if (operand.kind === "constant" || operand.place.projections.length > 0) return null;
  const pointee = pointeeIn(operandType(body, operand));
  const unchanged = value.kind === "use" || (pointee !== null && pointee === pointeeIn(placeType(body, place)));
  return unchanged ? operand.place.local : null;
}

const known = new WeakMap<CoreBody, ReadonlyMap<Local, Local>>();

/** For each local that is assigned once, as a copy of another such local: that other. */
export function originalsOf(body: CoreBody): ReadonlyMap<Local, Local> {
  const cached = known.get(body);
  if (cached) return cached;
  const assignments = body.locals.map((_, local): number => (local > 0 && local <= body.parameterCount ? 1 : 0));
  const count = ({ local, projections }: Place): void => {
    if (!projections.some(({ kind }) => kind === "deref")) assignments[local]++;
  };
  const copies: [Local, Local][] = [];
  for (const { statements, terminator } of body.blocks) {
    if (terminator.kind === "call") count(terminator.destination);
    for (const statement of statements) {
      if (statement.kind !== "assign") continue;
      count(statement.place);
      const original = copiedLocal(body, statement);
      if (original !== null) copies.push([statement.place.local, original]);
    }
  }
  const originals = new Map(copies.filter((pair) => pair.every((local) => assignments[local] === 1)));
  known.set(body, originals);
  return originals;
}
