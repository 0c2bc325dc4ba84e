import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { OutFile, outOption } from "./out-file.ts";

let folder: string;
const at = (name: string) => join(folder, name);

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "clsc-out-"));
  fs.writeFileSync(at("data.csv"), "input");
  fs.writeFileSync(at("old.csv"), "old", { mode: 0o600 });
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
});

afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

describe("the file that --out names", () => {
  it("is never an input, under any name", () => {
    fs.symlinkSync("data.csv", at("soft.csv"));
    fs.linkSync(at("data.csv"), at("hard.csv"));
    fs.symlinkSync(".", at("here"));
    for (const name of ["data.csv", "soft.csv", "hard.csv", "here/data.csv"]) {
      expect(() => new OutFile(at(name), [at("data.csv")]), name).toThrow("is an input");
      expect(() => new OutFile(at("data.csv"), [at(name)]), name).toThrow("is an input");
    }
  });

  it("is refused, with the cause, before any work", () => {
    fs.mkdirSync(at("folder.csv"));
    fs.symlinkSync("loop.csv", at("loop.csv"));
    expect(() => outOption().parseArg("a.txt", undefined)).toThrow(".json, .csv, .xlsx or .html");
    expect(() => new OutFile(at("folder.csv"), [])).toThrow("it is a folder");
    expect(() => new OutFile(at("missing/a.csv"), [])).toThrow("its folder does not exist");
    expect(() => new OutFile(at("old.csv/a.csv"), [])).toThrow("its folder does not exist");
    expect(() => new OutFile(at("loop.csv"), [])).toThrow("its links form a loop");
  });

  it("stands unchanged until the new one is whole, and keeps its permissions", async () => {
    await new OutFile(at("old.csv"), []).write(function* () {
      yield "new ";
      expect(fs.readFileSync(at("old.csv"), "utf8")).toBe("old");
      yield new TextEncoder().encode("rows");
    });
    expect(fs.readFileSync(at("old.csv"), "utf8")).toBe("new rows");
    expect(fs.statSync(at("old.csv")).mode & 0o777).toBe(0o600);
  });

  it("survives a write that fails, which leaves nothing behind", async () => {
    const writing = new OutFile(at("old.csv"), []).write(function* () {
      yield "half";
      throw Object.assign(new Error("full"), { code: "ENOSPC", syscall: "write" });
    });
    await expect(writing).rejects.toThrow("old.csv cannot be written: the disk is full.");
    expect(fs.readFileSync(at("old.csv"), "utf8")).toBe("old");
    expect(fs.readdirSync(folder).sort()).toEqual(["data.csv", "old.csv"]);
  });

  it("stays a link, if it is one", async () => {
    fs.symlinkSync("next.csv", at("LATEST.CSV"));
    await new OutFile(at("LATEST.CSV"), []).write((_, format) => [format]);
    expect(fs.readlinkSync(at("LATEST.CSV"))).toBe("next.csv");
    expect(fs.readFileSync(at("next.csv"), "utf8")).toBe("csv");
  });
});
