/**
 * Takes in new syntax: copies it without what `cfg` removes, declares its items, and notes the macro calls in it.
 * The copy belongs to expansion, which later puts each call's result into it in place.
 */
import type { Attribute, Block, Item, ItemOf, MacroCall, Path, Statement } from "../../grammar/syntax.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import {
  activeName,
  checkInnerAttribute,
  derivedPaths,
  isInert,
  isReadEarly,
  isResolvedAsMacro,
  rejectMisplaced,
  testAttributeOf,
} from "./active-attributes.js";
import type { Call, Environment, ItemPosition, ListPosition, Position } from "./call.js";
import type { DataType } from "./derive/header.js";
import { inlineLocation, loadModule } from "./file-modules.js";
import { type Gathered, siteOf } from "./gathered.js";
import { definitionOf } from "./macro-definition.js";
import { checkDefinition } from "./macro-rules/definition.js";
import { findAttribute } from "./model/attributes.js";
import { configure } from "./model/configuration.js";
import { holdsPatterns, leafKeys, type Node } from "./model/nodes.js";
import type { Link } from "./textual-scope.js";

const macroUse = judgement({
  name: "macro.macro-use-module",
  says: "The macros that a module with `#[macro_use]` defines stay in textual scope after it.",
  spec: ["macro.decl.scope.macro_use.mod-decl"],
});
const expressionAttribute = errorRule({
  name: "attribute.on-expression",
  says: "An expression has attributes only as a statement or as an element of an array, tuple or argument list.",
  spec: ["expr.attr.restriction"],
  code: "E0658",
});

export function refuseAttributes([first]: readonly Attribute[]): void {
  if (first) reject(expressionAttribute, first.span, "attributes on expressions are experimental");
}

const partKinds: readonly unknown[] = ["lifetime", "type", "self", "selfReference", "typed", "variadic"];

/** Whether a node with attributes is a field, variant, parameter or arm. */
function isPart(node: Node): boolean {
  return node.kind === undefined || partKinds.includes(node.kind) || (node.kind === "const" && !("visibility" in node));
}

export class Gatherer<Scope> {
  /** In source order. */
  readonly calls: Call<Scope>[] = [];
  /** Those of the item that is being taken in. */
  private derives: readonly Path[] = [];

  constructor(
    private readonly crate: Gathered<Scope>,
    public environment: Environment<Scope>,
  ) {}

  /** Takes in the result of a call, or the items of the crate. */
  list(nodes: readonly object[], position: Position): object[] {
    const list: object[] = [];
    for (const node of nodes) {
      this.crate.findings.attempt(() => {
        if (position === "statements" || position === "tail") this.statement(node as Statement, list);
        else if (position === "optionalExpression") this.element(node as Node, false, list);
        else if (position === "expression" || position === "type" || position === "pattern") {
          list.push(this.child(node as Node, position === "pattern", list, "0"));
        } else this.item(node as Item, position, list, (item) => item);
      });
    }
    return list;
  }

  /** Notes the attributes that name macros, and the calls in the values of the others. */
  attributes(attributes: readonly Attribute[], onPart: boolean): readonly Attribute[] {
    return attributes.map((attribute) => {
      const { meta } = attribute;
      if (attribute.docComment) return attribute;
      const active = activeName(attribute);
      checkInnerAttribute(attribute);
      if (active) rejectMisplaced(attribute, active, onPart);
      if (isInert(attribute)) {
        const { builtinUses, input } = this.crate;
        if (!input.isLibrary)
          builtinUses.push({ site: siteOf(this.environment, this.crate), path: meta.path, kind: "attribute" });
      } else {
        this.calls.push({ kind: "attribute", path: meta.path, derives: this.derives, environment: this.environment });
      }
      if (meta.input.kind !== "value" || meta.input.value.kind !== "macro" || isReadEarly(attribute)) return attribute;
      return { ...attribute, meta: { ...meta, input: this.copy(meta.input, false) } };
    });
  }

  private configured<T extends object>(node: T): T | null {
    const { attributes } = node as { attributes?: readonly Attribute[] };
    if (attributes === undefined || attributes.length === 0) return node;
    const kept = configure(attributes, this.crate.options);
    return kept && { ...node, attributes: kept };
  }

