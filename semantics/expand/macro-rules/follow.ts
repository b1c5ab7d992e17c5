/** The follow-set restriction, which keeps a matcher's meaning safe from later extensions of the grammar. */
import type { Span } from "../../../grammar/source.js";
import { isWord, type Token } from "../../../grammar/tokens.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import type { Part, Repetition, Specifier } from "./pattern.js";

const forbiddenFollower = errorRule({
  name: "macro.follow-set",
  says: "Whatever can come after an `expr`, `stmt`, `pat`, `path`, `ty` or `vis` fragment must be in its follow set.",
  spec: [
    "macro.decl.follow-set.token-restriction",
    "macro.decl.follow-set.token-expr-stmt",
    "macro.decl.follow-set.token-pat_param",
    "macro.decl.follow-set.token-pat",
    "macro.decl.follow-set.token-path-ty",
    "macro.decl.follow-set.token-vis",
    "macro.decl.follow-set.edition2021",
    "macro.decl.follow-set.repetition",
    "macro.ambiguity.invariant.follow-matcher",
    "macro.ambiguity.invariant.separated-complex-nt",
  ],
  code: null,
});

type Follower = Exclude<Part, Repetition>;

const afterExpression = ["=>", ",", ";"];
const afterPattern = ["=>", ",", "=", "if", "in"];
const afterType = ["{", "[", "=>", ",", ">", ">>", "=", ":", ";", "|", "as", "where", "$block"];
const typeStarts = ["(", "[", "!", "*", "&", "&&", "?", "<", "<<", "::", "lifetime"];
const followSets: Partial<Record<Specifier, readonly string[]>> = {
  expr: afterExpression,
  expr_2021: afterExpression,
  stmt: afterExpression,
  pat: afterPattern,
  pat_param: [...afterPattern, "|"],
  path: afterType,
  ty: afterType,
  vis: [",", ...typeStarts, "$ident", "$ty", "$path"],
};

function spellingOfToken(token: Token): string {
  if (token.kind === "punctuation") return token.text;
  if (token.kind === "identifier") return token.raw ? `r#${token.name}` : token.name;
  return token.kind === "fragment" ? `$${token.fragment.kind}` : token.kind;
}

function spellingOf(follower: Follower): string {
  if (follower.kind === "group") return follower.group.delimiter;
  return follower.kind === "variable" ? `$${follower.specifier}` : spellingOfToken(follower.token);
}

function spanOf(follower: Follower): Span {
  if (follower.kind === "group") return follower.group.span;
  return follower.kind === "variable" ? follower.dollar.span : follower.token.span;
}

function mayFollow(specifier: Specifier, follower: Follower): boolean {
  if (specifier === "vis" && "token" in follower && follower.token.kind === "identifier") {
    return !isWord(follower.token, "priv");
  }
  return followSets[specifier]?.includes(spellingOf(follower)) ?? true;
}

function separatorOf({ separator }: Repetition): Follower[] {
  return separator ? [{ kind: "token", token: separator }] : [];
}

function mayBeEmpty(part: Part): boolean {
  return part.kind === "repetition" && (part.operator !== "+" || part.parts.every(mayBeEmpty));
}

/** What `parts` can start with from `from` on, including `after` if all of that can be empty. */
function firstSet(parts: readonly Part[], from: number, after: readonly Follower[]): Follower[] {
  const first: Follower[] = [];
  for (let at = from; at < parts.length; at++) {
    const part = parts[at];
    if (part.kind !== "repetition") return [...first, part];
    first.push(...firstSet(part.parts, 0, separatorOf(part)));
    if (!mayBeEmpty(part)) return first;
  }
  return [...first, ...after];
}

/** As in rustc, a repetition without a separator is not required to be able to follow itself. */
export function checkFollowSets(parts: readonly Part[], after: readonly Follower[] = []): void {
  parts.forEach((part, at) => {
    if (part.kind === "group") checkFollowSets(part.parts);
    else if (part.kind === "repetition") {
      checkFollowSets(part.parts, [...firstSet(parts, at + 1, after), ...separatorOf(part)]);
    } else if (part.kind === "variable" && part.specifier !== null && part.specifier in followSets) {
      for (const follower of firstSet(parts, at + 1, after)) {
        if (mayFollow(part.specifier, follower)) continue;
        const fragment = `$${part.name.name}:${part.specifier}`;
        const message = `\`${fragment}\` may be followed by \`${spellingOf(follower)}\`, which is not allowed`;
        reject(forbiddenFollower, spanOf(follower), message);
      }
    }
  });
}
