/** For each rule of syntax.ohm that makes a node, the function that makes it. The build checks names and arities. */
import { attributeBuilders } from "./build-attributes.js";
import { expressionBuilders } from "./build-expressions.js";
import { functionBuilders } from "./build-functions.js";
import { itemBuilders } from "./build-items.js";
import { operatorBuilders } from "./build-operators.js";
import { pathBuilders } from "./build-paths.js";
import { patternBuilders } from "./build-patterns.js";
import { sharedBuilders } from "./build-shared.js";
import { statementBuilders } from "./build-statements.js";
import { typeBuilders } from "./build-types.js";
import type { Site } from "./site.js";

/** The parts are the values of the rule's body, bare terminals and predicates left out. */
export type Builder = (at: Site, ...parts: never[]) => unknown;

export const builders: Readonly<Record<string, Builder>> = {
  ...sharedBuilders,
  ...attributeBuilders,
  ...pathBuilders,
  ...itemBuilders,
  ...functionBuilders,
  ...typeBuilders,
  ...patternBuilders,
  ...statementBuilders,
  ...operatorBuilders,
  ...expressionBuilders,
};
