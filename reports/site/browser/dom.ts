/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

/** A string always becomes a text node: nothing in the site parses markup. */
export type Content = Node | string | number | false | null | undefined | readonly Content[];

export function nodesOf(content: Content): (Node | string)[] {
  if (Array.isArray(content)) return content.flatMap(nodesOf);
  if (typeof content === "number") return [content.toLocaleString("en")];
  return typeof content === "string" || content instanceof Node ? [content] : [];
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>>,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of nodesOf(content)) node.append(child);
  return node;
}

/** A view's address: `#rules?chapter=Patterns`. */
export function address(view: string, parameters: Readonly<Record<string, string>> = {}): string {
  const query = String(new URLSearchParams(parameters));
  return `#${view}${query && `?${query}`}`;
}

export function link(view: string, parameters: Readonly<Record<string, string>>, ...content: Content[]): HTMLElement {
  return element("a", { href: address(view, parameters) }, content);
}

export interface View {
  readonly title: string;
  readonly content: Content;
}
