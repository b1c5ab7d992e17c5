import type { Span } from "../../grammar/source.js";
import type { Body, DefId, NodeId } from "../resolve/tree.js";
import type { ClosureKind, Term, Ty, TyOf } from "../terms/term.js";

/** A definition with its generic arguments: a function, method, constant, static or variant. */
export interface Target {
  readonly def: DefId;
  readonly args: readonly Term[];
}

export type PointerCoercion =
  "unsize" | "reifyFunction" | "closureToPointer" | "safeToUnsafe" | "mutToConst" | "arrayToPointer";

/** One implicit step applied to an expression; `type` is its result. */
export type Adjustment = { readonly type: Ty } & (
  | { readonly kind: "neverToAny" }
  /** The built-in dereference of a reference, pointer or box. */
  | { readonly kind: "deref" }
  /** `*Deref::deref(&place)`, or the same through `DerefMut`. */
  | { readonly kind: "overloadedDeref"; readonly mutable: boolean }
  | { readonly kind: "borrow"; readonly mutable: boolean; readonly twoPhase: boolean }
  | { readonly kind: "rawBorrow"; readonly mutable: boolean }
  | { readonly kind: "pointer"; readonly coercion: PointerCoercion }
);

/** `coercion` means that the operand's adjustments have done all the work. */
export type CastKind =
  | "coercion"
  /** Between integers, floats, `bool` and `char`. */
  | "numeric"
  | "enumToInteger"
  | "pointerToPointer"
  /** From a reference to an array, to a pointer to its first element. */
  | "arrayToPointer"
  | "pointerToAddress"
  | "addressToPointer"
  | "functionToPointer"
  | "functionToAddress";

/**
 * What the user wrote, kept for the region check: named regions stand, and aliases are not normalised. What was left
 * to inference is filled in with its regions erased, and an erased region constrains nothing.
 */
export type Annotation = {
  readonly span: Span;
  /** Where an alias repeats something that was left to inference: the written terms, with a variable for each such thing. */
  readonly holes?: readonly Term[];
} & (
  | { readonly kind: "type"; readonly type: Ty }

  /** A path's or method's generic arguments, and for an inherent item the type before `::`. */
  | { readonly kind: "arguments"; readonly def: DefId; readonly args: readonly Term[]; readonly selfType: Ty | null }
);

export type TypeAnnotation = Extract<Annotation, { readonly kind: "type" }>;

export interface Capture {
  readonly variable: NodeId;
  /** From the variable down to the captured place; `type` is each step's result. */
  readonly path: readonly ({ readonly type: Ty } & (
    | { readonly kind: "deref" }
    | { readonly kind: "field"; readonly index: number }
  ))[];
  readonly mode: "value" | "shared" | "unique" | "mutable";
  /** The use that decided the mode. */
  readonly span: Span;
}

/** A mention of `transmute`, whose sizes are checked once layouts can be computed. */
export interface Transmute {
  readonly from: Ty;
  readonly to: Ty;
  readonly span: Span;
}

export interface ClosureFacts {
  readonly type: TyOf<"closure" | "coroutine">;
  readonly kind: ClosureKind;
  /** Written `async ||`. */
  readonly async: boolean;
  /** In the order of the type's `captures`, which is also their drop order. */
  readonly captures: readonly Capture[];
  /** The inputs, then the output, as written or with the regions that the user named; null where inferred. */
  readonly annotations: readonly (TypeAnnotation | null)[];
}

/**
 * What inference found out about a body and the closures inside it. Every type is normalised, free of variables and
 * has its regions erased, but for those in annotations.
 */
export interface TypedBody {
  readonly owner: DefId;
  readonly body: Body;
  readonly returnType: Ty;
  /** By node id: an expression's type before its adjustments; a pattern's after its implicit dereferences. */
  readonly types: readonly Ty[];
  readonly variableTypes: ReadonlyMap<NodeId, Ty>;
  readonly adjustments: ReadonlyMap<NodeId, readonly Adjustment[]>;
  /**
   * What a path, struct expression, path-bearing pattern or method call refers to; a struct gives its variant. An
   * operator, index, dereference or call has an entry only where it is overloaded: the trait's method, with the
   * borrows of its operands among their adjustments, as for a method call.
   */
  readonly targets: ReadonlyMap<NodeId, Target>;
  /** For field expressions, field values and field patterns. */
  readonly fieldIndices: ReadonlyMap<NodeId, number>;
  /** For binding patterns, once default binding modes are applied. */
  readonly bindingModes: ReadonlyMap<NodeId, "value" | "ref" | "refMut">;
  /** The reference types that a pattern looks through, outermost first. */
  readonly patternDerefs: ReadonlyMap<NodeId, readonly Ty[]>;
  readonly casts: ReadonlyMap<NodeId, CastKind>;
  /** For `let` statements, casts, paths, method calls, struct expressions and patterns. */
  readonly annotations: ReadonlyMap<NodeId, Annotation>;
  readonly closures: ReadonlyMap<DefId, ClosureFacts>;
  /** The type behind each opaque type that this body defines. Inside the body, the hidden type stands in its place. */
  readonly hiddenTypes: ReadonlyMap<DefId, Ty>;
  /** Whether it returns a recursive call's result before anything else, which for rustc keeps the result opaque. */
  readonly recursesFirst: boolean;
  readonly transmutes: readonly Transmute[];
}
