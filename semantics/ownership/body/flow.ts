import { type BlockId, type CoreBody, entryBlock, type Statement, type Terminator } from "../../core/language.js";
import { reversePostorder, successorsOf, unwindOf } from "../../core/traversal.js";

/** A statement or terminator of a body. They are numbered block by block. */
export type Point = number;

/** The control-flow graph, point by point. It leaves out what cannot be reached. */
export interface Flow {
  readonly instructions: readonly (Statement | Terminator)[];
  readonly successors: readonly (readonly Point[])[];
  readonly predecessors: readonly (readonly Point[])[];
  /** Reverse postorder, with the cleanup paths last. */
  readonly order: readonly Point[];
  readonly entry: Point;
  startOf(block: BlockId): Point;
}

export function flowOf({ blocks }: CoreBody): Flow {
  const instructions: (Statement | Terminator)[] = [];
  const starts = blocks.map(({ statements, terminator }) => {
    const start = instructions.length;
    for (const statement of statements) instructions.push(statement);
    instructions.push(terminator);
    return start;
  });
  const successors = instructions.map((): Point[] => []);
  const predecessors = instructions.map((): Point[] => []);
  const link = (from: Point, to: Point): void => {
    successors[from].push(to);
    predecessors[to].push(from);
  };
  const reachable = reversePostorder(blocks);
  const order: Point[] = [];
  for (const id of [
    ...reachable.filter((id) => !blocks[id].cleanup),
    ...reachable.filter((id) => blocks[id].cleanup),
  ]) {
    let point = starts[id];
    for (const statement of blocks[id].statements) {
      order.push(point);
      link(point, point + 1);
      for (const cleanup of unwindOf(statement)) link(point, starts[cleanup]);
      point++;
    }
    order.push(point);
    for (const target of successorsOf(blocks[id].terminator)) link(point, starts[target]);
  }
  return {
    instructions,
    successors,
    predecessors,
    order,
    entry: starts[entryBlock],
    startOf: (block) => starts[block],
  };
}

/** An instruction that panics has not written its result. */
export function completes(flow: Flow, from: Point, to: Point): boolean {
  const instruction = flow.instructions[from];
  if (instruction.kind === "call") return instruction.target !== null && flow.startOf(instruction.target) === to;
  return instruction.kind !== "assign" || to === from + 1;
}
