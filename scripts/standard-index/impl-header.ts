import { anyShape, type IndexedImpl, indexedImpl, type Shape } from "../../semantics/library/index-format.js";

const primitive = /^([iu](8|16|32|64|128|size)|f(16|32|64|128)|bool|char|str)$/;

/** The header's text, with each linked name replaced by its full path and without the where clause. */
function plainText(html: string): string {
  return html
    .replace(/<div class="where">.*/s, "")
    .replace(/<a class="(?:struct|enum|union|trait|type)"[^>]*title="\w+ \w+(::[\w:]+)">[^<]*<\/a>/g, "std$1")
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");
}

/** Reads an impl's header as rustdoc prints it. Null for an inherent or negative impl. */
export function parseImplHeader(html: string, canonical: (path: string) => string): IndexedImpl | null {
  const text = plainText(html).replace(/'\w+|\bfor<[^>]*>|extern "[\w-]+"|\bunsafe\b/g, "");
  const tokens: string[] = text.match(/->|\w+(?:::\w+)*|\S/g) ?? [];
  let position = tokens.indexOf("impl") + 1;

  function take(token: string): boolean {
    if (tokens[position] !== token) return false;
    position++;
    return true;
  }

  /** Skips to just after the bracket that closes the one already taken. */
  function skipToClose(): void {
    for (let depth = 1; depth > 0 && position < tokens.length; position++) {
      if ("<([".includes(tokens[position])) depth++;
      if (">)]".includes(tokens[position])) depth--;
    }
  }

  function skipSignature(): void {
    if (take("(")) skipToClose();
    if (take("->")) type();
  }

  function genericArguments(): Shape[] {
    const shapes: Shape[] = [];
    while (position < tokens.length && !take(">")) {
      if (take(",")) continue;
      const shape = type();
      if (take("=")) type();
      else shapes.push(shape);
    }
    return shapes;
  }

  function traitObject(): Shape {
    const { head } = type();
    skipSignature();
    while (take("+")) if (tokens[position]?.startsWith("std::")) position++;
    return { head: "dyn", arguments: [{ head, arguments: [] }] };
  }

  function bracketed(): Shape {
    const element = type();
    const head = tokens[position] === ";" ? "array" : "slice";
    skipToClose();
    return { head, arguments: [element] };
  }

  function type(): Shape {
    const token = tokens[position++];
    switch (token) {
      case "&":
        return { head: take("mut") ? "&mut" : "&", arguments: [type()] };
      case "*":
        return { head: `*${tokens[position++]}`, arguments: [type()] };
      case "[":
        return bracketed();
      case "dyn":
        return traitObject();
      case "!":
        return { head: "never", arguments: [] };
      case "fn":
        skipSignature();
        return { head: "fnPointer", arguments: [] };
      case "(": {
        const inner = take("dyn") ? traitObject() : { head: "tuple", arguments: [] };
        skipToClose();
        return inner;
      }
      case "<":
        skipToClose();
        position += 3;
        return anyShape;
    }
    const shapes = take("<") ? genericArguments() : [];
    if (token.startsWith("std::")) return { head: canonical(token), arguments: shapes };
    return primitive.test(token) ? { head: token, arguments: [] } : anyShape;
  }

  if (take("<")) skipToClose();
  if (take("!")) return null;
  const named = type();
  const trait = tokens[position] === "(" ? { ...named, arguments: [type()] } : named;
  return take("for") ? indexedImpl(trait, type()) : null;
}
