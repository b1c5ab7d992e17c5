import { defaultEdition, positionOf, type SourceFile, type Span } from "../grammar/source.js";
import { checkProgram, forgetLibraryResults } from "./check.js";
import { runProgram } from "./machine/run.js";
import type { CrateInput } from "./resolve/crate/resolve-crate.js";
import { type Diagnostic, present } from "./rules/diagnostics.js";
import { type Rule, ruleNamed } from "./rules/registry.js";
import { defaultLimits, defaultSession, Findings, inSession, type Session } from "./rules/session.js";
import type { JudgeOptions, Location, ModelError, Verdict } from "./verdict.js";

function locate(files: readonly SourceFile[], span: Span): Location {
  // An error that rustc would place inside std is put at the start of the program.
  const { file, start, end } = files[span.file] ? span : { file: 0, start: 0, end: 0 };
  return { file, ...positionOf(files[file], start), end: positionOf(files[file], end) };
}

function modelError(
  files: readonly SourceFile[],
  { rule, span, message, labels = [], notes = [], proof }: Diagnostic,
): ModelError {
  return {
    code: rule.code,
    ...locate(files, span),
    rule: rule.name,
    message,
    labels: labels
      .filter((label) => files[label.span.file])
      .map((label) => ({ ...locate(files, label.span), text: label.text })),
    notes,
    proof,
  };
}

export function sessionFor({ limits, disabledRules = [], recordRules }: JudgeOptions): Session {
  const disabled = disabledRules.map((name) => present(ruleNamed(name), `the rule ${name}`));
  return {
    limits: { ...defaultLimits, ...limits },
    disabled: disabled.length > 0 ? new Set(disabled) : defaultSession.disabled,
    fired: recordRules ? new Set<Rule>() : null,
  };
}

function inputFor(source: string, options: JudgeOptions): CrateInput {
  const {
    fileName = "main.rs",
    edition = defaultEdition,
    crateType,
    cfg = [],
    debugAssertions = true,
    readFile,
  } = options;
  return { files: [{ name: fileName, text: source }], edition, crateType, cfg, debugAssertions, readFile };
}

export type Refusal = Exclude<Verdict, { readonly verdict: "accept" }>;

function refusalFor(thrown: unknown): Refusal {
  if (thrown instanceof RangeError && /call stack/i.test(thrown.message)) {
    return {
      verdict: "unsupported",
      reason: "the program nests too deeply for the model's own stack",
      outOfStack: true,
    };
  }
  return {
    verdict: "internal-error",
    reason: thrown instanceof Error ? (thrown.stack ?? thrown.message) : JSON.stringify(thrown),
  };
}

/**
 * Does some of the model's work on a source. `work` gives null or undefined where it could not finish, and the
 * findings then say why. No exception escapes.
 */
export function examine<T>(
  source: string,
  options: JudgeOptions,
  work: (input: CrateInput, findings: Findings) => T | null | undefined,
): (T | Refusal) & Pick<Verdict, "fired"> {
  const session = sessionFor(options);
  const input = inputFor(source, options);
  const findings = new Findings();
  let answer: T | Refusal;
  try {
    const result = inSession(session, () => findings.attemptAll(() => work(input, findings)));
    if (findings.errors.length > 0)
      answer = {
        verdict: "reject",
        errors: findings.errors.map((error) => modelError(input.files, error)),
        files: input.files,
      };
    else if (findings.gap !== null) answer = { verdict: "unsupported", reason: findings.gap };
    else if (!result && session.disabled.size > 0)
      answer = { verdict: "unsupported", reason: "a rule is switched off" };
    else answer = present(result, "the result of a phase that found no fault");
  } catch (thrown) {
    forgetLibraryResults();
    answer = refusalFor(thrown);
  }
  return { ...answer, ...(session.fired && { fired: [...session.fired].map(({ name }) => name) }) };
}

/** The model's verdict on a program, from its source alone. */
export function judge(source: string, options: JudgeOptions = {}): Verdict {
  return examine(source, options, (input, findings): Verdict | null => {
    const program = checkProgram(input, findings, options);
    if (!program || !findings.clean) return null;
    const run = options.run && program.crate.main !== null ? runProgram(program, options) : undefined;
    return { verdict: "accept", run, usesUnsafe: program.crate.usesUnsafe };
  });
}
