/**
 * The resolved tree: syntax with every name bound and the sugar gone. It is plain JSON data, so that the library can
 * be stored in this form. `while`, `for`, `?`, `.await`, ranges, `async fn`, destructuring assignment, `Fn(A) -> B`,
 * `impl Trait` and elided lifetimes have been rewritten into what is here.
 */
import type { Edition, Span } from "../../grammar/source.js";

/** The library's definitions are numbered first, then the program's. */
export type DefId = number;
/** Unique within one body, the closures inside it included. */
export type NodeId = number;

export type IntegerName = `${"i" | "u"}${8 | 16 | 32 | 64 | 128 | "size"}`;
export type FloatName = "f32" | "f64";
export type PrimitiveName = IntegerName | FloatName | "bool" | "char" | "str";

/** In a signature an elided lifetime names a fresh or existing parameter; only bodies hold inferred ones. */
export type Lifetime = { readonly span: Span } & (
  | { readonly kind: "static" | "inferred" }
  | { readonly kind: "parameter"; readonly def: DefId }
);

export type ConstArgument = { readonly span: Span } & (
  | { readonly kind: "constParameter" | "anonymousConst"; readonly def: DefId }
  | { readonly kind: "inferred" }
);

export interface GenericArguments {
  /** As written; where a path to a type or trait elides them all, the resolver has filled them in. */
  readonly lifetimes: readonly Lifetime[];
  readonly values: readonly (Type | ConstArgument)[];
  readonly constraints: readonly AssociatedConstraint[];
  /** Written `(A, B) -> C`: `values` is the tuple, and `constraints` gives `Output`. */
  readonly parenthesized: boolean;
  readonly span: Span;
}

/** `Name = Type` or `Name: Bounds`. */
export interface AssociatedConstraint {
  readonly name: string;
  readonly args: GenericArguments | null;
  readonly equals: Type | null;
  readonly bounds: readonly Bound[];
  readonly span: Span;
}

export type Path = ResolvedPath | RelativePath | SelfPath;

/** A path to a tuple or unit struct in an expression or pattern gives its variant; `S { … }` gives the struct. */
export interface ResolvedPath {
  readonly kind: "resolved";
  readonly def: DefId;
  readonly args: GenericArguments | null;
  /** The arguments of the enum or trait in `Enum::<T>::Variant` and `Trait::<T>::item`. */
  readonly parentArgs: GenericArguments | null;
  /** The type in `<Type as Trait>::item`. */
  readonly selfType: Type | null;
  readonly span: Span;
}

/** `Type::name`, which only types can resolve. */
export interface RelativePath {
  readonly kind: "relative";
  readonly base: Type;
  /** Written `<Type>::name`, where omitted generic arguments take their defaults instead of being inferred. */
  readonly qualified: boolean;
  readonly name: string;
  readonly nameSpan: Span;
  readonly args: GenericArguments | null;
  /** The traits in scope that have an item of this name. */
  readonly traits: readonly DefId[];
  readonly span: Span;
}

/** `Self`, as a type or a constructor, in the impl or ADT `def`. In a trait it is a type parameter instead. */
export interface SelfPath {
  readonly kind: "self";
  readonly def: DefId;
  readonly span: Span;
}

export interface TraitBound {
  readonly kind: "trait";
  /** The lifetimes of `for<…>`, and those elided in `Fn(…)`. */
  readonly binder: readonly DefId[];
  readonly trait: DefId;
  readonly args: GenericArguments | null;
  /** `?Sized`. */
  readonly relaxed: boolean;
  readonly span: Span;
}

export type Bound = TraitBound | { readonly kind: "outlives"; readonly lifetime: Lifetime; readonly span: Span };

export interface Signature {
  readonly inputs: readonly Type[];
  /** An omitted return type is the empty tuple. */
  readonly output: Type;
  readonly unsafe: boolean;
  readonly abi: string;
  readonly variadic: boolean;
}

