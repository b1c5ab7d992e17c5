/**
 * Turns the checks of patterns into branches. Rows are tried in order, and neighbours that start by asking about the
 * same place share one switch, or one test. No row is ever copied, so the code is linear in the patterns.
 */
import type { Span } from "../../grammar/source.js";
import type { ComparisonOperator } from "../resolve/tree.js";
import { present } from "../rules/diagnostics.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { boolType, fnItemType, strType, usizeType } from "../terms/build.js";
import { type Check, placeKey, switchValue } from "./alternatives.js";
import type { Builder } from "./builder.js";
import { locate } from "./captures.js";
import { project } from "./graph.js";
import type { BlockId, Constant, Operand } from "./language.js";
import { constantOperand } from "./operands.js";

const literalTest = judgement({
  name: "core.match-literal",
  says: "A literal pattern matches the values that are equal to it.",
  spec: ["patterns.literal.intro"],
});

const rangeTest = judgement({
  name: "core.match-range",
  says: "A range pattern matches the values between its bounds.",
  spec: ["patterns.range.intro"],
});

export interface Outcome {
  /** Reached when the checks have passed. */
  readonly matched: BlockId;
  /** For a guarded pattern: where the search goes on if the guard fails. */
  readonly retry: BlockId | null;
  /** Set here: the first block from which no earlier outcome can be reached. */
  start: BlockId | null;
}

export interface Row {
  readonly checks: readonly Check[];
  readonly outcome: Outcome;
}

/** Ends the current block with the search for the first row that passes. */
export function decide(builder: Builder, allRows: readonly Row[], failure: BlockId, span: Span): void {
  const { graph } = builder;
  const rows = allRows.flatMap(spreadAlternatives);
  for (let index = 0; index < rows.length; ) {
    const { checks, outcome } = rows[index];
    outcome.start ??= graph.current;
    const next = graph.newBlock();
    const group = sharingTest(rows, index);
    if (group.length > 1 && switchValue(checks[0]) !== null) switchOver(builder, group, next, span);
    else if (group.length > 1) {
      requireCheck(builder, checks[0], next, span);
      decide(builder, group.map(afterFirstCheck), next, span);
    } else {
      for (const check of checks) requireCheck(builder, check, next, span);
      graph.jump(outcome.matched, span, outcome.retry ?? next);
      if (outcome.retry !== null) graph.continueAt(next, span);
    }
    graph.current = next;
    index += Math.max(group.length, 1);
  }
  graph.jump(failure, span);
}

function spreadAlternatives(row: Row): readonly Row[] {
  const { checks, outcome } = row;
  if (checks.length !== 1 || checks[0].test.kind !== "or" || outcome.retry !== null) return [row];
  return checks[0].test.alternatives.flatMap((alternative) => spreadAlternatives({ checks: alternative, outcome }));
}

const afterFirstCheck = ({ checks, outcome }: Row): Row => ({ checks: checks.slice(1), outcome });

/** Equal for checks that one look at the place answers. The ownership check sees each look, after a guard too. */
function questionOf(check: Check): string | null {
  const { test } = check;
  const place = placeKey(check.place);
  if (switchValue(check) !== null) return place;
  if (test.kind === "range") return `${place} ${test.low}..=${test.high}`;
  if (test.kind === "floatRange") return `${place} ${test.low}..${test.inclusive ? "=" : ""}${test.high}`;
  if (test.kind === "string") return `${place} [${test.bytes}]`;
  return test.kind === "minimumLength" ? `${place} ${test.value}..` : null;
}

function sharingTest(rows: readonly Row[], start: number): readonly Row[] {
  const subject = ({ checks: [first] }: Row): string | null => (first ? questionOf(first) : null);
  const shared = subject(rows[start]);
  let end = start;
  while (shared !== null && end < rows.length && subject(rows[end]) === shared) end++;
  return rows.slice(start, end);
}

