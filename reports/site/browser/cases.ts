import { compilerOutcomes, type ReportedCase } from "../../coverage/report.js";
import { caseById, report } from "./data.js";
import { type Content, element, link, type View } from "./dom.js";
import { highlighted } from "./highlight.js";
import { byTest, byValue, type Listing, showListing } from "./listing.js";
import { badge, chips, heading, idLink, paged, table } from "./parts.js";

function modelOutcome({ model }: ReportedCase): string {
  if (model.problems.length > 0) return "failed";
  return model.abstains === undefined ? "passed" : "unsupported";
}

function resultLine(judge: string, outcome: string, problems: readonly string[]): HTMLElement {
  return element(
    "li",
    {},
    badge(outcome),
    " ",
    judge,
    problems.map((problem) => element("pre", {}, problem)),
  );
}

function caseCard(testCase: ReportedCase): HTMLElement {
  const { id, mode, edition, origin, flags, source, stdout, spec, model, compilers, divergence } = testCase;
  return element(
    "article",
    { class: "panel card" },
    element(
      "header",
      {},
      idLink("case", id),
      chips(
        [mode, `edition ${edition}`, origin, ...(flags?.length ? [flags.join(" ")] : [])].map((text) =>
          badge(text, "plain"),
        ),
      ),
    ),
    highlighted(source),
    Boolean(stdout) &&
      element("div", {}, element("span", { class: "note" }, "Expected output"), element("pre", {}, stdout)),
    element(
      "ul",
      { class: "results" },
      resultLine("the model", modelOutcome(testCase), model.abstains === undefined ? model.problems : [model.abstains]),
      compilers.map(({ compiler, status, problems }) => resultLine(compiler, status, problems)),
    ),
    divergence !== undefined && element("div", {}, "Known divergence: ", link("compilers", {}, divergence)),
    spec.length > 0 &&
      element(
        "div",
        {},
        chips([element("span", { class: "note" }, "Cites"), spec.map((cited) => idLink("rule", cited))]),
      ),
  );
}

export function caseCards(cases: readonly ReportedCase[]): Content {
  return paged(cases, 10, (page) => page.map(caseCard));
}

const compilerTests = report.compilers.flatMap(({ name }) =>
  compilerOutcomes.map((outcome) => [
    `${name}: ${outcome}`,
    ({ compilers }: ReportedCase) => compilers.some(({ compiler, status }) => compiler === name && status === outcome),
  ]),
);

export const caseListing: Listing<ReportedCase> = {
  view: "cases",
  noun: "cases",
  items: report.cases,
  textOf: ({ id, spec, codes, source }) => `${id} ${spec.join(" ")} ${codes.join(" ")} ${source}`,
  filters: [
    byValue("status", "Status", report.cases, ({ status }) => status),
    byValue("mode", "Expects", report.cases, ({ mode }) => mode),
    byValue(
      "edition",
      "Edition",
      report.cases.toSorted((left, right) => left.edition - right.edition),
      ({ edition }) => String(edition),
    ),
    byValue("origin", "Origin", report.cases, ({ origin }) => origin),
    byValue("model", "Model", report.cases, modelOutcome),
    ...(compilerTests.length > 0
      ? [byTest<ReportedCase>("compiler", "Compiler", Object.fromEntries(compilerTests))]
      : []),
  ],
  render: (page) =>
    table(
      ["Case", "Expects", "Edition", "Model", ...report.compilers.map(({ name }) => name)],
      page.map((testCase) => [
        idLink("case", testCase.id),
        [testCase.mode, ...testCase.codes].join(" "),
        String(testCase.edition),
        badge(modelOutcome(testCase)),
        ...report.compilers.map(({ name }) =>
          badge(testCase.compilers.find(({ compiler }) => compiler === name)?.status ?? "not run"),
        ),
      ]),
    ),
};

export function casesView(parameters: URLSearchParams): View {
  return {
    title: "Cases",
    content: [
      heading("Cases", "Search by name, cited rule, error code or source text."),
      showListing(caseListing, parameters),
    ],
  };
}

export function caseView(parameters: URLSearchParams): View | undefined {
  const testCase = caseById.get(parameters.get("id") ?? "");
  return (
    testCase && {
      title: testCase.id,
      content: [heading(element("code", {}, testCase.id), badge(testCase.status)), caseCard(testCase)],
    }
  );
}
