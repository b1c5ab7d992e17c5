/** Random traits and impls, and uses of them that print which impl ran. */
import type { Choices } from "../choice/choices.js";
import { angled, braces, withHelpers } from "../choice/text.js";

/** A type, or with `T` in it the header of a generic impl. */
interface Term {
  readonly type: string;
  /** An expression of the type; `T` stands for a value of the parameter. */
  readonly value: string;
}

const leaves: readonly Term[] = [
  { type: "A", value: "A" },
  { type: "B", value: "B" },
  { type: "u8", value: "1u8" },
  { type: "i32", value: "1" },
];
const parameter: Term = { type: "T", value: "T" };

const helpers = {
  A: "#[derive(Clone, Copy)]\nstruct A;",
  B: "struct B;",
  W: "struct W<X>(X);",
  P: "struct P<X>(X);\nimpl<X> std::ops::Deref for P<X> { type Target = X; fn deref(&self) -> &X { &self.0 } }",
  show: 'fn show(n: u32) { println!("{}", n); }',
};

function wrap(choices: Choices, { type, value }: Term): Term {
  const term = (outer: string, made: string) => (): Term => ({ type: outer, value: made });
  return choices.oneOf({
    wrapper: [3, term(`W<${type}>`, `W(${value})`)],
    shared: [3, term(`&${type}`, `&${value}`)],
    mutable: [1, term(`&mut ${type}`, `&mut ${value}`)],
    boxed: [1.5, term(`Box<${type}>`, `Box::new(${value})`)],
    pointer: [1.5, term(`P<${type}>`, `P(${value})`)],
    option: [1, term(`Option<${type}>`, `Some(${value})`)],
    tuple: [1, term(`(${type}, A)`, `(${value}, A)`)],
    array: [0.7, term(`[${type}; 1]`, `[${value}]`)],
  });
}

interface Trait {
  readonly name: string;
  readonly method: string;
  readonly receiver: string;
  readonly takesType: boolean;
  readonly hasOutput: boolean;
  readonly hasConstant: boolean;
  readonly hasDefault: boolean;
  readonly parent: Trait | null;
}

interface Impl {
  readonly trait: Trait;
  readonly target: Term;
  readonly argument: string;
  /** What it asks of its parameter. */
  readonly needs: Trait | null;
}

class World {
  readonly traits: Trait[] = [];
  readonly impls: Impl[] = [];
  readonly items: string[] = [];
  readonly #choices: Choices;
  #serial = 0;

  constructor(choices: Choices) {
    this.#choices = choices;
  }

