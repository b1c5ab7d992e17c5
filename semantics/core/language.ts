/** Core: a typed control-flow graph. Its types have erased regions and may mention the owner's generic parameters. */
import type { Span } from "../../grammar/source.js";
import type { ArithmeticOperator, ComparisonOperator, DefId } from "../resolve/tree.js";
import type { Const, Term, Ty, Variance } from "../terms/term.js";
import type { Annotation, CastKind, ClosureFacts, PointerCoercion } from "../types/typed-body.js";

export type Local = number;
export type BlockId = number;

export const returnLocal: Local = 0;
export const entryBlock: BlockId = 0;

/** `type` is the type of the place that the projection gives. */
export type Projection = { readonly type: Ty } & (
  | {
      /** Of a reference, raw pointer or box. */
      readonly kind: "deref";
    }
  /** Of a tuple, struct, union, downcast enum, or the captures of a closure or async block. */
  | { readonly kind: "field"; readonly index: number }
  | { readonly kind: "downcast"; readonly variant: number }
  | { readonly kind: "index"; readonly local: Local }
  /** From a slice pattern. From the end, the last element is 1. An array is always counted from its start. */
  | { readonly kind: "element"; readonly offset: number; readonly fromEnd: boolean; readonly minimumLength: number }
  /** All but the first `prefix` and last `suffix` elements. */
  | { readonly kind: "subslice"; readonly prefix: number; readonly suffix: number }
);

export interface Place {
  readonly local: Local;
  readonly projections: readonly Projection[];
}

export type Constant =
  /** An integer, `bool` or `char`. */
  | { readonly kind: "scalar"; readonly value: bigint }
  | { readonly kind: "float"; readonly value: number }
  /** A reference to a string, byte string or C string, with the last's NUL. */
  | { readonly kind: "bytes"; readonly value: Uint8Array }
  /** The one value of `()` or of a function item's type. */
  | { readonly kind: "zeroSized" }
  /** A `const` item, associated constant or const block. */
  | { readonly kind: "item"; readonly def: DefId; readonly args: readonly Term[] }
  | { readonly kind: "parameter"; readonly value: Const }
  /** A pointer to a static: raw if the static is mutable or foreign, else a shared reference. */
  | { readonly kind: "static"; readonly def: DefId };

/**
 * An error in reading an operand is reported at the operand's span. A closure's captures are first put into
 * temporaries, at the closure's span; its aggregate's operands then have the spans of the uses inside it.
 */
export type Operand =
  | { readonly kind: "copy" | "move"; readonly place: Place; readonly span: Span }
  | {
      readonly kind: "constant";
      readonly constant: Constant;
      readonly type: Ty;
      readonly annotation: Annotation | null;
      readonly span: Span;
    };

/**
 * `twoPhase` is mutable but only reserved until its first use. `capture` is a closure's unique borrow of a place that
 * need not be declared mutable. `fake` holds a scrutinee or an indexed base fixed: it is shallow, and the machine
 * ignores it.
 */
export type BorrowKind = "shared" | "mutable" | "twoPhase" | "capture" | "fake";

/** An ADT's, tuple's, array's or closure's type is that of the place assigned. */
export type Aggregate =
  | { readonly kind: "tuple" | "array" | "closure" | "coroutine" }
  /** A union has one operand, for `unionField`. */
  | {
      readonly kind: "adt";
      readonly variant: number;
      readonly unionField: number | null;
      readonly annotation: Annotation | null;
    };

export type Rvalue =
  | { readonly kind: "use"; readonly operand: Operand }
  | { readonly kind: "borrow"; readonly borrow: BorrowKind; readonly place: Place }
  | { readonly kind: "rawBorrow"; readonly mutable: boolean; readonly place: Place }
  /**
   * Constant promotion: puts the value into memory that lasts for ever, and gives a reference to it, mutable only for
   * an empty array. Given the generic arguments, one statement always promotes the same value.
   */
  | { readonly kind: "promote"; readonly operand: Operand }
  /** On scalars and thin pointers. Overflow and division by zero panic, along the statement's `unwind` edge. */
  | {
      readonly kind: "binary";
      readonly operator: ArithmeticOperator | ComparisonOperator;
      readonly left: Operand;
      readonly right: Operand;
    }
  | { readonly kind: "unary"; readonly operator: "-" | "!"; readonly operand: Operand }
  | {
      readonly kind: "cast";
      readonly cast: Exclude<CastKind, "coercion"> | PointerCoercion;
      readonly operand: Operand;
      readonly type: Ty;
    }
  | { readonly kind: "aggregate"; readonly aggregate: Aggregate; readonly operands: readonly Operand[] }
  | { readonly kind: "repeat"; readonly operand: Operand; readonly count: Const }
  /** The index of an enum's current variant, as a `usize`. */
  | { readonly kind: "variantOf"; readonly place: Place }
  /** The length of an array or slice. */
  | { readonly kind: "length"; readonly place: Place };

