import type { Report } from "../../coverage/report.js";

export const report: Report = JSON.parse(document.getElementById("report")?.textContent ?? "");

export const specRuleById = new Map(report.specRules.map((rule) => [rule.id, rule]));
export const modelRuleByName = new Map(report.modelRules.map((rule) => [rule.name as string, rule]));
export const caseById = new Map(report.cases.map((testCase) => [testCase.id, testCase]));

export function lookUp<T>(table: ReadonlyMap<string, T>, keys: readonly string[]): T[] {
  return keys.flatMap((key) => table.get(key) ?? []);
}
