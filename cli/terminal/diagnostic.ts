import type { SourceFile } from "../../grammar/source.js";
import type { Location, ModelError, RunResult, Verdict } from "../../semantics/verdict.js";
import { colour, printable } from "./output.js";

interface Mark extends Location {
  readonly text: string;
  readonly primary: boolean;
}

const widestExcerpt = 160;
const width = (characters: readonly string[]): number => [...printable(characters.join(""))].length;

function markedLine(content: string, marks: readonly Mark[], gutter: (label?: number) => string): string[] {
  const whole = [...content.replace(/\r$/, "")];
  const skipped = whole.length > widestExcerpt ? Math.max(0, marks[0].column - widestExcerpt / 2) : 0;
  const characters = whole.slice(skipped, skipped + widestExcerpt);
  const underlines = marks.map(({ line, column, end, text, primary }) => {
    const start = Math.max(0, column - 1 - skipped);
    const covered = characters.slice(start, end.line === line ? Math.max(start, end.column - 1 - skipped) : undefined);
    const underline = `${(primary ? "^" : "-").repeat(Math.max(1, width(covered)))} ${printable(text)}`.trimEnd();
    return `${gutter()} ${" ".repeat(width(characters.slice(0, start)))}${(primary ? colour.red : colour.blue)(underline)}`;
  });
  return [`${gutter(marks[0].line)} ${printable(characters.join(""))}`, ...underlines];
}

/** Lays an error out as rustc does. */
function renderError(error: ModelError, files: readonly SourceFile[], { proof = false } = {}): string {
  const isAtError = (label: Location): boolean =>
    label.line === error.line && label.column === error.column && label.end.column === error.end.column;
  const labels = error.labels.filter((label) => label.file === error.file);
  const caption = labels.find(isAtError);
  const marks: Mark[] = [
    { ...error, text: caption?.text ?? "", primary: true },
    ...labels.filter((label) => label !== caption).map((label) => ({ ...label, primary: false })),
  ];
  const numbers = [...new Set(marks.map(({ line }) => line))].sort((left, right) => left - right);
  const margin = " ".repeat(String(numbers.at(-1)).length);
  const gutter = (label?: number): string => colour.blue(`${String(label ?? "").padStart(margin.length)} |`);
  const { name, text } = files[error.file];
  const lines = text.split("\n");
  const excerpt = numbers.flatMap((number, index) => [
    ...(index > 0 && number > numbers[index - 1] + 1 ? [colour.blue("...")] : []),
    ...markedLine(
      lines[number - 1],
      marks.filter(({ line }) => line === number),
      gutter,
    ),
  ]);
  const remark = (kind: string, content: string): string =>
    `${margin} ${colour.blue("=")} ${colour.bold(kind)}: ${printable(content)}`;
  return [
    colour.bold(`${colour.red(`error${error.code ? `[${error.code}]` : ""}`)}: ${printable(error.message)}`),
    `${margin}${colour.blue("-->")} ${printable(name)}:${error.line}:${error.column}`,
    gutter(),
    ...excerpt,
    gutter(),
    ...error.notes.map((note) => remark("note", note)),
    ...(proof && error.proof ? [remark("proof", error.proof.map((goal) => `\n${margin}     ${goal}`).join(""))] : []),
    remark("rule", error.rule),
  ].join("\n");
}

/** An internal error's reason is a stack trace, of which only a developer wants more than the first line. */
export function reasonOf({ verdict, reason }: Extract<Verdict, { readonly reason: string }>): string {
  return verdict === "internal-error" && !process.env.ASSAY_DEBUG ? reason.split("\n")[0] : reason;
}

/** Why the model did not accept a file. */
export function renderRefusal(
  file: string,
  verdict: Exclude<Verdict, { readonly verdict: "accept" }>,
  options: { readonly proof?: boolean } = {},
): string {
  if (verdict.verdict !== "reject")
    return `${printable(file)}: ${colour.yellow(verdict.verdict)}: ${printable(reasonOf(verdict))}`;
  return verdict.errors.map((error) => `${renderError(error, verdict.files, options)}\n`).join("\n");
}

export function describeRun({ outcome, exitCode, reason = "", rule, line }: RunResult): string {
  switch (outcome) {
    case "exit":
      return `exits with status ${exitCode}`;
    case "panic":
      return "panics (status 101)";
    case "abort":
      return `aborts${reason && `: ${printable(reason)}`}`;
    case "undefined":
      return `undefined behaviour${line ? ` on line ${line}` : ""}: ${printable(reason)} (rule ${rule})`;
    case "unsupported":
    case "out-of-fuel":
      return `${outcome}: ${printable(reason)}`;
  }
}
