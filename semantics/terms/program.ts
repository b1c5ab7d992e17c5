import type { SourceFile, Span } from "../../grammar/source.js";
import { DefTable } from "../resolve/def-table.js";
import { type Crate, isLocal } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { Rejection, reject, Unsupported } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { defaultSession, inSession } from "../rules/session.js";
import type { Term, Ty } from "./term.js";

/** A constant's value as a pattern sees it. A float is its bits; a reference holds its referent as the one field. */
export type ConstTree =
  | { readonly kind: "scalar"; readonly value: bigint }
  | { readonly kind: "aggregate"; readonly variant: number; readonly fields: readonly ConstTree[] }
  /** A function pointer, a union, a `dyn` value, or a raw pointer to memory. */
  | { readonly kind: "opaque" };

/** Rust's phases depend on each other in a circle. These are the questions that an early one asks of a later one. */
export interface LaterPhases {
  /** Runs a constant on the machine. `def` may be a trait's constant; `args` are concrete. */
  evaluateConst(program: Program, def: DefId, args: readonly Term[], span: Span): ConstTree;
  /** The size and alignment that rustc is expected to give a type with no generic parameters. */
  likelyLayout(program: Program, type: Ty): { readonly size: number; readonly align: number };
  /** The type behind an opaque type, in terms of the opaque type's own parameters, with regions erased. */
  hiddenType(program: Program, opaque: DefId): Ty;
  /** The types that an async block holds across an await, in terms of its owner's parameters, with regions erased. */
  heldAcrossAwait(program: Program, coroutine: DefId): readonly Ty[];
  /** The types of the locals from which an async block moves a part, in the same terms. */
  partlyMovedTypes(program: Program, coroutine: DefId): readonly Ty[];
  /** The types of the variables that an async block captures, in the same terms. */
  capturedVariableTypes(program: Program, coroutine: DefId): readonly Ty[];
}

/** A resolved crate and all that has been worked out about it. */
export interface Program {
  readonly crate: Crate;
  readonly files: readonly SourceFile[];
  /** The library as a program of its own, whose results all programs share. Null in the library itself. */
  readonly library: Program | null;
  readonly later: LaterPhases;
  readonly debugAssertions: boolean;
  readonly tables: unknown[];
}

let tableCount = 0;

/** State of which each program has its own, such as a cache. */
export function perProgram<T>(create: (program: Program) => T): (program: Program) => T {
  const slot = tableCount++;
  return (program) => {
    program.tables[slot] ??= create(program);
    return program.tables[slot] as T;
  };
}

const cycle = errorRule({
  name: "item.cycle",
  says: "What an item means may not depend on itself.",
  spec: [],
  code: "E0391",
});

const inProgress = Symbol("in progress");

interface Answers<T> {
  readonly results: DefTable<T>;
  readonly others: Map<DefId, Rejection | Unsupported | typeof inProgress>;
}

/**
 * A fact about a definition, computed once. A rejection is remembered like a result, and a circular question is
 * rejected unless `onCycle` answers it. `activity` completes "cycle detected when …".
 */
export function query<T>(
  activity: string,
  compute: (program: Program, def: DefId) => T,
  onCycle?: (program: Program, def: DefId) => T,
): (program: Program, def: DefId) => T {
  const slot = tableCount++;
  const tableOf = (program: Program): Answers<T> => {
    program.tables[slot] ??= { results: new DefTable(program.crate.firstId), others: new Map() };
    return program.tables[slot] as Answers<T>;
  };

  function answer(asker: Program, program: Program, def: DefId): T {
    const { results, others } = tableOf(program);
    const known = others.get(def);
    if (known === inProgress) {
      if (onCycle) return onCycle(program, def);
      const { name, span } = program.crate.definition(def);
      reject(cycle, span, `cycle detected when ${activity} \`${name}\``);
    }
    if (known) throw known;
    others.set(def, inProgress);
    try {
      // Shared results must not depend on which program asked first, nor count as its coverage.
      const result = program === asker ? compute(program, def) : inSession(defaultSession, () => compute(program, def));
      results.set(def, result);
      others.delete(def);
      return result;
    } catch (thrown) {
      others.delete(def);
      if (thrown instanceof Rejection && !program.library) {
        const [{ message }] = thrown.diagnostics;
        throw new Error(`the library is at fault in ${program.crate.pathOf(def)}: ${message}`);
      }
      if (thrown instanceof Rejection || thrown instanceof Unsupported) others.set(def, thrown);
      throw thrown;
    }
  }

  return (asker, def) => {
    const program = asker.library && !isLocal(asker.crate, def) ? asker.library : asker;
    const known = (program.tables[slot] as Answers<T> | undefined)?.results.get(def);
    return known !== undefined ? known : answer(asker, program, def);
  };
}
