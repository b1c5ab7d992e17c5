import { int, type Type } from "./types.js";

export type Access = "read" | "move" | "assign" | "borrow" | "borrowMutably";

export interface Loan {
  readonly place: Place;
  readonly mutable: boolean;
}

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly mutable: boolean;
  /** How many loops and closures stand around its declaration. */
  readonly repetition: number;
  /** The paths that hold no value. */
  moved: string[];
  loans: Loan[];
  /** One of its loans has been broken, so that a further use is an error. */
  stale: boolean;
  /** Declared without a value, and never given one. */
  isBlank?: boolean;
  callable?: { readonly parameter: Type | null; readonly result: Type; readonly call: Access };
}

export interface Place {
  readonly root: Variable;
  /** A character for each projection. */
  readonly path: string;
  readonly text: string;
  readonly type: Type;
  readonly movable: boolean;
  readonly mutable: boolean;
  /** The kind of the weakest reference on the way to it. */
  readonly behind: "shared" | "mutable" | null;
}

export const pathsOverlap = (left: string, right: string): boolean => left.startsWith(right) || right.startsWith(left);
export const overlap = (left: Place, right: Place): boolean =>
  left.root === right.root && pathsOverlap(left.path, right.path);

export function placeOf(root: Variable): Place {
  return { root, path: "", text: root.name, type: root.type, movable: true, mutable: root.mutable, behind: null };
}

/** Stands for an index until the place is used, when an expression is made for it. */
export const indexHole = "[?]";

export function partOf(base: Place, step: string, type: Type, text = base.text): Place {
  return { ...base, path: base.path + step, type, text };
}

export function referentOf(base: Place): Place {
  const behind = base.behind === "shared" || base.type.kind === "shared" ? "shared" : "mutable";
  const referent = partOf(base, "*", base.type.args[0], `*${base.text}`);
  return { ...referent, movable: false, mutable: behind === "mutable", behind };
}

function partsOf(base: Place): Place[] {
  const [first, second] = base.type.args;
  // Fields and indices dereference by themselves.
  const prefix = base.text.replace(/^\*+/, "");
  const field = (name: string, type: Type): Place => partOf(base, name, type, `${prefix}.${name}`);
  switch (base.type.kind) {
    case "noisy":
      return [field("0", int)];
    case "tuple":
      return [field("0", first), field("1", second)];
    case "pair":
      return [field("a", first), field("b", second)];
    case "guard":
      return [{ ...field("held", first), movable: false }];
    case "box":
      return [partOf(base, "^", first, `*${base.text}`)];
    case "smart":
      return [{ ...partOf(base, "", first, `*${base.text}`), movable: false }];
    case "array":
    case "vec":
      return [{ ...partOf(base, "", first, prefix + indexHole), movable: false }];
    case "shared":
    case "mutable":
      return [referentOf(base)];
    default:
      return [];
  }
}

export function placesWithin(base: Place): Place[] {
  return [base, ...partsOf(base).flatMap(placesWithin)];
}
