// Addresses and sizes of one factorisation. The host sets them all; src/linear/planning/plan.ts describes the tables.
// biome-ignore-all lint/style/useConst: the host assigns these.

export let order: i32 = 0;
export let frontCount: i32 = 0;

// i32 tables, fixed by the analysis.
export let rowStart: usize = 0;
export let columns: usize = 0;
export let diagonalPlace: usize = 0;
export let leafFront: usize = 0;
export let parents: usize = 0;
export let pivotCounts: usize = 0;
export let nodeStart: usize = 0;
export let nodes: usize = 0;
export let leafStart: usize = 0;
export let leafRecords: usize = 0;
export let entryStart: usize = 0;
export let entryRecords: usize = 0;

// i32 scratch, by unknown and then by front.
export let rowPlace: usize = 0;
export let columnPlace: usize = 0;
export let frontRows: usize = 0;
export let nextDelayedLeaf: usize = 0;
export let firstDelayedLeaf: usize = 0;
export let delayedCounts: usize = 0;

// f64. After `loadRows`, `values` holds the scaled off-diagonal entries and `diagonal` the whole diagonal.
// The row of an eliminated leaf is divided by its pivot.
export let values: usize = 0;
export let diagonal: usize = 0;
/** 1 / pivot for a leaf that was eliminated at once, and 0 for every other unknown. */
export let leafInverse: usize = 0;
export let work: usize = 0;

// Contribution blocks grow up from the start of the workspace, and the open front lies at its end.
export let workspace: usize = 0;
export let workspaceEnd: usize = 0;
export let factors: usize = 0;
export let factorsEnd: usize = 0;

// The pivoting rule; src/linear/pivoting.ts describes it.
export let threshold: f64 = 0;
export let diagonalThreshold: f64 = 0;
export let spareDelays: i32 = 0;
