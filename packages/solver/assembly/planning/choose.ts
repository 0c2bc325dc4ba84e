// Plans the elimination in each way that might suit the graph, and keeps the cheapest. Costs are in flops of the dense
// kernel. Only one front tree stands at a time, so the winner's may have to be built again.
import { ENTRY_COST } from "../bordered/gcr";
import { STRIP_COST } from "../bordered/strip";
import * as at from "../layout";
import { allot, release } from "../memory/allocate";
import { dissect } from "../ordering/dissection/dissect";
import { findLinking, linkingEdges, orderBlocks, withoutLinking } from "../ordering/linking";
import { Lists, NO_LISTS } from "../ordering/lists";
import { orderNodes } from "../ordering/order";
import { buildFrontTree, factorEntries, sumOverFronts } from "./front-tree";

/** Below this cost for each entry of the matrix, a better order would not repay the search for it. */
const CHEAP_PER_ENTRY: f64 = 500;
/** Where linking nodes end this share of the edges, minimum degree is slow, and its order is poor. */
const PERVASIVE: f64 = 0.2;
/** Iteration spares a bordered form most of its Schur complements. It takes about this many products for a matrix. */
const USUAL_PRODUCTS: f64 = 60;
/** The front of more linking unknowns than this would fill the memory. */
const MOST_LINKING: f64 = 12_000;

let best = NO_LISTS;
/** The order whose tree stands, and where that tree begins. */
let planned = NO_LISTS;
let tree: usize = 0;

/** Returns the order, and leaves its front tree built. */
export function choosePlan(graph: Lists, mayBorder: bool): Lists {
  const cheap = CHEAP_PER_ENTRY * (at.rowStart[at.order] as f64);
  const linking = (mayBorder ? findLinking(graph) : 0) as f64;
  at.isPervaded = frontFlops(linking, 0) > cheap && (linkingEdges as f64) > PERVASIVE * (graph.total as f64);
  at.isBordered = false;
  at.flops = f64.POSITIVE_INFINITY;
  if (!at.isPervaded) consider(graph, orderNodes(graph));
  if (at.flops > cheap) {
    if (!at.isPervaded) release(tree);
    planned = NO_LISTS;
    const dissected = dissect(graph);
    if (dissected !== NO_LISTS) consider(graph, dissected);
    else if (at.isPervaded) consider(graph, orderNodes(graph));
  }
  if (at.flops > cheap && linking > 0) {
    release(tree);
    considerBordered(graph, linking);
  }
  if (planned !== best) {
    release(tree);
    plan(graph, best);
  }
  return best;
}

function consider(graph: Lists, order: Lists): void {
  const flops = plan(graph, order);
  if (flops >= at.flops) return;
  best = order;
  at.flops = flops;
}

function considerBordered(graph: Lists, linking: f64): void {
  const blocks = withoutLinking(graph);
  const order = orderBlocks(blocks);
  const fronts = plan(blocks, order);
  const entries = factorEntries - linking * linking + 2 * (linkingEdges as f64);
  const direct = fronts + (STRIP_COST * linking * entries) / 2;
  const iterated = min(direct, USUAL_PRODUCTS * ENTRY_COST * entries);
  if ((linking > MOST_LINKING ? direct : sqrt(direct * iterated)) >= at.flops) return;
  best = order;
  at.flops = direct;
  at.isBordered = true;
}

function plan(graph: Lists, order: Lists): f64 {
  planned = order;
  tree = allot(0);
  buildFrontTree(graph, order);
  return sumOverFronts(frontFlops);
}

function frontFlops(pivots: f64, others: f64): f64 {
  const size = pivots + others;
  return (2 * (size * size * size - others * others * others)) / 3;
}
