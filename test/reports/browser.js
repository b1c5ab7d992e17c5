import { chromium } from "playwright-core";
import { findProgram } from "#dist/conformance/compiler/rustc.js";

const executablePath = process.env.CHROMIUM || findProgram("chromium") || findProgram("chromium-browser");

/** tap's option for a test that needs a real browser. */
export const needsChromium = { skip: executablePath ? false : "no chromium on the PATH, and CHROMIUM is not set" };

export function launchChromium() {
  if (needsChromium.skip) throw new Error(needsChromium.skip);
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
