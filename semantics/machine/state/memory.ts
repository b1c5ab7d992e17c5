/** Allocations and pointers. Every access by the machine passes `readable` or `writable` first. */
import { present, unsupported } from "../../rules/diagnostics.js";
import { limits } from "../../rules/session.js";
import {
  type Borrows,
  childTag,
  newBorrows,
  type Protector,
  protect,
  readThrough,
  requireUnprotected,
  type Tag,
  writeThrough,
} from "./borrows.js";
import { danglingPointer, exhaust, outOfBounds, undefinedBehavior, useOfDead, writeToImmutable } from "./faults.js";
import type { Shape } from "./shape.js";

/** A `number` wherever that is exact and a `bigint` elsewhere, so that `===` is equality. */
export type Int = number | bigint;

/** The machine's record of a union's or async block's state. */
export interface Bookkeeping {
  readonly of: "union" | "coroutine";
}

/** A `bool` is 0 or 1 and a `char` its code point. Null has been moved out of; undefined was never initialised. */
export type Cell = Int | Pointer | Bookkeeping | null | undefined;

/** A slice's length, or the shape behind a `dyn`. A thin pointer's means nothing. */
export type Metadata = Int | Shape;

export interface Pointer {
  readonly allocation: Allocation;
  /** The path to the pointee, as the position of its first cell. */
  readonly offset: number;
  readonly tag: Tag;
  readonly metadata: Metadata;
  /** What really lies there, while a cast has given the pointer an unrelated type. */
  readonly actual: Shape | null;
}

export interface Allocation {
  /** `function` and `address` stand for no memory: they are the targets of function pointers and cast integers. */
  kind: "stack" | "heap" | "constant" | "static" | "function" | "address" | "mirror";
  /** Empty once it is dead. */
  cells: Cell[];
  /** It holds a row of values of this shape, or else bytes. */
  shape: Shape | null;
  readonly: boolean;
  /** Whether an access must consult `borrows` or `intercept`. */
  watched: boolean;
  /** Whether something was moved out through a reference, unknown to the owner. */
  robbed: boolean;
  borrows: Borrows | null;
  intercept: ((writing: boolean) => void) | null;
  /** For a mirror, the byte of its original at which it starts. */
  readonly address: Int;
  /** The allocation whose bytes a mirror shows. */
  original: Allocation | null;
  /** What it counts against the memory limit. */
  charge: number;
}

const noCells: Cell[] = [undefined].slice(1);
const smallBlanks: Cell[][] = Array.from({ length: 65 }, (_, size) => new Array<Cell>(size).fill(undefined));

/** A running total of the cells that steps have handled in bulk, which `runToHalt` bounds as well as the steps. */
export const bulkWork = { cells: 0 };

export function noteBulk(count: number): void {
  if (count > 64) bulkWork.cells += count;
}

export function blankCells(size: number): Cell[] {
  if (size < smallBlanks.length) return smallBlanks[size].slice();
  if (size > limits().memory) exhaust("memory");
  noteBulk(size);
  return new Array<Cell>(size).fill(undefined);
}

export function pointerAt(
  allocation: Allocation,
  offset: number,
  tag: Tag,
  metadata: Metadata,
  actual: Shape | null,
): Pointer {
  return { allocation, offset, tag, metadata, actual };
}

export function advance(pointer: Pointer, cells: number, metadata: Metadata = pointer.metadata): Pointer {
  return pointerAt(pointer.allocation, pointer.offset + cells, pointer.tag, metadata, pointer.actual);
}

export function allocate(
  kind: Allocation["kind"],
  shape: Shape | null,
  cells: Cell[],
  metadata: Metadata = 0,
  address: Int = 0,
): Pointer {
  const allocation: Allocation = {
    kind,
    cells,
    shape,
    readonly: kind === "constant",
    watched: false,
    robbed: false,
    borrows: null,
    intercept: null,
    address,
    original: null,
    charge: 0,
  };
  return pointerAt(allocation, 0, null, metadata, null);
}

export function pointerFromAddress(address: Int): Pointer {
  return allocate("address", null, noCells, 0, address);
}

