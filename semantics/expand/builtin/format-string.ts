/** The syntax of format strings. Offsets count UTF-16 units of the decoded string. */

/** Which argument is meant: `next` takes the following one in order. */
export type Reference = { readonly offset: number } & (
  | { readonly kind: "next" }
  | { readonly kind: "index"; readonly index: number }
  | { readonly kind: "name"; readonly name: string }
);

export type Count = Reference | number | null;

export interface Placeholder {
  readonly argument: Reference;
  readonly fill: string | null;
  readonly align: string | null;
  readonly sign: string | null;
  readonly alternate: boolean;
  readonly zero: boolean;
  readonly width: Count;
  readonly precision: Count;
  /** Empty, `?`, `x?`, `X?` or a word. */
  readonly style: string;
}

const word = "[_\\p{XID_Start}]\\p{XID_Continue}*";
const count = `\\d+\\$?|${word}\\$`;
const placeholderSyntax = new RegExp(
  `\\{(?<argument>\\d+|${word})?\\s*` +
    `(?::(?:(?<fill>[^])?(?<align>[<^>]))?(?<sign>[+-])?(?<alternate>#)?(?<zero>0(?!\\$))?` +
    `(?<width>${count})?(?:\\.(?<precision>\\*|${count})?)?(?<style>[xX]?\\?|${word})?)?\\s*`,
  "uy",
);

/** Counts and indices are stored in 16 bits. */
const largestNumber = 0xffff;

export function parseFormatString(
  text: string,
  fail: (offset: number, message: string) => never,
): (string | Placeholder)[] {
  const numberAt = (digits: string, offset: number): number => {
    if (Number(digits) > largestNumber) fail(offset, `integer \`${digits}\` does not fit into the type \`u16\``);
    return Number(digits);
  };
  const referenceTo = (written: string | undefined, offset: number): Reference => {
    if (written === undefined || written === "*") return { kind: "next", offset };
    if (written === "_") fail(offset, "invalid argument name `_`");
    if (/^\d/.test(written)) return { kind: "index", index: numberAt(written, offset), offset };
    return { kind: "name", name: written.normalize("NFC"), offset };
  };
  const countOf = (written: string | undefined, offset: number): Count => {
    if (written === undefined) return null;
    return /^\d+$/.test(written) ? numberAt(written, offset) : referenceTo(written.replace("$", ""), offset);
  };

  const pieces: (string | Placeholder)[] = [];
  let plain = "";
  for (let at = 0; at < text.length; ) {
    const character = text[at];
    const isBrace = character === "{" || character === "}";
    if (!isBrace || text[at + 1] === character) {
      plain += character;
      at += isBrace ? 2 : 1;
      continue;
    }
    if (character === "}") fail(at, "unmatched `}` found");
    placeholderSyntax.lastIndex = at;
    const parts: Partial<Record<string, string>> = placeholderSyntax.exec(text)?.groups ?? {};
    const end = placeholderSyntax.lastIndex;
    if (text[end] !== "}") {
      fail(
        end,
        end < text.length ? `expected \`}\`, found \`${text[end]}\`` : "expected `}` but string was terminated",
      );
    }
    if (plain !== "") pieces.push(plain);
    plain = "";
    pieces.push({
      argument: referenceTo(parts.argument, at),
      fill: parts.fill ?? null,
      align: parts.align ?? null,
      sign: parts.sign ?? null,
      alternate: parts.alternate !== undefined,
      zero: parts.zero !== undefined,
      width: countOf(parts.width, at),
      precision: countOf(parts.precision, at),
      style: parts.style ?? "",
    });
    at = end + 1;
  }
  return plain === "" ? pieces : [...pieces, plain];
}
