/** Why a point whose residual is small is no solution. */
export interface Refusal {
  readonly reason: "faded" | "swamped" | "ray" | "pole";
}
