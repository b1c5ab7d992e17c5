import { bodyOwnerOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { elaborate } from "../signatures/elaborate.js";
import { predicatesOf } from "../signatures/predicates.js";
import { tidyBinder } from "../terms/fold.js";
import { type Program, query } from "../terms/program.js";
import { type Clause, Has } from "../terms/term.js";
import { evaluateAll } from "./evaluate.js";
import { normalizeOperands } from "./normalize.js";
import type { Goal } from "./obligation.js";
import { type Environment, startSearch } from "./search.js";
import { InferenceTable } from "./table.js";

export type { Environment } from "./search.js";

/** For types without parameters, once everything has been checked. */
export const revealedEnvironment: Environment = { clauses: [], owner: null, revealed: true };
export const emptyEnvironment: Environment = { clauses: [], owner: null, revealed: false };

/** The clauses are normalised under themselves. One that cannot be is kept as written, and reported with its item. */
export function environmentFrom(program: Program, assumed: readonly Clause[], owner: DefId): Environment {
  const written: Environment = { clauses: elaborate(program, assumed), owner, revealed: false };
  if (!written.clauses.some(({ flags }) => flags & Has.alias)) return written;
  const table = new InferenceTable(program, "regions");
  table.cause = { span: program.crate.definition(owner).span };
  const search = startSearch(table, written, "check");
  const clauses = written.clauses.map((clause) => {
    const nested: Goal[] = [];
    const normal = normalizeOperands(search, clause, nested);
    if (normal.flags & Has.variable) evaluateAll(search, nested);
    const resolved = table.resolve(normal);
    return resolved.flags & (Has.variable | Has.regionVariable | Has.placeholder) ? clause : tidyBinder(resolved);
  });
  return { ...written, clauses: [...new Set(clauses)] };
}

export const environmentOf: (program: Program, def: DefId) => Environment = query(
  "computing the environment of",
  (program, def) => {
    const owner = bodyOwnerOf(program.crate, def);
    if (owner !== def) return environmentOf(program, owner);
    return environmentFrom(
      program,
      predicatesOf(program, def).map(({ clause }) => clause),
      def,
    );
  },
);
