// The shape of the code, which docs/architecture.md describes. `npm run lint` holds it.

/** What each package may import, beside itself. */
const LAYERS = {
  dsl: [],
  solver: [],
  models: [],
  tables: ["dsl"],
  stages: ["dsl", "solver"],
  analysis: ["dsl", "solver", "models", "tables", "stages"],
  report: ["dsl", "solver", "analysis"],
  editor: ["dsl", "models", "tables", "analysis", "report"],
};

const { paths } = require("./tsconfig.base.json").compilerOptions;
const entries = Object.values(paths).map(([path]) => `^${path.slice(2).replace("*", "[^/]+")}$`);
const rule = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    rule("no-circles", {}, { circular: true }),
    rule(
      "through-a-package's-entry",
      { path: "^packages/([^/]+)/" },
      { path: "^packages/", pathNot: ["^packages/$1/", ...entries] },
    ),
    rule(
      "node-only-in-cli",
      { pathNot: "^packages/cli/" },
      { dependencyTypes: ["core"], dependencyTypesNot: ["type-only", "type-import"] },
    ),
    ...Object.entries(LAYERS).map(([name, below]) =>
      rule(
        `layer-${name}`,
        { path: `^packages/${name}/` },
        { path: "^packages/", pathNot: `^packages/(${[name, ...below].join("|")})/` },
      ),
    ),
  ],
  options: {
    exclude: "\\.test\\.ts$|/testing/|/generated/",
    doNotFollow: "node_modules",
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
