/** The names of a struct's private fields and methods, which only the documentation's source listing shows. */
import { readFileSync } from "node:fs";
import { join } from "node:path";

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

function privateMethods(text: string, struct: string): string[] {
  const inherentImpl = new RegExp(`^impl(?:<[^\\n]*?>)? ${struct}\\b(?![^\\n]* for ).*?^\\}`, "gms");
  const method = /^ {4}(?:pub\([\w: ]+\) )?(?:const )?(?:unsafe )?fn (\w+)/gm;
  return [...text.matchAll(inherentImpl)].flatMap(([impl]) => [...impl.matchAll(method)].map(([, name]) => name));
}

/** `source` is a link such as `src/alloc/vec/mod.rs.html#438`. A struct that a macro declares gives nothing. */
export function privateNames(documentation: string, source: string, struct: string): string[] {
  const [file, range] = source.split("#");
  const lines = linesOf(join(documentation, file));
  const declaration = lines.slice(Number.parseInt(range, 10) - 1).join("\n");
  if (!declaration.startsWith(`pub struct ${struct}`)) return [];
  const methods = privateMethods(lines.join("\n"), struct).map((name) => `${name}()`);
  return [...new Set([...privateFields(declaration).map((name) => `.${name}`), ...methods])];
}
