/** Turns an obligation that fails, or that inference leaves open, into a rejection. */

import { definitionOf, isLocal } from "../resolve/definitions.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { type ErrorRule, errorRule } from "../rules/registry.js";
import { functionOfOpaque } from "../signatures/late-bound.js";
import { eraseRegions, someTerm } from "../terms/fold.js";
import { printTerm } from "../terms/print.js";
import type { Program } from "../terms/program.js";
import type { Predicate, Term } from "../terms/term.js";
import type { Failed } from "./agenda.js";
import { rejectDynIncompatible } from "./dyn-compatibility.js";
import { type Obligation, predicateOf } from "./obligation.js";
import { abstainIfMissing, explainFailure } from "./proof.js";
import { rejectOverflow, type Search } from "./search.js";

const unsatisfied = errorRule({
  name: "trait.unsatisfied",
  says: "Wherever an item or a type is used, its bounds must hold of the arguments that it is given.",
  spec: ["bound.satisfaction", "items.traits.bounds", "items.generics.const.exhaustiveness"],
  code: "E0277",
});
const unsized = errorRule({
  name: "trait.unsized",
  says: "A dynamically sized type may stand only behind a pointer, for a `?Sized` parameter, or last in a struct.",
  spec: ["dynamic-sized.restriction", "dynamic-sized.question-sized"],
  code: "E0277",
});
const futureNotShareable = errorRule({
  name: "trait.future-auto-trait",
  says: "An async block is `Send` or `Sync` only if its captures, and all that it holds across an await, are.",
  spec: [],
  code: null,
});
const constraintMismatch = errorRule({
  name: "trait.constraint-mismatch",
  says: "An associated type must be the type that a bound requires it to be.",
  spec: ["bound.satisfaction"],
  code: "E0271",
});
const argumentTypes = errorRule({
  name: "trait.callable-argument-types",
  says: "A function or closure meets a call bound only if it takes the bound's argument types.",
  spec: [],
  code: "E0631",
});
const argumentCount = errorRule({
  name: "trait.callable-argument-count",
  says: "A function or closure meets a call bound only if it takes as many arguments as the bound passes.",
  spec: [],
  code: "E0593",
});
const closureTakesItself = errorRule({
  name: "trait.closure-takes-itself",
  says: "A closure's signature may not contain the closure's own type.",
  spec: [],
  code: "E0644",
});
const closureKind = errorRule({
  name: "trait.closure-kind",
  says: "A closure that moves out of a capture is not `FnMut`, and one that mutates a capture is not `Fn`.",
  spec: ["type.closure.call.fn-mut", "type.closure.call.fn"],
  code: "E0525",
});
const lendingClosure = errorRule({
  name: "trait.lending-closure",
  says: "An async closure whose future borrows from it implements neither `Fn` nor `FnMut`.",
  spec: ["type.closure.async.traits.fn-family"],
  code: null,
});
const lentArguments = errorRule({
  name: "trait.future-holds-arguments",
  says: "An async closure's future holds its arguments, so it is not one type for all their lifetimes.",
  spec: [],
  code: "E0308",
});
const unknownType = errorRule({
  name: "trait.unknown-type",
  says: "Inference must determine every type of which something is required.",
  spec: [],
  code: "E0282",
});
const ambiguousImpl = errorRule({
  name: "trait.ambiguous-impl",
  says: "Inference must determine which impl or assumption meets each bound.",
  spec: [],
  code: "E0283",
});
const ambiguousProjection = errorRule({
  name: "trait.ambiguous-projection",
  says: "Inference must determine the value of each associated type and const argument.",
  spec: [],
  code: "E0284",
});

function chainOf(obligation: Obligation): Obligation[] {
  return obligation.parent ? [...chainOf(obligation.parent), obligation] : [obligation];
}

function langOf(program: Program, predicate: Predicate): string | null {
  return predicate.kind === "implements" ? definitionOf(program.crate, predicate.trait, "trait").lang : null;
}

/**
 * rustc blames the innermost future only if it finds the type that it lacks the trait for, as declared, among the
 * future's variables. It takes the tuple nearest to the failure to be that of the captures, whether or not it is.
 */
function blamesFuture(program: Program, chain: readonly Predicate[]): boolean {
  const types = chain.map(({ args }) => args[0]);
  const at = types.findLastIndex(({ kind }) => kind === "coroutine");
  const future = types[at];
  if (future?.kind !== "coroutine") return false;
  if (!isLocal(program.crate, future.def)) return true;
  const isSkipped = types.findLastIndex(({ kind }) => kind === "tuple") === at + 1;
  const culprit = types[at + (isSkipped ? 2 : 1)];
  const { capturedVariableTypes, heldAcrossAwait } = program.later;
  const declared: readonly Term[] = [
    ...capturedVariableTypes(program, future.def),
    ...heldAcrossAwait(program, future.def),
  ];
  return culprit !== undefined && declared.includes(eraseRegions(culprit));
}

