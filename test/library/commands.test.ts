import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { LIBRARY } from "@clsc/models";
import { expect, it } from "vitest";
import { clsc, folderWith } from "../testing/cli.ts";

it("lists every model with its summary", async () => {
  const { stdout } = await clsc(["models"]);
  for (const { name, summary } of LIBRARY) expect(stdout.replace(/ +/g, " ")).toContain(`${name} ${summary}\n`);
  const { models } = JSON.parse((await clsc(["models", "--json"])).stdout);
  expect(models).toContainEqual({
    name: "braess",
    summary: "Braess's paradox: a new road makes every journey longer.",
  });
});

it("copies an extension to a new folder, where it still finds its base", async () => {
  const folder = folderWith();
  expect(await clsc(["new", "study/mine", "--from", "five-tier"], folder)).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(join(folder, "study/mine.clsc"), "utf8")).toBe(
    LIBRARY.find(({ name }) => name === "five-tier")?.text,
  );
  expect((await clsc(["check", "study/mine.clsc"], folder)).stdout).toContain("no mistakes found");
});

it("never overwrites a file", async () => {
  const folder = folderWith({ "mine.clsc": "# mine" });
  const { status, stderr } = await clsc(["new", "mine", "--from", "braess"], folder);
  expect([status, readFileSync(join(folder, "mine.clsc"), "utf8")]).toEqual([2, "# mine"]);
  expect(stderr).toContain("mine.clsc already exists");
});

it.skipIf(process.platform === "win32")("never writes through a link", async () => {
  const folder = folderWith();
  symlinkSync("elsewhere", join(folder, "link.clsc"));
  expect((await clsc(["new", "link.clsc"], folder)).status).toBe(2);
  expect(existsSync(join(folder, "elsewhere"))).toBe(false);
});

it.each([
  [["mine", "--from", "cornot"], "'cournot'"],
  [["study/"], "is not a name for a file"],
  [["notes/mine"], "notes is not a folder"],
])("writes nothing for new %j", async (args, cause) => {
  const folder = folderWith({ notes: "" });
  const { status, stderr } = await clsc(["new", ...args], folder);
  expect([status, readdirSync(folder)]).toEqual([2, ["notes"]]);
  expect(stderr).toContain(cause);
});

it("warns of the paths that a copy in another folder no longer reaches", async () => {
  const folder = folderWith({ "a/model.clsc": 'extends "braess"\nset Towns from "towns.csv" (town)\n' });
  expect(await clsc(["new", "a/beside", "--from", "a/model.clsc"], folder)).toMatchObject({ status: 0, stderr: "" });
  const { status, stderr } = await clsc(["new", "b/away", "--from", "a/model.clsc"], folder);
  expect([status, stderr.match(/warning/g)?.length]).toEqual([0, 1]);
  expect(stderr).toContain(`${join("b", "towns.csv")}, where the original reads ${join("a", "towns.csv")}`);
});
