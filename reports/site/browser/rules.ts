/** The Reference's rules: the list, the work list, and one rule with its evidence. */
import { type GradedRule, grades } from "../../coverage/report.js";
import { caseCards } from "./cases.js";
import { caseById, lookUp, modelRuleByName, report, specRuleById } from "./data.js";
import { type Content, element, link, type View } from "./dom.js";
import { byTest, byValue, type Listing, showListing } from "./listing.js";
import { badge, chips, heading, idLink, note, section, table } from "./parts.js";
import { statements } from "./semantics.js";

const isUntested = ({ tested, untestable }: GradedRule): boolean => !tested && untestable === null;

function referenceLink({ page, id }: GradedRule, text: string): HTMLElement {
  const version = /^[\d.]+$/.exec(report.reference.version ?? "")?.[0] ?? "nightly";
  return element(
    "a",
    { href: `https://doc.rust-lang.org/${version}/reference/${page}#r-${id}`, class: "external" },
    text,
  );
}

function gradeBadges(rule: GradedRule): Content {
  if (!rule.tested) return badge(rule.untestable === null ? "untested" : "untestable");
  return chips(grades.filter((grade) => rule[grade]).map((grade) => badge(grade)));
}

function listingOf(view: string, items: readonly GradedRule[]): Listing<GradedRule> {
  return {
    view,
    noun: "rules",
    items,
    textOf: ({ id, section: title, untestable }) => `${id} ${title} ${untestable ?? ""}`,
    filters: [
      byValue("chapter", "Chapter", items, ({ chapter }) => chapter),
      byValue("section", "Section", items, (rule) => rule.section),
    ],
    render: (page) =>
      table(
        ["Rule", "In the Reference", "Grades", "Cases", "Model rules"],
        page.map((rule) => [
          idLink("rule", rule.id),
          referenceLink(rule, rule.section),
          rule.untestable === null
            ? gradeBadges(rule)
            : element("span", { class: "note" }, gradeBadges(rule), " ", rule.untestable),
          rule.cases.length,
          rule.modelRules.length,
        ]),
        3,
      ),
  };
}

const gradeFilter = byTest<GradedRule>("grade", "Grade", {
  testable: ({ untestable }) => untestable === null,
  tested: ({ tested }) => tested,
  modelled: ({ modelled }) => modelled,
  guarded: ({ guarded }) => guarded,
  "tested, not modelled": ({ tested, modelled }) => tested && !modelled,
  "modelled, not guarded": ({ modelled, guarded }) => modelled && !guarded,
  untested: isUntested,
  untestable: ({ untestable }) => untestable !== null,
});
const plainListing = listingOf("rules", report.specRules);
export const ruleListing = { ...plainListing, filters: [...plainListing.filters, gradeFilter] };

export function rulesView(parameters: URLSearchParams): View {
  return {
    title: "Rules",
    content: [
      heading("Rules of the Reference", "Every rule id, in the Reference's order."),
      showListing(ruleListing, parameters),
    ],
  };
}

export function workView(parameters: URLSearchParams): View {
  const explanation = [
    "Rules that a program could test and no passing case cites. See also the model's ",
    link("semantics", { reach: "survivor" }, "survivors"),
    ".",
  ];
  return {
    title: "Work list",
    content: [
      heading("Work list", explanation),
      showListing(listingOf("work", report.specRules.filter(isUntested)), parameters),
    ],
  };
}

export function ruleView(parameters: URLSearchParams): View | undefined {
  const rule = specRuleById.get(parameters.get("id") ?? "");
  if (!rule) return undefined;
  const { id, chapter, guard, untestable, cases, modelRules } = rule;
  return {
    title: id,
    content: [
      note(
        link("chapter", { title: chapter }, chapter),
        " › ",
        link("rules", { chapter, section: rule.section }, rule.section),
      ),
      heading(element("code", {}, id), chips([gradeBadges(rule), referenceLink(rule, "Read it in the Reference")])),
      untestable !== null && note("No program can test this rule. ", untestable),
      guard &&
        note("With ", idLink("model-rule", guard.rule), " off, ", idLink("case", guard.case), " no longer passes."),
      section(
        "Model rules",
        modelRules.length > 0
          ? statements(lookUp(modelRuleByName, modelRules))
          : note("No rule of the model cites it."),
      ),
      section(
        ["Cases (", cases.length, ")"],
        cases.length > 0 ? caseCards(lookUp(caseById, cases)) : note("No case cites it."),
      ),
    ],
  };
}
