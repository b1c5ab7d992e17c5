/** Walks the body of a closure or async block, and lists how it uses each place that is rooted in a variable. */
import type { Span } from "../../grammar/source.js";
import { definitionOf } from "../resolve/definitions.js";
import type { Expression, ExpressionOf, NodeId, Pattern, Statement } from "../resolve/tree.js";
import { present } from "../rules/diagnostics.js";
import { implementsTrait } from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import { fieldType } from "./field.js";
import type { Inference } from "./inference.js";
import { fieldOfElement, subpatternsOf } from "./pattern-facts.js";
import { isScalar } from "./type-classes.js";
import type { Capture } from "./typed-body.js";

export type Step = Capture["path"][number] | { readonly kind: "index"; readonly type: Ty };

export interface Place {
  readonly variable: NodeId;
  readonly path: readonly Step[];
}

export interface PlaceUse extends Place {
  readonly mode: Capture["mode"];
  readonly span: Span;
}

/** Null stands for a temporary, a static or what an overloaded operator returns. */
type MaybePlace = Place | null;

interface Walk {
  readonly cx: Inference;
  /** The variables of interest. */
  readonly outer: ReadonlyMap<NodeId, unknown>;
  readonly uses: PlaceUse[];
}

export function placeUsesIn(cx: Inference, body: Expression, outer: ReadonlyMap<NodeId, unknown>): PlaceUse[] {
  const walk: Walk = { cx, outer, uses: [] };
  if (outer.size > 0) consume(walk, body);
  return walk.uses;
}

/** The type of the place after `length` of its steps. */
export function typeAt(cx: Inference, { variable, path }: Place, length = path.length): Ty {
  return cx.table.shallow(
    length > 0 ? path[length - 1].type : present(cx.variableTypes.get(variable), "a variable's type"),
  );
}

export function isCopyType(cx: Inference, type: Ty): boolean {
  return isScalar(type) || cx.solver.evaluate(implementsTrait(cx.crate.langItem("copy"), [type])) === "yes";
}

function extended(place: MaybePlace, step: Step): MaybePlace {
  return place && { variable: place.variable, path: [...place.path, step] };
}

function note(walk: Walk, place: MaybePlace, mode: Capture["mode"], span: Span): void {
  if (!place) return;
  const copied = mode === "value" && isCopyType(walk.cx, typeAt(walk.cx, place));
  walk.uses.push({ ...place, mode: copied ? "shared" : mode, span });
}

function consume(walk: Walk, expression: Expression | null): void {
  if (expression) note(walk, visit(walk, expression), "value", expression.span);
}

/** Notes the uses inside an expression, and gives the place that it denotes after its adjustments. */
function visit(walk: Walk, expression: Expression): MaybePlace {
  let place = visitForm(walk, expression);
  for (const adjustment of walk.cx.adjustments.get(expression.id) ?? []) {
    if (adjustment.kind === "deref") place = extended(place, adjustment);
    else {
      note(walk, place, "mutable" in adjustment ? borrowMode(adjustment.mutable) : "value", expression.span);
      place = null;
    }
  }
  return place;
}

const borrowMode = (mutable: boolean): Capture["mode"] => (mutable ? "mutable" : "shared");

function visitForm(walk: Walk, expression: Expression): MaybePlace {
  const { cx } = walk;
  const { id } = expression;
  switch (expression.kind) {
    case "variable":
      return walk.outer.has(expression.variable) ? { variable: expression.variable, path: [] } : null;
    case "field": {
      const index = present(cx.fieldIndices.get(id), "a field's index");
      return extended(visit(walk, expression.base), { kind: "field", index, type: cx.types[id] });
    }
    case "deref":
      return extended(visit(walk, expression.operand), { kind: "deref", type: cx.types[id] });
    case "index": {
      const base = visit(walk, expression.base);
      // The bounds check reads the base, even where the element is never used.
      note(walk, base, "shared", expression.span);
      consume(walk, expression.index);
      return extended(base, { kind: "index", type: cx.types[id] });
    }
    default:
      visitValue(walk, expression);
      return null;
  }
}

function visitValue(walk: Walk, expression: Expression): void {
  switch (expression.kind) {
    case "borrow":
      note(walk, visit(walk, expression.operand), borrowMode(expression.mutable), expression.operand.span);
      break;
    case "assign":
    case "compoundAssign":
      note(walk, visit(walk, expression.place), "mutable", expression.place.span);
      consume(walk, expression.value);
      break;
    case "struct":
      visitStruct(walk, expression);
      break;
    case "block":
      for (const statement of expression.statements) visitStatement(walk, statement);
      consume(walk, expression.tail);
      break;
    case "let":
      visitPattern(walk, expression.pattern, visit(walk, expression.scrutinee), expression.scrutinee.span);
      break;
    case "match": {
      const scrutinee = visit(walk, expression.scrutinee);
      const { span } = expression.scrutinee;
      for (const { pattern, guard, body } of expression.arms) {
        visitPattern(walk, pattern, scrutinee, span);
        consume(walk, guard);
        consume(walk, body);
      }
      break;
    }
    case "closure":
    case "async":
      for (const { variable, path, mode, span } of present(
        walk.cx.closures.get(expression.def),
        "an inner closure's captures",
      ).captures)
        if (walk.outer.has(variable)) note(walk, { variable, path }, mode, span);
      break;
    default:
      for (const operand of operandsOf(expression)) consume(walk, operand);
  }
}

