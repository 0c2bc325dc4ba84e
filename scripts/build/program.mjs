// Builds the command line in the form that packages/cli/src/launch.ts loads.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { build, transform } from "esbuild";
import { NODE_BUNDLE } from "./options.mjs";

const FOLDER = "dist/program";
const TRIAL = `
  import { writeFileSync } from "node:fs";
  process.argv = ["node", "clsc", "solve", "xu-cao-2016", "--set", "alpha[p2]=0.6"];
  const { chunks } = await import("./dist/cli.js");
  process.on("exit", () => {
    for (const [cache, { script }] of chunks) writeFileSync(new URL(cache), script.createCachedData());
  });`;

export async function buildProgram() {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  // esbuild splits only ES modules, so each chunk is converted afterwards.
  const entryPoints = ["packages/cli/src/main.ts"];
  const split = await build({ ...NODE_BUNDLE, entryPoints, outdir: FOLDER, splitting: true, write: false, banner: {} });
  for (const { path, text } of split.outputFiles) {
    const { code } = await transform(text, {
      format: "cjs",
      minifyWhitespace: true,
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "launcherUrl" },
    });
    writeFileSync(path, `(function (module, require, launcherUrl) {"use strict";${code}\n})`);
  }
  await build({ entryPoints: ["packages/cli/src/launch.ts"], outfile: "dist/cli.js", format: "esm", target: "node20" });
  chmodSync("dist/cli.js", 0o755);
  try {
    execFileSync(process.execPath, ["--input-type=module"], { input: TRIAL, stdio: "pipe" });
  } catch (failure) {
    throw new Error(`The built program fails its trial run:\n${failure.stderr}`);
  }
}
