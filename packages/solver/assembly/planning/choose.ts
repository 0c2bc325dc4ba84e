// Plans the elimination in each way that might suit the graph, and keeps the cheapest.
import { STRIP_COST } from "../bordered/strip";
import * as at from "../layout";
import { allot, release } from "../memory/allocate";
import { findLinking, orderBlocks, withoutLinking } from "../ordering/linking";
import { Lists } from "../ordering/lists";
import { orderNodes } from "../ordering/order";
import { buildFrontTree, factorEntries, sumOverFronts } from "./front-tree";

/** With fewer flops than this for each entry of the matrix, the passes over the entries cost more than the fronts. */
const CHEAP_FLOPS_PER_ENTRY: f64 = 500;
/** Pivots cannot cross the border, so a bordered form must save this factor to be worth its weaker pivoting. */
const BORDERED_GAIN: f64 = 1.5;

/** Returns the order, and leaves its front tree built. */
export function choosePlan(graph: Lists, mayBorder: bool): Lists {
  const order = orderNodes(graph);
  const scratch = allot(0);
  at.isBordered = false;
  at.flops = plan(graph, order);
  if (!mayBorder || at.flops < CHEAP_FLOPS_PER_ENTRY * (at.rowStart[at.order] as f64)) return order;

  release(scratch);
  const linking = findLinking(graph);
  if (linking > 0) {
    const blocks = withoutLinking(graph);
    const blockOrder = orderBlocks(blocks);
    const fronts = plan(blocks, blockOrder);
    const border = linking as f64;
    const entriesPerSolve = (factorEntries - border * border + ((graph.total - blocks.total) as f64)) / 2;
    const flops = fronts + STRIP_COST * border * entriesPerSolve;
    if (BORDERED_GAIN * flops < at.flops) {
      at.isBordered = true;
      at.flops = flops;
      return blockOrder;
    }
  }
  release(scratch);
  plan(graph, order);
  return order;
}

function plan(graph: Lists, order: Lists): f64 {
  buildFrontTree(graph, order);
  return sumOverFronts(frontFlops);
}

function frontFlops(pivots: f64, others: f64): f64 {
  const size = pivots + others;
  return (2 * (size * size * size - others * others * others)) / 3;
}
