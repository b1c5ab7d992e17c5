/** The crate that holds a batch, one module a program, and how its binary is run. */
import { randomBytes } from "node:crypto";
import { type Compiler, runBinary } from "./compiler.js";
import type { Execution } from "./process.js";

export const moduleFile = (id: number): string => `p${id}.rs`;
export const canaryFile = "canary.rs";

/** Its error comes from the last analysis, so it is reported only if no earlier error cut the compilation short. */
export const canarySource = "fn canary(owner: String) -> (String, String) { (owner, owner) }\n";

/** Appended, so that the program's lines keep their numbers. */
export const entryPoint = `
pub fn assay_entry_point() -> ::std::process::ExitCode { ::std::process::Termination::report(main()) }
`;

// Random, so that no program's own output can pass for it.
const marker = `<end ${randomBytes(8).toString("hex")} `;
const variable = "ASSAY_PROGRAMS";

export function rootSource(modules: readonly number[], runnable: readonly number[], withCanary: boolean): string {
  const declarations = modules.map((id) => `mod p${id};\n`).join("") + (withCanary ? "mod canary;\n" : "");
  if (runnable.length === 0) return `${declarations}fn main() {}\n`;
  return `${declarations}
fn entry_point(id: &str) -> fn() -> std::process::ExitCode {
    match id {
${runnable.map((id) => `        "${id}" => p${id}::assay_entry_point,\n`).join("")}        _ => std::process::abort(),
    }
}

fn main() -> std::process::ExitCode {
    let ids = std::env::var("${variable}").unwrap();
    if !ids.contains(',') {
        return entry_point(&ids)();
    }
    for id in ids.split(',') {
        let status = if std::panic::catch_unwind(entry_point(id)).is_ok() { "" } else { "panicked" };
        println!("${marker}{}>", status);
        eprintln!("${marker}>");
    }
    std::process::ExitCode::SUCCESS
}
`;
}

export function runOne(compiler: Compiler, binary: string, folder: string, id: number): Promise<Execution> {
  return runBinary(compiler, binary, folder, { [variable]: String(id) });
}

/** Runs programs one after another in a process. One that ends the process is run again by itself. */
export async function runInTurn(
  compiler: Compiler,
  binary: string,
  folder: string,
  ids: readonly number[],
): Promise<Execution[]> {
  const executions: Execution[] = [];
  while (executions.length < ids.length) {
    const remaining = ids.slice(executions.length);
    if (remaining.length > 1) {
      const { stdout, stderr } = await runBinary(compiler, binary, folder, { [variable]: remaining.join(",") });
      const parts = stdout.split(new RegExp(`${marker}(\\w*)>\n`));
      const errors = stderr.split(`${marker}>\n`);
      for (let index = 0; 2 * index + 1 < parts.length; index++) {
        const code = parts[2 * index + 1] === "" ? 0 : 101;
        executions.push({ ending: { kind: "exit", code }, stdout: parts[2 * index], stderr: errors[index] ?? "" });
      }
    }
    if (executions.length < ids.length) executions.push(await runOne(compiler, binary, folder, ids[executions.length]));
  }
  return executions;
}
