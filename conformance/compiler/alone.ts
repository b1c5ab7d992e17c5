import { writeFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { readRustSource } from "../files/text.js";
import { editionOfSource, type Subject } from "../formats/subject.js";
import { type Compiler, compile, runBinary } from "./compiler.js";
import { messagesAbout, type Observation } from "./observation.js";
import { withScratchFolder } from "./scratch.js";

const crateNameOf = (path: string): string => basename(path, ".rs").replace(/[^A-Za-z0-9_]/g, "_");

/** Builds the subject's library crates into `folder`. Gives the first failure, if there is one. */
async function buildAuxiliaries(
  compiler: Compiler,
  subject: Subject,
  folder: string,
): Promise<Observation | undefined> {
  for (const path of subject.auxiliaries ?? []) {
    const source = readRustSource(path);
    const compilation = await compile(
      compiler,
      {
        sourcePath: resolve(path),
        outputPath: `lib${crateNameOf(path)}.rlib`,
        checkOnly: false,
        edition: editionOfSource(path, source, subject.edition),
        flags: [
          "--crate-type=rlib",
          "-L",
          ".",
          ...externFlags(subject.auxiliaries?.slice(0, subject.auxiliaries.indexOf(path))),
        ],
      },
      folder,
    );
    if (compilation.kind === "accepted") continue;
    if (compilation.kind !== "rejected") return compilation;
    const [first] = compilation.diagnostics.filter(({ level }) => level === "error");
    return {
      kind: "rejected",
      messages: [{ level: "error", code: first.code, line: null, text: `in ${path}: ${first.text}` }],
    };
  }
  return undefined;
}

function externFlags(paths: readonly string[] = []): string[] {
  return paths.flatMap((path) => ["--extern", `${crateNameOf(path)}=lib${crateNameOf(path)}.rlib`]);
}

function flagsFor({ flags = [], path, auxiliaries = [] }: Subject): string[] {
  // rustc takes the crate's name from the file's, and refuses one with a space or a dot in it.
  const needsName = path !== undefined && !/^[\w-]+\.rs$/.test(basename(path));
  const libraries = auxiliaries.length > 0 ? ["-L", ".", ...externFlags(auxiliaries)] : [];
  return [...flags, ...(needsName ? ["--crate-name", "main"] : []), ...libraries];
}

/** Compiles and runs one program in a process of its own: the ground truth, which batches only approximate. */
export function observeAlone(compiler: Compiler, subject: Subject): Promise<Observation> {
  return withScratchFolder(async (folder) => {
    const failure = await buildAuxiliaries(compiler, subject, folder);
    if (failure) return failure;
    const sourcePath = subject.path === undefined ? "main.rs" : resolve(subject.path);
    if (subject.path === undefined) await writeFile(join(folder, sourcePath), subject.source);
    const outputPath = join(folder, "main");
    const { edition, lints, goal } = subject;
    const invocation = {
      sourcePath,
      outputPath,
      checkOnly: goal === "check",
      edition,
      lints,
      flags: flagsFor(subject),
    };
    const compilation = await compile(compiler, invocation, folder);
    if (compilation.kind !== "accepted" && compilation.kind !== "rejected") return compilation;
    const messages = messagesAbout(sourcePath, compilation.diagnostics);
    if (compilation.kind === "rejected") return { kind: "rejected", messages };
    return {
      kind: "accepted",
      messages,
      run: goal === "run" ? await runBinary(compiler, outputPath, folder) : undefined,
    };
  });
}
