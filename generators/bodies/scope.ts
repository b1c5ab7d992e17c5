/**
 * What a body knows while it is being written. It keeps a rough account of moves and loans, blind to control flow, and
 * mostly avoids what that account forbids, but slips on purpose. So programs lie near the border of what is allowed,
 * on either side, and seldom break more than one rule. The account decides nothing: the model judges the result.
 */
import type { Edition } from "../../grammar/source.js";
import type { Choices } from "../choice/choices.js";
import {
  type Access,
  type Loan,
  overlap,
  type Place,
  pathsOverlap,
  placeOf,
  placesWithin,
  type Variable,
} from "./places.js";
import type { Fault, Style } from "./styles.js";
import { holdsBorrows, isCopy, type Type, unit } from "./types.js";

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export interface Exit {
  readonly keyword: string;
  readonly value: Type;
  /** How many variables outlive the jump. */
  readonly survivors: number;
}

const changes = (access: Access): boolean => access !== "read" && access !== "borrow";
const breaks = (loan: Loan, place: Place, access: Access): boolean =>
  overlap(loan.place, place) &&
  (loan.mutable || changes(access)) &&
  !(access === "assign" && loan.place.path.slice(place.path.length).includes("*"));

export class Scope {
  readonly choices: Choices;
  readonly edition: Edition;
  readonly palette: readonly Type[];
  readonly style: Style;
  readonly functions: Signature[] = [];
  variables: Variable[] = [];
  exits: Exit[] = [];
  /** The loans of the statement being written. */
  pending: Loan[] = [];
  readonly accesses: { readonly place: Place; readonly access: Access }[] = [];
  /** How many variables outlive the value being written, which should borrow from no other. */
  survivors = Number.POSITIVE_INFINITY;
  repetition = 0;
  /** How many variables lie outside the innermost closure. */
  captureLine = 0;
  /** What is left of the size allowed; at zero, only the simplest forms are written. */
  fuel = 0;
  /** Most accesses go to this variable, if there is one, so that they meet. */
  focus: Variable | null = null;
  readonly #faults: Fault[];
  #serial = 0;

  constructor(choices: Choices, edition: Edition, palette: readonly Type[], style: Style) {
    this.choices = choices;
    this.edition = edition;
    this.palette = palette;
    this.style = style;
    this.#faults = [...style.faults];
  }

  serial(): number {
    return ++this.#serial;
  }

