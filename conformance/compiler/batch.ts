/**
 * Many programs as the modules of one crate. Silence about a module of a failed compilation proves nothing, so a
 * program is accepted only by a compilation that succeeds, and its errors are taken only from one that ran to the end.
 */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Subject } from "../formats/subject.js";
import { affectsLinking, needsOwnProcess } from "./batchable.js";
import { type Compilation, type Compiler, compile } from "./compiler.js";
import { type RawDiagnostic, withDescendants } from "./diagnostics.js";
import { canaryFile, canarySource, entryPoint, moduleFile, rootSource, runInTurn, runOne } from "./harness.js";
import { messagesAbout, type Observation } from "./observation.js";
import { withScratchFolder } from "./scratch.js";

interface Batch {
  readonly compiler: Compiler;
  readonly subjects: readonly Subject[];
  readonly folder: string;
  readonly observations: (Observation | undefined)[];
}

const binaryOf = ({ folder }: Batch): string => join(folder, "batch");

function compileModules(batch: Batch, ids: readonly number[], withCanary: boolean): Promise<Compilation> {
  const reachable = withCanary ? [] : ids.filter((id) => batch.subjects[id].goal !== "check");
  writeFileSync(join(batch.folder, "main.rs"), rootSource(ids, reachable, withCanary));
  const [{ edition, flags }] = batch.subjects;
  const invocation = {
    sourcePath: "main.rs",
    outputPath: binaryOf(batch),
    checkOnly: reachable.length === 0,
    edition,
    flags,
  };
  return compile(batch.compiler, invocation, batch.folder);
}

/** The errors of a compilation, by the file of the batch that each is about. */
function errorsByFile(compilation: Compilation): Map<string, RawDiagnostic[]> {
  const errors = new Map<string, RawDiagnostic[]>();
  if (compilation.kind !== "rejected") return errors;
  for (const error of compilation.diagnostics.filter(({ level }) => level === "error")) {
    const places = withDescendants(error).flatMap((part) => part.places);
    const file = places.find((place) => /^(p\d+|canary)\.rs$/.test(place.file))?.file ?? "";
    errors.set(file, [...(errors.get(file) ?? []), error]);
  }
  return errors;
}

function halves(ids: readonly number[]): number[][] {
  return [ids.slice(0, ids.length >> 1), ids.slice(ids.length >> 1)];
}

/**
 * Errors after which rustc does not reach its last analysis: cycles and overflows, a failed import, a path that should
 * name a trait, a macro call that cannot be expanded, and a token or bracket that is never closed.
 */
const fatalCodes = /^E0(391|275|055|072|720|733|432|433|659|583|404|405|748|758|76[2356])$/;
const fatalMessages =
  /^(no rules expected|unexpected end of macro|(local )?ambiguity|recursion limit|cannot find (macro|attribute|derive)|too many `#`)|delimiter/;

export const isFatalCode = (code: string | null): boolean => code !== null && fatalCodes.test(code);

/** Guesses at which errors cut a batch short, best first, so that only their programs need be compiled alone. */
const likelyCulprits: readonly ((error: RawDiagnostic) => boolean)[] = [
  ({ code, text }) => (code ? isFatalCode(code) : fatalMessages.test(text)),
  ({ code }) => code === null,
  () => true,
];

/** Records the errors of the programs that have some. Gives those that the compiler's analyses let through. */
async function screen(batch: Batch, ids: readonly number[]): Promise<number[]> {
  if (ids.length < 2) return [];
  const compilation = await compileModules(batch, ids, true);
  // Bisecting a hang would wait out the time limit at every level.
  if (compilation.kind === "hung") return [];
  const errors = errorsByFile(compilation);
  const silent = ids.filter((id) => !errors.has(moduleFile(id)));
  if (errors.has(canaryFile) && !errors.has("")) {
    for (const id of ids) {
      const own = errors.get(moduleFile(id));
      if (own) batch.observations[id] = { kind: "rejected", messages: messagesAbout(moduleFile(id), own) };
    }
    return silent;
  }
  for (const isCulprit of likelyCulprits) {
    const others = ids.filter((id) => !errors.get(moduleFile(id))?.some(isCulprit));
    if (others.length < ids.length) return screen(batch, others);
  }
  const [first, second] = halves(ids);
  return [...(await screen(batch, first)), ...(await screen(batch, second))];
}

async function runModules(batch: Batch, ids: readonly number[]): Promise<void> {
  const { compiler, subjects, folder, observations } = batch;
  for (const id of ids) observations[id] = { kind: "accepted", messages: [] };
  const runnable = ids.filter((id) => subjects[id].goal === "run");
  const together = runnable.filter((id) => !needsOwnProcess(subjects[id]));
  for (const [index, run] of (await runInTurn(compiler, binaryOf(batch), folder, together)).entries()) {
    observations[together[index]] = { kind: "accepted", messages: [], run };
  }
  for (const id of runnable.filter((id) => needsOwnProcess(subjects[id]))) {
    observations[id] = { kind: "accepted", messages: [], run: await runOne(compiler, binaryOf(batch), folder, id) };
  }
}

async function build(batch: Batch, ids: readonly number[]): Promise<void> {
  if (ids.length < 2) return;
  const compilation = await compileModules(batch, ids, false);
  if (compilation.kind === "accepted") return runModules(batch, ids);
  if (compilation.kind === "hung") return;
  const errors = errorsByFile(compilation);
  const silent = ids.filter((id) => !errors.has(moduleFile(id)));
  if (silent.length === ids.length) {
    for (const half of halves(ids)) await build(batch, half);
    return;
  }
  await screen(
    batch,
    ids.filter((id) => errors.has(moduleFile(id))),
  );
  await build(batch, silent);
}

/**
 * Observes batchable subjects of one edition and one set of flags; `suspects` only chooses the cheaper route for
 * those likely to be rejected. A program that the batch could not settle is left undefined.
 */
export function observeBatch(
  compiler: Compiler,
  subjects: readonly Subject[],
  suspects: boolean,
): Promise<(Observation | undefined)[]> {
  return withScratchFolder(async (folder) => {
    const batch: Batch = { compiler, subjects, folder, observations: subjects.map(() => undefined) };
    writeFileSync(join(folder, canaryFile), canarySource);
    for (const [id, { source }] of subjects.entries()) writeFileSync(join(folder, moduleFile(id)), source + entryPoint);
    const ids = [...subjects.keys()];
    const unsettled = suspects ? await screen(batch, ids) : ids;
    const isChecked = subjects.every(({ goal }) => goal === "check");
    await build(batch, isChecked ? unsettled : unsettled.filter((id) => !affectsLinking(subjects[id])));
    return batch.observations;
  });
}
