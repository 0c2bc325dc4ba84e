// Installs the package in other folders, from a tarball and from a git URL, and uses it there as a user would.
import { match, ok } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const PROGRAM = `import { load, type Solution } from "clsc";
import { Solver } from "clsc/solver";

const solution: Solution = await (await load("xu-cao-2016")).solve();
const shipped: number = solution.value("total_shipped");
console.log(solution.backend, shipped.toFixed(4), typeof Solver);
// @ts-expect-error The types know the methods.
export const wrong: Solution["method"] = "simplex";
`;

const root = fileURLToPath(new URL("..", import.meta.url));
const work = mkdtempSync(join(tmpdir(), "clsc-install-"));
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

function tryFrom(name, source) {
  const folder = join(work, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
  match(
    run(folder, join(folder, "node_modules/.bin/clsc"), "solve", "xu-cao-2016"),
    /wasm back end.*1077\.8478.*395596\.67/s,
  );

  const installed = join(folder, "node_modules/clsc");
  const manual = readdirSync(join(installed, "docs")).filter((name) => name.endsWith(".md"));
  for (const page of ["README.md", ...manual.map((name) => `docs/${name}`)]) {
    const prose = readFileSync(join(installed, page), "utf8").replace(/^```[\s\S]*?^```/gm, "");
    for (const [, target] of prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g))
      ok(existsSync(join(installed, dirname(page), target)), `${page} links to ${target}, which is not installed.`);
  }

  writeFileSync(join(folder, "use.ts"), PROGRAM);
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  run(folder, process.execPath, compiler, "--strict", "--module", "nodenext", "--target", "es2022", "use.ts");
  match(run(folder, process.execPath, "use.js"), /^wasm 1077\.8478 function/);
  console.log(`Installed from a ${name}, the command and the typed API solve xu-cao-2016.`);
}

try {
  run(root, "npm", "pack", "--silent", "--pack-destination", work);
  tryFrom("tarball", join(work, readdirSync(work)[0]));

  // A repository of the files as they are now, so that what is not yet committed is tried too.
  const repository = join(work, "repository");
  const files = run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name !== "" && existsSync(join(root, name))))
    cpSync(join(root, file), join(repository, file));
  run(repository, "git", "init", "--quiet");
  run(repository, "git", "add", "--all");
  run(
    repository,
    "git",
    "-c",
    "user.name=clsc",
    "-c",
    "user.email=clsc@example.invalid",
    "commit",
    "--quiet",
    "--message",
    "Copy",
  );
  tryFrom("git-url", `git+${pathToFileURL(repository)}`);
} finally {
  rmSync(work, { recursive: true, force: true });
}
