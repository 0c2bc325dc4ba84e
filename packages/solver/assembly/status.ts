// What `factor` returns; src/linear/kernel-functions.ts holds the same numbers.

export const FACTORED = 0;
export const SINGULAR = 1;
export const NOT_FINITE = 2;
export const WORKSPACE_FULL = 3;
export const FACTORS_FULL = 4;
