export const exitStatus = {
  success: 0,
  /** A rejection, a disagreement or a finding. */
  negative: 1,
  badInput: 2,
  /** The model could not tell, or failed. */
  undecided: 3,
} as const;

export type Outcome = keyof typeof exitStatus;

const byPrecedence: readonly Outcome[] = ["badInput", "negative", "undecided", "success"];

/** Sets the exit status of a command that dealt with several files. */
export function exitWith(...outcomes: readonly Outcome[]): void {
  process.exitCode = exitStatus[byPrecedence.find((outcome) => outcomes.includes(outcome)) ?? "success"];
}
