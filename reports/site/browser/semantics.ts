/** The semantics itself: every rule of the model, from its declaration. */
import { groupUnder } from "../../coverage/group.js";
import type { ModelRuleReach } from "../../coverage/report.js";
import { caseCards } from "./cases.js";
import { caseById, lookUp, modelRuleByName, report } from "./data.js";
import { element, type View } from "./dom.js";
import { byTest, byValue, type Listing, showListing } from "./listing.js";
import { badge, chips, heading, idLink, note, section, sentence } from "./parts.js";

const survivors = new Set(report.survivors);

function statement({ name, kind, code, says, spec, firings }: ModelRuleReach): HTMLElement {
  const facts = [
    badge(kind, "plain"),
    code !== null && badge(code, "plain"),
    firings === 0 ? badge("never fired", "untested") : badge(`fired in ${firings.toLocaleString("en")}`, "plain"),
    survivors.has(name) && badge("survivor", "failed"),
  ];
  return element(
    "article",
    { class: "statement" },
    element("header", {}, idLink("model-rule", name), chips(facts)),
    element("p", {}, sentence(says)),
    spec.length > 0
      ? chips([element("span", { class: "note" }, "States"), spec.map((id) => idLink("rule", id))])
      : note("It cites no rule of the Reference; stable rustc decides."),
  );
}

export function statements(rules: readonly ModelRuleReach[]): HTMLElement {
  return element("div", { class: "panel" }, rules.map(statement));
}

export const modelListing: Listing<ModelRuleReach> = {
  view: "semantics",
  noun: "model rules",
  items: report.modelRules,
  pageSize: 2000,
  textOf: ({ name, says, code, spec }) => `${name} ${says} ${code ?? ""} ${spec.join(" ")}`,
  filters: [
    byValue("phase", "Phase", report.modelRules, ({ phase }) => phase),
    byValue("kind", "Kind", report.modelRules, ({ kind }) => kind),
    byTest("reach", "Reach", {
      fired: ({ firings }) => firings > 0,
      "never fired": ({ firings }) => firings === 0,
      survivor: ({ name }) => survivors.has(name),
    }),
  ],
  render: (page) =>
    [...groupUnder(page, ({ phase }) => [phase])].map(([phase, rules]) =>
      section(phase[0].toUpperCase() + phase.slice(1), statements(rules)),
    ),
};

export function semanticsView(parameters: URLSearchParams): View {
  const explanation =
    "Every rule of the model, by phase. A survivor is a rejecting rule that can be switched off without any case noticing.";
  return { title: "Semantics", content: [heading("Semantics", explanation), showListing(modelListing, parameters)] };
}

export function modelRuleView(parameters: URLSearchParams): View | undefined {
  const rule = modelRuleByName.get(parameters.get("id") ?? "");
  if (!rule) return undefined;
  const examples = lookUp(caseById, rule.examples);
  return {
    title: rule.name,
    content: [
      heading(element("code", {}, rule.name), `A rule of the model, in the phase "${rule.phase}".`),
      statements([rule]),
      rule.guardedBy !== null && note("With this rule off, ", idLink("case", rule.guardedBy), " no longer passes."),
      section(
        "The shortest cases in which it fires",
        examples.length > 0 ? caseCards(examples) : note("It fires in no passing case."),
      ),
    ],
  };
}
