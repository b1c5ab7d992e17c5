import { Command } from "commander";
import type { Selection } from "../../conformance/formats/load.js";
import { withSelectionOptions } from "../options/cases.js";
import { plural, say } from "../terminal/output.js";

async function exportSuite(folder: string, selection: Selection): Promise<void> {
  const { exportCases } = await import("../../conformance/formats/export.js");
  const { loadSuite, selectCases } = await import("../../conformance/formats/load.js");
  const { cases, faults } = loadSuite();
  if (faults.length > 0) throw faults[0];
  const chosen = selectCases(cases, selection);
  exportCases(chosen, folder);
  say(`${plural(chosen.length, "case")} written to ${folder}`);
}

export function exportCommand(): Command {
  return withSelectionOptions(new Command("export"))
    .description("write the suite as .rs files in compiletest's conventions")
    .argument("<DIR>")
    .addHelpText("after", "\nExample:\n  assay export ui-tests --code E0506")
    .action(exportSuite);
}
