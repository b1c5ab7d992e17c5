import { type Diagnostic, diagnostic, type Label, present } from "../../rules/diagnostics.js";
import { asyncClosures } from "../../traits/reduce.js";
import type { Access } from "../body/accesses.js";
import type { Point } from "../body/flow.js";
import { describePlace, isBox, nameOf, placeKey, typeBefore, typeOfPlace } from "../body/places.js";
import type { Scrutiny } from "../body/scrutiny.js";
import type { RegionNode } from "../regions/graph.js";
import { type Explainer, type Explanation, explainLoan } from "./explain.js";
import type { Conflict, Loan } from "./loan.js";
import {
  accessRules,
  closureOutlivesCapture,
  destructorReachesLoan,
  escapesIntoCapture,
  returnsLocal,
  temporaryOutlived,
  variableOutlived,
} from "./rules.js";
import { conflictsWith, loansOf } from "./scope.js";

const labelsOf = (...labels: readonly (Label | null)[]): Label[] => labels.filter((label) => label !== null);

function accessError(
  scrutiny: Scrutiny,
  { loan, access, action, point }: Conflict,
  { label }: Explanation,
): Diagnostic {
  const { rule, message } = present(
    accessRules.find(({ forbids }) => forbids(action, loan.kind)),
    "the rule behind a conflict",
  );
  const how =
    loan.kind === "fake" ? "is held fixed from" : loan.kind === "shared" ? "is borrowed" : "is mutably borrowed";
  const made = {
    span: loan.access.span,
    text: `${describePlace(scrutiny, loan.place)} ${how} here${loan.access === access ? ", in the previous iteration of the loop" : ""}`,
  };
  const span = action === "activate" ? scrutiny.flow.instructions[point].span : access.span;
  return diagnostic(rule, span, message(describePlace(scrutiny, access.place), action), {
    labels: labelsOf(made, label),
  });
}

function passesReference(scrutiny: Scrutiny, { place }: Loan, from: number): boolean {
  return place.projections.some(
    ({ kind }, position) =>
      position >= from && kind === "deref" && !isBox(scrutiny, typeBefore(scrutiny, place, position)),
  );
}

/** rustc tells of a borrow that an async closure captures as of any other. */
function isTakenByAsyncClosure(scrutiny: Scrutiny, { access }: Loan): boolean {
  const { flow, program } = scrutiny;
  const making = flow.instructions
    .slice(access.point)
    .find((instruction) => instruction.kind === "assign" && instruction.value.kind === "aggregate");
  const type = making?.kind === "assign" ? typeOfPlace(scrutiny, making.place) : null;
  return type?.kind === "closure" && asyncClosures(program).has(type.def);
}

/** The borrowed local dies first. Which error that is depends on what keeps the loan alive. */
function outlivedError(
  scrutiny: Scrutiny,
  { loan, access }: Conflict,
  { label, escape: escaping }: Explanation,
): Diagnostic {
  const { span } = loan.access;
  const capturedAt = loan.access.capturedAt && !isTakenByAsyncClosure(scrutiny, loan) ? loan.access.capturedAt : null;
  const name = nameOf(scrutiny, loan.place);
  const ended = {
    span: { ...access.span, start: Math.max(access.span.start, access.span.end - 1) },
    text: `${name ? `\`${name}\`` : "the temporary is"} dropped here while still borrowed`,
  };
  if (access.kind === "drop" && passesReference(scrutiny, loan, access.place.projections.length)) {
    return diagnostic(destructorReachesLoan, span, "borrow may still be in use when destructor runs", {
      labels: labelsOf(ended, label),
    });
  }
  const category = escaping?.cause.fromClosure ? undefined : escaping?.cause.category;
  if (capturedAt && name && category && ["return", "opaque", "argument", "capture"].includes(category)) {
    const labels = labelsOf({ span: capturedAt, text: `\`${name}\` is borrowed here` }, label);
    return diagnostic(
      closureOutlivesCapture,
      span,
      `closure may outlive the current function, but it borrows \`${name}\`, which is owned by the current function`,
      { labels },
    );
  }
  if (escaping && category === "assignment" && escaping.region.kind === "external") {
    return diagnostic(escapesIntoCapture, escaping.cause.span, "borrowed data escapes outside of closure", {
      labels: [{ span, text: "borrow is only valid in the closure body" }],
    });
  }
  if (escaping && category === "return") {
    const owner = name ? `local variable \`${name}\`` : "temporary value";
    return diagnostic(returnsLocal, escaping.cause.span, `cannot return value referencing ${owner}`, {
      labels: [{ span, text: `${owner} is borrowed here` }],
    });
  }
  const labels = labelsOf(ended, label);
  if (name)
    return diagnostic(variableOutlived, capturedAt ?? span, `\`${name}\` does not live long enough`, { labels });
  return diagnostic(
    temporaryOutlived,
    scrutiny.body.locals[loan.place.local].span,
    "temporary value dropped while borrowed",
    { labels },
  );
}

const spanKey = ({ span }: Access): string => `${span.file}:${span.start}:${span.end}`;

/** One error for each access, and one for each borrow that outlives its local however many exits there are. */
function keysOf({ loan, access, action }: Conflict): string[] {
  const accessKey = `${placeKey(access.place)} ${spanKey(access)}`;
  return action === "destroy" ? [`dies ${loan.place.local} ${spanKey(loan.access)}`, accessKey] : [accessKey];
}

export function checkLoans(
  explainer: Explainer,
  regionAt: ReadonlyMap<Point, RegionNode>,
  localsDieAtExit: boolean,
): void {
  const { scrutiny, liveness } = explainer;
  const loans = loansOf(scrutiny, regionAt);
  const activations = new Map<Point, Loan[]>();
  for (const loan of loans)
    if (loan.activation !== null) activations.set(loan.activation, [...(activations.get(loan.activation) ?? []), loan]);
  const conflicts = loans.flatMap((loan) => conflictsWith({ scrutiny, liveness, activations, localsDieAtExit }, loan));
  if (conflicts.length === 0) return;

  const position = new Map(scrutiny.flow.order.map((point, index) => [point, index]));
  conflicts.sort(
    (left, right) =>
      (position.get(left.point) ?? 0) - (position.get(right.point) ?? 0) || left.access.rank - right.access.rank,
  );
  const reported = new Set<string>();
  for (const conflict of conflicts) {
    const keys = keysOf(conflict);
    const isNew = !keys.some((key) => reported.has(key));
    for (const key of keys) reported.add(key);
    if (!isNew) continue;
    const isExit = conflict.access.rank === scrutiny.accesses.all.length;
    const explanation = explainLoan(explainer, conflict.loan, isExit ? null : conflict.point);
    scrutiny.report((conflict.action === "destroy" ? outlivedError : accessError)(scrutiny, conflict, explanation));
  }
}