function switchOver(builder: Builder, rows: readonly Row[], otherwise: BlockId, scrutinee: Span): void {
  const { graph } = builder;
  const [check] = rows[0].checks;
  const branches = new Map<bigint, { target: BlockId; rows: Row[] }>();
  for (const row of rows) {
    const value = present(switchValue(row.checks[0]), "a switch's value");
    const branch = branches.get(value) ?? { target: graph.newBlock(), rows: [] };
    branches.set(value, branch);
    branch.rows.push(afterFirstCheck(row));
  }
  const cases = Array.from(branches, ([value, { target }]) => ({ value, target }));
  graph.terminate(
    { kind: "switch", operand: subjectOf(builder, check, scrutinee), cases, otherwise, span: check.span },
    otherwise,
  );
  for (const branch of branches.values()) {
    graph.current = branch.target;
    decide(builder, branch.rows, otherwise, scrutinee);
  }
}

/** The number or float that a check compares. As in rustc, what a switch reads is blamed on the scrutinee. */
function subjectOf(builder: Builder, { place: written, type, test, span }: Check, scrutinee: Span): Operand {
  const { graph } = builder;
  const place = locate(builder, written);
  if (test.kind === "variant") return graph.compute({ kind: "variantOf", place }, usizeType, scrutinee);
  if (test.kind === "length" || test.kind === "minimumLength")
    return graph.compute({ kind: "length", place }, usizeType, span);
  fire(test.kind === "scalar" ? literalTest : rangeTest);
  const operand: Operand = { kind: "copy", place, span: test.kind === "scalar" ? scrutinee : span };
  if (type.kind !== "pointer") return operand;
  return graph.compute({ kind: "cast", cast: "pointerToAddress", operand, type: usizeType }, usizeType, span);
}

/** Goes on if the check passes. */
function requireCheck(builder: Builder, check: Check, otherwise: BlockId, scrutinee: Span): void {
  const { graph } = builder;
  const { test, span } = check;
  const compare = (operator: ComparisonOperator, bound: Constant): void => {
    const right = constantOperand(bound, test.kind === "minimumLength" ? usizeType : check.type, span);
    const holds = graph.compute(
      { kind: "binary", operator, left: subjectOf(builder, check, scrutinee), right },
      boolType,
      span,
    );
    graph.require(holds, true, otherwise, span);
  };
  switch (test.kind) {
    case "variant":
    case "scalar":
    case "length": {
      const operand = subjectOf(builder, check, scrutinee);
      const target = graph.newBlock();
      graph.terminate({ kind: "switch", operand, cases: [{ value: test.value, target }], otherwise, span }, target);
      break;
    }
    case "minimumLength":
      compare(">=", { kind: "scalar", value: test.value });
      break;
    case "range":
      if (test.low !== null) compare(">=", { kind: "scalar", value: test.low });
      if (test.high !== null) compare("<=", { kind: "scalar", value: test.high });
      break;
    case "floatRange":
      compare(">=", { kind: "float", value: test.low });
      compare(test.inclusive ? "<=" : "<", { kind: "float", value: test.high });
      break;
    case "string":
      graph.require(stringEquals(builder, check, test.bytes), true, otherwise, span);
      break;
    case "or": {
      const outcome: Outcome = { matched: graph.newBlock(), retry: null, start: null };
      decide(
        builder,
        test.alternatives.map((checks) => ({ checks, outcome })),
        otherwise,
        scrutinee,
      );
      graph.current = outcome.matched;
      break;
    }
  }
}

function stringEquals(builder: Builder, { place, type, span }: Check, bytes: Uint8Array): Operand {
  const { graph, scopes } = builder;
  const { crate } = builder.program;
  fire(literalTest);
  const method = present(crate.associatedItem(crate.langItem("eq"), "eq", "value"), "`PartialEq::eq`");
  const callee = constantOperand({ kind: "zeroSized" }, fnItemType(method, [strType, strType]), span);
  const text = locate(builder, project(place, { kind: "deref", type: strType }));
  const args = [
    graph.compute({ kind: "borrow", borrow: "shared", place: text }, type, span),
    constantOperand({ kind: "bytes", value: bytes }, type, span),
  ];
  const destination = graph.temporary(boolType, span);
  const target = graph.newBlock();
  const argumentSpans = [span, span];
  graph.terminate(
    { kind: "call", callee, args, argumentSpans, isOperator: true, destination, target, unwind: scopes.unwind(), span },
    target,
  );
  return { kind: "move", place: destination, span };
}
