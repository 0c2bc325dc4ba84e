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
/** By strip of columns, and within a strip by rows. */
export let rightStart = NO_INTS;
/** By block, and within a block by rows. Two more groups follow: the dense part as it was at first, and the idle rows. */
export let belowStart = NO_INTS;

/** For each thread, room for a strip. */
export let strips: usize = 0;
export let stripBytes: usize = 0;
/** Two vectors by rank. */
export let ranked: usize = 0;
export let rankedCopy: usize = 0;
