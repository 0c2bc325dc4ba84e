/** What a model may not exceed. docs/limits.md states the same figures. */
export const LIMITS = {
  /** Characters in one model file. */
  fileSize: 10_000_000,
  /** Brackets, signs and powers inside one another. */
  nesting: 100,
  /** Depth of an expression once its lets, parameters and functions are written out. */
  depth: 600,
  /** Size of one declaration once its function calls are written out. */
  expansion: 1_000_000,
  /** Labels in a set, and elements of a declaration. */
  elements: 10_000_000,
  /** Decisions, flows, prices and multipliers together. */
  variables: 8_000_000,
  /** Terms of one sum, over all the elements that it is computed for. */
  terms: 30_000_000,
  /** Gathered inputs in all the compiled formulas. */
  totalTerms: 250_000_000,
} as const;
