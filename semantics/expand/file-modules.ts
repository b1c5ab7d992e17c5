/** Where the text of `mod name;` is found. */
import { needsRawPrefix } from "../../grammar/keywords.js";
import type { Attribute, Crate, ItemOf } from "../../grammar/syntax.js";
import type { Identifier } from "../../grammar/tokens.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { attributeText, findAttribute } from "./model/attributes.js";
import { directoryOf, joinPath, normalizePath, readSource, requireUtf8 } from "./model/files.js";
import type { CrateInput } from "./model/host.js";
import { parseFile } from "./model/parsing.js";

const search = judgement({
  name: "attribute.module-file",
  says: "A module without a body is read from `name.rs` or `name/mod.rs` in its parent's folder, or from its `path`.",
  spec: ["items.mod.outlined.search", "items.mod.outlined.path.search", "items.mod.outlined.path.search-nested"],
});
const missingFile = errorRule({
  name: "form.module-file-missing",
  says: "A module without a body must have a file.",
  spec: ["items.mod.outlined.intro"],
  code: "E0583",
});
const twoFiles = errorRule({
  name: "form.module-file-twice",
  says: "`name.rs` and `name/mod.rs` may not both exist.",
  spec: ["items.mod.outlined.search-mod"],
  code: "E0761",
});
const nonAsciiName = errorRule({
  name: "form.module-name-not-ascii",
  says: "A module whose file is found by its name must have an ASCII name.",
  spec: ["ident.ascii-limitations"],
  code: "E0754",
});
const unusablePath = errorRule({
  name: "form.module-path",
  says: "`path` names a file that exists and is not already being read; in a block, a file module must have one.",
  spec: ["items.mod.outlined.path.intro"],
  code: null,
});

export interface ModuleLocation {
  /** From the crate's name down. */
  readonly names: readonly string[];
  /** What a `path` attribute is relative to. */
  readonly directory: string;
  /** Where child modules are looked for, below `directory`: `name/` directly in `name.rs`, and otherwise empty. */
  readonly subdirectory: string;
  readonly inBlock: boolean;
  readonly openFiles: readonly string[];
}

export function rootLocation(fileName: string, attributes: readonly Attribute[]): ModuleLocation {
  const directory = directoryOf(fileName);
  const named = findAttribute(attributes, "crate_name");
  const stem = fileName.slice(directory.length).replace(/\.[^.]*$/, "");
  const name = (named && attributeText(named)) ?? stem.replaceAll("-", "_");
  return { names: [name], directory, subdirectory: "", inBlock: false, openFiles: [normalizePath(fileName)] };
}

function writtenPath(attributes: readonly Attribute[]): string | null {
  const attribute = findAttribute(attributes, "path");
  if (!attribute) return null;
  return attributeText(attribute) ?? reject(unusablePath, attribute.span, "malformed `path` attribute input");
}

function spelling(identifier: Identifier): string {
  return needsRawPrefix(identifier) ? `r#${identifier.name}` : identifier.name;
}

export function inlineLocation(parent: ModuleLocation, { name, attributes }: ItemOf<"module">): ModuleLocation {
  const path = writtenPath(attributes);
  const below = path ?? (parent.inBlock ? "" : parent.subdirectory) + name.name;
  return {
    names: [...parent.names, spelling(name)],
    directory: joinPath(parent.directory, `${below}/`),
    subdirectory: "",
    inBlock: parent.inBlock && path === null,
    openFiles: parent.openFiles,
  };
}

interface ModuleFile {
  readonly path: string;
  readonly text: string;
  readonly subdirectory: string;
}

function findFile(input: CrateInput, parent: ModuleLocation, module: ItemOf<"module">): ModuleFile {
  const { span } = module;
  const { name } = module.name;
  const written = writtenPath(module.attributes);
  if (written !== null) {
    const path = joinPath(parent.directory, written);
    const text = readSource(input, path) ?? reject(unusablePath, span, `couldn't read \`${path}\``);
    return { path, text, subdirectory: "" };
  }
  if (parent.inBlock) {
    reject(unusablePath, span, "cannot declare a file module inside a block unless it has a path attribute");
  }
  if (/\P{ASCII}/u.test(name)) {
    reject(nonAsciiName, module.name.span, `trying to load file for module \`${name}\` with non-ascii identifier name`);
  }
  const stem = parent.directory + parent.subdirectory + name;
  const [plain, nested] = [`${stem}.rs`, `${stem}/mod.rs`].map((path) => readSource(input, path));
  if (plain !== undefined && nested !== undefined) {
    reject(twoFiles, span, `file for module \`${name}\` found at both "${stem}.rs" and "${stem}/mod.rs"`);
  }
  if (plain !== undefined) return { path: `${stem}.rs`, text: plain, subdirectory: `${name}/` };
  if (nested !== undefined) return { path: `${stem}/mod.rs`, text: nested, subdirectory: "" };
  reject(missingFile, span, `file not found for module \`${name}\``);
}

export function loadModule(
  input: CrateInput,
  parent: ModuleLocation,
  module: ItemOf<"module">,
): { readonly contents: Crate; readonly location: ModuleLocation } {
  fire(search);
  const { path, text, subdirectory } = findFile(input, parent, module);
  requireUtf8(text, path, module.span);
  const openFiles = [...parent.openFiles, normalizePath(path)];
  if (parent.openFiles.includes(normalizePath(path))) {
    reject(unusablePath, module.span, `circular modules: ${openFiles.join(" -> ")}`);
  }
  const file = input.files.push({ name: path, text }) - 1;
  const names = [...parent.names, spelling(module.name)];
  return {
    contents: parseFile(input, file),
    location: { names, directory: directoryOf(path), subdirectory, inBlock: false, openFiles },
  };
}
