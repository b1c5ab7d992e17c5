/** A constant in a pattern stands for the pattern that spells out its value. */

import type { Span } from "../../../grammar/source.js";
import { diagnostic, invariant, unsupported } from "../../rules/diagnostics.js";
import { type ErrorRule, errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { implementsTrait } from "../../terms/build.js";
import { isConcrete } from "../../terms/intern.js";
import { printTerm } from "../../terms/print.js";
import type { ConstTree } from "../../terms/program.js";
import type { Ty } from "../../terms/term.js";
import { holds } from "../../traits/queries.js";
import type { Target } from "../typed-body.js";
import type { Context } from "./context.js";
import { withoutParameters } from "./generic-dependence.js";
import { fieldsOf, isUnion } from "./shapes.js";
import type { ExplicitPattern } from "./tree.js";

const constantAsPattern = judgement({
  name: "pattern.constant",
  says: "A constant in a pattern is evaluated, and then behaves as the pattern that spells out its value.",
  spec: [
    "patterns.const.translation",
    "patterns.const.primitive",
    "patterns.const.builtin-aggregate",
    "patterns.const.ref",
  ],
});

const genericConstant = errorRule({
  name: "pattern.generic-constant",
  says: "A path in a pattern must name a value known before monomorphisation: no static, and nothing that depends on a generic parameter.",
  spec: ["patterns.const.generic"],
  code: "E0158",
});

const withoutEquality = errorRule({
  name: "pattern.constant-without-equality",
  says: "The type of a constant in a pattern must implement `PartialEq`.",
  spec: ["patterns.const.partial-eq"],
  code: null,
});

const notStructural = errorRule({
  name: "pattern.constant-not-structural",
  says: "Every struct and enum in the value of a constant pattern must derive `PartialEq`.",
  spec: ["patterns.const.structural-equality", "patterns.const.aggregate"],
  code: null,
});

const incomparable = errorRule({
  name: "pattern.constant-incomparable",
  says: "A constant pattern may hold no union, trait object, unsized struct, function, or pointer other than a plain address.",
  spec: ["patterns.const.pointer", "patterns.const.exhaustive"],
  code: null,
});

const notANumber = errorRule({
  name: "pattern.constant-nan",
  says: "A float in a pattern may not be NaN, which equals nothing.",
  spec: ["patterns.const.float", "patterns.range.float-restriction"],
  code: null,
});

/** Gives a wildcard after reporting an error. */
export function constantPattern(context: Context, { def, args }: Target, type: Ty, span: Span): ExplicitPattern {
  const { program, environment, errors } = context;
  const errorsBefore = errors.length;
  const fail = (rule: ErrorRule, message: string): ExplicitPattern => {
    if (errors.length === errorsBefore) errors.push(diagnostic(rule, span, message));
    return { kind: "wildcard", type, span };
  };
  const { kind } = program.crate.definition(def);
  if (kind !== "const")
    return fail(genericConstant, `${kind === "static" ? "statics" : "constant parameters"} cannot be used in patterns`);
  const constant = args.every(isConcrete) ? { def, args } : withoutParameters(context, { def, args });
  if (!constant) return fail(genericConstant, "constant pattern cannot depend on generic parameters");
  if (!isConcrete(type)) unsupported("a pattern with a constant of a generic type");
  const nonStructural = (part: Ty): string =>
    `constant of non-structural type \`${printTerm(program, part)}\` in a pattern`;

  function spell(value: ConstTree, type: Ty): ExplicitPattern {
    if (type.kind === "adt" && !isUnion(context, type)) {
      const structural = implementsTrait(program.crate.langItem("structural_peq"), [type]);
      if (!holds(program, environment, structural)) return fail(notStructural, nonStructural(type));
    }
    if (value.kind === "scalar" && type.kind === "float") {
      const float = floatOfBits(value.value, type.name === "f32");
      if (Number.isNaN(float)) return fail(notANumber, "cannot use NaN in patterns");
      return { kind: "floatRange", low: float, high: float, inclusive: true, type, span };
    }
    if (value.kind === "scalar") return { kind: "range", low: value.value, high: value.value, type, span };
    if (value.kind === "aggregate") {
      if (type.kind === "reference") {
        const [referent] = value.fields;
        if (type.pointee.kind === "str") return { kind: "string", bytes: bytesOf(referent), type, span };
        if (
          type.pointee.kind === "adt" &&
          !holds(program, environment, implementsTrait(program.crate.langItem("sized"), [type.pointee]))
        )
          return fail(incomparable, "a constant pattern cannot point to an unsized struct");
        return { kind: "deref", subpattern: spell(referent, type.pointee), type, span };
      }
      if (type.kind === "array" || type.kind === "slice") {
        const prefix = value.fields.map((element) => spell(element, type.element));
        return { kind: "slice", prefix, rest: null, suffix: [], type, span };
      }
      if (type.kind === "tuple" || (type.kind === "adt" && !isUnion(context, type))) {
        const types = fieldsOf(context, type, value.variant);
        const fields = value.fields.map((field, index) => ({ index, pattern: spell(field, types[index]) }));
        return { kind: "variant", variant: value.variant, fields, type, span };
      }
    }
    return fail(incomparable, `a constant of type \`${printTerm(program, type)}\` cannot be used in patterns`);
  }

  fire(constantAsPattern);
  const pattern = spell(program.later.evaluateConst(program, constant.def, constant.args, span), type);
  const comparable = holds(program, environment, implementsTrait(program.crate.langItem("eq"), [type, type]));
  return comparable ? pattern : fail(withoutEquality, nonStructural(type));
}

function floatOfBits(bits: bigint, single: boolean): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, bits, true);
  return single ? view.getFloat32(0, true) : view.getFloat64(0, true);
}

function bytesOf(text: ConstTree): Uint8Array {
  invariant(text.kind === "aggregate", "a string is a sequence");
  return Uint8Array.from(text.fields, (byte) => {
    invariant(byte.kind === "scalar", "a string holds bytes");
    return Number(byte.value);
  });
}
