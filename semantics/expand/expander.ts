/** The work list of macro calls: each is resolved and expanded, and its result gathered, until none is left. */
import { parseTokens } from "../../grammar/parse.js";
import type { Expression, MacroCall, Path, Statement } from "../../grammar/syntax.js";
import { dollarCrate, type Origin, rootMark, type TokenTree } from "../../grammar/tokens.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { exceedLimit, fire, limits } from "../rules/session.js";
import { expandBuiltin } from "./builtin/builtins.js";
import type { Call, CallOf, Environment, Position } from "./call.js";
import { derive } from "./derive/derive.js";
import { Gatherer, refuseAttributes } from "./gather.js";
import { type Gathered, siteOf } from "./gathered.js";
import { applyRules } from "./macro-rules/definition.js";
import { loneName, pathText } from "./model/attributes.js";
import { fragmentToken, pathOf } from "./model/build.js";
import type { Expansion, MacroUse } from "./model/host.js";
import type { Cause, Hygiene } from "./model/hygiene.js";
import type { MacroDefinition, MacroKind } from "./model/macro.js";
import { parsing } from "./model/parsing.js";
import { findLink, rejectAmbiguous, shadowsAmbiguously } from "./textual-scope.js";

const byPosition = judgement({
  name: "macro.position",
  says: "What a call produces is parsed as a whole as the expression, pattern, type, statements or items that may stand in its place.",
  spec: [
    "macro.invocation.expr",
    "macro.invocation.pattern",
    "macro.invocation.type",
    "macro.invocation.item",
    "macro.invocation.item-statement",
  ],
});
const localInnerMacros = judgement({
  name: "macro.local-inner-macros",
  says: "In a macro exported with `local_inner_macros`, a lone macro name is looked up under `$crate`.",
  spec: ["macro.decl.scope.macro_export.local_inner_macros"],
});
const tooDeep = errorRule({
  name: "macro.recursion-limit",
  says: "Expansions may be nested as deeply as the crate's recursion limit, which is 128 unless it is set.",
  spec: ["attributes.limits.recursion_limit.intro"],
  code: null,
});
const shadowedAttribute = errorRule({
  name: "macro.shadows-builtin-attribute",
  says: "A built-in attribute may not be used where an attribute macro of its name is in scope.",
  spec: ["names.resolution.expansion.macros.ambiguity.built-in-attr"],
  code: "E0659",
});

/** Thrown when a macro cannot be found yet; the call that needs it waits. */
class NotFound<Scope> {
  constructor(readonly use: MacroUse<Scope>) {}
}

interface Lookup<Scope> {
  readonly use: MacroUse<Scope>;
  readonly found: MacroDefinition | null;
}

type Output = Expression | readonly TokenTree[];

function withSemicolon(statements: readonly Statement[], { span }: MacroCall): readonly Statement[] {
  const last = statements.at(-1);
  return last?.kind === "expression" || last?.kind === "macro"
    ? statements.with(-1, { ...last, semicolon: true })
    : [...statements, { kind: "empty", span }];
}

function parseOutput(output: Output, position: Position, { span, input }: MacroCall): readonly object[] {
  fire(byPosition);
  const isStatement = position === "statements" || position === "tail";
  const asNode = (expression: Expression): object =>
    isStatement ? { kind: "expression", expression, semicolon: false, span: expression.span } : expression;
  const isExpression = position === "expression" || position === "optionalExpression" || position === "tail";
  if ("kind" in output && (isExpression || isStatement)) return [asNode(output)];
  const trees = "kind" in output ? [fragmentToken({ kind: "expr", node: output }, input)] : output;
  return parsing((limit) => {
    if (isExpression) return [asNode(parseTokens("macroExpression", trees, span, limit))];
    if (position === "type" || position === "pattern") return [parseTokens(position, trees, span, limit)];
    return parseTokens(position, trees, span, limit);
  });
}

/** What a call costs in time, as a number of tokens, so that many calls that produce little meet the limit as soon. */
const tokensPerCall = 32;

