// Bundles the workspace with all that it uses, so that the published package has no dependencies.
import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { NODE_BUNDLE } from "./options.mjs";
import { buildProgram } from "./program.mjs";

await build({
  entryPoints: {
    index: "packages/cli/src/index.ts",
    solver: "packages/solver/src/index.ts",
    "sweep-worker": "packages/cli/src/sweep/worker.ts",
    // tinypool starts its threads from this path beside its own code.
    "entry/worker": "node_modules/tinypool/dist/entry/worker.js",
  },
  outdir: "dist",
  splitting: true,
  ...NODE_BUNDLE,
});

const require = createRequire(import.meta.url);
for (const file of ["tfjs-backend-wasm.wasm", "tfjs-backend-wasm-simd.wasm"]) {
  copyFileSync(require.resolve(`@tensorflow/tfjs-backend-wasm/dist/${file}`), `dist/${file}`);
}

await buildProgram();
