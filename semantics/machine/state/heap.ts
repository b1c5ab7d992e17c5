import type { Configuration } from "./configuration.js";
import { doubleDrop, exhaust, invalidFree, undefinedBehavior } from "./faults.js";
import { allocate, blankCells, isDead, type Metadata, type Pointer, release } from "./memory.js";
import type { Shape } from "./shape.js";

/** What an allocation costs the host beyond its cells. */
const overhead = 12;

export function allocateOnHeap(
  machine: Configuration,
  shape: Shape | null,
  size: number,
  metadata: Metadata = 0,
): Pointer {
  machine.heapCells += size + overhead;
  if (machine.heapCells > machine.limits.memory) exhaust("memory");
  const pointer = allocate("heap", shape, blankCells(size), metadata);
  pointer.allocation.charge = size + overhead;
  return pointer;
}

export function free(machine: Configuration, pointer: Pointer): void {
  const { original, address } = pointer.allocation;
  const allocation = original ?? pointer.allocation;
  // A collection with no elements need never have allocated.
  if (allocation.kind === "address" && allocation.address !== 0) return;
  if (allocation.kind !== "heap" || pointer.offset !== 0 || address !== 0) {
    undefinedBehavior(invalidFree, "release of memory that is not the start of a heap allocation");
  }
  if (isDead(allocation)) undefinedBehavior(doubleDrop, "release of memory that is already free");
  machine.heapCells -= allocation.charge;
  machine.mirrors.delete(allocation);
  release(allocation);
}
