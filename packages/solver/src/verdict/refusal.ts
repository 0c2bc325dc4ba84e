/** Why a point whose residual is small is no solution. */
export interface Refusal {
  /**
   * - faded: the condition is small only because variables have run so far that it no longer feels them;
   * - ray: its error only fades as variables grow together;
   * - drift: its error is lost beside variables that have grown huge, though nothing asks them to;
   * - swamped: its error is lost beside terms that have grown huge and cancel, as variables near 0;
   * - pole: its slope is so steep that any error looks like rounding.
   */
  readonly reason: "faded" | "ray" | "drift" | "swamped" | "pole";
  readonly row: number;
}
