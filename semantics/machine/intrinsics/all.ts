/** The intrinsics that only compute. `library/std/intrinsics.rs` declares and documents them. */
import type { Callee } from "../state/configuration.js";
import type { CallShape, Intrinsics } from "./define.js";
import { numberIntrinsics } from "./numbers.js";
import { pointerIntrinsics } from "./pointers.js";
import { processIntrinsics } from "./process.js";
import { textIntrinsics } from "./text.js";
import { typeIntrinsics } from "./types.js";

const intrinsics: Intrinsics = {
  ...pointerIntrinsics,
  ...typeIntrinsics,
  ...numberIntrinsics,
  ...textIntrinsics,
  ...processIntrinsics,
};

export function dataIntrinsic(name: string, shape: CallShape): Callee | null {
  return Object.hasOwn(intrinsics, name) ? intrinsics[name](shape) : null;
}
