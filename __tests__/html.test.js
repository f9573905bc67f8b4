// The HTML report, in a real browser.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { inflate, ODD_FILES } from "./support/hostile.js";
import { shop, tool } from "./support/sandbox.js";

const executablePath = process.env.PATH.split(path.delimiter)
  .map((folder) => path.join(folder, "chromium"))
  .find(fs.existsSync);
if (!executablePath)
  process.stderr.write("Skipped the tests of the HTML report: there is no chromium on PATH.\n");

describe.skipIf(!executablePath)("the HTML report", () => {
  let browser, project, report;
  beforeAll(async () => {
    project = shop(ODD_FILES);
    report = project.migrate("src", "--dry", "--report", "r.html");
    browser = await tool("playwright-core").chromium.launch({
      executablePath,
      args: ["--disable-gpu", "--disable-quic"],
    });
  });
  afterAll(() => browser?.close());

  async function open(name = "r.html", options = {}) {
    const page = await browser.newPage({ offline: true, ...options });
    const events = [];
    page.on("request", (request) => events.push(request.url()));
    page.on("pageerror", (error) => events.push(error.message));
    page.on("console", (message) => events.push(message.text()));
    const url = pathToFileURL(project.at(name)).href;
    await page.goto(url);
    const texts = (selector) => page.locator(selector).allTextContents();
    return {
      page,
      texts,
      count: async () => parseInt((await page.textContent("#count")).replace(",", "")),
      strays: () => events.filter((each) => each !== url),
    };
  }

  it("loads nothing, opens on the figures and charts, and leads with what can throw", async () => {
    const { texts, strays } = await open();
    const { before, after } = report.summary.casts;
    expect(await texts(".tiles dd")).toContain(`${before} → ${after}`);
    expect(await texts("figcaption")).toEqual(["Left, by folder", "Left, by reason"]);
    expect((await texts("#cards h2"))[0]).toBe("Fixes that can throw");
    const cards = await texts("article");
    expect(cards[0]).toMatch(/src\/refunds.ts:6[^]*checked, can throw[^]*throw new TypeError/);
    for (const { why, next } of report.findings)
      expect(cards.join()).toContain((why ?? next).replaceAll("`", ""));
    expect(await texts(".old mark")).toContain("as string");
    expect(strays()).toEqual([]);
  });

  it("shows source text and file names as text", async () => {
    const { page, texts } = await open();
    expect((await texts("h3")).join()).toContain("<img src=x onerror=alert(1)>");
    expect((await texts(".new code")).join()).toContain("</script><script>window.hacked = 1</script><!--");
    expect(
      await page.evaluate(() => [window.hacked, document.images.length, document.scripts.length]),
    ).toEqual([undefined, 0, 2]);
  });

  it.each([
    ["transform", "in-narrowing"],
    ["grade", "types-only"],
    ["reason", "passed-on"],
  ])("filters by %s", async (name, value) => {
    const { page, texts, count } = await open();
    await page.selectOption(`[name=${name}]`, value);
    expect(await count()).toBe(report.findings.filter((each) => each[name] === value).length);
    expect((await texts("article")).filter((text) => !text.includes(value))).toEqual([]);
    await page.click("[type=reset]");
    await expect.poll(count).toBe(report.findings.length);
  });

  it("works by keyboard alone", async () => {
    const { page, texts, count } = await open();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Tab", "Tab", "Enter");
    expect(await count()).toBe(report.summary.left);
    await press("/", "Control+A");
    await page.keyboard.type("refunds");
    expect(await texts("h3")).toEqual(["src/refunds.ts:10"]);
    await press("Tab", "Enter");
    await expect.poll(count).toBe(report.findings.length);
    await page.locator("article").first().focus();
    await press("j", "j", "k");
    expect(await texts("article:focus h3")).toEqual([(await texts("h3"))[1]]);
  });

  it("follows the system's theme, until the reader picks the other", async () => {
    const backgrounds = [];
    for (const colorScheme of ["light", "dark"]) {
      const { page } = await open("r.html", { colorScheme });
      const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      const first = await background();
      await page.click("#theme");
      backgrounds.push([first, await background()]);
    }
    expect(new Set(backgrounds[0]).size).toBe(2);
    expect(backgrounds[1]).toEqual(backgrounds[0].toReversed());
  });

  it("holds only a page of 10,000 findings at a time, and still finds the last", async () => {
    const huge = inflate(report, 10_000);
    project.write("huge.json", JSON.stringify(huge));
    project.run("merge", "huge.json", "--report", "huge.html");
    const { page, count } = await open("huge.html");
    const cards = () => page.locator("article").count();
    expect([await count(), await cards()]).toEqual([huge.findings.length, 50]);
    await page.keyboard.press("End");
    await expect.poll(cards, { timeout: 20_000 }).toBeGreaterThan(50);
    await page.fill("[name=path]", huge.findings.at(-1).file.replace(/\/.*/s, "/"));
    expect(await count()).toBe(report.findings.length);
  });
});
