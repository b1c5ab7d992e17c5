import { countCases, grades, meaningOfGrade, percent, type Tally } from "../../coverage/report.js";
import { report } from "./data.js";
import { address, type Content, element, link, type View } from "./dom.js";
import { bar, chips, heading, note, section, table } from "./parts.js";
import { reachTable } from "./reach.js";

function gradeCards(tally: Tally, filter: Readonly<Record<string, string>>): HTMLElement {
  const cards = grades.map((grade) =>
    element(
      "a",
      { class: "panel grade", href: address("rules", { ...filter, grade }), "data-tone": grade },
      element("span", { class: "name" }, grade),
      element(
        "span",
        {},
        element("strong", {}, tally[grade]),
        " ",
        percent(tally[grade], tally.testable),
        " of testable, ",
        percent(tally[grade], tally.rules),
        " of all",
      ),
      bar(tally[grade], tally.testable, grade),
      element("span", { class: "note" }, meaningOfGrade[grade]),
    ),
  );
  return element("div", { class: "grades" }, cards);
}

/** Each grade has a bar of its own, so that none is read as part of another. */
function chart(unit: string, rows: readonly (readonly [Content, Tally])[]): HTMLElement {
  const cells = rows.map(([title, tally]) => [
    title,
    element("span", { class: "note" }, tally.testable, " of ", tally.rules),
    ...grades.map((grade) =>
      element(
        "span",
        { class: "meter", title: `${tally[grade]} of ${tally.testable} ${grade}` },
        bar(tally[grade], tally.testable, grade),
        percent(tally[grade], tally.testable),
      ),
    ),
  ]);
  return element("div", { class: "chart" }, table([unit, "Testable rules", "Tested", "Modelled", "Guarded"], cells));
}

function idList(title: string, ids: readonly string[]): Content {
  return ids.length > 0 && section([title, " (", ids.length, ")"], chips(ids.map((id) => element("code", {}, id))));
}

function caseTable(): HTMLElement {
  const rows = (["written", "matrix"] as const).map((origin) => {
    const counts = countCases(report, origin);
    return [
      origin === "written" ? "Written one by one" : "From matrices",
      link("cases", { origin }, counts.cases),
      ...(["passing", "failing", "unconfirmed"] as const).map((status) =>
        counts[status] > 0 ? link("cases", { origin, status }, counts[status]) : 0,
      ),
    ];
  });
  return table(["Cases", "All", "Passing", "Failing", "Unconfirmed"], rows, 1);
}

export function overviewView(): View {
  const { reference, rules, testable, chapters, compilers, survivors } = report;
  const judges =
    compilers.length === 0
      ? "the model alone; no compiler was tested"
      : ["the model", ...compilers.map(({ version }) => version)].join(" and ");
  return {
    title: "Coverage of the Rust Reference",
    content: [
      heading(
        `Coverage of the Rust Reference ${reference.version ?? ""}`,
        [
          rules,
          " rules, of which ",
          testable,
          " can be tested by a program; ",
          link("rules", { grade: "untestable" }, "the other ", rules - testable),
          " are bare headings or model-labelled as untestable. ",
        ],
        ["Measured with ", report.cases.length, ` cases on ${judges}.`],
      ),
      gradeCards(report, {}),
      section(
        "By chapter",
        chart(
          "Chapter",
          chapters
            .filter((chapter) => chapter.testable > 0)
            .map((chapter) => [link("chapter", { title: chapter.title }, chapter.title), chapter]),
        ),
      ),
      note(
        report.guardedByRejection,
        " of the guarded rules are guarded through a rejecting rule. The rest are guarded through a judgement or a machine step, without which the model is stuck.",
      ),
      section(
        "The suite",
        element("div", { class: "pair" }, caseTable(), reachTable()),
        note(
          "Rejecting rules that can be switched off without any case noticing: ",
          link("semantics", { reach: "survivor" }, survivors.length),
          " of ",
          report.modelRules.filter(({ kind }) => kind === "error").length,
          ".",
        ),
      ),
      idList("Ids added to the Reference", reference.added),
      idList("Ids that vanished from the Reference", reference.vanished),
      idList(
        "Citations of unknown ids",
        report.unknownCitations.map(({ citer, id }) => `${id} in ${citer}`),
      ),
    ],
  };
}

export function chapterView(parameters: URLSearchParams): View | undefined {
  const chapter = report.chapters.find(({ title }) => title === parameters.get("title"));
  if (!chapter) return undefined;
  const { title, rules, testable, tested, sections } = chapter;
  return {
    title,
    content: [
      heading(
        title,
        link("rules", { chapter: title }, rules, " rules"),
        ", ",
        testable,
        " of them testable, and ",
        link("work", { chapter: title }, testable - tested, " still untested"),
        ".",
      ),
      gradeCards(chapter, { chapter: title }),
      section(
        "By section",
        chart(
          "Section",
          sections.map((entry) => [link("rules", { chapter: title, section: entry.title }, entry.title), entry]),
        ),
      ),
    ],
  };
}
