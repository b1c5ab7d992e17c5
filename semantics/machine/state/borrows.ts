/**
 * Tree Borrows on typed paths. A tag knows only its parent, and a cell only its last write; a tag's permission for a
 * cell follows from those when it is used. So an access costs the same however many references were ever made.
 *
 * Wherever this is simpler than Tree Borrows it permits more: a borrow that gets no tag of its own shares its parent's.
 */
import { undefinedRule } from "../../rules/registry.js";
import { undefinedBehavior } from "./faults.js";

const useOfDisabled = undefinedRule({
  name: "undefined.alias-disabled",
  says: "A reference, and all that derive from it, may not be used on memory that something else has since written.",
  spec: ["undefined.alias"],
});

const writeThroughShared = undefinedRule({
  name: "undefined.alias-shared-write",
  says: "Nothing derived from a shared reference may write, except inside an `UnsafeCell`.",
  spec: ["undefined.alias", "undefined.immutable", "type.pointer.reference.shared.constraint-mutation"],
});

const writeThroughFrozen = undefinedRule({
  name: "undefined.alias-frozen",
  says: "A mutable reference that has written may not write again once something else has read the same memory.",
  spec: ["undefined.alias"],
});

const protectedReference = undefinedRule({
  name: "undefined.alias-protected",
  says: "While a call lasts, nothing else may write or free what one of its reference arguments points to.",
  spec: ["undefined.alias"],
});

/** Null is the root: the owner of the allocation. */
export type Tag = {
  readonly parent: Tag;
  readonly born: number;
  readonly depth: number;
  readonly shared: boolean;
} | null;

interface Write {
  readonly time: number;
  readonly writer: Tag;
  /** The writer's nearest ancestor that no read from outside it has frozen since. */
  readonly unique: Tag;
}

export interface Protector {
  readonly borrows: Borrows;
  readonly tag: Tag;
  readonly mutable: boolean;
  readonly start: number;
  readonly end: number;
}

/** The aliasing state of one allocation. Time advances when a tag is made. */
export interface Borrows {
  readonly size: number;
  time: number;
  writes: (Write | undefined)[] | null;
  latest: Write | null;
  protectors: Protector[] | null;
}

/** These bound the cost of an access inside deep recursion, or a loop that reborrows. */
const deepestTag = 24;
const mostProtectors = 6;

export function newBorrows(size: number): Borrows {
  return { size, time: 0, writes: null, latest: null, protectors: null };
}

export function childTag(borrows: Borrows, parent: Tag, shared: boolean): Tag {
  if (parent !== null && (parent.shared || (!shared && parent.depth >= deepestTag))) return parent;
  return { parent, born: ++borrows.time, depth: parent === null ? 1 : parent.depth + 1, shared };
}

/** The nearest of a tag and its ancestors that existed at `time`. */
function asOf(tag: Tag, time: number): Tag {
  let ancestor = tag;
  while (ancestor !== null && ancestor.born > time) ancestor = ancestor.parent;
  return ancestor;
}

function derivesFrom(tag: Tag, ancestor: Tag): boolean {
  return ancestor === null || asOf(tag, ancestor.born) === ancestor;
}

function commonAncestor(left: Tag, right: Tag): Tag {
  let ancestor = left;
  while (ancestor !== null && !derivesFrom(right, ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

function requireEnabled(tag: Tag, last: Write): void {
  if (!derivesFrom(last.writer, asOf(tag, last.time))) {
    undefinedBehavior(useOfDisabled, "use of a reference after its referent was written or moved through another path");
  }
}

export function readThrough({ writes }: Borrows, tag: Tag, start: number, end: number): void {
  if (writes === null) return;
  let before: Write | undefined;
  let after: Write | undefined;
  for (let cell = start; cell < end; cell++) {
    const last = writes[cell];
    if (last === undefined || last.unique === tag) continue;
    if (last !== before) {
      requireEnabled(tag, last);
      const unique = commonAncestor(last.unique, tag);
      before = last;
      after = unique === last.unique ? last : { time: last.time, writer: last.writer, unique };
    }
    writes[cell] = after;
  }
}

export function writeThrough(borrows: Borrows, tag: Tag, start: number, end: number): void {
  if (tag?.shared) undefinedBehavior(writeThroughShared, "write through a shared reference");
  if (borrows.protectors !== null) {
    for (const protector of borrows.protectors) {
      if (protector.end <= start || end <= protector.start) continue;
      if (protector.mutable && derivesFrom(tag, protector.tag)) continue;
      undefinedBehavior(protectedReference, "write to memory that a running call holds a reference to");
    }
  }
  let write = borrows.latest;
  if (write === null || write.writer !== tag || write.time !== borrows.time) {
    write = { time: borrows.time, writer: tag, unique: tag };
    borrows.latest = write;
  }
  borrows.writes ??= new Array(borrows.size);
  const { writes } = borrows;
  for (let cell = start; cell < end; cell++) {
    const last = writes[cell];
    if (last !== undefined && !derivesFrom(last.unique, asOf(tag, last.time))) {
      requireEnabled(tag, last);
      undefinedBehavior(writeThroughFrozen, "write through a mutable reference after a read through another path");
    }
    writes[cell] = write;
  }
}

export function requireUnprotected({ protectors }: Borrows): void {
  if (protectors !== null && protectors.length > 0) {
    undefinedBehavior(protectedReference, "release of memory that a running call holds a reference to");
  }
}

export function protect(borrows: Borrows, tag: Tag, mutable: boolean, start: number, end: number): Protector | null {
  borrows.protectors ??= [];
  if (borrows.protectors.length >= mostProtectors) return null;
  const protector = { borrows, tag, mutable, start, end };
  borrows.protectors.push(protector);
  return protector;
}

export function endProtection(protector: Protector): void {
  const protectors = protector.borrows.protectors ?? [];
  // Threads may end their calls in any order.
  const last = protectors.pop();
  if (last && last !== protector) protectors[protectors.indexOf(protector)] = last;
}
