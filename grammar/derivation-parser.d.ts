/** The build generates this module from syntax.ohm. Its `match` gives `{ rule, parts }` for each rule that matched. */
export { match } from "./compiled-parser.js";

/** Every rule and labelled alternative that stable Rust can use. */
export const productions: readonly string[];
