// Bundles the workspace with all that it uses, so that the published package has no dependencies.
import { chmodSync, copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { rawText } from "./raw-text.mjs";

await build({
  entryPoints: {
    cli: "packages/cli/src/main.ts",
    index: "packages/cli/src/index.ts",
    solver: "packages/solver/src/index.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // Less text to parse at start-up. Names stay, so that profiles and CLSC_DEBUG can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  // tfjs's WASM loader and a few others are CommonJS.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  define: { __dirname: '""', __filename: '""' },
  plugins: [rawText],
  logLevel: "warning",
});
chmodSync("dist/cli.js", 0o755);

const require = createRequire(import.meta.url);
for (const file of ["tfjs-backend-wasm.wasm", "tfjs-backend-wasm-simd.wasm"]) {
  copyFileSync(require.resolve(`@tensorflow/tfjs-backend-wasm/dist/${file}`), `dist/${file}`);
}
