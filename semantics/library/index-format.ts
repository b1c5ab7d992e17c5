/**
 * The text form of the index of real std, one record a line:
 *
 *     item PATH ALIAS… | MEMBER… [| WITHHELD…]
 *     impl TRAIT SELF…
 *
 * A name starts with `?` if it is unstable, and a function's ends with `+` if it is stably `const`, or with `~` if
 * only on nightly. An item's first path is its canonical one, and a built-in type's is its `TypeHead`. TRAIT and SELF
 * are printed shapes.
 * WITHHELD is what a program may not use: a private `.field` or `method()`, or `<A>` for an allocator parameter.
 */

export interface IndexedName {
  readonly name: string;
  readonly unstable: boolean;
  readonly const: boolean;
  readonly unstablyConst?: boolean;
}

export interface IndexedItem extends IndexedName {
  readonly aliases: readonly string[];
  readonly members: readonly IndexedName[];
  readonly withheld: readonly string[];
}

/** A trait with its arguments and a self type, both as printed shapes. */
export interface IndexedImpl {
  readonly trait: string;
  readonly self: string;
}

export interface StandardIndex {
  readonly items: readonly IndexedItem[];
  readonly impls: readonly IndexedImpl[];
}

/** A type without its lifetimes and constants. The head `_` stands for any type. */
export interface Shape {
  readonly head: string;
  readonly arguments: readonly Shape[];
}

export const anyShape: Shape = { head: "_", arguments: [] };

/** Leaves out trailing `_`, so that allocators and other defaulted parameters make no difference. */
function printShape({ head, arguments: all }: Shape): string {
  const printed = all.map(printShape);
  while (printed.at(-1) === "_") printed.pop();
  return printed.length === 0 ? head : `${head}<${printed.join(",")}>`;
}

/** `Add<i32> for i32` and `Add for i32` are one impl. */
export function indexedImpl(trait: Shape, self: Shape): IndexedImpl {
  const printedSelf = printShape(self);
  const repeatsSelf = trait.arguments.map(printShape).join() === printedSelf;
  return { trait: repeatsSelf ? trait.head : printShape(trait), self: printedSelf };
}

export function headsIn(printedShape: string): string[] {
  return printedShape.split(/[<>,]+/).filter((head) => head !== "");
}

const printName = (entry: IndexedName) =>
  `${entry.unstable ? "?" : ""}${entry.name}${entry.const ? "+" : entry.unstablyConst ? "~" : ""}`;

function parseName(word: string): IndexedName {
  return {
    name: word.replace(/^\?|[+~]$/g, ""),
    unstable: word.startsWith("?"),
    const: word.endsWith("+"),
    unstablyConst: word.endsWith("~"),
  };
}

function printItem(item: IndexedItem): string {
  const withheld = item.withheld.length > 0 ? ["|", ...item.withheld] : [];
  return ["item", printName(item), ...item.aliases, "|", ...item.members.map(printName), ...withheld].join(" ");
}

export function printIndex({ items, impls }: StandardIndex): string {
  const selvesByTrait = new Map<string, Set<string>>();
  for (const { trait, self } of impls) selvesByTrait.set(trait, (selvesByTrait.get(trait) ?? new Set()).add(self));
  const lines = [
    ...items.map(printItem),
    ...[...selvesByTrait].map(([trait, selves]) => ["impl", trait, ...[...selves].sort()].join(" ")),
  ];
  return `${lines.sort().join("\n")}\n`;
}

export function parseIndex(text: string): StandardIndex {
  const items: IndexedItem[] = [];
  const impls: IndexedImpl[] = [];
  for (const line of text.split("\n")) {
    const [record, subject, ...words] = line.split(" ");
    if (record === "impl") impls.push(...words.map((self) => ({ trait: subject, self })));
    if (record !== "item") continue;
    const bar = words.indexOf("|");
    const lastBar = words.lastIndexOf("|");
    const withheld = lastBar > bar ? words.splice(lastBar).slice(1) : [];
    items.push({
      ...parseName(subject),
      aliases: words.slice(0, bar),
      members: words.slice(bar + 1).map(parseName),
      withheld,
    });
  }
  return { items, impls };
}

/** Several items where a path names things in more than one namespace. */
export type ItemsByPath = ReadonlyMap<string, readonly IndexedItem[]>;

export function itemsByPath(items: readonly IndexedItem[]): ItemsByPath {
  const byPath = new Map<string, IndexedItem[]>();
  for (const item of items) {
    for (const path of [item.name, ...item.aliases]) byPath.set(path, [...(byPath.get(path) ?? []), item]);
  }
  return byPath;
}

export function canonicalPaths(items: ItemsByPath): (path: string) => string {
  return (path) => items.get(path)?.[0].name ?? path;
}
