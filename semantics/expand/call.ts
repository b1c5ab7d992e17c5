/** The unit of work of expansion: one use of a macro, and the place that its result will fill. */
import type { MacroCall, Path } from "../../grammar/syntax.js";
import type { DataType } from "./derive/header.js";
import type { ModuleLocation } from "./file-modules.js";
import type { Expansion } from "./model/host.js";
import type { Link } from "./textual-scope.js";

export type ItemPosition = "items" | "implItems" | "traitItems" | "externItems";
/** `cfg` may remove the result in these positions. A `tail` is an expression that stands as a statement. */
export type ListPosition = ItemPosition | "statements" | "tail" | "optionalExpression";
export type Position = ListPosition | "expression" | "type" | "pattern";

export interface Environment<Scope> {
  readonly scope: Scope;
  readonly location: ModuleLocation;
  readonly expansion: Expansion | null;
  readonly textual: Link | null;
}

export type Call<Scope> = {
  readonly path: Path;
  readonly environment: Environment<Scope>;
} & (
  | {
      readonly kind: "bang";
      readonly call: MacroCall;
      readonly position: Position;
      /** A statement's own semicolon, which goes to the last statement that it produces. */
      readonly semicolon: boolean;
      /** The call's place in textual scope, where what it defines can outlast it. */
      readonly link: Link | null;
      fill(result: readonly object[]): void;
    }
  | {
      readonly kind: "derive";
      readonly item: DataType;
      /** The paths in this `derive` attribute and those before it. */
      readonly derives: readonly Path[];
      fill(result: readonly object[]): void;
    }
  | {
      readonly kind: "attribute";
      /** The derives of the item around it, whose helper attribute it may be. */
      readonly derives: readonly Path[];
    }
);

export type CallOf<Scope, Kind extends Call<Scope>["kind"]> = Extract<Call<Scope>, { readonly kind: Kind }>;
