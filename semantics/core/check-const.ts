/** What the code of a constant, static, const block or `const fn` may not do, whether or not it is ever run. */
import type { Span } from "../../grammar/source.js";
import { standardFunctionIsUnstablyConst } from "../library/standard-index.js";
import { type Crate, isLocal } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { type Diagnostic, diagnostic } from "../rules/diagnostics.js";
import { type ErrorRule, errorRule } from "../rules/registry.js";
import type { Findings } from "../rules/session.js";
import { typeOf } from "../signatures/declared.js";
import { headOf } from "../signatures/heads.js";
import { erasedRegion, referenceType, strType } from "../terms/build.js";
import { printTerm } from "../terms/print.js";
import type { Program } from "../terms/program.js";
import type { Term, TyOf } from "../terms/term.js";
import { explicitBody } from "../types/explicit/explicit-body.js";
import { type Viewpoint, viewpointOf } from "../types/explicit/shapes.js";
import { coreBody } from "./elaborate.js";
import {
  type CoreBody,
  type Local,
  operandType,
  placeType,
  type Rvalue,
  type Statement,
  type Terminator,
} from "./language.js";
import { destructor, interiorMutability, walkQualified } from "./qualifiers.js";
import { borrowedLocal } from "./traversal.js";

const nonConstCall = errorRule({
  name: "const.non-const-call",
  says: "Constant code may call only `const fn`s and constructors, whether by name or through an operator.",
  spec: [
    "const-eval.const-expr.const-fn",
    "const-eval.const-fn.body-restriction",
    "const-eval.const-expr.const-context",
  ],
  code: "E0015",
});

const unstableTraitCall = errorRule({
  name: "const.unstable-trait-call",
  says: "The library's trait impls for its basic types, and some of its functions, are not yet `const` on stable Rust.",
  spec: ["const-eval.const-expr.const-fn", "const-eval.const-expr.builtin-arith-logic"],
  code: "E0658",
});

const unstableConstTrait = errorRule({
  name: "const.unstable-const-trait",
  says: "That the trait or function is not stable as `const` is a further error at each such call.",
  spec: [],
  code: null,
});

const pointerCall = errorRule({
  name: "const.pointer-call",
  says: "Constant code may not call through a function pointer.",
  spec: ["const-eval.const-expr.const-fn"],
  code: null,
});

const addressObserved = errorRule({
  name: "const.address-observed",
  says: "Constant code may not compare pointers or cast them to integers, since addresses are not known yet.",
  spec: ["const-eval.const-expr.cast", "const-eval.const-expr.builtin-arith-logic"],
  code: null,
});

const panicPayload = errorRule({
  name: "const.panic-payload",
  says: "The one argument of a panic in constant code must be a `&str`.",
  spec: [],
  code: null,
});

const asyncBlock = errorRule({
  name: "const.async-block",
  says: "Constant code may not create an async block.",
  spec: ["const-eval.const-expr.list"],
  code: "E0658",
});

const liveDrop = errorRule({
  name: "const.destructor",
  says: "Constant code may not reach the drop of a value that might have a destructor.",
  spec: ["const-eval.const-expr.list"],
  code: "E0493",
});

const lastingMutableBorrow = errorRule({
  name: "const.lasting-mutable-borrow",
  says: "A temporary that is extended to the end of the program may not be borrowed mutably, except in a `static mut`.",
  spec: ["const-eval.const-expr.borrows"],
  code: "E0764",
});

const lastingCellBorrow = errorRule({
  name: "const.lasting-interior-mutability",
  says: "A temporary that is extended to the end of the program may not be borrowed if it has interior mutability.",
  spec: ["const-eval.const-expr.borrows"],
  code: "E0492",
});

interface ConstCheck extends Viewpoint {
  readonly body: CoreBody;
  /** "constants", "statics" or "constant functions". */
  readonly context: string;
}

