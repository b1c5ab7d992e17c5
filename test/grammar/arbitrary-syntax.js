/** Arbitrary syntax trees. They hold no parentheses, so the printer has to find every place that needs them. */
import fc from "fast-check";
import { lex } from "#dist/grammar/lex.js";
import { binaryPrecedence } from "#dist/grammar/precedence.js";
import { nowhere as span } from "./support.js";

const oneOf = fc.constantFrom;
const flag = fc.boolean();
const tokens = (text) => oneOf(...lex(text, 0, 2024));
const list = (element, minLength = 0) => fc.array(element, { minLength, maxLength: 2 });
const maybe = (element) => fc.option(element, { freq: 2 });
const arbitraryOf = (value) => (value instanceof fc.Arbitrary ? value : fc.constant(value));
const record = (fields) =>
  fc.record(Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, arbitraryOf(value)])), {
    noNullPrototype: true,
  });
const node = (fields) => record({ ...fields, span });
const nested = (...choices) => fc.oneof({ maxDepth: 4, depthIdentifier: "syntax", depthSize: "medium" }, ...choices);

const name = tokens("a B r#fn union auto raw default größe");
const fieldName = fc.oneof(
  name,
  name.map((token) => ({ ...token, name: "0", raw: false })),
);
const lifetime = tokens("'a 'r#loop");
const literal = tokens(`1 0xFFu8 1. 2.5e3 'x' b"\\n" r#"two\n"lines""#`);
const group = tokens("() [a, 1 .. 2] { $x => 'a }");
const arithmetic = oneOf("+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>");

const pathWith = (args, qualifier = null) =>
  node({ qualifier, global: qualifier ? false : flag, segments: list(node({ name, args }), 1) });
const simplePath = pathWith(null);
const call = node({ path: simplePath, input: group });
const input = fc.oneof(record({ kind: "none" }), record({ kind: "delimited", group }));
const attribute = node({ inner: false, docComment: false, meta: node({ unsafe: flag, path: simplePath, input }) });
const attributes = fc.oneof({ weight: 9, arbitrary: fc.constant([]) }, { weight: 1, arbitrary: list(attribute, 1) });
const attributed = (fields) => node({ ...fields, attributes });
const literalExpression = node({ kind: "literal", literal, attributes: [] });
const visibility = fc.oneof(
  node({ kind: oneOf("inherited", "public") }),
  node({ kind: "restricted", path: simplePath, writtenWithIn: true }),
);

function typeArbitraries(tie) {
  const [type, path, expression] = ["type", "path", "expression"].map(tie);
  const binder = maybe(list(attributed({ kind: "lifetime", name: lifetime, bounds: [] })));
  const bound = fc.oneof(
    node({ kind: "outlives", lifetime }),
    node({ kind: "trait", binder, polarity: "positive", path: tie("traitPath"), parenthesized: false }),
  );
  const argument = fc.oneof(
    node({ kind: "lifetime", lifetime }),
    node({ kind: "type", type }),
    node({ kind: "const", value: literalExpression }),
    node({ kind: "equality", name, args: null, type }),
    node({ kind: "constraint", name, args: null, bounds: list(bound) }),
  );
  const args = nested(fc.constant(null), node({ kind: "angle", args: list(argument) }));
  const sugared = node({ name, args: node({ kind: "parenthesized", inputs: list(type), output: maybe(type) }) });
  const parameter = fc.oneof(
    attributed({ kind: "lifetime", name: lifetime, bounds: list(lifetime) }),
    attributed({ kind: "type", name, bounds: list(bound), default: maybe(type) }),
    attributed({ kind: "const", name, type, default: maybe(literalExpression) }),
  );
  const predicate = node({ kind: "bound", binder: [], type, bounds: list(bound), attributes: [] });
  return {
    bound,
    args,
    generics: node({ parameters: list(parameter), where: maybe(node({ predicates: list(predicate) })) }),
    plainPath: pathWith(args),
    traitPath: nested(
      simplePath,
      pathWith(args),
      node({ qualifier: null, global: false, segments: fc.tuple(sugared) }),
    ),
    path: nested(simplePath, pathWith(args), pathWith(args, node({ type, trait: maybe(simplePath) }))),
    type: nested(
      node({ kind: oneOf("never", "inferred") }),
      node({ kind: "path", path }),
      node({ kind: "tuple", elements: list(type) }),
      node({ kind: "reference", lifetime: maybe(lifetime), mutable: flag, pointee: type }),
      node({ kind: "pointer", mutable: flag, pointee: type }),
      node({ kind: "array", element: type, length: expression }),
      node({ kind: "slice", element: type }),
      node({
        kind: "fnPointer",
        binder,
        safety: oneOf("default", "unsafe"),
        extern: null,
        parameters: list(attributed({ kind: "typed", pattern: null, type })),
        output: maybe(type),
      }),
      node({ kind: "traitObject", dyn: true, bounds: list(bound, 1) }),
      node({ kind: "implTrait", bounds: list(bound, 1) }),
      node({ kind: "macro", call }),
    ),
  };
}

