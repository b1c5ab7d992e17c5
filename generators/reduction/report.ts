/** A fault as a compiletest file and as a report in Markdown. */
import { behaviourOfBinary, behaviourOnMachine, describeStatus } from "../../conformance/comparison/behaviour.js";
import { describeError } from "../../conformance/comparison/expectation.js";
import { errorsOf, type Observation } from "../../conformance/compiler/observation.js";
import { describeEnding } from "../../conformance/compiler/process.js";
import { packagePath } from "../../conformance/files/package-root.js";
import { readText } from "../../conformance/files/text.js";
import type { Expectation } from "../../conformance/formats/case.js";
import { toCompiletest } from "../../conformance/formats/export.js";
import "../../semantics/judge.js";
import { ruleNamed } from "../../semantics/rules/registry.js";
import type { Verdict } from "../../semantics/verdict.js";
import { rewriteProgram } from "../programs/rewrites.js";
import type { Evidence, Inquiry } from "./evidence.js";

export function expectationOf({ verdict, symptom }: Evidence): Expectation {
  const nothing = { messages: [], patterns: [] };
  if (verdict.verdict === "reject") {
    const messages = verdict.errors.map(({ line, code }) => ({ level: "error", line, code, text: "" }) as const);
    return { ...nothing, mode: "compile-fail", messages };
  }
  // A safe program that is undefined should never have been accepted.
  if (symptom.kind === "undefined") return { ...nothing, mode: "compile-fail" };
  const behaviour = verdict.verdict === "accept" && verdict.run && behaviourOnMachine(verdict.run);
  if (!behaviour || symptom.kind !== "wrong-behaviour") return { ...nothing, mode: "build-pass" };
  const { status, stdout } = behaviour;
  const mode = status === 0 ? "run-pass" : status === "abort" ? "run-crash" : "run-fail";
  return { ...nothing, mode, stdout };
}

export function compiletestFile({ edition }: Inquiry, evidence: Evidence): string {
  const subject = { source: evidence.source, edition, goal: "run" } as const;
  const expectation = expectationOf(evidence);
  // As for a matrix's cell, the annotations are still to be put on their lines.
  const text = toCompiletest({ id: "", file: "", line: 1, origin: "matrix", subject, expectation, spec: [] });
  return text.replace(/^\/\/.* matrix\n/m, "");
}

function fenced(text: string, language = "text"): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

const withOutput = (what: string, stdout: string): string =>
  stdout === "" ? `${what}, and prints nothing` : `${what}, and prints:\n${stdout.slice(0, 4000)}`;

function expected(verdict: Verdict): string {
  if (verdict.verdict === "reject")
    return verdict.errors.map((error) => `rejected with ${describeError(error)}: ${error.message}`).join("\n");
  if (verdict.verdict !== "accept") return `the model cannot tell: ${verdict.reason}`;
  const behaviour = verdict.run && behaviourOnMachine(verdict.run);
  if (behaviour) return withOutput(`accepted; it ${describeStatus(behaviour.status)}`, behaviour.stdout);
  return verdict.run ? `the run ends ${verdict.run.outcome}: ${verdict.run.reason}` : "accepted";
}

function actual(observation: Observation): string {
  if (observation.kind === "rejected")
    return errorsOf(observation)
      .map((error) => `rejected with ${describeError(error)}: ${error.text}`)
      .join("\n");
  if (observation.kind !== "accepted") return `the compiler ${observation.detail}`;
  if (!observation.run) return "accepted";
  const behaviour = behaviourOfBinary(observation.run);
  const ending = behaviour ? describeStatus(behaviour.status) : describeEnding(observation.run.ending);
  return withOutput(`accepted; it ${ending}`, observation.run.stdout);
}

function describeRule(name: string, referenceLink: ReferenceLink): string[] {
  const rule = ruleNamed(name);
  if (!rule) return [];
  const links = rule.spec.map((id) => `[${id}](${referenceLink(id)})`).join(", ");
  return [`- \`${name}\`: ${rule.says} ${links ? `Reference: ${links}.` : "The Reference does not state this rule."}`];
}

/** The address of a rule of the Reference, by its id. */
export type ReferenceLink = (id: string) => string;

export interface Circumstances {
  /** The name of the compiletest file. */
  readonly file: string;
  /** The model's rules that bear on it, beyond the symptom's own. */
  readonly rules: readonly string[];
  readonly origin: string;
  readonly referenceLink: ReferenceLink;
}

const quoted = (word: string): string => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export function markdownReport(
  inquiry: Inquiry,
  evidence: Evidence,
  { file, rules, origin, referenceLink }: Circumstances,
): string {
  const { compiler, baseline, edition, rewrite } = inquiry;
  const { source, symptom, verdict, observation } = evidence;
  const versions = [compiler, ...(baseline ? [baseline] : [])].map(
    ({ name, version }, index) => `${index === 0 ? "compiler" : "baseline"}: ${name}\n  ${version}`,
  );
  const invocation = { sourcePath: file, outputPath: "finding", checkOnly: false, edition };
  const commands = [
    compiler.commandLine(invocation).filter((word) => word !== "--error-format=json"),
    ...(symptom.kind === "wrong-behaviour" ? [["./finding"]] : []),
    ["assay", "compare", ...compiler.selector, file],
  ];
  const rejecting = verdict.verdict === "reject" ? [verdict.errors[0].rule] : [];
  const named = [...new Set([...rejecting, ...(symptom.rule ? [symptom.rule] : []), ...rules])].flatMap((name) =>
    describeRule(name, referenceLink),
  );
  const sections = [
    `# ${symptom.kind}, in edition ${edition}`,
    fenced(`The compiler ${symptom.detail}`),
    origin,
    "## Program",
    fenced(source, "rust"),
    ...(rewrite ? ["## Rewritten", fenced(rewriteProgram(rewrite, source, edition), "rust")] : []),
    "## Expected, by the model",
    fenced(expected(verdict)),
    "## Actual",
    fenced(actual(observation)),
    ...(named.length > 0 ? ["## The model's rules", named.join("\n")] : []),
    "## Versions",
    fenced([...versions, `model: rust-assay ${packageVersion()}`].join("\n")),
    "## Command",
    fenced(commands.map((words) => words.map(quoted).join(" ")).join("\n"), "sh"),
  ];
  return `${sections.join("\n\n")}\n`;
}

const packageVersion = (): string => JSON.parse(readText(packagePath("package.json"))).version;
