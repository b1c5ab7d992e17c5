/** Patterns that take a place apart, and the variables that they bind. */
import { type Place, partOf, referentOf, type Variable } from "./places.js";
import { byValue, type Scope } from "./scope.js";
import { isCopy, type Type, type } from "./types.js";

/** The default binding mode. */
type Mode = "value" | "shared" | "mutable";

export class PatternWriter {
  readonly bound: Variable[] = [];
  readonly #scope: Scope;
  readonly #refutable: boolean;

  constructor(scope: Scope, refutable: boolean) {
    this.#scope = scope;
    this.#refutable = refutable;
  }

  #declare(place: Place, by: Mode, mutable: boolean): string {
    const scope = this.#scope;
    const variable = scope.briefly(() => {
      const { length } = scope.pending;
      scope.record(place, by === "value" ? byValue(place) : by === "shared" ? "borrow" : "borrowMutably");
      return scope.variable(by === "value" ? place.type : type(by, place.type), scope.pending.slice(length), mutable);
    });
    this.bound.push(variable);
    return variable.name;
  }

  #binding(place: Place, mode: Mode): string {
    if (mode !== "value") return this.#declare(place, mode, false);
    const scope = this.#scope;
    const by = scope.choices.pick(["value", "value", "value", "shared", "mutable"] as const);
    const fault = scope.fault(place, by === "value" ? byValue(place) : by === "shared" ? "borrow" : "borrowMutably");
    if (by === "shared" || (fault && !scope.slips(fault))) return `ref ${this.#declare(place, "shared", false)}`;
    return by === "value" ? `mut ${this.#declare(place, by, true)}` : `ref mut ${this.#declare(place, by, false)}`;
  }

  #parts(place: Place, mode: Mode): string | null {
    const { choices } = this.#scope;
    const [first, second] = place.type.args;
    const part = (step: string, of: Type): string => this.write(partOf(place, step, of), mode);
    const alike = this.#refutable && choices.enabled("or-pattern") && first?.text === (second ?? first)?.text;
    /** Either of two positions, for the same bindings. */
    const either = (step: string, left: (inner: string) => string, right: (inner: string) => string): string => {
      const inner = part(step, first);
      return `(${left(inner)} | ${right(inner)})`;
    };
    switch (place.type.kind) {
      case "int":
        return this.#refutable ? choices.pick(["0", "1..=4", "(5..)", "(1 | 2 | 3)"]) : null;
      case "bool":
        return this.#refutable ? choices.pick(["true", "false"]) : null;
      case "noisy":
        return `D(${part("0", type("int"))})`;
      case "tuple":
        if (alike && choices.chance(0.3))
          return either(
            "",
            (inner) => `(${inner}, _)`,
            (inner) => `(_, ${inner})`,
          );
        return `(${part("0", first)}, ${part("1", second)})`;
      case "pair":
        if (choices.chance(0.3)) return `Pair { b: ${part("b", second)}, a: ${part("a", first)} }`;
        return `Pair { a: ${part("a", first)}, ${choices.chance(0.3) ? ".." : `b: ${part("b", second)}`} }`;
      case "array": {
        // The known divergences record that rustc drops an array out of order once a pattern may move out of it.
        const movable = place.movable && !this.#scope.style.prints;
        const element = (step: string): string => this.write({ ...partOf(place, step, first), movable }, mode);
        if (choices.chance(0.3)) return `[.., ${element("1")}]`;
        return `[${element("0")}, ${choices.chance(0.3) ? ".." : element("1")}]`;
      }
      case "guard":
        return `Guard { held: ${this.write({ ...partOf(place, "held", first), movable: false }, mode)} }`;
      case "option":
        if (!this.#refutable) return null;
        return choices.chance(0.15) ? "None" : `Some(${part("s", first)})`;
      case "result":
        if (first.text === second.text && choices.chance(0.4))
          return either(
            "",
            (inner) => `Ok(${inner})`,
            (inner) => `Err(${inner})`,
          );
        if (!this.#refutable) return null;
        return choices.chance(0.5) ? `Err(${part("e", second)})` : `Ok(${part("o", first)})`;
      case "shared":
      case "mutable": {
        const { kind } = place.type;
        if (mode === "value" && choices.chance(0.3))
          return `${kind === "shared" ? "&" : "&mut "}(${this.write(referentOf(place), mode)})`;
        return this.#parts(referentOf(place), mode === "shared" ? mode : kind);
      }
      default:
        return null;
    }
  }

  write(place: Place, mode: Mode = "value", isWhole = false): string {
    const { choices } = this.#scope;
    if (choices.chance(isWhole ? 0.85 : 0.35)) {
      const parts = this.#parts(place, mode);
      const alsoWhole = parts !== null && choices.chance(isCopy(place.type) ? 0.15 : 0.02) && choices.enabled("at");
      if (parts !== null) return alsoWhole ? `${this.#binding(place, mode)} @ ${parts}` : parts;
    }
    return choices.chance(0.75) ? this.#binding(place, mode) : "_";
  }
}
