/** The frame of the site, and the choice of a view by the address's fragment. */
import { casesView, caseView } from "./cases.js";
import { campaignsView, compilersView } from "./compilers.js";
import { address, element, link, nodesOf, type View } from "./dom.js";
import { chapterView, overviewView } from "./overview.js";
import { heading } from "./parts.js";
import { reachView } from "./reach.js";
import { rulesView, ruleView, workView } from "./rules.js";
import { searchView } from "./search.js";
import { modelRuleView, semanticsView } from "./semantics.js";
import { themeButton } from "./theme.js";

type Show = (parameters: URLSearchParams) => View | undefined;

/** A tab opens the first of its views. */
const tabs: Readonly<Record<string, Readonly<Record<string, Show>>>> = {
  Overview: { overview: overviewView, chapter: chapterView, search: searchView },
  Rules: { rules: rulesView, rule: ruleView },
  "Work list": { work: workView },
  Cases: { cases: casesView, case: caseView },
  Semantics: { semantics: semanticsView, "model-rule": modelRuleView },
  Reach: { reach: reachView },
  Compilers: { compilers: compilersView },
  Campaigns: { campaigns: campaignsView },
};

const missing: View = { title: "Not found", content: heading("Not found", "This report has nothing at that address.") };

const navigation = Object.entries(tabs).map(([title, views]) => ({
  views,
  tab: link(Object.keys(views)[0], {}, title),
}));
const main = element("main", { tabindex: "-1" });
const searchBox = element("input", {
  type: "search",
  placeholder: "Search (press /)",
  "aria-label": "Search rules and cases",
});
const skip = element("button", { type: "button", class: "skip" }, "Skip to the content");

function show(): void {
  const [, name, query] = /^#?([^?]*)\??(.*)/s.exec(location.hash) ?? [];
  const wanted = name || "overview";
  const current = navigation.find(({ views }) => Object.hasOwn(views, wanted));
  const { title, content } = current?.views[wanted](new URLSearchParams(query)) ?? missing;
  for (const entry of navigation) entry.tab.ariaCurrent = entry === current && wanted !== "search" ? "page" : null;
  document.title = `${title} · rust-assay`;
  main.replaceChildren(...nodesOf(content));
}

skip.addEventListener("click", () => main.focus());
searchBox.addEventListener("input", () => {
  const target = address("search", { q: searchBox.value });
  if (location.hash.startsWith("#search")) history.replaceState(null, "", target);
  else history.pushState(null, "", target);
  show();
});
searchBox.addEventListener("keydown", ({ key }) => {
  if (key === "Enter") main.focus();
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  searchBox.focus();
  searchBox.select();
});
addEventListener("hashchange", () => {
  show();
  main.focus({ preventScroll: true });
  scrollTo(0, 0);
});

const brand = element("span", { class: "brand" }, "rust-assay");
const menu = element(
  "nav",
  { "aria-label": "Views" },
  navigation.map(({ tab }) => tab),
);
document.body.append(
  skip,
  element("header", { class: "top" }, element("div", {}, brand, menu, searchBox, themeButton())),
  main,
);
show();
