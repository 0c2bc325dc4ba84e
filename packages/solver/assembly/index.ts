export { factor } from "./factor/factor";
export { beginLoading, loadRows, rowAddress } from "./factor/rows";
export * from "./layout";
export { wantedBytes } from "./memory/allocate";
export { analyse, prepare } from "./planning/analyse";
export { enlarge } from "./planning/capacity";
export { addVector, findResidual, frontResidual, largestTerm } from "./solve/residual";
export { substitute, substituteTransposed } from "./solve/substitute";