  private noteCall(
    call: MacroCall,
    position: Position,
    semicolon: boolean,
    fill: (result: readonly object[]) => void,
  ): void {
    const { environment } = this;
    const defines = position === "items" || position === "statements";
    const link: Link | null = defines
      ? { definition: null, expansion: null, earlier: environment.textual, pending: true }
      : null;
    this.calls.push({ kind: "bang", path: call.path, call, position, semicolon, link, environment, fill });
    if (link) this.environment = { ...environment, textual: link };
  }

  /** Keeps a place in `list`, and gives the function that fills it. */
  private reserve(list: object[], placeholder: object): (result: readonly object[]) => void {
    const { openLists, results } = this.crate;
    list.push(placeholder);
    openLists.add(list);
    return (result) => results.set(placeholder, result);
  }

  private listedCall(node: Node, position: ListPosition, list: object[]): void {
    this.crate.callAttributes.push(...this.attributes(node.attributes as Attribute[], false));
    this.noteCall(node.call as MacroCall, position, node.semicolon === true, this.reserve(list, { ...node }));
  }

  private copy<T extends object>(node: T, isPattern: boolean): T {
    if ("statements" in node) return this.block(node as unknown as Block) as unknown as T;
    const copy = { ...node } as Node;
    const attributes = copy.attributes as readonly Attribute[] | undefined;
    if (attributes?.length) copy.attributes = this.attributes(attributes, isPart(copy));
    for (const key in copy) {
      const value = copy[key];
      if (typeof value !== "object" || value === null || leafKeys.has(key)) continue;
      const patterns = holdsPatterns(key, isPattern);
      if (!Array.isArray(value)) copy[key] = this.child(value as Node, patterns, copy, key);
      else if (key !== "items") {
        const list: object[] = [];
        for (const element of value) this.element(element, patterns, list);
        copy[key] = list;
      }
    }
    return copy as T;
  }

  /** A node that cannot be removed, and that will stand at `holder[key]`. */
  private child(node: Node, isPattern: boolean, holder: object, key: string): object {
    const attributes = node.attributes as readonly Attribute[] | undefined;
    if (attributes !== undefined && attributes.length > 0 && !this.crate.input.isLibrary) {
      this.crate.findings.attempt(() => refuseAttributes(attributes));
      return node;
    }
    if (node.kind !== "macro") return this.copy(node, isPattern);
    const position = attributes ? "expression" : isPattern ? "pattern" : "type";
    const placeholder = { ...node };
    this.crate.openSlots.push([holder as Node, key]);
    this.noteCall(node.call as MacroCall, position, false, (result) => this.crate.results.set(placeholder, result));
    return placeholder;
  }

  private element(written: Node, isPattern: boolean, list: object[]): void {
    const node = this.configured(written);
    if (node === null) return;
    if (node.kind !== "macro") list.push(this.copy(node, isPattern));
    else if ("attributes" in node) this.listedCall(node, "optionalExpression", list);
    else this.noteCall(node.call as MacroCall, isPattern ? "pattern" : "type", false, this.reserve(list, { ...node }));
  }

  private block(block: Block): Block {
    const outer = this.environment;
    const statements: object[] = [];
    const copy = { ...block, statements: statements as Statement[] };
    if (block.statements.some(({ kind }) => kind === "item" || kind === "macro")) {
      const scope = this.crate.host.enterBlock(outer.scope, copy);
      const location = outer.location.inBlock ? outer.location : { ...outer.location, inBlock: true };
      this.environment = { ...outer, scope, location };
    }
    for (const statement of block.statements) this.crate.findings.attempt(() => this.statement(statement, statements));
    this.environment = outer;
    return copy;
  }

  private statement(written: Statement, list: object[]): void {
    if (written.kind === "item" && written.item.kind === "macro") {
      const { attributes, call, span } = written.item;
      this.statement({ kind: "macro", attributes, call, semicolon: true, span }, list);
    } else if (written.kind === "item") {
      this.item(written.item, "items", list, (item) => ({ kind: "item", item, span: item.span }));
    } else if (written.kind === "expression") {
      const { semicolon } = written;
      const expression = this.configured(written.expression);
      if (expression === null) return;
      if (expression.kind !== "macro") list.push({ ...written, expression: this.copy(expression, false) });
      else {
        this.crate.callAttributes.push(...this.attributes(expression.attributes, false));
        const fill = this.reserve(list, { ...written });
        this.noteCall(expression.call, "tail", semicolon, fill);
      }
    } else {
      const statement = this.configured(written);
      if (statement?.kind === "macro") this.listedCall(statement as unknown as Node, "statements", list);
      else if (statement) list.push(this.copy(statement, false));
    }
  }

