/**
 * Which programs mean the same as a module of a larger crate. The tests are textual and err towards "no". What slips
 * through shows as a disagreement, and every disagreement is confirmed on the program alone.
 */
import { meaningOfFlags } from "../formats/flags.js";
import type { Subject } from "../formats/subject.js";

const dependsOnCrate = new RegExp(
  [
    /#!\s*\[(?!(allow|warn)\()|^#!/,
    /\bcrate\s*::|\$crate|\bextern\s+crate\b|\bpub\s*\(\s*in\b|^(pub )?use (super|crate)\b|^pub\s*\(super\)|\bmod\s+\w+\s*;/,
    /\b(macro_export|no_mangle|export_name|link_section|global_allocator|panic_handler)\b|#\[link\b/,
    /\b(type_name\w*|Location|location)\b|\b(file|module_path|include\w*)!/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "m",
);

/** In 2015, imports and paths that start with `::` begin at the crate root. */
const rootedIn2015 = /\buse\s+(?!(::)?std::|self::|super::)|(^|[^\w>:])::(?!std::)[A-Za-z_{]/m;
const plainMain = /^fn main\(\) (-> (Result<\(\), .*>|(std::process::)?ExitCode) )?\{/m;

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
  return plainMain.test(source) && !dependsOnCrate.test(source) && !hasForeignImpl(source);
}

/** Whether running it may disturb, or be disturbed by, another program in the same process. */
export function needsOwnProcess({ source }: Subject): boolean {
  return /\b(thread|thread_local|process|env|io|set_hook|take_hook|extern|Termination)\b/.test(source);
}