export type Type = { readonly span: Span } & (
  | { readonly kind: "primitive"; readonly name: PrimitiveName }
  | { readonly kind: "path"; readonly path: Path }
  | { readonly kind: "reference"; readonly lifetime: Lifetime; readonly mutable: boolean; readonly pointee: Type }
  | { readonly kind: "pointer"; readonly mutable: boolean; readonly pointee: Type }
  | { readonly kind: "tuple"; readonly elements: readonly Type[] }
  | { readonly kind: "array"; readonly element: Type; readonly length: ConstArgument }
  | { readonly kind: "slice"; readonly element: Type }
  | { readonly kind: "fnPointer"; readonly binder: readonly DefId[]; readonly signature: Signature }
  /** With no lifetime among `bounds`, the default object lifetime applies. */
  | { readonly kind: "dyn"; readonly bounds: readonly Bound[] }
  /** `impl Trait` in return position. In argument position it is a path to a synthetic type parameter. */
  | { readonly kind: "opaque"; readonly def: DefId }
  | { readonly kind: "never" }
  | { readonly kind: "inferred" }
);

export type Literal =
  /** `value` is in decimal. */
  | { readonly kind: "integer"; readonly value: string; readonly suffix: IntegerName | null }
  | { readonly kind: "float"; readonly value: string; readonly suffix: FloatName | null }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "char" | "byte"; readonly value: number }
  | { readonly kind: "string"; readonly value: string }
  /** A C string's bytes leave out the final NUL. */
  | { readonly kind: "byteString" | "cString"; readonly value: readonly number[] };

export interface Node {
  readonly id: NodeId;
  readonly span: Span;
}

export interface FieldPattern extends Node {
  readonly name: string;
  readonly pattern: Pattern;
}

export type Pattern = Node &
  (
    | { readonly kind: "wildcard" }
    | {
        readonly kind: "binding";
        /** The id of the pattern that first binds it, so the alternatives of an or-pattern share one. */
        readonly variable: NodeId;
        readonly name: string;
        readonly mutable: boolean;
        readonly by: "value" | "ref" | "refMut";
        readonly subpattern: Pattern | null;
      }
    | { readonly kind: "literal"; readonly literal: Literal; readonly negated: boolean }
    /** A constant or a unit variant. */
    | { readonly kind: "path"; readonly path: Path }
    /** Each end is a literal or path pattern. */
    | {
        readonly kind: "range";
        readonly low: Pattern | null;
        readonly high: Pattern | null;
        readonly inclusive: boolean;
      }
    | { readonly kind: "reference"; readonly mutable: boolean; readonly pattern: Pattern }
    /** `restAt` is the position of `..` among the elements. */
    | { readonly kind: "tuple"; readonly elements: readonly Pattern[]; readonly restAt: number | null }
    | {
        readonly kind: "tupleStruct";
        readonly path: Path;
        readonly elements: readonly Pattern[];
        readonly restAt: number | null;
      }
    | {
        readonly kind: "struct";
        readonly path: Path;
        readonly fields: readonly FieldPattern[];
        readonly hasRest: boolean;
      }
    /** `rest` is a wildcard for `..`, and a binding for `name @ ..`. */
    | {
        readonly kind: "slice";
        readonly prefix: readonly Pattern[];
        readonly rest: Pattern | null;
        readonly suffix: readonly Pattern[];
      }
    | { readonly kind: "or"; readonly alternatives: readonly Pattern[] }
  );

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";

export type Statement = Node &
  (
    | {
        readonly kind: "let";
        readonly pattern: Pattern;
        readonly type: Type | null;
        readonly initializer: Expression | null;
        readonly otherwise: Expression | null;
        /** Made from a destructuring assignment, where default binding modes do not apply. */
        readonly destructuring?: true;
      }
    /** Without a semicolon the expression must have type `()`. */
    | { readonly kind: "expression"; readonly expression: Expression; readonly semicolon: boolean }
  );

export interface Arm extends Node {
  readonly pattern: Pattern;
  readonly guard: Expression | null;
  readonly body: Expression;
}

export interface FieldValue extends Node {
  readonly name: string;
  readonly value: Expression;
}

export interface ClosureParameter {
  readonly pattern: Pattern;
  readonly type: Type | null;
}

