/** The two forms in which an intrinsic is written. Each is given its types once, and its arguments at every call. */
import type { Rule } from "../../rules/registry.js";
import type { Callee, Configuration, Operation } from "../state/configuration.js";
import type { Cell } from "../state/memory.js";
import type { Shape } from "../state/shape.js";
import { builtIn } from "../state/stack.js";

export interface CallShape {
  readonly generics: readonly Shape[];
  readonly inputs: readonly Shape[];
  readonly output: Shape;
}

export type Intrinsic = (shape: CallShape) => Callee;
export type Intrinsics = Readonly<Record<string, Intrinsic>>;

/** Works on the call's cells: first room for the result, then the arguments. */
export function procedure(rule: Rule, specialize: (shape: CallShape) => Callee["enter"]): Intrinsic {
  return (shape) => {
    const argumentWidth = shape.inputs.reduce((total, input) => total + input.width, 0);
    return builtIn(rule, shape.output.width, argumentWidth, specialize(shape));
  };
}

/** Takes up to three arguments of one cell each, and gives at most one cell. */
export function operation(
  rule: Rule,
  specialize: (shape: CallShape) => (machine: Configuration, first: never, second: never, third: never) => unknown,
): Intrinsic {
  return (shape) => {
    const operate = specialize(shape) as Operation;
    const { width } = shape.output;
    const { blank, enter } = builtIn(rule, width, shape.inputs.length, (caller, cells: Cell[], site) => {
      cells[0] = operate(caller.machine, cells[width], cells[width + 1], cells[width + 2]);
      return site.returned(caller, cells);
    });
    return { rule, blank, resultWidth: width, enter, operation: operate };
  };
}
