import { rawText } from "./raw-text.mjs";

/** How esbuild bundles whatever runs on Node. */
export const NODE_BUNDLE = {
  bundle: true,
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
  // tfjs requires this only to fetch a saved model, which clsc never does.
  external: ["node-fetch"],
  plugins: [rawText],
  logLevel: "warning",
};
