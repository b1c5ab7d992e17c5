/** What may not be done to a place while a live loan overlaps it. The first rule that forbids an action applies. */
import type { BorrowKind } from "../../core/language.js";
import { type ErrorRule, errorRule, type RuleDeclaration } from "../../rules/registry.js";
import { isMutableBorrow } from "../body/accesses.js";
import type { Action } from "./loan.js";

export interface AccessRule {
  readonly rule: ErrorRule;
  readonly forbids: (action: Action, loan: BorrowKind) => boolean;
  /** `place` is the accessed place's name. */
  readonly message: (place: string, action: Action) => string;
}

function accessRule(declaration: RuleDeclaration & { readonly code: string } & Omit<AccessRule, "rule">): AccessRule {
  return { rule: errorRule(declaration), forbids: declaration.forbids, message: declaration.message };
}

const borrowsMutably = (action: Action): boolean =>
  action === "borrowMutably" || action === "activate" || action === "reserve";
const borrowedState = "expr.operator.borrow.lifetime";
const uniqueCapture = "type.closure.unique-immutable";

export const accessRules: readonly AccessRule[] = [
  accessRule({
    name: "borrow.change-while-held",
    says: "A guard may not change what its match has inspected, nor an index expression the base that it indexes.",
    spec: ["expr.match.guard.no-mutation"],
    code: "E0510",
    forbids: (action, loan) => loan === "fake" && ["assign", "borrowMutably", "activate", "capture"].includes(action),
    message: (place, action) =>
      `cannot ${action === "assign" ? "assign" : "mutably borrow"} ${place} in a match guard or an indexing expression`,
  }),
  accessRule({
    name: "borrow.use-while-mutable",
    says: "A place may not be read while a live mutable loan overlaps it.",
    spec: [borrowedState],
    code: "E0503",
    forbids: (action, loan) => action === "read" && isMutableBorrow(loan),
    message: (place) => `cannot use ${place} because it was mutably borrowed`,
  }),
  accessRule({
    name: "borrow.capture-while-captured",
    says: "Two live closures may not both have unique access to a place.",
    spec: [uniqueCapture],
    code: "E0524",
    forbids: (action, loan) => action === "capture" && loan === "capture",
    message: (place) => `two closures require unique access to ${place} at the same time`,
  }),
  accessRule({
    name: "borrow.capture-while-borrowed",
    says: "A closure may not take unique access to a place while a live loan overlaps it.",
    spec: [uniqueCapture],
    code: "E0500",
    forbids: (action, loan) => action === "capture" && loan !== "fake",
    message: (place) => `closure requires unique access to ${place} but it is already borrowed`,
  }),
  accessRule({
    name: "borrow.borrow-while-captured",
    says: "A place may not be borrowed while a live closure has unique access to it.",
    spec: [uniqueCapture],
    code: "E0501",
    forbids: (action, loan) => loan === "capture" && (action === "share" || borrowsMutably(action)),
    message: (place, action) =>
      `cannot borrow ${place} as ${action === "share" ? "immutable" : "mutable"} because previous closure requires unique access`,
  }),
  accessRule({
    name: "borrow.shared-while-mutable",
    says: "A place may not be borrowed while a live mutable loan overlaps it.",
    spec: [borrowedState],
    code: "E0502",
    forbids: (action, loan) => action === "share" && isMutableBorrow(loan),
    message: (place) => `cannot borrow ${place} as immutable because it is also borrowed as mutable`,
  }),
  accessRule({
    name: "borrow.mutable-while-shared",
    says: "A place may not be borrowed mutably while a live shared loan overlaps it; a two-phase borrow may be reserved, but not activated.",
    spec: [borrowedState, "type.pointer.reference.shared.constraint-mutation"],
    code: "E0502",
    forbids: (action, loan) => loan === "shared" && (action === "borrowMutably" || action === "activate"),
    message: (place) => `cannot borrow ${place} as mutable because it is also borrowed as immutable`,
  }),
  accessRule({
    name: "borrow.mutable-twice",
    says: "A place may not be borrowed mutably while a live mutable loan overlaps it.",
    spec: [borrowedState],
    code: "E0499",
    forbids: (action, loan) => borrowsMutably(action) && isMutableBorrow(loan),
    message: (place) => `cannot borrow ${place} as mutable more than once at a time`,
  }),
  accessRule({
    name: "borrow.assign-while-borrowed",
    says: "A place may not be assigned while a live loan overlaps it.",
    spec: [borrowedState, "type.pointer.reference.shared.constraint-mutation"],
    code: "E0506",
    forbids: (action) => action === "assign",
    message: (place) => `cannot assign to ${place} because it is borrowed`,
  }),
  accessRule({
    name: "borrow.move-while-borrowed",
    says: "A value may not be moved out of a place while a live loan overlaps it.",
    spec: ["expr.move.movable-place"],
    code: "E0505",
    forbids: (action, loan) => action === "move" && loan !== "fake",
    message: (place) => `cannot move out of ${place} because it is borrowed`,
  }),
];

export const variableOutlived = errorRule({
  name: "borrow.outlives-variable",
  says: "A loan may not be live where the variable that it borrows goes out of scope.",
  spec: [borrowedState],
  code: "E0597",
});

export const temporaryOutlived = errorRule({
  name: "borrow.outlives-temporary",
  says: "A loan may not be live at the end of the scope of the temporary that it borrows.",
  spec: ["expr.operator.borrow.temporary", "destructors.scope.temporary.enclosing"],
  code: "E0716",
});

export const returnsLocal = errorRule({
  name: "borrow.returns-local",
  says: "A body may not return a value that holds a loan of one of its own variables or temporaries.",
  spec: [],
  code: "E0515",
});

export const closureOutlivesCapture = errorRule({
  name: "borrow.closure-outlives-capture",
  says: "A closure or async block that borrows a variable may not outlive the function that owns the variable.",
  spec: [],
  code: "E0373",
});

export const destructorReachesLoan = errorRule({
  name: "borrow.destructor-reaches-loan",
  says: "A destructor may not run while a live loan goes through a mutable reference that the dropped value holds.",
  spec: [],
  code: "E0713",
});

export const escapesIntoCapture = errorRule({
  name: "borrow.escapes-closure",
  says: "A loan of a closure's own variable may not be stored in what the closure has captured.",
  spec: [],
  code: "E0521",
});
