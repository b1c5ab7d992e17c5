/**
 * Cells carry no types, so the machine checks each instance of a generic body again as it runs it. An associated type
 * that the generic body took for one type can turn out to be another, where a trait object overlaps an impl.
 */
import { type Place, placeType, returnLocal, type Statement, type Terminator } from "../core/language.js";
import { operandsOfInstruction } from "../core/traversal.js";
import { definitionOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { undefinedRule } from "../rules/registry.js";
import { fieldTypes, signatureOf, typeOf } from "../signatures/declared.js";
import { instantiateErased, substitute } from "../terms/fold.js";
import { sameConstructor } from "../terms/intern.js";
import { printTerm } from "../terms/print.js";
import type { Program } from "../terms/program.js";
import { Has, type Term, type Ty, type TyOf } from "../terms/term.js";
import type { Instance } from "./instance.js";
import { undefinedBehavior } from "./state/faults.js";
import { concrete } from "./state/shape.js";

const typeConfusion = undefinedRule({
  name: "undefined.type-confusion",
  says: "A value is passed, returned and stored only at its own type, lifetimes aside, once all generic arguments are known.",
  spec: ["undefined.call", "undefined.invalid"],
});

type Context = Pick<Instance, "program" | "args" | "body">;

function differInLifetimesAtMost(left: Term, right: Term): boolean {
  if (left === right || left.sort === "region") return true;
  if (left.kind === "binder" && right.kind === "binder") return differInLifetimesAtMost(left.value, right.value);
  if (!sameConstructor(left, right)) return false;
  if (left.kind === "closure" || left.kind === "coroutine") return true;
  return left.args.every((part, index) => differInLifetimesAtMost(part, right.args[index]));
}

function requireSame(program: Program, found: Ty, wanted: Ty): void {
  if (found.kind === "never" || differInLifetimesAtMost(found, wanted)) return;
  const [first, second] = [found, wanted].map((type) => printTerm(program, type));
  undefinedBehavior(typeConfusion, `the types \`${first}\` and \`${second}\` are taken for one another`);
}

/** `declared` speaks of the generic parameters of an item, whose arguments in this body are `own`. */
function requireDeclared({ program, args }: Context, found: Ty, declared: Ty, own: readonly Term[]): void {
  // A body that has no parameters, and names no opaque type here, saw the declaration as it is now.
  if ((declared.flags & Has.alias) === 0 || (args.length === 0 && own.every(({ flags }) => !(flags & Has.alias))))
    return;
  requireSame(program, concrete(program, found, args), concrete(program, substitute(declared, own), args));
}

const resultAndInputs = (program: Program, def: DefId): Ty[] => {
  const { inputs, output } = instantiateErased(signatureOf(program, def));
  return [output, ...inputs];
};

/** A body's result and parameters against its declaration. */
export function checkBoundaryTypes({ program, args, body }: Context): void {
  const { kind } = program.crate.definition(body.def);
  if (kind !== "function" && kind !== "const") return;
  const declared = kind === "function" ? resultAndInputs(program, body.def) : [typeOf(program, body.def)];
  for (const [local, type] of declared.entries()) {
    if (type.flags & Has.alias)
      requireSame(
        program,
        concrete(program, body.locals[returnLocal + local].type, args),
        concrete(program, type, args),
      );
  }
}

/** An impl's method against the trait's, for which it is called. */
export function checkDispatchTypes(program: Program, called: TyOf<"fnItem">, chosen: TyOf<"fnItem">): void {
  const actual = resultAndInputs(program, chosen.def);
  for (const [index, type] of resultAndInputs(program, called.def).entries()) {
    if ((type.flags | actual[index].flags) & Has.alias)
      requireSame(program, concrete(program, actual[index], chosen.args), concrete(program, type, called.args));
  }
}

function requireField(context: Context, found: Ty, parent: Ty, variant: number, index: number): void {
  if (parent.kind !== "adt" || (parent.flags & (Has.alias | Has.parameter)) === 0) return;
  const { program } = context;
  const declared = fieldTypes(program, definitionOf(program.crate, parent.def, "adt").variants[variant])[index];
  requireDeclared(context, found, declared, parent.args);
}

function checkPlace(context: Context, { local, projections }: Place): void {
  let parent = context.body.locals[local].type;
  let variant = 0;
  for (const step of projections) {
    if (step.kind === "field") requireField(context, step.type, parent, variant, step.index);
    variant = step.kind === "downcast" ? step.variant : 0;
    parent = step.type;
  }
}

/** The fields that an instruction uses, and the signature of what it calls, against their declarations. */
export function checkInstructionTypes(context: Context, instruction: Statement | Terminator): void {
  const { program, body } = context;
  const operands = operandsOfInstruction(instruction);
  for (const operand of operands) if (operand.kind !== "constant") checkPlace(context, operand.place);
  const typeOfOperand = (operand: (typeof operands)[number]): Ty =>
    operand.kind === "constant" ? operand.type : placeType(body, operand.place);
  if (instruction.kind === "assign") {
    const { place, value } = instruction;
    checkPlace(context, place);
    if ("place" in value) checkPlace(context, value.place);
    if (value.kind !== "aggregate" || value.aggregate.kind !== "adt") return;
    const { variant, unionField } = value.aggregate;
    for (const [index, operand] of value.operands.entries())
      requireField(context, typeOfOperand(operand), placeType(body, place), variant, unionField ?? index);
  } else if (instruction.kind === "call") {
    const callee = typeOfOperand(instruction.callee);
    if (callee.kind !== "fnItem") return;
    const found = [placeType(body, instruction.destination), ...instruction.args.map(typeOfOperand)];
    for (const [index, declared] of resultAndInputs(program, callee.def).entries())
      requireDeclared(context, found[index], declared, callee.args);
  }
}
