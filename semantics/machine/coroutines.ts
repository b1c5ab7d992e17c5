/** Async blocks. Until its first poll a block holds its captures; from then on they live in a frame of its own. */
import type { Terminator } from "../core/language.js";
import { definitionOf } from "../resolve/definitions.js";
import { stepRule } from "../rules/registry.js";
import { bodyCallee, panicWith } from "./callees.js";
import { instructionAt } from "./code.js";
import { thenDrop } from "./drop.js";
import type { Instance } from "./instance.js";
import type { Callee, CallSite, Frame, Instruction } from "./state/configuration.js";
import { type Bookkeeping, type Cell, type Pointer, writable } from "./state/memory.js";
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

/** An async closure that was called by value, and that its future may borrow from. */
export interface Lender {
  readonly shape: Shape;
  readonly pointer: Pointer;
}

/** A block that has none yet is fresh. The last two states complete a panic's message. */
interface Progress extends Bookkeeping {
  state: "fresh" | "suspended" | "being entered" | "completion" | "panicking";
  paused: { readonly frame: Frame; readonly resume: Instruction; readonly dropped: () => Instruction } | null;
  lender: Lender | null;
}

interface PollSite extends CallSite {
  readonly yielded: (caller: Frame, paused: Progress["paused"]) => Instruction;
}

export function freshProgress(lender: Lender | null): Progress {
  return { of: "coroutine", state: "fresh", paused: null, lender };
}

export function progressOf(cell: Cell): Progress {
  return typeof (cell ?? missing(cell)) === "object" ? (cell as Progress) : freshProgress(null);
}

/** `Future::poll` for an async block; `poll` is the shape of its result. */
export function pollCallee(block: Shape, poll: Shape): Callee {
  const { crate } = block.program;
  const [ready, pending] = (["ready", "pending"] as const).map(
    (name) => definitionOf(crate, crate.langItem(name), "variant").index,
  );
  return builtIn(pollRule, poll.width, 2, (caller, cells, site) => {
    const [pointer, context] = [cells[poll.width] as Pointer, cells[poll.width + 1] as Pointer];
    const stored = writable(pointer, pointer.offset, block.width);
    const progress = progressOf(stored[pointer.offset + block.witness]);
    const { state, paused, lender } = progress;
    if (state !== "fresh" && !paused) return panicWith(caller, `\`async fn\` resumed after ${state}`, site);
    const { contexts } = caller.machine.thread;
    const leave = (after: Progress["state"], variant: number): CallSite => {
      contexts.pop();
      progress.state = after;
      fillCells(cells, 0, poll.width, filler);
      cells[0] = variant;
      if (after === "suspended" || lender === null) return site;
      progress.lender = null;
      return thenDrop(lender.shape, lender.pointer, site);
    };
    const polled: PollSite = {
      span: site.span,
      returned: (frame, result) => {
        const next = leave("completion", ready);
        copyCells(result, 0, cells, 1, poll.variants[ready][0].shape.width);
        return next.returned(frame, cells);
      },
      unwound: (frame) => leave("panicking", pending).unwound(frame),
      yielded: (frame, at) => {
        progress.paused = at;
        return leave("suspended", pending).returned(frame, cells);
      },
    };
    contexts.push(context);
    progress.state = "being entered";
    progress.paused = null;
    if (paused) return resumeAt(paused.frame, caller, polled, paused.resume);
    stored[pointer.offset + block.witness] = progress;
    return call(caller, bodyCallee(block), [...cellsFrom(stored, pointer.offset, block.witness), filler], polled);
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
export function abandon(caller: Frame, progress: Progress, site: CallSite): Instruction | null {
  const { paused } = progress;
  progress.state = "completion";
  progress.paused = null;
  return paused && resumeAt(paused.frame, caller, site, paused.dropped());
}
