/** Turns the grammar's errors into rules, and holds it to the session's limits. */
import { NestingLimitError, RustSyntaxError } from "../../../grammar/errors.js";
import { parseCrate } from "../../../grammar/parse.js";
import type { Crate } from "../../../grammar/syntax.js";
import { present, reject } from "../../rules/diagnostics.js";
import { type ErrorRule, errorRule, judgement } from "../../rules/registry.js";
import { exceedLimit, fire, limits } from "../../rules/session.js";
import { hideNames } from "./hidden-names.js";
import type { CrateInput } from "./host.js";

const sourceFile = judgement({
  name: "syntax.source-file",
  says: "A source file is read as tokens, and those as inner attributes followed by items.",
  spec: ["crate.syntax", "crate.input-source", "input.tokenization"],
});

export const malformed = errorRule({
  name: "syntax.malformed",
  says: "Source text, and what a macro produces, must be UTF-8 and match the grammar of the place where it stands.",
  spec: ["crate.syntax", "input.tokenization"],
  code: null,
});

const codedErrors: readonly (readonly [code: string, name: string, says: string])[] = [
  ["E0178", "ambiguous-plus", "A type with `+` needs parentheses after `&`, `*` or a function pointer's `->`."],
  ["E0197", "unsafe-inherent-impl", "Only an impl of a trait can be `unsafe`."],
  ["E0516", "typeof", "`typeof` is reserved, and has no meaning."],
  ["E0584", "doc-without-item", "A doc comment in a trait or impl must be followed by an item."],
  ["E0585", "doc-without-subject", "A doc comment must be followed by something that it documents."],
  ["E0586", "inclusive-range-without-end", "An inclusive range must have an end."],
  ["E0642", "pattern-in-trait-method", "In edition 2015 a trait method's parameter cannot be a compound pattern."],
  ["E0670", "async-in-2015", "Edition 2015 has no `async fn`."],
  ["E0704", "visibility-restriction", "A visibility is restricted by `crate`, `self`, `super` or `in` and a path."],
  ["E0743", "nested-variadic", "`...` may stand only as the whole type of a last parameter."],
  ["E0748", "unterminated-raw-string", "A raw string ends with a quote and as many `#` as it began with."],
  ["E0753", "misplaced-inner-doc", "An inner doc comment may stand only where an inner attribute may."],
  ["E0758", "unterminated-comment", "A block comment must be closed."],
  ["E0762", "unterminated-character", "A character literal must be closed."],
  ["E0763", "unterminated-byte", "A byte literal must be closed."],
  ["E0765", "unterminated-string", "A string literal must be closed."],
  ["E0766", "unterminated-byte-string", "A byte string literal must be closed."],
  ["E0768", "number-without-digits", "A number must have a digit after its base prefix."],
  ["E0658", "unstable", "Some unstable syntax is refused even where `cfg` removes it."],
];

const ruleOfCode: ReadonlyMap<string | null, ErrorRule> = new Map([
  [null, malformed],
  ...codedErrors.map(([code, name, says]): [string, ErrorRule] => [
    code,
    errorRule({ name: `syntax.${name}`, says, spec: [], code }),
  ]),
]);

/** Runs a function of the grammar, handing it the nesting limit. */
export function parsing<T>(parse: (nestingLimit: number) => T): T {
  try {
    return parse(limits().nesting);
  } catch (thrown) {
    if (thrown instanceof NestingLimitError && thrown.cause) throw thrown.cause;
    if (thrown instanceof NestingLimitError) exceedLimit("nesting");
    if (!(thrown instanceof RustSyntaxError)) throw thrown;
    reject(present(ruleOfCode.get(thrown.code), `a rule for ${thrown.code}`), thrown.span, thrown.message);
  }
}

export function checkFileSize(text: string): void {
  if (text.length > limits().fileSize) exceedLimit("fileSize");
}

export function parseFile({ files, edition, isLibrary }: CrateInput, file: number): Crate {
  checkFileSize(files[file].text);
  fire(sourceFile);
  const parsed = parsing((limit) => parseCrate(files[file].text, file, edition, limit));
  return isLibrary ? hideNames(parsed) : parsed;
}
