/**
 * The syntax tree: plain, immutable JSON data. It admits all that rustc's parser admits, so a form that is refused only
 * after `cfg` stripping (a function without a body, `pub` on a variant, `let` outside a condition) is for later phases
 * to reject. A node's span leaves out its outer attributes, and `attributes` lists the outer ones, then the inner.
 */
import type { Edition, Span } from "./source.js";
import type { Group, Identifier, Lifetime, Literal, Mark, TokenTree } from "./tokens.js";

export type { Identifier, Lifetime, Literal };

export interface Spanned {
  readonly span: Span;
}

export interface Attributed extends Spanned {
  readonly attributes: readonly Attribute[];
}

/** Unstable syntax that rustc parses, and refuses with E0658 if it survives `cfg` stripping. */
export interface Unstable {
  readonly kind: "unstable";
  readonly feature: string;
  readonly tokens: readonly TokenTree[];
}

export interface MacroCall extends Spanned {
  readonly path: Path;
  readonly input: Group;
}

/** What stands between the brackets of an attribute. */
export interface Meta extends Spanned {
  /** Written `unsafe(…)`. */
  readonly unsafe: boolean;
  readonly path: Path;
  readonly input:
    | { readonly kind: "none" }
    | { readonly kind: "delimited"; readonly group: Group }
    | { readonly kind: "value"; readonly value: Expression };
}

/** A doc comment is `doc = "text"` with `docComment` set. */
export interface Attribute extends Spanned {
  readonly inner: boolean;
  readonly docComment: boolean;
  readonly meta: Meta;
}

export type Visibility = Spanned &
  (
    | { readonly kind: "inherited" | "public" }
    /** Without `in`, the path is `crate`, `self` or `super`. */
    | { readonly kind: "restricted"; readonly path: Path; readonly writtenWithIn: boolean }
  );

/** `self`, `Self`, `super`, `crate` and `$crate` are segments like any other. */
export interface PathSegment extends Spanned {
  readonly name: Identifier;
  readonly args: GenericArguments | null;
}

/** `<type>` or `<type as trait>`. */
export interface PathQualifier extends Spanned {
  readonly type: Type;
  readonly trait: Path | null;
}

export interface Path extends Spanned {
  readonly qualifier: PathQualifier | null;
  /** Starts with `::`. */
  readonly global: boolean;
  /** Those after the qualifier; never empty, except as the prefix of a use tree. */
  readonly segments: readonly PathSegment[];
}

export type GenericArguments = Spanned &
  (
    | { readonly kind: "angle"; readonly args: readonly GenericArgument[] }
    | { readonly kind: "parenthesized"; readonly inputs: readonly Type[]; readonly output: Type | null }
  );

export type GenericArgument = Spanned &
  (
    | { readonly kind: "lifetime"; readonly lifetime: Lifetime }
    /** A lone name is parsed as a type even if it names a constant. */
    | { readonly kind: "type"; readonly type: Type }
    | { readonly kind: "const"; readonly value: Expression }
    | {
        readonly kind: "equality";
        readonly name: Identifier;
        readonly args: GenericArguments | null;
        readonly type: Type;
      }
    | {
        readonly kind: "constraint";
        readonly name: Identifier;
        readonly args: GenericArguments | null;
        readonly bounds: readonly Bound[];
      }
  );

export interface TraitBound extends Spanned {
  readonly kind: "trait";
  /** The parameters of `for<…>`. */
  readonly binder: readonly GenericParameter[] | null;
  /** `?Trait` or `!Trait`. */
  readonly polarity: "positive" | "maybe" | "negative";
  readonly path: Path;
  readonly parenthesized: boolean;
}

export type Bound =
  | TraitBound
  | (Spanned & { readonly kind: "outlives"; readonly lifetime: Lifetime })
  /** `use<'a, T>`. */
  | (Spanned & { readonly kind: "use"; readonly captures: readonly (Lifetime | Identifier)[] });

