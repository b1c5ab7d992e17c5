/** Whether a pointer is aligned. An allocation is only known to be as aligned as the type that it holds. */
import { isLocal } from "../../resolve/definitions.js";
import { undefinedRule } from "../../rules/registry.js";
import { type Configuration, markUnspecified } from "../state/configuration.js";
import { danglingPointer, undefinedBehavior } from "../state/faults.js";
import type { Pointer } from "../state/memory.js";
import { pointeeOf, type Shape } from "../state/shape.js";
import { bytePosition } from "./addresses.js";
import { layoutOfValue } from "./layout.js";

const misaligned = undefinedRule({
  name: "undefined.misaligned",
  says: "A place may be accessed or borrowed only if the pointer that it is based on is aligned for its type.",
  spec: ["undefined.pointer-access", "undefined.misaligned.ptr", "undefined.misaligned.load-store"],
});

export function requireAligned(machine: Configuration, pointer: Pointer, pointee: Shape): void {
  const { allocation, offset, metadata } = pointer;
  const { shape, kind, address } = allocation.original ?? allocation;
  if (shape === pointee && allocation.original === null) return;
  const { align } = layoutOfValue(pointee, metadata);
  if (align === 1) return;
  const fail = (): never => undefinedBehavior(misaligned, `use of a pointer that is not aligned to ${align} bytes`);
  if (kind === "address") {
    if (BigInt(address) % BigInt(align) !== 0n) fail();
    return;
  }
  // Bytes from the allocator have the alignment that was asked for, which is not recorded.
  if (shape === null && kind === "heap") return;
  if (shape === null || layoutOfValue(shape, metadata).align < align) {
    if (machine.evaluating !== null) fail();
    markUnspecified(machine, "the alignment of an address");
  } else if (offset >= 0 && shape.tail === null && bytePosition(pointer) % align !== 0) fail();
}

/** Unlike an access of size zero, a reference cannot do without an address. */
export function requireNonNull({ allocation }: Pointer): void {
  if (allocation.kind === "address" && allocation.address === 0)
    undefinedBehavior(danglingPointer, "a reference made from a null pointer");
}

const wantsAlignment =
  /^((read|write)(_volatile)?|write_bytes|copy(_to|_from)?(_nonoverlapping)?|swap(_nonoverlapping)?|replace|drop_in_place|from_raw_parts(_mut)?|as_(ref|mut))$/;

/** The library's own accesses are not checked, so a raw pointer is checked where the program hands it over for one. */
export function alignedPointee({ type, program: { crate, library } }: Shape, argument: Shape): Shape | null {
  if (type.kind !== "fnItem" || argument.type.kind !== "pointer" || (library && isLocal(crate, type.def))) return null;
  const callee = crate.definition(type.def);
  return callee.kind === "function" && callee.signature.unsafe && wantsAlignment.test(callee.name)
    ? pointeeOf(argument)
    : null;
}
