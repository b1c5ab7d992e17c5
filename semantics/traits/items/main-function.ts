import type { DefId } from "../../resolve/tree.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { liberatedSignature } from "../../signatures/declared.js";

import { implementsTrait, unitType } from "../../terms/build.js";
import type { Program } from "../../terms/program.js";
import { proveInside } from "./obligations.js";

const spec = ["crate.main.restriction"];
const mainGenerics = errorRule({
  name: "item.main-generics",
  says: "`main` has no generic parameters.",
  spec,
  code: "E0131",
});
const mainWhereClause = errorRule({
  name: "item.main-where-clause",
  says: "`main` has no where clause.",
  spec,
  code: "E0646",
});
const mainAsync = errorRule({ name: "item.main-async", says: "`main` is not `async`.", spec: [], code: "E0752" });

const mainType = errorRule({
  name: "item.main-type",
  says: "`main` is a safe Rust function that takes no arguments.",
  spec,
  code: "E0580",
});
const mainResult = errorRule({
  name: "item.main-result",
  says: "The return type of `main` implements `Termination`.",
  spec: [...spec, "lang-types.termination"],
  code: "E0277",
});

export function checkMain(program: Program, id: DefId): void {
  const main = program.crate.definition(id);
  if (main.kind !== "function") return;
  const { generics, signature, span } = main;
  const written = generics.parameters
    .map((each) => program.crate.definition(each))
    .find((each) => !("elided" in each && each.elided));
  if (written) reject(mainGenerics, written.span, "`main` function is not allowed to have generic parameters");
  if (generics.predicates.length > 0)
    reject(mainWhereClause, generics.predicates[0].span, "`main` function is not allowed to have a `where` clause");
  if (main.async) reject(mainAsync, span, "`main` function is not allowed to be `async`");

  if (signature.inputs.length > 0 || signature.unsafe || signature.abi !== "Rust")
    reject(mainType, span, "`main` function has wrong type");
  const { output } = liberatedSignature(program, id);
  const cause = { span: signature.output.span, rule: mainResult, message: "`main` has an invalid return type" };
  if (output !== unitType)
    proveInside(program, id, (solver) =>
      solver.require(implementsTrait(program.crate.langItem("termination"), [output]), cause),
    );
}
