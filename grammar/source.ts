export const editions = [2015, 2018, 2021, 2024] as const;
export type Edition = (typeof editions)[number];
export const defaultEdition: Edition = 2024;

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** A range of UTF-16 offsets in one of a program's files; the crate root is file 0. */
export interface Span {
  readonly file: number;
  readonly start: number;
  readonly end: number;
  /** For text in the body of a program's macro: the call in source text that led to this copy of it. */
  readonly expandedFrom?: Span;
}

/** Stands for any place in the library, whose text is not at hand at run time. */
export const librarySpan: Span = { file: -1, start: 0, end: 0 };

/** Both count from 1, and columns count code points, as rustc's do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStartCache = new WeakMap<SourceFile, readonly number[]>();

function lineStarts(file: SourceFile): readonly number[] {
  const cached = lineStartCache.get(file);
  if (cached) return cached;
  const starts = [file.text.startsWith("\uFEFF") ? 1 : 0];
  for (let at = file.text.indexOf("\n"); at >= 0; at = file.text.indexOf("\n", at + 1)) starts.push(at + 1);
  lineStartCache.set(file, starts);
  return starts;
}

export function positionOf(file: SourceFile, offset: number): Position {
  const starts = lineStarts(file);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: [...file.text.slice(starts[low], offset)].length + 1 };
}