  /** A variable that is not yet in scope. */
  variable(
    type: Type,
    loans: readonly Loan[] = [],
    mutable = !this.choices.chance(this.#faults.includes("immutable") || type.kind === "mutable" ? 0.6 : 0.05),
  ): Variable {
    const held = holdsBorrows(type) ? [...loans] : [];
    const { repetition } = this;
    return { name: `v${this.serial()}`, type, mutable, repetition, moved: [], loans: held, stale: false };
  }

  places(wanted: (place: Place) => boolean): Place[] {
    return this.variables.flatMap((variable) => placesWithin(placeOf(variable))).filter(wanted);
  }

  fault(place: Place, access: Access): Fault | null {
    const { root, path } = place;
    if (access === "move" && !place.movable) return "unmovable";
    const initialises = access === "assign" && place.text === root.name && root.isBlank && !this.repetition;
    if (changes(access) && access !== "move" && !place.mutable && !initialises) return "immutable";
    const isMissing = (gone: string): boolean =>
      access === "assign" ? path.startsWith(gone) && place.text !== root.name : pathsOverlap(gone, path);
    if (root.moved.some(isMissing) || (access === "move" && root.repetition < this.repetition)) return "moved";
    if (root.stale && !(access === "assign" && place.text === root.name)) return "stale";
    if (this.pending.some((loan) => breaks(loan, place, access))) return "conflict";
    const isLocal = (lent: Place): boolean => !lent.behind && this.variables.indexOf(lent.root) >= this.survivors;
    const isBorrow = access === "borrow" || access === "borrowMutably";
    if (isBorrow && isLocal(place)) return "escapes";
    if ((isBorrow || holdsBorrows(place.type)) && root.loans.some((loan) => isLocal(loan.place))) return "escapes";
    return null;
  }

  /** Whether to commit that fault now. */
  slips(fault: Fault): boolean {
    if (!this.#faults.includes(fault) || !this.choices.chance(fault === "stale" ? 0.8 : 0.5)) return false;
    this.#faults.splice(this.#faults.indexOf(fault), 1);
    return true;
  }

  /** One of the places that is fit for the access, or now and then one that is not. */
  choose(wanted: (place: Place) => boolean, accessTo: (place: Place) => Access): Place | null {
    const candidates = this.places(wanted);
    const faults = candidates.map((place) => this.fault(place, accessTo(place)));
    const fault = this.#faults.find((kind) => faults.includes(kind) && this.slips(kind));
    const fit = candidates.filter((_, index) => faults[index] === (fault ?? null));
    if (fit.length === 0) return null;
    const focused = fit.filter(({ root }) => root === this.focus);
    const chosen = focused.length > 0 && this.choices.chance(0.5) ? focused : fit;
    // Of two draws the later, since what was declared last is most in need of a use.
    return chosen[Math.max(this.choices.below(chosen.length), this.choices.below(chosen.length))];
  }

  record(place: Place, access: Access): void {
    const { root, path } = place;
    this.accesses.push({ place, access });
    for (const holder of this.variables) {
      if (holder !== root && holder.loans.some((loan) => breaks(loan, place, access))) holder.stale = true;
    }
    if (access === "move") root.moved.push(path);
    if (access === "assign") {
      root.moved = root.moved.filter((gone) => !gone.startsWith(path));
      if (place.text === root.name) Object.assign(root, { stale: false, isBlank: false });
      return;
    }
    const isBorrow = access === "borrow" || access === "borrowMutably";
    if (isBorrow) this.pending.push({ place, mutable: access === "borrowMutably" });
    if (isBorrow || holdsBorrows(place.type)) this.pending.push(...root.loans);
  }

  /** Writes something with some fields changed for the while. */
  within<T>(changed: Partial<Pick<Scope, "exits" | "survivors" | "repetition" | "captureLine">>, write: () => T): T {
    const { exits, survivors, repetition, captureLine } = this;
    Object.assign(this, changed);
    const written = write();
    Object.assign(this, { exits, survivors, repetition, captureLine });
    return written;
  }

  /** Writes something whose loans end with it. */
  briefly<T>(write: () => T): T {
    const { length } = this.pending;
    const written = this.within({ survivors: Number.POSITIVE_INFINITY }, write);
    this.pending.length = length;
    return written;
  }

  /** Writes something whose variables end with it. */
  nested<T>(write: () => T): T {
    const { length } = this.variables;
    const written = write();
    const ended = this.variables.splice(length);
    for (const holder of this.variables) {
      if (holder.loans.some(({ place }) => !place.behind && ended.includes(place.root))) holder.stale = true;
    }
    return written;
  }

  /** Writes one of several alternatives. What it moved or broke is sometimes forgotten, as if it had not been taken. */
  branch<T>(write: () => T): T {
    const before = this.variables.map(({ moved, stale }) => ({ moved: [...moved], stale }));
    const written = this.nested(write);
    const forgets = this.style.faults.length > 0 && this.choices.chance(0.25);
    for (const [index, { moved, stale }] of before.entries()) {
      const variable = this.variables[index];
      variable.moved = forgets ? moved : [...moved, ...variable.moved];
      variable.stale = stale || (variable.stale && !forgets);
    }
    return written;
  }

  /** Begins a function. */
  restart(result: Type, fuel: number): void {
    this.variables = [];
    this.pending = [];
    this.exits = [{ keyword: "return", value: result, survivors: 0 }];
    this.fuel = fuel;
  }

  someType(): Type {
    return this.choices.pick(this.palette);
  }
}

export const byValue = (place: Place): Access => (isCopy(place.type) ? "read" : "move");
export const isUnit = (type: Type): boolean => type.text === unit.text;
