/** The types that items declare, in terms of their own generic parameters. */
import { definitionOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { present } from "../rules/diagnostics.js";
import {
  adtType,
  fnItemType,
  fnSignature,
  implementsTrait,
  integerType,
  lateRegion,
  opaqueType,
  projectionType,
  usizeType,
} from "../terms/build.js";
import { instantiate, mapAliases, unbound } from "../terms/fold.js";
import { type Program, query } from "../terms/program.js";
import type { Binder, FnSignature, PredicateOf, Term, Ty, TyOf } from "../terms/term.js";
import { genericsOf, identityArguments, traitOfItem } from "./generics.js";
import { lowerArguments } from "./lower-arguments.js";
import { lowerConst, typeOfConstArgument } from "./lower-const.js";
import { lowerSignature, lowerType } from "./lower-type.js";
import { loweringIn } from "./lowering.js";

function parentOf(program: Program, def: DefId): DefId {
  return present(program.crate.definition(def).parent, "a definition's parent");
}

export const typeOf: (program: Program, def: DefId) => Ty = query("computing the type of", (program, def) => {
  const definition = program.crate.definition(def);
  switch (definition.kind) {
    case "adt":
      return adtType(def, identityArguments(program, def));
    case "variant":
      return typeOf(program, parentOf(program, def));
    case "function":
      return fnItemType(def, identityArguments(program, def));
    case "opaque":
      return opaqueType(def, identityArguments(program, def));
    case "impl":
      return lowerType(loweringIn(program, def), definition.selfType);
    case "const":
    case "static":
    case "typeAlias":
      if (!definition.type) return projectionType(def, identityArguments(program, def));
      return lowerType(loweringIn(program, def), definition.type);
    case "constParameter":
      return lowerType(loweringIn(program, parentOf(program, def)), definition.type);
    case "anonymousConst":
      if (definition.role === "length" || definition.role === "repeatCount") return usizeType;
      if (definition.role !== "discriminant") return typeOfConstArgument(program, def);
      return discriminantType(program, enclosingEnum(program, def));
    default:
      throw new Error(`a ${definition.kind} has no type`);
  }
});

function enclosingEnum(program: Program, def: DefId): DefId {
  return program.crate.definition(def).kind === "adt" ? def : enclosingEnum(program, parentOf(program, def));
}

function discriminantType(program: Program, adt: DefId): TyOf<"integer"> {
  return integerType(definitionOf(program.crate, adt, "adt").representation.integer ?? "isize");
}

export const defaultOf: (program: Program, parameter: DefId) => Term = query(
  "computing the default of",
  (program, def) => {
    const cx = loweringIn(program, parentOf(program, def));
    const parameter = program.crate.definition(def);
    if (parameter.kind === "typeParameter")
      return lowerType({ ...cx, ignoresBounds: true }, present(parameter.default, "a default"));
    const written = definitionOf(program.crate, def, "constParameter").default;
    return lowerConst(cx, present(written, "a default"), typeOf(program, def));
  },
);

export const fieldTypes: (program: Program, variant: DefId) => readonly Ty[] = query(
  "computing the fields of",
  (program, def) => {
    const cx = loweringIn(program, parentOf(program, def));
    return definitionOf(program.crate, def, "variant").fields.map(({ type }) => lowerType(cx, type));
  },
);

/** The fields of all variants, in order. */
export const allFieldTypes: (program: Program, adt: DefId) => readonly Ty[] = query(
  "computing the fields of",
  (program, def) => definitionOf(program.crate, def, "adt").variants.flatMap((variant) => fieldTypes(program, variant)),
);

/** To its callers, an `impl Trait` in a trait is an associated type; only a default body makes it an opaque type. */
export function asAssociated<T extends Term>(program: Program, term: T): T {
  return mapAliases(term, (alias) =>
    alias.kind === "opaque" && traitOfItem(program.crate, alias.def) !== null
      ? projectionType(alias.def, alias.args)
      : alias,
  );
}

/** Of a function or a tuple variant's constructor. The binder's regions are the late-bound lifetimes, in order. */
export const signatureOf: (program: Program, def: DefId) => Binder<FnSignature> = query(
  "computing the signature of",
  (program, def) => {
    const definition = program.crate.definition(def);
    if (definition.kind === "variant") return unbound(fnSignature(fieldTypes(program, def), typeOf(program, def)));
    const { signature } = definitionOf(program.crate, def, "function");
    return asAssociated(
      program,
      lowerSignature(loweringIn(program, def), genericsOf(program, def).lateBound, signature),
    );
  },
);

/** The signature as the function's own body sees it. */
export function liberatedSignature(program: Program, def: DefId): FnSignature {
  return instantiate(signatureOf(program, def), (index) => lateRegion(def, index));
}

export const implementedTrait: (program: Program, impl: DefId) => PredicateOf<"implements"> | null = query(
  "computing the trait implemented by",
  (program, def) => {
    const { trait } = definitionOf(program.crate, def, "impl");
    if (!trait) return null;
    const site = { parent: [typeOf(program, def)], span: trait.span };
    return implementsTrait(trait.trait, lowerArguments(loweringIn(program, def), trait.trait, trait.args, site));
  },
);