export type GenericParameter = Attributed &
  (
    | { readonly kind: "lifetime"; readonly name: Lifetime; readonly bounds: readonly Lifetime[] }
    | {
        readonly kind: "type";
        readonly name: Identifier;
        readonly bounds: readonly Bound[];
        readonly default: Type | null;
      }
    | { readonly kind: "const"; readonly name: Identifier; readonly type: Type; readonly default: Expression | null }
  );

export type WherePredicate = Attributed &
  (
    | { readonly kind: "lifetime"; readonly lifetime: Lifetime; readonly bounds: readonly Lifetime[] }
    | {
        readonly kind: "bound";
        readonly binder: readonly GenericParameter[] | null;
        readonly type: Type;
        readonly bounds: readonly Bound[];
      }
    /** `where A = B`, which no version of Rust supports. */
    | { readonly kind: "equality"; readonly left: Type; readonly right: Type }
  );

export interface WhereClause extends Spanned {
  readonly predicates: readonly WherePredicate[];
}

/** The span is that of `<…>`, or empty where that would stand. */
export interface Generics extends Spanned {
  readonly parameters: readonly GenericParameter[];
  readonly where: WhereClause | null;
}

/** `extern`, with the ABI's string if one is written. */
export interface Extern extends Spanned {
  readonly abi: Literal | null;
}

export type Safety = "default" | "unsafe" | "safe";

export type Type = Spanned &
  (
    | { readonly kind: "path"; readonly path: Path }
    | { readonly kind: "parenthesized"; readonly type: Type }
    | { readonly kind: "tuple"; readonly elements: readonly Type[] }
    | {
        readonly kind: "reference";
        readonly lifetime: Lifetime | null;
        readonly mutable: boolean;
        readonly pointee: Type;
      }
    | { readonly kind: "pointer"; readonly mutable: boolean; readonly pointee: Type }
    | { readonly kind: "array"; readonly element: Type; readonly length: Expression }
    | { readonly kind: "slice"; readonly element: Type }
    | {
        readonly kind: "fnPointer";
        readonly binder: readonly GenericParameter[] | null;
        readonly safety: Safety;
        readonly extern: Extern | null;
        readonly parameters: readonly Parameter[];
        readonly output: Type | null;
      }
    /** Without `dyn`: `A + B` or `for<'a> A`. A lone `A` is a path. */
    | { readonly kind: "traitObject"; readonly dyn: boolean; readonly bounds: readonly Bound[] }
    | { readonly kind: "implTrait"; readonly bounds: readonly Bound[] }
    | { readonly kind: "never" }
    | { readonly kind: "inferred" }
    | { readonly kind: "macro"; readonly call: MacroCall }
  );

/** In shorthand (`ref mut x`) the pattern is the binding. The name of a tuple field is its digits. */
export interface FieldPattern extends Attributed {
  readonly name: Identifier;
  readonly pattern: Pattern;
  readonly shorthand: boolean;
}

export type RangeOperator = ".." | "..=" | "...";

export type Pattern = Spanned &
  (
    | { readonly kind: "wildcard" }
    | { readonly kind: "rest" }
    /** Any lone name, though it may turn out to be a constant or a unit variant. */
    | {
        readonly kind: "identifier";
        readonly name: Identifier;
        readonly mutable: boolean;
        readonly by: "value" | "ref" | "refMut";
        readonly subpattern: Pattern | null;
      }
    /** A literal or a negated one; or whatever an `expr` fragment held, which is checked after expansion. */
    | { readonly kind: "literal"; readonly value: Expression }
    /** Each end is a path expression, or as the value of a literal pattern. */
    | {
        readonly kind: "range";
        readonly low: Expression | null;
        readonly high: Expression | null;
        readonly operator: RangeOperator;
      }
    | { readonly kind: "path"; readonly path: Path }
    | { readonly kind: "reference"; readonly mutable: boolean; readonly pattern: Pattern }
    | { readonly kind: "parenthesized"; readonly pattern: Pattern }
    | { readonly kind: "tuple"; readonly elements: readonly Pattern[] }
    | { readonly kind: "slice"; readonly elements: readonly Pattern[] }
    | { readonly kind: "tupleStruct"; readonly path: Path; readonly elements: readonly Pattern[] }
    | { readonly kind: "struct"; readonly path: Path; readonly fields: readonly FieldPattern[]; readonly rest: boolean }
    | { readonly kind: "or"; readonly alternatives: readonly Pattern[] }
    | { readonly kind: "macro"; readonly call: MacroCall }
    | Unstable
  );

