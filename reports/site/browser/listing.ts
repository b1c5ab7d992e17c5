/** A list with a search box and filters. Their state lives in the address, so that any view can be linked to. */
import { address, type Content, element } from "./dom.js";
import { note, paged } from "./parts.js";

export interface Filter<T> {
  readonly name: string;
  readonly label: string;
  readonly choices: readonly string[];
  admits(item: T, choice: string): boolean;
}

export interface Listing<T> {
  readonly view: string;
  readonly noun: string;
  readonly items: readonly T[];
  readonly filters: readonly Filter<T>[];
  readonly pageSize?: number;
  textOf(item: T): string;
  render(page: readonly T[]): Content;
}

/** A filter whose choices are the values that the items have. */
export function byValue<T>(name: string, label: string, items: readonly T[], read: (item: T) => string): Filter<T> {
  return { name, label, choices: [...new Set(items.map(read))], admits: (item, choice) => read(item) === choice };
}

export function byTest<T>(
  name: string,
  label: string,
  tests: Readonly<Record<string, (item: T) => boolean>>,
): Filter<T> {
  return { name, label, choices: Object.keys(tests), admits: (item, choice) => tests[choice](item) };
}

export function search<T>({ items, textOf }: Listing<T>, query: string): readonly T[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = textOf(item).toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

export function showListing<T>(listing: Listing<T>, parameters: URLSearchParams): Content {
  const { view, noun, items, filters, pageSize = 200 } = listing;
  const box = element("input", { type: "search", name: "q", value: parameters.get("q") ?? "", autocomplete: "off" });
  const selects = filters.map(({ name, choices }) => {
    const options = choices.map((choice) => element("option", { value: choice }, choice));
    const select = element("select", { name }, element("option", { value: "" }, "all"), options);
    select.value = choices.find((choice) => choice === parameters.get(name)) ?? "";
    return select;
  });
  const count = element("p", { class: "note", role: "status" });
  const results = element("div", {});

  function update(): void {
    const found = search(listing, box.value).filter((item) =>
      filters.every((filter, index) => selects[index].value === "" || filter.admits(item, selects[index].value)),
    );
    count.textContent = `${found.length.toLocaleString("en")} of ${items.length.toLocaleString("en")} ${noun}`;
    results.replaceChildren(found.length === 0 ? note("Nothing matches.") : paged(found, pageSize, listing.render));
  }

  const controls = element(
    "div",
    { class: "filters" },
    element("label", { class: "wide" }, `Search ${noun}`, box),
    filters.map(({ label }, index) => element("label", {}, label, selects[index])),
  );
  controls.addEventListener("input", () => {
    const state = [box, ...selects].filter(({ value }) => value !== "").map(({ name, value }) => [name, value]);
    history.replaceState(null, "", address(view, Object.fromEntries(state)));
    update();
  });
  update();
  return [controls, count, results];
}
