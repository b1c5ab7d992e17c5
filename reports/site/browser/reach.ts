import { groupUnder } from "../../coverage/group.js";
import { type Reached, type ReachKind, reachedByCampaigns, reachKinds, summariseReach } from "../../coverage/report.js";
import { report } from "./data.js";
import { type Content, element, link, type View } from "./dom.js";
import { byTest, byValue, showListing } from "./listing.js";
import { badge, heading, idLink, table } from "./parts.js";

interface Entry extends Reached {
  readonly kind: ReachKind;
  readonly isFuzzed: boolean | undefined;
}

export function reachTable(): HTMLElement {
  const rows = summariseReach(report).map(({ kind, all, suite, campaigns }) => [
    link("reach", { kind }, reachKinds[kind]),
    all,
    suite,
    campaigns ?? "n/a",
  ]);
  return table(["Reached", "All", "By the suite", "By campaigns"], rows, 1);
}

const rulesWithCode = groupUnder(report.modelRules, ({ code }) => (code === null ? [] : [code]));

function nameOf({ kind, name }: Entry): Content {
  if (kind === "rules") return idLink("model-rule", name);
  const code = element("code", {}, name);
  return kind === "codes"
    ? [link("search", { q: name }, code), " ", !rulesWithCode.has(name) && badge("not in the model", "plain")]
    : code;
}

export function reachView(parameters: URLSearchParams): View {
  const items = summariseReach(report).flatMap(({ kind }): Entry[] => {
    const fuzzed = reachedByCampaigns(report, kind);
    return report.reach[kind].map((entry) => ({ ...entry, kind, isFuzzed: fuzzed?.has(entry.name) }));
  });
  const listing = showListing<Entry>(
    {
      view: "reach",
      noun: "entries",
      items,
      textOf: ({ name }) => name,
      filters: [
        byValue("kind", "Kind", items, ({ kind }) => kind),
        byTest("by", "Reached", {
          "by the suite": ({ cases }) => cases > 0,
          "not by the suite": ({ cases }) => cases === 0,
          "by a campaign": ({ isFuzzed }) => isFuzzed === true,
          "not by a campaign": ({ isFuzzed }) => !isFuzzed,
        }),
      ],
      render: (page) =>
        table(
          ["Name", "Kind", "Passing cases", "Campaigns"],
          page.map((entry) => [
            nameOf(entry),
            reachKinds[entry.kind],
            entry.cases || badge("none", "untested"),
            entry.isFuzzed === undefined ? "n/a" : entry.isFuzzed ? "reached" : "not reached",
          ]),
          2,
        ),
    },
    parameters,
  );
  return {
    title: "Reach",
    content: [
      heading("Reach", "What the programs exercise of the grammar, the model and the error index."),
      reachTable(),
      listing,
    ],
  };
}
