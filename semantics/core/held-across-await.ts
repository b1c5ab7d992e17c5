/**
 * What an async block keeps while it is suspended, which decides its auto traits. A local is kept if it may hold a
 * value and may yet be used; once borrowed, it is assumed to be both for as long as its storage lasts.
 */
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { query } from "../terms/program.js";
import type { Ty } from "../terms/term.js";
import { coreBody } from "./elaborate.js";
import type { CoreBody, Local, Place, Statement, Terminator } from "./language.js";
import { borrowedLocal, flowForward, operandsOfInstruction, successorsOf } from "./traversal.js";

const heldAcross = judgement({
  name: "core.held-across-await",
  says: "A suspended async block holds each local that is used later, or that has been borrowed and is still in scope.",
  spec: [],
});

const stored = 1;
const borrowed = 2;

function written(instruction: Statement | Terminator): Place | null {
  if (instruction.kind === "assign") return instruction.place;
  return instruction.kind === "call" ? instruction.destination : null;
}

function apply(state: Uint8Array, instruction: Statement | Terminator): void {
  if (instruction.kind === "storageDead") state[instruction.local] = 0;
  const lent = instruction.kind === "assign" ? borrowedLocal(instruction) : null;
  if (lent !== null) state[lent] = stored | borrowed;
  for (const operand of operandsOfInstruction(instruction)) {
    if (operand.kind !== "move" || operand.place.projections.length > 0) continue;
    if (!(state[operand.place.local] & borrowed)) state[operand.place.local] = 0;
  }
  const target = written(instruction);
  if (target) state[target.local] |= stored;
}

/** The locals that may be used later, at the start of each block. */
function liveLocals({ blocks }: CoreBody): Set<Local>[] {
  const live = blocks.map(() => new Set<Local>());
  for (let changed = true; changed; ) {
    changed = false;
    for (let id = blocks.length - 1; id >= 0; id--) {
      const { statements, terminator } = blocks[id];
      const locals = new Set(successorsOf(terminator).flatMap((target) => [...live[target]]));
      for (const instruction of [...statements, terminator].reverse()) stepBack(locals, instruction);
      changed ||= locals.size > live[id].size;
      live[id] = locals;
    }
  }
  return live;
}

function stepBack(live: Set<Local>, instruction: Statement | Terminator): void {
  const use = ({ local, projections }: Place): void => {
    live.add(local);
    for (const projection of projections) if (projection.kind === "index") live.add(projection.local);
  };
  const target = written(instruction);
  if ("local" in instruction) live.delete(instruction.local);
  else if (target?.projections.length === 0) live.delete(target.local);
  else if (target) use(target);
  else if ("place" in instruction && instruction.kind !== "ascribe") use(instruction.place);
  if (instruction.kind === "assign" && "place" in instruction.value) use(instruction.value.place);
  for (const operand of operandsOfInstruction(instruction)) if (operand.kind !== "constant") use(operand.place);
}

export const heldAcrossAwait = query("finding what is held across an await in", (program, def): readonly Ty[] => {
  const body = coreBody(program, def);
  const live = liveLocals(body);
  const held = new Set<Ty>();
  for (const [id, state] of flowForward(body, new Uint8Array(body.locals.length), apply).entries()) {
    const { statements, terminator } = body.blocks[id];
    if (!state || terminator.kind !== "yield") continue;
    fire(heldAcross);
    for (const statement of statements) apply(state, statement);
    for (const [local, { type, role }] of body.locals.entries()) {
      if (role.kind === "parameter" || role.kind === "staticPointer" || !state[local]) continue;
      if (state[local] & borrowed || live[terminator.target].has(local) || live[terminator.dropped].has(local))
        held.add(type);
    }
  }
  return [...held];
});
