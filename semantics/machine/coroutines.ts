/** Async blocks. Until its first poll a block holds its captures; from then on they live in a frame of its own. */
import type { Terminator } from "../core/language.js";
import { definitionOf } from "../resolve/definitions.js";
import { stepRule } from "../rules/registry.js";
import { bodyCallee, panicWith } from "./callees.js";
import { instructionAt } from "./code.js";
import type { Instance } from "./instance.js";
import type { Callee, CallSite, Frame, Instruction } from "./state/configuration.js";
import { type Bookkeeping, type Cell, type Pointer, readable, writable } from "./state/memory.js";
import type { Shape } from "./state/shape.js";
import { attach, builtIn, call, detach } from "./state/stack.js";
import { cellsFrom, copyCells, fillCells, filler, missing } from "./state/values.js";
import type { Prepared } from "./statements.js";

const pollRule = stepRule({
  name: "step.poll",
  says: "Polling an async block runs it from its start, or from where it last yielded. One that has ended panics.",
  spec: ["expr.block.async.future", "expr.block.async.future-result", "expr.await.task"],
});

const yieldRule = stepRule({
  name: "step.yield",
  says: "An await of a pending future sets the async block's frame aside, and its poll gives `Poll::Pending`.",
  spec: ["expr.await.effects"],
});

interface Progress extends Bookkeeping {
  state: "running" | "suspended" | "completion" | "panicking";
  paused: { readonly frame: Frame; readonly resume: Instruction; readonly dropped: () => Instruction } | null;
}

interface PollSite extends CallSite {
  readonly yielded: (caller: Frame, paused: Progress["paused"]) => Instruction;
}

export function hasStarted(state: Cell): boolean {
  return typeof state === "object" && state !== null;
}

function progressAt(pointer: Pointer, { witness }: Shape): NonNullable<Cell> {
  const state = readable(pointer, pointer.offset + witness, 1)[pointer.offset + witness];
  return state ?? missing(state);
}

/** `Future::poll` for an async block; `poll` is the shape of its result. */
export function pollCallee(block: Shape, poll: Shape): Callee {
  const { crate } = block.program;
  const [ready, pending] = (["ready", "pending"] as const).map(
    (name) => definitionOf(crate, crate.langItem(name), "variant").index,
  );
  return builtIn(pollRule, poll.width, 2, (caller, cells, site) => {
    const [pointer, context] = [cells[poll.width] as Pointer, cells[poll.width + 1] as Pointer];
    const state = progressAt(pointer, block);
    const progress: Progress = hasStarted(state)
      ? (state as Progress)
      : { of: "coroutine", state: "suspended", paused: null };
    if (progress.state !== "suspended") return panicWith(caller, `\`async fn\` resumed after ${progress.state}`, site);
    const { contexts } = caller.machine.thread;
    const leave = (after: Progress["state"], paused: Progress["paused"], variant: number): void => {
      contexts.pop();
      progress.state = after;
      progress.paused = paused;
      fillCells(cells, 0, poll.width, filler);
      cells[0] = variant;
    };
    const polled: PollSite = {
      span: site.span,
      returned: (frame, result) => {
        leave("completion", null, ready);
        copyCells(result, 0, cells, 1, poll.variants[ready][0].shape.width);
        return site.returned(frame, cells);
      },
      unwound: (frame) => {
        leave("panicking", null, pending);
        return site.unwound(frame);
      },
      yielded: (frame, paused) => {
        leave("suspended", paused, pending);
        return site.returned(frame, cells);
      },
    };
    contexts.push(context);
    progress.state = "running";
    if (progress.paused) return resumeAt(progress.paused.frame, caller, polled, progress.paused.resume);
    const stored = writable(pointer, pointer.offset, block.width);
    const captures = cellsFrom(stored, pointer.offset, block.width);
    stored[pointer.offset + block.witness] = progress;
    return call(caller, bodyCallee(block), captures, polled);
  });
}

function resumeAt(frame: Frame, caller: Frame, site: CallSite, next: Instruction): Instruction {
  frame.site = site;
  attach(frame, caller);
  return next;
}

export function prepareYield(instance: Instance, terminator: Extract<Terminator, { kind: "yield" }>): Prepared {
  const resume = instructionAt(instance, terminator.target);
  const dropped = (): Instruction => instructionAt(instance, terminator.dropped);
  return [yieldRule, (frame) => (frame.site as PollSite).yielded(detach(frame), { frame, resume, dropped })];
}

/** Drops a block that has been polled: a suspended one drops its locals, and an ended one has none. */
export function abandon(caller: Frame, block: Shape, pointer: Pointer, site: CallSite): Instruction | null {
  const progress = progressAt(pointer, block) as Progress;
  const { paused } = progress;
  progress.state = "completion";
  progress.paused = null;
  return paused && resumeAt(paused.frame, caller, site, paused.dropped());
}
