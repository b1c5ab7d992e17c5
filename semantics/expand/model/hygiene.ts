/**
 * Each transcription gives the tokens of the macro's body a fresh mark on top of the one they had. Items ignore marks.
 * A local or label is found only under its own name and mark, except that a search which passes outwards over the
 * definition of the mark's macro goes on with the mark beneath, and so sees what the definition saw.
 */
import type { Edition, Span } from "../../../grammar/source.js";
import { type Mark, type Origin, rootMark } from "../../../grammar/tokens.js";
import type { MacroDefinition } from "./macro.js";

/** The call in source text from which an expansion stems. */
export interface Cause {
  readonly span: Span;
  /** That of the nearest call that is not inside a library macro. */
  readonly edition: Edition;
}

export class Hygiene {
  private readonly macros: (MacroDefinition | null)[] = [null];
  private readonly beneath: Mark[] = [rootMark];
  private readonly causes: (Cause | null)[] = [null];

  freshMark(macro: MacroDefinition, beneath: Mark, cause: Cause): Mark {
    this.beneath.push(beneath);
    this.causes.push(cause);
    return this.macros.push(macro) - 1;
  }

  /** The cause of a call that covers `span`, and was written where its token `name` was. */
  causeOfCall(name: Origin, span: Span): Cause {
    const outer = this.causes[name.mark];
    if (outer === null) return { span, edition: name.edition };
    return this.isFromLibrary(name.mark) ? outer : { span: outer.span, edition: name.edition };
  }

  /** The macro whose body held a token with this mark; null for the root mark. */
  macroOf(mark: Mark): MacroDefinition | null {
    return this.macros[mark];
  }

  /** The mark with which a search goes on once it has passed the definition of `macro`. */
  markBefore(mark: Mark, macro: MacroDefinition): Mark {
    return this.macros[mark] === macro ? this.beneath[mark] : mark;
  }

  /** Whether the token comes from a library macro. For `$crate`, that tells which crate it names. */
  isFromLibrary(mark: Mark): boolean {
    return this.macros[mark]?.inLibrary ?? false;
  }
}
