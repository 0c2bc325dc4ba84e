import type { Frame } from "../expand/frame.ts";
import { splitCoefficient } from "../model/algebra.ts";
import type { Expr } from "../model/expression.ts";
import { isData } from "../model/traverse.ts";
import { Tape } from "../tape/tape.ts";

// The compiled form. Every number of a model, known or unknown, has a slot in one array. A stage computes a run of
// slots as the sum of its blocks, and reads only slots of variables and of stages made before it.

export const ZERO_SLOT = 0;
export const ONE_SLOT = 1;
export const NAN_SLOT = 2;

export class Store {
  /** Replaced by a longer array as slots are added, so never kept across lowering. */
  values = new Float64Array(1024);
  size = 3;

  constructor() {
    this.values.set([0, 1, Number.NaN]);
  }

  allocate(count: number): number {
    const start = this.size;
    this.size += count;
    if (this.size > this.values.length) {
      const longer = new Float64Array(Math.ceil(1.5 * this.size));
      longer.set(this.values);
      this.values = longer;
    }
    return start;
  }
}

/** The rows at which something is computed, and the slot that each row's result is added to. */
export interface Site {
  readonly frame: Frame;
  readonly targets: Int32Array;
}

/** Row r reads the value of `source` from slots[r]. */
export interface Input {
  readonly source: Expr;
  readonly slots: Int32Array;
}

/** One formula, applied to each row on its own. */
export class Block {
  /** The inputs that depend on variables. */
  readonly varying: readonly number[];
  /** Set if the formula is just this number times its one or two inputs, which needs no tape. */
  readonly scale: number | undefined;
  private compiled: Tape | undefined;

  constructor(
    readonly formula: Expr,
    readonly inputs: readonly Input[],
    readonly site: Site,
  ) {
    this.varying = inputs.flatMap(({ source }, at) => (isData(source) ? [] : [at]));
    const { coefficient, rest } = splitCoefficient(formula);
    const isProduct = rest.length === inputs.length && rest.length <= 2 && rest.every(({ kind }) => kind === "input");
    // Regrouping two factors and a number would round data differently from the way they are written.
    const isExact =
      this.varying.length > 0 || (formula.args.every(({ kind }) => kind !== "multiply") && formula.args.length <= 2);
    this.scale = isProduct && isExact ? coefficient : undefined;
  }

  get tape(): Tape {
    this.compiled ??= new Tape([this.formula], this.inputs.length);
    return this.compiled;
  }

  /** Whether its partial is the same at every point. */
  get isLinear(): boolean {
    return this.scale !== undefined && this.varying.length === 1;
  }
}

export interface Stage {
  /** An auxiliary is a sum or a let that conditions read. It has a row and a column of its own in the Jacobian. */
  readonly kind: "data" | "auxiliary" | "conditions" | "output";
  readonly start: number;
  readonly count: number;
  readonly blocks: Block[];
  /** The outputs that must be computed before this one. */
  readonly needs: Set<Stage>;
  /** What the first slots start from in place of 0. */
  base?: Float64Array;
  /** Overrides, which take the place of what is computed. */
  pins?: readonly { readonly elements: Int32Array; readonly value: number }[];
}
