/** The site is one file. Its only variable part is a block of JSON, which the script turns into text nodes. */
import { createHash } from "node:crypto";
import type { Report } from "../coverage/report.js";
import { script, style } from "./assets.js";

export function sitePage(report: Report): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>rust-assay: coverage of the Rust Reference</title>
<style>${style}</style>
</head>
<body>
<noscript>Of ${report.rules} rules of the Rust Reference, ${report.tested} are tested, ${report.modelled} modelled and ${report.guarded} guarded. The rest of this page needs JavaScript; summary.md and coverage.json hold the figures.</noscript>
<script type="application/json" id="report">${JSON.stringify(report).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}
