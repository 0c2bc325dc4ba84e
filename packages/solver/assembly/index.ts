export { factor } from "./factor";
export * from "./layout";
export { addVector, findResidual, frontResidual, largestTerm } from "./residual";
export { beginLoading, loadRows } from "./rows";
export { substitute, substituteTransposed } from "./substitute";