export type UnaryOperator = "-" | "!" | "*";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||";

/** In shorthand the value is the path of that name. The name of a tuple field is its digits. */
export interface FieldValue extends Attributed {
  readonly name: Identifier;
  readonly value: Expression;
  readonly shorthand: boolean;
}

export interface Arm extends Attributed {
  readonly pattern: Pattern;
  readonly guard: Expression | null;
  readonly body: Expression;
}

export interface ClosureParameter extends Attributed {
  readonly pattern: Pattern;
  readonly type: Type | null;
}

/** Its inner attributes go to the expression or function that holds it. The edition is that of its braces. */
export interface Block extends Spanned {
  readonly statements: readonly Statement[];
  readonly edition: Edition;
}

export type Expression = Attributed & ExpressionForm;

export type ExpressionForm =
  | { readonly kind: "literal"; readonly literal: Literal }
  | { readonly kind: "path"; readonly path: Path }
  | { readonly kind: "underscore" }
  | { readonly kind: "parenthesized"; readonly operand: Expression }
  | { readonly kind: "tuple"; readonly elements: readonly Expression[] }
  | { readonly kind: "array"; readonly elements: readonly Expression[] }
  | { readonly kind: "repeat"; readonly element: Expression; readonly count: Expression }
  /** `rest` is the span of `..`, with or without a base after it. */
  | {
      readonly kind: "struct";
      readonly path: Path;
      readonly fields: readonly FieldValue[];
      readonly rest: Span | null;
      readonly base: Expression | null;
    }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | { readonly kind: "borrow"; readonly raw: boolean; readonly mutable: boolean; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly operatorSpan: Span;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "assign"; readonly operatorSpan: Span; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: "compoundAssign";
      readonly operator: ArithmeticOperator;
      readonly operatorSpan: Span;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "range";
      readonly low: Expression | null;
      readonly high: Expression | null;
      readonly inclusive: boolean;
    }
  | { readonly kind: "cast"; readonly operand: Expression; readonly type: Type }
  | { readonly kind: "call"; readonly callee: Expression; readonly args: readonly Expression[] }
  | {
      readonly kind: "methodCall";
      readonly receiver: Expression;
      readonly method: PathSegment;
      readonly args: readonly Expression[];
    }
  /** The name of a tuple field is its digits. */
  | { readonly kind: "field"; readonly operand: Expression; readonly name: Identifier }
  | { readonly kind: "index"; readonly operand: Expression; readonly index: Expression; readonly bracketsSpan: Span }
  | { readonly kind: "try"; readonly operand: Expression }
  | { readonly kind: "await"; readonly operand: Expression; readonly keywordSpan: Span }
  | { readonly kind: "block"; readonly label: Lifetime | null; readonly block: Block }
  | { readonly kind: "unsafeBlock"; readonly block: Block }
  | { readonly kind: "constBlock"; readonly block: Block }
  | { readonly kind: "asyncBlock"; readonly move: boolean; readonly block: Block; readonly edition: Edition }
  | {
      readonly kind: "closure";
      readonly async: boolean;
      readonly move: boolean;
      readonly parameters: readonly ClosureParameter[];
      readonly output: Type | null;
      readonly body: Expression;
      readonly edition: Edition;
    }
  /** The parser admits it only in a condition or guard, alone or in a chain of `&&`. */
  | { readonly kind: "let"; readonly pattern: Pattern; readonly scrutinee: Expression }
  /** `otherwise` is a block or another `if`. */
  | {
      readonly kind: "if";
      readonly condition: Expression;
      readonly consequent: Block;
      readonly otherwise: Expression | null;
      readonly edition: Edition;
    }
  | { readonly kind: "match"; readonly scrutinee: Expression; readonly arms: readonly Arm[] }
  | { readonly kind: "loop"; readonly label: Lifetime | null; readonly body: Block }
  | { readonly kind: "while"; readonly label: Lifetime | null; readonly condition: Expression; readonly body: Block }
  | {
      readonly kind: "for";
      readonly label: Lifetime | null;
      readonly pattern: Pattern;
      readonly iterable: Expression;
      readonly body: Block;
    }
  | { readonly kind: "break"; readonly label: Lifetime | null; readonly value: Expression | null }
  | { readonly kind: "continue"; readonly label: Lifetime | null }
  | { readonly kind: "return"; readonly value: Expression | null }
  | { readonly kind: "macro"; readonly call: MacroCall }
  | Unstable;

