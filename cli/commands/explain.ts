import { Command } from "commander";
import { InputError } from "../../conformance/files/input-error.js";
import type { Case } from "../../conformance/formats/case.js";
import type { Rule } from "../../semantics/rules/registry.js";
import { colour, plural, printable, say } from "../terminal/output.js";

const casesListed = 8;
/** Finding the cases in which a rule fires means judging them; this many keep the answer quick. */
const casesSearched = 400;

const isWithin = (id: string, topic: string): boolean => id === topic || id.startsWith(`${topic}.`);

function renderRule({ name, says, code, phase, kind, spec }: Rule): string {
  const authority =
    spec.length > 0 ? `Reference: ${spec.join(", ")}` : "The Reference is silent here; stable rustc decides.";
  return `${colour.bold(name)} (${[phase, kind, code].filter(Boolean).join(", ")})\n  ${says}\n  ${authority}\n`;
}

/** The cases in which one of `rules` fires, looked for first among those that share its code, citations or words. */
async function casesFiring(rules: readonly Rule[], cases: readonly Case[]): Promise<Case[]> {
  const { judgeSubject } = await import("../../conformance/model/judge-subject.js");
  const words = rules.flatMap(({ name }) => name.split(/[.-]/));
  const kinship = ({ id, spec, expectation }: Case): number =>
    (rules.some(({ code }) => code && expectation.messages.some((message) => message.code === code)) ? 20 : 0) +
    (rules.some((rule) => rule.spec.some((cited) => spec.includes(cited))) ? 10 : 0) +
    words.filter((word) => id.includes(word)).length;
  const likely = cases
    .map((testCase) => ({ testCase, score: kinship(testCase) }))
    .sort((left, right) => right.score - left.score);
  const found: Case[] = [];
  for (const { testCase } of likely.slice(0, casesSearched)) {
    const { fired = [] } = judgeSubject(testCase.subject, { recordRules: true });
    if (rules.some(({ name }) => fired.includes(name)) && found.push(testCase) === casesListed) break;
  }
  return found;
}

async function explain(topic: string): Promise<void> {
  await import("../../semantics/judge.js");
  const { allRules } = await import("../../semantics/rules/registry.js");
  const { loadSuite, selectCases } = await import("../../conformance/formats/load.js");
  const cases = loadSuite().cases.filter(({ origin }) => origin === "written");
  const code = topic.toUpperCase();
  const named = allRules().filter(({ name }) => name === topic);
  const rules =
    named.length > 0
      ? named
      : allRules().filter(
          (rule) => rule.code === code || isWithin(rule.name, topic) || rule.spec.some((id) => isWithin(id, topic)),
        );
  const citing = [...selectCases(cases, { code: [code] }), ...selectCases(cases, { spec: [topic] })];
  if (rules.length + citing.length === 0) {
    const similar = allRules().filter(({ name }) => name.includes(topic.split(".").at(-1) ?? topic));
    const hint =
      similar.length > 0
        ? `; similar rules: ${similar
            .slice(0, 5)
            .map(({ name }) => name)
            .join(", ")}`
        : "";
    throw new InputError(`no rule, error code or cited Reference id is called \`${topic}\`${hint}`);
  }
  for (const rule of rules) say(renderRule(rule));
  if (rules.length === 0) say(`No rule of the model states ${topic}.\n`);
  const shown = citing.length > 0 ? citing : await casesFiring(rules, cases);
  if (shown.length === 0) return say("No case was found that shows it.");
  const shortest = shown.reduce((best, next) =>
    next.subject.source.length < best.subject.source.length ? next : best,
  );
  say(`${colour.bold(shortest.id)} (${shortest.expectation.mode}, edition ${shortest.subject.edition})`);
  say(printable(shortest.subject.source).replace(/^(?=.)/gm, "    "));
  const others = shown.filter((testCase) => testCase !== shortest);
  if (others.length > 0)
    say(
      `Also shown by:\n${others
        .slice(0, casesListed)
        .map(({ id }) => `  ${id}`)
        .join("\n")}`,
    );
  if (others.length > casesListed) say(`  and ${plural(others.length - casesListed, "more case")}`);
}

export function explainCommand(): Command {
  return new Command("explain")
    .description("state a rule, and give cases that show it")
    .argument("<TOPIC>", "a rule's name, an error code or a Reference id")
    .addHelpText("after", "\nExample:\n  assay explain E0506")
    .action(explain);
}
