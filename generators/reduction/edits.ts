/** The ways to make a syntax tree smaller. None needs to keep the program valid: the model sifts them. */
import { lex } from "../../grammar/lex.js";
import { parseTokens } from "../../grammar/parse.js";
import { printExpression } from "../../grammar/print.js";
import type { Crate, Expression, Statement } from "../../grammar/syntax.js";
import type { Group } from "../../grammar/tokens.js";
import { below, type Edit, namesIn, ofSort, type Site, sitesOf } from "../trees/sites.js";
import { asStatement, parsed } from "../trees/templates.js";

const replace = ({ node }: Site, by: object | null): Edit => new Map([[node, by]]);
const remove = (sites: readonly Site[]): Edit => new Map(sites.map(({ node }) => [node, null]));
const siblingsOf = (site: Site): Site[] => site.parent?.children.filter(({ key }) => key === site.key) ?? [];

/** The outermost sites of a sort below this one. */
function nearest(site: Site, sort: Site["sort"]): Site[] {
  return site.children.flatMap((child) => (child.sort === sort ? [child] : nearest(child, sort)));
}

function boundNames(site: Site): string[] {
  return ofSort(below(site), "pattern").flatMap(({ node }) =>
    node.kind === "identifier" && !/^[A-Z]/.test(node.name.name) ? [node.name.name] : [],
  );
}

/** A statement, with the later ones that depend on what it binds. */
function withDependents(site: Site): Site[] {
  const siblings = siblingsOf(site);
  const doomed = [site];
  const names = new Set(boundNames(site));
  for (const later of siblings.slice(siblings.indexOf(site) + 1)) {
    if (names.size === 0 || !namesIn(later).some((name) => names.has(name))) continue;
    doomed.push(later);
    for (const name of boundNames(later)) names.add(name);
  }
  return doomed;
}

/** An item, with the impls that name it. */
function withImpls(site: Site<"item">): Site[] {
  if (!("name" in site.node)) return [site];
  const { name } = site.node.name;
  const namesIt = ({ children }: Site): boolean =>
    children.some((part) => (part.key === "trait" || part.key === "selfType") && namesIn(part).includes(name));
  return [site, ...siblingsOf(site).filter(namesIt)];
}

const closed = (statements: readonly Statement[]): Statement[] =>
  statements.map((statement) => (statement.kind === "expression" ? { ...statement, semicolon: true } : statement));

/** Puts what a statement holds in its place. */
function unwrappings(site: Site<"statement">): Edit[] {
  const blocks = ofSort(nearest(site, "block"), "block");
  const operands = nearest(site, "expression").flatMap((outer) => [outer, ...nearest(outer, "expression")]);
  return [
    ...blocks.map(({ node }) => replace(site, closed(node.statements))),
    ...ofSort(operands, "expression")
      .filter(({ children }) => children.some(({ sort }) => sort !== "other"))
      .map(({ node }) => replace(site, asStatement(node))),
  ];
}

const nameOf = (node: Expression): string | null =>
  node.kind === "path" ? node.path.segments[node.path.segments.length - 1].name.name : null;

/** Puts a variable's value where it is used, and a function's body where it is called; or drops a parameter. */
function inlinings(sites: readonly Site[]): Edit[] {
  const expressions = ofSort(sites, "expression");
  const usesOf = (name: string): Site<"expression">[] => expressions.filter(({ node }) => nameOf(node) === name);
  const variables = ofSort(sites, "statement").flatMap(({ node }): Edit[] => {
    if (node.kind !== "let" || node.pattern.kind !== "identifier" || !node.initializer) return [];
    const { initializer } = node;
    const uses = usesOf(node.pattern.name.name).filter((use) => use.node.span.start >= node.span.end);
    return uses.length === 1 ? [new Map([...replace(uses[0], initializer), [node, null]])] : [];
  });
  const functions = ofSort(sites, "item").flatMap(({ node, inList }): Edit[] => {
    if (node.kind !== "function" || !node.body || !inList) return [];
    const { body, parameters, span } = node;
    const calls = expressions.flatMap(({ node: call }) =>
      call.kind === "call" && nameOf(call.callee) === node.name.name ? [call] : [],
    );
    const narrowed = parameters.map(
      (parameter, index): Edit =>
        new Map([parameter, ...calls.flatMap(({ args }) => args[index] ?? [])].map((gone) => [gone, null])),
    );
    if (calls.length !== 1) return narrowed;
    const bindings = parameters.flatMap((parameter, index): Statement[] => {
      if (parameter.kind !== "typed" || !parameter.pattern) return [];
      const initializer = calls[0].args[index] ?? null;
      return [
        { kind: "let", attributes: [], pattern: parameter.pattern, type: null, initializer, otherwise: null, span },
      ];
    });
    const block = { ...body, statements: [...bindings, ...body.statements] };
    const inlined: Expression = { kind: "block", label: null, block, attributes: [], span };
    return [new Map<object, object | null>([[calls[0], inlined]]).set(node, null), ...narrowed];
  });
  return [...functions, ...variables];
}