function patternArbitrary(tie) {
  const [pattern, path] = ["pattern", "plainPath"].map(tie);
  const elements = list(fc.oneof(pattern, node({ kind: "rest" })));
  return nested(
    node({ kind: "wildcard" }),
    node({ kind: "identifier", name, mutable: flag, by: "value", subpattern: maybe(pattern) }),
    node({ kind: "identifier", name, mutable: false, by: oneOf("ref", "refMut"), subpattern: null }),
    node({ kind: "literal", value: literalExpression }),
    node({ kind: "range", low: maybe(literalExpression), high: literalExpression, operator: oneOf("..", "..=") }),
    node({ kind: "range", low: literalExpression, high: null, operator: ".." }),
    node({ kind: "path", path: pathWith(null, node({ type: tie("type"), trait: null })) }),
    node({ kind: "reference", mutable: flag, pattern }),
    node({ kind: oneOf("tuple", "slice"), elements }),
    node({ kind: "tupleStruct", path, elements }),
    node({
      kind: "struct",
      path,
      fields: list(attributed({ name: fieldName, pattern, shorthand: false })),
      rest: flag,
    }),
    node({ kind: "or", alternatives: list(pattern, 2) }),
    node({ kind: "macro", call }),
  );
}

function expressionArbitraries(tie) {
  const [operand, type, pattern, block] = ["expression", "type", "pattern", "block"].map(tie);
  const [label, operands, edition] = [maybe(lifetime), list(operand), 2024];
  const sides = { left: operand, right: operand, operatorSpan: span };
  const letCondition = node({ kind: "let", pattern, scrutinee: operand, attributes: [] });
  const condition = fc.oneof(
    operand,
    letCondition,
    node({ ...sides, kind: "binary", operator: "&&", left: letCondition, attributes: [] }),
  );
  const plainBlock = node({ kind: "block", label: null, block, attributes: [] });
  const closure = {
    kind: "closure",
    async: flag,
    move: flag,
    parameters: list(attributed({ pattern, type: maybe(type) })),
    edition,
  };
  const struct = {
    kind: "struct",
    path: tie("plainPath"),
    fields: list(attributed({ name: fieldName, value: operand, shorthand: false })),
  };
  const forms = [
    { kind: "literal", literal },
    { kind: "underscore" },
    { kind: "path", path: tie("path") },
    { kind: oneOf("tuple", "array"), elements: operands },
    { kind: "repeat", element: operand, count: operand },
    { ...struct, rest: null, base: null },
    { ...struct, rest: span, base: maybe(operand) },
    { kind: "unary", operator: oneOf("-", "!", "*"), operand },
    { kind: "borrow", raw: flag, mutable: flag, operand },
    ...Array(4).fill({ kind: "binary", operator: oneOf(...Object.keys(binaryPrecedence)), ...sides }),
    { kind: "assign", ...sides },
    { kind: "compoundAssign", operator: arithmetic, ...sides },
    { kind: "range", low: maybe(operand), high: maybe(operand), inclusive: false },
    { kind: "range", low: maybe(operand), high: operand, inclusive: true },
    { kind: "cast", operand, type },
    { kind: "call", callee: operand, args: operands },
    { kind: "methodCall", receiver: operand, method: node({ name, args: tie("args") }), args: operands },
    { kind: "field", operand, name: fieldName },
    { kind: "index", operand, index: operand, bracketsSpan: span },
    { kind: "try", operand },
    { kind: "await", operand, keywordSpan: span },
    { kind: "block", label, block },
    { kind: oneOf("unsafeBlock", "constBlock"), block },
    { kind: "asyncBlock", move: flag, block, edition },
    { ...closure, output: null, body: operand },
    { ...closure, output: type, body: plainBlock },
    { kind: "if", condition, consequent: block, otherwise: maybe(plainBlock), edition },
    { kind: "match", scrutinee: operand, arms: list(attributed({ pattern, guard: maybe(condition), body: operand })) },
    { kind: "loop", label, body: block },
    { kind: "while", label, condition, body: block },
    { kind: "for", label, pattern, iterable: operand, body: block },
    { kind: "break", label, value: maybe(operand) },
    { kind: "continue", label },
    { kind: "return", value: maybe(operand) },
    { kind: "macro", call },
  ];
  const notMacro = operand.filter(({ kind }) => kind !== "macro");
  const statement = nested(
    attributed({ kind: "macro", call, semicolon: true }),
    attributed({ kind: "let", pattern, type: maybe(type), initializer: operand, otherwise: maybe(block) }),
    node({ kind: "expression", expression: notMacro, semicolon: true }),
    node({ kind: "item", item: tie("item") }),
  );
  const tail = node({ kind: "expression", expression: notMacro, semicolon: false });
  const statements = fc.tuple(list(statement), maybe(tail)).map(([body, last]) => (last ? [...body, last] : body));
  return { expression: nested(...forms.map(attributed)), block: node({ statements, edition }) };
}

