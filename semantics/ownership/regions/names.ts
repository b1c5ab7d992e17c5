import { genericsOf } from "../../signatures/generics.js";
import type { Region } from "../../terms/term.js";
import type { RegionInference } from "./inference.js";

/** The name that the user gave a region, if they gave it one. */
export function writtenName({ scrutiny: { program }, owner }: RegionInference, region: Region): string | null {
  if (region.kind === "static") return "'static";
  if (region.kind !== "earlyRegion" && region.kind !== "lateRegion") return null;
  const { parameters, lateBound } = genericsOf(program, region.kind === "lateRegion" ? region.owner : owner);
  const parameter = program.crate.definition(
    region.kind === "lateRegion" ? lateBound[region.index] : parameters[region.index].def,
  );
  return parameter.kind === "lifetimeParameter" && !parameter.elided ? parameter.name : null;
}

export function describeRegion(inference: RegionInference, region: Region): string {
  const name = writtenName(inference, region);
  return name ? `\`${name}\`` : "a lifetime that the caller chooses";
}
