/** The state of a proof search, which every part of the solver shares. */
import type { Span } from "../../grammar/source.js";
import type { DefId } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { exceedLimit, limits } from "../rules/session.js";
import { genericsOf } from "../signatures/generics.js";
import { erasedRegion } from "../terms/build.js";
import { instantiate } from "../terms/fold.js";
import { printTerm } from "../terms/print.js";
import { type Program, perProgram } from "../terms/program.js";
import { type Binder, type Clause, Has, type Region, type Term, type Ty } from "../terms/term.js";
import type { Answer } from "./obligation.js";
import type { InferenceTable } from "./table.js";

/** What may be assumed inside an item. */
export interface Environment {
  /** With their supertraits, normalised, and with their regions. */
  readonly clauses: readonly Clause[];
  readonly owner: DefId | null;
  /** Whether opaque types stand for their hidden types, as they do once a program runs. */
  readonly revealed: boolean;
}

/**
 * `inference` cannot yet ask what the body's own async blocks hold. `deferred` can, but like it cannot ask what the
 * body's own opaque types hold. `coherence` must allow for the impls that other crates might add.
 */
export type Purpose = "inference" | "deferred" | "check" | "coherence";

export interface Frame {
  readonly key: Term;
  readonly goal: Term;
  readonly coinductive: boolean;
  /** The lowest frame on whose outcome this one's depends. */
  reaches: number;
}

export interface Search {
  readonly program: Program;
  readonly table: InferenceTable;
  readonly env: Environment;
  readonly purpose: Purpose;
  readonly stack: Frame[];
  /** Answers that hold only while the frame at `reaches` is open. */
  readonly provisional: Map<Term, { readonly answer: Answer; readonly reaches: number }>;
  /** Answers that another search may not reuse. */
  readonly answers: Map<Term, Answer>;
  /** The associated types whose nested goals have been handed out already; null while one is being worked out. */
  readonly projections: Map<Term, Ty | null>;
  depth: number;
  deepGoals: number;
}

export function startSearch(table: InferenceTable, env: Environment, purpose: Purpose): Search {
  const { program } = table;
  return {
    program,
    table,
    env,
    purpose,
    stack: [],
    provisional: new Map(),
    answers: new Map(),
    projections: new Map(),
    depth: 0,
    deepGoals: 0,
  };
}

/** Results about erased terms, which hold wherever the same is assumed. */
export interface Memo {
  readonly answers: Map<Term, Answer>;
  readonly normalForms: Map<Term, Term>;
}

const memos = perProgram(() => new Map<Environment | boolean, Memo>());

export function memoOf(program: Program, env: Environment): Memo {
  const key = env.clauses.length === 0 ? env.revealed : env;
  const all = memos(program);
  let memo = all.get(key);
  if (!memo) {
    memo = { answers: new Map(), normalForms: new Map() };
    all.set(key, memo);
  }
  return memo;
}

/** A region to be matched with those of `goal`. Erased regions need no variable unless a placeholder is in play. */
function regionFor({ table }: Search, goal: Term): Region {
  return table.mode === "erased" && (goal.flags & (Has.placeholder | Has.regionVariable)) === 0
    ? erasedRegion
    : table.flexibleRegion();
}

export function openFor<T extends Term>(search: Search, bound: Binder<T>, goal: Term): T {
  return instantiate(bound, () => regionFor(search, goal));
}

export function argumentsFor(search: Search, def: DefId, goal: Term): Term[] {
  const { table } = search;
  return genericsOf(search.program, def).parameters.map(({ sort }) => {
    if (sort === "region") return regionFor(search, goal);
    return sort === "type" ? table.freshType("any", table.universe) : table.freshConst(table.universe);
  });
}

const overflow = errorRule({
  name: "trait.overflow",
  says: "A proof may not rest on itself, unless it is of auto traits alone, nor nest deeper than the recursion limit.",
  spec: ["attributes.limits.recursion_limit.intro"],
  code: "E0275",
});

const defaultRecursionLimit = 128;
/** Goals down to this depth grow in number only as the body does, so they are not counted. */
const shallowDepth = 3;

export function rejectOverflow(program: Program, goal: Term, span: Span): never {
  const shown = goal.size < 40 ? printTerm(program, goal) : "…";
  reject(overflow, span, `overflow evaluating the requirement \`${shown}\``);
}

export function checkDepth(search: Search, depth: number, goal: Term): void {
  const { program, table } = search;
  if (depth > shallowDepth && ++search.deepGoals > limits().goals) exceedLimit("goals");
  // Under a lowered limit only what passes the default one surely overflows, since rustc counts depth differently.
  if (depth > Math.max(defaultRecursionLimit, program.crate.recursionLimit))
    rejectOverflow(program, goal, table.cause.span);
  if (depth > limits().solverDepth) exceedLimit("solverDepth");
}

/** Runs `work` one level deeper in the proof. */
export function descend<T>(search: Search, goal: Term, work: () => T): T {
  checkDepth(search, search.depth + 1, goal);
  search.depth++;
  try {
    return work();
  } finally {
    search.depth--;
  }
}
