import { join } from "node:path";
import { clearLine, cursorTo } from "node:readline";
import type { Finding, Summary } from "../../generators/campaign/folder.js";
import { colour, plural, printable, say } from "./output.js";

function progressLine({ programs, accepted, rejected, unsupported, findings, seconds }: Summary): string {
  const answers = `${accepted} accepted, ${rejected} rejected, ${unsupported} unsupported`;
  return `${plural(programs, "program")} in ${Math.round(seconds)} s (${answers}), ${plural(findings.length, "finding")}`;
}

export interface CampaignDisplay {
  update(): void;
  announce(finding: Finding): void;
  stop(): void;
}

/** One line that is kept current on a terminal; in a pipe, a plain line every ten seconds. */
export function campaignDisplay(folder: string, summary: Summary): CampaignDisplay {
  const { stdout } = process;
  let lastPrinted = summary.seconds;
  const erase = (): void => {
    if (!stdout.isTTY) return;
    cursorTo(stdout, 0);
    clearLine(stdout, 0);
  };
  const update = (): void => {
    erase();
    if (stdout.isTTY) stdout.write(progressLine(summary).slice(0, (stdout.columns || 80) - 1));
    else if (summary.seconds >= lastPrinted + 10) {
      lastPrinted = summary.seconds;
      say(progressLine(summary));
    }
  };
  return {
    update,
    announce({ kind, file, reduced }) {
      erase();
      const event = `${reduced ? "reduced" : "found"} ${kind}`;
      say(`${colour.red(event)} at ${Math.round(summary.seconds)} s: ${printable(join(folder, file))}`);
      update();
    },
    stop: erase,
  };
}

function renderFinding(folder: string, finding: Finding): string {
  const { kind, compiler, detail, edition, duplicates, reduced, report } = finding;
  const remarks = [`edition ${edition}`, duplicates > 0 && plural(duplicates, "duplicate"), !reduced && "not reduced"];
  const body = `${compiler} ${detail.split("\n")[0]}\n${join(folder, report)}`;
  return `${colour.red(kind)} (${remarks.filter(Boolean).join(", ")})\n${printable(body).replace(/^/gm, "  ")}`;
}

export function renderCampaign(folder: string, summary: Summary): string {
  const { findings, knownDivergences, sharedWithBaseline, enumeration, rules } = summary;
  const known = Object.entries(knownDivergences).map(([id, count]) => `${id} (${count})`);
  const lines = [
    ...findings.map((finding) => renderFinding(folder, finding)),
    known.length > 0 && `known divergences: ${known.join(", ")}`,
    sharedWithBaseline > 0 && `${plural(sharedWithBaseline, "disagreement")} shared with the baseline`,
    enumeration &&
      `enumeration: ${enumeration.tested} of the ${enumeration.size} programs of up to ${plural(enumeration.bound, "statement")}`,
    `rules: ${rules.toCover - rules.notFired.length} of ${rules.toCover} fired; ${printable(join(folder, "summary.json"))} lists the rest`,
    (findings.length > 0 ? colour.red : colour.green)(progressLine(summary)),
  ];
  return lines.filter(Boolean).join("\n");
}
