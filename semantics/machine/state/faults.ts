/** The ways in which a step can fail. None is an `Error`, to spare the cost of a stack trace. */
import { type Rule, undefinedRule } from "../../rules/registry.js";
import { describeLimit, type Limits } from "../../rules/session.js";
import type { RunResult } from "./result.js";

/** The end of a run, or of a constant's evaluation. */
export class Halt {
  constructor(
    readonly outcome: RunResult["outcome"],
    readonly reason: string | null = null,
    readonly exitCode: number | null = null,
    readonly rule: Rule | null = null,
  ) {}
}

/** A built-in operation failed, and the step becomes a call of the library's `panic`. */
export class Trap {
  constructor(readonly message: string) {}
}

export function undefinedBehavior(rule: Rule, reason: string): never {
  throw new Halt("undefined", reason, null, rule);
}

export function outOf(limit: keyof Limits): Halt {
  return new Halt("out-of-fuel", `${limit}: ${describeLimit(limit)}`);
}

export function exhaust(limit: keyof Limits): never {
  throw outOf(limit);
}

export const useOfMoved = undefinedRule({
  name: "undefined.use-of-moved",
  says: "A place may not be read after its value, or a part of it, has been moved out or dropped.",
  spec: ["expr.move.deinitialization"],
});

export const useOfUninitialized = undefinedRule({
  name: "undefined.use-of-uninitialized",
  says: "Memory may not be read as a value before it has been initialised, except inside a union.",
  spec: ["undefined.validity.scalar", "undefined.validity.undef", "variable.init"],
});

export const useOfDead = undefinedRule({
  name: "undefined.use-of-dead",
  says: "Memory may not be accessed or borrowed after it has been freed, or its variable has gone out of scope.",
  spec: ["undefined.pointer-access", "undefined.dangling.def"],
});

export const danglingPointer = undefinedRule({
  name: "undefined.dangling-pointer",
  says: "A null pointer, or one made from an address that belongs to no allocation, reaches only values of size zero.",
  spec: ["undefined.pointer-access", "undefined.dangling.zero-size"],
});

export const outOfBounds = undefinedRule({
  name: "undefined.out-of-bounds",
  says: "An access, or an offset that claims to be in bounds, stays inside the allocation that its pointer came from.",
  spec: ["undefined.pointer-access", "undefined.place-projection"],
});

export const writeToImmutable = undefinedRule({
  name: "undefined.write-to-immutable",
  says: "Literals, promoted values, constants and statics without interior mutability may not be written.",
  spec: ["undefined.immutable", "items.static.read-only"],
});

export const invalidValue = undefinedRule({
  name: "undefined.invalid-value",
  says: "Bytes may be read at a type only if they represent one of its values.",
  spec: [
    "undefined.invalid",
    "undefined.validity.bool",
    "undefined.validity.char",
    "undefined.validity.enum",
    "undefined.validity.never",
    "undefined.validity.fn-pointer",
    "undefined.validity.reference-box",
  ],
});

export const doubleDrop = undefinedRule({
  name: "undefined.double-drop",
  says: "A value is dropped by one owner only, and an allocation is freed once.",
  spec: ["destructors.operation"],
});

export const invalidFree = undefinedRule({
  name: "undefined.invalid-free",
  says: "Only a heap allocation may be freed, and only through a pointer to its start.",
  spec: ["undefined.intrinsic"],
});

export const brokenContract = undefinedRule({
  name: "undefined.broken-contract",
  says: "The caller of an unsafe library function meets the conditions that the function states.",
  spec: ["undefined.intrinsic"],
});
