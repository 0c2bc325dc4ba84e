// Regenerates Tables I to V of Xu and Cao (2016) through the public API, and prints them beside the printed ones.
import { runExperiments } from "./paper/experiments.mjs";
import { tablesOf } from "./paper/tables.mjs";

console.log(tablesOf(await runExperiments()));
