import { defaultNestingLimit } from "../../grammar/errors.js";
import { type Diagnostic, LimitReached, Rejection, Unsupported, unsupported } from "./diagnostics.js";
import type { Rule } from "./registry.js";

export const defaultLimits = {
  /** Characters in one source file. */
  fileSize: 8_000_000,
  /** Depth of nested delimiters, expressions, types and patterns; each link of a chain is a level. */
  nesting: defaultNestingLimit,
  /** Tokens produced by macro expansion; each call counts as some more. */
  expansion: 4_000_000,
  /** Depth of nested goals in the trait solver. */
  solverDepth: 256,
  /** Deeply nested goals tried for one body or item. */
  goals: 50_000,
  /** Parts of one type, each counted as often as it occurs. */
  typeSize: 100_000,
  /** Patterns examined to check one match, a problem that is NP-hard. */
  patterns: 5_000_000,
  /** Basic blocks in one body's Core. */
  blocks: 150_000,
  /** Instances of generic functions, where errors after monomorphisation are looked for. */
  instances: 20_000,
  /** Machine steps in one run or one constant. */
  steps: 100_000_000,
  /** Frames on one thread's stack. */
  stack: 100_000,
  /** Threads started in one run. */
  threads: 1000,
  /** Scalars in live allocations. */
  memory: 20_000_000,
  /** Bytes written to standard output and standard error. */
  output: 8_000_000,
};
export type Limits = Readonly<typeof defaultLimits>;

/** What surrounds the judging of one program. The model is synchronous, so one session is current at a time. */
export interface Session {
  readonly limits: Limits;
  /** Rules switched off, to test that the suite notices. */
  readonly disabled: ReadonlySet<Rule>;
  /** Collects the rules that applied, where the caller asked for that. */
  readonly fired: Set<Rule> | null;
}

const noRules: ReadonlySet<Rule> = new Set();
export const defaultSession: Session = { limits: defaultLimits, disabled: noRules, fired: null };
let current = defaultSession;

export function inSession<T>(session: Session, work: () => T): T {
  const outer = current;
  current = session;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function limits(): Limits {
  return current.limits;
}

export function flagOfLimit(limit: keyof Limits): string {
  return `--max-${limit.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function describeLimit(limit: keyof Limits): string {
  return `the limit of ${current.limits[limit]} was reached; raise it with ${flagOfLimit(limit)}`;
}

export function exceedLimit(limit: keyof Limits): never {
  throw new LimitReached(describeLimit(limit));
}

/** Records that a judgement or step applies. Without a rule that it needs, the model is stuck. */
export function fire(rule: Rule): void {
  if (current.fired) current.fired.add(rule);
  if (current.disabled !== noRules && current.disabled.has(rule)) unsupported(`rule ${rule.name} is switched off`);
}

/** Gathers the outcomes of independent checks, so that one bad item does not hide the others. */
export class Findings {
  readonly errors: Diagnostic[] = [];
  /** Why some check could not be finished. A certain error elsewhere still rejects the program. */
  gap: string | null = null;
  private readonly seen = new Set<string>();

  report(error: Diagnostic): void {
    const key = `${error.rule.index} ${error.span.file} ${error.span.start} ${error.message}`;
    if (current.disabled.has(error.rule) || this.seen.has(key)) return;
    this.seen.add(key);
    current.fired?.add(error.rule);
    this.errors.push(error);
  }

  /** Runs one check, and gives undefined if it was abandoned. */
  attempt<T>(check: () => T): T | undefined {
    try {
      return check();
    } catch (thrown) {
      if (thrown instanceof Rejection) for (const error of thrown.diagnostics) this.report(error);
      else if (thrown instanceof Unsupported && !(thrown instanceof LimitReached)) this.gap ??= thrown.reason;
      else throw thrown;
      return undefined;
    }
  }

  /** Runs all the checks of a program, which a limit ends early. Errors found before that stand. */
  attemptAll<T>(checks: () => T): T | undefined {
    try {
      return this.attempt(checks);
    } catch (thrown) {
      if (!(thrown instanceof LimitReached)) throw thrown;
      this.gap = thrown.reason;
      return undefined;
    }
  }

  get clean(): boolean {
    return this.errors.length === 0 && this.gap === null;
  }
}
