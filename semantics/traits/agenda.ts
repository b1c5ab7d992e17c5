/** The obligations still to be proved. One that waits for a variable is looked at again only once that has a value. */
import { eraseRegions, someTerm, walk } from "../terms/fold.js";
import { Has, type Term } from "../terms/term.js";
import { evaluate, isCoinductive } from "./evaluate.js";
import { type Cause, type Failure, type Goal, type Obligation, predicateOf } from "./obligation.js";
import { prepare, reduce } from "./reduce.js";
import { checkDepth, type Search } from "./search.js";

export interface Failed {
  readonly obligation: Obligation;
  readonly failure: Failure;
}

/** An async block binds the regions of what it holds across an await. */
function bindsRegions(goal: Goal): boolean {
  return someTerm(goal, ({ kind }) => kind === "boundRegion" || kind === "coroutine");
}

let obligationCount = 0;

export class Agenda {
  private ready: Obligation[] = [];

  readonly waiting = new Set<Obligation>();
  private readonly watchers = new Map<number, Obligation[]>();
  /** Goals that have been reduced, and so need not be again. */
  readonly reduced = new Set<Term>();
  private assignmentsSeen: number;

  constructor(private readonly search: Search) {
    this.assignmentsSeen = search.table.assigned.length;
  }

  add(goal: Goal, cause: Cause, parent: Obligation | null = null): void {
    if (this.search.table.mode === "erased" && predicateOf(goal).kind === "outlives") return;
    this.ready.push({ goal, cause, parent, depth: parent ? parent.depth + 1 : 0, order: obligationCount++ });
  }

  /** Takes over what an inner attempt left unproved. */
  adopt(inner: Agenda): void {
    for (const obligation of [...inner.waiting, ...inner.ready]) this.ready.push(obligation);
  }

  waitingOn(variable: number): Obligation[] {
    return (this.watchers.get(variable) ?? []).filter((obligation) => this.waiting.has(obligation));
  }

  private wait(obligation: Obligation): void {
    this.waiting.add(obligation);
    const variables = new Set<number>();
    const { goal } = obligation;
    walk(goal.kind === "projects" ? goal.alias : goal, (part) => {
      if (part.kind === "variable" || part.kind === "constVariable") variables.add(part.index);
      return (part.flags & Has.variable) !== 0;
    });
    for (const variable of variables) {
      const watching = this.watchers.get(variable);
      if (watching) watching.push(obligation);
      else this.watchers.set(variable, [obligation]);
    }
  }

  private wake(): void {
    const { assigned } = this.search.table;
    for (; this.assignmentsSeen < assigned.length; this.assignmentsSeen++) {
      const variable = assigned[this.assignmentsSeen];
      for (const obligation of this.watchers.get(variable) ?? [])
        if (this.waiting.delete(obligation)) this.ready.push(obligation);
      this.watchers.delete(variable);
    }
  }

  /** Null where the goal does not repeat one that it serves; otherwise whether that cycle is a proof. */
  private cycleHolds({ goal, parent }: Obligation): boolean | null {
    const { program, table } = this.search;
    let coinductive = true;
    for (let ancestor = parent; ancestor; ancestor = ancestor.parent) {
      coinductive &&= isCoinductive(program, ancestor.goal);
      if (ancestor.goal.kind === goal.kind && eraseRegions(table.resolve(ancestor.goal)) === eraseRegions(goal))
        return coinductive;
    }
    return null;
  }

  /** Whether a trial settles the goal, which it does when there is no variable to assign and no region to constrain. */
  private holdsOutright(goal: Goal): boolean {
    const { search } = this;
    const open =
      search.table.mode === "erased" ? Has.variable : Has.variable | Has.freeRegion | Has.parameter | Has.erasedRegion;
    const isClosed =
      (goal.flags & open) === 0 && (search.table.mode === "erased" || predicateOf(goal).kind !== "outlives");
    return isClosed && (search.table.mode === "erased" || !bindsRegions(goal)) && evaluate(search, goal) === "yes";
  }

  /** A goal reached by two routes may lie on a cycle that neither route closes, so it is followed again. */
  private mayBeCircular({ goal, parent }: Obligation): boolean {
    return parent !== null && (goal.flags & Has.variable) === 0 && evaluate(this.search, goal) === "maybe";
  }

  private process(written: Obligation): Failed | null {
    const { search } = this;
    search.table.cause = written.cause;
    checkDepth(search, written.depth, written.goal);
    const conditions: Goal[] = [];
    const goal = prepare(search, written.goal, conditions);
    const obligation = goal === written.goal ? written : { ...written, goal };
    for (const condition of conditions) this.add(condition, written.cause, written.parent);
    const cycle = this.cycleHolds(obligation);
    if (cycle !== null) return cycle ? null : { obligation, failure: { kind: "cycle" } };
    if (this.reduced.has(goal) ? !this.mayBeCircular(obligation) : this.holdsOutright(goal)) return null;
    const outcome = reduce(search, goal);
    if (outcome === "ambiguous") this.wait(obligation);
    else if (!Array.isArray(outcome)) return { obligation, failure: outcome };
    else {
      this.reduced.add(goal);
      for (const nested of outcome) this.add(nested, written.cause, obligation);
    }
    return null;
  }

  /** Proves all that can be proved now, and stops at the first failure. */
  settle(): Failed | null {
    for (this.wake(); this.ready.length > 0; this.wake()) {
      const batch = this.ready;
      this.ready = [];
      for (let index = 0; index < batch.length; index++) {
        const failed = this.process(batch[index]);
        if (!failed) continue;
        this.ready = [...batch.slice(index), ...this.ready];
        return failed;
      }
    }
    return null;
  }
}
