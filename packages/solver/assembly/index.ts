export { factor } from "./factor";
export * from "./layout";
export { prefetched } from "./leaves";
export { addVector, findResidual, frontResidual, largestTerm } from "./residual";
export { beginLoading, loadRows } from "./rows";
export { substitute, substituteTransposed } from "./substitute";