/** A block's tail is a last expression or macro statement without a semicolon. */
export type Statement = Spanned &
  (
    | { readonly kind: "empty" }
    | { readonly kind: "item"; readonly item: Item }
    | {
        readonly kind: "let";
        readonly attributes: readonly Attribute[];
        readonly pattern: Pattern;
        readonly type: Type | null;
        readonly initializer: Expression | null;
        readonly otherwise: Block | null;
      }
    | { readonly kind: "expression"; readonly expression: Expression; readonly semicolon: boolean }
    /** As in rustc, `m!(…)` or `m![…]` before a block's `}` is an expression instead. */
    | {
        readonly kind: "macro";
        readonly attributes: readonly Attribute[];
        readonly call: MacroCall;
        readonly semicolon: boolean;
      }
  );

export type Parameter = Attributed &
  /** `self`, `mut self`, and either with a type. */
  (
    | { readonly kind: "self"; readonly name: Identifier; readonly mutable: boolean; readonly type: Type | null }
    | {
        readonly kind: "selfReference";
        readonly name: Identifier;
        readonly lifetime: Lifetime | null;
        readonly mutable: boolean;
      }
    /** The pattern may be missing in a function pointer type, and in a trait of edition 2015. */
    | { readonly kind: "typed"; readonly pattern: Pattern | null; readonly type: Type }
    | { readonly kind: "variadic"; readonly pattern: Pattern | null }
  );

export interface FieldDefinition extends Attributed {
  readonly visibility: Visibility;
  /** Null in a tuple struct or variant. */
  readonly name: Identifier | null;
  readonly type: Type;
}

export interface Fields {
  readonly shape: "named" | "tuple" | "unit";
  readonly fields: readonly FieldDefinition[];
}

export interface Variant extends Attributed, Fields {
  readonly visibility: Visibility;
  readonly name: Identifier;
  readonly discriminant: Expression | null;
}

/** The prefix of `*` or `{…}` may have no segments. A rename may be `_`. */
export type UseTree = Spanned & { readonly prefix: Path } & (
    | { readonly kind: "simple"; readonly rename: Identifier | null }
    | { readonly kind: "glob" }
    | { readonly kind: "nested"; readonly trees: readonly UseTree[] }
  );

/** One type serves modules, blocks, traits, impls and extern blocks; the parser admits in each only its own kinds. */
export type Item = Attributed & { readonly visibility: Visibility } & ItemForm;