  #leaf(): Term {
    return this.#choices.pick(leaves);
  }

  #reference(trait: Trait, argument = "A"): string {
    return trait.name + (trait.takesType ? `<${argument}>` : "");
  }

  declareTrait(): void {
    const choices = this.#choices;
    const name = `Tr${this.traits.length}`;
    const trait: Trait = {
      name,
      method: choices.chance(0.6) ? "m" : name.toLowerCase(),
      receiver: choices.pick(["&self", "&self", "&self", "self", "&mut self", "self: Box<Self>"]),
      takesType: choices.chance(0.25),
      hasOutput: choices.chance(0.35),
      hasConstant: choices.chance(0.15),
      hasDefault: choices.chance(0.3),
      parent: this.traits.length > 0 && choices.chance(0.25) ? choices.pick(this.traits) : null,
    };
    const sized = trait.receiver === "self" ? " where Self: Sized" : "";
    const members = [
      trait.hasOutput ? "type Out;" : "",
      trait.hasConstant ? `const N: u32 = ${++this.#serial};` : "",
      `fn ${trait.method}(${trait.receiver}) -> u32${sized}${trait.hasDefault ? ` { ${++this.#serial} }` : ";"}`,
    ];
    const parent = trait.parent ? `: ${this.#reference(trait.parent)}` : "";
    this.items.push(`trait ${this.#reference(trait, "X")}${parent} ${braces(members)}`);
    this.traits.push(trait);
  }

  #implement(impl: Impl, bound: string): void {
    const choices = this.#choices;
    const { trait, target, argument, needs } = impl;
    const isGeneric = /\bT\b/.test(target.type);
    const forwarded = needs?.hasOutput && choices.chance(0.6) ? `<T as ${this.#reference(needs)}>::Out` : null;
    const constant = needs?.hasConstant ? ` + 100 * <T as ${this.#reference(needs)}>::N` : "";
    const members = [
      trait.hasOutput ? `type Out = ${forwarded ?? choices.pick([this.#leaf().type, isGeneric ? "W<T>" : "A"])};` : "",
      trait.hasConstant && choices.chance(0.6) ? `const N: u32 = ${++this.#serial}${constant};` : "",
      trait.hasDefault && choices.chance(0.5)
        ? ""
        : `fn ${trait.method}(${trait.receiver}) -> u32 { ${++this.#serial} }`,
    ];
    this.items.push(
      `impl${angled(isGeneric ? [`T${bound}`] : [])} ${this.#reference(trait, argument)} for ${target.type} ${braces(members)}`,
    );
    this.impls.push(impl);
    const { parent } = trait;
    const isMet = this.impls.some((own) => own.trait === parent && [target.type, "T"].includes(own.target.type));
    if (parent && !isMet && choices.chance(0.9))
      this.#implement({ trait: parent, target, argument: "A", needs }, bound);
  }

  declareImpl(trait: Trait): void {
    const choices = this.#choices;
    const target = choices.oneOf({
      leaf: [4, () => this.#leaf()],
      generic: [4, () => wrap(choices, parameter)],
      particular: [2, () => wrap(choices, this.#leaf())],
      blanket: [1, () => parameter],
    });
    const argument = choices.chance(0.7) ? "A" : this.#leaf().type;
    const head = (type: string): string => type.replace(/\b([TAB]|u8|i32)\b/g, (leaf) => (type === leaf ? leaf : "_"));
    const isRival = (own: Impl): boolean =>
      own.trait === trait &&
      (!trait.takesType || own.argument === argument) &&
      (head(own.target.type) === head(target.type) || own.target === parameter || target === parameter);
    // Impls that may overlap are a test of coherence, but too many would leave nothing to run.
    if (this.impls.some(isRival) && !choices.chance(0.15)) return;
    const others = this.traits.filter((own) => target !== parameter || own !== trait);
    const needs = /\bT\b/.test(target.type) && others.length > 0 && choices.chance(0.6) ? choices.pick(others) : null;
    const builtIn = choices.maybe(0.3, `: ${choices.pick(["Copy", "Clone", "Send", "'static"])}`);
    this.#implement({ trait, target, argument, needs }, needs ? `: ${this.#reference(needs)}` : builtIn);
  }

  declareInherent(): void {
    const choices = this.#choices;
    const header = choices.pick(["impl A", "impl B", "impl<T> W<T>", "impl W<A>", "impl<T: Copy> P<T>"]);
    this.items.push(`${header} { fn m(${choices.pick(["self", "&self", "&mut self"])}) -> u32 { ${++this.#serial} } }`);
  }

  /** A type that is likely to have the impl. */
  #instance(impl: Impl, depth: number): Term {
    const choices = this.#choices;
    const providers = this.impls.filter(({ trait }) => trait === impl.needs);
    const isSteered = providers.length > 0 && depth > 0 && choices.chance(0.95);
    const inner = isSteered ? this.#instance(choices.pick(providers), depth - 1) : leaves[choices.below(3)];
    const { type, value } = impl.target;
    return { type: type.replace(/\bT\b/, inner.type), value: value.replace(/\bT\b/, inner.value) };
  }

  use(): string {
    const choices = this.#choices;
    const impl = choices.pick(this.impls);
    const { trait, argument } = impl;
    const { type, value } = choices.chance(0.05) ? this.#leaf() : this.#instance(impl, 3);
    const bound = this.#reference(trait, argument);
    const qualified = `<${type} as ${bound}>`;
    const passed = (text: string): string =>
      trait.receiver.includes("Box") ? `Box::new(${text})` : trait.receiver.replace("self", text);
    const receiver = (text: string): string => (trait.receiver.includes("Box") ? passed(text) : `(${text})`);
    const helper = (generics: string, rest: string): string => {
      const name = `g${++this.#serial}`;
      this.items.push(`fn ${name}${generics}${rest}`);
      return name;
    };
    const body = (): string =>
      ` -> u32 { ${choices.chance(0.7) ? `${receiver("x")}.${trait.method}()` : `${trait.name}::${trait.method}(${passed("x")})`} }`;
    const object = `dyn ${trait.name}${angled([...(trait.takesType ? [argument] : []), ...(trait.hasOutput ? [`Out = ${qualified}::Out`] : [])])}`;
    const asObject = trait.receiver === "self" || trait.hasConstant ? 0.1 : 2;
    const { parent } = trait;
    const higherRanked = (): string => {
      const name = helper(
        "<X>",
        `(x: X) -> u32 where for<'r> &'r X: ${bound} { <&X as ${bound}>::${trait.method}(${passed("&x")}) }`,
      );
      return `${name}(${value.replace(/^&/, "")})`;
    };
    const constrained = (): string => {
      const output = choices.chance(0.7) ? `${qualified}::Out` : this.#leaf().type;
      const constraint = choices.pick([`Out = ${output.replace(/&(?!')/g, "&'static ")}`, "Out: Sized", "Out: Copy"]);
      return `${helper(`<X: ${trait.name}${angled([...(trait.takesType ? [argument] : []), constraint])}>`, `(mut x: X)${body()}`)}(${value})`;
    };
    return choices.oneOf({
      method: [4, () => `${receiver(value)}.${trait.method}()`],
      throughPointers: [3, () => `(${wrap(choices, { type, value }).value}).${trait.method}()`],
      qualified: [2, () => `${qualified}::${trait.method}(${passed(value)})`],
      inferred: [1, () => `${trait.name}::${trait.method}(${passed(value)})`],
      generic: [3, () => `${helper(`<X: ${bound}>`, `(mut x: X)${body()}`)}(${value})`],
      anonymous: [1, () => `${helper("", `(mut x: impl ${bound})${body()}`)}(${value})`],
      opaque: [
        1,
        () => `${receiver(`${helper(`<X: ${bound}>`, `(x: X) -> impl ${bound} { x }`)}(${value})`)}.${trait.method}()`,
      ],
      object: [asObject, () => `(Box::new(${value}) as Box<${object}>).${trait.method}()`],
      upcast: [
        parent && !parent.hasOutput ? asObject : 0,
        () =>
          parent && `(Box::new(${value}) as Box<${object}> as Box<dyn ${this.#reference(parent)}>).${parent.method}()`,
      ],
      constant: [trait.hasConstant ? 3 : 0, () => `${qualified}::N`],
      projected: [
        trait.hasOutput ? 2 : 0,
        () => `{ let _: Option<${qualified}::Out> = None::<${choices.pick(["A", "W<_>", "_", "_"])}>; 0 }`,
      ],
      constrained: [trait.hasOutput ? 3 : 0, constrained],
      higherRanked: [/^&(?!mut)/.test(type) ? 4 : 0.1, higherRanked],
      pointer: [0.7, () => `(${qualified}::${trait.method} as fn(_) -> u32)(${passed(value)})`],
    });
  }
}

export function traitsProgram(choices: Choices): string {
  const world = new World(choices);
  choices.several(1, 3, () => world.declareTrait());
  for (const trait of world.traits) choices.several(1, 3, () => world.declareImpl(trait));
  if (choices.chance(0.3)) world.declareInherent();
  const uses = choices.several(1, 3, () => `show(${world.use()});`);
  return withHelpers(helpers, [...world.items, `fn main() ${braces(uses)}`]);
}
