import { once } from "node:events";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { clsc, folderWith, PROGRAM, ROOT, start } from "./testing/cli.ts";

const ESCAPE = "\x1b[";
const json = async (args: string[], cwd?: string) => {
  const { status, stdout, stderr } = await clsc([...args, "--json"], cwd);
  return { exit: status, stderr, ...JSON.parse(stdout) };
};

describe("clsc", () => {
  it("gives its version", async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(await clsc(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  });

  it("keeps its exit status when nobody reads its messages", async () => {
    const { child, finished } = start(process.execPath, [PROGRAM, "solve", "xu-cao-2016", "--verbose"]);
    child.stderr.destroy();
    expect(await finished).toMatchObject({ status: 0, stdout: expect.stringContaining("1077.8478") });
  });

  it("finds the files of a model that is reached through a link", async () => {
    const folder = folderWith({ "base.clsc": "report r = 7", "real/top.clsc": 'extends "../base.clsc"' });
    symlinkSync("real/top.clsc", join(folder, "link.clsc"));
    expect((await json(["solve", "link.clsc"], folder)).values.r.rows).toEqual([[7]]);
  });

  it("has help with an example for every command", async () => {
    const { status, stdout } = await clsc(["--help"]);
    expect(status).toBe(0);
    const commands = [
      ...stdout
        .split("Commands:")[1]
        .split("\n\n")[0]
        .matchAll(/^ {2}(\w+)/gm),
    ].map(([, name]) => name);
    expect(commands).toContain("solve");
    for (const name of commands.filter((each) => each !== "help"))
      expect((await clsc([name, "--help"])).stdout, name).toMatch(new RegExp(`Examples?:[^]*clsc ${name}`));
  });

  it.each([
    [["slove", "xu-cao-2016"], /Did you mean solve/],
    [["solve"], /MODEL/],
    [["solve", "xu-cao-2061"], /xu-cao-2016/],
    [["solve", "xu-cao-2016", "--set", "alhpa[p2]=0.6"], /Did you mean 'alpha'/],
    [["solve", "xu-cao-2016", "--set", "alpha[p2]=0,6"], /Decimals take a point/],
    [["solve", "xu-cao-2016", "--only", "total_shiped"], /total_shipped/],
    [["solve", "xu-cao-2016", "--tol", "0"], /positive/],
    [["solve", "xu-cao-2016", "--backend", "gpu"], /wasm, cpu, float64/],
  ])("refuses %j with status 2", async (args, message) => {
    const { status, stdout, stderr } = await clsc(args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("clsc solve", () => {
  it("prints the paper's equilibrium, with the warning apart", async () => {
    const { status, stdout, stderr } = await clsc(["solve", "xu-cao-2016"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/wasm back end.*total_shipped +1077\.8478.*manufacturer_profit +395596\.67/s);
    expect(stdout).toMatch(/Profits.*Binding constraints +dual.*Flows +volume +price/s);
    // A retailer with no costs sells at the price at which it buys.
    expect(stdout).toMatch(/Retailer\[r1\] +0\n/);
    expect(stdout + stderr).not.toContain(ESCAPE);
    expect(stderr).toContain("not-unique");
  });

  it("does not take small units for noise", async () => {
    const folder = folderWith({
      "small.clsc": "agent A { var q >= 0 revenue r = 3e-12 * q constraint most: q <= 1e6 }",
    });
    const { stdout } = await clsc(["solve", "small.clsc"], folder);
    expect(stdout).toMatch(/A +3e-6\n.*A\.most +3e-12\n/s);
  });

  it("does not take the values beside an infinite one for noise", async () => {
    const folder = folderWith({
      "pole.clsc":
        "agent A { var x cost c = (x - 1)^2 revenue gift = inf } set S = 1..2 report r[s in S] = A.x / (s - 1)",
    });
    const { stdout } = await clsc(["solve", "pole.clsc"], folder);
    expect(stdout).toMatch(/r\[1\] +inf\n +r\[2\] +1\n.*A +inf\n/s);
  });

  it("does not take the values beside a huge one for noise", async () => {
    const folder = folderWith({
      "wide.clsc": "agent A { var x cost c = (x - 1)^2 } set S = 0..1 report r[s in S] = A.x * 1e14^s",
    });
    expect((await clsc(["solve", "wide.clsc"], folder)).stdout).toMatch(/r\[0\] +1\n/);
  });

  it("cuts a large model's summary short", async () => {
    const { stdout } = await clsc(["solve", "national-network"]);
    expect(stdout.split("\n").length).toBeLessThan(160);
    expect(stdout).toContain("--only sell lists all");
  });

  it("colours its output on request, unless NO_COLOR forbids it", async () => {
    const args = ["solve", "river-basin", "--backend", "float64"];
    expect((await clsc(args, ROOT, { FORCE_COLOR: "1" })).stdout).toContain(ESCAPE);
    expect((await clsc(args, ROOT, { FORCE_COLOR: "1", NO_COLOR: "1" })).stdout).not.toContain(ESCAPE);
  });

  it("prints one object, and logs its iterations apart", async () => {
    const result = await json(["solve", "xu-cao-2016", "--verbose", "--set", "beta[*,p2]=0.8"]);
    expect(result).toMatchObject({ exit: 0, format: 1, status: "solved", variables: 48, backend: "wasm" });
    expect(result.residual).toBeLessThanOrEqual(1e-8);
    expect(result.values.total_shipped).toEqual({ index: [], rows: [[expect.closeTo(1132.8373, 3)]] });
    expect(result.values["Manufacturer.virgin"].index).toEqual(["i", "l"]);
    expect(Object.keys(result.values)).toEqual(
      expect.arrayContaining(["ship", "price", "ship.price", "Manufacturer.profit", "Manufacturer.take_back.dual"]),
    );
    expect(result.stderr).toMatch(new RegExp(`iteration +${result.iterations} `));
  });

  it.each([
    [["--max-iterations", "2"], "iteration-limit"],
    [["--time-limit", "0"], "time-limit"],
  ])("gives up under %j with status 1", async (args, status) => {
    expect(await json(["solve", "xu-cao-2016", ...args])).toMatchObject({ exit: 1, status });
  });

  it("does not call the projection method's short step an answer", async () => {
    const result = await json(["solve", "xu-cao-2016", "--method", "projection", "--tau", "0.17", "--start", "1"]);
    expect(result.exit).toBe(1);
    expect(result.residual).toBeGreaterThan(1);
  });

  it("stops cleanly on Ctrl-C", async () => {
    const endless = ["--method", "projection", "--tau", "1e-5", "--max-iterations", "1e9", "--verbose", "--json"];
    const { child, finished } = start(process.execPath, [PROGRAM, "solve", "national-network", ...endless]);
    await once(child.stderr, "data");
    child.kill("SIGINT");
    const { status, stdout } = await finished;
    expect([status, JSON.parse(stdout).status]).toEqual([130, "interrupted"]);
  });
});

describe("clsc check", () => {
  const folder = folderWith({
    "wrong.clsc": "param a = 2\nagent A {\n  var x >= 0\n  cost c = x^2 - aa * x\n  cost d = 2x\n}\n",
    "huge.clsc": "set S = 1..1e12\nvar x[s in S]\ncondition c[s in S]: x[s] == 1 complements x[s]\n",
  });

  it("counts the variables of a sound model", async () => {
    expect(await json(["check", "national-network"])).toMatchObject({ exit: 0, status: "ok", variables: 1408 });
  });

  it("reports mistakes together, each at its place", async () => {
    const { exit, stderr, errors } = await json(["check", "wrong.clsc"], folder);
    expect([exit, errors.length]).toEqual([2, 2]);
    expect(stderr).toMatch(/wrong\.clsc:4:18: error.*\^\^.*Did you mean 'a'.*wrong\.clsc:5:\d+: error.*\*/s);
  });

  it("refuses a model past a limit, by name", async () => {
    const { status, stderr } = await clsc(["check", "huge.clsc"], folder);
    expect(status).toBe(2);
    expect(stderr).toMatch(/huge\.clsc:1:5: error.*'S'.*limit/);
  });
});
