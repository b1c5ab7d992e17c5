/**
 * What a written type leaves to inference. An alias such as `type Pair<T> = (T, T)` repeats it, and the copies must then
 * have the same regions. A region that may be repeated is lowered to a variable, which inference itself never sees.
 */
import { erasedRegion } from "../terms/build.js";
import { mapLeaves } from "../terms/fold.js";
import { Has, type Term } from "../terms/term.js";
import type { Annotation } from "./typed-body.js";

export function withoutHoles<T extends Term>(term: T): T {
  return term.flags & Has.regionVariable ? mapLeaves(term, Has.regionVariable, () => erasedRegion) : term;
}

export function writtenTerms(annotation: Annotation): readonly Term[] {
  if (annotation.kind === "type") return [annotation.type];
  return annotation.selfType ? [...annotation.args, annotation.selfType] : annotation.args;
}

/** The annotation's terms as they were lowered, if some hole occurs twice in them. */
export function repeatedHoles(annotation: Annotation): readonly Term[] | undefined {
  const terms = writtenTerms(annotation);
  const holes: Term[] = [];
  for (const term of terms) {
    mapLeaves(term, Has.variable | Has.regionVariable, (hole) => {
      holes.push(hole);
      return hole;
    });
  }
  return holes.length > 1 && new Set(holes).size < holes.length ? terms : undefined;
}

/** Whether a path leaves each of its generic arguments to inference, and so says nothing. */
export function isAllHoles(annotation: Annotation): boolean {
  const isHole = ({ kind }: Term): boolean =>
    kind === "variable" || kind === "regionVariable" || kind === "constVariable";
  return (
    annotation.kind === "arguments" &&
    !annotation.selfType &&
    annotation.args.every(isHole) &&
    !repeatedHoles(annotation)
  );
}
