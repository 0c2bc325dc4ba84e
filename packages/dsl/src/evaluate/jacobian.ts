import type { Backend } from "./partials.ts";
import type { Pattern, Placement } from "./pattern.ts";

/** Adds up one back end's partials in float64. Those of linear blocks are kept until the data change. */
export class Jacobian {
  private readonly constants: Float64Array;
  private isStale = true;
  private areConstantsFinite = true;

  constructor(
    private readonly pattern: Pattern,
    readonly backend: Backend,
  ) {
    this.constants = new Float64Array(pattern.columns.length);
  }

  forgetData(): void {
    this.isStale = true;
  }

  /** Returns whether every partial was finite. */
  write(values: Float64Array, entries: Float64Array): boolean {
    if (this.isStale) {
      this.constants.fill(0);
      for (const entry of this.pattern.diagonals) this.constants[entry] = 1;
      this.areConstantsFinite = this.addAll(true, values, this.constants);
      this.isStale = false;
    }
    entries.set(this.constants);
    return this.addAll(false, values, entries) && this.areConstantsFinite;
  }

  private addAll(linear: boolean, values: Float64Array, totals: Float64Array): boolean {
    let allFinite = true;
    for (const placement of this.pattern.placements) {
      if (placement.block.isLinear !== linear) continue;
      this.backend.partials(placement.block, values, (result, partials, offset, first, count) => {
        allFinite = scatter(placement, result, partials, offset - first, first, first + count, totals) && allFinite;
      });
    }
    return allFinite;
  }
}

function scatter(
  { entries, sign }: Placement,
  result: number,
  partials: Float64Array | Float32Array,
  shift: number,
  first: number,
  last: number,
  totals: Float64Array,
): boolean {
  const places = entries[result];
  let zero = 0;
  for (let row = first; row < last; row++) {
    if (places[row] < 0) continue;
    totals[places[row]] += sign * partials[row + shift];
    zero += 0 * partials[row + shift];
  }
  return zero === 0;
}
