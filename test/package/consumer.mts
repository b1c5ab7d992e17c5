import fc from "fast-check";
import { judge, parse, programs, RustSyntaxError, run, start, step, type syntax, type TraceStep } from "rust-assay";

const answer = 'fn main() { println!("{}", 6 * 7); }';
const tree: syntax.Crate = parse(answer, { edition: 2021 });

function syntaxErrorAt(source: string): number | null {
  try {
    parse(source);
    return null;
  } catch (thrown) {
    return thrown instanceof RustSyntaxError ? thrown.span.start : null;
  }
}

const moved = judge("fn main() { let owner = String::new(); drop(owner); drop(owner); }");
const ran = run(answer);
const started = start(answer);
if (ran.verdict !== "accept" || started.verdict !== "accept") throw new Error("the program was not accepted");
const steps: TraceStep[] = [];
for (let taken = step(started.machine); taken; taken = step(started.machine)) steps.push(taken);

// @ts-expect-error: the declarations know the editions.
export const mistaken = () => judge(answer, { edition: 2020 });

export default {
  items: tree.items.map(({ kind }) => kind),
  syntaxErrorAt: syntaxErrorAt("fn main {}"),
  code: moved.verdict === "reject" && moved.errors[0].code,
  stdout: ran.run?.stdout,
  firstRule: steps[0].rule,
  steppedStdout: started.machine.result()?.stdout,
  stepsAgree: steps.length === ran.run?.steps,
  generated: fc
    .sample(programs("behaviour"), { seed: 1, numRuns: 2 })
    .map(({ source, edition }) => judge(source, { edition }).verdict),
};
