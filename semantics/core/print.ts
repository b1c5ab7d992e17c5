/** The text form of Core. A local is `_3`, or `name_3` if it has a name; a block is `b3`. */
import { definitionOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { printTerm } from "../terms/print.js";
import type { Program } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import type { Annotation } from "../types/typed-body.js";
import {
  type CoreBody,
  type Local,
  type Operand,
  type Place,
  type Projection,
  placeType,
  type Rvalue,
  type Statement,
  type Terminator,
  type Unwind,
} from "./language.js";

export function printBody(program: Program, body: CoreBody): string {
  const declare = (local: Local): string => {
    const { mutable, name, type } = body.locals[local];
    return `${mutable && name ? "mut " : ""}${printLocal(body, local)}: ${printTerm(program, type)}`;
  };
  const declarations = body.locals.map((_, local) => declare(local));
  const parameters = declarations.slice(1, body.parameterCount + 1).join(", ");
  const lines = [`body ${program.crate.pathOf(body.def)}(${parameters}) -> ${declarations[0]} {`];
  for (const declaration of declarations.slice(body.parameterCount + 1)) lines.push(`  let ${declaration}`);
  for (const [id, { statements, terminator, cleanup }] of body.blocks.entries()) {
    lines.push(`  b${id}${cleanup ? " (cleanup)" : ""}:`);
    for (const instruction of [...statements, terminator])
      lines.push(`    ${printInstruction(program, body, instruction)}`);
  }
  return `${lines.join("\n")}\n}`;
}

export function printInstruction(program: Program, body: CoreBody, instruction: Statement | Terminator): string {
  const place = (part: Place): string => printPlace(program, body, part);
  const operand = (part: Operand): string => printOperand(program, body, part);
  switch (instruction.kind) {
    case "assign": {
      const value = printValue(program, body, instruction.value, placeType(body, instruction.place));
      return `${place(instruction.place)} = ${value}${printUnwind(instruction.unwind)}`;
    }
    case "storageLive":
      return `live ${printLocal(body, instruction.local)}`;
    case "storageDead":
      return `dead ${printLocal(body, instruction.local)}`;
    case "fakeRead":
      return `fake read ${place(instruction.place)} (${instruction.cause})`;
    case "mention":
      return `mention ${place(instruction.place)}`;
    case "ascribe": {
      const { annotation, path, variance } = instruction;
      const type = path.reduce(printProjection, printAnnotation(program, annotation));
      return `ascribe ${place(instruction.place)}: ${type} (${variance})`;
    }
    case "goto":
      return `goto b${instruction.target}`;
    case "switch": {
      const cases = instruction.cases.map(({ value, target }) => `${value} -> b${target}, `).join("");
      return `switch ${operand(instruction.operand)} [${cases}else -> b${instruction.otherwise}]`;
    }
    case "call": {
      const { destination, callee, args, target, unwind } = instruction;
      const next = target === null ? "" : ` -> b${target}`;
      return `${place(destination)} = call ${operand(callee)}(${args.map(operand).join(", ")})${next}${printUnwind(unwind)}`;
    }
    case "drop": {
      const { replace, target, unwind } = instruction;
      return `drop ${replace ? "old " : ""}${place(instruction.place)} -> b${target}${printUnwind(unwind)}`;
    }
    case "boundsCheck": {
      const { index, length, target, unwind } = instruction;
      return `check ${operand(index)} < ${operand(length)} -> b${target}${printUnwind(unwind)}`;
    }
    case "falseEdge":
      return `goto b${instruction.target}, imagine ${printEdge(instruction.imaginary)}`;
    case "yield":
      return `yield -> b${instruction.target}, dropped b${instruction.dropped}`;
    default:
      return instruction.kind;
  }
}

function printEdge(edge: Unwind): string {
  return typeof edge === "number" ? `b${edge}` : edge;
}

function printUnwind(unwind: Unwind | null): string {
  return unwind === null || unwind === "caller" ? "" : `, unwind ${printEdge(unwind)}`;
}

function printLocal({ locals }: CoreBody, local: Local): string {
  return `${locals[local].name ?? ""}_${local}`;
}

function variantName({ crate }: Program, type: Ty, variant: number): string {
  return type.kind === "adt" ? crate.definition(definitionOf(crate, type.def, "adt").variants[variant]).name : "";
}

function printProjection(base: string, projection: Projection): string {
  switch (projection.kind) {
    case "deref":
      return `(*${base})`;
    case "field":
      return `${base}.${projection.index}`;
    case "downcast":
      return `(${base} as variant ${projection.variant})`;
    case "index":
      return `${base}[_${projection.local}]`;
    case "element":
      return `${base}[${projection.fromEnd ? "-" : ""}${projection.offset}]`;
    case "subslice":
      return `${base}[${projection.prefix}..-${projection.suffix}]`;
  }
}

function printPlace(program: Program, body: CoreBody, { local, projections }: Place): string {
  const step = (base: string, projection: Projection): string =>
    projection.kind === "downcast"
      ? `(${base} as ${variantName(program, projection.type, projection.variant)})`
      : printProjection(base, projection);
  return projections.reduce(step, printLocal(body, local));
}

function printItem(program: Program, def: DefId, args: readonly Term[]): string {
  const list = args.map((argument) => printTerm(program, argument)).join(", ");
  return `${program.crate.pathOf(def)}${list && `::<${list}>`}`;
}

function printAnnotation(program: Program, annotation: Annotation): string {
  return annotation.kind === "type"
    ? printTerm(program, annotation.type)
    : printItem(program, annotation.def, annotation.args);
}

function printOperand(program: Program, body: CoreBody, operand: Operand): string {
  if (operand.kind !== "constant") return `${operand.kind} ${printPlace(program, body, operand.place)}`;
  const { constant, type } = operand;
  switch (constant.kind) {
    case "scalar":
      if (type.kind === "char") return `'${JSON.stringify(String.fromCodePoint(Number(constant.value))).slice(1, -1)}'`;
      return type.kind === "bool" ? `${constant.value !== 0n}` : `${constant.value}_${printTerm(program, type)}`;
    case "float":
      return `${Object.is(constant.value, -0) ? "-0" : constant.value}_${printTerm(program, type)}`;
    case "bytes":
      if (type.kind !== "reference" || type.pointee.kind !== "str") return `&[${constant.value.join(", ")}]`;
      return JSON.stringify(new TextDecoder().decode(constant.value));
    case "zeroSized":
      return type.kind === "fnItem" ? printItem(program, type.def, type.args) : "()";
    case "item":
      return `const ${printItem(program, constant.def, constant.args)}`;
    case "parameter":
      return `const ${printTerm(program, constant.value)}`;
    case "static":
      return `&static ${program.crate.pathOf(constant.def)}`;
  }
}

const borrowPrefixes = { shared: "&", mutable: "&mut ", twoPhase: "&two-phase ", capture: "&unique ", fake: "&fake " };

function printValue(program: Program, body: CoreBody, value: Rvalue, type: Ty): string {
  const operand = (part: Operand): string => printOperand(program, body, part);
  const place = "place" in value ? printPlace(program, body, value.place) : "";
  switch (value.kind) {
    case "use":
      return operand(value.operand);
    case "borrow":
      return `${borrowPrefixes[value.borrow]}${place}`;
    case "rawBorrow":
      return `&raw ${value.mutable ? "mut" : "const"} ${place}`;
    case "promote":
      return `promote ${operand(value.operand)}`;
    case "binary":
      return `${operand(value.left)} ${value.operator} ${operand(value.right)}`;
    case "unary":
      return `${value.operator}${operand(value.operand)}`;
    case "cast":
      return `${operand(value.operand)} as ${printTerm(program, value.type)} (${value.cast})`;
    case "repeat":
      return `[${operand(value.operand)}; ${printTerm(program, value.count)}]`;
    case "variantOf":
      return `variant of ${place}`;
    case "length":
      return `length of ${place}`;
    case "aggregate": {
      const { aggregate } = value;
      const list = value.operands.map(operand).join(", ");
      if (aggregate.kind !== "adt")
        return aggregate.kind === "array"
          ? `[${list}]`
          : `${aggregate.kind === "tuple" ? "" : aggregate.kind}(${list})`;
      const field = aggregate.unionField === null ? "" : `${aggregate.unionField}: `;
      return `${variantName(program, type, aggregate.variant)}(${field}${list})`;
    }
  }
}