function itemArbitrary(tie) {
  const [type, generics, expression, bounds] = [tie("type"), tie("generics"), tie("expression"), list(tie("bound"))];
  const item = (fields) => attributed({ ...fields, visibility });
  const fieldsOf = (shape, fieldsName) => ({ shape, fields: list(attributed({ visibility, name: fieldsName, type })) });
  const shapes = [fieldsOf("named", name), fieldsOf("tuple", null), { shape: "unit", fields: [] }];
  const variant = fc.oneof(...shapes.map((shape) => item({ name, ...shape, discriminant: maybe(expression) })));
  const leaf = fc.oneof(
    node({ kind: "simple", prefix: simplePath, rename: maybe(name) }),
    node({ kind: "glob", prefix: simplePath }),
  );
  const parameters = list(attributed({ kind: "typed", pattern: tie("pattern"), type }));
  const qualifiers = {
    const: flag,
    async: flag,
    safety: oneOf("default", "unsafe", "safe"),
    extern: maybe(node({ abi: maybe(tokens('"C"')) })),
  };
  const method = item({
    kind: "function",
    name,
    ...qualifiers,
    generics,
    parameters,
    output: maybe(type),
    body: maybe(tie("block")),
    edition: 2024,
  });
  const alias = item({ kind: "typeAlias", name, generics, bounds, type: maybe(type), trailingWhere: null });
  const constant = item({ kind: "const", name, type, value: maybe(expression) });
  const members = list(fc.oneof(method, alias, constant));
  return nested(
    item({
      kind: "use",
      tree: fc.oneof(leaf, node({ kind: "nested", prefix: simplePath, trees: list(leaf) })),
      mark: 0,
      edition: 2024,
    }),
    item({ kind: "externCrate", name, rename: maybe(name) }),
    item({ kind: "module", name, unsafe: flag, items: maybe(list(tie("item"))) }),
    method,
    alias,
    constant,
    item({ kind: "static", name, safety: "default", mutable: flag, type, value: maybe(expression) }),
    ...shapes.map((shape) => item({ kind: "struct", name, generics, ...shape })),
    item({ kind: "union", name, generics, ...shapes[0] }),
    item({ kind: "enum", name, generics, variants: list(variant) }),
    item({ kind: "trait", name, unsafe: flag, auto: flag, generics, supertraits: bounds, items: members }),
    item({
      kind: "impl",
      unsafe: flag,
      negative: flag,
      generics,
      trait: tie("plainPath"),
      selfType: type,
      items: members,
    }),
    item({ kind: "impl", unsafe: false, negative: false, generics, trait: null, selfType: type, items: members }),
    item({ kind: "externBlock", unsafe: flag, extern: node({ abi: null }), items: list(method), edition: 2024 }),
    attributed({ kind: "macroRules", name, rules: group, visibility: { kind: "inherited", span } }),
  );
}

export const arbitrarySyntax = fc.letrec((tie) => ({
  ...typeArbitraries(tie),
  ...expressionArbitraries(tie),
  pattern: patternArbitrary(tie),
  item: itemArbitrary(tie),
}));