export function checkConstContext(program: Program, owner: DefId, findings: Findings): void {
  for (const def of explicitBody(program, owner).codes.keys()) {
    const context = constContextOf(program.crate, def);
    if (context === null) continue;
    const check = { ...viewpointOf(program, owner), body: coreBody(program, def), context };
    const forbidden = forbiddenOperations(check);
    // A forbidden call tends to leave values to drop behind it, which would only be noise.
    for (const error of forbidden.length > 0 ? forbidden : [...liveDrops(check), ...lastingCells(check)])
      findings.report(error);
  }
}

export function constContextOf(crate: Crate, def: DefId): string | null {
  const definition = crate.definition(def);
  if (definition.kind === "function") return definition.const ? "constant functions" : null;
  if (definition.kind === "nestedBody" && definition.form !== "constBlock") return null;
  return definition.kind === "static" ? "statics" : "constants";
}

function forbiddenOperations(check: ConstCheck): Diagnostic[] {
  const { body } = check;
  const lasting = lastingLocals(body);
  const errors = new Map<string, Diagnostic>();
  for (const { statements, terminator, cleanup } of body.blocks) {
    if (cleanup) continue;
    for (const instruction of [...statements, terminator]) {
      const error =
        instruction.kind === "call"
          ? forbiddenCall(check, instruction)
          : instruction.kind === "assign"
            ? (forbiddenValue(check, instruction.value, instruction.span) ??
              lastingMutable(check, instruction, lasting))
            : null;
      // One error is enough for all the calls that a `for` or `?` stands for.
      const key = `${instruction.span.start} ${instruction.span.end}`;
      if (error && !errors.has(key)) errors.set(key, error);
    }
  }
  return [...errors.values()].flatMap((error) => {
    if (error.rule !== unstableTraitCall) return [error];
    return [error, diagnostic(unstableConstTrait, error.span, "it is not yet stable as `const`")];
  });
}

function forbiddenValue({ body, context }: ConstCheck, value: Rvalue, span: Span): Diagnostic | null {
  if (value.kind === "cast" && (value.cast === "pointerToAddress" || value.cast === "functionToAddress")) {
    return diagnostic(addressObserved, span, "pointers cannot be cast to integers during const eval");
  }
  if (value.kind === "binary" && ["pointer", "fnPointer"].includes(operandType(body, value.left).kind)) {
    return diagnostic(addressObserved, span, "pointers cannot be reliably compared during const eval");
  }
  if (value.kind !== "aggregate" || value.aggregate.kind !== "coroutine") return null;
  return diagnostic(asyncBlock, span, `\`async\` blocks are not allowed in ${context}`);
}

const stringReference = referenceType(erasedRegion, false, strType);

function forbiddenCall(
  { program, body, context }: ConstCheck,
  call: Extract<Terminator, { kind: "call" }>,
): Diagnostic | null {
  const { crate } = program;
  const callee = operandType(body, call.callee);
  const span =
    call.callee.kind === "constant" && call.callee.span.start > call.span.start ? call.callee.span : call.span;
  if (callee.kind !== "fnItem")
    return diagnostic(pointerCall, span, `function pointer calls are not allowed in ${context}`);
  const definition = crate.definition(callee.def);
  if (!isLocal(crate, callee.def) && (definition.name === "panic_display" || definition.name === "panic_any")) {
    if (callee.args.at(-1) === stringReference) return null;
    return diagnostic(panicPayload, span, "argument to `panic!()` in a const context must have type `&str`");
  }
  if (definition.kind !== "function" || definition.const) return null;
  const [rule, adjective]: [ErrorRule, string] = isUnstablyConst(program, callee)
    ? [unstableTraitCall, "conditionally-const"]
    : [nonConstCall, "non-const"];
  return diagnostic(rule, span, `cannot call ${adjective} function \`${crate.pathOf(callee.def)}\` in ${context}`);
}

const constTraits = /^std::(ops::(?!Fn|AsyncFn)|cmp::|convert::|default::|clone::)/;
const constAdts = /^std::(option::Option|result::Result|cmp::Ordering|ops::|convert::Infallible)/;

