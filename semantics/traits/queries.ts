/** Closed questions about types, for the phases after inference. Regions are ignored. */
import { librarySpan } from "../../grammar/source.js";
import type { LangItem } from "../library/lang-items.js";
import { definitionOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { limits } from "../rules/session.js";
import { allFieldTypes, typeOf } from "../signatures/declared.js";
import { implementsTrait } from "../terms/build.js";
import { eraseRegions, substitute } from "../terms/fold.js";
import { type Program, perProgram, query } from "../terms/program.js";
import { Has, type Term, type Ty } from "../terms/term.js";
import { isTriviallySized } from "./builtin.js";
import { implsFor } from "./impls.js";
import type { Goal } from "./obligation.js";
import { type Environment, memoOf } from "./search.js";
import { Solver } from "./solver.js";

export function holds(program: Program, env: Environment, goal: Goal): boolean {
  const { answers } = memoOf(program, env);
  const key = eraseRegions(goal);
  const answer = answers.get(key) ?? new Solver(program, env, "erased", "check").evaluate(key);
  if (answer !== "maybe") answers.set(key, answer);
  return answer === "yes";
}

function implementsLang(program: Program, env: Environment, type: Ty, trait: LangItem): boolean {
  return holds(program, env, implementsTrait(program.crate.langItem(trait), [type]));
}

function isScalar({ kind }: Ty): boolean {
  return ["integer", "float", "bool", "char", "never", "pointer", "fnItem", "fnPointer"].includes(kind);
}

/** Whether a where clause is about a type of this kind. It may then grant a built-in type what no impl could. */
export function assumesOfKind({ clauses }: Environment, { kind }: Ty): boolean {
  return clauses.some(({ value }) => value.args[0].kind === kind);
}

export function isCopy(program: Program, env: Environment, type: Ty): boolean {
  if (type.kind === "reference" && !(type.mutable && assumesOfKind(env, type))) return !type.mutable;
  return isScalar(type) || implementsLang(program, env, type, "copy");
}

export function isSized(program: Program, env: Environment, type: Ty): boolean {
  return isTriviallySized(program, type) || implementsLang(program, env, type, "sized");
}

/** Whether a value holds no `UnsafeCell` outside a pointer. */
export function isFreeze(program: Program, env: Environment, type: Ty): boolean {
  return isScalar(type) || type.kind === "reference" || implementsLang(program, env, type, "freeze");
}

/** An alias that cannot be worked out, because a bound that it needs is false, stays as it is. */
export function normalizeErased<T extends Term>(program: Program, env: Environment, term: T): T {
  const erased = eraseRegions(term);
  if ((erased.flags & Has.alias) === 0) return erased;
  const { normalForms } = memoOf(program, env);
  const known = normalForms.get(erased);
  if (known) return known as T;
  const solver = new Solver(program, env, "erased", "check");
  let normal = solver.normalize(erased, env.owner === null ? librarySpan : program.crate.definition(env.owner).span);
  if (normal.flags & Has.variable) solver.trySettle();
  normal = eraseRegions(solver.table.resolve(normal) as T);
  if (normal.flags & Has.variable) return erased;
  normalForms.set(erased, normal);
  return normal;
}

export const dropImplOf: (program: Program, adt: DefId) => DefId | null = query(
  "finding the destructor of",
  (program, def) => {
    const isForThis = (impl: DefId): boolean => {
      const self = typeOf(program, impl);
      return self.kind === "adt" && self.def === def;
    };
    return implsFor(program, program.crate.langItem("drop"), typeOf(program, def)).find(isForThis) ?? null;
  },
);

/** The last field of the last field, and so on: what decides a pointer's metadata. */
export function structTail(program: Program, env: Environment, type: Ty): Ty {
  let tail = type;
  for (let depth = 0; depth < limits().solverDepth; depth++) {
    const isStruct = tail.kind === "adt" && definitionOf(program.crate, tail.def, "adt").form === "struct";
    const field = tail.kind === "adt" && isStruct ? allFieldTypes(program, tail.def).at(-1) : undefined;
    const last = field ? substitute(field, tail.args) : tail.kind === "tuple" ? tail.elements.at(-1) : undefined;
    if (!last) break;
    // An array is sized whatever its length, which may itself be the size of a pointer to this type.
    tail = last.flags & Has.variable || last.kind === "array" ? last : normalizeErased(program, env, last);
  }
  return tail;
}

const dropAnswers = perProgram(() => new Map<object, Map<Ty, boolean>>());

/** Whether dropping a value may run any code. */
export function needsDrop(program: Program, env: Environment, type: Ty): boolean {
  if (isScalar(type) || type.kind === "reference" || type.kind === "str") return false;
  const key = memoOf(program, env);
  const answers = dropAnswers(program).get(key) ?? new Map<Ty, boolean>();
  dropAnswers(program).set(key, answers);
  let answer = answers.get(type);
  if (answer === undefined) {
    // A type that holds itself is rejected elsewhere; this only keeps the question finite.
    answers.set(type, true);
    answer = dropsAnything(program, env, normalizeErased(program, env, type));
    answers.set(type, answer);
  }
  return answer;
}

function dropsAnything(program: Program, env: Environment, type: Ty): boolean {
  const anyOf = (parts: readonly Ty[]): boolean => parts.some((part) => needsDrop(program, env, part));
  switch (type.kind) {
    case "adt": {
      const { lang, form } = definitionOf(program.crate, type.def, "adt");
      if (lang === "owned_box" || dropImplOf(program, type.def) !== null) return true;
      if (lang === "manually_drop" || form === "union") return false;
      return (
        anyOf(allFieldTypes(program, type.def).map((field) => substitute(field, type.args))) &&
        !isCopy(program, env, type)
      );
    }
    case "array":
      return !(type.length.kind === "value" && type.length.value === 0n) && anyOf([type.element]);
    case "slice":
      return anyOf([type.element]);
    case "tuple":
      return anyOf(type.elements);
    case "closure":
      return anyOf([type.captures]);
    case "coroutine":
    case "dyn":
      return true;
    case "parameter":
    case "projection":
    case "opaque":
      return !isCopy(program, env, type);
    default:
      return false;
  }
}
