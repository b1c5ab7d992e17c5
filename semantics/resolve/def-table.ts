import type { DefId } from "./tree.js";

const pageBits = 6;
const pageSize = 1 << pageBits;

/** A map from the definitions of one crate. Pages are faster than hashing, and smaller than one array for all of std. */
export class DefTable<Value> {
  private readonly pages: ((Value | undefined)[] | undefined)[] = [];

  constructor(private readonly firstId: DefId) {}

  get(id: DefId): Value | undefined {
    const position = id - this.firstId;
    return this.pages[position >> pageBits]?.[position % pageSize];
  }

  set(id: DefId, value: Value): void {
    const position = id - this.firstId;
    const page = this.pages[position >> pageBits] ?? new Array<Value | undefined>(pageSize);
    page[position % pageSize] = value;
    this.pages[position >> pageBits] = page;
  }
}