  private item(written: Item, position: ItemPosition, list: object[], wrap: (item: Item) => object): void {
    const item = this.configured(written);
    if (item === null) return;
    const test = position === "items" ? testAttributeOf(item) : undefined;
    if (test && item.kind === "macro") {
      this.item({ ...item, attributes: item.attributes.filter((other) => other !== test) }, position, list, wrap);
    } else if (test) {
      // The attributes before it are expanded while the function is still there.
      this.attributes(item.attributes.slice(0, item.attributes.indexOf(test)).filter(isResolvedAsMacro), false);
    } else if (!this.crate.input.isLibrary && item.attributes.some(isResolvedAsMacro)) {
      // An item counts as the product of such an attribute, which restricts what it may shadow.
      const parent = this.environment.expansion;
      this.environment = { ...this.environment, expansion: { parent, depth: (parent?.depth ?? 0) + 1 } };
      this.keptItem(item, position, list, wrap);
      this.environment = { ...this.environment, expansion: parent };
    } else this.keptItem(item, position, list, wrap);
  }

  private keptItem(item: Item, position: ItemPosition, list: object[], wrap: (item: Item) => object): void {
    if (item.kind === "macro") {
      this.listedCall(item as unknown as Node, position, list);
    } else if (item.kind === "module") {
      const module = this.module(item);
      if (module) list.push(wrap(module));
    } else if (item.kind === "struct" || item.kind === "enum" || item.kind === "union") this.dataType(item, list, wrap);
    else {
      const copy: Item = this.copy(item, false);
      list.push(wrap(copy));
      if (copy.kind === "macroRules") this.define(copy);
      else if (position === "items" || position === "externItems") this.declare(copy);
      if (copy.kind === "impl" || copy.kind === "trait" || copy.kind === "externBlock") {
        const inner = copy.kind === "externBlock" ? "externItems" : (`${copy.kind}Items` as const);
        Object.assign(copy, { items: this.list(copy.items, inner) });
      }
    }
  }

  private declare(item: Item): void {
    this.crate.host.declareItem(siteOf(this.environment, this.crate), item);
  }

  private define(item: ItemOf<"macroRules">): void {
    const { environment, crate } = this;
    const definition = definitionOf(item, crate.input.isLibrary ?? false);
    crate.findings.attempt(() => checkDefinition(definition, item.span));
    crate.host.declareMacro(siteOf(environment, crate), item, definition);
    if (definition.kind !== "bang") return;
    crate.definedNames.add(definition.name);
    const { expansion, textual } = environment;
    this.environment = { ...environment, textual: { definition, expansion, earlier: textual, pending: false } };
  }

  private dataType(written: DataType, list: object[], wrap: (item: Item) => object): void {
    const isDerive = (attribute: Attribute): boolean => activeName(attribute) === "derive";
    const derives = written.attributes.filter(isDerive).map(derivedPaths);
    const outer = this.derives;
    this.derives = derives.flat();
    const attributes = written.attributes.filter((attribute) => !isDerive(attribute));
    const item = this.copy({ ...written, attributes }, false);
    this.derives = outer;
    list.push(wrap(item));
    this.declare(item);
    const { environment } = this;
    derives.forEach((paths, at) => {
      for (const path of paths) {
        const fill = this.reserve(list, { kind: "empty", span: path.span });
        this.calls.push({
          kind: "derive",
          path,
          item,
          derives: derives.slice(0, at + 1).flat(),
          environment,
          fill: (impls) => fill((impls as Item[]).map(wrap)),
        });
      }
    });
  }

  private module(written: ItemOf<"module">): Item | null {
    const outer = this.environment;
    const file = written.items === null ? loadModule(this.crate.input, outer.location, written) : null;
    const inner = file ? configure(file.contents.attributes, this.crate.options) : [];
    if (inner === null) return null;
    const location = file?.location ?? inlineLocation(outer.location, written);
    const attributes = this.attributes([...written.attributes, ...inner], false);
    const module = { ...written, attributes, items: [] as readonly Item[] };
    const scope = this.crate.host.enterModule(siteOf(outer, this.crate), module);
    this.environment = { ...outer, scope, location };
    module.items = this.list(file?.contents.items ?? written.items ?? [], "items") as Item[];
    if (findAttribute(attributes, "macro_use") ?? findAttribute(attributes, "macro_escape")) {
      fire(macroUse);
      this.environment = { ...outer, textual: this.environment.textual };
    } else this.environment = outer;
    return module;
  }
}
