// Builds dist/. Naming steps runs only those: node scripts/build.mjs bundle
import { existsSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const STEPS = ["kernel", "report", "bundle", "playground", "types"];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// For a global install from git, npm puts the build's tools where the build cannot find them.
if (process.env.npm_config_global === "true" && !existsSync("node_modules/esbuild")) {
  console.error(
    "npm cannot build a global package from git. Run 'npm pack' on that address, and install the .tgz file.",
  );
  process.exit(1);
}
const chosen = process.argv.slice(2);
if (chosen.length === 0) rmSync("dist", { recursive: true, force: true });
for (const step of chosen.length > 0 ? chosen : STEPS) await import(`./build/${step}.mjs`);
