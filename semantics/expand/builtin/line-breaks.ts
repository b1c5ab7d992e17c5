/** Oppen's line breaking, with the widths at which rustc prints tokens. */

export type Piece =
  | { readonly kind: "text"; readonly text: string }
  /** `blanks` spaces, or a new line whose indentation is the box's plus `offset`. */
  | { readonly kind: "gap"; readonly blanks: number; readonly offset: number }
  /** A box that does not fit breaks at all its own gaps if `consistent`, and otherwise only where it must. */
  | { readonly kind: "open"; readonly consistent: boolean; readonly indent: number }
  | { readonly kind: "close" };

const margin = 78;
/** A line has this much room however deeply it is indented. */
const leastRoom = 60;

const encoder = new TextEncoder();

function widthOf(piece: Piece): number {
  if (piece.kind === "text")
    return /\P{ASCII}/u.test(piece.text) ? encoder.encode(piece.text).length : piece.text.length;
  return piece.kind === "gap" ? piece.blanks : 0;
}

export function fitsOnLine(text: string): boolean {
  return !text.includes("\n") && widthOf({ kind: "text", text }) <= margin;
}

/** How much must fit on the line from each gap, or each box's start, to the next gap that is not nested inside it. */
function reaches(pieces: readonly Piece[]): number[] {
  const reach = pieces.map(() => 0);
  const pending: { at: number; column: number }[] = [];
  let column = 0;
  const starts = [0];
  const settle = (from: number): void => {
    for (const entry of pending.splice(from)) reach[entry.at] = column - entry.column;
  };
  for (const [at, piece] of pieces.entries()) {
    // A gap ends all that began after the start of its own box.
    if (piece.kind === "gap") settle(starts[starts.length - 1]);
    if (piece.kind === "gap" || piece.kind === "open") pending.push({ at, column });
    if (piece.kind === "open") starts.push(pending.length);
    if (piece.kind === "close") starts.pop();
    column += widthOf(piece);
  }
  settle(0);
  return reach;
}

interface Box {
  readonly breaks: "never" | "always" | "if-needed";
  readonly indent: number;
}

export function breakLines(pieces: readonly Piece[]): string {
  const reach = reaches(pieces);
  const boxes: Box[] = [{ breaks: "if-needed", indent: 0 }];
  let output = "";
  let blanks = 0;
  let room = margin;
  for (const [at, piece] of pieces.entries()) {
    const { breaks, indent } = boxes[boxes.length - 1];
    const fits = reach[at] <= room;
    if (piece.kind === "close") boxes.pop();
    else if (piece.kind === "open") {
      const broken = piece.consistent ? "always" : "if-needed";
      boxes.push(fits ? { breaks: "never", indent } : { breaks: broken, indent: indent + piece.indent });
    } else if (piece.kind === "text") {
      output += " ".repeat(blanks) + piece.text;
      blanks = 0;
      room -= widthOf(piece);
    } else if (breaks === "never" || (breaks === "if-needed" && fits)) {
      blanks += piece.blanks;
      room -= piece.blanks;
    } else {
      output += "\n";
      blanks = indent + piece.offset;
      room = Math.max(margin - blanks, leastRoom);
    }
  }
  return output;
}
