/** What expansion asks of name resolution. The two advance together, since each can uncover work for the other. */
import type { Edition, SourceFile } from "../../../grammar/source.js";
import type { Attribute, Block, Item, ItemOf, Path } from "../../../grammar/syntax.js";
import type { MacroDefinition, MacroKind } from "./macro.js";

export interface CrateInput {
  /** The first is the root; file modules and included files are pushed. */
  readonly files: SourceFile[];
  readonly edition: Edition;
  /** Without it, the crate's attributes decide. */
  readonly crateType?: "bin" | "lib";
  /** Further configuration options, each `name` or `name="value"`. */
  readonly cfg: readonly string[];
  readonly debugAssertions: boolean;
  readonly readFile?: (path: string) => string | undefined;
  /** The library may use unstable syntax and its own attributes. */
  readonly isLibrary?: boolean;
}

/** One use of a macro, as the origin of the syntax it produced. Source text has none. */
export interface Expansion {
  readonly parent: Expansion | null;
  readonly depth: number;
}

/** Where an item or a macro call stands. */
export interface Site<Scope> {
  readonly scope: Scope;
  readonly expansion: Expansion | null;
  /** The `macro_rules!` of this name in textual scope, as far as is known yet. `use name;` can import it. */
  readonly textualMacro: (name: string) => MacroDefinition | null;
  /** Whether that definition came of an expansion and shadows another in a way that makes the name ambiguous here. */
  readonly isTextuallyAmbiguous: (name: string, shadowsPrelude: () => boolean) => boolean;
}

export interface MacroUse<Scope> {
  readonly site: Site<Scope>;
  readonly path: Path;
  readonly kind: MacroKind;
}

/**
 * `Scope` is the resolver's record of a module or block. Every item and block handed over is the very object that
 * stands in the expanded tree, and stands there once. Its attributes, name, variants and use tree are final; its
 * types, expressions and nested item lists may hold unexpanded calls until expansion ends.
 */
export interface MacroHost<Scope> {
  enterCrate(attributes: readonly Attribute[]): Scope;
  /** Declares a module; its items follow. */
  enterModule(site: Site<Scope>, item: ItemOf<"module">): Scope;
  /** Called for each block that holds an item or a macro statement, and for no other. */
  enterBlock(parent: Scope, block: Block): Scope;
  /** Any other item of a module, block or extern block (after the extern block itself); never of a trait or impl. */
  declareItem(site: Site<Scope>, item: Item): void;
  /** Expansion keeps the textual scope. A definition that is exported, or built in, has a path as well. */
  declareMacro(site: Site<Scope>, item: ItemOf<"macroRules">, definition: MacroDefinition): void;
  /**
   * A path-based lookup among what has been declared, reporting nothing. Null means "not yet": it is asked again after
   * other calls have been expanded. Once nothing else helps, `force` is set: pass over unresolved imports then.
   */
  findMacro(use: MacroUse<Scope>, force: boolean): MacroDefinition | null;
  /**
   * Called after the last expansion for each use that textual scope did not settle, with what `findMacro` gave. Rejects
   * a macro that is missing, private, ambiguous or of the wrong kind.
   */
  verifyMacro(use: MacroUse<Scope>, found: MacroDefinition | null): void;
  /** Whether the first name of a tool attribute's path means the tool, which the program can shadow or put out of scope. */
  namesTool(use: MacroUse<Scope>): boolean;
  /** Called after the last expansion for each other use in a program. Rejects a rival macro that has a path. */
  verifyTextualMacro(use: MacroUse<Scope>, macro: MacroDefinition): void;
}
