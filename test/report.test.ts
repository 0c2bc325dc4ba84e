import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { HOSTILE, HOSTILE_MODEL, HOSTILE_STUDY } from "../packages/report/src/testing/hostile.ts";
import { describeInBrowser, launchBrowser, openPage } from "./testing/browser.ts";
import { clsc, folderWith } from "./testing/cli.ts";

describe("--out", () => {
  it("refuses to overwrite a data file that an extended model names, before it solves", async () => {
    const data = "k,v\na,2\n";
    const folder = folderWith({
      "top.clsc": 'extends "base/model.clsc"',
      "base/model.clsc": 'set K from "v.csv" (k)  var x  condition c: x == card(K) complements x',
      "base/v.csv": data,
    });
    const { status, stdout, stderr } = await clsc(
      ["solve", "top.clsc", "--verbose", "--out", "./base/../base/v.csv"],
      folder,
    );
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain("which is an input");
    expect(stderr).not.toContain("iteration");
    expect(readFileSync(join(folder, "base/v.csv"), "utf8")).toBe(data);
    expect(readdirSync(join(folder, "base"))).toEqual(["model.clsc", "v.csv"]);
  });
});

describe("clsc explain", () => {
  it("needs no data, and expands no set", async () => {
    const text =
      'set S = 1..1e12  param c[i in S] from "missing.csv" (i, c)  agent A[i in S] { var x >= 0  cost k = c[i] * x^2 - x }';
    const { status, stdout } = await clsc(["explain", "m.clsc", "--json"], folderWith({ "m.clsc": text }));
    expect(status).toBe(0);
    expect(JSON.parse(stdout).conditions).toMatchObject([
      { name: "A.x", lower: "0", upper: null, condition: "2 * c[i] * A[i].x - 1" },
    ]);
  });
});

describeInBrowser("the HTML report", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function opened(args: string[], files?: Record<string, string>) {
    const folder = folderWith(files);
    expect((await clsc([...args, "--out", "report.html"], folder)).status).toBe(0);
    const url = pathToFileURL(join(folder, "report.html")).href;
    const { page, errors, requests } = await openPage(browser, url);
    const faults = () => [
      ...errors,
      ...requests.filter((request) => request !== url && !/^(data|blob):/.test(request)),
    ];
    /** Clicks the first visible button, and reads the file as strict XML. */
    const saved = async () => {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.locator(".save:visible").first().click(),
      ]);
      const text = await page.evaluate(
        (svg) => {
          const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
          return parsed.querySelector("parsererror") ? "ill-formed" : parsed.documentElement.textContent;
        },
        readFileSync(await download.path(), "utf8"),
      );
      return { name: download.suggestedFilename(), text };
    };
    return { page, faults, saved };
  }

  it("shows the paper's model offline, with a picture of each product that can be saved", async () => {
    const { page, faults, saved } = await opened(["solve", "xu-cao-2016"]);
    expect(await page.locator("#accounts .profit").first().innerText()).toContain("395,597");
    expect(await page.locator(".katex-error").count()).toBe(0);
    expect(await page.evaluate(async () => (await document.fonts.load("italic 1em KaTeX_Math")).length)).toBe(1);

    await page.locator(".tabs label", { hasText: "p2" }).click();
    expect(await page.locator("svg.network:visible").getAttribute("aria-label")).toBe("Products: p2");
    expect(await saved()).toEqual({ name: "Products-p2.svg", text: expect.stringContaining("← Returns") });

    await page.setViewportSize({ width: 390, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await page.locator("#network .sideways:visible").waitFor();
    const cutSilently = await page.$$eval(".scroll, .canvas, .wide", (all) =>
      all.filter((box) => box.scrollWidth > box.clientWidth + 1 && !box.previousElementSibling?.matches(".sideways")),
    );
    expect(cutSilently).toEqual([]);
    expect(faults()).toEqual([]);
  });

  it("cuts off no figure of the five-tier model", async () => {
    const { page, faults } = await opened(["solve", "five-tier"]);
    const cut = await page.$$eval(".scroll", (all) => all.filter((box) => box.scrollWidth > box.clientWidth).length);
    expect([cut, await page.locator("#accounts .card").count()]).toEqual([0, 5]);
    expect(faults()).toEqual([]);
  });

  it("draws a sweep's threshold where it lies on the axis", async () => {
    const { page, faults, saved } = await opened(["sweep", "xu-cao-2016", "--vary", "alpha[p2]=0.3:0.7:0.1"]);
    const middles = (selector: string) =>
      page
        .locator("figure")
        .first()
        .locator(selector)
        .evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect()).map(({ x, width }) => x + width / 2));
    const [dots, [rule]] = [await middles("circle"), await middles('[aria-description="thresholds"] line')];
    expect(0.3 + (0.4 * (rule - dots[0])) / (dots[4] - dots[0])).toBeCloseTo(0.43118455, 2);
    expect(await saved()).toEqual({ name: "total_shipped.svg", text: expect.stringContaining("start to bind") });

    // A4 less its margins is 688 pixels wide.
    await page.emulateMedia({ media: "print" });
    await page.setViewportSize({ width: 688, height: 1000 });
    const rights = await page.$$eval("table", (all) => all.map((table) => table.getBoundingClientRect().right));
    expect(Math.max(...rights)).toBeLessThan(688);
    expect(await page.locator("#points td.number").count()).toBe(5 * 12);
    expect(faults()).toEqual([]);
  });

  it.each([
    [["sweep", "m.clsc", "--vary", "worth=6,8", "--vary", "room=1,9", "--only", "q"], "q-SUM-A1.svg"],
    [["sensitivity", "m.clsc", "--of", "total"], "What-moves-total.svg"],
  ])("saves the chart of %j, whose labels stay text", async (args, name) => {
    const { page, faults, saved } = await opened(args, { "m.clsc": HOSTILE_STUDY });
    expect(await page.locator("script, img").count()).toBe(1);
    expect(await page.locator("figure").allTextContents()).toContainEqual(expect.stringContaining(HOSTILE[1]));
    expect(await saved()).toEqual({ name, text: expect.stringContaining(HOSTILE[0]) });
    expect(faults()).toEqual([]);
  });

  it("keeps labels, descriptions and comments as text", async () => {
    const { page, faults, saved } = await opened(["solve", "m.clsc"], { "m.clsc": HOSTILE_MODEL });
    expect(await page.locator("script, img").count()).toBe(1);
    expect(await page.locator("#flows-and-decisions tbody th").allInnerTexts()).toEqual(HOSTILE);
    expect((await saved()).text).toContain(HOSTILE[1]);
    expect(faults()).toEqual([]);
  });
});
