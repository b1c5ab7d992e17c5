/** The names of a type's private fields and methods, which only the documentation's source listing shows. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";

const listings = new Map<string, readonly string[]>();

function linesOf(file: string): readonly string[] {
  const lines =
    listings.get(file) ??
    readFileSync(file, "utf8")
      .replace(/^.*?(?=<a href=#1 )/s, "")
      .replace(/<a href=#\d+ [^>]*>\d+<\/a>|<[^>]*>/g, "")
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .split("\n");
  listings.set(file, lines);
  return lines;
}

function privateFields(declaration: string): string[] {
  const bare = declaration.replace(/\/\/.*|#\[[^\]]*\]/g, "");
  const [, head, opener] = /^([^({;]*)([({;])/.exec(bare) ?? [];
  if (opener === "(" && !head.includes("where")) return /^\(\s*pub /.test(bare.slice(head.length)) ? [] : ["0"];
  const body = opener === ";" ? "" : (/\{\n(.*?)^\}/ms.exec(bare)?.[1] ?? "");
  return [...body.matchAll(/^ {4}(?:pub\([\w: ]+\) )?(\w+): /gm)].map(([, name]) => name);
}

function privateMethods(text: string, type: string): string[] {
  const inherentImpl = new RegExp(`^impl(?:<[^\\n]*?>)? ${type}\\b(?![^\\n]* for ).*?^\\}`, "gms");
  const method = /^ {4}(?:pub\([\w: ]+\) )?(?:const )?(?:unsafe )?fn (\w+)/gm;
  return [...text.matchAll(inherentImpl)].flatMap(([impl]) => [...impl.matchAll(method)].map(([, name]) => name));
}

/** A macro's call stands for the first struct in the macro's body, moved to the margin. */
function declarationAt(lines: readonly string[], line: number): string {
  const text = lines.slice(line - 1).join("\n");
  const macro = /^(\w+)! *[({]/.exec(text)?.[1];
  if (macro === undefined) return text;
  const body = lines.join("\n").split(`macro_rules! ${macro} {`)[1] ?? "";
  const [, indent, declaration] = /^( +)(pub struct \$.*)/ms.exec(body.split(/^\}/m)[0]) ?? [];
  return declaration?.replaceAll(`\n${indent}`, "\n") ?? "";
}

/** The file itself, and those of its submodules that declare no type of the same name. */
function listingsAround(file: string, name: string): string[] {
  const folder = /\/(mod|lib)\.rs\.html$/.test(file) ? dirname(file) : file.replace(/\.rs\.html$/, "");
  const namesake = new RegExp(`\\b(struct|enum) ${name}\\b`);
  const others = globSync("**/*.rs.html", { cwd: folder, absolute: true }).sort();
  const texts = others.map((other) => linesOf(other).join("\n")).filter((text) => !namesake.test(text));
  return [linesOf(file).join("\n"), ...texts];
}

/** `source` is a link such as `src/alloc/vec/mod.rs.html#438`. */
export function privateNames(documentation: string, source: string, name: string): string[] {
  const [path, range] = source.split("#");
  const file = join(documentation, path);
  const declaration = declarationAt(linesOf(file), Number.parseInt(range, 10));
  const fields = declaration.startsWith("pub struct ") ? privateFields(declaration) : [];
  const methods = listingsAround(file, name).flatMap((text) => privateMethods(text, name));
  return [...new Set([...fields.map((field) => `.${field}`), ...methods.map((method) => `${method}()`)])];
}
