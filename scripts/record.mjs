// Records how a build solves every model that we have, and compares two records.
//   node scripts/record.mjs write FILE [--build DIST] [--seeds N] [--only REGEX] [MODEL or FOLDER...]
//   node scripts/record.mjs compare OLD NEW     exits with 1 if NEW has lost a case
//   node scripts/record.mjs rates FILE          the share of each group that ended as it should
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { compare, rates } from "./record/compare.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    build: { type: "string", default: "dist" },
    seeds: { type: "string", default: "12" },
    only: { type: "string", default: "" },
  },
});
const [command, file, ...rest] = positionals;
const read = (path) => readFileSync(path, "utf8").trim().split("\n").map(JSON.parse);

if (command === "write" && file) {
  const { allCases } = await import("./record/cases.mjs");
  const { runCases } = await import("./record/run.mjs");
  const clsc = await import(pathToFileURL(resolve(values.build, "index.js")));
  const cases = allCases(rest, Number(values.seeds)).filter(({ name }) => new RegExp(values.only).test(name));
  const record = await runCases(clsc, cases);
  writeFileSync(file, record.map((entry) => `${JSON.stringify(entry)}\n`).join(""));
  console.log(`${record.filter(({ holds }) => holds).length} of ${record.length} cases end as they should`);
} else if (command === "compare" && rest.length === 1) {
  process.exitCode = compare(read(file), read(rest[0])) ? 0 : 1;
} else if (command === "rates" && file) {
  rates(read(file));
} else {
  console.error("Usage: record.mjs write FILE [options] [MODEL...] | compare OLD NEW | rates FILE");
  process.exitCode = 2;
}
