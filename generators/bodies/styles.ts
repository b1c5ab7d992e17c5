/** What each program of the ownership and behaviour generators is chiefly about. The swarm varies the rest. */
import type { Choices } from "../choice/choices.js";

/** Using what holds a broken loan; using what is gone; crossing a loan of the same statement; and the plainer three. */
export type Fault = "stale" | "moved" | "conflict" | "escapes" | "immutable" | "unmovable";

export interface Style {
  /** The productions that are sure to be on, and are chosen more often. */
  readonly emphasis: readonly string[];
  /** The faults that it commits when it has the chance, each once. */
  readonly faults: readonly Fault[];
  /** The weights of references and of panics. */
  readonly references: number;
  readonly panics: number;
  /** The probability that a number is read from a temporary that has a destructor. */
  readonly temporaries: number;
  /** The probability that most of it lies in a function, and that this lends out what it was lent. */
  readonly functions: number;
  readonly lending: number;
  /** Printing is half the cost of a small program, so one that is about its verdict does without. */
  readonly prints: boolean;
  readonly size: number;
}

type Theme = Partial<Style> & Pick<Style, "emphasis">;

const closures = ["closure", "passClosure", "runClosure", "consume", "tuple", "pair"];
const patterns = ["select", "guard", "destructure", "letElse", "letCondition", "or-pattern", "option", "array"];
const jumps = ["loop", "labelled", "earlyExit", "branch", "declareEmpty"];

const ownershipThemes: readonly Theme[] = [
  { emphasis: [] },
  { emphasis: closures, functions: 0.2 },
  { emphasis: ["closure", "update", "assign"], functions: 1, lending: 1, faults: ["stale"] },
  { emphasis: ["closure", "closure-parameter", "shared", "redirect"], functions: 0, faults: [] },
  { emphasis: ["passClosure", "guard", "consume"], references: 0.3, functions: 0, faults: ["unmovable"] },
  { emphasis: ["guard", "mutable", "box"], references: 1, functions: 1, lending: 0, faults: [] },
  { emphasis: patterns },
  { emphasis: ["select", "guard", "option", "assign"], faults: ["conflict"] },
  { emphasis: jumps },
  { emphasis: [...jumps, "assign", "look"], faults: ["moved"] },
  { emphasis: ["assign", "declareEmpty", "loop", "passClosure"], faults: ["immutable"] },
  { emphasis: ["passClosure", "guard", "shared"], functions: 0.2, faults: ["escapes"] },
  { emphasis: ["array", "consume", "destructure"], faults: ["unmovable"] },
  { emphasis: ["method", "update", "vec", "array", "block"], faults: ["conflict"] },
  { emphasis: ["redirect", "branch", "declareReference"], faults: ["stale"] },
  { emphasis: ["leaveWith", "assign"], functions: 1, lending: 1, faults: [] },
  { emphasis: ["leaveWith", "letCondition", "loop"], functions: 1, lending: 1, faults: [] },
  { emphasis: ["leaveWith", "earlyExit", "lookMutably"], functions: 1, lending: 1 },
];

const behaviourThemes: readonly Theme[] = [
  { emphasis: [] },
  { emphasis: closures, references: 0, functions: 0.1 },
  { emphasis: ["closure", "passClosure", "inner", "tuple", "box"], references: 0, functions: 0 },
  { emphasis: patterns, temporaries: 0.4 },
  { emphasis: jumps, temporaries: 0.4 },
  { emphasis: ["block", "print", "declare", "partOfTemporary", "lazy"], temporaries: 0.7 },
  { emphasis: ["branch", "letCondition", "conditional", "chain", "print"], temporaries: 0.7 },
  { emphasis: ["panic", "block", "construct", "assign", "call"] },
];

const faults: readonly Fault[] = ["stale", "stale", "stale", "moved", "conflict", "escapes", "immutable", "unmovable"];

export function ownershipStyle(choices: Choices): Style {
  return {
    faults: choices.several(1, 2, () => choices.pick(faults)),
    references: choices.between(2, 5),
    panics: 0,
    temporaries: 0.05,
    functions: 0.4,
    lending: 0.6,
    prints: choices.chance(0.1),
    size: choices.between(4, 9),
    ...choices.pick(ownershipThemes),
  };
}

export function behaviourStyle(choices: Choices): Style {
  return {
    faults: [],
    references: choices.below(3) / 2,
    panics: 1,
    temporaries: 0.25,
    functions: 0.4,
    lending: 0.2,
    prints: true,
    size: choices.between(8, 15),
    ...choices.pick(behaviourThemes),
  };
}
