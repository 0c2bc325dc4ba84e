// Builds dist/. Naming steps runs only those: node scripts/build.mjs bundle
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const STEPS = ["kernel", "report", "bundle", "playground", "types"];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const chosen = process.argv.slice(2);
if (chosen.length === 0) rmSync("dist", { recursive: true, force: true });
for (const step of chosen.length > 0 ? chosen : STEPS) await import(`./build/${step}.mjs`);
