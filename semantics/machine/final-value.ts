/** What a constant's or static's value must satisfy, and the memory that it takes along into the run. */

import type { Definition } from "../resolve/definitions.js";
import { present, reject, unsupported } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { asValue, detachFromMirrors } from "./data/mirrors.js";
import type { Configuration } from "./state/configuration.js";
import { type Allocation, type Cell, extentOf, isDead, type Metadata, type Pointer, release } from "./state/memory.js";
import { adtOf, pointeeOf, type Shape } from "./state/shape.js";

const invalidFinalValue = errorRule({
  name: "const.invalid-value",
  says: "The value of a constant or static, and all that its references lead to, is initialised and does not dangle.",
  spec: ["undefined.validity.reference-box", "undefined.validity.scalar", "const-eval.const-expr.error"],
  code: "E0080",
});

const mutableReferenceToImmutable = errorRule({
  name: "const.mutable-reference",
  says: "A mutable reference in the value of a constant or static points to memory that may be written.",
  spec: ["undefined.immutable"],
  code: "E0080",
});

const danglingRawPointer = errorRule({
  name: "const.dangling-pointer",
  says: "Not even a raw pointer in the value of a constant or static may point to a local of its evaluation.",
  spec: [],
  code: null,
});

interface Part {
  readonly shape: Shape;
  readonly cells: readonly Cell[];
  readonly at: number;
  readonly metadata: Metadata;
}

const isAlwaysInterior = (shape: Shape): boolean =>
  shape.kind === "record" &&
  shape.width > 0 &&
  (adtOf(shape)?.lang === "unsafe_cell" || shape.variants[0].some((field) => isAlwaysInterior(field.shape)));

function freeze(allocation: Allocation): void {
  detachFromMirrors(allocation);
  allocation.readonly = true;
  [allocation.borrows, allocation.watched] = [null, false];
}

/** A mirror outlives the evaluation only if neither it nor its original can change any more. */
function settleMirror(mirror: Allocation, original: Allocation, inStatic: boolean): void {
  if (inStatic && !original.readonly) unsupported("a static that points to its own memory at another type");
  if (isDead(original)) release(mirror);
  else {
    freeze(mirror);
    freeze(original);
    original.kind = "constant";
  }
}

/**
 * Checks the value, and turns the temporaries that it points to into memory that lasts. The check of a constant goes on
 * into the immutable statics that it refers to.
 */
export function finalize(machine: Configuration, root: Shape, value: readonly Cell[], definition: Definition): void {
  const { span } = definition;
  const isStatic = definition.kind === "static";
  const invalid = (what: string): never => reject(invalidFinalValue, span, `constructing invalid value: ${what}`);
  const parts: Part[] = [{ shape: root, cells: value, at: 0, metadata: 0 }];

  const followed = new Set<Pointer>();
  const follow = ({ type, kind }: Shape, pointee: Shape, stored: Pointer): void => {
    const isRaw = type.kind === "pointer";
    const isViewed = !isRaw && !isDead(stored.allocation.original ?? stored.allocation);
    const { allocation, offset, metadata } = isViewed ? asValue(machine, stored, pointee) : stored;
    if (!isRaw && allocation.kind === "address" && allocation.address === 0) invalid("encountered a null reference");
    if (allocation.original !== null) settleMirror(allocation, allocation.original, isStatic);
    const extent = isRaw ? 0 : extentOf(pointee, metadata);
    if (isRaw && isDead(allocation)) reject(danglingRawPointer, span, "encountered dangling pointer in final value");
    if (isDead(allocation) || (extent > 0 && offset + extent > allocation.cells.length))
      invalid("encountered a dangling reference");
    const mutable = kind === "box" || (type.kind === "reference" && type.mutable);
    const isTemporary = allocation.kind === "stack" && !isDead(allocation);
    if (isTemporary) {
      detachFromMirrors(allocation);
      allocation.readonly = !(isStatic && (definition.mutable || mutable || pointee.interior || isRaw));
      allocation.kind = allocation.readonly ? "constant" : "static";
      if (allocation.readonly) [allocation.borrows, allocation.watched] = [null, false];
      if (!isRaw) parts.push({ shape: pointee, cells: allocation.cells, at: offset, metadata });
    } else if (!isStatic && machine.usesStatics && extent > 0 && allocation.readonly) {
      if (followed.has(stored)) return;
      followed.add(stored);
      machine.globals.initializers.get(allocation)?.();
      parts.push({ shape: pointee, cells: allocation.cells, at: offset, metadata });
    } else if (
      !isRaw &&
      (allocation.kind === "constant" || allocation.kind === "mirror") &&
      (pointee.element ?? pointee).kind === "scalar"
    ) {
      // Another constant's memory was checked at its own type, which may have allowed holes.
      parts.push({ shape: pointee, cells: allocation.cells, at: offset, metadata });
    }
    if (!isRaw && !isTemporary && extent > 0 && allocation.readonly && isAlwaysInterior(pointee))
      invalid("encountered `UnsafeCell` in read-only memory");
    if (mutable && extent > 0 && allocation.readonly) {
      reject(mutableReferenceToImmutable, span, "encountered mutable reference pointing to read-only memory");
    }
  };

  for (let part = parts.pop(); part; part = parts.pop()) {
    const { shape, cells, at, metadata } = part;
    if (shape.kind === "maybeUninit" || shape.kind === "union") continue;
    if (shape.kind === "dyn") parts.push({ shape: metadata as Shape, cells, at, metadata: 0 });
    else if (shape.element) {
      const { element } = shape;
      const length = element.witness < 0 ? 0 : shape.kind === "array" ? shape.length : Number(metadata);
      for (let index = 0; index < length; index++) {
        const start = at + index * element.width;
        if (element.kind !== "scalar" || (cells[start] ?? null) === null)
          parts.push({ shape: element, cells, at: start, metadata });
      }
    } else {
      const first =
        shape.kind === "record" ? 0 : (cells[at + shape.witness] ?? invalid("encountered uninitialized memory"));
      if (shape.kind === "box" || (shape.kind === "pointer" && shape.type.kind !== "fnPointer")) {
        follow(shape, present(pointeeOf(shape), "a pointee"), first as Pointer);
      }
      for (const field of shape.variants[shape.kind === "enum" ? (first as number) : 0] ?? []) {
        parts.push({ shape: field.shape, cells, at: at + field.offset, metadata });
      }
    }
  }
}
