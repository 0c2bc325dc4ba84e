// A case is { name, model, options, holds }. Its name begins with its group, and its model is a path or a text.
// `holds` tells from an independent source whether a solution is right. Without it, "solved" is enough.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const FIXTURES = [
  "problems/answers",
  ...["small-models", "networks", "units", "solving"].map((name) => `robustness/testing/${name}`),
];

const { outputFiles } = buildSync({
  stdin: { contents: FIXTURES.map((name) => `export * from "./${name}.ts";`).join(""), resolveDir: join(ROOT, "test") },
  bundle: true,
  format: "esm",
  write: false,
});
const tests = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

const upTo = (count) => [...Array(count).keys()];
const gives =
  (...answers) =>
  (solution) =>
    solution.status === "solved" && answers.some((answer) => tests.errorOf(solution, answer) < 1e-6);
const oneLine = (text) => text.replaceAll(/\s+/g, " ");

export function allCases(paths, seeds) {
  return [
    ...files("library", join(ROOT, "packages/models/library")),
    ...published(),
    ...small(),
    ...inUnits(),
    ...networks(seeds),
    ...families(seeds),
    ...paths.flatMap((path) => files("given", path)),
  ];
}

function modelsIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true }).filter((name) => name.endsWith(".clsc"));
  return names.sort().map((name) => join(path, name));
}

function files(group, folder) {
  return modelsIn(folder).map((path) => ({
    name: `${group}: ${path.split("/").slice(-2).join("/")}`,
    model: { path },
  }));
}

function published() {
  return tests.PUBLISHED.flatMap(({ file, set, starts = [], answers }) => {
    const model = { path: join(ROOT, `test/problems/${file}.clsc`), set };
    const runs = [
      {},
      { method: "interior" },
      ...starts.map((start) => (typeof start === "number" ? { start } : { set: start })),
    ];
    return runs.map((options) => ({
      name: `published: ${file} ${JSON.stringify({ ...set, ...options })}`,
      model,
      options,
      holds: gives(...answers),
    }));
  });
}

function small() {
  const from = (starts, group, text, holds) => {
    const model = { text };
    return starts.map((start) => ({
      name: `${group}: ${oneLine(text)} from ${start}`,
      model,
      options: { start },
      holds,
    }));
  };
  const solvable = (group, cases) =>
    cases.flatMap(([text, answer]) => from([undefined, 0, 1, 1000], group, text, gives(answer)));
  return [
    ...solvable("at bounds", tests.AT_BOUNDS),
    ...solvable("awkward", tests.AWKWARD),
    ...tests.WITHOUT_SOLUTION.flatMap((text) =>
      from([undefined, 1e12], "no solution", text, ({ status }) => status !== "solved"),
    ),
  ];
}

function inUnits() {
  const units = [1e-6, 1, 1e5, 1e10].flatMap((Q) => [1e-6, 1, 1e9].map((M) => ({ Q, M })));
  return Object.entries(tests.IN_UNITS).flatMap(([title, [text, answer]]) => {
    const model = { text };
    return units.flatMap((set) =>
      [undefined, 0, 1].map((start) => ({
        name: `units: ${title} ${JSON.stringify(set)} from ${start}`,
        model,
        options: { set, start },
        holds: gives(answer),
      })),
    );
  });
}

function networks(seeds) {
  return tests.SHAPES.flatMap((shape, at) => {
    const model = { text: tests.CLOSED_LOOP, set: tests.sizesOf(shape) };
    return upTo(seeds).map((seed) => {
      const set = tests.randomData(shape, 1000 * at + seed);
      const holds = (solution) => solution.status === "solved" && tests.residualByHand(shape, set, solution) < 2e-8;
      return { name: `closed loops: ${shape} seed ${seed}`, model, options: { set }, holds };
    });
  });
}

function families(seeds) {
  const holds = (solution) => solution.status === "solved" && Math.abs(solution.value("flaw")) < 1e-6;
  return modelsIn(join(ROOT, "test/robustness/families"))
    .filter((path) => readFileSync(path, "utf8").includes("report flaw"))
    .flatMap((path) => {
      const model = { path };
      return upTo(seeds).map((seed) => ({
        name: `${basename(path, ".clsc")}: seed ${seed}`,
        model,
        options: { set: { seed } },
        holds,
      }));
    });
}
