import { NestingLimitError, RustSyntaxError } from "./errors.js";
import type { Span } from "./source.js";
import { isPunctuation, type TokenTree } from "./tokens.js";

/** Token trees laid flat. A group takes a place for each delimiter, and a split operator one for each piece. */
export interface ParserInput {
  /** One longer than `tokens`: the last is the end's. */
  readonly codes: Uint8Array;
  readonly tokens: readonly TokenTree[];
  /** For each place, the first place after its whole tree; for a closing delimiter, 0. */
  readonly afterTree: readonly number[];
}

/** Tokens from a macro need not be in order, or even in one file; then the first stands for all. */
export function joinSpans(first: Span, last: Span): Span {
  if (first.file !== last.file || last.end <= first.end) return first;
  if (first.expandedFrom) return { ...first, end: last.end };
  return { file: first.file, start: first.start, end: last.end };
}

/** The stretch of input that a rule has just matched. A parse has one, so a builder must not keep it. */
export class Site {
  private from = 0;
  private to = 0;

  constructor(
    readonly input: ParserInput,
    private readonly endSpan: Span,
    public depthLeft: number,
  ) {}

  over(from: number, to: number): this {
    this.from = from;
    this.to = to;
    return this;
  }

  get first(): TokenTree {
    return this.input.tokens[this.from];
  }

  get previous(): TokenTree | undefined {
    return this.input.tokens[this.from - 1];
  }

  /** False where the token before the match shows that it is inside a statement. */
  get mayStartStatement(): boolean {
    const { previous } = this;
    if (previous?.kind === "group") return previous.delimiter === "{" || this.input.afterTree[this.from - 1] === 0;
    return previous === undefined || previous.kind === "fragment" || isPunctuation(previous, ";");
  }

  get span(): Span {
    if (this.to > this.from) return joinSpans(this.first.span, this.fromEnd(0).span);
    const { file, start } = this.spanAt(this.from);
    return { file, start, end: start };
  }

  /** Where something is missing just before the match. */
  get endOfPrevious(): Span {
    const { file, end } = this.spanAt(this.from - 1);
    return { file, start: end, end };
  }

  /** The last token for 0, the one before it for 1. */
  fromEnd(distance: number): TokenTree {
    return this.input.tokens[this.to - 1 - distance];
  }

  spanAt(place: number): Span {
    if (place >= this.input.tokens.length) return this.endSpan;
    const { span } = this.input.tokens[place];
    return this.input.afterTree[place] === 0 ? { ...span, start: Math.max(span.start, span.end - 1) } : span;
  }

  trees(): TokenTree[] {
    const trees: TokenTree[] = [];
    for (let place = this.from; place < this.to; place = this.input.afterTree[place])
      trees.push(this.input.tokens[place]);
    return trees;
  }

  /** A chain such as `a + b + c` is read by a loop, but its tree is as deep as it is long. */
  checkChain(links: number): void {
    if (links > this.depthLeft) throw new NestingLimitError(this.span);
  }
}

export function refuse(span: Span, message: string, code: string | null = null): never {
  throw new RustSyntaxError(message, span, code);
}

/** For syntax that stable rustc refuses even where `cfg` removes it. */
export const unstableSyntax =
  (what: string) =>
  (at: Site): never =>
    refuse(at.span, `${what} is unstable`, "E0658");
