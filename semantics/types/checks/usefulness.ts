/** Exhaustiveness by usefulness: some patterns leave a value uncovered just if a wildcard after them would be useful. */
import { judgement } from "../../rules/registry.js";
import { exceedLimit, fire, limits } from "../../rules/session.js";
import type { Ty } from "../../terms/term.js";
import { isFieldVisible, isUnion, type Viewpoint } from "../explicit/shapes.js";
import type { ExplicitPattern } from "../explicit/tree.js";
import {
  type Constructor,
  constructorsOf,
  covers,
  type Head,
  hasNoValues,
  partsOf,
  partTypes,
  showValue,
} from "./constructors.js";

const byConstructors = judgement({
  name: "pattern.cover-constructors",
  says: "Patterns cover a type if, for each of its variants, ranges or lengths, those that match it cover its parts.",
  spec: [
    "patterns.refutable",
    "patterns.range.refutable",
    "patterns.range.refutable-integer",
    "patterns.range.refutable-char",
    "patterns.slice.refutable-array",
    "patterns.slice.refutable-slice",
    "patterns.struct.refutable",
    "patterns.tuple-struct.refutable",
    "patterns.tuple.refutable",
    "patterns.path.refutable",
  ],
});

const byAlternatives = judgement({
  name: "pattern.cover-alternatives",
  says: "An or-pattern covers what any of its alternatives covers.",
  spec: ["patterns.constraints.exhaustiveness-or-pattern"],
});

const emptyOmitted = judgement({
  name: "pattern.omit-uninhabited",
  says: "A case that visibly has no values needs no pattern, unless it lies behind a pointer or in a union.",
  spec: ["expr.match.empty"],
});

export interface Column {
  readonly type: Ty;
  /** Whether the place certainly holds a valid value of its type. */
  readonly valid: boolean;
}

type Row = readonly (ExplicitPattern | null)[];
/** One value for each column. */
type Witness = readonly string[];

/** Examples of the values that no pattern matches; none if the patterns are exhaustive. */
export function uncoveredValues(view: Viewpoint, patterns: readonly ExplicitPattern[], scrutinee: Column): string[] {
  let budget = limits().patterns;

  function search(allRows: readonly Row[], columns: readonly Column[]): Witness[] {
    if (allRows.some((row) => row.every(isWildcard))) return [];
    if (columns.length === 0) return [[]];
    budget -= (allRows.length + 1) * columns.length;
    if (budget < 0) exceedLimit("patterns");
    const [{ type, valid }, ...others] = columns;
    const rows = allRows.flatMap((row) => headsOf(row[0]).map((head) => ({ head, tail: row.slice(1) })));
    const heads = rows.map((row) => row.head);
    const constructors = constructorsOf(view, type, heads);
    const covering = coveringRows(constructors, heads);
    fire(byConstructors);

    const missing = constructors.filter((value, index) => {
      if (covering[index].length > 0) return false;
      if (!valid || !hasNoValues(view, type, value)) return true;
      fire(emptyOmitted);
      return false;
    });
    if (missing.length > 0 || (constructors.length === 0 && !valid)) {
      const [rest] = search(
        rows.filter((row) => !row.head).map((row) => row.tail),
        others,
      );
      if (!rest) return [];
      const isScrutinee = columns[0] === scrutinee && type.kind !== "integer" && missing.length > 0;
      if (!isScrutinee && heads.every((head) => !head)) return [["_", ...rest]];
      return missing.map((value) => [
        showValue(
          view,
          type,
          value,
          partTypes(view, type, value).map(() => "_"),
        ),
        ...rest,
      ]);
    }

    const wildcards = rows.filter((row) => !row.head);
    for (const [index, value] of constructors.entries()) {
      if (covering[index].length === 0) continue;
      const inside = value.kind !== "deref" && !isUnion(view, type);
      const parts = partTypes(view, type, value).map((part, field): Column => {
        return { type: part, valid: valid && inside && isFieldVisible(view, type, field) };
      });
      const specialised = [...covering[index].map((row) => rows[row]), ...wildcards].map(({ head, tail }) => [
        ...partsOf(head, parts.length),
        ...tail,
      ]);
      const witnesses = search(specialised, [...parts, ...others]);
      if (witnesses.length === 0) continue;
      return witnesses.map((witness) => [
        showValue(view, type, value, witness.slice(0, parts.length)),
        ...witness.slice(parts.length),
      ]);
    }
    return [];
  }

  if (patterns.length === 0 && constructorsOf(view, scrutinee.type, []).length === 0) return [];
  return search(
    patterns.map((pattern) => [pattern]),
    [scrutinee],
  ).map(([value]) => value);
}

function isWildcard(pattern: ExplicitPattern | null): boolean {
  if (pattern?.kind === "binding" || pattern?.kind === "ascription") return isWildcard(pattern.subpattern);
  return pattern === null || pattern.kind === "wildcard";
}

function headsOf(pattern: ExplicitPattern | null): Head[] {
  if (pattern === null || pattern.kind === "wildcard") return [null];
  if (pattern.kind === "binding" || pattern.kind === "ascription") return headsOf(pattern.subpattern);
  if (pattern.kind !== "or") return [pattern];
  fire(byAlternatives);
  return pattern.alternatives.flatMap(headsOf);
}

/** For each constructor, the rows whose head names it. Where to look is found directly, for the sake of long matches. */
function coveringRows(constructors: readonly Constructor[], heads: readonly Head[]): number[][] {
  const covering = constructors.map((): number[] => []);
  const startingAt = new Map(
    constructors.map((value, index) => [value.kind === "range" ? value.low : undefined, index]),
  );
  for (const [row, head] of heads.entries()) {
    if (!head) continue;
    const first =
      head.kind === "variant"
        ? head.variant
        : head.kind === "range" && head.low !== null
          ? startingAt.get(head.low)
          : 0;
    for (let index = first ?? 0; index < constructors.length; index++) {
      if (covers(head, constructors[index])) covering[index].push(row);
      else if (head.kind !== "slice") break;
    }
  }
  return covering;
}
