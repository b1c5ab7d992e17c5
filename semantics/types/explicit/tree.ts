/**
 * The explicit tree: a typed body in which nothing is implicit any more. Adjustments are nodes, overloaded operators
 * and methods are calls, and patterns spell out their dereferences and constants. The checks on typed bodies and the
 * elaboration into Core both read it.
 */
import type { Span } from "../../../grammar/source.js";
import type {
  ArithmeticOperator,
  ComparisonOperator,
  DefId,
  Expression,
  ExpressionOf,
  Literal,
  NodeId,
  Pattern,
} from "../../resolve/tree.js";
import type { Const, Term, Ty, Variance } from "../../terms/term.js";
import type { Annotation, CastKind, PointerCoercion } from "../typed-body.js";

export interface Variable {
  readonly id: NodeId;
  readonly name: string;
  readonly mutable: boolean;
  readonly type: Ty;
  readonly span: Span;
}

export interface Subpattern {
  readonly index: number;
  readonly pattern: ExplicitPattern;
}

/** `type` is that of the value matched. */
export type ExplicitPattern = { readonly type: Ty; readonly span: Span } & (
  | { readonly kind: "wildcard" }
  | {
      readonly kind: "binding";
      readonly variable: Variable;
      readonly by: "value" | "ref" | "refMut";
      readonly subpattern: ExplicitPattern | null;
    }
  | {
      readonly kind: "ascription";
      readonly annotation: Annotation;
      readonly variance: Variance;
      readonly subpattern: ExplicitPattern;
    }
  /** A tuple, struct or union counts as variant 0. */
  | { readonly kind: "variant"; readonly variant: number; readonly fields: readonly Subpattern[] }
  | { readonly kind: "deref"; readonly subpattern: ExplicitPattern }
  /** Integers, `bool`s, `char`s or addresses, with both ends included. Null is an open end. */
  | { readonly kind: "range"; readonly low: bigint | null; readonly high: bigint | null }
  | { readonly kind: "floatRange"; readonly low: number; readonly high: number; readonly inclusive: boolean }
  /** Of type `&str`. */
  | { readonly kind: "string"; readonly bytes: Uint8Array }
  /** Of an array or a slice. */
  | {
      readonly kind: "slice";
      readonly prefix: readonly ExplicitPattern[];
      readonly rest: ExplicitPattern | null;
      readonly suffix: readonly ExplicitPattern[];
    }
  | { readonly kind: "or"; readonly alternatives: readonly ExplicitPattern[] }
);

export type ExplicitPatternOf<Kind extends ExplicitPattern["kind"]> = Extract<ExplicitPattern, { readonly kind: Kind }>;

export interface LetStatement {
  readonly kind: "let";
  readonly pattern: ExplicitPattern;
  readonly initializer: Explicit | null;
  readonly otherwise: Explicit | null;
  /** Lifetime extension goes by what was written. */
  readonly written: { readonly pattern: Pattern; readonly initializer: Expression | null };
  readonly span: Span;
}

export type ExplicitStatement =
  LetStatement | { readonly kind: "expression"; readonly expression: Explicit; readonly span: Span };

export interface ExplicitArm {
  readonly pattern: ExplicitPattern;
  readonly guard: Explicit | null;
  readonly body: Explicit;
  readonly span: Span;
}

export type ExplicitForm =
  | { readonly kind: "literal"; readonly literal: Literal; readonly negated: boolean }
  /** The value of a function item's type. */
  | { readonly kind: "function"; readonly annotation: Annotation | null }
  /** A `const` item, associated constant or const block. */
  | {
      readonly kind: "constant";
      readonly def: DefId;
      readonly args: readonly Term[];
      readonly annotation: Annotation | null;
    }
  | { readonly kind: "constParameter"; readonly value: Const }
  | { readonly kind: "variable"; readonly variable: NodeId }
  | { readonly kind: "static"; readonly def: DefId }
  | { readonly kind: "field"; readonly base: Explicit; readonly index: number }
  | { readonly kind: "index"; readonly base: Explicit; readonly index: Explicit }
  | { readonly kind: "deref"; readonly operand: Explicit }
  | { readonly kind: "borrow"; readonly borrow: "shared" | "mutable" | "twoPhase"; readonly operand: Explicit }
  | { readonly kind: "rawBorrow"; readonly mutable: boolean; readonly operand: Explicit }
  | { readonly kind: "tuple" | "array"; readonly elements: readonly Explicit[] }
  | { readonly kind: "repeat"; readonly element: Explicit; readonly count: Const }
  /** `fields` are in the order written. */
  | {
      readonly kind: "adt";
      readonly variant: number;
      readonly fields: readonly { readonly index: number; readonly value: Explicit }[];
      readonly base: Explicit | null;
      readonly annotation: Annotation | null;
    }
  | { readonly kind: "unary"; readonly operator: "-" | "!"; readonly operand: Explicit }
  | {
      readonly kind: "binary";
      readonly operator: ArithmeticOperator | ComparisonOperator;
      readonly left: Explicit;
      readonly right: Explicit;
    }
  | { readonly kind: "logical"; readonly operator: "&&" | "||"; readonly left: Explicit; readonly right: Explicit }
  | {
      readonly kind: "cast";
      readonly cast: Exclude<CastKind, "coercion"> | PointerCoercion;
      readonly operand: Explicit;
    }
  /** The operand's value, which is no longer a place. */
  | { readonly kind: "use"; readonly operand: Explicit; readonly annotation: Annotation | null }
  | { readonly kind: "neverToAny" | "dropTemporaries"; readonly operand: Explicit }
  /** With an operator, the compound assignment of primitives. */
  | {
      readonly kind: "assign";
      readonly operator: ArithmeticOperator | null;
      readonly place: Explicit;
      readonly value: Explicit;
    }
  | {
      readonly kind: "call";
      readonly callee: Explicit;
      readonly args: readonly Explicit[];
      readonly isOperator: boolean;
    }
  | {
      readonly kind: "block";
      readonly statements: readonly ExplicitStatement[];
      readonly tail: Explicit | null;
      readonly written: ExpressionOf<"block">;
    }
  | {
      readonly kind: "if";
      readonly condition: Explicit;
      readonly consequent: Explicit;
      readonly alternative: Explicit | null;
      readonly written: ExpressionOf<"if">;
    }
  | { readonly kind: "let"; readonly pattern: ExplicitPattern; readonly scrutinee: Explicit }
  | {
      readonly kind: "match";
      readonly scrutinee: Explicit;
      readonly arms: readonly ExplicitArm[];
      readonly origin: ExpressionOf<"match">["origin"];
    }
  | { readonly kind: "loop"; readonly body: Explicit; readonly origin: ExpressionOf<"loop">["origin"] }
  | { readonly kind: "break"; readonly target: NodeId; readonly value: Explicit | null }
  | { readonly kind: "continue"; readonly target: NodeId }
  | { readonly kind: "return"; readonly value: Explicit | null }
  /** A closure or async block. */
  | { readonly kind: "closure"; readonly def: DefId }
  | { readonly kind: "yield" };