/** The operands of a form that takes them all by value. */
function operandsOf(expression: Expression): readonly (Expression | null)[] {
  switch (expression.kind) {
    case "tuple":
    case "array":
      return expression.elements;
    case "repeat":
      return [expression.element];
    case "unary":
    case "cast":
    case "dropTemporaries":
      return [expression.operand];
    case "binary":
    case "logical":
      return [expression.left, expression.right];
    case "call":
      return [expression.callee, ...expression.args];
    case "methodCall":
      return [expression.receiver, ...expression.args];
    case "if":
      return [expression.condition, expression.consequent, expression.alternative];
    case "loop":
      return [expression.body];
    case "break":
    case "return":
      return [expression.value];
    default:
      return [];
  }
}

function visitStatement(walk: Walk, statement: Statement): void {
  if (statement.kind === "expression") consume(walk, statement.expression);
  else if (statement.initializer) {
    const place = visit(walk, statement.initializer);
    visitPattern(walk, statement.pattern, place, statement.initializer.span);
    consume(walk, statement.otherwise);
  }
}

function visitStruct(walk: Walk, { id, fields, base }: ExpressionOf<"struct">): void {
  const { cx } = walk;
  for (const { value } of fields) consume(walk, value);
  const place = base && visit(walk, base);
  if (!base || !place) return;
  const { def, args } = present(cx.targets.get(id), "a struct expression's variant");
  const given = new Set(fields.map((field) => cx.fieldIndices.get(field.id)));
  for (const index of definitionOf(cx.crate, def, "variant").fields.keys())
    if (!given.has(index))
      note(
        walk,
        extended(place, { kind: "field", index, type: fieldType(cx, def, index, args, base.span) }),
        "value",
        base.span,
      );
}

function visitPattern(walk: Walk, pattern: Pattern, scrutinee: MaybePlace, span: Span): void {
  if (!scrutinee) return;
  const { cx } = walk;
  let place: MaybePlace = scrutinee;
  for (const reference of cx.patternDerefs.get(pattern.id) ?? [])
    place = extended(place, { kind: "deref", type: reference.args[1] as Ty });
  if (pattern.kind === "binding") {
    const by = cx.bindingModes.get(pattern.id);
    note(walk, place, by === "value" ? "value" : borrowMode(by === "refMut"), span);
  } else if (inspectsValue(cx, pattern)) note(walk, place, "shared", span);
  for (const [position, part] of subpatternsOf(pattern).entries()) {
    const step = stepInto(cx, pattern, position, cx.patternDerefs.get(part.id)?.[0] ?? cx.types[part.id]);
    visitPattern(walk, part, step ? extended(place, step) : place, span);
  }
}

/** Whether matching reads a discriminant, a length or the value itself. */
function inspectsValue(cx: Inference, pattern: Pattern): boolean {
  const type = cx.table.shallow(cx.types[pattern.id]);
  if (pattern.kind === "literal" || pattern.kind === "range") return true;
  if (pattern.kind === "slice") return type.kind === "slice" && !(pattern.rest && subpatternsOf(pattern).length === 1);
  const target = cx.targets.get(pattern.id);
  if (!target) return false;
  if (cx.crate.definition(target.def).kind !== "variant" || type.kind !== "adt") return true;
  const { form, variants, attributes } = definitionOf(cx.crate, type.def, "adt");
  return variants.length > 1 || (form === "enum" && attributes.includes("non_exhaustive"));
}

function stepInto(cx: Inference, pattern: Pattern, position: number, type: Ty): Step | null {
  switch (pattern.kind) {
    case "reference":
      return { kind: "deref", type };
    case "slice":
      return { kind: "index", type };
    case "struct":
      return {
        kind: "field",
        index: present(cx.fieldIndices.get(pattern.fields[position].id), "a field's index"),
        type,
      };
    case "tuple":
      return {
        kind: "field",
        index: fieldOfElement(pattern, position, cx.table.shallow(cx.types[pattern.id]).args.length),
        type,
      };
    case "tupleStruct": {
      const { fields } = definitionOf(
        cx.crate,
        present(cx.targets.get(pattern.id), "a pattern's variant").def,
        "variant",
      );
      return { kind: "field", index: fieldOfElement(pattern, position, fields.length), type };
    }
    default:
      return null;
  }
}
