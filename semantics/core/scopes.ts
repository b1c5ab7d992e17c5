/**
 * Drop scopes. What is to be dropped forms one list, innermost first. Each entry remembers the blocks that drop it and
 * all behind it, on unwinding and on the way to each target, so the exits share their code and its size stays linear.
 */

import type { Span } from "../../grammar/source.js";
import type { NodeId } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { type Graph, placeOf } from "./graph.js";
import type { BlockId, Local, Unwind } from "./language.js";
import { returnLocal } from "./language.js";

const reverseOrder = judgement({
  name: "core.drop-in-reverse",
  says: "When control reaches the end of a drop scope, what belongs to it is dropped, the last created first.",
  spec: ["destructors.intro", "destructors.scope.intro"],
});

const leaveScopes = judgement({
  name: "core.drop-on-jump",
  says: "A jump drops the contents of every scope that it leaves, from the inside outwards.",
  spec: ["destructors.scope.nesting", "destructors.scope.nesting.other"],
});

const unwindScopes = judgement({
  name: "core.drop-on-unwind",
  says: "A panic drops the contents of all open scopes from the inside outwards; a second panic meanwhile aborts.",
  spec: ["destructors.scope.nesting", "panic.unwind.destruction"],
});

interface Drop {
  readonly kind: "value" | "storage";
  readonly local: Local;
}

interface Pending extends Drop {
  readonly scope: Scope;
  readonly outer: Pending | null;
  unwind: Unwind | null;
  exits: Map<BlockId, BlockId> | null;
}

export interface Scope {
  readonly depth: number;
  /** The expression whose own scope this is, if any. */
  readonly expression: NodeId | null;
  /** Where its drops happen. */
  readonly end: Span;
  readonly drops: Drop[];
  /** `drops`, linked up; stale once a scope further out has gained a drop. */
  readonly pending: Pending[];
}

/** What a scope covers: an expression, or just a stretch of the source. */
export interface Extent {
  readonly id?: NodeId;
  readonly span: Span;
}

/** A block outside the scopes from `depth` inwards. */
export interface Exit {
  readonly target: BlockId;
  readonly depth: number;
}

export class Scopes {
  private readonly open: Scope[] = [];
  private resume: BlockId | null = null;
  private resultDrop: BlockId | null = null;

  /** As a rule all storage ends at once when a panic leaves the body; an async block's ends on the way, as in rustc. */
  constructor(
    private readonly graph: Graph,
    private readonly endsStorageOnUnwind: boolean,
    private readonly dropsResultOnUnwind: boolean,
  ) {}

  enter({ id, span: { file, start, end } }: Extent): Scope {
    const last = { file, start: Math.max(start, end - 1), end };
    const scope: Scope = { depth: this.open.length, expression: id ?? null, end: last, drops: [], pending: [] };
    this.open.push(scope);
    return scope;
  }

  schedule(scope: Scope, kind: Drop["kind"], local: Local): void {
    scope.drops.push({ kind, local });
  }

  /** Forgets all but the first `count` drops. */
  truncate(scope: Scope, count: number): void {
    scope.drops.length = count;
    scope.pending.length = Math.min(scope.pending.length, count);
  }

  /** Forgets the drops of locals that have been moved on. */
  cancel(scope: Scope, moved: ReadonlySet<Local>): void {
    const kept = scope.drops.filter((drop) => !moved.has(drop.local));
    this.truncate(scope, 0);
    for (const drop of kept) scope.drops.push(drop);
  }

  /** Closes a scope whose contents have all been moved on. */
  dissolve(scope: Scope): void {
    this.open.length = scope.depth;
  }

  /** Closes a scope and those inside it, dropping their contents. */
  leave(scope: Scope): void {
    const { graph } = this;
    for (let entry = this.innermost(); entry && entry.scope.depth >= scope.depth; entry = entry.outer) {
      const next = entry.kind === "value" ? graph.newBlock() : graph.current;
      if (entry.kind === "value") fire(reverseOrder);
      this.perform(entry, graph.current, next);
      graph.current = next;
    }
    this.dissolve(scope);
  }

