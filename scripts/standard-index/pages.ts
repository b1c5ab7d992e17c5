import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import type { IndexedName } from "../../semantics/library/index-format.js";
import { opaqueModules } from "../../semantics/library/opaque-modules.js";
import { privateNames } from "./private-names.js";

/** What one page of rustdoc's output says about its item. */
export interface Page extends IndexedName {
  /** The same for every path under which one item is documented. */
  readonly identity: string;
  readonly members: readonly IndexedName[];
  readonly withheld: readonly string[];
  readonly implHeaders: readonly string[];
}

const builtInHeads: Record<string, string> = { fn: "fnPointer", unit: "tuple" };
const unstableMark = '<span class="item-info"><div class="stab unstable">';
const unstablyConstMark = ', const unstable">';
const memberSections = /^(implementations|variants|fields|(required|provided)-[a-z-]+)"/;
const implSections = /^(trait-implementations(-1)?|implementors|foreign-impls)"/;

function pathOfPage(file: string): string {
  const [, folder, kind, name] = /^(.*)\/(?:(\w+)\.)?(\w+)\.html$/.exec(file) ?? [];
  if (kind === "primitive") return builtInHeads[name] ?? name;
  return [...folder.split("/"), ...(kind === undefined ? [] : [name])].join("::");
}

function membersIn(section: string): IndexedName[] {
  const member =
    /id="(?:(?:ty)?method|associated(?:type|constant)|variant|structfield)\.(\w+)(?:-\d+)?"(.*?)<\/(?:section|code)>(?=(.{0,60}))/gs;
  return [...section.matchAll(member)].map(([, name, header, after]) => ({
    name,
    unstable: after.startsWith(unstableMark),
    const: header.includes(">pub const ") && header.includes('class="fn"'),
    unstablyConst: header.includes(unstablyConstMark),
  }));
}

function withheldBy(documentation: string, file: string, top: string, source: string | undefined): string[] {
  const type = /^std\/.*(?:struct|enum)\.(\w+)\.html$/.exec(file)?.[1];
  const hasAllocator = /item-decl.*?\bA\b[^=]*= <a [^>]*struct\.Global\.html/s.test(top.split("</pre>")[0]);
  return [...(hasAllocator ? ["<A>"] : []), ...(type && source ? privateNames(documentation, source, type) : [])];
}

function readPage(documentation: string, file: string, html: string): Page[] {
  const name = pathOfPage(file);
  const [top, ...sections] = html.split(/<h2 id="(?=[^>]*class="[^"]*section-header)/);
  const within = (wanted: RegExp) => sections.filter((section) => wanted.test(section)).join("");
  const source = /class="src" href="[./]*([^"]*)"/.exec(top)?.[1];
  const page: Page = {
    name,
    identity: source === undefined || file.endsWith("/index.html") ? file : `${source} ${file.split("/").at(-1)}`,
    unstable: top.includes(unstableMark),
    const: top.includes('item-decl"><code>pub const ') && file.includes("/fn."),
    unstablyConst: top.includes(unstablyConstMark) && file.includes("/fn."),
    members: membersIn(within(memberSections)),
    withheld: withheldBy(documentation, file, top, source),
    implHeaders: [...within(implSections).matchAll(/<h3 class="code-header">(.*?)<\/h3>/gs)].map(([, text]) => text),
  };
  const reexports = [...html.matchAll(/<dt[^>]* id="reexport\.(\w+)(?:-\d+)?"/g)].map(([, last]) => `${name}::${last}`);
  const bare = { unstable: false, const: false, members: [], withheld: [], implHeaders: [] };
  return [page, ...reexports.map((path) => ({ ...bare, name: path, identity: path }))];
}

function namesListedIn(modulePage: string): IndexedName[] {
  const entry = /<dt[^>]*?(?: id="reexport\.(\w+)|><a [^>]*title="\w+ [\w:]*::(\w+)")/g;
  return [...modulePage.matchAll(entry)].map((match) => ({
    name: match[1] ?? match[2],
    unstable: false,
    const: false,
  }));
}

/** All of std's pages, and the top-level modules of `core` and `alloc` with their items as members. */
export function readPages(documentation: string): Page[] {
  const ignore = ["**/all.html", "**/keyword.*", "**/*!.html", ...opaqueModules.map((name) => `std/${name}/*/**`)];
  const files = globSync(["std/**/*.html", "{core,alloc}/*/index.html"], { cwd: documentation, ignore });
  return files.sort().flatMap((file) => {
    const html = readFileSync(join(documentation, file), "utf8");
    if (html.includes("<title>Redirection</title>")) return [];
    const pages = readPage(documentation, file, html);
    return file.startsWith("std/") ? pages : [{ ...pages[0], members: namesListedIn(html) }];
  });
}
