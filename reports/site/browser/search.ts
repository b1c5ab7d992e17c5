import { caseListing } from "./cases.js";
import { type Content, link, type View } from "./dom.js";
import { type Listing, search } from "./listing.js";
import { heading, note, section } from "./parts.js";
import { ruleListing } from "./rules.js";
import { modelListing, statements } from "./semantics.js";

const hitsShown = 10;

function hits<T>(title: string, listing: Listing<T>, query: string): Content {
  const found = search(listing, query);
  return section(
    [title, " (", found.length, ")"],
    found.length === 0 ? note("Nothing matches.") : listing.render(found.slice(0, hitsShown)),
    found.length > hitsShown && note(link(listing.view, { q: query }, "Show all ", found.length)),
  );
}

export function searchView(parameters: URLSearchParams): View {
  const query = parameters.get("q") ?? "";
  return {
    title: "Search",
    content: [
      heading(`Search: ${query}`),
      hits("Rules of the Reference", ruleListing, query),
      hits("Model rules", { ...modelListing, render: statements }, query),
      hits("Cases", caseListing, query),
    ],
  };
}
