import { exceedLimit, limits } from "../rules/session.js";
import { binder, boundRegion, erasedRegion } from "./build.js";
import { withArguments } from "./intern.js";
import { type Binder, Has, type Region, type Term } from "./term.js";

/** `depth` is the number of binders passed on the way down. */
export type Rewriter = (term: Term, depth: number) => Term;

/** Sharing lets a small term stand for an exponentially large tree. It may be built and compared, but not walked. */
export function requireWalkable(term: Term): void {
  if (term.size > limits().typeSize) exceedLimit("typeSize");
}

/** For whatever recurses into all of a term's arguments. */
export function partsOf(term: Term): readonly Term[] {
  requireWalkable(term);
  return term.args;
}

/** Rewrites a term's immediate arguments; gives the term itself if none changed. */
export function mapArguments<T extends Term>(term: T, depth: number, rewrite: Rewriter): T {
  const inner = term.kind === "binder" ? depth + 1 : depth;
  const args = partsOf(term);
  let changed: Term[] | null = null;
  for (let index = 0; index < args.length; index++) {
    const argument = rewrite(args[index], inner);
    if (argument === args[index]) continue;
    changed ??= args.slice();
    changed[index] = argument;
  }
  return changed ? withArguments(term, changed) : term;
}

/** Rewrites the leaves that have one of `flags`, in order. */
export function mapLeaves<T extends Term>(term: T, flags: number, rewrite: Rewriter, depth = 0): T {
  if ((term.flags & flags) === 0) return term;
  const { args } = term;
  if (args.length === 0) return rewrite(term, depth) as T;
  // The model's most used traversal, so it does without the closure that `mapArguments` would need.
  requireWalkable(term);
  const inner = term.kind === "binder" ? depth + 1 : depth;
  let changed: Term[] | null = null;
  for (let index = 0; index < args.length; index++) {
    if ((args[index].flags & flags) === 0) continue;
    const argument = mapLeaves(args[index], flags, rewrite, inner);
    if (argument === args[index]) continue;
    changed ??= args.slice();
    changed[index] = argument;
  }
  return changed ? withArguments(term, changed) : term;
}

type BoundRegion = Extract<Region, { readonly kind: "boundRegion" }>;

function mapEscaping<T extends Term>(term: T, rewrite: (region: BoundRegion, depth: number) => Region): T {
  const visit: Rewriter = (part, depth) => {
    if (part.escaping <= depth) return part;
    return part.kind === "boundRegion" ? rewrite(part, depth) : mapArguments(part, depth, visit);
  };
  return visit(term, 0) as T;
}

/** Adjusts a term's escaping regions for being put under `binders` more binders. */
export function shift<T extends Term>(term: T, binders: number): T {
  if (binders === 0 || term.escaping === 0) return term;
  return mapEscaping(term, (region) => boundRegion(region.depth + binders, region.index));
}

/** A binder that binds nothing. */
export function unbound<T extends Term>(value: T): Binder<T> {
  return binder(0, shift(value, 1));
}

/** Replaces each generic parameter with the argument at its index. */
export function substitute<T extends Term>(term: T, args: readonly Term[]): T {
  if ((term.flags & (Has.parameter | Has.regionParameter)) === 0) return term;
  return mapLeaves(term, Has.parameter | Has.regionParameter, (part, depth) => {
    if (part.kind !== "parameter" && part.kind !== "constParameter" && part.kind !== "earlyRegion") return part;
    const argument = args[part.index];
    if (argument?.sort !== part.sort) throw new Error(`no ${part.sort} argument for ${part.name} at ${part.index}`);
    return shift(argument, depth);
  });
}

/** Opens a binder; `regionFor` is asked once for each of its regions that occurs. */
export function instantiate<T extends Term>(bound: Binder<T>, regionFor: (index: number) => Region): T {
  if (bound.value.escaping === 0) return bound.value;
  const regions: Region[] = [];
  return mapEscaping(bound.value, (region, depth) => {
    if (region.depth > depth) return boundRegion(region.depth - 1, region.index);
    regions[region.index] ??= regionFor(region.index);
    return shift(regions[region.index], depth);
  });
}

export function instantiateErased<T extends Term>(bound: Binder<T>): T {
  return instantiate(bound, () => erasedRegion);
}

/** Rewrites every region that is not bound, erased ones included. */
export function mapRegions<T extends Term>(term: T, rewrite: (region: Region, depth: number) => Region): T {
  return mapLeaves(term, Has.freeRegion | Has.erasedRegion, (part, depth) => rewrite(part as Region, depth));
}

const toErased: Rewriter = () => erasedRegion;

/** Erases free regions; bound ones stay, since they tell types apart. */
export function eraseRegions<T extends Term>(term: T): T {
  return mapLeaves(term, Has.freeRegion, toErased);
}

export function someTerm(term: Term, test: (part: Term) => boolean): boolean {
  if (test(term)) return true;
  const args = partsOf(term);
  for (let index = 0; index < args.length; index++) if (someTerm(args[index], test)) return true;
  return false;
}

/** Visits a term and all its parts, outermost first; where `visit` gives false, that part's own parts are skipped. */
export function walk(term: Term, visit: (part: Term, depth: number) => boolean, depth = 0): void {
  if (!visit(term, depth)) return;
  const inner = term.kind === "binder" ? depth + 1 : depth;
  for (const argument of partsOf(term)) walk(argument, visit, inner);
}

/** Drops the regions that do not occur and numbers the others by first occurrence, so that equal binders are `===`. */
export function tidyBinder<T extends Term>(bound: Binder<T>): Binder<T> {
  if (bound.count === 0) return bound;
  const order: number[] = [];
  const value = mapEscaping(bound.value, (region, depth) => {
    if (region.depth > depth) return region;
    if (!order.includes(region.index)) order.push(region.index);
    return boundRegion(depth, order.indexOf(region.index));
  });
  return binder(order.length, value);
}

/** Rewrites the projections, opaque types and unevaluated constants in a term, innermost first. */
export function mapAliases<T extends Term>(term: T, rewrite: (alias: Alias, depth: number) => Term): T {
  const visit: Rewriter = (part, depth) => {
    if ((part.flags & Has.alias) === 0) return part;
    const mapped = mapArguments(part, depth, visit);
    return isAlias(mapped) ? rewrite(mapped, depth) : mapped;
  };
  return visit(term, 0) as T;
}

export type Alias = Extract<Term, { readonly kind: "projection" | "opaque" | "unevaluated" }>;

function isAlias(term: Term): term is Alias {
  return term.kind === "projection" || term.kind === "opaque" || term.kind === "unevaluated";
}
