/** The trait solver as its users see it. It follows rustc's stable solver where the Reference is silent. */
import type { Span } from "../../grammar/source.js";
import type { DefId } from "../resolve/tree.js";
import { elaborate } from "../signatures/elaborate.js";
import { predicatesOf, subjectOf } from "../signatures/predicates.js";
import { substitute, unbound } from "../terms/fold.js";
import { type Program, perProgram } from "../terms/program.js";
import { type Clause, Has, type Term, type Ty } from "../terms/term.js";
import { Agenda } from "./agenda.js";
import { isUnfinishedCoroutine } from "./auto-traits.js";
import { rejectAmbiguous, rejectFailed } from "./errors.js";
import { evaluate } from "./evaluate.js";
import { eraseUnlessKept, normalize } from "./normalize.js";
import { type Answer, type Cause, causeOf, type Goal, type Obligation } from "./obligation.js";
import { explainFailure } from "./proof.js";
import { type Environment, type Purpose, type Search, startSearch } from "./search.js";
import { InferenceTable, type OutlivesConstraint, type RegionMode } from "./table.js";

export type { Answer, Cause, Goal } from "./obligation.js";

/** Obligations on async blocks, which can be decided only once their bodies are elaborated. */
export const deferredObligations = perProgram((): { env: Environment; obligation: Obligation }[] => []);

export class Solver {
  readonly table: InferenceTable;
  readonly search: Search;
  private agenda: Agenda;

  constructor(
    readonly program: Program,
    readonly env: Environment,
    mode: RegionMode = "erased",
    purpose: Purpose = mode === "erased" ? "inference" : "check",
  ) {
    this.table = new InferenceTable(program, mode);
    if (env.owner !== null) this.table.cause = { span: program.crate.definition(env.owner).span };
    this.search = startSearch(this.table, env, purpose);
    this.agenda = new Agenda(this.search);
  }

  require(goal: Goal, cause: Span | Cause, parent: Obligation | null = null): void {
    this.agenda.add(goal, causeOf(cause), parent);
  }

  requirePredicatesOf(def: DefId, args: readonly Term[], cause: Span | Cause): void {
    for (const { clause } of predicatesOf(this.program, def)) this.require(substitute(clause, args), cause);
  }

  /** An alias that cannot be worked out yet becomes a variable, and an obligation that will give it its value. */
  normalize<T extends Term>(term: T, cause: Span | Cause): T {
    const resolved = eraseUnlessKept(this.search, this.table.resolve(term) as T);
    if ((resolved.flags & Has.alias) === 0) return resolved;
    const nested: Goal[] = [];
    this.table.cause = causeOf(cause);
    const normal = normalize(this.search, resolved, nested);
    for (const goal of nested) this.require(goal, cause);
    return this.table.resolve(normal) as T;
  }

  /** Proves all that can be proved now, and rejects if something is false. */
  settle(): void {
    const failed = this.agenda.settle();
    if (failed) rejectFailed(this.search, failed);
  }

  trySettle(): boolean {
    return this.agenda.settle() === null;
  }

  /** The obligations that inference has not decided, as of the last `settle`. */
  get undecided(): Obligation[] {
    return [...this.agenda.waiting].sort((left, right) => left.order - right.order);
  }

  /** Like `settle`, but also rejects what is still undecided. */
  finish(): void {
    this.settle();
    const undecided = this.undecided.filter((obligation) => {
      const goal = this.table.resolve(obligation.goal);
      const isDeferred =
        goal.kind === "implements" &&
        (goal.flags & Has.variable) === 0 &&
        isUnfinishedCoroutine(this.search, goal.self);
      if (!isDeferred) return true;
      this.agenda.waiting.delete(obligation);
      deferredObligations(this.program).push({ env: this.env, obligation: { ...obligation, goal, parent: null } });
      return false;
    });
    if (undecided.length > 0) rejectAmbiguous(this.search, undecided);
  }

  /** The outlives constraints found so far. A goal that is required again afterwards yields its constraints again. */
  takeConstraints(): OutlivesConstraint[] {
    this.agenda.reduced.clear();
    this.search.projections.clear();
    return this.table.takeConstraints();
  }

  private scoped<T>(work: () => T, keep: (result: T) => boolean): T {
    const outer = this.agenda;
    const inner = new Agenda(this.search);
    this.agenda = inner;
    try {
      const result = this.table.transaction(work, keep);
      if (keep(result)) outer.adopt(inner);
      return result;
    } finally {
      this.agenda = outer;
    }
  }

  /** Runs `work` and undoes it. Inside, `settle` sees only the obligations that were required inside. */
  probe<T>(work: () => T): T {
    return this.scoped(work, () => false);
  }

  /** Like `probe`, but keeps the assignments and obligations if the result is truthy. */
  attempt<T>(work: () => T): T {
    return this.scoped(work, Boolean);
  }

  evaluate(goal: Goal): Answer {
    return evaluate(this.search, goal);
  }

  mayHold(goal: Goal): boolean {
    return this.evaluate(goal) !== "no";
  }

  /** Whether the only way to prove a goal leads back to a goal on that way. `mayHold` leaves such a goal open. */
  isCircular(goal: Goal, span: Span): boolean {
    return this.probe(() => {
      this.require(goal, span);
      return this.agenda.settle()?.failure.kind === "cycle";
    });
  }

  /** The undecided bounds and constraints on a variable, with their supertraits'. */
  pendingOn(variable: Ty): Clause[] {
    this.trySettle();
    const self = this.table.shallow(variable);
    if (self.kind !== "variable") return [];
    const clauses = this.agenda.waitingOn(self.index).flatMap(({ goal }) => {
      const clause = this.table.resolve(goal.kind === "binder" ? goal : unbound(goal));
      return clause.value.kind === "implements" || clause.value.kind === "projects" ? [clause] : [];
    });
    return elaborate(this.program, clauses).filter(
      (clause) => clause.value.kind !== "outlives" && subjectOf(clause) === self,
    );
  }

  /** For a goal that does not hold: abstains if the real library might have the impl that it lacks. */
  abstainIfImplMissing(goal: Goal): void {
    explainFailure(this.search, goal);
  }
}
