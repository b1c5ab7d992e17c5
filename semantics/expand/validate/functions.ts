/** Forms of functions and function pointer types that parse, but have no meaning where they stand. */
import type { Span } from "../../../grammar/source.js";
import type { Extern, ItemOf, Parameter, Pattern, TypeOf } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { textOfLiteral } from "../model/attributes.js";
import type { Container, Validation } from "./context.js";

const unknownAbi = errorRule({
  name: "form.unknown-abi",
  says: "The string after `extern` names an ABI.",
  spec: ["items.extern.abi.standard", "items.extern.abi.platform"],
  code: "E0703",
});
const otherTargetsAbi = errorRule({
  name: "form.abi-of-other-target",
  says: "An ABI may be used only on the targets that have it.",
  spec: ["items.extern.abi.platform"],
  code: "E0570",
});
const variadicAbi = errorRule({
  name: "form.variadic-abi",
  says: "A variadic function has one of the C calling conventions.",
  spec: ["items.extern.variadic.conventions"],
  code: "E0045",
});
const misplacedParameter = errorRule({
  name: "form.misplaced-parameter",
  says: "`self` is the first parameter of an associated function, and `...` is the last parameter.",
  spec: ["items.fn.params.self-restriction", "items.fn.params.varargs"],
  code: null,
});
const constInTrait = errorRule({
  name: "form.const-trait-function",
  says: "A function of a trait or of a trait impl is not `const`.",
  spec: ["items.traits.const-fn"],
  code: "E0379",
});
const badQualifier = errorRule({
  name: "form.function-qualifier",
  says: "No function is both `const` and `async`; a foreign one is neither, and has no `extern` of its own.",
  spec: ["items.extern.fn.qualifiers"],
  code: null,
});
const foreignPattern = errorRule({
  name: "form.foreign-parameter-pattern",
  says: "A parameter of a foreign function is a plain name or `_`.",
  spec: ["items.extern.fn.param-patterns"],
  code: "E0130",
});
const bodilessPattern = errorRule({
  name: "form.bodiless-parameter-pattern",
  says: "A parameter of a function without a body is a name or `_`.",
  spec: ["items.traits.params.patterns-no-body"],
  code: "E0642",
});
const pointerPattern = errorRule({
  name: "form.pointer-parameter-pattern",
  says: "A parameter of a function pointer type has at most a plain name or `_`.",
  spec: ["type.fn-pointer.syntax"],
  code: "E0561",
});
const genericForeign = errorRule({
  name: "form.generic-foreign-function",
  says: "A foreign function has no type or const parameter.",
  spec: [],
  code: "E0044",
});

const variadicAbis = /^(C|cdecl|system|sysv64|win64)(-unwind)?$|^efiapi$/;
const otherTargetsAbis = /^(stdcall|fastcall|thiscall|aapcs)(-unwind)?$/;
const unstableAbis =
  /^(vectorcall(-unwind)?|rust-(call|cold|invalid|preserve-none)|unadjusted|custom|(ptx|gpu)-kernel|cmse-nonsecure-(call|entry)|(x86|msp430|avr)-interrupt|avr-non-blocking-interrupt|riscv-interrupt-[ms])$/;

export function abiOf(extern: Extern | null): string {
  return extern === null ? "Rust" : ((extern.abi && textOfLiteral(extern.abi)) ?? "C");
}

export function checkAbi(extern: Extern | null, validation: Validation): void {
  const abi = abiOf(extern);
  if (!extern?.abi || abi === "Rust" || variadicAbis.test(abi)) return;
  const { span } = extern.abi;
  if (unstableAbis.test(abi)) validation.unstable(span, `the ABI "${abi}"`);
  else if (otherTargetsAbis.test(abi)) validation.report(otherTargetsAbi, span, `"${abi}" is not a supported ABI here`);
  else validation.report(unknownAbi, span, `invalid ABI: found \`${abi}\``);
}

function checkPositions(parameters: readonly Parameter[], isAssociated: boolean, validation: Validation): void {
  parameters.forEach(({ kind, span }, at) => {
    if (kind === "variadic" && at < parameters.length - 1) {
      validation.report(misplacedParameter, span, "`...` must be last argument of a C-variadic function");
    } else if ((kind === "self" || kind === "selfReference") && (at > 0 || !isAssociated)) {
      validation.report(misplacedParameter, span, "`self` must be the first parameter of an associated function");
    }
  });
}

function checkVariadicAbi(parameters: readonly Parameter[], abi: string, span: Span, validation: Validation): void {
  if (parameters.at(-1)?.kind !== "variadic" || variadicAbis.test(abi)) return;
  validation.report(variadicAbi, span, `C-variadic functions with the "${abi}" calling convention are not supported`);
}

function compoundPatterns(parameters: readonly Parameter[], allowsMut: boolean): Pattern[] {
  return parameters.flatMap((parameter) => {
    const pattern = "pattern" in parameter ? parameter.pattern : null;
    if (pattern === null || pattern.kind === "wildcard") return [];
    const isName = pattern.kind === "identifier" && pattern.by === "value" && pattern.subpattern === null;
    return isName && (allowsMut || !pattern.mutable) ? [] : [pattern];
  });
}

export function checkFunctionPointer(type: TypeOf<"fnPointer">, validation: Validation): void {
  checkAbi(type.extern, validation);
  checkPositions(type.parameters, false, validation);
  checkVariadicAbi(type.parameters, abiOf(type.extern), type.span, validation);
  if (type.safety === "safe") validation.report(badQualifier, type.span, "function pointers cannot be declared `safe`");
  for (const { span } of compoundPatterns(type.parameters, false)) {
    validation.report(pointerPattern, span, "patterns aren't allowed in function pointer types");
  }
}

export function checkForeignFunction(item: ItemOf<"function">, abi: string, validation: Validation): void {
  checkPositions(item.parameters, false, validation);
  checkVariadicAbi(item.parameters, abi, item.span, validation);
  if (item.const || item.async || item.extern) {
    validation.report(badQualifier, item.span, "functions in `extern` blocks cannot have qualifiers");
  }
  for (const { span } of compoundPatterns(item.parameters, false)) {
    validation.report(foreignPattern, span, "patterns aren't allowed in foreign function declarations");
  }
  const { parameters } = item.generics;
  if (parameters.some(({ kind }) => kind !== "lifetime")) {
    validation.report(genericForeign, item.span, "foreign items may not have type or const parameters");
  }
}

export function checkFunction(item: ItemOf<"function">, container: Container, validation: Validation): void {
  const { parameters, span } = item;
  checkAbi(item.extern, validation);
  checkPositions(parameters, container !== "module", validation);
  if (parameters.at(-1)?.kind === "variadic") validation.unstable(span, "defining a C-variadic function");
  if (item.const && (container === "trait" || container === "traitImpl")) {
    validation.report(constInTrait, span, "functions in traits and trait impls cannot be declared const");
  }
  if (item.const && item.async) validation.report(badQualifier, span, "functions cannot be both `const` and `async`");
  // A `mut` name without a body only trips a lint.
  for (const pattern of item.body ? [] : compoundPatterns(parameters, container === "trait")) {
    validation.report(bodilessPattern, pattern.span, "patterns aren't allowed in functions without bodies");
  }
}
