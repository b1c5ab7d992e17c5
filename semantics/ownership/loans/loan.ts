import type { BorrowKind, Place } from "../../core/language.js";
import type { Access } from "../body/accesses.js";
import type { Point } from "../body/flow.js";
import type { Reach } from "../regions/graph.js";

export interface Loan {
  /** The borrow that made it. */
  readonly access: Access;
  readonly place: Place;
  readonly kind: BorrowKind;
  /** All the regions that the reference's own must outlive. The loan lasts while one of them is live. */
  readonly reach: Reach;
  /** For a two-phase loan, the use of the reference that makes it exclusive. */
  readonly activation: Point | null;
}

/** What an access does, as far as loans care. `reserve` and `activate` are the two phases of a two-phase borrow. */
export type Action =
  "read" | "share" | "reserve" | "activate" | "borrowMutably" | "capture" | "assign" | "move" | "destroy";

export interface Conflict {
  readonly loan: Loan;
  readonly access: Access;
  readonly action: Action;
  /** The access's own point, or that of its activation. */
  readonly point: Point;
}
