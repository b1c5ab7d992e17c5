import picomatch from "picomatch";
import * as z from "zod";
import { defaultEdition } from "../../grammar/source.js";
import { InputError } from "../files/input-error.js";
import { validate, type YamlFile } from "../files/yaml-file.js";
import { type Case, expectsRejection, goalOf } from "./case.js";
import { commonFields } from "./fields.js";
import { readTable, tablePath } from "./matrix-table.js";
import { editionNamed } from "./subject.js";

export interface MatrixOptions {
  /** The tables are about to be recorded: they may be incomplete, and every cell is taken as far as its matrix says. */
  readonly recording?: boolean;
}

const axisValue = z.union([z.string(), z.record(z.string(), z.string())], "give text, or a mapping of named texts");

const matrixSchema = z.strictObject({
  ...commonFields,
  axes: z.record(z.string().regex(/^\w+$/), z.record(z.string().regex(/^[\w-]+$/), axisValue)),
  template: z.string(),
  /** Globs of the cells that make no sense. */
  exclude: z.array(z.string()).default([]),
  run: z.boolean().default(false),
});

type Axes = z.infer<typeof matrixSchema>["axes"];
/** The name of the value chosen on each axis. */
type Choice = Readonly<Record<string, string>>;

function choicesOf(axes: Axes): Choice[] {
  let choices: Choice[] = [{}];
  for (const [axis, values] of Object.entries(axes)) {
    choices = choices.flatMap((choice) => Object.keys(values).map((value) => ({ ...choice, [axis]: value })));
  }
  return choices;
}

const hole = /<%\s*(\w+)(?:\.([\w-]+))?\s*%>/g;

/** Fills `<% axis %>` and `<% axis.part %>`. A value may hold holes for other axes. */
function fill(
  text: string,
  axes: Axes,
  choice: Choice,
  refuse: (cause: string) => never,
  within: readonly string[] = [],
): string {
  return text.replace(hole, (whole, axis: string, part: string | undefined) => {
    if (!Object.hasOwn(axes, axis)) refuse(`${whole} names no axis`);
    if (within.includes(whole)) refuse(`${whole} is defined in terms of itself`);
    const value = axes[axis][choice[axis]];
    const filling =
      part === undefined || typeof value === "string" ? (part === undefined ? value : undefined) : value[part];
    if (typeof filling !== "string") refuse(`the value \`${choice[axis]}\` gives no text for ${whole}`);
    return fill(filling.trimEnd(), axes, choice, refuse, [...within, whole]);
  });
}

export function readMatrix(
  file: YamlFile,
  prefix: string,
  data: unknown,
  index: number,
  { recording }: MatrixOptions,
): Case[] {
  const matrix = validate(file, matrixSchema, data, [index]);
  const line = file.lineOf([index]);
  const refuse = (cause: string): never => {
    throw InputError.at(file.path, line, `matrix \`${matrix.name}\`: ${cause}`);
  };
  const table = readTable(tablePath(file.path, matrix.name));
  const isExcluded = picomatch(matrix.exclude);
  const cases = choicesOf(matrix.axes).flatMap((choice): Case[] => {
    const cell = Object.values(choice).join("/");
    if (isExcluded(cell)) return [];
    const row = table.get(cell);
    table.delete(cell);
    if (!row && !recording) refuse(`the table has no verdict for \`${cell}\`; record it with --bless`);
    const expectation = row?.expectation ?? { mode: "check-pass", messages: [], patterns: [] };
    const edition =
      "edition" in choice
        ? (editionNamed(choice.edition) ?? refuse(`"${choice.edition}" is not an edition`))
        : (matrix.edition ?? defaultEdition);
    const fullGoal = matrix.run ? "run" : "build";
    const goal = recording || expectsRejection(expectation.mode) ? fullGoal : goalOf(expectation.mode);
    const subject = { source: fill(matrix.template, matrix.axes, choice, refuse), edition, goal, flags: matrix.flags };
    const id = `${prefix}/${matrix.name}/${cell}`;
    return [
      {
        id,
        origin: "matrix",
        file: file.path,
        line,
        subject,
        expectation,
        spec: matrix.spec,
        alsoIn2021: !("edition" in choice) && matrix.edition === undefined,
        since: row?.since ?? matrix.since,
      },
    ];
  });
  const [stale] = table.keys();
  if (stale !== undefined && !recording)
    refuse(`the table has a verdict for \`${stale}\`, which is no cell; record it again with --bless`);
  return cases;
}