export class Expander<Scope> {
  private readonly lookups: Lookup<Scope>[] = [];
  private readonly textualLookups: [MacroUse<Scope>, MacroDefinition][] = [];
  private tokensLeft = limits().expansion;
  private force = false;
  /** Set by the recursion limit: every later call would only run into it again. */
  private halted = false;

  constructor(
    private readonly crate: Gathered<Scope>,
    private readonly hygiene: Hygiene,
    private readonly recursionLimit: number,
  ) {}

  /** Depth first, in source order, so that textual scope is known as far back as it can be. */
  expandAll(calls: readonly Call<Scope>[]): void {
    let waiting = calls;
    while (waiting.length > 0 && !this.halted) {
      const stack = waiting.toReversed();
      const blocked: { call: Call<Scope>; use: MacroUse<Scope> }[] = [];
      const wasForced = this.force;
      let progressed = false;
      for (let call = stack.pop(); call && !this.halted; call = stack.pop()) {
        try {
          const current = call;
          const inner = this.crate.findings.attempt(() => this.expand(current)) ?? [];
          for (let at = inner.length - 1; at >= 0; at--) stack.push(inner[at]);
          progressed = true;
          this.force = false;
        } catch (thrown) {
          if (!(thrown instanceof NotFound)) throw thrown;
          blocked.push({ call, use: thrown.use });
        }
      }
      waiting = blocked.map(({ call }) => call);
      this.force = !progressed;
      if (!progressed && wasForced) {
        for (const { use } of blocked) this.lookups.push({ use, found: null });
        return;
      }
    }
  }

  /** Tells whether every macro was found. */
  verifyLookups(): boolean {
    const { findings, host } = this.crate;
    // A call that failed might have defined the macros that are missing.
    const failedEarlier = !findings.clean;
    for (const { use, found } of this.lookups) {
      if (found === null && failedEarlier) continue;
      findings.attempt(() => {
        const name = use.kind === "bang" ? loneName(use.path) : null;
        const late = name === null ? null : use.site.textualMacro(name);
        if (found && late && late !== found) rejectAmbiguous(late.name, use.path.span);
        host.verifyMacro(use, found);
      });
    }
    for (const [use, macro] of this.textualLookups) findings.attempt(() => host.verifyTextualMacro(use, macro));
    for (const use of this.crate.builtinUses) findings.attempt(() => this.verifyBuiltinAttribute(use));
    return this.lookups.every(({ found }) => found !== null);
  }

  private verifyBuiltinAttribute(use: MacroUse<Scope>): void {
    const name = loneName(use.path);
    if (name === null && !this.crate.host.namesTool(use)) this.crate.host.verifyMacro(use, null);
    if (name !== null && this.crate.host.findMacro(use, true)) {
      reject(shadowedAttribute, use.path.span, `\`${name}\` is ambiguous: it is also a built-in attribute`);
    }
  }

  private resolve(written: Path, kind: MacroKind, environment: Environment<Scope>): MacroDefinition {
    const { host, definedNames } = this.crate;
    const name = kind === "bang" ? loneName(written) : null;
    const first = written.segments[0].name;
    const isInner = name !== null && this.hygiene.macroOf(first.mark)?.localInnerMacros;
    if (isInner) fire(localInnerMacros);
    const path = isInner ? pathOf([{ ...first, name: dollarCrate, raw: false }, first]) : written;
    const use = { site: siteOf(environment, this.crate), path, kind };
    const link = name !== null && !isInner && definedNames.has(name) ? findLink(environment.textual, name) : null;
    if (link?.definition) {
      const shadowsPrelude = (): boolean =>
        !link.definition?.inLibrary && host.findMacro(use, true)?.inLibrary === true;
      if (shadowsAmbiguously(link, link.definition.name, environment.expansion, shadowsPrelude))
        rejectAmbiguous(link.definition.name, path.span);
      if (!link.definition.inLibrary) this.textualLookups.push([use, link.definition]);
      return link.definition;
    }
    const found = host.findMacro(use, this.force);
    if (found === null || found.kind !== kind) throw new NotFound(use);
    this.lookups.push({ use, found });
    return found;
  }

