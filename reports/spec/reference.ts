/** Reads the rule ids out of the Reference, built or as Markdown. None of its text is kept but the pages' titles. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../conformance/files/input-error.js";
import { readText } from "../../conformance/files/text.js";

export interface SpecRule {
  readonly id: string;
  /** Relative to the Reference's root, such as `expressions/if-expr.html`. */
  readonly page: string;
  /** The page's title. */
  readonly section: string;
  /** The title of the top-level chapter that holds the page. */
  readonly chapter: string;
  /** The id labels a heading that has no text of its own. */
  readonly isHeading: boolean;
}

export interface Spec {
  /** The Rust version that it describes; null for a checkout. */
  readonly version: string | null;
  readonly rules: readonly SpecRule[];
}

interface ContentsEntry {
  readonly file: string;
  readonly title: string;
  readonly isChapter: boolean;
}

interface Form {
  readonly contentsFile: string;
  contents(text: string): ContentsEntry[];
  /** Captures the id. */
  readonly marker: RegExp;
  /** What is not a rule's own text. */
  readonly furniture: RegExp;
  body(text: string): string;
}

const built: Form = {
  contentsFile: "toc.html",
  contents: (text) =>
    [...text.matchAll(/<a href="([^"#]+\.html)"[^>]*>(?:<strong[^>]*>([\d.]+)<\/strong>)?(.*?)<\/a>/g)].map(
      ([, file, number = "", title]) => ({
        file,
        title: title.replace(/<[^>]*>/g, "").trim(),
        isChapter: !/\.\d/.test(number),
      }),
    ),
  marker: /<div class="rule" id="r-([^"]+)">[\s\S]*?<\/a>/,
  furniture: /<h(\d)[\s\S]*?<\/h\1>|<div class="popup-container">[\s\S]*?<\/ul>|<!--[\s\S]*?-->|<[^>]*>/g,
  body: (text) => text.split("</main>")[0],
};

const markdown: Form = {
  contentsFile: "SUMMARY.md",
  contents: (text) =>
    [...text.matchAll(/^([ \t]*)(?:[-*] )?\[(.+)\]\((.+\.md)\)/gm)].map(([, indent, title, file]) => ({
      file,
      title: title.replaceAll("`", ""),
      isChapter: indent === "",
    })),
  marker: /^ *r\[([^\]]+)\] *$/m,
  furniture: /^#+ .*$|^\[[^\]]+\]: .*$|<!--[\s\S]*?-->/gm,
  body: (text) => text,
};

function readRules(folder: string, form: Form): SpecRule[] {
  const rules = new Map<string, SpecRule>();
  let chapter = "";
  for (const { file, title, isChapter } of form.contents(readText(join(folder, form.contentsFile)))) {
    if (isChapter) chapter = title;
    const [, ...parts] = form.body(readText(join(folder, file))).split(form.marker);
    for (let index = 0; index < parts.length; index += 2) {
      const id = parts[index];
      const isHeading = parts[index + 1].replace(form.furniture, "").trim() === "";
      rules.set(id, { id, page: file.replace(/\.md$/, ".html"), section: title, chapter, isHeading });
    }
  }
  return [...rules.values()];
}

function versionBeside(folder: string): string | null {
  const path = join(folder, "..", "version_info.html");
  return existsSync(path) ? (/<\/a> (\d+\.\d+\.\d+(?:-\w+)?)/.exec(readText(path))?.[1] ?? null) : null;
}

/** Takes a toolchain's sysroot, its HTML documentation, the built Reference, or a checkout of the Reference. */
export function readReference(path: string): Spec {
  for (const form of [built, markdown]) {
    for (const inside of ["share/doc/rust/html/reference", "reference", "src", "."]) {
      const folder = join(path, inside);
      if (!existsSync(join(folder, form.contentsFile))) continue;
      const rules = readRules(folder, form);
      if (rules.length === 0) throw InputError.at(folder, undefined, "this book has no rule ids");
      return { version: versionBeside(folder), rules };
    }
  }
  throw InputError.at(
    path,
    undefined,
    "neither a toolchain's documentation nor a checkout of the Reference: no toc.html or SUMMARY.md",
  );
}
