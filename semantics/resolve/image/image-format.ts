/** The library as the build stores it: one string of records, each decoded when it is first needed. */
import type { MacroDefinition } from "../../expand/model/macro.js";
import type { ImplEntry, Visibility } from "../definitions.js";
import type { Entity, Module, Namespace } from "../names/entities.js";
import type { DefId } from "../tree.js";
import type { Dictionary } from "./packing.js";

/** Each definition has these records, of which most are empty. */
export const recordKinds = ["definition", "body", "extra"] as const;
export type RecordKind = (typeof recordKinds)[number];

export type StoredBinding = readonly [name: string, namespace: Namespace, entity: Entity, visibility: Visibility];

/** The `extra` record. */
export interface Extra {
  readonly names?: { readonly form: Module["form"]; readonly bindings: readonly StoredBinding[] };
  /** Of a trait or impl, by `memberKey`. */
  readonly members?: readonly (readonly [string, DefId])[];
  /** Of a trait; the root has the inherent ones. */
  readonly impls?: readonly ImplEntry[];
  readonly macro?: MacroDefinition;
  /** The shortest public path, where that is not the parent's followed by the name. */
  readonly path?: string;
}

export interface Image extends Dictionary {
  readonly definitionCount: number;
  readonly langItems: Readonly<Record<string, DefId>>;

  /** ASCII text, of which only slices are taken, so that a bundle need not hold it as one string. */
  readonly records: { slice(from: number, to: number): string };
  /** Where each definition's records start in `records`, in `offsetWidth` digits; a last one marks the end. */
  readonly offsets: string;
}

export const offsetWidth = 4;
/** Parts the records of one definition. It is no digit of the packed form. */
export const recordSeparator = " ";