export type ItemForm =
  /** `items` is null for `mod name;`. */
  | {
      readonly kind: "module";
      readonly name: Identifier;
      readonly unsafe: boolean;
      readonly items: readonly Item[] | null;
    }
  | { readonly kind: "externCrate"; readonly name: Identifier; readonly rename: Identifier | null }
  /** The mark and edition are those of the keyword. */
  | { readonly kind: "use"; readonly tree: UseTree; readonly mark: Mark; readonly edition: Edition }
  | {
      readonly kind: "function";
      readonly name: Identifier;
      readonly const: boolean;
      readonly async: boolean;
      readonly safety: Safety;
      readonly extern: Extern | null;
      readonly generics: Generics;
      readonly parameters: readonly Parameter[];
      readonly output: Type | null;
      readonly body: Block | null;
      readonly edition: Edition;
    }
  /** `generics.where` stands before the `=`, and `trailingWhere` after the type. */
  | {
      readonly kind: "typeAlias";
      readonly name: Identifier;
      readonly generics: Generics;
      readonly bounds: readonly Bound[];
      readonly type: Type | null;
      readonly trailingWhere: WhereClause | null;
    }
  | ({ readonly kind: "struct"; readonly name: Identifier; readonly generics: Generics } & Fields)
  | ({ readonly kind: "union"; readonly name: Identifier; readonly generics: Generics } & Fields)
  | {
      readonly kind: "enum";
      readonly name: Identifier;
      readonly generics: Generics;
      readonly variants: readonly Variant[];
    }
  /** The name may be `_`. */
  | { readonly kind: "const"; readonly name: Identifier; readonly type: Type; readonly value: Expression | null }
  | {
      readonly kind: "static";
      readonly name: Identifier;
      readonly safety: Safety;
      readonly mutable: boolean;
      readonly type: Type;
      readonly value: Expression | null;
    }
  | {
      readonly kind: "trait";
      readonly name: Identifier;
      readonly unsafe: boolean;
      readonly auto: boolean;
      readonly generics: Generics;
      readonly supertraits: readonly Bound[];
      readonly items: readonly Item[];
    }
  /** `selfType` is null in the obsolete `impl Trait for .. {}`. */
  | {
      readonly kind: "impl";
      readonly unsafe: boolean;
      readonly negative: boolean;
      readonly generics: Generics;
      readonly trait: Path | null;
      readonly selfType: Type | null;
      readonly items: readonly Item[];
    }
  | {
      readonly kind: "externBlock";
      readonly unsafe: boolean;
      readonly extern: Extern;
      readonly items: readonly Item[];
      readonly edition: Edition;
    }
  | { readonly kind: "macroRules"; readonly name: Identifier; readonly rules: Group }
  | { readonly kind: "macro"; readonly call: MacroCall }
  | Unstable;

/** A crate root, or the file of a module. */
export interface Crate extends Attributed {
  readonly items: readonly Item[];
}

/** What a macro's matcher parsed. `ident`, `lifetime` and `tt` are forwarded as plain tokens instead. */
export type Fragment =
  | { readonly kind: "expr" | "literal"; readonly node: Expression }
  | { readonly kind: "block"; readonly node: Expression }
  | { readonly kind: "item"; readonly node: Item }
  | { readonly kind: "meta"; readonly node: Meta }
  | { readonly kind: "pat"; readonly node: Pattern }
  | { readonly kind: "path"; readonly node: Path }
  | { readonly kind: "stmt"; readonly node: Statement }
  | { readonly kind: "ty"; readonly node: Type }
  | { readonly kind: "vis"; readonly node: Visibility };

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { readonly kind: Kind }>;
export type ItemOf<Kind extends Item["kind"]> = Extract<Item, { readonly kind: Kind }>;
export type PatternOf<Kind extends Pattern["kind"]> = Extract<Pattern, { readonly kind: Kind }>;
export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { readonly kind: Kind }>;
export type TypeOf<Kind extends Type["kind"]> = Extract<Type, { readonly kind: Kind }>;
