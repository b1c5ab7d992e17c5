import { privacyCheck } from "../signatures/privacy.js";
import type { Inference } from "./inference.js";
import type { TypedBody } from "./typed-body.js";

export function checkTypePrivacy(cx: Inference, { types, targets }: TypedBody): void {
  const check = privacyCheck(cx.program, cx.owner);
  types.forEach((type, id) => {
    check(type, cx.spans[id]);
  });
  for (const [id, { args }] of targets) for (const argument of args) check(argument, cx.spans[id]);
}
