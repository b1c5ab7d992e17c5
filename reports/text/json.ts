import { countCases, type Report } from "../coverage/report.js";

/** `coverage.json`: the whole report but for the programs' text. */
export function coverageJson(report: Report): string {
  const content = {
    format: 1,
    ...report,
    divergences: report.divergences.map(({ id, summary }) => ({ id, summary })),
    campaigns: report.campaigns.map((campaign) => ({
      ...campaign,
      findings: campaign.findings.map(({ kind, file }) => ({ kind, file })),
    })),
    cases: { written: countCases(report, "written"), matrix: countCases(report, "matrix") },
  };
  return `${JSON.stringify(content, null, 1)}\n`;
}
