/** A matcher laid out flat, so that a position in it is a number. */
import type { Delimiter, Token } from "../../../grammar/tokens.js";
import { present } from "../../rules/diagnostics.js";
import { type Part, type RepetitionOperator, type Specifier, variablesOf } from "./pattern.js";

/** `depth` counts the repetitions around a state. */
export type State =
  | { readonly kind: "token"; readonly token: Token }
  | { readonly kind: "open"; readonly delimiter: Delimiter }
  /** The end of a group, or of the whole input. */
  | { readonly kind: "close" }
  | { readonly kind: "fragment"; readonly key: string; readonly specifier: Specifier; readonly depth: number }
  | {
      readonly kind: "enter";
      readonly keys: readonly string[];
      readonly depth: number;
      readonly operator: RepetitionOperator;
      readonly exit: number;
      /** It is `$($name:tt)*` at the end of its group, and so takes whatever is left. */
      readonly takesRest: boolean;
    }
  /** After one round of a repetition: leave it, or go back to `first`. */
  | { readonly kind: "again"; readonly first: number | null; readonly separator: Token | null };

function layOut(parts: readonly Part[], depth: number, states: State[]): void {
  for (const part of parts) {
    if (part.kind === "group") {
      states.push({ kind: "open", delimiter: part.group.delimiter });
      layOut(part.parts, depth, states);
      states.push({ kind: "close" });
    } else if (part.kind === "variable") {
      states.push({ kind: "fragment", key: part.key, specifier: present(part.specifier, "a specifier"), depth });
    } else if (part.kind === "repetition") {
      const { operator, separator } = part;
      const first = states.push({ kind: "close" });
      layOut(part.parts, depth + 1, states);
      const exit = states.push({ kind: "again", first: operator === "?" ? null : first, separator });
      const keys = variablesOf(part.parts).map((variable) => variable.key);
      states[first - 1] = { kind: "enter", keys, depth, operator, exit, takesRest: false };
    } else states.push({ kind: "token", token: part.token });
  }
}

function takesRest(states: readonly State[], enter: number, exit: number): boolean {
  const [body, again] = [states[enter + 1], states[enter + 2]];
  if (exit !== enter + 3 || states[exit].kind !== "close") return false;
  if (body.kind !== "fragment" || body.specifier !== "tt") return false;
  return again.kind === "again" && again.first !== null && again.separator === null;
}

export function automatonOf(matcher: readonly Part[]): State[] {
  const states: State[] = [];
  layOut(matcher, 0, states);
  states.push({ kind: "close" });
  return states.map((state, at) =>
    state.kind === "enter" && takesRest(states, at, state.exit) ? { ...state, takesRest: true } : state,
  );
}
