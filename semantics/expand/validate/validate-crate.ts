/** One pass over the expanded tree, for the errors that need neither names nor types. */
import type { SourceFile } from "../../../grammar/source.js";
import type { Attribute, Crate, Expression, GenericArgument, Item, Pattern, Type } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import type { Findings } from "../../rules/session.js";
import { findAttribute } from "../model/attributes.js";
import { crateTypeOf, isRustLibrary } from "../model/crate-type.js";
import type { CrateInput } from "../model/host.js";
import { checkLiteral } from "../model/literal-checks.js";
import { holdsPatterns, leafKeys, type Node } from "../model/nodes.js";
import { checkAttributes, checkCallAttribute } from "./attributes.js";
import { type CrateKind, type Target, Validation } from "./context.js";
import { checkFunctionPointer } from "./functions.js";
import { checkArguments, checkBinder, checkBoundedType, checkGenerics } from "./generics.js";
import { checkItem } from "./items.js";
import { checkForeignSymbols } from "./native-libraries.js";
import { checkPattern } from "./patterns.js";

const nestedImplTrait = errorRule({
  name: "form.nested-impl-trait",
  says: "An `impl Trait` may not be a generic argument in a bound of another; it may be an associated type there.",
  spec: [],
  code: "E0666",
});

function targetOf(node: Node, key: string, parent: Node): Target {
  if (key === "variants") return "variant";
  if (key === "arms") return "arm";
  if (key === "fields") return "visibility" in node ? "field" : "other";
  if (key === "binder" || (key === "parameters" && "where" in parent)) return "genericParameter";
  if (key === "parameters") return "parameter";
  if (key === "statements") return "statement";
  return node.kind === "closure" || node.kind === "asyncBlock" ? "closure" : "expression";
}

const isToolAttribute = ({ meta }: Attribute): boolean => meta.path.segments.length > 1;

class Validator {
  private readonly allowedRests = new Set<Pattern>();

  constructor(private readonly validation: Validation) {}

  item(item: Item, parent: Item | null): void {
    checkItem(item, parent, this.validation);
    checkGenerics(item, this.validation);
    if (item.kind === "externBlock") checkForeignSymbols(item, this.validation);
    this.node(item as unknown as Node, "item", {}, false, false);
    if ("items" in item) for (const inner of item.items ?? []) this.item(inner, item);
  }

  private expression(expression: Expression): void {
    const { validation } = this;
    if (expression.kind === "literal") validation.findings.attempt(() => checkLiteral(expression.literal));
  }

  /** Other nodes that have no attributes come here too, but share no kind with the types that are checked. */
  private type(type: Type, isReturned: boolean, inImplTrait: boolean): void {
    const { validation } = this;
    if (type.kind === "never" && !isReturned) validation.unstable(type.span, "the type `!`");
    if (type.kind === "implTrait" || type.kind === "traitObject") checkBoundedType(type, validation);
    if (type.kind === "implTrait" && inImplTrait) {
      validation.report(nestedImplTrait, type.span, "nested `impl Trait` is not allowed");
    }
    if (type.kind === "fnPointer") {
      checkBinder(type.binder, validation);
      checkFunctionPointer(type, validation);
    }
  }

  private node(node: Node, key: string, parent: Node, isPattern: boolean, inImplTrait: boolean): void {
    const { validation } = this;
    const { kind } = node;
    const attributes = node.attributes as readonly Attribute[] | undefined;
    if (kind === "unstable") validation.unstable((node as unknown as Expression).span, String(node.feature));
    else if (isPattern) checkPattern(node as unknown as Pattern, this.allowedRests, validation);
    else if (kind === "angle") checkArguments(node.args as GenericArgument[], validation);
    else if (attributes === undefined) {
      this.type(node as unknown as Type, key === "output" && parent.kind !== "parenthesized", inImplTrait);
    } else if (key !== "item") {
      if (attributes.length > 0) checkAttributes(attributes, targetOf(node, key, parent), validation);
      const ofTool = key === "elements" || key === "args" ? attributes.find(isToolAttribute) : undefined;
      if (ofTool) validation.unstable(ofTool.span, "a tool's attribute on an expression");
      this.expression(node as unknown as Expression);
    }
    for (const inner in node) {
      const value = node[inner];
      if (typeof value !== "object" || value === null || leafKeys.has(inner) || inner === "items") continue;
      // An associated type, such as the result of `Fn() -> …`, starts afresh; so does an expression.
      const restarts = attributes !== undefined || kind === "equality" || kind === "constraint" || inner === "output";
      const within = kind === "implTrait" || (inImplTrait && !restarts);
      const patterns = holdsPatterns(inner, isPattern);
      if (inner === "item") this.item(value as Item, null);
      else if (!Array.isArray(value)) this.node(value as Node, inner, node, patterns, within);
      else for (const element of value) this.node(element, inner, node, patterns, within);
    }
  }
}

function kindOf({ attributes, items }: Crate, input: CrateInput): CrateKind {
  const namesStd = items.some((item) => item.kind === "externCrate" && item.name.name === "std");
  return {
    linksStd: namesStd || !findAttribute(attributes, "no_std"),
    mayBeProcedural: crateTypeOf(input, attributes) === null,
  };
}

const anyOf = (names: string): RegExp => new RegExp(`\\b(${names.split(/\s+/).join("|")})\\b`);

/** The methods that `alloc` adds to slices and strings, and `std` to floats. The model's library always has them. */
const addedByAlloc = anyOf(`sort(_by[a-z_]*)? to_vec into_vec repeat concat join connect replacen?
  to_(ascii_)?(lower|upper)case into_string into_boxed_bytes`);
const addedByStd = anyOf(`floor ceil round(_ties_even)? trunc fract mul_add (div|rem)_euclid pow[if] sqrt cbrt
  exp(2|_m1)? ln(_1p)? log(2|10)? abs_sub hypot a?(sin|cos|tan)h? atan2 sin_cos`);

function checkKindOfCrate({ attributes, items }: Crate, input: CrateInput, validation: Validation): void {
  const type = crateTypeOf(input, attributes);
  if (type === null) validation.unmodelled("this crate type");
  if (!validation.crate.linksStd) {
    const linksAlloc = items.some((item) => item.kind === "externCrate" && item.name.name === "alloc");
    const goesBeyond = ({ text }: SourceFile): boolean =>
      addedByStd.test(text) || (!linksAlloc && addedByAlloc.test(text));
    const mayNeedStd = !isRustLibrary(input, attributes) || input.files.some(goesBeyond);
    if (mayNeedStd) validation.unmodelled("a crate that does not link `std`");
  }
}

export function validateCrate(
  crate: Crate,
  callAttributes: readonly Attribute[],
  input: CrateInput,
  findings: Findings,
): void {
  const validation = new Validation(findings, kindOf(crate, input));
  checkAttributes(crate.attributes, "crate", validation);
  checkKindOfCrate(crate, input, validation);
  for (const attribute of callAttributes) checkCallAttribute(attribute, validation);
  const validator = new Validator(validation);
  for (const item of crate.items) validator.item(item, null);
}
