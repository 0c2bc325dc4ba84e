// All that lasts from one call of the kernel to the next, besides its memory. The host may save and restore both.
// Every thread has its own copy of these variables, which the host brings up to date before a task.
// biome-ignore-all lint/style/useConst: other modules assign these.
import { NO_INTS } from "./memory/ints";

export let order = 0;
export let frontCount = 0;
/** The arithmetic of a factorisation, if none of its zeros were skipped. */
export let flops: f64 = 0;
/** Whether the last front holds the linking unknowns of a bordered form, which no other front then sees. */
export let isBordered = false;
/** Whether linking unknowns pervade the graph, in whatever form it is factored. */
export let isPervaded = false;

/** The pattern without its diagonal. */
export let rowStart = NO_INTS;
export let columns = NO_INTS;
/** How many entries came before the diagonal's in each row, or −1 if it had none. */
export let diagonalPlace = NO_INTS;

/** −1 for a root. */
export let parents = NO_INTS;
export let pivotCounts = NO_INTS;
/** Each front's unknowns: its pivots, then its border. */
export let nodeStart = NO_INTS;
export let nodes = NO_INTS;

/** For a leaf with an empty row, which updates nothing. */
export const NO_FRONT = -1;
export const CORE = -2;
/** The front that takes a leaf's update: the first to eliminate a neighbour. Otherwise NO_FRONT, or CORE. */
export let leafFront = NO_INTS;
/**
 * By front, a record for each leaf in rising order: its row's first entry; the lengths of its row and its column, in
 * 16 bits each; the columns of its row; and an (entry, row) pair for each entry of its column.
 */
export let leafStart = NO_INTS;
export let leafRecords = NO_INTS;
/** By front, an (entry, row) pair for each entry within the core. */
export let entryStart = NO_INTS;
export let entryRecords = NO_INTS;

/** The branches and then the trunk, which parts.ts describes. */
export let parts: usize = 0;
export let branchCount = 0;

// The state of a factorisation.
/** Each thread's `rowPlace` and `columnPlace`. */
export let places = NO_INTS;
export let rowPlace = NO_INTS;
export let columnPlace = NO_INTS;
export let nextDelayedLeaf = NO_INTS;
export let firstDelayedLeaf = NO_INTS;
export let delayedCounts = NO_INTS;
/** All the rows but those of eliminated leaves. */
export let frontRows = NO_INTS;
export let frontRowCount = 0;
export let hasPerturbedLeaf = false;

// Arrays of f64. After `loadRows`, `values` holds the scaled off-diagonal entries and `diagonal` the whole diagonal.
// The row of an eliminated leaf is divided by its pivot.
export let values: usize = 0;
export let diagonal: usize = 0;
/** 1 / pivot for a leaf that was eliminated at once, and 0 for every other unknown. */
export let leafInverse: usize = 0;
export let work: usize = 0;
export let rhs: usize = 0;
export let x: usize = 0;
export let residual: usize = 0;
export let step: usize = 0;
/** For each thread, room for the rows that it is loading. */
export let staging: usize = 0;
export let stagingBytes: usize = 0;

// The solve that is under way: from which vector, into which, and with A or Aᵀ.
export let source: usize = 0;
export let target: usize = 0;
export let isTransposed = false;

// For iterating in place of factoring.
export let schurDiagonal: usize = 0;
export let spread: usize = 0;
export let krylov: usize = 0;
export let links: usize = 0;
export let buckets = NO_INTS;
export let forest = NO_INTS;
export let forestPivots: usize = 0;
export let forestSteps = 0;
export let iterationsLeft = 0;
/** How many iterations may pass without halving the residual. */
export let patience = 0;
/** The residual to iterate to, or −1 if there are factors. */
export let iterationGoal: f64 = -1;

// All the parts' factors, and then all their workspaces.
export let regions: usize = 0;
export let workspaces: usize = 0;
export let regionsEnd: usize = 0;

// Those of the part that this thread has entered.
export let factors: usize = 0;
export let factorsEnd: usize = 0;
// Contribution blocks grow up from the start of the workspace, and the open front lies at its end.
export let workspace: usize = 0;
export let workspaceEnd: usize = 0;

// The pivoting rule; src/linear/pivoting.ts describes it.
export let threshold: f64 = 0;
export let diagonalThreshold: f64 = 0;
export let spareDelays = 0;