/** The call is an error either way; this only chooses between the two codes. Of the trait impls, it knows the basic ones. */
function isUnstablyConst(program: Program, { def, args }: TyOf<"fnItem">): boolean {
  const { crate } = program;
  const { name, parent } = crate.definition(def);
  if (parent === null || isLocal(crate, def)) return false;
  const container = crate.definition(parent);
  if (container.kind !== "trait") {
    const owner = container.kind === "impl" ? headOf(typeOf(program, parent)) : parent;
    return (
      owner !== null && standardFunctionIsUnstablyConst(typeof owner === "number" ? crate.pathOf(owner) : owner, name)
    );
  }
  if (!constTraits.test(crate.pathOf(parent))) return false;
  if (container.name === "Try" || container.name === "FromResidual") return true;
  const isBasic = (term: Term): boolean => {
    if (term.kind === "parameter" || term.kind === "dyn" || term.kind === "closure") return false;
    return (term.kind !== "adt" || constAdts.test(crate.pathOf(term.def))) && term.args.every(isBasic);
  };
  return args.every(isBasic);
}

function lastingLocals({ blocks }: CoreBody): ReadonlySet<Local> {
  const statements = blocks.flatMap((block) => block.statements);
  return new Set(statements.flatMap((statement) => ("lasting" in statement ? [statement.local] : [])));
}

function borrowsLasting(
  statement: Statement | Terminator,
  lasting: ReadonlySet<Local>,
): Extract<Rvalue, { kind: "borrow" | "rawBorrow" }> | null {
  if (statement.kind !== "assign" || (statement.value.kind !== "borrow" && statement.value.kind !== "rawBorrow"))
    return null;
  const local = borrowedLocal(statement);
  return local !== null && lasting.has(local) ? statement.value : null;
}

function isMutableBorrow(value: Extract<Rvalue, { kind: "borrow" | "rawBorrow" }>): boolean {
  return value.kind === "borrow" ? value.borrow !== "shared" : value.mutable;
}

function lastingMutable(
  { program, body }: ConstCheck,
  statement: Statement,
  lasting: ReadonlySet<Local>,
): Diagnostic | null {
  const borrow = borrowsLasting(statement, lasting);
  if (!borrow || !isMutableBorrow(borrow)) return null;
  const definition = program.crate.definition(body.def);
  if (definition.kind === "static" && definition.mutable) return null;
  const message = "mutable borrows of temporaries that last until the end of the program are not allowed";
  return diagnostic(lastingMutableBorrow, statement.span, message);
}

function lastingCells(check: ConstCheck): Diagnostic[] {
  const errors: Diagnostic[] = [];
  const lasting = lastingLocals(check.body);
  if (lasting.size === 0) return errors;
  const message =
    "interior mutable shared borrows of temporaries that last until the end of the program are not allowed";
  walkQualified(check, check.body, interiorMutability, (instruction, has) => {
    const borrow = borrowsLasting(instruction, lasting);
    if (borrow && !isMutableBorrow(borrow) && has(borrow.place))
      errors.push(diagnostic(lastingCellBorrow, instruction.span, message));
  });
  return errors;
}

function liveDrops(check: ConstCheck): Diagnostic[] {
  const { program, body } = check;
  const errors: Diagnostic[] = [];
  if (!body.blocks.some((block) => block.terminator.kind === "drop")) return errors;
  walkQualified(check, body, destructor, (instruction, has) => {
    if (instruction.kind !== "drop") return;
    const { place } = instruction;
    const whole = place.projections.length === 0;
    if (whole && !has(place)) return;
    const message = `destructor of \`${printTerm(program, placeType(body, place))}\` cannot be evaluated at compile-time`;
    const labels = [{ span: instruction.span, text: "value is dropped here" }];
    errors.push(diagnostic(liveDrop, whole ? body.locals[place.local].span : instruction.span, message, { labels }));
  });
  return errors;
}
