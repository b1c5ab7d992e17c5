/** From the text of a crate to its syntax tree with `cfg` applied, file modules read and every macro expanded. */
import type { Attribute, Crate, Item } from "../../grammar/syntax.js";
import { present } from "../rules/diagnostics.js";
import { Findings } from "../rules/session.js";
import { Expander } from "./expander.js";
import { rootLocation } from "./file-modules.js";
import { Gatherer } from "./gather.js";
import { fillPlaces, type Gathered } from "./gathered.js";
import { attributeText, findAttribute } from "./model/attributes.js";
import { configure, optionsOf } from "./model/configuration.js";
import type { CrateInput, MacroHost } from "./model/host.js";
import type { Hygiene } from "./model/hygiene.js";
import { parseFile } from "./model/parsing.js";
import { validateCrate } from "./validate/validate-crate.js";

export const defaultRecursionLimit = 128;

/** A malformed limit is rejected by validation. */
export function recursionLimitOf(attributes: readonly Attribute[]): number {
  const attribute = findAttribute(attributes, "recursion_limit");
  const text = (attribute && attributeText(attribute)) ?? "";
  return /^\+?\d+$/.test(text) ? Number(text) : defaultRecursionLimit;
}

function expand<Scope>(
  input: CrateInput,
  host: MacroHost<Scope>,
  hygiene: Hygiene,
  findings: Findings,
): [Crate, callAttributes: readonly Attribute[]] | null {
  const parsed = parseFile(input, 0);
  const options = optionsOf(input);
  const kept = configure(parsed.attributes, options);
  // A crate that `cfg` removes keeps the attributes that stand before that `cfg`.
  const isRemoval = (_: Attribute, at: number): boolean => !configure(parsed.attributes.slice(0, at + 1), options);
  const configured =
    kept ??
    present(configure(parsed.attributes.slice(0, parsed.attributes.findIndex(isRemoval)), options), "attributes");
  const crate: Gathered<Scope> = {
    input,
    options,
    host,
    findings,
    definedNames: new Set(),
    callAttributes: [],
    builtinUses: [],
    openSlots: [],
    openLists: new Set(),
    results: new Map(),
  };
  const location = rootLocation(input.files[0].name, configured);
  const root = new Gatherer(crate, { scope: host.enterCrate(configured), location, expansion: null, textual: null });
  const attributes = root.attributes(configured, false);
  const items = root.list(kept ? parsed.items : [], "items") as Item[];
  const expander = new Expander(crate, hygiene, recursionLimitOf(configured));
  expander.expandAll(root.calls);
  // The host reads the members of traits and impls once it is asked to verify.
  fillPlaces(crate);
  if (!expander.verifyLookups() || !findings.clean) return null;
  return [{ attributes, items, span: parsed.span }, crate.callAttributes];
}

/** Null if the tree could not be completed. A complete tree is returned even if validation finds errors in it. */
export function expandCrate<Scope>(
  input: CrateInput,
  host: MacroHost<Scope>,
  hygiene: Hygiene,
  findings: Findings,
): Crate | null {
  // The host reports to `findings` too, and its errors, such as a name defined twice, do not stop expansion.
  const own = new Findings();
  const [crate, callAttributes] = own.attempt(() => expand(input, host, hygiene, own)) ?? [null, []];
  for (const error of own.errors) findings.report(error);
  findings.gap ??= own.gap;
  if (crate && !input.isLibrary) validateCrate(crate, callAttributes, input, findings);
  return crate;
}
