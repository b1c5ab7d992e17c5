// Retakes the picture of a report's overview: node test/reports/screenshot.js assay-out/report/index.html docs/report.png
import { pathToFileURL } from "node:url";
import { launchChromium } from "./browser.js";

const [site, path] = process.argv.slice(2);
if (!path) {
  console.error("Name a report's index.html, then the PNG file to write.");
  process.exit(2);
}
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1240, height: 900 }, colorScheme: "light" });
  await page.goto(pathToFileURL(site).href);
  const chart = await page.locator(".chart").boundingBox();
  await page.screenshot({
    path,
    fullPage: true,
    clip: { x: 0, y: 0, width: 1240, height: chart.y + chart.height + 12 },
  });
} finally {
  await browser.close();
}
