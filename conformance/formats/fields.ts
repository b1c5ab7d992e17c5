import { parseArgsStringToArgv } from "string-argv";
import * as z from "zod";
import { editions } from "../../grammar/source.js";

/** The fields that written cases and matrices share. */
export const commonFields = {
  name: z.string().regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.-]*$/u, "use letters, digits, dots, dashes and underscores"),
  edition: z.preprocess((value) => (typeof value === "string" ? Number(value) : value), z.literal(editions)).optional(),
  spec: z.array(z.string()).default([]),
  flags: z
    .string()
    .transform((flags) => parseArgsStringToArgv(flags))
    .optional(),
  since: z
    .string('quote the version, as in "1.70"')
    .regex(/^1\.\d+$/, 'give a version such as "1.70"')
    .optional(),
};
