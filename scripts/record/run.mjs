/** The share of cases that take their partials from tfjs. It costs 0.4 ms a pass, so the others take float64. */
const WASM_EVERY = 10;

/** Solves each case with the build `clsc`, and returns the entries of a record. */
export async function runCases(clsc, cases) {
  const record = [];
  let open = {};
  for (const { name, model, options, holds = ({ status }) => status === "solved" } of cases) {
    const { path, text, set } = model;
    if (open.model !== model) open = { model, compiled: path ? clsc.load(path, { set }) : clsc.compile(text, { set }) };
    try {
      const compiled = await open.compiled;
      const backend = hashOf(name) % WASM_EVERY === 0 ? "wasm" : "float64";
      const began = process.cpuUsage();
      const solution = await compiled.solve({ backend, checks: "none", ...options });
      const milliseconds = Math.round(process.cpuUsage(began).user / 1000);
      const { status, finishedBy, iterations } = solution;
      record.push({
        name,
        status,
        holds: holds(solution),
        finishedBy,
        iterations,
        milliseconds,
        answer: answerOf(solution),
      });
    } catch (error) {
      record.push({ name, status: "refused", holds: false, iterations: 0, milliseconds: 0, error: error.message });
    }
  }
  return record;
}

/** Each result as one number: a sum of sizes, with weights that tell the elements apart. */
function answerOf(solution) {
  if (solution.status !== "solved") return undefined;
  const digest = (name) =>
    solution.table(name).rows.reduce((sum, row, at) => sum + Math.abs(row.at(-1)) * (2 + Math.sin(at)), 0);
  return Object.fromEntries(solution.names.map((name) => [name, Number(digest(name).toPrecision(9))]));
}

function hashOf(name) {
  return [...name].reduce((hash, letter) => (31 * hash + letter.charCodeAt(0)) % 1000003, 0);
}