/** The stretches of a macro's tokens, each up to a comma or a semicolon. */
function tokenRuns({ trees }: Group): Edit[] {
  const runs: object[][] = [[]];
  for (const tree of trees) {
    runs[runs.length - 1].push(tree);
    if (tree.kind === "punctuation" && /^[,;]$/.test(tree.text)) runs.push([]);
  }
  return runs.filter((run) => run.length > 0).map((run) => new Map(run.map((tree) => [tree, null])));
}

const removableFromLists = new Set(
  "arms args elements fields parameters variants bounds predicates attributes alternatives supertraits".split(" "),
);
const optionalFields = new Set("guard otherwise output where subpattern label lifetime".split(" "));

function isRemovable({ key, inList, parent }: Site): boolean {
  if (inList) return removableFromLists.has(key);
  if (key === "lifetime") return parent?.sort === "type";
  return optionalFields.has(key) || (key === "type" && parent?.sort === "statement");
}

function simplifications(site: Site): Edit[] {
  const removal = isRemovable(site) ? [remove([site])] : [];
  const parts = (): Site[] => nearest(site, site.sort);
  switch (site.sort) {
    case "expression": {
      if (site.node.kind === "literal") return removal;
      const inner = parts().filter(({ key }) => key !== "callee");
      const deeper = inner.flatMap((part) => nearest(part, "expression")).filter(({ key }) => key !== "callee");
      const constants = site.key === "callee" ? [] : site.key === "condition" ? ["true", "false"] : ["0", "1"];
      const { node } = site;
      const input = node.kind === "macro" && node.call.input;
      return [
        ...removal,
        ...constants.map((text) => replace(site, parsed("expression", text))),
        ...[...inner, ...deeper].map(({ node }) => replace(site, node)),
        ...(input ? macroArguments(input).map((argument) => replace(site, argument)) : []),
      ];
    }
    case "pattern":
      return [...removal, replace(site, parsed("pattern", "_")), ...parts().map(({ node }) => replace(site, node))];
    case "type":
      return [...removal, ...parts().map(({ node }) => replace(site, node))];
    default:
      return "delimiter" in site.node
        ? [...tokenRuns(site.node as Group), ...argumentEdits(site.node as Group)]
        : removal;
  }
}

function macroArguments({ trees, span }: Group): Expression[] {
  try {
    return parseTokens("expressions", trees, span);
  } catch {
    return [];
  }
}

/** Puts a part of a macro's argument in the argument's place, where that reads as an expression. */
function argumentEdits(group: Group): Edit[] {
  return macroArguments(group).flatMap((argument) => {
    const { start, end } = argument.span;
    const [first, ...rest] = group.trees.filter(({ span }) => span.start >= start && span.end <= end);
    return ofSort(sitesOf(argument), "expression")
      .filter(({ key }) => key !== "callee")
      .map(({ node }) => lex(printExpression(node), 0, 2021))
      .map((trees) => new Map<object, object | null>([[first, trees], ...rest.map((tree) => [tree, null] as const)]));
  });
}

/** Edits that take much away at a stroke. */
export function coarseEdits(crate: Crate): Edit[] {
  const sites = sitesOf(crate);
  return [
    ...ofSort(sites, "statement").map((site) => remove(withDependents(site))),
    ...sites.filter(({ key }) => key === "arms").map((site) => remove([site])),
    ...ofSort(sites, "item")
      .filter(({ inList }) => inList)
      .reverse()
      .map((site) => remove(withImpls(site))),
  ];
}

export function fineEdits(crate: Crate): Edit[] {
  const sites = sitesOf(crate);
  return [
    ...ofSort(sites, "statement").flatMap(unwrappings),
    ...inlinings(sites),
    ...sites.flatMap(simplifications),
    ...coarseEdits(crate),
  ];
}
