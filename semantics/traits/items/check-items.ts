/** The checks on items, in stages. Each stage relies on the ones before, so the first that finds an error is the last. */

import { type Definition, localDefinitions } from "../../resolve/definitions.js";
import type { Findings } from "../../rules/session.js";
import { allFieldTypes, defaultOf, implementedTrait, signatureOf, typeOf } from "../../signatures/declared.js";
import { containerOf } from "../../signatures/generics.js";
import { boundsOf, predicatesOf } from "../../signatures/predicates.js";
import type { Program } from "../../terms/program.js";
import { checkCircularBounds } from "./circular-bounds.js";
import { checkInherentOverlap, checkOrphanRule, checkOverlap } from "./coherence.js";
import { abstainIfEndless, checkDataType, checkFiniteSizes } from "./data-types.js";
import { checkInherentHeader, checkSpecialTrait, checkTraitHeader } from "./impl-headers.js";
import { compareWithTrait } from "./impl-items.js";
import { checkCompleteness, compareShape, counterpartOf } from "./impl-shape.js";
import { checkMain } from "./main-function.js";
import {
  checkAliasParameters,
  checkConstParameter,
  checkDefault,
  checkImplParameters,
  checkParametersUsed,
  checkPreciseCaptures,
} from "./parameters.js";
import { checkRequiredBounds } from "./required-bounds.js";
import { checkWellFormed } from "./well-formed-items.js";

type Check = (program: Program, item: Definition) => void;

const itemKinds: readonly Definition["kind"][] = ["adt", "trait", "impl", "function", "const", "static", "typeAlias"];

const isAssociatedDeclaration = ({ crate }: Program, item: Definition): boolean =>
  item.kind === "typeAlias" && containerOf(crate, item.id)?.kind === "trait";

const lowerSignatures: Check = (program, item) => {
  const { id, kind } = item;
  if (itemKinds.includes(kind)) predicatesOf(program, id);
  if (kind === "adt") allFieldTypes(program, id);
  if (kind === "function") signatureOf(program, id);
  if (kind === "impl") implementedTrait(program, id);
  if (kind === "opaque" || isAssociatedDeclaration(program, item)) boundsOf(program, id);
  if (["impl", "const", "static", "typeAlias", "constParameter"].includes(kind)) typeOf(program, id);
  if ("default" in item && item.default) defaultOf(program, id);
};

/** What the trait declares for this item of an impl. */
function declarationOf(program: Program, item: Definition): Definition | null {
  const impl = containerOf(program.crate, item.id);
  return impl?.kind === "impl" && impl.trait ? counterpartOf(program, impl.trait.trait, item) : null;
}

const checkParameters: Check = (program, item) => {
  if (item.kind === "impl") checkImplParameters(program, item);
  if (item.kind === "typeParameter" || item.kind === "constParameter") checkDefault(program, item);
  if (item.kind === "constParameter") checkConstParameter(program, item);
  if (item.kind === "opaque") checkPreciseCaptures(program, item);
  if (item.kind === "typeAlias" && !containerOf(program.crate, item.id)) checkAliasParameters(program, item);
};

const checkCoherence: Check = (program, item) => {
  if (item.kind !== "impl") return;
  const header = implementedTrait(program, item.id);
  if (!header) return checkInherentHeader(program, item);
  checkOrphanRule(program, item, header);
  checkTraitHeader(program, item, header);
  checkOverlap(program, item, header);
};

const checkShape: Check = (program, item) => {
  const header = item.kind === "impl" ? implementedTrait(program, item.id) : null;
  if (item.kind === "impl" && header) checkCompleteness(program, item, header);
  const declared = declarationOf(program, item);
  if (declared) compareShape(program, item, declared);
};

const checkTypes: Check = (program, item) => {
  if (!itemKinds.includes(item.kind)) return;
  const header = item.kind === "impl" ? implementedTrait(program, item.id) : null;
  if (item.kind === "impl" && header) checkSpecialTrait(program, item, header);
  checkWellFormed(program, item);
  if (item.kind === "adt") {
    checkDataType(program, item);
    checkParametersUsed(program, item);
  }
  if (item.kind === "typeAlias" && isAssociatedDeclaration(program, item)) checkRequiredBounds(program, item);
  const declared = declarationOf(program, item);
  if (declared) compareWithTrait(program, item, declared.id);
  if (declared?.kind === "typeAlias") abstainIfEndless(program, item.id, [typeOf(program, item.id)]);
  if (item.id === program.crate.main) checkMain(program, item.id);
};

export function checkItems(program: Program, findings: Findings): void {
  const items = localDefinitions(program.crate);
  const onEach = (check: Check) => (): void => {
    for (const item of items) findings.attempt(() => check(program, item));
  };
  const inherentImpls = items.filter((item) => item.kind === "impl").filter(({ trait }) => trait === null);
  const stages = [
    onEach(lowerSignatures),
    () =>
      checkFiniteSizes(
        program,
        items.filter((item) => item.kind === "adt"),
      ),
    onEach(checkParameters),
    onEach(checkCircularBounds),
    onEach(checkCoherence),
    onEach(checkShape),
    () => checkInherentOverlap(program, inherentImpls, findings),
    onEach(checkTypes),
  ];
  for (const stage of stages) if (findings.errors.length === 0) findings.attempt(stage);
}
