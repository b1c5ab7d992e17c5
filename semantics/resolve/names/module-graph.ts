/** The state of resolving one crate: its modules and imports, and the numbering of its definitions. */
import { type Edition, librarySpan, type Span } from "../../../grammar/source.js";
import type { Block, Item } from "../../../grammar/syntax.js";
import type { CrateInput } from "../../expand/model/host.js";
import { Hygiene } from "../../expand/model/hygiene.js";
import type { MacroDefinition } from "../../expand/model/macro.js";
import type { LangItem } from "../../library/lang-items.js";
import { diagnostic, present } from "../../rules/diagnostics.js";
import type { ErrorRule } from "../../rules/registry.js";
import type { Findings } from "../../rules/session.js";
import type { Crate, Visibility } from "../definitions.js";
import type { DefId } from "../tree.js";
import { type Binding, type Entity, entity, type Import, type Module, newModule } from "./entities.js";

/** A resolved crate that others can be resolved against. */
export interface Library {
  readonly crate: Crate;
  /** The public names of a module, enum or trait. */
  module(id: DefId): Module;
  macro(id: DefId): MacroDefinition;
}

export interface Declared {
  readonly entity: Entity;
  readonly module: Module;
  readonly visibility: Visibility;
}

export class ModuleGraph {
  readonly hygiene = new Hygiene();
  readonly edition: Edition;
  readonly firstId: DefId;
  nextId: DefId;
  root: Module;
  /** Whether `std` is left out of the preludes, and whether an `extern crate` links it all the same. */
  noStd = false;
  linksStd = false;
  /** The macros that `#[macro_use] extern crate` brings in. */
  readonly usedMacros = new Set<string>();
  readonly modules = new Map<DefId, Module>();
  readonly blocks = new Map<Block, Module>();
  readonly macros = new Map<DefId, MacroDefinition>();
  readonly macroEntities = new Map<MacroDefinition, Declared>();
  /** Each item that is a definition, in the order of declaration. */
  readonly items = new Map<Item, Declared>();
  readonly imports: Import[] = [];
  readonly externPrelude = new Map<string, Entity>();
  readonly langItems = new Map<LangItem, DefId>();
  /** Advances whenever a lookup that failed might now succeed. */
  epoch = 0;
  /** How many imports are waiting for one another. */
  importDepth = 0;
  /** Set once no import can change, after which lookups are remembered. */
  settled = false;
  readonly globResults = new Map<Module, Map<string, Binding | null>>();
  /** An error, such as a failed glob, has kept unknown names out of scope, so a missing name proves nothing. */
  mayLackNames = false;

  /** `library` is null while the library itself is resolved. */
  constructor(
    readonly input: CrateInput,
    readonly library: Library | null,
    readonly existsInRealStd: (path: string) => boolean,
    readonly findings: Findings,
    readonly isUnstableInRealStd: (path: string) => boolean = () => false,
  ) {
    this.edition = input.edition;
    this.firstId = library?.crate.endId ?? 0;
    this.nextId = this.firstId + 1;
    this.root = newModule("module", this.firstId, null);
  }

  get standardRoot(): Module {
    return this.library ? this.library.module(this.library.crate.root) : this.root;
  }

  /** `std`, `core` and `alloc` are one crate under three names. */
  standardCrate(name: string): Entity {
    const root = entity("module", this.standardRoot.id, name);
    return name === "std" || !this.library ? root : { ...root, facade: name };
  }

  freshId(): DefId {
    return this.nextId++;
  }

  isImported(id: DefId): boolean {
    return id >= 0 && id < this.firstId;
  }

  /** The names inside a module, enum or trait; null for any other entity. */
  membersOf({ kind, id }: Entity): Module | null {
    if (kind !== "module" && kind !== "enum" && kind !== "trait") return null;
    return this.library && id < this.firstId ? this.library.module(id) : present(this.modules.get(id), "a module");
  }

  macroOf({ id }: Entity): MacroDefinition {
    return this.library && id < this.firstId ? this.library.macro(id) : present(this.macros.get(id), "a macro");
  }

  langItem(name: LangItem): DefId {
    return this.library?.crate.langItem(name) ?? present(this.langItems.get(name), `the lang item ${name}`);
  }

  report(rule: ErrorRule, span: Span, message: string): void {
    this.findings.report(diagnostic(rule, span, message));
  }
}

export function itemBinding(target: Entity, visibility: Visibility, span: Span = librarySpan): Binding {
  return { entity: target, visibility, origin: "item", span, expansion: null, ambiguous: false };
}
