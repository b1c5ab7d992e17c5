/** The parts of Core's instructions. */
import type { BlockId, CoreBody, Local, Operand, Place, Rvalue, Statement, Terminator, Unwind } from "./language.js";

export function operandsOfValue(value: Rvalue): readonly Operand[] {
  if ("operand" in value) return [value.operand];
  if (value.kind === "binary") return [value.left, value.right];
  return value.kind === "aggregate" ? value.operands : [];
}

export function operandsOfInstruction(instruction: Statement | Terminator): readonly Operand[] {
  switch (instruction.kind) {
    case "assign":
      return operandsOfValue(instruction.value);
    case "switch":
      return [instruction.operand];
    case "call":
      return [instruction.callee, ...instruction.args];
    case "boundsCheck":
      return [instruction.index, instruction.length];
    default:
      return [];
  }
}

/** The same terminator, with each block that it names replaced. */
export function mapTargets(terminator: Terminator, replace: (block: BlockId) => BlockId): Terminator {
  const edge = (unwind: Unwind): Unwind => (typeof unwind === "number" ? replace(unwind) : unwind);
  switch (terminator.kind) {
    case "goto":
      return { ...terminator, target: replace(terminator.target) };
    case "switch": {
      const cases = terminator.cases.map(({ value, target }) => ({ value, target: replace(target) }));
      return { ...terminator, cases, otherwise: replace(terminator.otherwise) };
    }
    case "call": {
      const target = terminator.target === null ? null : replace(terminator.target);
      return { ...terminator, target, unwind: edge(terminator.unwind) };
    }
    case "drop":
    case "boundsCheck":
      return { ...terminator, target: replace(terminator.target), unwind: edge(terminator.unwind) };
    case "falseEdge":
      return { ...terminator, target: replace(terminator.target), imaginary: edge(terminator.imaginary) };
    case "yield":
      return { ...terminator, target: replace(terminator.target), dropped: replace(terminator.dropped) };
    default:
      return terminator;
  }
}

/** The blocks that a terminator names, imaginary and unwind edges included. */
export function successorsOf(terminator: Terminator): BlockId[] {
  const targets: (Unwind | null)[] = [];
  if ("target" in terminator) targets.push(terminator.target);
  if ("unwind" in terminator) targets.push(terminator.unwind);
  else if (terminator.kind === "falseEdge") targets.push(terminator.imaginary);
  else if (terminator.kind === "yield") targets.push(terminator.dropped);
  else if (terminator.kind === "switch") return [...terminator.cases.map(({ target }) => target), terminator.otherwise];
  return targets.filter((target) => typeof target === "number");
}

export function isIndirect(place: Place): boolean {
  return place.projections.some((projection) => projection.kind === "deref");
}

/** The local whose own storage a statement takes the address of. */
export function borrowedLocal(statement: Statement): Local | null {
  if (statement.kind !== "assign") return null;
  const { value } = statement;
  const borrows = value.kind === "rawBorrow" || (value.kind === "borrow" && value.borrow !== "fake");
  return borrows && !isIndirect(value.place) ? value.place.local : null;
}

/**
 * Solves a forward problem whose state is a few bits for each local, joined by union. Gives the state at
 * the start of each block that is reached.
 */
export function flowForward(
  { blocks }: CoreBody,
  initial: Uint8Array,
  apply: (state: Uint8Array, instruction: Statement | Terminator) => void,
): (Uint8Array | undefined)[] {
  const states: (Uint8Array | undefined)[] = [initial];
  const queue = new Set<BlockId>([0]);
  const reach = (target: BlockId, state: Uint8Array): void => {
    const known = states[target];
    if (!known) states[target] = state.slice();
    else if (state.some((fact, index) => fact & ~known[index]))
      states[target] = known.map((fact, index) => fact | state[index]);
    else return;
    queue.add(target);
  };
  for (const id of queue) {
    queue.delete(id);
    const state = (states[id] ?? initial).slice();
    const { statements, terminator } = blocks[id];
    for (const statement of statements) apply(state, statement);
    apply(state, terminator);
    for (const target of successorsOf(terminator)) reach(target, state);
  }
  return states;
}
