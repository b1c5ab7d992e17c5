import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import t from "tap";
import { sitePage } from "#dist/reports/site/page.js";
import { junitOf } from "#dist/reports/text/junit.js";
import { assay } from "../support/assay.js";
import { launchChromium, needsChromium } from "./browser.js";
import { hostile, writeFixture } from "./fixture.js";

t.test("the site, opened from disk", needsChromium, async (t) => {
  const folder = t.testdir();
  const { suite, run, campaign } = writeFixture(folder);
  const made = await assay(["report", run, campaign, "--cases", suite, "--out", folder]);
  if (!t.equal(made.status, 0, "the report is made", made)) return;
  const browser = await launchChromium();
  t.teardown(() => browser.close());
  const page = await browser.newPage({ colorScheme: "light" });
  page.setDefaultTimeout(60_000);
  const faults = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith("file:") || faults.push(request.url()));

  const text = (selector) => page.locator(selector).allTextContents();
  const arrive = (title) => page.locator("h1", { hasText: title }).waitFor();
  async function open(fragment, title, file = "index.html") {
    await page.goto(`${pathToFileURL(join(folder, file))}#${fragment}`);
    await arrive(title);
  }
  async function follow(name, title = name) {
    await page.getByRole("link", { name, exact: true }).first().click();
    await arrive(title);
  }

  await t.test("from the overview down to a case", async (t) => {
    await open("", "Coverage of the Rust Reference");
    t.same(await text(".grade strong"), ["4", "2", "1"]);
    await follow("Statements and expressions");
    await follow("Expressions", "Rules of the Reference");
    await page.getByLabel("Grade").selectOption("guarded");
    t.same(await text("tbody code"), ["expr.move.deinitialization"]);
    await follow("expr.move.deinitialization");
    t.match(
      await page.locator(".external").getAttribute("href"),
      /reference\/expressions\.html#r-expr\.move\.deinitialization$/,
    );
    t.same(await text(".results .badge"), ["passed", "passed", "failed"]);
    t.same(await text(".source .annotation"), ["//~ ERROR E0382"]);
    await page.goBack();
    await arrive("Rules of the Reference");
    t.equal(await page.getByLabel("Grade").inputValue(), "guarded", "going back keeps the filter");
  });

  await t.test("every tab", async (t) => {
    await follow("Work list");
    await page.getByLabel("Search rules", { exact: true }).fill("expr.if.type");
    t.same(await text("tbody code"), ["expr.if.type"], "a rule whose case fails is still to do");
    await follow("Semantics");
    t.match(await text("h2"), ["Syntax", "Expansion", "Names"]);
    await follow("move.use-after-move");
    t.same(await text(".card > header code"), ["sample/moved"]);
    await open("reach?kind=codes&by=by+a+campaign", "Reach");
    t.same(await text("tbody code"), ["E0382"]);
    await follow("Compilers");
    await follow("3", "Cases");
    t.same(await text("tbody code"), ["sample/moved", "sample/markup", "sample/wrong"], "a count leads to its cases");
    await open("rule?id=constructor", "Not found");
  });

  await t.test("text stays text", async (t) => {
    await open("case?id=sample/markup", "sample/markup");
    t.same(await text(".card pre"), [
      `fn main() {\n    /* ${hostile} */\n    println!("${hostile}");\n}\n`,
      `${hostile}\n`,
      `says ${hostile}`,
    ]);
    await follow("Campaigns");
    t.same(await text(".card pre"), [`bad: ${hostile}`, `fn main() {} // ${hostile}\n`]);
    await open(`search?${new URLSearchParams({ q: hostile })}`, hostile);
    t.equal(await page.locator("img").count(), 0);
  });

  await t.test("by keyboard", async (t) => {
    await open("overview", "Coverage");
    await page.keyboard.press("/");
    await page.keyboard.type("deinitial");
    for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
    await arrive("expr.move.deinitialization");
    t.equal(await page.evaluate(() => document.activeElement.tagName), "MAIN");
  });

  await t.test("light and dark", async (t) => {
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    await page.getByRole("button", { name: "Light theme" }).waitFor();
    t.not(await background(), light);
    await page.getByRole("button", { name: "Light theme" }).click();
    await page.reload();
    t.equal(await background(), light, "the reader's choice outlasts the system's");
  });

  await t.test("10,000 cases are built a page at a time", async (t) => {
    const report = JSON.parse(await page.locator("#report").textContent());
    const cases = Array.from({ length: 10_000 }, (_, index) => ({ ...report.cases[0], id: `many/${index}.` }));
    writeFileSync(join(folder, "many.html"), sitePage({ ...report, cases }));
    await open("cases", "Cases", "many.html");
    t.equal(await page.locator("tbody tr").count(), 200);
    await page.getByRole("button", { name: "Show more" }).click();
    t.equal(await page.locator("tbody tr").count(), 400);
    await page.getByLabel("Search cases").fill("many/9876.");
    t.same(await text("[role=status]"), ["1 of 10,000 cases"]);
  });

  t.same(faults, [], "no error, and no request to the network");

  await t.test("JUnit XML reads back in a real parser", async (t) => {
    const recorded = JSON.parse(readFileSync(join(run, "results.json"), "utf8"));
    recorded.results[0].compilers[1].problems = [`${hostile}\n"\u0000\u001b\ud800`];
    await page.goto("about:blank");
    const failure = await page.evaluate((xml) => {
      const parsed = new DOMParser().parseFromString(xml, "application/xml");
      return (parsed.querySelector("parsererror") ?? parsed.querySelector("failure")).textContent;
    }, junitOf(recorded));
    t.equal(failure, `bad ${hostile}\n"\uFFFD\uFFFD\uFFFD`);
  });
});
