/** Small pieces that several views share. */
import { type Content, element, link } from "./dom.js";

export function heading(title: Content, ...explanation: Content[]): Content {
  return [element("h1", {}, title), explanation.length > 0 && element("p", { class: "lead" }, explanation)];
}

export function section(title: Content, ...content: Content[]): HTMLElement {
  return element("section", {}, element("h2", {}, title), content);
}

export function note(...content: Content[]): HTMLElement {
  return element("p", { class: "note" }, content);
}

export function badge(text: string, tone: string = text): HTMLElement {
  return element("span", { class: "badge", "data-tone": tone }, text);
}

/** Sets the `backquoted` parts of a sentence as code. */
export function sentence(text: string): Content {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : element("code", {}, part)));
}

export function idLink(view: "rule" | "case" | "model-rule", id: string): HTMLElement {
  return link(view, { id }, element("code", {}, id));
}

export function chips(items: readonly Content[]): HTMLElement {
  return element("span", { class: "chips" }, items);
}

function tableRow(cells: readonly Content[]): HTMLElement {
  return element(
    "tr",
    {},
    cells.map((cell) => element("td", {}, cell)),
  );
}

/** Columns from `firstNumeric` on are set flush right. */
export function table(
  head: readonly string[],
  rows: readonly (readonly Content[])[],
  firstNumeric = head.length,
): HTMLElement {
  const header = element(
    "tr",
    {},
    head.map((title) => element("th", { scope: "col" }, title)),
  );
  const whole = element("table", {}, element("thead", {}, header), element("tbody", {}, rows.map(tableRow)));
  for (const cell of whole.querySelectorAll(`tr > :nth-child(n + ${firstNumeric + 1})`)) cell.classList.add("number");
  return element("div", { class: "panel scrolls" }, whole);
}

export function bar(part: number, whole: number, tone: string): HTMLElement {
  const fill = element("span", { "data-tone": tone, style: `width: ${whole === 0 ? 0 : (100 * part) / whole}%` });
  return element("span", { class: "bar", "aria-hidden": "true" }, fill);
}

/** Builds a page of items at a time, which keeps a list of any length quick. */
export function paged<T>(items: readonly T[], pageSize: number, render: (page: readonly T[]) => Content): HTMLElement {
  const more = element("button", { type: "button", class: "more" });
  const whole = element("div", {}, more);
  let shown = 0;
  const showMore = (): HTMLElement => {
    const page = element("div", { class: "page", tabindex: "-1" }, render(items.slice(shown, shown + pageSize)));
    more.before(page);
    shown += pageSize;
    more.textContent = `Show more (${(items.length - shown).toLocaleString("en")} left)`;
    more.hidden = shown >= items.length;
    return page;
  };
  more.addEventListener("click", () => showMore().focus({ preventScroll: true }));
  showMore();
  return whole;
}
