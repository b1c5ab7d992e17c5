/**
 * A round: programs of one edition, generated and judged together, and later compiled together. It depends on nothing
 * but the plan and its own number, so a seed replays exactly whatever the timing, the cores or the compiler.
 */
import { sample } from "fast-check";
import type { Subject } from "../../conformance/formats/subject.js";
import { judgeSubject } from "../../conformance/model/judge-subject.js";
import { productionsUsed } from "../../grammar/productions-used.js";
import type { Edition } from "../../grammar/source.js";
import type { Verdict } from "../../semantics/verdict.js";
import { type GeneratedProgram, type Generator, ProgramArbitrary } from "../choice/arbitrary.js";
import { mix } from "../choice/choices.js";
import { randomGenerators } from "../programs/all.js";
import { enumeratedProgram, enumerationSize } from "../programs/enumeration.js";
import { isWorthCompiling, mutationOf, tourPrefix } from "../programs/mutation.js";
import { type RewriteName, rewriteProgram, rewrites } from "../programs/rewrites.js";
import { type GeneratorName, type Plan, roundSize, scheduleOf } from "./plan.js";

export interface Specimen {
  /** Its place among all the programs of the seed. */
  readonly number: number;
  readonly generator: GeneratorName;
  readonly subject: Subject;
  readonly verdict: Verdict;
  /** The grammar's productions that it uses; known for a sample of the programs only. */
  readonly productions?: readonly string[];
  /** For a rewritten program: how, and the number of the program that it was made from. */
  readonly rewrite?: { readonly name: RewriteName; readonly original: number };
}

/** Tight, so that a mutant that never ends costs little. */
export const fuzzingLimits = { steps: 200_000, expansion: 50_000 };

/** The rules of the newer editions are more, so those come round more often. */
const editionTurns: readonly Edition[] = [2024, 2021, 2024, 2021, 2018, 2024, 2021, 2015];

function editionOf({ editions }: Plan, round: number): Edition {
  const turns = editionTurns.filter((edition) => editions.includes(edition));
  return turns[round % turns.length];
}

interface Ancestor {
  readonly tape: readonly number[];
  readonly fired: readonly string[];
}

/** Steers toward the rules that have fired least, by making neighbours of the programs that fired them. */
class Steering {
  readonly #counts = new Map<string, number>();
  readonly #ancestors = new Map<GeneratorName, Ancestor[]>();

  remember(generator: GeneratorName, ancestor: Ancestor): void {
    for (const rule of ancestor.fired) this.#counts.set(rule, (this.#counts.get(rule) ?? 0) + 1);
    this.#ancestors.set(generator, [...(this.#ancestors.get(generator) ?? []), ancestor]);
  }

  /** The first choices of the program whose rules are rarest: always its swarm, and up to half of the rest. */
  prefix(generator: GeneratorName, seed: number): readonly number[] {
    const rarity = ({ fired }: Ancestor): number =>
      fired.reduce((sum, rule) => sum + (this.#counts.get(rule) ?? 1) ** -2, 0);
    const ancestors = this.#ancestors.get(generator) ?? [];
    if (ancestors.length < 6 || seed % 4 > 0) return [];
    const rarities = ancestors.map(rarity);
    const [rarest] = ancestors.splice(rarities.indexOf(Math.max(...rarities)), 1);
    return rarest.tape.slice(0, 1 + (mix(seed) % Math.ceil(rarest.tape.length / 2)));
  }
}

/** A prime above any size of enumeration, so that its multiples visit every program once, in a scattered order. */
const stride = 2n ** 61n - 1n;
const mutationAttempts = 8;
const productionSample = 17;

const mutators = new Map<string, Generator>();

/** Keeps what has been read of a corpus from round to round. */
function mutatorFor(corpus: readonly string[]): Generator {
  const key = corpus.join("\0");
  const mutator = mutators.get(key) ?? mutationOf(corpus);
  mutators.set(key, mutator);
  return mutator;
}

/** The first `length` programs of a round. */
export function playRound(plan: Plan, round: number, length: number): Specimen[] {
  const edition = editionOf(plan, round);
  const schedule = scheduleOf(plan);
  const steering = new Steering();
  const specimens: Specimen[] = [];
  const inAllShards = (own: number): number => own * plan.shard.count + plan.shard.index - 1;
  /** How many programs the slot's generator has made before it. */
  const turnOf = (slot: number): number => {
    const turns = (until: number): number => schedule.slice(0, until).filter((name) => name === schedule[slot]).length;
    return inAllShards(round * turns(roundSize) + turns(slot));
  };
  const judged = (source: string): Pick<Specimen, "subject" | "verdict"> => {
    const subject: Subject = { source, edition, goal: "run" };
    return { subject, verdict: judgeSubject(subject, { recordRules: true, limits: fuzzingLimits }) };
  };
  const draw = (arbitrary: ProgramArbitrary, seed: number): GeneratedProgram =>
    sample(arbitrary, { seed: seed | 0, numRuns: 1 })[0];

  function make(generator: GeneratorName, slot: number, seed: number): Omit<Specimen, "number" | "generator"> {
    if (generator === "enumeration") {
      const index = (BigInt(turnOf(slot)) * stride + BigInt(mix(plan.seed))) % BigInt(enumerationSize(plan.bound));
      return judged(enumeratedProgram(Number(index)));
    }
    if (generator === "rewrites") {
      // Only those programs are sure not to look at their own text.
      const originals = specimens.filter((earlier) => earlier.generator in randomGenerators);
      const original = originals[seed % originals.length];
      const names = Object.keys(rewrites) as RewriteName[];
      const name = names[mix(seed) % names.length];
      const rewritten = judged(rewriteProgram(name, original.subject.source, edition));
      return { ...rewritten, rewrite: { name, original: original.number } };
    }
    if (generator === "mutation") {
      const write = mutatorFor(plan.corpus);
      for (let attempt = 1; ; attempt++) {
        const prefix = attempt <= 2 ? tourPrefix(plan.seed, turnOf(slot)) : [];
        const made = judged(draw(new ProgramArbitrary(write, edition, prefix), mix(seed, attempt)).source);
        if (isWorthCompiling(made.verdict) || attempt === mutationAttempts) return made;
      }
    }
    const arbitrary = new ProgramArbitrary(randomGenerators[generator], edition, steering.prefix(generator, seed));
    const { source, tape } = draw(arbitrary, seed);
    const made = judged(source);
    steering.remember(generator, { tape, fired: made.verdict.fired ?? [] });
    return made;
  }

  for (const [slot, generator] of schedule.slice(0, length).entries()) {
    const number = inAllShards(round * roundSize + slot);
    const seed = mix(plan.seed, number);
    const made = make(generator, slot, seed);
    const isSampled = seed % productionSample === 0 && made.verdict.verdict === "accept";
    const productions = isSampled ? [...productionsUsed(made.subject.source, edition)] : undefined;
    specimens.push({ number, generator, ...made, productions });
  }
  return specimens;
}
