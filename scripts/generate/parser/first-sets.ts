/** What a term can begin with: this lets the generated code skip alternatives, and say what it expected. */
import { type Productions, productionOf, type Term } from "./productions.js";

/** The input as the generated code sees it: characters for the lexical grammar, tokens for the syntactic one. */
export interface Alphabet {
  /** The number of classes that first sets tell apart. */
  readonly size: number;
  readonly endClass: number;
  /** The codes that a terminal takes up in the input. */
  codesOf(terminal: string): readonly number[];
  classOf(code: number): number;
  /** An expression for the class at position `p`. */
  readonly currentClass: string;
  /** A statement that steps over one symbol. */
  readonly advance: string;
  /** How an error message names a terminal, if it should. */
  labelOf(terminal: string): string | null;
}

export interface First {
  readonly classes: ReadonlySet<number>;
  /** The term may succeed whatever comes next. */
  readonly unconstrained: boolean;
  readonly labels: readonly string[];
}

const union = (parts: readonly First[], unconstrained: boolean): First => ({
  classes: new Set(parts.flatMap((part) => [...part.classes])),
  unconstrained,
  labels: [...new Set(parts.flatMap((part) => part.labels))],
});

export const isErrorRule = (rule: string): boolean => /invalid|unstable/i.test(rule);

export function firstSets(productions: Productions, alphabet: Alphabet): (term: Term) => First {
  const known = new Map<Term, First>();
  const everyClass = Array.from({ length: alphabet.size }, (_, index) => index);
  const only = (classes: readonly number[], label: string | null = null): First => ({
    classes: new Set(classes),
    unconstrained: false,
    labels: label === null ? [] : [label],
  });

  function compute(term: Term): First {
    switch (term.kind) {
      case "terminal":
        return only([alphabet.classOf(alphabet.codesOf(term.text)[0])], alphabet.labelOf(term.text));
      case "range":
        return only(everyClass.filter((at) => at >= alphabet.classOf(term.from) && at <= alphabet.classOf(term.to)));
      case "unicode": {
        const pattern = new RegExp(term.pattern, "u");
        return only(everyClass.filter((at) => at === alphabet.size - 1 || pattern.test(String.fromCharCode(at))));
      }
      case "any":
        return only(everyClass);
      case "end":
        return only([alphabet.endClass]);
      case "sequence": {
        const parts: First[] = [];
        for (const part of term.terms) {
          parts.push(first(part));
          if (!first(part).unconstrained) return union(parts, false);
        }
        return union(parts, true);
      }
      case "choice": {
        const parts = term.terms.map(first);
        return union(
          parts,
          parts.some((part) => part.unconstrained),
        );
      }
      case "optional":
        return { ...first(term.term), unconstrained: true };
      case "repeat":
        return term.atLeastOnce ? first(term.term) : { ...first(term.term), unconstrained: true };
      case "predicate":
        return term.negated ? union([], true) : first(term.term);
      case "apply": {
        const { rule, description, body } = productionOf(productions, term.instance);
        if (isErrorRule(rule)) return { ...first(body), labels: [] };
        return description === null ? first(body) : { ...first(body), labels: [description] };
      }
    }
  }

  function first(term: Term): First {
    const result = known.get(term) ?? compute(term);
    known.set(term, result);
    return result;
  }
  return first;
}