/** The nodes made from one written expression, its adjustments included, share that expression's `id`. */
export type Explicit = { readonly id: NodeId; readonly type: Ty; readonly span: Span } & ExplicitForm;
export type ExplicitOf<Kind extends Explicit["kind"]> = Extract<Explicit, { readonly kind: Kind }>;

/** The code of an item, closure, async block or const block. */
export interface ExplicitCode {
  readonly parameters: readonly ExplicitPattern[];
  readonly value: Explicit;
  readonly returnType: Ty;
  readonly written: Expression;
}

export interface ExplicitBody {
  /** The owner's code, and that of each body nested in it. */
  readonly codes: ReadonlyMap<DefId, ExplicitCode>;
  readonly variables: ReadonlyMap<NodeId, Variable>;
}

const nothing: readonly never[] = [];

function existing<T>(...parts: readonly (T | null)[]): readonly T[] {
  return parts.filter((part) => part !== null);
}

/** The expressions directly inside one, without the bodies nested in it. */
export function subexpressions(node: Explicit): readonly Explicit[] {
  switch (node.kind) {
    case "literal":
    case "function":
    case "constant":
    case "constParameter":
    case "variable":
    case "static":
    case "continue":
    case "closure":
    case "yield":
      return nothing;
    case "field":
      return [node.base];
    case "index":
      return [node.base, node.index];
    case "deref":
    case "borrow":
    case "rawBorrow":
    case "unary":
    case "cast":
    case "use":
    case "neverToAny":
    case "dropTemporaries":
      return [node.operand];
    case "tuple":
    case "array":
      return node.elements;
    case "repeat":
      return [node.element];
    case "adt":
      return [...node.fields.map((field) => field.value), ...existing(node.base)];
    case "binary":
    case "logical":
      return [node.left, node.right];
    case "assign":
      return [node.place, node.value];
    case "call":
      return [node.callee, ...node.args];
    case "block":
      return [
        ...node.statements.flatMap((statement) =>
          statement.kind === "let" ? existing(statement.initializer, statement.otherwise) : [statement.expression],
        ),
        ...existing(node.tail),
      ];
    case "if":
      return existing(node.condition, node.consequent, node.alternative);
    case "let":
      return [node.scrutinee];
    case "match":
      return [node.scrutinee, ...node.arms.flatMap((arm) => existing(arm.guard, arm.body))];
    case "loop":
      return [node.body];
    case "break":
    case "return":
      return existing(node.value);
  }
}

export function subpatterns(pattern: ExplicitPattern): readonly ExplicitPattern[] {
  switch (pattern.kind) {
    case "wildcard":
    case "range":
    case "floatRange":
    case "string":
      return nothing;
    case "binding":
    case "ascription":
    case "deref":
      return pattern.subpattern ? [pattern.subpattern] : nothing;
    case "variant":
      return pattern.fields.map((field) => field.pattern);
    case "slice":
      return [...pattern.prefix, ...existing(pattern.rest), ...pattern.suffix];
    case "or":
      return pattern.alternatives;
  }
}

/** The patterns directly inside an expression, each with what it is matched against. */
export function matchesIn(
  node: Explicit,
): readonly { readonly pattern: ExplicitPattern; readonly scrutinee: Explicit | null }[] {
  if (node.kind === "let") return [node];
  if (node.kind === "match") return node.arms.map(({ pattern }) => ({ pattern, scrutinee: node.scrutinee }));
  if (node.kind !== "block") return nothing;
  const lets = node.statements.filter((statement) => statement.kind === "let");
  return lets.map(({ pattern, initializer }) => ({ pattern, scrutinee: initializer }));
}

export function isPlaceExpression(
  node: Explicit,
): node is ExplicitOf<"variable" | "static" | "field" | "index" | "deref"> {
  const { kind } = node;
  return kind === "variable" || kind === "field" || kind === "deref" || kind === "index" || kind === "static";
}
