// The factors of a bordered form. Once the leaves are eliminated, the front rows are numbered by rank, and read
//
//     ┌ L·D·U   right   0 ┐   the blocks, one after another, each in the order of its pivots
//     │ below   dense   0 │   the linking unknowns, which one front factors
//     └      idle       d ┘   linking unknowns that no other row reads, such as the total on a link of fixed cost
//
// All but the dense part are lists of `Entry`. A table of starts holds the addresses at which a list's groups begin.
// biome-ignore-all lint/style/useConst: other modules assign these.
import { NO_INTS } from "../memory/ints";

export let blockCount = 0;
/** The first rank of each block, and then that of the linking unknowns. */
export let blockStart = NO_INTS;
export let firstLinking = 0;
export let firstIdle = 0;
export let blockOfRank = NO_INTS;
export let rowOfRank = NO_INTS;
export let columnOfRank = NO_INTS;
export let rankOfRow = NO_INTS;
export let rankOfColumn = NO_INTS;

/** By rank: the inverse of D or of d. */
export let inversePivots: usize = 0;
/** L by columns and U by rows, without their diagonals of ones. */
export let lowerStart = NO_INTS;
export let upperStart = NO_INTS;
/** By block, and within a block by rows. */
export let rightStart = NO_INTS;
/** Likewise. Two more groups follow: the idle rows, and the dense part as it was at first, without its own diagonal. */
export let belowStart = NO_INTS;

/** Whether the trunk holds the factors of a Schur complement: this matrix's, or while iterating an earlier one's. */
export let hasDenseFactors = false;
/** `right` again, by strip of columns; and for each thread, room for a strip. */
export let stripStart = NO_INTS;
export let strips: usize = 0;
export let stripBytes: usize = 0;

/** Vectors by rank: a right side and the solution. */
export let given: usize = 0;
export let found: usize = 0;
/** What `passThroughBlocks` reads, and where its tasks leave their sums. */
export let blockRhs: usize = 0;
export let linkingValues: usize = 0;
export let sliceSums: usize = 0;
