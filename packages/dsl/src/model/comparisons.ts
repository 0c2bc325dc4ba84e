import type { Comparison } from "../syntax/tree.ts";

export const COMPARISONS: Readonly<Record<Comparison, <Value>(a: Value, b: Value) => boolean>> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};