/** Where a panic goes next: a cleanup block, the caller, or the end of the process. */
export type Unwind = BlockId | "caller" | "abort";

export type Statement = {
  readonly span: Span;
} & (
  | {
      /** Overwrites without dropping. `unwind` is null unless the value is arithmetic that can panic, or takes over a value that has a destructor. */
      readonly kind: "assign";
      readonly place: Place;
      readonly value: Rvalue;
      readonly unwind: Unwind | null;
    }
  /** `lasting` marks an extended temporary of a constant or static, which has no `storageDead` and outlasts the body. */
  | { readonly kind: "storageLive" | "storageDead"; readonly local: Local; readonly lasting?: true }
  /** Counts as a use for the ownership check, and does nothing. */
  | {
      readonly kind: "fakeRead";
      readonly place: Place;
      readonly cause: "let" | "scrutinee" | "guard" | "guardBinding" | "index";
    }
  /** Evaluates a place without reading it, as `let _ = place` does. */
  | { readonly kind: "mention"; readonly place: Place }
  /** Relates the place's type to the part of the user's annotation that `path` selects. */
  | {
      readonly kind: "ascribe";
      readonly place: Place;
      readonly variance: Variance;
      readonly annotation: Annotation;
      readonly path: readonly Projection[];
    }
);

export type Terminator = { readonly span: Span } & (
  | { readonly kind: "goto"; readonly target: BlockId }
  /** On an integer, `bool` or `char`. */
  | {
      readonly kind: "switch";
      readonly operand: Operand;
      readonly cases: readonly { readonly value: bigint; readonly target: BlockId }[];
      readonly otherwise: BlockId;
    }
  /** The callee is a function item or pointer. `target` is null where the call cannot return. */
  | {
      readonly kind: "call";
      readonly callee: Operand;
      readonly args: readonly Operand[];
      readonly argumentSpans: readonly Span[];
      /** It stands for an overloaded operator, and so is no call to the reader of an error. */
      readonly isOperator: boolean;
      readonly destination: Place;
      readonly target: BlockId | null;
      readonly unwind: Unwind;
    }
  /** Drops whatever parts of the place have not been moved out. `replace` marks the drop before an assignment. */
  | {
      readonly kind: "drop";
      readonly place: Place;
      readonly replace: boolean;
      readonly target: BlockId;
      readonly unwind: Unwind;
    }
  /** Panics unless `index < length`. */
  | {
      readonly kind: "boundsCheck";
      readonly index: Operand;
      readonly length: Operand;
      readonly target: BlockId;
      readonly unwind: Unwind;
    }
  /** Goes to `target`; the ownership check also considers `imaginary`: a later arm, or a way out of a loop. */
  | { readonly kind: "falseEdge"; readonly target: BlockId; readonly imaginary: Unwind }
  /** Suspends an async block. If it is dropped meanwhile, it continues at `dropped`, which ends in `abandon`. */
  | { readonly kind: "yield"; readonly target: BlockId; readonly dropped: BlockId }
  /** `resume` ends a cleanup path and unwinds into the caller. */
  | { readonly kind: "return" | "resume" | "abandon" | "unreachable" }
);

export interface Block {
  readonly statements: readonly Statement[];
  readonly terminator: Terminator;
  readonly cleanup: boolean;
}

export interface LocalDeclaration {
  readonly type: Ty;
  /** Null for a temporary. */
  readonly name: string | null;
  readonly mutable: boolean;
  /** `guardReference` is a binding as its guard sees it; `staticPointer` holds the address of the static `def`. */
  readonly role:
    | { readonly kind: "return" | "parameter" | "variable" | "temporary" | "guardReference" | "guardHold" }
    | { readonly kind: "staticPointer"; readonly def: DefId };
  readonly span: Span;
}

/**
 * Local 0 receives the result and locals 1 to `parameterCount` the arguments; these need no `storageLive`. A closure's
 * first parameter is the closure itself, behind `&` or `&mut` as its kind demands, and its own parameters follow
 * untupled. An async block's only parameter is the block itself, by value.
 *
 * A temporary that is never borrowed has no storage markers, and may be assigned at any time. `drop` and `storageDead`
 * may meet a local that was never live or never initialised on this path, and then do nothing.
 */
export interface CoreBody {
  readonly def: DefId;
  readonly locals: readonly LocalDeclaration[];
  readonly parameterCount: number;
  readonly blocks: readonly Block[];
  readonly closure: ClosureFacts | null;
  /** For each capture, its variable's name and type, and whether the captured place may be mutated where it comes from. */
  readonly captured: readonly { readonly name: string; readonly type: Ty; readonly mutable: boolean }[];
  readonly span: Span;
}

export function placeType(body: Pick<CoreBody, "locals">, place: Place): Ty {
  return place.projections.at(-1)?.type ?? body.locals[place.local].type;
}

export function operandType(body: Pick<CoreBody, "locals">, operand: Operand): Ty {
  return operand.kind === "constant" ? operand.type : placeType(body, operand.place);
}
