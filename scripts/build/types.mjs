// Writes one declaration file for each entry of the package, with nothing but what the entry exports.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";

const { paths } = JSON.parse(readFileSync("tsconfig.base.json", "utf8")).compilerOptions;
const ENTRIES = { index: "cli", solver: "solver" };

// Inside node_modules the compiler's output would count as a library's, and be left out.
const folder = resolve(mkdtempSync("dist/types-"));
const entryOf = (name) => {
  const [source] = paths[`@clsc/${name}`] ?? paths["@clsc/*"];
  return join(folder, source.replace("*", name).replace(/\.ts$/, ".d.ts"));
};
try {
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [compiler, "-p", "tsconfig.types.json", "--outDir", folder], { stdio: "inherit" });
  const workspace = {
    name: "workspace",
    resolveId(name, importer) {
      if (name.startsWith("@clsc/")) return entryOf(name.slice("@clsc/".length));
      return name.startsWith(".") ? resolve(importer, "..", name.replace(/(\.[jt]s)?$/, ".d.ts")) : undefined;
    },
  };
  for (const [entry, name] of Object.entries(ENTRIES)) {
    const bundle = await rollup({
      input: entryOf(name),
      plugins: [workspace, dts()],
      external: (id) => !/^(\.|@clsc\/)/.test(id) && !id.startsWith(folder),
      treeshake: { moduleSideEffects: false },
      logLevel: "silent",
    });
    await bundle.write({ file: `dist/${entry}.d.ts` });
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
