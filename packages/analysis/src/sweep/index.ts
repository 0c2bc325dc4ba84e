// For the command line, which spreads a sweep over threads, runs and machines. None of it is public.
export { differenceOf } from "./compare.ts";
export type { Design, Stretch } from "./design.ts";
export { designOf, type SweepHead } from "./head.ts";
export { distinctRows, merged, missingStretches, type NamedPart } from "./merge.ts";
export { Plan } from "./plan.ts";
export { type Request, requestOf } from "./request.ts";
export { type Part, readHead, readRow, readSweep, storedHead, storedRow, storedSweep } from "./stored.ts";
export { summaryOf } from "./summary.ts";
export { type Row, walk } from "./walk.ts";
