import type { Override } from "../data/overrides.ts";
import type { Derivation } from "../derive/derive.ts";
import { inReadingOrder, Refusal } from "../diagnostics/diagnostic.ts";
import { Jacobian } from "../evaluate/jacobian.ts";
import { measureStages } from "../evaluate/magnitudes.ts";
import { type Backend, FLOAT64 } from "../evaluate/partials.ts";
import { type Pattern, patternOf } from "../evaluate/pattern.ts";
import { runStage } from "../evaluate/stages.ts";
import type { Instance } from "../expand/instance.ts";
import type { Stage } from "../lower/stage.ts";
import type { Model, Quantity } from "../model/model.ts";
import { Bounds } from "./bounds.ts";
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
  readonly outputs: Outputs;
  /** Why the Jacobian has left the chosen back end for float64, if it has. */
  fallback: "overflow" | "stall" | undefined;
  private backend: Backend = FLOAT64;
  private readonly jacobians = new Map<Backend, Jacobian>();
  private readonly conditions: Stage;
  private isEvaluated = false;
  private sizes = new Float64Array(0);

  constructor(
    readonly instance: Instance,
    readonly model: Model,
    readonly derivation: Derivation,
    readonly unknowns: Unknowns,
  ) {
    const { lowering, store } = instance;
    this.bounds = new Bounds(instance, this.unknowns, model.constraints);
    ({ lower: this.lower, upper: this.upper } = this.bounds);
    this.pairs = pairsOf(instance, unknowns, derivation.conditions, model.conditions);
    this.conditions = lowering.stage("conditions", this.unknowns.count, (stage) => {
      for (const { owner, body, frame, places } of this.pairs) {
        instance.within(owner, () =>
          lowering.add(stage, body, { frame, targets: places.map((place) => stage.start + place) }),
        );
      }
    });
    lowering.phase = "output";
    this.stages = lowering.stages.filter(({ kind }) => kind !== "data");
    this.followData();
    this.pattern = patternOf(this.stages, this.unknowns.firstSlot, store.size);
    this.outputs = new Outputs(instance);
  }

  /** Changes the overrides without compiling again. Returns false if that cannot be done. */
  reassign(overrides: readonly Override[]): boolean {
    const current = this.instance.overrides;
    const isSame = ({ selection, value }: Override, at: number): boolean =>
      selection.name === current[at].selection.name && value === current[at].value;
    if (overrides.length === current.length && overrides.every(isSame)) return true;
    if (!this.instance.reassign(overrides)) return false;
    this.isEvaluated = false;
    for (const jacobian of this.jacobians.values()) jacobian.forgetData();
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
    let same = 0;
    while (this.isEvaluated && same < x.length && values[firstSlot + same] === x[same]) same++;
    if (this.isEvaluated && same === x.length) return;
    values.set(x, firstSlot);
    for (const stage of this.stages) runStage(stage, values);
    this.isEvaluated = true;
    this.outputs.expire();
  }

  evaluate(x: Float64Array, f: Float64Array): void {
    this.moveTo(x);
    f.set(this.instance.store.values.subarray(this.conditions.start, this.conditions.start + x.length));
  }

  magnitudes(x: Float64Array, sizes: Float64Array): void {
    this.moveTo(x);
    if (this.sizes.length === 0) this.sizes = new Float64Array(this.pattern.lineOf.length);
    measureStages(this.stages, this.instance.store.values, this.sizes);
    sizes.set(this.sizes.subarray(this.conditions.start, this.conditions.start + x.length));
  }

  jacobian(x: Float64Array, entries: Float64Array): void {
    const backend = this.fallback === undefined ? this.backend : FLOAT64;
    if (this.jacobianBy(backend, x, entries) || backend === FLOAT64) return;
    // A partial may be truly infinite, as that of √x is at 0. Only one that float64 can hold is an overflow.
    const exact = new Float64Array(entries.length);
    this.jacobianBy(FLOAT64, x, exact);
    if (!exact.some((value, at) => Number.isFinite(value) && !Number.isFinite(entries[at]))) return;
    this.fallback = "overflow";
    entries.set(exact);
  }

  /** Returns whether every partial was finite. */
  jacobianBy(backend: Backend, x: Float64Array, entries: Float64Array): boolean {
    this.moveTo(x);
    const jacobian = this.jacobians.get(backend) ?? new Jacobian(this.pattern, backend);
    this.jacobians.set(backend, jacobian);
    return jacobian.write(this.instance.store.values, entries);
  }

  sharpen(): boolean {
    if (this.backend === FLOAT64 || this.fallback !== undefined) return false;
    this.fallback = "stall";
    return true;
  }

  /** The values of any quantity at x, one for each element of its domain. */
  read(quantity: Quantity, x: Float64Array): Float64Array {
    this.moveTo(x);
    return this.outputs.read(quantity);
  }

  private followData(): void {
    const { bounds, conditions } = this;
    const isDropped = (slot: number): boolean =>
      slot >= conditions.start && slot < conditions.start + conditions.count && bounds.isFixed(slot - conditions.start);
    const faults = bounds.refresh();
    if (faults.length === 0) faults.push(...checkPairs(this.pairs, this.unknowns, bounds));
    faults.push(...findUndefinedData(this.instance, this.stages, isDropped));
    if (faults.length > 0) throw new Refusal(inReadingOrder(faults));
  }
}
