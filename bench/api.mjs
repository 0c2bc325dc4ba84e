// Times what a whole process cannot show. Usage: api.mjs compile|resolve MODEL SETTINGS-AS-JSON
import { load } from "../dist/index.js";

const [task, path, settings] = process.argv.slice(2);
const WARM_UP = 300;
const REPEATS = 300;

/** The median time to solve again from the usual start, after a change of the paper's landfill fee. */
async function timeResolves(model, backend) {
  const seconds = [];
  for (let run = 0; run < WARM_UP + REPEATS; run++) {
    const began = performance.now();
    const solution = await model.solve({ backend, set: { "rho[p2]": 100 + 100 * (run % 18) } });
    if (solution.status !== "solved") throw new Error(`A re-solve ended as ${solution.status}.`);
    if (run >= WARM_UP) seconds.push((performance.now() - began) / 1000);
  }
  return seconds.sort((a, b) => a - b)[REPEATS / 2];
}

const began = performance.now();
const model = await load(path, { set: JSON.parse(settings) });
const figures = { compileSeconds: (performance.now() - began) / 1000 };
if (task === "resolve") {
  figures.byBackend = { float64: await timeResolves(model, "float64"), wasm: await timeResolves(model, "wasm") };
  figures.resolveSeconds = Math.min(...Object.values(figures.byBackend));
}
console.log(JSON.stringify(figures));
