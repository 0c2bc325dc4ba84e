// Variables are exported so that the host can save them, and copy them to other threads.
export * from "./bordered/form";
export { runTask } from "./each";
export { factor } from "./factor/factor";
export {
  inverses,
  lowerMasks,
  lowerTiles,
  matrix,
  pivotRows,
  reachMasks,
  size,
  stride,
  upperMasks,
  upperTiles,
} from "./factor/front";
export { finishLoading, loadRows, stagingOf } from "./factor/rows";
export { panelPivots, panelStart } from "./factor/update";
export { precondition } from "./iterate/forest";
export { allotForIteration } from "./iterate/room";
export * from "./layout";
export { memoryPages, top, wantedBytes } from "./memory/allocate";
export { analyse, prepare } from "./planning/analyse";
export { allotRegions, enlarge, plannedBytes } from "./planning/capacity";
export { addVector, findResidual, frontResidual, largestEntry, largestTerm } from "./solve/residual";
export { substitute, substituteTransposed } from "./solve/substitute";
