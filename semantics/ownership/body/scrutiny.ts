import type { CoreBody } from "../../core/language.js";
import type { Diagnostic } from "../../rules/diagnostics.js";
import type { Program } from "../../terms/program.js";
import type { Accesses } from "./accesses.js";
import type { Flow } from "./flow.js";

/** A body under the ownership check. */
export interface Scrutiny {
  readonly program: Program;
  readonly body: CoreBody;
  readonly flow: Flow;
  readonly accesses: Accesses;
  report(error: Diagnostic): void;
}
