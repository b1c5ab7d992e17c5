/**
 * Which programs mean the same as a module of a larger crate. The tests are textual and err towards "no". What slips
 * through shows as a disagreement, and every disagreement is confirmed on the program alone.
 */
import { meaningOfFlags } from "../formats/flags.js";
import type { Subject } from "../formats/subject.js";

const dependsOnCrate = new RegExp(
  [
    /\bcrate\s*::|\$crate|\bextern\s+crate\b|\bpub\s*\(\s*in\b|^(pub )?use (super|crate)\b|^pub\s*\(super\)|\bmod\s+\w+\s*;/,
    /\b(macro_export|global_allocator|panic_handler)\b/,
    /\b(type_name\w*|location)\b|\bLocation\b(?!::caller\(\)\.(line|column)\(\))|\b(file|module_path|include\w*)!/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "m",
);

/** In 2015, imports and paths that start with `::` begin at the crate root. */
const rootedIn2015 = /\buse\s+(?!(::)?std::|self::|super::)|(^|[^\w>:])::(?!std::)[A-Za-z_{]/m;
const plainMain = /^fn main\(\) ?(->(?!.*\bwhere\b).*)?\{/m;

/** Before the first brace, `#!` starts a shebang line or an attribute of the crate. */
function hasCrateAttribute(source: string): boolean {
  if (!source.includes("#!")) return false;
  const [beforeBraces] = source.replace(/\/\/.*|\/\*[\s\S]*?\*\/|"(\\.|[^"\\])*"/g, "").split("{");
  return /#!(?!\[(allow|warn)\()/.test(beforeBraces);
}

/** An impl that names nothing of the program's own is seen by its neighbours. */
function hasForeignImpl(source: string): boolean {
  const own = new Set([...source.matchAll(/\b(?:struct|enum|union|trait)\s+(\w+)/g)].map(([, name]) => name));
  for (const [, header] of source.matchAll(/(?:^|[{};\]])\s*(?:unsafe\s+)?impl\b([^{;]*)\{/gm)) {
    let outline = header.replace(/\bwhere\b[\s\S]*/, "").replaceAll("->", "");
    while (/<[^<>]*>/.test(outline)) outline = outline.replace(/<[^<>]*>/g, " ");
    if (!(outline.match(/\w+/g) ?? []).some((name) => own.has(name))) return true;
  }
  return false;
}

export function isBatchable({ source, edition, lints, flags, auxiliaries }: Subject): boolean {
  const meaning = meaningOfFlags(flags);
  if ((lints && !meaning.capsLints) || auxiliaries?.length || meaning.crateType || meaning.unmodelled) return false;
  if (edition === 2015 && rootedIn2015.test(source)) return false;
  return (
    plainMain.test(source) && !hasCrateAttribute(source) && !dependsOnCrate.test(source) && !hasForeignImpl(source)
  );
}

/** Symbols and libraries are shared by a whole binary, so such a program can be checked in a batch but not built. */
export function affectsLinking({ source }: Subject): boolean {
  return /\b(no_mangle|export_name|link_section)\b|#\[link\b/.test(source);
}

const usesProcess = /\b(thread|thread_local|process|env|std(in|out|err)|set_hook|take_hook|Termination)\b/;
const foreignBlock = /\bextern\s*("[^"]*"\s*)?\{/;

/** Whether it chooses the exit status, or may disturb or be disturbed by another program in the same process. */
export function needsOwnProcess({ source }: Subject): boolean {
  return /\bfn main\(\) ?->/.test(source) || usesProcess.test(source) || foreignBlock.test(source);
}
