/**
 * What an async block keeps while it is suspended, which decides its auto traits. A local is kept if it may hold a
 * value and may yet be used; once borrowed, it is assumed to be both for as long as its storage lasts.
 */
import type { DefId } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { type Program, query } from "../terms/program.js";
import type { Ty } from "../terms/term.js";
import { coreBody } from "./elaborate.js";
import type { CoreBody, Local, LocalDeclaration, Place, Statement, Terminator } from "./language.js";
import { factsOf, type LocalFacts, localsWith, unionOf, withFacts } from "./local-facts.js";
import {
  borrowedLocal,
  flowForward,
  isIndirect,
  operandsOfInstruction,
  reversePostorder,
  successorsOf,
} from "./traversal.js";

const heldAcross = judgement({
  name: "core.held-across-await",
  says: "A suspended async block holds each local that is used later, or that has been borrowed and is still in scope.",
  spec: [],
});

/** The captures count apart, and the other two are no values of the program's. */
const uncounted: readonly LocalDeclaration["role"]["kind"][] = ["parameter", "staticPointer", "guardHold"];

const stored = 1;
const borrowed = 2;
const usedLater = 4;

function written(instruction: Statement | Terminator): Place | null {
  if (instruction.kind === "assign") return instruction.place;
  return instruction.kind === "call" ? instruction.destination : null;
}

/** The destructor that an assignment runs borrows the old value. */
function lentBy(instruction: Statement | Terminator): Local | null {
  if (instruction.kind === "assign") return borrowedLocal(instruction);
  return instruction.kind === "drop" && instruction.replace && !isIndirect(instruction.place)
    ? instruction.place.local
    : null;
}

function apply(before: LocalFacts, instruction: Statement | Terminator): LocalFacts {
  let state = instruction.kind === "storageDead" ? withFacts(before, instruction.local, 0) : before;
  const lent = lentBy(instruction);
  if (lent !== null) state = withFacts(state, lent, stored | borrowed);
  for (const operand of operandsOfInstruction(instruction)) {
    if (operand.kind !== "move" || operand.place.projections.length > 0) continue;
    if (!(factsOf(state, operand.place.local) & borrowed)) state = withFacts(state, operand.place.local, 0);
  }
  const target = written(instruction);
  return target ? withFacts(state, target.local, factsOf(state, target.local) | stored) : state;
}

/** The locals that may be used later, at the start of each block. */
function liveLocals({ blocks }: CoreBody): LocalFacts[] {
  const live = blocks.map((): LocalFacts => null);
  const order = reversePostorder(blocks).reverse();
  for (let changed = true; changed; ) {
    changed = false;
    for (const id of order) {
      const { statements, terminator } = blocks[id];
      const after = successorsOf(terminator)
        .map((target) => live[target])
        .reduce(unionOf, null);
      const joined = unionOf(live[id], statements.reduceRight(stepBack, stepBack(after, terminator)));
      changed ||= joined !== live[id];
      live[id] = joined;
    }
  }
  return live;
}

function stepBack(after: LocalFacts, instruction: Statement | Terminator): LocalFacts {
  let live = after;
  const use = ({ local, projections }: Place): void => {
    live = withFacts(live, local, usedLater);
    for (const projection of projections)
      if (projection.kind === "index") live = withFacts(live, projection.local, usedLater);
  };
  const target = written(instruction);
  if ("local" in instruction) live = withFacts(live, instruction.local, 0);
  else if (target?.projections.length === 0) live = withFacts(live, target.local, 0);
  else if (target) {
    // Storing into a part needs nothing of what the local held.
    if (isIndirect(target)) use(target);
  } else if ("place" in instruction && instruction.kind !== "ascribe") use(instruction.place);
  if (instruction.kind === "assign" && "place" in instruction.value) use(instruction.value.place);
  for (const operand of operandsOfInstruction(instruction)) if (operand.kind !== "constant") use(operand.place);
  return live;
}

export const heldAcrossAwait = query("finding what is held across an await in", (program, def): readonly Ty[] => {
  const body = coreBody(program, def);
  const live = liveLocals(body);
  const held = new Set<Ty>();
  for (const [id, atStart] of flowForward(body, null, apply).entries()) {
    const { statements, terminator } = body.blocks[id];
    if (atStart === undefined || terminator.kind !== "yield") continue;
    fire(heldAcross);
    const state = statements.reduce(apply, atStart);
    const needed = localsWith(unionOf(live[terminator.target], live[terminator.dropped]), usedLater);
    for (const local of [...localsWith(state, borrowed), ...needed].sort((left, right) => left - right)) {
      const { type, role } = body.locals[local];
      if (!uncounted.includes(role.kind) && factsOf(state, local)) held.add(type);
    }
  }
  return [...held];
});

/** The types of the variables that an async block captures, whether whole or in part. */
export function capturedVariableTypes(program: Program, def: DefId): readonly Ty[] {
  return coreBody(program, def).captured.map(({ type }) => type);
}

/** Such a local counts whole for auto traits, but the compiler's layout keeps it only if a part that is left needs it. */
export function partlyMovedTypes(program: Program, def: DefId): readonly Ty[] {
  const { blocks, locals } = coreBody(program, def);
  return blocks
    .flatMap(({ statements, terminator }) => [...statements, terminator].flatMap(operandsOfInstruction))
    .flatMap((operand) =>
      operand.kind === "move" && operand.place.projections.length > 0 ? [locals[operand.place.local].type] : [],
    );
}
