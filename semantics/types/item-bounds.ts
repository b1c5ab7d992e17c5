/** Requiring the bounds of an item where it is used. A bound that fails is blamed on the operand that brought the type. */

import type { Span } from "../../grammar/source.js";
import type { DefId, GenericArguments } from "../resolve/tree.js";
import { fieldTypes, signatureOf } from "../signatures/declared.js";
import { genericsOf } from "../signatures/generics.js";
import { predicatesOf } from "../signatures/predicates.js";
import { eraseRegions, partsOf, someTerm, substitute } from "../terms/fold.js";
import { type Program, query } from "../terms/program.js";
import type { Clause, Term, Ty } from "../terms/term.js";
import { causeOfUse, unknownImplementor } from "./ambiguity.js";
import { demandSized } from "./demands.js";
import type { Inference } from "./inference.js";
import type { Target } from "./typed-body.js";

interface Bound {
  readonly clause: Clause;
  /** The index of the generic parameter that it is mainly about. */
  readonly subject: number | null;
  /** The only input or field whose type mentions that parameter. */
  readonly operand: number | null;
  /** For a plain `Sized` bound, the type that it is on. */
  readonly sized: Ty | null;
}

function operandTypes(program: Program, def: DefId): readonly Ty[] {
  const { kind } = program.crate.definition(def);
  if (kind === "variant") return fieldTypes(program, def);
  return kind === "function" ? signatureOf(program, def).value.inputs : [];
}

function parametersIn(term: Term): number[] {
  if (term.kind === "parameter" || term.kind === "constParameter") return [term.index];
  return partsOf(term).flatMap(parametersIn);
}

const boundsOfUse = query("collecting the bounds of", (program, def): readonly Bound[] => {
  const { crate } = program;
  const { kind, parent } = crate.definition(def);
  const holder = kind === "variant" && parent !== null ? parent : def;
  const { parentCount } = genericsOf(program, holder);
  const operands = operandTypes(program, def);
  const clauses = predicatesOf(program, holder).map(({ clause }) => eraseRegions(clause));
  return clauses
    .filter(({ value }) => value.kind !== "outlives")
    .map((clause) => {
      const { value } = clause;
      const parameters = parametersIn(value.kind === "projects" ? value.alias : value);
      const subject =
        parameters.find((index) => index >= parentCount) ??
        parameters.find((index) => index > 0) ??
        parameters[0] ??
        null;
      const mentions = (type: Ty): boolean =>
        someTerm(type, (part) => part.kind === "parameter" && part.index === subject);
      const operand = operands.filter(mentions).length === 1 ? operands.findIndex(mentions) : null;
      const isSized =
        value.kind === "implements" && value.trait === crate.langItem("sized") && value.self.kind === "parameter";
      return { clause, subject, operand, sized: isSized ? value.self : null };
    });
});

export interface UseSite {
  readonly span: Span;
  /** The receiver and arguments, or the values of the fields by their position. */
  readonly operands: readonly ({ readonly span: Span } | undefined)[];
  readonly written: GenericArguments | null;
  /** Whether a trait's item is named with no word of the implementing type. */
  readonly throughTrait?: boolean;
}

export function requireBounds(cx: Inference, { def, args }: Target, site: UseSite): void {
  for (const { clause, subject, operand, sized } of boundsOfUse(cx.program, def)) {
    const blamed =
      writtenArgument(cx, def, subject, site.written) ??
      (operand === null ? undefined : site.operands[operand]) ??
      site;
    if (sized) demandSized(cx, substitute(sized, args), blamed.span);
    else {
      const namesTrait =
        site.throughTrait &&
        blamed === site &&
        clause.value.kind === "implements" &&
        clause.value.trait === cx.crate.definition(def).parent;
      const cause = causeOfUse(cx, def, blamed.span);
      cx.solver.require(substitute(clause, args), namesTrait ? { ambiguity: unknownImplementor, ...cause } : cause);
    }
  }
}

function writtenArgument(
  cx: Inference,
  def: DefId,
  index: number | null,
  written: GenericArguments | null,
): { readonly span: Span } | undefined {
  if (!written || index === null) return undefined;
  const { parameters, parentCount } = genericsOf(cx.program, def);
  const own = parameters.slice(parentCount).filter(({ sort }) => sort !== "region");
  const argument = written.values[own.findIndex((parameter) => parameter.index === index)];
  return argument?.kind === "inferred" ? undefined : argument;
}
