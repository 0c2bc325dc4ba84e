// Bundles the playground's script and style. The worker and the WASM files are inside the script, since a page that
// is opened from a disk may fetch nothing.
import { build } from "esbuild";
import { rawText } from "./raw-text.mjs";

const SOURCES = "packages/editor/src/playground";
const BROWSER_BUNDLE = {
  bundle: true,
  format: "iife",
  target: "es2022",
  minify: true,
  loader: { ".wasm": "binary" },
  logLevel: "warning",
};

const worker = await build({
  ...BROWSER_BUNDLE,
  entryPoints: [`${SOURCES}/worker/main.ts`],
  plugins: [rawText],
  write: false,
});

const workerText = {
  name: "worker-text",
  setup(page) {
    page.onResolve({ filter: /^playground:worker$/ }, ({ path }) => ({ path, namespace: "worker" }));
    page.onLoad({ filter: /./, namespace: "worker" }, () => ({ contents: worker.outputFiles[0].text, loader: "text" }));
  },
};

await build({
  ...BROWSER_BUNDLE,
  entryPoints: { playground: `${SOURCES}/page/main.tsx` },
  outdir: "dist/playground",
  // Only the worker solves and draws, so these need not even be read.
  external: ["@tensorflow/*", "@observablehq/plot", "katex", "linkedom"],
  plugins: [workerText, rawText],
});
