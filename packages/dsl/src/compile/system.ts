import type { Override } from "../data/overrides.ts";
import type { Derivation } from "../derive/derive.ts";
import { inReadingOrder, Refusal } from "../diagnostics/diagnostic.ts";
import { Jacobian } from "../evaluate/jacobian.ts";
import type { Layer } from "../evaluate/layer.ts";
import { measureLayers } from "../evaluate/magnitudes.ts";
import { type Backend, FLOAT64 } from "../evaluate/partials.ts";
import { type Pattern, patternOf } from "../evaluate/pattern.ts";
import type { Stage } from "../evaluate/stage.ts";
import { shiftedBy } from "../expand/rows.ts";
import { layersOf } from "../lower/layers.ts";
import type { Model, Quantity } from "../model/model.ts";
import { Bounds } from "./bounds.ts";
import type { ModelInstance } from "./instance.ts";
import { Outputs } from "./outputs.ts";
import { checkPairs, type Pair, pairsOf } from "./pairing.ts";
import { findUndefinedData } from "./undefined-data.ts";
import type { Unknowns } from "./unknowns.ts";

/** A compiled model: lower ≤ x ≤ upper ⟂ F(x), in the form that the solver takes. The data must have been checked. */
export class System {
  readonly bounds: Bounds;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly pairs: readonly Pair[];
  /** The auxiliaries, and last the conditions. */
  readonly stages: readonly Stage[];
  readonly pattern: Pattern;
  readonly isLinear: boolean;
  readonly outputs: Outputs;
  /** Why the Jacobian has left the chosen back end for float64, if it has. */
  fallback: "overflow" | "stall" | undefined;
  private readonly layers: readonly Layer[];
  private backend: Backend = FLOAT64;
  private readonly jacobians = new Map<Backend, Jacobian>();
  private readonly conditions: Stage;
  private isEvaluated = false;
  private isMeasured = false;
  /** The last Jacobian that was written under the present data. */
  private written: { readonly by: Jacobian; readonly entries: Float64Array } | undefined;
  private sizes = new Float64Array(0);

  constructor(
    readonly instance: ModelInstance,
    readonly model: Model,
    readonly derivation: Derivation,
    readonly unknowns: Unknowns,
  ) {
    const { lowering, store } = instance;
    this.pairs = pairsOf(instance, unknowns, derivation.conditions, model.conditions);
    this.bounds = new Bounds(instance, this.unknowns, model.constraints, this.pairs);
    ({ lower: this.lower, upper: this.upper } = this.bounds);
    this.conditions = lowering.stage("conditions", this.unknowns.count, (stage) => {
      for (const { owner, body, frame, places } of this.pairs) {
        instance.within(owner, () =>
          lowering.add(stage, instance.safeForms.of(body), {
            frame,
            targets: shiftedBy(places, stage.start),
          }),
        );
      }
    });
    lowering.phase = "output";
    this.stages = lowering.stages.filter(({ kind }) => kind !== "data");
    this.followData();
    this.layers = layersOf(this.stages, store);
    this.pattern = patternOf(this.stages, this.layers, this.unknowns.firstSlot, store.size);
    this.isLinear = this.pattern.placements.every(({ block }) => block.isLinear);
    this.outputs = new Outputs(instance);
  }

  /** Changes the overrides without compiling again. Returns false if that cannot be done. */
  reassign(overrides: readonly Override[]): boolean {
    const current = this.instance.overrides;
    const isSame = ({ selection, value }: Override, at: number): boolean =>
      selection.name === current[at].selection.name && value === current[at].value;
    if (overrides.length === current.length && overrides.every(isSame)) return true;
    if (!this.instance.reassign(overrides) || this.instance.safeForms.isOutdated) return false;
    this.isEvaluated = false;
    this.written = undefined;
    this.followData();
    return true;
  }

  use(backend: Backend): void {
    this.backend = backend;
    this.fallback = undefined;
  }

