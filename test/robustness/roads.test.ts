import { compileText } from "@clsc/analysis";
import { expect, test } from "vitest";

const SIDE = 12;
const ZONES = Array.from({ length: 24 }, (_, zone) => 1 + ((zone * 61) % SIDE ** 2));
const NODES = Array.from({ length: SIDE ** 2 }, (_, node) => node + 1);
const LINKS = NODES.flatMap((a) => [...(a % SIDE > 0 ? [a + 1] : []), a + SIDE].map((b) => [a, b]))
  .filter(([, b]) => b <= SIDE ** 2)
  .flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]);

const trips = (n, d) => 40 + 30 * Math.sin(n * d);
const time = (a, b, load) => (2 + Math.sin(a * b)) * (1 + 0.15 * (load / (700 + 400 * Math.cos(a + b))) ** 4);

const TOWN = `
set Nodes = 1..${SIDE ** 2}
set Zones(Nodes) = {${ZONES}}
set Links(Nodes, Nodes) = {${LINKS.map((link) => `(${link})`)}}
index a, b, n in Nodes
index d, o in Zones
param trips[n, d] = sum(o where o == n, 40 + 30 * sin(n * d))
var x[(a, b) in Links, d where a != d] >= 0
var u[n, d where n != d]
let load[(a, b) in Links] = sum(d, x[a, b, d])
let time[(a, b) in Links] = (2 + sin(a * b)) * (1 + 0.15 * (load[a, b] / (700 + 400 * cos(a + b)))^4)
condition quickest[(a, b) in Links, d where a != d]: time[a, b] + u[b, d] >= u[a, d] complements x[a, b, d]
condition balance[n, d where n != d]: sum(b, x[n, b, d]) - sum(a, x[a, n, d]) == trips[n, d] complements u[n, d]
report volume[(a, b) in Links] = load[a, b]`;

/** By Bellman and Ford's algorithm. */
function quickestTimesTo(destination, times) {
  const least = new Map(NODES.map((node) => [node, node === destination ? 0 : Infinity]));
  for (let round = 0; round < 4 * SIDE; round++)
    for (const [a, b, each] of times) least.set(a, Math.min(least.get(a), each + least.get(b)));
  return least;
}

test("a town of many destinations reaches Wardrop's equilibrium in few iterations", async () => {
  const model = await compileText(TOWN);
  const solution = await model.solve({ only: ["volume"], checks: "none", backend: "float64" });
  const { rows } = solution.table("volume");
  const times = rows.map(([a, b, load]) => [a, b, time(a, b, load)]);
  let quickest = 0;
  for (const d of ZONES) {
    const least = quickestTimesTo(d, times);
    for (const origin of ZONES) quickest += trips(origin, d) * least.get(origin);
  }
  expect(rows.reduce((sum, [a, b, load]) => sum + load * time(a, b, load), 0) / quickest).toBeCloseTo(1, 8);
  // Steps that stop at the first blocking pair take twice as many.
  expect(solution.iterations).toBeLessThanOrEqual(22);
});
