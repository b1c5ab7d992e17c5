/** Tidies a finished graph without changing what it does, or what the ownership check can see. */
import type { Graph } from "./graph.js";
import { type Block, type BlockId, entryBlock, type Statement } from "./language.js";
import { mapTargets, successorsOf } from "./traversal.js";

export function simplify(graph: Graph): Block[] {
  removeIdleStorageMarkers(graph);
  const { blocks } = graph;

  const shortcuts = new Int32Array(blocks.length).fill(-1);
  /** Skips empty blocks that only jump on. A loop of them always has a false edge in it. */
  function shortcut(start: BlockId): BlockId {
    const skipped: BlockId[] = [];
    let id = start;
    while (shortcuts[id] < 0) {
      const { statements, terminator } = blocks[id];
      skipped.push(id);
      if (statements.length > 0 || terminator.kind !== "goto") shortcuts[id] = id;
      else id = terminator.target;
    }
    for (const passed of skipped) shortcuts[passed] = shortcuts[id];
    return shortcuts[id];
  }

  const entries = new Int32Array(blocks.length);
  const reached = [entryBlock];
  entries[entryBlock] = 2;
  for (const id of reached) {
    const { statements, terminator } = blocks[id];
    const targets = successorsOf(terminator);
    for (const statement of statements) if (unwindsToBlock(statement)) targets.push(statement.unwind);
    for (const target of targets) if (entries[shortcut(target)]++ === 0) reached.push(shortcut(target));
  }

  const numbers = new Int32Array(blocks.length).fill(-1);
  const order: BlockId[] = [];
  const numberOf = (id: BlockId): BlockId => {
    if (numbers[id] < 0) numbers[id] = order.push(id) - 1;
    return numbers[id];
  };
  const renumber = (target: BlockId): BlockId => numberOf(shortcut(target));
  const result: Block[] = [];
  for (numberOf(entryBlock); result.length < order.length; ) {
    const statements: Statement[] = [];
    for (let block = blocks[order[result.length]]; ; ) {
      for (const statement of block.statements) {
        statements.push(unwindsToBlock(statement) ? { ...statement, unwind: renumber(statement.unwind) } : statement);
      }
      const { terminator, cleanup } = block;
      if (terminator.kind !== "goto" || entries[shortcut(terminator.target)] > 1) {
        result.push({ statements, terminator: mapTargets(terminator, renumber), cleanup });
        break;
      }
      block = blocks[shortcut(terminator.target)];
    }
  }
  return result;
}

function unwindsToBlock(statement: Statement): statement is Statement & { kind: "assign"; unwind: BlockId } {
  return statement.kind === "assign" && typeof statement.unwind === "number";
}

/** Nothing can tell when the storage of a temporary ends unless a pointer leads into it. */
function removeIdleStorageMarkers({ blocks, locals }: Graph): void {
  const marked = locals.map((local) => local.role.kind !== "temporary");
  for (const { statements } of blocks) {
    for (const statement of statements) {
      if (statement.kind !== "assign") continue;
      const { value } = statement;
      if (value.kind !== "borrow" && value.kind !== "rawBorrow") continue;
      const { local, projections } = value.place;
      const { kind } = locals[local].type;
      if (projections.length === 0 || (kind !== "reference" && kind !== "pointer")) marked[local] = true;
    }
  }
  const isNeeded = (statement: Statement): boolean => !("local" in statement) || marked[statement.local];
  for (const block of blocks)
    if (!block.statements.every(isNeeded)) block.statements = block.statements.filter(isNeeded);
}