  /** Puts x, the auxiliaries and F(x) in the store, unless they are there. */
  moveTo(x: Float64Array): void {
    const { values } = this.instance.store;
    const { firstSlot } = this.unknowns;
    if (this.isEvaluated && holds(values, firstSlot, x)) return;
    values.set(x, firstSlot);
    for (const layer of this.layers) layer.run(values);
    this.isEvaluated = true;
    this.isMeasured = false;
    this.outputs.expire();
  }

  evaluate(x: Float64Array, f: Float64Array): void {
    this.moveTo(x);
    f.set(this.instance.store.values.subarray(this.conditions.start, this.conditions.start + x.length));
  }

  magnitudes(x: Float64Array, sizes: Float64Array): void {
    this.moveTo(x);
    if (this.sizes.length === 0) this.sizes = new Float64Array(this.pattern.lineOf.length);
    if (!this.isMeasured) measureLayers(this.layers, this.instance.store.values, this.sizes);
    this.isMeasured = true;
    sizes.set(this.sizes.subarray(this.conditions.start, this.conditions.start + x.length));
  }

  jacobian(x: Float64Array, entries: Float64Array): void {
    this.written = undefined;
    this.updateJacobian(x, entries);
  }

  /** As `jacobian`, for entries that nobody else has written to since the last call. Says whether all are finite. */
  updateJacobian(x: Float64Array, entries: Float64Array): boolean {
    const backend = this.isExact ? FLOAT64 : this.backend;
    const kept = this.written?.entries === entries && this.written.by.backend === backend ? this.written.by : undefined;
    this.moveTo(x);
    if (kept === undefined ? this.jacobianBy(backend, x, entries) : kept.update(this.instance.store.values, entries))
      return true;
    if (backend === FLOAT64) return false;
    // A partial may be truly infinite, as that of √x is at 0. Only one that float64 can hold is an overflow.
    const exact = new Float64Array(entries.length);
    this.jacobianBy(FLOAT64, x, exact);
    if (!exact.some((value, at) => Number.isFinite(value) && !Number.isFinite(entries[at]))) return false;
    this.fallback = "overflow";
    return this.jacobianBy(FLOAT64, x, entries);
  }

  exactJacobian(x: Float64Array, entries: Float64Array): boolean {
    if (this.isExact) return false;
    this.jacobianBy(FLOAT64, x, entries);
    return true;
  }

  /** Returns whether every partial was finite. */
  jacobianBy(backend: Backend, x: Float64Array, entries: Float64Array): boolean {
    this.moveTo(x);
    const jacobian = this.jacobians.get(backend) ?? new Jacobian(this.pattern, backend);
    this.jacobians.set(backend, jacobian);
    this.written = { by: jacobian, entries };
    return jacobian.write(this.instance.store.values, entries);
  }

  isMarginal(row: number): boolean {
    return ["decision", "flow"].includes(this.unknowns.at(row).variable.role);
  }

  sharpen(): boolean {
    if (this.isExact) return false;
    this.fallback = "stall";
    return true;
  }

  /** The values of any quantity at x, one for each element of its domain. */
  read(quantity: Quantity, x: Float64Array): Float64Array {
    this.moveTo(x);
    return this.outputs.read(quantity);
  }

  private get isExact(): boolean {
    return this.backend === FLOAT64 || this.fallback !== undefined;
  }

  private followData(): void {
    const { bounds, conditions } = this;
    const isDropped = (slot: number): boolean =>
      slot >= conditions.start && slot < conditions.start + conditions.count && bounds.isFixed(slot - conditions.start);
    const faults = bounds.refresh();
    if (faults.length === 0) faults.push(...checkPairs(this.pairs, this.unknowns, bounds));
    bounds.fixWhereInfinite();
    faults.push(...findUndefinedData(this.instance, this.stages, isDropped));
    if (faults.length > 0) throw new Refusal(inReadingOrder(faults));
  }
}

function holds(values: Float64Array, first: number, x: Float64Array): boolean {
  for (let at = 0; at < x.length; at++) if (values[first + at] !== x[at]) return false;
  return true;
}
