export { factor } from "./factor";
export * from "./layout";
export { addVector, findResidual, largestTerm } from "./residual";
export { substitute, substituteTransposed } from "./substitute";
