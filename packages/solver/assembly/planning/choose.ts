// Plans the elimination in each way that might suit the graph, and keeps the cheapest.
import { STRIP_COST } from "../bordered/strip";
import * as at from "../layout";
import { allot, release } from "../memory/allocate";
import { dissect } from "../ordering/dissection";
import { findLinking, orderBlocks, withoutLinking } from "../ordering/linking";
import { Lists, NO_LISTS } from "../ordering/lists";
import { orderNodes } from "../ordering/order";
import { buildFrontTree, factorEntries, sumOverFronts } from "./front-tree";

/** With fewer flops than this for each entry of the matrix, the passes over the entries cost more than the fronts. */
const CHEAP_FLOPS_PER_ENTRY: f64 = 500;
/** Pivots cannot cross the border, so a bordered form must save this factor to be worth its weaker pivoting. */
const BORDERED_GAIN: f64 = 1.5;

/** Returns the order, and leaves its front tree built. */
export function choosePlan(graph: Lists, mayBorder: bool): Lists {
  const byDegree = orderNodes(graph);
  const scratch = allot(0);
  at.isBordered = false;
  at.flops = plan(graph, byDegree);
  if (at.flops < CHEAP_FLOPS_PER_ENTRY * (at.rowStart[at.order] as f64)) return byDegree;
  release(scratch);
  const bordered = mayBorder ? planBordered(graph) : NO_LISTS;
  if (bordered !== NO_LISTS) return bordered;
  release(scratch);
  const dissected = dissect(graph);
  const flops = plan(graph, dissected);
  if (flops < at.flops) {
    at.flops = flops;
    return dissected;
  }
  release(scratch);
  plan(graph, byDegree);
  return byDegree;
}

/** NO_LISTS unless it beats `flops` well. */
function planBordered(graph: Lists): Lists {
  const linking = findLinking(graph) as f64;
  if (linking === 0 || BORDERED_GAIN * frontFlops(linking, 0) >= at.flops) return NO_LISTS;
  const blocks = withoutLinking(graph);
  const order = orderBlocks(blocks);
  const fronts = plan(blocks, order);
  const upperAndBelow = (factorEntries - linking * linking + ((graph.total - blocks.total) as f64)) / 2;
  const flops = fronts + STRIP_COST * linking * upperAndBelow;
  if (BORDERED_GAIN * flops >= at.flops) return NO_LISTS;
  at.isBordered = true;
  at.flops = flops;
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