  private deeper(environment: Environment<Scope>, path: Path): Environment<Scope> {
    const parent = environment.expansion;
    const expansion: Expansion = { parent, depth: (parent?.depth ?? 0) + 1 };
    if (expansion.depth > this.recursionLimit) {
      this.halted = true;
      reject(tooDeep, path.span, `recursion limit reached while expanding \`${pathText(path)}!\``);
    }
    return { ...environment, expansion };
  }

  private readonly spend = (tokens: number): void => {
    this.tokensLeft -= tokens;
    if (this.tokensLeft < 0) exceedLimit("expansion");
  };

  private originFor(definition: MacroDefinition, cause: Cause, { span }: Pick<Origin, "span">): Origin {
    return { span, mark: this.hygiene.freshMark(definition, rootMark, cause), edition: definition.edition };
  }

  /** Gives the macro's output, and the environment in which that stands. */
  private apply(call: MacroCall, position: Position, outer: Environment<Scope>): [Output, Environment<Scope>] {
    const { hygiene, spend } = this;
    const { path } = call;
    const definition = this.resolve(path, "bang", outer);
    const environment = this.deeper(outer, path);
    spend(tokensPerCall);
    // A call belongs to the macro that wrote its delimiters, if its name was handed in from the source.
    const { name } = path.segments[path.segments.length - 1];
    const cause = hygiene.causeOfCall(name.mark === rootMark ? call.input : name, call.span);
    if (!definition.builtin) return [applyRules(definition, call, { hygiene, cause, spend }), environment];
    const { input, options } = this.crate;
    const output = expandBuiltin({
      name: definition.name,
      call,
      origin: this.originFor(definition, cause, call),
      cause,
      input,
      options,
      modulePath: outer.location.names,
      checkSyntax: (trees) => parseOutput(trees, position, call),
      expandEagerly: (argument) => this.expandEagerly(argument, environment),
    });
    return [output, environment];
  }

  private expandEagerly(argument: Expression, outer: Environment<Scope>): Expression {
    refuseAttributes(argument.attributes);
    let [expression, environment] = [argument, outer];
    while (expression.kind === "macro") {
      const [output, inner] = this.apply(expression.call, "expression", environment);
      [expression, environment] = [parseOutput(output, "expression", expression.call)[0] as Expression, inner];
    }
    return expression;
  }

  private expandCall({ call, position, semicolon, link, environment, fill }: CallOf<Scope, "bang">): Call<Scope>[] {
    const [output, inner] = this.apply(call, position, environment);
    const parsed = parseOutput(output, position, call);
    const gatherer = new Gatherer(this.crate, inner);
    fill(gatherer.list(semicolon ? withSemicolon(parsed as Statement[], call) : parsed, position));
    if (link) Object.assign(link, { earlier: gatherer.environment.textual, pending: false });
    return gatherer.calls;
  }

  /** Gives the calls in the result. */
  private expand(call: Call<Scope>): Call<Scope>[] {
    if (call.kind === "bang") return this.expandCall(call);
    const { path, environment } = call;
    const isDerived = (name: string): boolean =>
      call.derives.some((derived) => {
        const use = { site: siteOf(environment, this.crate), path: derived, kind: "derive" } as const;
        return this.crate.host.findMacro(use, true)?.name === name;
      });
    if (call.kind === "attribute" && loneName(path) === "default" && isDerived("Default")) return [];
    const definition = this.resolve(path, call.kind, environment);
    if (call.kind === "attribute") unsupported(`the attribute \`${pathText(path)}\``);
    const gatherer = new Gatherer(this.crate, this.deeper(environment, path));
    const alsoCopy = definition.name === "Clone" && isDerived("Copy");
    const cause = this.hygiene.causeOfCall(path.segments[path.segments.length - 1].name, path.span);
    const impls = derive(definition.name, call.item, alsoCopy, this.originFor(definition, cause, path));
    call.fill(gatherer.list(impls, "items"));
    return gatherer.calls;
  }
}
