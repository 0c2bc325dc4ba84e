// Packs the VS Code extension, with the language server in it, as clsc.vsix.
import { execSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { NODE_BUNDLE } from "./build/options.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const source = "packages/editor/vscode";
const stage = "packages/editor/generated/vscode";
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const writeJson = (name, value) => writeFileSync(`${stage}/${name}`, JSON.stringify(value, null, 2));

rmSync(stage, { recursive: true, force: true });
mkdirSync(stage, { recursive: true });
await build({
  ...NODE_BUNDLE,
  stdin: {
    contents: 'import { serveStdio } from "./packages/cli/src/editing/server.ts"; serveStdio();',
    resolveDir: ".",
  },
  outfile: `${stage}/server.mjs`,
});
await build({
  ...NODE_BUNDLE,
  entryPoints: ["packages/editor/src/vscode/extension.ts"],
  outfile: `${stage}/extension.cjs`,
  format: "cjs",
  banner: {},
  external: ["vscode"],
});
await build({
  ...NODE_BUNDLE,
  entryPoints: ["packages/editor/src/vscode/grammar.ts"],
  outfile: `${stage}/grammar.mjs`,
});

const { textMateGrammar } = await import(pathToFileURL(`${stage}/grammar.mjs`));
writeJson("clsc.tmLanguage.json", textMateGrammar());
writeJson("package.json", { ...readJson(`${source}/manifest.json`), version: readJson("package.json").version });
for (const name of ["README.md", "language-configuration.json"]) copyFileSync(`${source}/${name}`, `${stage}/${name}`);
copyFileSync("LICENSE", `${stage}/LICENSE`);

// vsce is large and serves only this script, so it is fetched here and not at every install.
execSync("npx --yes @vscode/vsce@3 package --no-dependencies --allow-missing-repository --out ../../../../clsc.vsix", {
  cwd: stage,
  stdio: "inherit",
});
