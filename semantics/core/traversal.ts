/** The parts of Core's instructions. */
import {
  type Block,
  type BlockId,
  type CoreBody,
  entryBlock,
  type Local,
  type Operand,
  type Place,
  type Rvalue,
  type Statement,
  type Terminator,
  type Unwind,
} from "./language.js";
import { type LocalFacts, unionOf } from "./local-facts.js";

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

export const unwindOf = (statement: Statement): BlockId[] =>
  statement.kind === "assign" && typeof statement.unwind === "number" ? [statement.unwind] : [];

function blockSuccessors({ statements, terminator }: Block): BlockId[] {
  return [...successorsOf(terminator), ...statements.flatMap(unwindOf)];
}

/** The blocks that can be reached, each before its successors but for loops. */
export function reversePostorder(blocks: readonly Block[]): BlockId[] {
  const postorder: BlockId[] = [];
  const seen = new Set([entryBlock]);
  const stack = [{ block: entryBlock, pending: blockSuccessors(blocks[entryBlock]) }];
  while (stack.length > 0) {
    const { block, pending } = stack[stack.length - 1];
    const next = pending.pop();
    if (next === undefined) {
      postorder.push(block);
      stack.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      stack.push({ block: next, pending: blockSuccessors(blocks[next]) });
    }
  }
  return postorder.reverse();
}

/**
 * Solves a forward problem whose state is a few bits for each local, joined by union. Gives the state at
 * the start of each block that is reached.
 */
export function flowForward(
  { blocks }: CoreBody,
  initial: LocalFacts,
  apply: (state: LocalFacts, instruction: Statement | Terminator) => LocalFacts,
): (LocalFacts | undefined)[] {
  const states = blocks.map((_, id) => (id === entryBlock ? initial : undefined));
  const order = reversePostorder(blocks);
  const pending = new Set<BlockId>([entryBlock]);
  while (pending.size > 0) {
    for (const id of order) {
      if (!pending.delete(id)) continue;
      const { statements, terminator } = blocks[id];
      const state = apply(statements.reduce(apply, states[id] ?? null), terminator);
      for (const target of successorsOf(terminator)) {
        const joined = unionOf(states[target] ?? null, state);
        if (joined !== states[target]) pending.add(target);
        states[target] = joined;
      }
    }
  }
  return states;
}
