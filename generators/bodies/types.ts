import type { Choices } from "../choice/choices.js";

const spellings = {
  int: () => "i32",
  bool: () => "bool",
  unit: () => "()",
  /** Owns something, and says so when it is dropped. */
  noisy: () => "D",
  closure: () => "_",
  shared: (a: string) => `&${a}`,
  mutable: (a: string) => `&mut ${a}`,
  box: (a: string) => `Box<${a}>`,
  option: (a: string) => `Option<${a}>`,
  array: (a: string) => `[${a}; 2]`,
  vec: (a: string) => `Vec<${a}>`,
  /** Has a destructor, which may look at its contents. */
  guard: (a: string) => `Guard<${a}>`,
  /** Reaches its contents through `Deref` and `DerefMut`. */
  smart: (a: string) => `Smart<${a}>`,
  tuple: (a: string, b: string) => `(${a}, ${b})`,
  pair: (a: string, b: string) => `Pair<${a}, ${b}>`,
  result: (a: string, b: string) => `Result<${a}, ${b}>`,
};

export interface Type {
  readonly kind: keyof typeof spellings;
  readonly args: readonly Type[];
  /** Also its identity. */
  readonly text: string;
}

export function type(kind: Type["kind"], ...args: readonly Type[]): Type {
  return { kind, args, text: spellings[kind](args[0]?.text, args[1]?.text) };
}

export const int = type("int");
export const bool = type("bool");
export const unit = type("unit");
export const noisy = type("noisy");

export const isReference = ({ kind }: Type): boolean => kind === "shared" || kind === "mutable";
export const holdsBorrows = ({ kind, text }: Type): boolean => kind === "closure" || text.includes("&");

const copyWithTheirParts = new Set(["int", "bool", "unit", "option", "array", "tuple", "result"]);
export const isCopy = ({ kind, args }: Type): boolean =>
  kind === "shared" || (copyWithTheirParts.has(kind) && args.every(isCopy));

/** The few types of one program. Each is built from the others, so that values and places keep meeting. */
export function choosePalette(choices: Choices, references: number): Type[] {
  const palette = [choices.chance(0.25) ? int : noisy];
  const part = (): Type => choices.pick(palette.filter(({ text }) => text.length < 20));
  const wrap = (kind: Type["kind"]) => (): Type => type(kind, part());
  const join = (kind: Type["kind"]) => (): Type => type(kind, part(), part());
  for (let count = choices.between(1, 3); count > 0; count--) {
    palette.push(
      choices.oneOf({
        tuple: [3, join("tuple")],
        pair: [2, join("pair")],
        option: [3, wrap("option")],
        result: [1, join("result")],
        box: [2, wrap("box")],
        array: [1.5, wrap("array")],
        vec: [0.5, wrap("vec")],
        guard: [1, wrap("guard")],
        smart: [0.7, wrap("smart")],
        shared: [references, wrap("shared")],
        mutable: [references, wrap("mutable")],
      }),
    );
  }
  return palette;
}