  /** A way out of all scopes that are opened from now on. */
  exitTo(target: BlockId): Exit {
    return { target, depth: this.open.length };
  }

  /** The block that drops everything between here and the exit, and then takes it. */
  pathTo({ target, depth }: Exit): BlockId {
    const missing: Pending[] = [];
    let next = target;
    for (let entry = this.innermost(); entry && entry.scope.depth >= depth; entry = entry.outer) {
      const known = entry.exits?.get(target);
      if (known !== undefined) {
        next = known;
        break;
      }
      missing.push(entry);
    }
    for (const entry of missing.reverse()) {
      if (entry.kind === "value") fire(leaveScopes);
      const block = this.graph.newBlock({ kind: "goto", target: next, span: entry.scope.end });
      this.perform(entry, block, next);
      entry.exits ??= new Map();
      entry.exits.set(target, block);
      next = block;
    }
    return next;
  }

  /** Where a panic at the current point goes. */
  unwind(): Unwind {
    return this.unwindFrom(this.innermost());
  }

  /** The cleanup block that stands for an unwind edge. */
  cleanupBlock(unwind: Unwind): BlockId {
    if (typeof unwind === "number") return unwind;
    this.resume ??= this.graph.newBlock({ kind: "resume", span: this.open[0].end }, true);
    return this.resume;
  }

  private perform({ kind, local, outer, scope }: Pending, at: BlockId, target: BlockId): void {
    const block = this.graph.blocks[at];
    const span = scope.end;
    if (kind === "storage") block.statements.push({ kind: "storageDead", local, span });
    else
      block.terminator = {
        kind: "drop",
        place: placeOf(local),
        replace: false,
        target,
        unwind: this.unwindFrom(outer),
        span,
      };
  }

  private unwindFrom(innermost: Pending | null): Unwind {
    const missing: Pending[] = [];
    let entry = innermost;
    for (; entry && entry.unwind === null; entry = entry.outer) missing.push(entry);
    let next = entry?.unwind ?? this.lastUnwind();
    for (const pending of missing.reverse()) {
      if (pending.kind === "value") {
        fire(unwindScopes);
        const [place, target] = [placeOf(pending.local), this.cleanupBlock(next)];
        const span = pending.scope.end;
        next = this.graph.newBlock({ kind: "drop", place, replace: false, target, unwind: "abort", span }, true);
      } else if (this.endsStorageOnUnwind) {
        next = this.graph.newBlock({ kind: "goto", target: this.cleanupBlock(next), span: pending.scope.end }, true);
        this.perform(pending, next, next);
      }
      pending.unwind = next;
    }
    return next;
  }

  /** The result is complete before the locals are dropped, so it is still there if one of their destructors panics. */
  private lastUnwind(): Unwind {
    if (!this.dropsResultOnUnwind) return "caller";
    const span = this.open[0].end;
    this.resultDrop ??= this.graph.newBlock(
      {
        kind: "drop",
        place: placeOf(returnLocal),
        replace: false,
        target: this.cleanupBlock("caller"),
        unwind: "abort",
        span,
      },
      true,
    );
    return this.resultDrop;
  }

  private innermost(): Pending | null {
    let outer: Pending | null = null;
    for (const scope of this.open) {
      const { drops, pending } = scope;
      if (drops.length === 0) continue;
      if (pending.length > 0 && pending[0].outer !== outer) pending.length = 0;
      if (pending.length > 0) outer = pending[pending.length - 1];
      while (pending.length < drops.length) {
        const { kind, local } = drops[pending.length];
        outer = { kind, local, scope, outer, unwind: null, exits: null };
        pending.push(outer);
      }
    }
    return outer;
  }
}
