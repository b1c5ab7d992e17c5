import { isLocal } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { type Program, perProgram, query } from "../terms/program.js";

export interface Recurrence<T> {
  start(program: Program, def: DefId): readonly T[];
  /** Must be monotone in what `current` gives. */
  improve(program: Program, def: DefId, current: (other: DefId) => readonly T[]): readonly T[];
}

/** A query whose answers for mutually recursive types are their least common solution. */
export function leastSolution<T>(
  activity: string,
  { start, improve }: Recurrence<T>,
): (program: Program, def: DefId) => readonly T[] {
  const solvedIn = perProgram(() => new Map<DefId, readonly T[]>());
  const solve: (program: Program, def: DefId) => readonly T[] = query(activity, (program, def) => {
    const solved = solvedIn(program);
    const open = new Map<DefId, readonly T[]>();
    const current = (other: DefId): readonly T[] => {
      if (program.library && !isLocal(program.crate, other)) return solve(program, other);
      const value = solved.get(other) ?? open.get(other) ?? start(program, other);
      if (!solved.has(other)) open.set(other, value);
      return value;
    };
    current(def);
    for (let changed = true; changed; ) {
      changed = false;
      for (const [each, before] of open) {
        const after = improve(program, each, current);
        changed ||= after.length !== before.length || after.some((part, index) => part !== before[index]);
        open.set(each, after);
      }
    }
    for (const [each, value] of open) solved.set(each, value);
    return current(def);
  });
  return solve;
}
