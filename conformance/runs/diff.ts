import type { CaseRecord, Run } from "./run-folder.js";

export interface Change {
  readonly id: string;
  readonly kind: "broken" | "fixed" | "changed" | "added" | "removed";
  readonly before?: CaseRecord;
  readonly after?: CaseRecord;
}

/** A known failure is a failure here: whether it was listed is no fact about the compiler. */
function fails({ status, compilers }: CaseRecord): boolean {
  return status === "failed" || compilers.some((result) => result.status === "known-failure");
}

export function problemsOf({ model, compilers }: CaseRecord): string[] {
  const failing = compilers.filter(({ status }) => status === "failed" || status === "known-failure");
  return [
    ...model.problems.map((problem) => `the model ${problem}`),
    ...failing.flatMap(({ problems }) => problems.map((problem) => `the compiler ${problem}`)),
  ];
}

function kindOfChange(before: CaseRecord, after: CaseRecord): Change["kind"] | undefined {
  if ((before.status === "skipped") !== (after.status === "skipped")) return fails(after) ? "broken" : "changed";
  if (fails(before) !== fails(after)) return fails(after) ? "broken" : "fixed";
  const isSame = fails(after) ? problemsOf(before).join() === problemsOf(after).join() : before.status === after.status;
  return isSame ? undefined : "changed";
}

export function diffRuns(earlier: Run, later: Run): Change[] {
  const unmatched = new Map(earlier.results.map((record) => [record.id, record]));
  const changes = later.results.flatMap((after): Change[] => {
    const before = unmatched.get(after.id);
    unmatched.delete(after.id);
    const kind = before ? kindOfChange(before, after) : "added";
    return kind ? [{ id: after.id, kind, before, after }] : [];
  });
  return [...changes, ...[...unmatched.values()].map((before): Change => ({ id: before.id, kind: "removed", before }))];
}
