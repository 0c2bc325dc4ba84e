import { readFileSync } from "node:fs";
import { resolve } from "node:path";

/** Lets esbuild import `./file?raw` as the file's text, as Vite does for the tests. */
export const rawText = {
  name: "raw-text",
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -4)),
      suffix: "?raw",
    }));
    build.onLoad({ filter: /./ }, ({ path, suffix }) =>
      suffix === "?raw" ? { contents: readFileSync(path), loader: "text" } : undefined,
    );
  },
};
