export { typicalSizesOf } from "../solver.ts";
