/** The attributes that act on linking, on code generation or on the kind of crate. Few of their effects are modelled. */
import type { Attribute, ItemOf } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { attributeList, attributeText, findAttribute, type MetaItem, textOfLiteral } from "../model/attributes.js";
import { malformed, notMetaSyntax } from "./attribute-input.js";
import type { Target, Validation } from "./context.js";
import { checkLink } from "./native-libraries.js";

const secondPanicHandler = errorRule({
  name: "attribute.second-panic-handler",
  says: "A program has one panic handler, so a crate that links std may not define its own.",
  spec: ["panic.panic_handler.unique"],
  code: "E0152",
});
const proceduralMacro = errorRule({
  name: "attribute.procedural-macro",
  says: "Only a crate of type `proc-macro` defines procedural macros.",
  spec: ["macro.proc.def"],
  code: null,
});
const instructionSet = errorRule({
  name: "attribute.instruction-set",
  says: "The target has no instruction sets to choose from.",
  spec: ["attributes.codegen.instruction_set.target-limits"],
  code: null,
});

const unmodelled: ReadonlySet<string> = new Set([
  ...["link", "link_section", "no_main", "naked", "panic_handler", "debugger_visualizer"],
  ...["proc_macro", "proc_macro_attribute", "proc_macro_derive", "reexport_test_harness_main"],
]);

/** std links these already, so naming one changes nothing. */
const systemLibraries: readonly (string | null)[] = ["c", "m", "dl", "pthread", "rt"];

function namesSystemLibrary(item: MetaItem, _: number, all: readonly MetaItem[]): boolean {
  if (item.kind !== "value" || all.find(({ name }) => name === item.name) !== item) return false;
  if (item.name === "wasm_import_module") return true;
  const text = textOfLiteral(item.value);
  return item.name === "name" ? systemLibraries.includes(text) : item.name === "kind" && text === "dylib";
}

/** The sections to which the linker or the loader gives a meaning. */
const specialSection =
  /^\.(init|fini|[cd]tors|preinit|[tl]?bss|[tl]?data|text|l?rodata|got|plt|dyn|interp|note|eh_|debug|comment|sym|s?h?str|rel|gnu|gcc|hash|llvm)/;

/** An item in a section of its own, with a name that means nothing, behaves like any other. */
function isAloneInPlainSection(attribute: Attribute, validation: Validation): boolean {
  const name = attributeText(attribute) ?? "";
  const isFirst = !validation.sections.has(name);
  validation.sections.add(name);
  return isFirst && /^\.\w+$/.test(name) && !specialSection.test(name);
}

function changesNothing(name: string, attribute: Attribute, target: Target, validation: Validation): boolean {
  if (name === "link_section") return isAloneInPlainSection(attribute, validation);
  if (name === "no_main" || name === "reexport_test_harness_main") return target !== "crate";
  return name === "link" && (target !== "externBlock" || attributeList(attribute)?.every(namesSystemLibrary) === true);
}

export function checkLinking(name: string, attribute: Attribute, target: Target, validation: Validation): void {
  const { span } = attribute;
  const { linksStd, mayBeProcedural } = validation.crate;
  if (name === "link") checkLink(attribute, validation);
  if (name === "crate_name" && target === "crate" && !/^[\p{L}\p{N}_]+$/u.test(attributeText(attribute) ?? ""))
    validation.report(notMetaSyntax, span, "a crate's name is made of letters, digits and `_`");
  if (name === "instruction_set") {
    const [set, ...more] = attributeList(attribute) ?? [];
    const isKnown = set?.kind === "word" && /^arm::[at]32$/.test(set.name) && more.length === 0;
    if (isKnown) validation.report(instructionSet, span, "the target does not support `#[instruction_set]`");
    else validation.report(malformed, span, "malformed `instruction_set` attribute input");
  } else if (name.startsWith("proc_macro") && !mayBeProcedural) {
    validation.report(proceduralMacro, span, `\`#[${name}]\` is only usable in a crate of type \`proc-macro\``);
  } else if (changesNothing(name, attribute, target, validation)) return;
  else if (unmodelled.has(name) && !(name === "panic_handler" && linksStd && target === "function")) {
    validation.unmodelled(`the attribute \`${name}\``);
  }
}

export function checkPanicHandler({ attributes, span }: ItemOf<"function">, validation: Validation): void {
  if (validation.crate.linksStd && findAttribute(attributes, "panic_handler")) {
    validation.report(secondPanicHandler, span, "std already has a panic handler");
  }
}
