/** A control-flow graph under construction. Code is appended at one current block. */

import type { Span } from "../../grammar/source.js";
import { exceedLimit, limits } from "../rules/session.js";
import type { Ty } from "../terms/term.js";
import type {
  BlockId,
  Local,
  LocalDeclaration,
  Operand,
  Place,
  Projection,
  Rvalue,
  Statement,
  Terminator,
} from "./language.js";

export interface OpenBlock {
  statements: Statement[];
  terminator: Terminator;
  readonly cleanup: boolean;
}

const noProjections: readonly Projection[] = [];
const temporaryRole = { kind: "temporary" } as const;

export function placeOf(local: Local): Place {
  return { local, projections: noProjections };
}

export function project(place: Place, projection: Projection): Place {
  return { local: place.local, projections: [...place.projections, projection] };
}

export class Graph {
  readonly locals: LocalDeclaration[] = [];
  readonly blocks: OpenBlock[] = [];
  current: BlockId;
  /** Whether control has forked yet; until it has, the current block is certain to run. */
  forked = false;
  private readonly unreachable: Terminator;

  constructor(span: Span) {
    this.unreachable = { kind: "unreachable", span };
    this.current = this.newBlock();
  }

  declare(declaration: LocalDeclaration): Local {
    return this.locals.push(declaration) - 1;
  }

  temporary(type: Ty, span: Span): Place {
    return placeOf(this.declare({ type, name: null, mutable: true, role: temporaryRole, span }));
  }

  newBlock(terminator: Terminator = this.unreachable, cleanup = false): BlockId {
    if (this.blocks.length >= limits().blocks) exceedLimit("blocks");
    return this.blocks.push({ statements: [], terminator, cleanup }) - 1;
  }

  emit(statement: Statement): void {
    this.blocks[this.current].statements.push(statement);
  }

  assign(place: Place, value: Rvalue, span: Span): void {
    this.emit({ kind: "assign", place, value, unwind: null, span });
  }

  /** Puts a value into a new temporary, and gives the operand that takes it out. */
  compute(value: Rvalue, type: Ty, span: Span): Operand {
    const place = this.temporary(type, span);
    this.assign(place, value, span);
    return { kind: "move", place, span };
  }

  /** Ends the current block, and goes on at `next`. */
  terminate(terminator: Terminator, next: BlockId): void {
    this.blocks[this.current].terminator = terminator;
    this.current = next;
    if (terminator.kind === "switch" || terminator.kind === "falseEdge") this.forked = true;
  }

  /** What follows is unreachable, unless it is put at `next`. */
  jump(target: BlockId, span: Span, next: BlockId = this.newBlock()): void {
    this.terminate({ kind: "goto", target, span }, next);
  }

  continueAt(target: BlockId, span: Span): void {
    this.jump(target, span, target);
  }

  /** Goes on in a new block if `operand` is `expected`, and else leaves for `otherwise`. */
  require(operand: Operand, expected: boolean, otherwise: BlockId, span: Span): void {
    const next = this.newBlock();
    const cases = [{ value: 0n, target: expected ? otherwise : next }];
    this.terminate({ kind: "switch", operand, cases, otherwise: expected ? next : otherwise, span }, next);
  }
}
