/** What was seen of compilers: their results, the known divergences, and the findings of campaigns. */
import { type Campaign, type CompilerResults, compilerOutcomes } from "../../coverage/report.js";
import { report } from "./data.js";
import { type Content, element, link, type View } from "./dom.js";
import { highlighted } from "./highlight.js";
import { badge, heading, note, paged, section, sentence, table } from "./parts.js";

function programCard(name: string, label: Content, explanation: Content, source: string): HTMLElement {
  return element(
    "article",
    { class: "panel card" },
    element("header", {}, element("code", {}, name), label),
    explanation,
    highlighted(source),
  );
}

function resultsOf({ name, version, editions }: CompilerResults): Content {
  const rows = editions.map((row) => [
    String(row.edition),
    ...compilerOutcomes.map((outcome) =>
      row[outcome] === 0
        ? 0
        : link("cases", { edition: String(row.edition), compiler: `${name}: ${outcome}` }, row[outcome]),
    ),
  ]);
  return section(name, note(version), table(["Edition", "Passed", "Failed", "Known failures", "Skipped"], rows, 1));
}

export function compilersView(): View {
  const divergences = report.divergences.map(({ id, cause, summary, evidence, edition, program }) =>
    programCard(
      id,
      [
        badge(cause === "bug" ? "compiler bug" : "language change", "plain"),
        edition !== undefined && badge(`edition ${edition}`, "plain"),
      ],
      element("div", {}, element("p", {}, sentence(summary)), note(sentence(evidence))),
      program,
    ),
  );
  return {
    title: "Compilers",
    content: [
      heading(
        "Compilers",
        report.compilers.length === 0 ? "No compiler was tested." : "Each compiler's results on the suite, by edition.",
      ),
      report.compilers.map(resultsOf),
      section(
        ["Known divergences (", divergences.length, ")"],
        note("Programs on which a compiler is at fault, or a later one has changed the language on purpose."),
        divergences,
      ),
    ],
  };
}

function campaignSection({ name, programs, accepted, rejected, unsupported, findings }: Campaign): Content {
  return section(
    name,
    table(
      ["Programs", "Accepted", "Rejected", "Unsupported", "Findings"],
      [[programs, accepted, rejected, unsupported, findings.length]],
    ),
    paged(findings, 20, (page) =>
      page.map(({ kind, file, detail, source }) =>
        programCard(file, badge(kind, "failed"), element("pre", {}, detail), source),
      ),
    ),
  );
}

export function campaignsView(): View {
  const explanation =
    report.campaigns.length === 0
      ? sentence("No campaign was given. Run `assay fuzz --out DIR`, then `assay report DIR`.")
      : "Generated programs, and the reduced form of each finding.";
  return { title: "Campaigns", content: [heading("Campaigns", explanation), report.campaigns.map(campaignSection)] };
}
