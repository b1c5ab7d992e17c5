/**
 * Turns productions into JavaScript: one function an instance, from a position `p` to the position after its match or -1.
 *
 * A function that builds leaves its result in `value`. A sequence's parts are the values of its applications, choices
 * and repetitions; bare terminals and predicates give none. A rule's builder gets those parts. Without a builder, the
 * value is the only part, the list of several, or the first token if there is none. `x?` gives null or x's value, and
 * `x*` a list. Inside a predicate, rules only recognise: they build nothing and note no expectation.
 */
import { type Alphabet, type First, firstSets, isErrorRule } from "./first-sets.js";
import { hasValue, type Productions, productionOf, type Term } from "./productions.js";

export interface EmitOptions {
  readonly productions: Productions;
  readonly alphabet: Alphabet;
  readonly memoised: ReadonlySet<string>;
  /** Code that sets `value` once a rule has matched from `start` to `p`, or null for the default. */
  onMatch(rule: string, parts: readonly string[], building: boolean): string | null;
}

export interface Emitter {
  /** The name of an instance's function, which is emitted if it has not been. */
  functionFor(instance: string, building: boolean): string;
  /** The tables and functions that have been asked for. */
  code(): string;
}

interface Context {
  readonly building: boolean;
  /** Leaves the enclosing alternative. */
  readonly fail: string;
  /** Whether failures here belong in a message's list of what was expected. */
  readonly labelled: boolean;
}

function indexIn(table: Map<string, number>, entry: string): number {
  if (!table.has(entry)) table.set(entry, table.size);
  return table.get(entry) ?? 0;
}

