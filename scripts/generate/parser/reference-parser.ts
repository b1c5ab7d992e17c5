/**
 * syntax.ohm run by ohm-js's own matcher, as the standard that the compiled code is tested and timed against.
 * Each place of the input becomes one character, and the terminals are respelled to match.
 */
import type { Grammar } from "ohm-js";
import { builders } from "../../../grammar/builders.js";
import { terminals } from "../../../grammar/compiled-parser.js";
import { defaultNestingLimit } from "../../../grammar/errors.js";
import { flatten } from "../../../grammar/parser-input.js";
import { Site } from "../../../grammar/site.js";
import type { Span } from "../../../grammar/source.js";
import { piecesOf } from "../../../grammar/terminals.js";
import type { TokenTree } from "../../../grammar/tokens.js";
import { classOf, loadSyntaxGrammar, type OhmExpression, type OhmRules, rulesOf, terminalsOf } from "./ohm-grammars.js";

/** A node of ohm's concrete syntax tree. */
interface OhmNode {
  readonly ctorName: string;
  readonly matchLength: number;
  readonly children: readonly OhmNode[];
}

const privateUseArea = 0xe000;
const characterOf = (code: number): string => String.fromCharCode(privateUseArea + code);

function respelledGrammar(): Grammar {
  const grammar = loadSyntaxGrammar();
  for (const terminal of new Set(terminalsOf(grammar))) {
    terminal.obj = piecesOf(terminal.obj)
      .map((piece) => characterOf(terminals.indexOf(piece)))
      .join("");
  }
  return grammar;
}

/** Gives ohm's tree to the builders, by the convention that emit.ts states. */
function build(rules: OhmRules, root: OhmNode, site: Site): unknown {
  let place = 0;
  const joined = (parts: unknown[], start: number): unknown =>
    parts.length === 0 ? site.input.tokens[start] : parts.length === 1 ? parts[0] : parts;

  function nodeValue({ ctorName, children, matchLength }: OhmNode): unknown {
    const start = place;
    if (["_terminal", "any", "end"].includes(ctorName)) {
      place += matchLength;
      return site.input.tokens[start];
    }
    const parts = partsOf(rules[ctorName].body, [...children]);
    return Object.hasOwn(builders, ctorName)
      ? builders[ctorName](site.over(start, place), ...(parts as never[]))
      : joined(parts, start);
  }

  function rowValue(expression: OhmExpression, row: OhmNode[]): unknown {
    const start = place;
    return joined(partsOf(expression, row), start);
  }

  /** Takes the expression's nodes from the front of `nodes`. */
  function partsOf(expression: OhmExpression, nodes: OhmNode[]): unknown[] {
    const kind = classOf(expression);
    if (kind === "Seq") return expression.factors.flatMap((factor) => partsOf(factor, nodes));
    const own = nodes.splice(0, expression.getArity());
    if (kind === "Not" || kind === "Lookahead") return [];
    if (kind === "Iter") {
      // Ohm stores a repetition by columns.
      const rows = own[0].children.map((_, row) =>
        rowValue(
          expression.expr,
          own.map((column) => column.children[row]),
        ),
      );
      return [expression.maxNumMatches === 1 ? (rows[0] ?? null) : rows];
    }
    if (own.length === 1) {
      const value = nodeValue(own[0]);
      return kind === "Terminal" || kind === "any" || kind === "end" ? [] : [value];
    }
    // Alternatives of several parts, which in this grammar differ only in their terminals.
    return [rowValue(expression.terms[0], own)];
  }
  return nodeValue(root);
}

export interface ReferenceParser {
  /** Ohm's matcher alone, without building a tree. */
  recognises(rule: string, trees: readonly TokenTree[]): boolean;
  /** Null if the grammar does not match. A builder's refusal is thrown. */
  parse(rule: string, trees: readonly TokenTree[], endSpan: Span): unknown;
}

export function createReferenceParser(): ReferenceParser {
  const grammar = respelledGrammar();
  const textOf = (codes: Uint8Array): string => Array.from(codes.subarray(0, -1), characterOf).join("");
  return {
    recognises: (rule, trees) => grammar.match(textOf(flatten(trees).codes), rule).succeeded(),
    parse(rule, trees, endSpan) {
      const input = flatten(trees);
      const result = grammar.match(textOf(input.codes), rule);
      if (result.failed()) return null;
      return build(
        rulesOf(grammar),
        (result as unknown as { _cst: OhmNode })._cst,
        new Site(input, endSpan, defaultNestingLimit),
      );
    },
  };
}
