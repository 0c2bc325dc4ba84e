import { slackOf } from "../derive/derive.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Expr } from "../model/expression.ts";
import type { Constraint, Variable } from "../model/model.ts";
import { isPlainPolynomial } from "../model/polynomial.ts";
import { constantOf } from "../tape/constants.ts";
import { dataTermsOf } from "./data-terms.ts";
import { pairingFault } from "./faults.ts";
import type { ModelInstance } from "./instance.ts";
import type { Pair } from "./pairing.ts";
import type { Run, Unknowns } from "./unknowns.ts";

/** One number for all elements, or a slot for each. */
type Source = number | Int32Array;

interface Sources {
  readonly run: Run;
  readonly lower: Source;
  readonly upper: Source;
  readonly start: Source;
  /** For a multiplier, the data among its constraint's terms. */
  readonly side?: { readonly constraint: Constraint; readonly slack: Source };
}

/** The variables' bounds and starts, which follow the data. A start of NaN is none. */
export class Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly start: Float64Array;
  private readonly sources: readonly Sources[];
  /** The data among the terms of each written condition. */
  private readonly conditions: readonly { readonly places: Int32Array; readonly slots: Int32Array }[];

  constructor(
    private readonly instance: ModelInstance,
    private readonly unknowns: Unknowns,
    constraints: readonly Constraint[],
    pairs: readonly Pair[] = [],
  ) {
    [this.lower, this.upper, this.start] = [0, 1, 2].map(() => new Float64Array(unknowns.count));
    const owners = new Map<Variable, Constraint>(constraints.map((constraint) => [constraint.multiplier, constraint]));
    this.sources = unknowns.runs.map((run) => {
      const { variable, domain } = run;
      const source = (expr: Expr | undefined, otherwise: number): Source =>
        expr === undefined
          ? otherwise
          : (constantOf(expr) ??
            instance.within(variable, () => instance.lowering.slotsOf(expr, domain.frame(variable.indices))));
      const constraint = owners.get(variable);
      return {
        run,
        lower: source(variable.lower, Number.NEGATIVE_INFINITY),
        upper: source(variable.upper, Number.POSITIVE_INFINITY),
        start: source(variable.start, Number.NaN),
        side: constraint && { constraint, slack: source(dataTermsOf(slackOf(constraint)), 0) },
      };
    });
    this.conditions = pairs.flatMap(({ owner, body, frame, places }) => {
      if (owner.kind !== "condition" || isPlainPolynomial(body)) return [];
      const terms = dataTermsOf(body);
      if (Number.isFinite(constantOf(terms))) return [];
      return [{ places, slots: instance.within(owner, () => instance.lowering.slotsOf(terms, frame)) }];
    });
  }

  isFixed(place: number): boolean {
    return this.lower[place] === this.upper[place];
  }

  /** Reads the data again, and returns the first fault of each variable. */
  refresh(): Diagnostic[] {
    return this.sources.flatMap((sources) => {
      for (const which of ["lower", "upper", "start"] as const) this.write(sources[which], this[which], sources.run);
      return this.release(sources) ?? this.check(sources) ?? [];
    });
  }

  /** `inf >= use` is never tight, so the variable that complements it is fixed at its bound. Call after `refresh`. */
  fixWhereInfinite(): void {
    const { lower, upper } = this;
    const { values } = this.instance.store;
    for (const { places, slots } of this.conditions) {
      for (let row = 0; row < places.length; row++) {
        const place = places[row];
        if (values[slots[row]] === Infinity && lower[place] > -Infinity) upper[place] = lower[place];
        if (values[slots[row]] === -Infinity && upper[place] < Infinity) lower[place] = upper[place];
      }
    }
  }

  private write(source: Source, into: Float64Array, { offset, domain }: Run): void {
    const { values } = this.instance.store;
    if (typeof source === "number") into.fill(source, offset, offset + domain.count);
    else for (let element = 0; element < source.length; element++) into[offset + element] = values[source[element]];
  }

  /** `x <= inf` cannot bind, so its multiplier is fixed at 0. */
  private release({ run, side }: Sources): Diagnostic | undefined {
    if (side === undefined) return undefined;
    const { constraint, slack } = side;
    for (let element = 0; element < run.domain.count; element++) {
      const room = typeof slack === "number" ? slack : this.instance.store.values[slack[element]];
      if (Math.abs(room) !== Number.POSITIVE_INFINITY) continue;
      if (room < 0 || constraint.relation.sense === "==")
        return pairingFault.impossibleSide(constraint, this.unknowns.name(run.offset + element));
      this.upper[run.offset + element] = 0;
    }
    return undefined;
  }

  private check(sources: Sources): Diagnostic | undefined {
    const { variable, offset, domain } = sources.run;
    const isUniform = [sources.lower, sources.upper, sources.start].every((source) => typeof source === "number");
    const name = (place: number): string => this.unknowns.name(place);
    for (let place = offset; place < offset + Math.min(domain.count, isUniform ? 1 : domain.count); place++) {
      const lower = this.lower[place];
      const upper = this.upper[place];
      const start = this.start[place];
      if (Number.isNaN(lower) || Number.isNaN(upper)) {
        return pairingFault.undefinedBound(variable, name(place), Number.isNaN(lower) ? "lower" : "upper", Number.NaN);
      }
      if (!(upper - lower >= 0)) return pairingFault.crossedBounds(variable, name(place), lower, upper);
      if (variable.start !== undefined && !Number.isFinite(start))
        return pairingFault.undefinedBound(variable, name(place), "start", start);
      if (variable.role === "flow" && lower < 0) return pairingFault.negativeFlow(variable, name(place), lower);
    }
    return undefined;
  }
}