/** What a local that lives in memory holds outside its scope. */
export const deadPointer: Pointer = allocate("stack", null, noCells);

export function isDead(allocation: Allocation): boolean {
  return allocation.cells === noCells && allocation.kind !== "address";
}

export function release(allocation: Allocation): void {
  if (allocation.borrows !== null) {
    requireUnprotected(allocation.borrows);
    allocation.borrows = null;
  }
  allocation.cells = noCells;
}

/** The number of cells in a value, whose pointer has this metadata. */
export function extentOf(shape: Shape, metadata: Metadata): number {
  if (shape.tail === null) return shape.width;
  if (shape.element) return shape.element.width * Number(metadata);
  if (shape.kind === "dyn") return (metadata as Shape).width;
  const last = present(shape.variants[0].at(-1), "an unsized field");
  return last.offset + extentOf(last.shape, metadata);
}

/** Allocations are given addresses from here on. */
export const firstAddress = 0x5500_0000_0000;

export function requireInBounds(allocation: Allocation, start: number, end: number): void {
  if (start >= 0 && end <= allocation.cells.length) return;
  if (allocation.kind === "address" || allocation.kind === "function") {
    if (allocation.address >= firstAddress && allocation.address < 2 * firstAddress)
      unsupported("a pointer into the middle of a value, made from an address");
    const isNull = allocation.kind === "address" && allocation.address === 0;
    undefinedBehavior(danglingPointer, isNull ? "use of a null pointer" : "use of a pointer to no allocation");
  }
  if (!isDead(allocation)) undefinedBehavior(outOfBounds, "use of a pointer outside its allocation");
  const freed = allocation.kind === "heap";
  undefinedBehavior(useOfDead, freed ? "use of freed memory" : "use of a variable after its scope has ended");
}

function inspect({ allocation, tag }: Pointer, start: number, end: number, writing: boolean): Cell[] {
  if (start === end) return allocation.cells;
  allocation.intercept?.(writing);
  requireInBounds(allocation, start, end);
  if (writing && allocation.readonly) undefinedBehavior(writeToImmutable, "write to immutable memory");
  if (allocation.borrows !== null) (writing ? writeThrough : readThrough)(allocation.borrows, tag, start, end);
  return allocation.cells;
}

/** The cells of the pointer's allocation, once it is certain that `count` of them may be read from `start` on. */
export function readable(pointer: Pointer, start: number, count: number): Cell[] {
  const { cells, watched } = pointer.allocation;
  return watched || start < 0 || start + count > cells.length ? inspect(pointer, start, start + count, false) : cells;
}

export function writable(pointer: Pointer, start: number, count: number): Cell[] {
  const { cells, watched, readonly } = pointer.allocation;
  const plain = !watched && !readonly && start >= 0 && start + count <= cells.length;
  return plain ? cells : inspect(pointer, start, start + count, true);
}

/** Making a reference reads its referent. Only this many cells are looked at, so that a long slice costs no more. */
const cellsReadByBorrow = 8;

function borrowsOf(pointer: Pointer, start: number, count: number): Borrows | null {
  const { allocation } = pointer;
  if (count === 0) return null;
  requireInBounds(allocation, start, start + count);
  if (allocation.readonly) return null;
  if (allocation.borrows === null) {
    allocation.borrows = newBorrows(allocation.cells.length);
    allocation.watched = true;
  }
  readThrough(allocation.borrows, pointer.tag, start, start + Math.min(count, cellsReadByBorrow));
  return allocation.borrows;
}

/** A new reference to `count` cells, with a tag of its own. */
export function reborrow(pointer: Pointer, start: number, count: number, shared: boolean): Pointer {
  const borrows = borrowsOf(pointer, start, count);
  const tag = borrows === null ? pointer.tag : childTag(borrows, pointer.tag, shared);
  if (tag === pointer.tag && start === pointer.offset) return pointer;
  return pointerAt(pointer.allocation, start, tag, pointer.metadata, null);
}

export function protectReferent(pointer: Pointer, count: number, mutable: boolean): Protector | null {
  const borrows = borrowsOf(pointer, pointer.offset, count);
  return borrows && protect(borrows, pointer.tag, mutable, pointer.offset, pointer.offset + count);
}
