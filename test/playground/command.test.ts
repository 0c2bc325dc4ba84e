import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { clsc, folderWith } from "../testing/cli.ts";
import { PLANTS, serve } from "./testing/serve.ts";

const servedIn = (page: string) => JSON.parse(page.match(/id="served"[^>]*>([^<]*)<\/script>/)[1]);

/** Unlike `fetch`, it sends the path and the host as they are given. */
function ask(url: string, options = {}): Promise<{ status: number; body: string }> {
  return new Promise((resolve, reject) => {
    request(url, options, async (response) => {
      resolve({ status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() });
    })
      .on("error", reject)
      .end();
  });
}

describe("the server", () => {
  const folder = folderWith({ ...PLANTS, "study/private.csv": "unpublished" });
  let url: string;
  beforeAll(async () => {
    ({ url } = await serve([join(folder, "study/plan.clsc")], join(folder, "study")));
  });

  it("hands out the page, and in it the model with the files that it names", async () => {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const { body } = await ask(url);
    expect(servedIn(body)).toMatchObject({ path: "plan.clsc", text: PLANTS["study/plan.clsc"] });
    expect(servedIn(body).files).toEqual({
      "../base/plants.clsc": PLANTS["base/plants.clsc"],
      "../base/data/capacity.csv": PLANTS["base/data/capacity.csv"],
    });
    expect(body).not.toContain(folder);
    for (const name of ["playground.js", "playground.css"]) expect((await ask(url + name)).status).toBe(200);
  });

  it.each(["/private.csv", "/plan.clsc", "/../cli.js", "/%2e%2e/cli.js", "/cli.js", "/%", "/__proto__", "//"])(
    "has nothing at %s",
    async (path) => expect((await ask(url, { path })).status).toBe(404),
  );

  it("answers to no other name, and takes nothing in", async () => {
    expect((await ask(url, { headers: { host: "127.0.0.1.example" } })).status).toBe(403);
    expect((await ask(url, { method: "PUT" })).status).toBe(405);
  });

  it("says when its port is taken", async () => {
    const { port } = new URL(url);
    const { status, stderr } = await clsc(["playground", "--port", port]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`Port ${port} is in use.`)]);
  });

  it("follows the file on disk, through mistakes and its removal", async () => {
    const text = 'param a = (\nparam b from "absent.csv"\n# from "private.csv"';
    writeFileSync(join(folder, "study/plan.clsc"), text);
    expect(servedIn((await ask(url)).body)).toEqual({ format: 1, path: "plan.clsc", text, set: {}, files: {} });
    rmSync(join(folder, "study/plan.clsc"));
    expect(await ask(url)).toEqual({ status: 500, body: expect.stringContaining("There is no file") });
  });
});

it("ends quietly at Ctrl+C", async () => {
  const { child, finished } = await serve();
  child.kill("SIGINT");
  expect((await finished).status).toBe(0);
});

it.each([
  [["xu-cao-2061"], "Did you mean 'xu-cao-2016'?"],
  [["--port", "70000"], "from 0 to 65535"],
  [["--out", "own"], "a page that clsc did not write"],
  [["--out", "own/index.html"], "it is a file, not a folder"],
])("refuses %s", async (args, cause) => {
  const folder = folderWith({ "own/index.html": "mine" });
  const { status, stderr } = await clsc(["playground", ...args], folder);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(readdirSync(join(folder, "own"))).toEqual(["index.html"]);
  expect(readFileSync(join(folder, "own/index.html"), "utf8")).toBe("mine");
});

it("writes static files over its own, and says what they hold", async () => {
  const folder = folderWith(PLANTS);
  await clsc(["playground", "--out", "site/new"], folder);
  const { status, stderr } = await clsc(["playground", "study/plan.clsc", "--out", "site/new"], folder);
  expect([status, stderr]).toEqual([0, expect.stringContaining("../base/data/capacity.csv")]);
  expect(readdirSync(join(folder, "site/new"))).toEqual(["index.html", "playground.css", "playground.js"]);
  expect(servedIn(readFileSync(join(folder, "site/new/index.html"), "utf8")).path).toBe("plan.clsc");
});
