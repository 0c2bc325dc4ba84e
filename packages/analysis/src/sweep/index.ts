// For the command line, which spreads a sweep over threads, runs and machines. None of it is public.
export { differenceOf } from "./compare.ts";
export { Grid, type Stretch } from "./grid.ts";
export { distinctRows, merged, missingStretches, type NamedPart } from "./merge.ts";
export { Plan, type SweepHead } from "./plan.ts";
export { type Part, readHead, readRow, readSweep, storedHead, storedRow, storedSweep } from "./stored.ts";
export { summaryOf } from "./summary.ts";
export { type Row, walk } from "./walk.ts";