export function createEmitter({ productions, alphabet, memoised, onMatch }: EmitOptions): Emitter {
  const first = firstSets(productions, alphabet);
  const functionIndices = new Map<string, number>();
  const classSets = new Map<string, number>();
  const expectations = new Map<string, number>();
  const patterns = new Map<string, number>();
  const functions: string[] = [];
  let names = 0;
  const fresh = (prefix: string): string => `${prefix}${(names++).toString(36)}`;

  function inSet({ classes }: First): string {
    if (classes.size === 1) return `${alphabet.currentClass}===${[...classes][0]}`;
    const row = Array.from({ length: alphabet.size }, (_, at) => (classes.has(at) ? "1" : "0")).join("");
    return `sets[${indexIn(classSets, row) * alphabet.size}+${alphabet.currentClass}]===49`;
  }

  function note(labels: readonly string[], context: Context): string {
    if (!context.building) return "";
    return `note(p,${indexIn(expectations, JSON.stringify(context.labelled ? labels : []))});`;
  }

  const guard = (term: Term, fail: string): string =>
    first(term).unconstrained ? "" : `if(!(${inSet(first(term))}))${fail}`;

  /** Tries a term, and goes on from the same position if it fails. */
  function attempt(term: Term, target: string | null, context: Context, onSuccess: string): string {
    const [label, saved] = [fresh("L"), fresh("s_")];
    const inner = { ...context, fail: `break ${label};` };
    const test = first(term).unconstrained ? "" : `if(${inSet(first(term))})`;
    return `${test}{const ${saved}=p;${label}:{${emit(term, target, inner)}${onSuccess}}p=${saved};}`;
  }

  function emitParts(term: Term, context: Context): { code: string; parts: string[] } {
    const parts: string[] = [];
    const steps = (term.kind === "sequence" ? term.terms : [term]).map((step) => {
      if (!context.building || !hasValue(step)) return emit(step, null, context);
      const part = fresh("v_");
      parts.push(part);
      return `let ${part};${emit(step, part, context)}`;
    });
    return { code: steps.join(""), parts };
  }

  const defaultValue = (parts: readonly string[], start: string): string =>
    parts.length === 0 ? `tokens[${start}]` : parts.length === 1 ? parts[0] : `[${parts.join(",")}]`;

  function emitChoice(terms: readonly Term[], whole: Term, target: string | null, context: Context): string {
    const expected = note(first(whole).labels, context);
    if (
      terms.every(
        (term) =>
          term.kind === "terminal" &&
          alphabet.codesOf(term.text).length === 1 &&
          alphabet.codesOf(term.text)[0] < alphabet.size - 1,
      )
    ) {
      return `${guard(whole, `{${expected}${context.fail}}`)}${target ? `${target}=tokens[p];` : ""}p++;`;
    }
    const done = fresh("L");
    const attempts = terms.map((term) => attempt(term, target, context, `break ${done};`));
    return `${expected}${done}:{${attempts.join("\n")}${context.fail}}`;
  }

  function emit(term: Term, target: string | null, context: Context): string {
    const { fail } = context;
    if (target !== null && (term.kind === "sequence" || !hasValue(term))) {
      const start = fresh("s_");
      const { code, parts } = emitParts(term, context);
      return `const ${start}=p;${code}${target}=${defaultValue(parts, start)};`;
    }
    switch (term.kind) {
      case "terminal": {
        const codes = alphabet.codesOf(term.text);
        const differs = codes.map((code, at) => `codes[p${at ? `+${at}` : ""}]!==${code}`).join("||");
        return `if(${differs}){${note(first(term).labels, context)}${fail}}p+=${codes.length};`;
      }
      case "range":
        return `if(codes[p]<${term.from}||codes[p]>${term.to})${fail}p++;`;
      case "unicode": {
        const pattern = `patterns[${indexIn(patterns, `/${term.pattern}/uy`)}]`;
        return `${pattern}.lastIndex=p;if(!${pattern}.test(text))${fail}p=${pattern}.lastIndex;`;
      }
      case "any":
        return `if(p>=length){${note([], context)}${fail}}${alphabet.advance}`;
      case "end":
        return `if(p<length){${note([], context)}${fail}}`;
      case "sequence":
        return term.terms.map((step) => emit(step, null, context)).join("");
      case "choice":
        return emitChoice(term.terms, term, target, context);
      case "optional": {
        const done = fresh("L");
        const body = attempt(term.term, target, context, `break ${done};`);
        return `${note(first(term).labels, context)}${done}:{${body}${target ? `${target}=null;` : ""}}`;
      }
      case "repeat": {
        const [loop, start, item] = [fresh("L"), fresh("s_"), target && fresh("v_")];
        const body = attempt(term.term, item, context, `${item ? `${target}.push(${item});` : ""}continue ${loop};`);
        const before = `${item ? `let ${item};${target}=[];` : ""}${term.atLeastOnce ? `const ${start}=p;` : ""}`;
        const after = term.atLeastOnce ? `if(p===${start})${fail}` : "";
        return `${before}${loop}:for(;;){${note(first(term).labels, context)}${body}break;}${after}`;
      }
      case "predicate": {
        const [saved, done] = [fresh("s_"), fresh("L")];
        const refuse = `${note(first(term).labels, context)}${fail}`;
        const onMatched = `p=${saved};${term.negated ? refuse : `break ${done};`}`;
        const body = attempt(term.term, null, { ...context, building: false }, onMatched);
        return `const ${saved}=p;${done}:{${body}${term.negated ? "" : refuse}}`;
      }
      case "apply": {
        const refuse = guard(term, `{${note(first(term).labels, context)}${fail}}`);
        const call = `p=${functionFor(term.instance, context.building)}(p);if(p<0)${fail}`;
        return `${refuse}${call}${target ? `${target}=value;` : ""}`;
      }
    }
  }

  function functionFor(instance: string, building: boolean): string {
    const key = `${building} ${instance}`;
    const isNew = !functionIndices.has(key);
    const index = indexIn(functionIndices, key);
    const { rule, body } = productionOf(productions, instance);
    const name = `${rule}$${index}`;
    if (!isNew) return name;
    const { code, parts } = emitParts(body, { building, fail: "return -1;", labelled: !isErrorRule(rule) });
    const result = onMatch(rule, parts, building) ?? (building ? `value=${defaultValue(parts, "start")};` : "");
    const matcher = `(p){const start=p;${code}${result}return p;}`;
    if (!memoised.has(instance)) functions.push(`function ${name}${matcher}`);
    else functions.push(`function ${name}_${matcher}\nfunction ${name}(p){return nested(${name}_,${index},p);}`);
    return name;
  }

  const code = (): string =>
    [
      `const sets=new TextEncoder().encode("${[...classSets.keys()].join("")}");`,
      `const expectations=[${[...expectations.keys()].join(",")}];`,
      `const patterns=[${[...patterns.keys()].join(",")}];`,
      `const functionCount=${functionIndices.size};`,
      ...functions,
    ].join("\n");
  return { functionFor, code };
}
