/**
 * std leaves open how often, and with what, some of its functions call the program's code. That shows only if the code
 * has an effect, so only then is the run marked.
 */
import { isLocal } from "../resolve/definitions.js";
import { implementedTrait } from "../signatures/declared.js";
import type { Instance } from "./instance.js";
import { type Frame, markUnspecified, noDepth } from "./state/configuration.js";
import { storageOf } from "./storage.js";

export type Duty = (frame: Frame) => void;

function beginUnspecifiedCalls({ machine: { thread }, depth }: Frame): void {
  if (depth < thread.unspecifiedCallsDepth) thread.unspecifiedCallsDepth = depth;
}

/** The function that set the thread's depth may have returned since, so the stack decides. */
export function noteEffect(innermost: Frame): void {
  const { machine } = innermost;
  const { thread } = machine;
  for (
    let frame: Frame | null = innermost;
    frame && frame.depth >= thread.unspecifiedCallsDepth;
    frame = frame.caller
  ) {
    if (frame.routine.callsUnspecified)
      markUnspecified(machine, "how the library calls a comparison, hash or iterator that has side effects");
  }
  thread.unspecifiedCallsDepth = noDepth;
}

/** Whether the program's body may write beyond its frame: to a closure's captures, or through a raw pointer. */
function writesOutside({ program, body }: Instance): boolean {
  if (body.closure?.kind === "fn_mut" && storageOf(body).changed.has(1)) return true;
  return program.crate.usesUnsafe && body.locals.some(({ type }) => type.kind === "pointer" && type.mutable);
}

const steppingMethods = ["next", "next_back"];

/** Whether this steps an iterator whose impl also overrides a method that std's adaptors might call instead. */
function hasShortcuts({ program, body }: Instance): boolean {
  const { crate } = program;
  const { name, parent } = crate.definition(body.def);
  const impl = steppingMethods.includes(name) && parent !== null ? crate.definition(parent) : null;
  const trait = impl?.kind === "impl" ? implementedTrait(program, impl.id)?.trait : undefined;
  if (impl?.kind !== "impl" || trait === undefined || isLocal(crate, trait)) return false;
  const others = impl.items.map((item) => crate.definition(item)).filter(({ kind }) => kind === "function");
  return others.some((other) => other.name !== name && other.name !== "size_hint");
}

function noteBypass({ machine, caller }: Frame): void {
  if (!caller?.routine.inProgram) markUnspecified(machine, "which of an iterator's methods the library calls");
}

/** What a new frame of this instance must do for such a dependence to be noticed. */
export function effectDuties(instance: Instance): Duty[] {
  if (instance.inProgram)
    return [...(writesOutside(instance) ? [noteEffect] : []), ...(hasShortcuts(instance) ? [noteBypass] : [])];
  if (instance.callsUnspecified) return [beginUnspecifiedCalls];
  return instance.program.crate.definition(instance.body.def).attributes.includes("rustc_effect") ? [noteEffect] : [];
}
