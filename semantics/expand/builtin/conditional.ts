/** `cfg!` and `cfg_select!`. */
import { parsePrefix } from "../../../grammar/parse.js";
import type { Expression } from "../../../grammar/syntax.js";
import { isPunctuation, isWord, type TokenTree } from "../../../grammar/tokens.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { metaItem, metaItems } from "../model/attributes.js";
import { literal } from "../model/build.js";
import { holds } from "../model/configuration.js";
import { parsing } from "../model/parsing.js";
import { type BuiltinCall, badArguments } from "./call.js";

const predicateValue = judgement({
  name: "macro.cfg",
  says: "`cfg!` is `true` if its predicate holds, and otherwise `false`.",
  spec: ["cfg.macro"],
});
const firstArm = judgement({
  name: "macro.cfg-select",
  says: "`cfg_select!` stands for the payload, without its braces, of the first arm whose predicate holds or is `_`.",
  spec: ["cfg.cfg_select.well-formed", "cfg.cfg_select.first-arm", "cfg.cfg_select.braces", "cfg.cfg_select.wildcard"],
});
const noArm = errorRule({
  name: "macro.cfg-select-no-arm",
  says: "The predicate of some arm of `cfg_select!` must hold.",
  spec: ["cfg.cfg_select.fallthrough"],
  code: null,
});

export function cfg({ call, options, origin }: BuiltinCall): Expression {
  const predicates = metaItems(call.input.trees);
  if (predicates.length !== 1) reject(badArguments, call.span, "`cfg!` takes one configuration predicate");
  fire(predicateValue);
  return literal("bool", String(holds(predicates[0], options)), origin);
}

const blockKeywords = ["if", "match", "loop", "while", "for", "unsafe", "const"];

/** The payload of the arm whose `=>` is just before `at`, and where the next arm starts. */
function readPayload({ call }: BuiltinCall, at: number): { payload: readonly TokenTree[]; next: number } {
  const { trees } = call.input;
  const first: TokenTree | undefined = trees[at];
  const braced = first?.kind === "group" && first.delimiter === "{";
  const end = braced ? at + 1 : parsing((limit) => parsePrefix("expression", trees, at, call.span, limit)).next;
  const comma = isPunctuation(trees[end], ",");
  if (!comma && !braced && end < trees.length && !blockKeywords.some((keyword) => isWord(first, keyword))) {
    reject(badArguments, trees[end].span, "expected `,` after an arm of `cfg_select!`");
  }
  return { payload: braced ? first.trees : trees.slice(at, end), next: comma ? end + 1 : end };
}

export function cfgSelect(builtin: BuiltinCall): readonly TokenTree[] {
  const { call, options } = builtin;
  const { trees } = call.input;
  let chosen: readonly TokenTree[] | null = null;
  for (let at = 0; at < trees.length; ) {
    let arrow = at;
    while (arrow < trees.length && !isPunctuation(trees[arrow], "=>")) arrow++;
    if (arrow === trees.length) reject(badArguments, trees[at].span, "expected `=>` after the predicate");
    const predicate = trees.slice(at, arrow);
    const applies = (arrow === at + 1 && isWord(trees[at], "_")) || holds(metaItem(predicate, call.span), options);
    const { payload, next } = readPayload(builtin, arrow + 1);
    if (applies && chosen === null) chosen = payload;
    else builtin.checkSyntax(payload);
    at = next;
  }
  if (chosen === null) reject(noArm, call.span, "none of the predicates in this `cfg_select` evaluated to true");
  fire(firstArm);
  return chosen;
}