function describeUnimplemented(program: Program, chain: readonly Predicate[]): [ErrorRule, string] {
  const predicate = chain[chain.length - 1];
  const lang = langOf(program, predicate);
  // The library's blanket impls for function pointers are nothing that the program asked for.
  if (lang === "fn_ptr_trait" && chain.length > 1) return describeUnimplemented(program, chain.slice(0, -1));
  const self = printTerm(program, predicate.args[0]);
  if (lang === "sized") return [unsized, `the size for values of type \`${self}\` cannot be known at compilation time`];
  if ((lang === "send" || lang === "sync") && blamesFuture(program, chain)) {
    return [futureNotShareable, `future cannot be sent or shared between threads safely, since it holds a \`${self}\``];
  }
  return [unsatisfied, `the trait bound \`${printTerm(program, predicate)}\` is not satisfied`];
}

export function rejectFailed(search: Search, { obligation, failure }: Failed): never {
  const { program, table } = search;
  const { span, rule, message } = obligation.cause;
  const chain = chainOf(obligation).map(({ goal }) => predicateOf(table.resolve(goal)));
  const predicate = chain[chain.length - 1];
  if (failure.kind === "cycle") rejectOverflow(program, predicate, span);
  if (failure.kind === "dynIncompatible") rejectDynIncompatible(program, failure.trait, span);
  for (const [depth, goal] of chain.entries()) {
    // A blanket impl passes the same self type on, and says nothing of the impls for that type's own constructor.
    abstainIfMissing(program, goal, chain[depth + 1]?.args[0] !== goal.args[0]);
  }
  const proof = [
    ...chain.slice(0, -1).map((goal, depth) => `${"  ".repeat(depth)}${printTerm(program, goal)}: fails`),
    ...explainFailure(search, obligation.goal).map((line) => "  ".repeat(chain.length - 1) + line),
  ];
  const fail: (rule: ErrorRule, text: string) => never = (broken, text) => reject(broken, span, text, { proof });
  const closureSpan = predicate.kind === "callable" ? program.crate.definition(predicate.closure.def).span : span;
  switch (failure.kind) {
    case "unimplemented": {
      const [ownRule, ownMessage] = describeUnimplemented(program, chain);
      return fail(rule ?? ownRule, message ?? ownMessage);
    }
    case "mismatch": {
      const isOwnOpaque = (part: Term): boolean =>
        part.kind === "opaque" && functionOfOpaque(program.crate, part.def).id === search.env.owner;
      if (search.purpose === "inference" && someTerm(table.resolve(failure.found), isOwnOpaque))
        unsupported("a bound that would decide the hidden type of the function's own `impl Trait`");
      const found = printTerm(program, table.resolve(failure.found));
      const broken = obligation.cause.mismatch ?? constraintMismatch;
      return fail(broken, `type mismatch resolving \`${printTerm(program, predicate)}\`: found \`${found}\``);
    }
    case "signature": {
      const passed = predicate.args[1];
      if (predicate.args[0].kind === "closure" && someTerm(passed, (part) => part === predicate.args[0])) {
        const closure = program.crate.definition(predicate.args[0].def);
        reject(closureTakesItself, closure.span, "closure type that references itself", { proof });
      }
      const taken = failure.found.inputs.length;
      if (passed.kind !== "tuple" || passed.args.length === taken) {
        fail(argumentTypes, `type mismatch in function arguments: expected \`${printTerm(program, passed)}\``);
      }
      return fail(argumentCount, `function is expected to take ${passed.args.length} arguments, but it takes ${taken}`);
    }
    case "closureKind":
      return reject(closureKind, closureSpan, "this closure does not implement the call trait that is expected of it", {
        proof,
      });
    case "lendsArguments":
      return fail(lentArguments, "mismatched types: the future of this async closure borrows from its arguments");
    case "lends":
      return reject(
        lendingClosure,
        closureSpan,
        "async closure does not implement `Fn` or `FnMut` because it captures state from its environment",
        { proof },
      );
  }
}

/** As in rustc, a real bound is blamed before the `Sized` and well-formedness that every type needs. */
export function rejectAmbiguous({ program, table }: Search, undecided: readonly Obligation[]): never {
  const isIncidental = ({ goal }: Obligation): boolean => {
    const predicate = predicateOf(goal);
    return predicate.kind === "wellFormed" || predicate.kind === "callable" || langOf(program, predicate) === "sized";
  };
  const obligation = undecided.find((each) => !isIncidental(each)) ?? undecided[0];
  const { span, ambiguity } = obligation.cause;
  const predicate = predicateOf(table.resolve(obligation.goal));
  if (isIncidental(obligation)) {
    reject(predicate.args[0].sort === "const" ? ambiguousProjection : unknownType, span, "type annotations needed");
  }
  const rule = predicate.kind === "projects" ? ambiguousProjection : (ambiguity ?? ambiguousImpl);
  reject(rule, span, `type annotations needed: cannot satisfy \`${printTerm(program, predicate)}\``);
}
