import type { Arbitrary } from "fast-check";
import { defaultEdition, type Edition } from "../../grammar/source.js";
import { behaviourProgram, ownershipProgram } from "../bodies/program.js";
import { type GeneratedProgram, type Generator, ProgramArbitrary } from "../choice/arbitrary.js";
import { itemsProgram } from "../items/program.js";
import { arithmeticProgram } from "./arithmetic.js";
import { macrosProgram } from "./macros.js";
import { patternsProgram } from "./patterns.js";
import { signaturesProgram } from "./signatures.js";
import { traitsProgram } from "./traits.js";
import { typingProgram } from "./typing.js";
import { unsafeProgram } from "./unsafe.js";

/** The generators that need nothing but choices. */
export const randomGenerators = {
  ownership: ownershipProgram,
  behaviour: behaviourProgram,
  arithmetic: arithmeticProgram,
  traits: traitsProgram,
  signatures: signaturesProgram,
  patterns: patternsProgram,
  macros: macrosProgram,
  items: itemsProgram,
  typing: typingProgram,
  unsafe: unsafeProgram,
} satisfies Record<string, Generator>;

export function programs(
  generator: keyof typeof randomGenerators,
  edition: Edition = defaultEdition,
): Arbitrary<GeneratedProgram> {
  return new ProgramArbitrary(randomGenerators[generator], edition);
}