/** An `edition` is that of the tokens, which differs from the crate's inside a library macro. */
export type Expression = Node &
  (
    | { readonly kind: "literal"; readonly literal: Literal }
    | { readonly kind: "variable"; readonly variable: NodeId }
    | { readonly kind: "path"; readonly path: Path }
    | { readonly kind: "tuple"; readonly elements: readonly Expression[] }
    | { readonly kind: "array"; readonly elements: readonly Expression[] }
    | { readonly kind: "repeat"; readonly element: Expression; readonly count: ConstArgument }
    | {
        readonly kind: "struct";
        readonly path: Path;
        readonly fields: readonly FieldValue[];
        readonly base: Expression | null;
      }
    | { readonly kind: "field"; readonly base: Expression; readonly name: string; readonly nameSpan: Span }
    | { readonly kind: "index"; readonly base: Expression; readonly index: Expression; readonly bracketsSpan: Span }
    | { readonly kind: "deref"; readonly operand: Expression }
    | { readonly kind: "borrow"; readonly mutable: boolean; readonly raw: boolean; readonly operand: Expression }
    | { readonly kind: "unary"; readonly operator: "-" | "!"; readonly operand: Expression }
    | {
        readonly kind: "binary";
        readonly operator: ArithmeticOperator | ComparisonOperator;
        readonly operatorSpan: Span;
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: "logical";
        readonly operator: "&&" | "||";
        readonly left: Expression;
        readonly right: Expression;
      }
    | { readonly kind: "assign"; readonly place: Expression; readonly value: Expression; readonly operatorSpan: Span }
    | {
        readonly kind: "compoundAssign";
        readonly operator: ArithmeticOperator;
        readonly operatorSpan: Span;
        readonly place: Expression;
        readonly value: Expression;
      }
    | { readonly kind: "cast"; readonly operand: Expression; readonly type: Type }
    | { readonly kind: "call"; readonly callee: Expression; readonly args: readonly Expression[] }
    | {
        readonly kind: "methodCall";
        readonly receiver: Expression;
        readonly name: string;
        readonly nameSpan: Span;
        readonly genericArgs: GenericArguments | null;
        readonly args: readonly Expression[];
        /** The traits in scope that have an item of this name. */
        readonly traits: readonly DefId[];
        readonly edition: Edition;
      }
    | {
        readonly kind: "block";
        readonly statements: readonly Statement[];
        readonly tail: Expression | null;
        readonly unsafe: boolean;
        /** Labelled, so that `break` may leave it. */
        readonly breakable: boolean;
        readonly edition: Edition;
      }
    | {
        readonly kind: "if";
        readonly condition: Expression;
        readonly consequent: Expression;
        readonly alternative: Expression | null;
        readonly edition: Edition;
      }
    /** Only in a condition or guard, perhaps under `&&`. */
    | { readonly kind: "let"; readonly pattern: Pattern; readonly scrutinee: Expression }
    | {
        readonly kind: "match";
        readonly scrutinee: Expression;
        readonly arms: readonly Arm[];
        /** `for` is the inner match on `next()`, whose second arm is `Some(pattern)`. */
        readonly origin: "match" | "forHead" | "for" | "try" | "await";
      }
    | { readonly kind: "loop"; readonly body: Expression; readonly origin: "loop" | "while" | "for" | "await" }
    /** `target` is the id of the loop or block. */
    | { readonly kind: "break"; readonly target: NodeId; readonly value: Expression | null }
    | { readonly kind: "continue"; readonly target: NodeId }
    | { readonly kind: "return"; readonly value: Expression | null }
    /** Has its operand's value, and drops the operand's temporaries at once, as `for` does. */
    | { readonly kind: "dropTemporaries"; readonly operand: Expression }
    | {
        readonly kind: "closure";
        readonly def: DefId;
        readonly move: boolean;
        /** Then `body` is an async block, and `output` the type that awaiting it gives. */
        readonly async: boolean;
        readonly parameters: readonly ClosureParameter[];
        readonly output: Type | null;
        readonly body: Expression;
        readonly edition: Edition;
      }
    /** An async block. The body of an `async fn` is one, and starts by moving each parameter into a local. */
    | {
        readonly kind: "async";
        readonly def: DefId;
        readonly move: boolean;
        readonly origin: "block" | "function" | "closure";
        readonly body: Expression;
        readonly edition: Edition;
      }
    /** Suspends the enclosing async block; of type `()`. */
    | { readonly kind: "yield" }
    /** Its types are inferred with the enclosing body's. */
    | { readonly kind: "constBlock"; readonly def: DefId; readonly body: Expression }
  );

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { readonly kind: Kind }>;
export type PatternOf<Kind extends Pattern["kind"]> = Extract<Pattern, { readonly kind: Kind }>;

/** The code of a function, constant, static or anonymous constant. */
export interface Body {
  readonly parameters: readonly Pattern[];
  readonly value: Expression;
  /** Every node's id is below this. */
  readonly nodeCount: number;
}
