/** Small changes to the syntax trees of existing programs, which reach features that no generator knows. */
import { isBatchable } from "../../conformance/compiler/batchable.js";
import type { Crate } from "../../grammar/syntax.js";
import { allRules, type Rule, ruleNamed } from "../../semantics/rules/registry.js";
import type { Verdict } from "../../semantics/verdict.js";
import type { Generator } from "../choice/arbitrary.js";
import { type Choices, mix } from "../choice/choices.js";
import { type Edit, editedText, ofSort, type Site, sitesOf, textOf, treeOf } from "../trees/sites.js";
import { parsed, template } from "../trees/templates.js";
import { openCorpus } from "./corpus.js";

const wrappers = [
  "{ _0 }",
  "(|| _0)()",
  "(move || _0)()",
  "(_0,).0",
  "*&_0",
  "*&mut _0",
  "*Box::new(_0)",
  "match _0 { kept => kept }",
  "{ let kept = _0; kept }",
  "if true { _0 } else { panic!() }",
  "'wrapped: { break 'wrapped _0 }",
  "{ let kept = _0; if true { panic!() } kept }",
];

const freshTypes = ["u8", "i64", "()", "String", "&'static str", "[u8; 2]", "Box<u8>", "fn(u8)", "str"];

function mutate(choices: Choices, sites: readonly Site[]): Edit {
  const among = <T extends Site>(candidates: readonly T[], change: (site: T) => Edit | object | null): Edit | null => {
    if (candidates.length === 0) return null;
    const site = choices.pick(candidates);
    const changed = change(site);
    return changed instanceof Map ? changed : new Map([[site.node, changed]]);
  };
  const statements = ofSort(sites, "statement").filter(({ node }) => node.kind !== "item");
  const values = ofSort(sites, "expression").filter(
    ({ key, node, parent }) =>
      ["args", "initializer", "scrutinee", "right", "elements", "receiver"].includes(key) &&
      node.kind !== "let" &&
      parent?.sort !== "other",
  );
  const flag = (name: string): Edit | null =>
    among(
      sites.filter(({ node }) => name in node),
      ({ node }) => ({ ...node, [name]: !Reflect.get(node, name) }),
    );
  const borrowFrom = (peers: readonly Site[]): Edit | null => among(peers, () => ({ ...choices.pick(peers).node }));
  const closed = statements.filter(({ node }) => !("semicolon" in node) || node.semicolon);
  const swap = (site: Site): Edit => {
    const other = choices.pick(site.parent?.children.filter(({ key }) => key === site.key) ?? [site]);
    return new Map([[site.node, { ...other.node }]]).set(other.node, { ...site.node });
  };
  const listed = (...keys: string[]): Site[] => sites.filter(({ key, inList }) => inList && keys.includes(key));
  return choices.oneOf<Edit>({
    nothing: [0.1, () => new Map()],
    wrap: [5, () => among(values, ({ node }) => template(choices.pick(wrappers), node))],
    removeStatement: [2, () => among(statements, () => null)],
    repeatStatement: [2, () => among(closed, ({ node }) => [node, { ...node }])],
    reorder: [3, () => among([...closed, ...listed("arms", "args", "elements", "fields")], swap)],
    toggleMutable: [2, () => flag("mutable")],
    toggleMove: [1, () => flag("move")],
    otherValue: [2, () => borrowFrom(values)],
    otherType: [2, () => borrowFrom(ofSort(sites, "type"))],
    freshType: [1, () => among(ofSort(sites, "type"), () => parsed("type", choices.pick(freshTypes)))],
    reorderItems: [0.5, () => among(listed("items", "bounds", "predicates"), swap)],
    otherPattern: [1, () => borrowFrom(ofSort(sites, "pattern"))],
    otherLifetime: [2, () => borrowFrom(sites.filter(({ key }) => key === "lifetime"))],
    removePart: [2, () => among(listed("bounds", "predicates", "arms", "items", "supertraits"), () => null)],
  });
}

/** Null where no change that was tried makes a difference. */
function mutantOf(choices: Choices, tree: Crate): string | null {
  const sites = sitesOf(tree);
  const original = textOf(tree);
  for (let attempt = 0; attempt < 4; attempt++) {
    const mutant = editedText(tree, new Map(choices.several(1, 2, () => [...mutate(choices, sites)]).flat()));
    if (mutant !== null && mutant !== original) return mutant;
  }
  return null;
}

const isEarly = (rule: Rule | undefined): boolean => ["syntax", "expansion", "names"].includes(rule?.phase ?? "");

/** Neighbours share a file, so taking a few in a row spares a short campaign from loading them all. */
const runLength = 4;
const scatter = 1_000_003;
const attempts = 200;

/**
 * Choices that lead to the `turn`-th program of two tours, taken in turn. One visits each program of the corpus before
 * any comes again. The other visits each error, so that a rule with one case gets as many mutants as one with fifty.
 */
export function tourPrefix(seed: number, turn: number): number[] {
  const [tour, stop] = [turn % 2, Math.floor(turn / 2)];
  const place =
    tour === 0 ? [mix(seed) + Math.floor(stop / runLength) * scatter, stop % runLength] : [mix(seed) + stop];
  return [mix(seed, turn), tour, ...place];
}

/** Mutates the programs of the files, or of the suite if there are none. */
export function mutationOf(paths: readonly string[]): Generator {
  const { entries, byError } = openCorpus(paths);
  const lateCodes = new Set(allRules().flatMap((rule) => (isEarly(rule) ? [] : [rule.code ?? ""])));
  const groups = byError.filter(({ code }) => lateCodes.has(code));
  const choose = (choices: Choices): string | undefined => {
    if (choices.below(2) === 0 || groups.length === 0) {
      const index = choices.below(Math.ceil(entries.length / runLength)) * runLength + choices.below(runLength);
      return entries[index % entries.length]();
    }
    const stop = choices.below(2 ** 31);
    const group = groups[stop % groups.length].entries;
    return group[Math.floor(stop / groups.length) % group.length]();
  };
  return (choices, edition) => {
    let last = "";
    for (let attempt = 0; attempt < attempts; attempt++) {
      const source = choose(choices);
      if (source === undefined) continue;
      last = source;
      // One that must be built and linked alone costs as much as forty others.
      const isCheap = source.includes("//~") || isBatchable({ source, edition, goal: "run" });
      const tree = isCheap || choices.chance(0.2) ? treeOf(source, edition) : null;
      const mutant = tree && mutantOf(choices, tree);
      if (mutant) return mutant;
    }
    // Nothing in the corpus parses in this edition, which is itself for the compiler to agree with.
    return last;
  };
}

/** A mutant that fails before its types are checked tests little, and spoils the batch that it is in. */
export function isWorthCompiling(verdict: Verdict): boolean {
  if (verdict.verdict !== "reject") return verdict.verdict === "accept";
  return !verdict.errors.some(({ rule }) => isEarly(ruleNamed(rule)));
}
