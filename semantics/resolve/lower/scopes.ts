/** Looking a lone name up through the ribs around it, then in its module, then in the preludes. */
import type { Identifier } from "../../../grammar/syntax.js";
import { type Mark, rootMark } from "../../../grammar/tokens.js";
import { unsupported } from "../../rules/diagnostics.js";
import { type ErrorRule, errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { type Binding, type Entity, enclosingModule, entity, errorEntity, type Namespace } from "../names/entities.js";
import { memberNamed } from "../names/lookup.js";
import { itemBinding } from "../names/module-graph.js";
import { lookupPreludes } from "../names/preludes.js";
import { unrivalled } from "../names/unmodelled.js";
import type { Context, Rib, RibForm } from "./context.js";

const localVariable = judgement({
  name: "name.local-variable",
  says: "A name in an expression means the latest variable of that name in scope, if the same macro expansion wrote both or the variable was in scope where the macro was defined.",
  spec: ["names.scopes.pattern-bindings.let", "names.scopes.pattern-bindings.shadow", "macro.decl.hygiene.intro"],
});
const selfInScope = judgement({
  name: "name.self-type",
  says: "`Self` is the type that is being defined or implemented, and in an impl also its constructor.",
  spec: [
    "names.scopes.self.def-scope",
    "names.scopes.self.impl-scope",
    "paths.qualifiers.type-self.impl",
    "paths.qualifiers.type-self.type",
  ],
});
const localInItem = errorRule({
  name: "name.local-in-item",
  says: "An item inside a function may not use that function's variables.",
  spec: ["names.scopes.pattern-bindings.items", "statement.item.outer-generics"],
  code: "E0434",
});
const localInConstant = errorRule({
  name: "name.local-in-constant",
  says: "A constant expression may not use the variables of the code around it.",
  spec: ["names.scopes.pattern-bindings.items", "const-eval.const-context.def"],
  code: "E0435",
});
const outerParameter = errorRule({
  name: "name.outer-generic-parameter",
  says: "An item inside a function may not use the generic parameters, or the `Self`, of what encloses it.",
  spec: ["names.scopes.generic-parameters.inner-items", "statement.item.outer-generics"],
  code: "E0401",
});
const parameterInConstant = errorRule({
  name: "name.parameter-in-constant",
  says: "An array length, const argument or discriminant may mention a generic parameter only by being that parameter alone.",
  spec: ["items.generics.const.standalone", "const-eval.const-context.outer-generics"],
  code: null,
});
const parameterInConstType = errorRule({
  name: "name.parameter-in-const-type",
  says: "The type of a const parameter may not mention a generic parameter.",
  spec: ["items.generics.const.allowed-types"],
  code: "E0770",
});
const forwardDefault = errorRule({
  name: "name.forward-default",
  says: "The default of a generic parameter may mention only the parameters before it.",
  spec: [],
  code: "E0128",
});
const selfInDefault = errorRule({
  name: "name.self-in-default",
  says: "The default of a type's generic parameter may not mention `Self`.",
  spec: [],
  code: "E0735",
});

export function variableKey(name: string, mark: Mark): string {
  return mark === rootMark ? name : `${name} ${mark}`;
}

type Fault = readonly [rule: ErrorRule, message: string];

function localFault(from: Rib | null, home: Rib): Fault | null {
  let fault: Fault | null = null;
  for (let rib = from; rib && rib !== home; rib = rib.outer) {
    if (rib.form.kind !== "boundary" || rib.form.boundary === "closure") continue;
    if (rib.form.boundary !== "item") return [localInConstant, "attempt to use a non-constant value in a constant"];
    fault = [localInItem, "can't capture dynamic environment in a fn item"];
  }
  return fault;
}

/** Why a generic parameter, declared in the rib `home`, may not be used. The outermost obstacle counts, but for `Self` an item does. */
export function parameterFault(from: Rib | null, home: Rib, id: number, isType: boolean): Fault | null {
  const { form: declaration } = home;
  const generic = declaration.kind !== "self" || declaration.generic;
  let fault: Fault | null = null;
  for (let rib = from; rib && rib !== home; rib = rib.outer) {
    const { form } = rib;
    if (form.kind === "default" && form.banned.has(id)) {
      return declaration.kind === "self"
        ? [selfInDefault, "generic parameters cannot use `Self` in their defaults"]
        : [forwardDefault, "generic parameter defaults cannot reference parameters before they are declared"];
    }
    if (form.kind !== "boundary") continue;
    if (form.boundary === "repeatCount" && declaration.kind === "self" && !isType) {
      if (generic) unsupported("a generic `Self` constructor in a repeat count");
    } else if (form.boundary === "item") {
      // The constructor `Self` of an impl without parameters is only linted against.
      if (generic || isType) fault = [outerParameter, "can't use generic parameters from outer item"];
      if (fault && declaration.kind === "self") return fault;
    } else if ((form.boundary === "closedConstant" && generic) || (form.boundary === "repeatCount" && !isType)) {
      fault = [parameterInConstant, "generic parameters may not be used in const operations"];
    } else if (form.boundary === "constParameterType" && generic) {
      fault = [parameterInConstType, "the type of const parameters must not depend on other generic parameters"];
    }
  }
  return fault;
}

function declaredIn(form: RibForm, name: string, mark: Mark, namespace: Namespace): Entity | undefined {
  if (form.kind === "locals") {
    const variable = namespace === "value" ? form.variables.get(variableKey(name, mark)) : undefined;
    return variable === undefined ? undefined : entity("local variable", variable, name);
  }
  if (form.kind === "generics") return (namespace === "type" ? form.scope.types : form.scope.values).get(name);
  if (form.kind !== "self" || name !== "Self" || (namespace === "value" && !form.isImpl)) return undefined;
  fire(selfInScope);
  return entity(namespace === "type" ? "self type" : "self constructor", form.def, name);
}

export function isInReach(cx: Context, { name, id }: Entity): boolean {
  let home = cx.rib;
  while (home && !(home.form.kind === "generics" && home.form.scope.values.has(name))) home = home.outer;
  return !home || !parameterFault(cx.rib, home, id, false);
}

/** Whether a variable or a generic parameter is the name's innermost meaning, or the one that this shadows. */
export function namesLocal(cx: Context, { name, mark }: Identifier, namespace: Namespace): boolean {
  let items = 0;
  for (let rib = cx.rib; rib && items < 2; rib = rib.outer) {
    const { form } = rib;
    if (form.kind === "macro") mark = cx.graph.hygiene.markBefore(mark, form.macro);
    else if (form.kind === "block" && memberNamed(cx.graph, form.module, name, namespace)) items++;
    else if (declaredIn(form, name, mark, namespace)) return true;
  }
  return false;
}

/** Unless `final`, a name that may not be used from here is given all the same, and nothing is reported. */
export function lookupLexical(cx: Context, written: Identifier, namespace: Namespace, final: boolean): Binding | null {
  const { graph } = cx;
  const { name } = written;
  let { mark } = written;
  for (let rib = cx.rib; rib; rib = rib.outer) {
    const { form } = rib;
    if (form.kind === "macro") mark = graph.hygiene.markBefore(mark, form.macro);
    const member = form.kind === "block" ? memberNamed(graph, form.module, name, namespace) : null;
    if (member && form.kind === "block") return unrivalled(graph, form.module, name, member);
    const found = namespace === "macro" ? undefined : declaredIn(form, name, mark, namespace);
    if (!found) continue;
    if (form.kind === "locals") fire(localVariable);
    const fault = !final
      ? null
      : form.kind === "locals"
        ? localFault(cx.rib, rib)
        : parameterFault(cx.rib, rib, found.id, namespace === "type");
    if (fault) graph.report(fault[0], written.span, fault[1]);
    return itemBinding(fault ? errorEntity : found, "public");
  }
  const module = enclosingModule(cx.module);
  const member = memberNamed(graph, module, name, namespace);
  if (member) return unrivalled(graph, module, name, member);
  const outermost = lookupPreludes(graph, module, name, namespace);
  return outermost && itemBinding(outermost, "public");
}
