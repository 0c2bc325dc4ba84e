import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { LIBRARY } from "@clsc/models";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { describeInBrowser, launchBrowser, openPage, type WatchedPage } from "../testing/browser.ts";
import { clsc, folderWith } from "../testing/cli.ts";
import { PLANTS, serve } from "./testing/serve.ts";
import { button, download, drop, enter, field, result, status, typeAtTop } from "./testing/user.ts";

// The tests up to the phone's are one visit, and each goes on from the last.
describeInBrowser("the playground", () => {
  let browser: Browser;
  let url: string;
  let page: Page;
  const watched: WatchedPage[] = [];
  const visit = async (address: string, width?: number, height?: number) => {
    watched.push(await openPage(browser, address, width, height));
    return watched.at(-1).page;
  };
  const textOf = (region: string) => page.getByRole("region", { name: region, exact: true }).innerText();

  beforeAll(async () => {
    [browser, { url }] = await Promise.all([launchBrowser(), serve()]);
    page = await visit(url);
  });
  afterEach(() => {
    expect(watched.flatMap(({ errors }) => errors)).toEqual([]);
    const requests = watched.flatMap((each) => each.requests);
    expect(requests.filter((each) => !each.startsWith(url) && !/^(blob|data|file):/.test(each))).toEqual([]);
  });
  afterAll(() => browser?.close());

  it("solves the paper's model in a worker, and shows the report's parts", async () => {
    await result(page, "manufacturer_profit", "395,597");
    expect(page.workers()).toHaveLength(1);
    expect(await field(page, "The model's text").innerText()).not.toContain("# expect");
    expect(await textOf("Network")).toContain("Retailer");
    expect(await textOf("Accounts")).toContain("landfill");
    expect(await page.locator(".token-keyword").first().innerText()).toBe("set");
    await button(page, "Conditions").click();
    await page.locator(".katex", { hasText: "⊥" }).first().waitFor();
    await button(page, "Equilibrium").click();
  });

  it("solves again as a slider moves, and keeps the chosen picture", async () => {
    await field(page, "Network").locator("label", { hasText: "p2" }).click();
    await field(page, "alpha[p2] slider").fill("0.75");
    await result(page, "manufacturer_profit", "301,920");
    expect(await field(page, "alpha[p2]").inputValue()).toBe("0.75");
    expect(await field(page, "Network").locator("label:has(:checked)").innerText()).toBe("p2");
  });

  it("downloads the model and its results", async () => {
    expect(await download(page, "Download", "Model .clsc")).toEqual({
      name: "xu-cao-2016.clsc",
      text: LIBRARY[0].text.replace(/#\n# expect.*?\n\n/s, "\n"),
    });
    expect((await download(page, "Download", "Report .html")).text).toMatch(/alpha\[p2\]=0\.75[\s\S]*301,920/);
    const { backend, warnings, values } = JSON.parse((await download(page, "Download", "JSON .json")).text);
    expect([backend, warnings.map(({ code }) => code)]).toEqual(["wasm", ["not-unique"]]);
    expect(values.manufacturer_profit.rows[0][0]).toBeCloseTo(301919.905, 2);
  });

  it("sweeps a parameter, and draws its threshold", async () => {
    await button(page, "Sweep").click();
    await page.getByRole("combobox", { name: /^Parameter/ }).selectOption("alpha[p2]");
    for (const [name, value] of Object.entries({ From: "0.3", To: "0.6", Step: "0" }))
      await field(page, name).fill(value);
    await button(page, "Run sweep").click();
    await page.locator(".message.error", { hasText: "step" }).waitFor();
    await enter(page, "Step", "0.1");
    expect(await textOf("Thresholds")).toMatch(/0\.431185.*take_back/s);
    expect(await field(page, "Charts").locator("svg").first().textContent()).toContain("0.4311");
    const { points } = JSON.parse((await download(page, "Download sweep", "JSON .json")).text);
    expect(points.map(({ at }) => at["alpha[p2]"])).toEqual([0.3, 0.4, 0.5, 0.6]);
    expect(points[0].values.manufacturer_profit).toBeCloseTo(395596.671, 2);
    await button(page, "Equilibrium").click();
  });

  it("marks a mistake, and keeps the work through a reload", async () => {
    await typeAtTop(page, "report twice = 2 * totl_shipped ");
    await page.reload();
    expect(await page.locator(".cm-lintRange-error").innerText()).toBe("totl_shipped");
    await status(page, "1 error");
    expect(await textOf("Equilibrium")).toContain("Did you mean 'total_shipped'?");
    await button(page, "line 1").click();
    await page.locator(".cm-focused").waitFor();
    await page.keyboard.type("manufacturer_pro");
    await page.getByRole("option", { name: /^manufacturer_profit/ }).click();
    await result(page, "twice", "603,840");
    await page.locator(".cm-lintRange-error").waitFor({ state: "detached" });
  });

  it("stops a long solve, and goes on", async () => {
    await field(page, "Model").selectOption({ label: "national-network" });
    await result(page, "total_shipped", "3,472.42");
    await enter(page, "markets", "20000");
    await button(page, "Stop").click();
    await status(page, "Stopped");
    await button(page, "Reset all").click();
    await status(page, "Solved");
  });

  it("takes a model and its data by drop, and says what is missing", async () => {
    await drop(page, { "plan.clsc": PLANTS["study/plan.clsc"], "plants.clsc": PLANTS["base/plants.clsc"] });
    await button(page, "../base/data/capacity.csv is missing: choose it…").waitFor();
    await drop(page, { "capacity.csv": PLANTS["base/data/capacity.csv"] });
    await result(page, "total", "1,234");
    await enter(page, "capacity[</script><img src=x>]", "35");
    await result(page, "total", "1,235");
    expect(await page.locator("img[src=x]").count()).toBe(0);
    await page.reload();
    await result(page, "total", "1,235");
  });

  it("sets several elements together, and refuses a label that is not there", async () => {
    await button(page, "Choose elements of capacity").click();
    await enter(page, "Plants", "nroth");
    expect(await page.getByRole("alert").innerText()).toContain("'nroth' is not in Plants");
    await enter(page, "Plants", "");
    await enter(page, "capacity[*]", "7");
    await result(page, "total", "42");
  });

  it("carries the model, its data and its values in a link, which a phone can use", async () => {
    await button(page, "Share").click();
    await page.getByRole("dialog").waitFor();
    const phone = await visit(await field(page, "Link").inputValue(), 360, 720);
    await result(phone, "total", "42");
    for (const view of ["Model", "Conditions", "Sweep", "Equilibrium"]) {
      await button(phone, view).click();
      expect(await field(phone, "The model's text").isVisible()).toBe(view === "Model");
      expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    }
  });

  it("solves from static files, with no server", async () => {
    const folder = folderWith(PLANTS);
    await clsc(["playground", "study/plan.clsc", "--out", "site"], folder);
    const offline = await visit(pathToFileURL(join(folder, "site/index.html")).href);
    await enter(offline, "scale", "2");
    await result(offline, "total", "2,468");
    await enter(offline, "scale", "");
    await result(offline, "total", "1,234");
  });
});
