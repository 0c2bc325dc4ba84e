import { concatenated } from "../expand/rows.ts";
import { type Backend, FLOAT64 } from "./partials.ts";
import type { Pattern, Placement } from "./pattern.ts";
import type { Block } from "./stage.ts";

/** A tensor operation costs as much as this many rows of it, so only so many are spent on blocks with fewer. */
const ROWS_PER_OPERATION = 4096;
const MOST_OPERATIONS = 250;

/** Where a model has very many shapes, those with the fewest rows. They are differentiated in float64. */
function rareAmong(blocks: readonly Block[]): Set<Block> {
  const rowsOf = ({ site }: Block): number => site.targets.length;
  const rare = new Set<Block>();
  let operations = 0;
  for (const block of blocks
    .filter((each) => rowsOf(each) < ROWS_PER_OPERATION)
    .sort((a, b) => rowsOf(b) - rowsOf(a))) {
    operations += block.tape.steps.length;
    if (operations > MOST_OPERATIONS) rare.add(block);
  }
  return rare;
}

/** Adds up one back end's partials in float64. */
export class Jacobian {
  /** Each entry that a nonlinear block adds to, and the constant part of it. */
  private readonly moving: Int32Array;
  private readonly constants: Float64Array;
  private readonly rare: ReadonlySet<Block>;
  private areConstantsFinite = true;

  constructor(
    private readonly pattern: Pattern,
    readonly backend: Backend,
  ) {
    const curved = pattern.placements.filter(({ block }) => !block.isLinear);
    this.rare = rareAmong(curved.map(({ block }) => block));
    const places = concatenated(curved.flatMap(({ entries }) => entries));
    this.moving = places.includes(-1) ? places.filter((place) => place >= 0) : places;
    this.constants = new Float64Array(this.moving.length);
  }

  /** Writes every entry. Returns whether every partial was finite. */
  write(values: Float64Array, entries: Float64Array): boolean {
    this.backend.forget?.();
    entries.fill(0);
    for (const entry of this.pattern.diagonals) entries[entry] = 1;
    this.areConstantsFinite = this.addAll(true, values, entries);
    save(entries, this.moving, this.constants);
    return this.addAll(false, values, entries) && this.areConstantsFinite;
  }

  /** As `write`, on the entries that it last wrote, under the same data. Constant partials are left as they are. */
  update(values: Float64Array, entries: Float64Array): boolean {
    restore(entries, this.moving, this.constants);
    return this.addAll(false, values, entries) && this.areConstantsFinite;
  }

  private addAll(linear: boolean, values: Float64Array, totals: Float64Array): boolean {
    let allFinite = true;
    for (const placement of this.pattern.placements) {
      if (placement.block.isLinear !== linear) continue;
      // The rounding of a discount would compound over the periods.
      const backend = placement.block.isRecurrent || this.rare.has(placement.block) ? FLOAT64 : this.backend;
      const uniform =
        linear && placement.block.inputs.length === 1 ? backend.uniformPartial(placement.block, values) : undefined;
      if (uniform !== undefined) {
        addEverywhere(placement.entries[0], placement.sign * uniform, totals);
        allFinite &&= Number.isFinite(uniform);
        continue;
      }
      backend.partials(placement.block, values, (result, partials, offset, first, count) => {
        allFinite = scatter(placement, result, partials, offset - first, first, first + count, totals) && allFinite;
      });
    }
    return allFinite;
  }
}

// Each long loop has a function to itself, which V8 can optimise without waiting to have seen the code around it.

function save(entries: Float64Array, places: Int32Array, saved: Float64Array): void {
  for (let at = 0; at < places.length; at++) saved[at] = entries[places[at]];
}

function restore(entries: Float64Array, places: Int32Array, saved: Float64Array): void {
  for (let at = 0; at < places.length; at++) entries[places[at]] = saved[at];
}

function addEverywhere(places: Int32Array, partial: number, totals: Float64Array): void {
  for (let row = 0; row < places.length; row++) if (places[row] >= 0) totals[places[row]] += partial;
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
  let areFinite = true;
  for (let row = first; row < last; row++) {
    if (places[row] < 0) continue;
    totals[places[row]] += sign * partials[row + shift];
    if (0 * partials[row + shift] !== 0) areFinite = false;
  }
  return areFinite;
}
