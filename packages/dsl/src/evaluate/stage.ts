import type { Frame } from "../expand/frame.ts";
import { splitCoefficient } from "../model/algebra.ts";
import { type Expr, isNumber } from "../model/expression.ts";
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
  /** The numbers that are written in formulas and have been given slots. No stage computes them. */
  readonly numbers: number[] = [];
  private readonly constants = new Map([[1, ONE_SLOT]]);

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

  /** A new slot for a number. */
  number(value: number): number {
    const slot = this.allocate(1);
    this.values[slot] = value;
    this.numbers.push(value);
    return slot;
  }

  /** As `number`, but equal numbers have one slot. */
  constant(value: number): number {
    const slot = this.constants.get(value) ?? this.number(value);
    this.constants.set(value, slot);
    return slot;
  }
}

/** The rows at which something is computed, and the slot that each row's result is added to. */
export interface Site {
  readonly frame: Frame;
  readonly targets: Int32Array;
}

/** Row r reads from slots[r]. */
export interface Input {
  /** Whether it depends on variables. */
  readonly varies: boolean;
  /** What is read: one expression over the site's frame, or one for each row that has no indices. */
  readonly sources: readonly Expr[];
  readonly slots: Int32Array;
}

/** One formula, applied to each row on its own. */
export class Block {
  /** The inputs that depend on variables. */
  readonly varying: readonly number[];
  /** Set if the formula is just this number times the inputs in `factors`, which needs no tape. */
  readonly scale: number | undefined;
  /** Data come first, and a square is listed twice. */
  readonly factors: readonly number[];

  constructor(
    readonly formula: Expr,
    readonly inputs: readonly Input[],
    readonly site: Site,
    /** Whether a row may read the target of an earlier one. It then has a `scale`, and is the last of its stage. */
    readonly isRecurrent = false,
  ) {
    this.varying = inputs.map((_, at) => at).filter((at) => inputs[at].varies);
    const { coefficient, rest } = splitCoefficient(formula);
    this.factors = rest.flatMap(inputsMultiplied).sort((a, b) => Number(inputs[a]?.varies) - Number(inputs[b]?.varies));
    const isProduct =
      this.factors.length <= (this.varying.length > 0 ? 3 : Math.min(2, inputs.length)) && !this.factors.includes(-1);
    // Regrouping two factors and a number would round data differently from the way they are written.
    const isExact =
      this.varying.length > 0 || (formula.args.every(({ kind }) => kind !== "multiply") && formula.args.length <= 2);
    this.scale = isProduct && isExact ? coefficient : undefined;
  }

  get tape(): Tape {
    return tapeOf(this);
  }

  /** Whether its partial is the same at every point. */
  get isLinear(): boolean {
    return (
      this.scale !== undefined &&
      this.varying.length === 1 &&
      this.factors.filter((at) => at === this.varying[0]).length === 1
    );
  }
}

/** The inputs that a factor multiplies, or −1 if it does more than that. */
function inputsMultiplied(factor: Expr): number[] {
  if (factor.kind === "input") return [factor.position];
  const [base, exponent] = factor.args;
  if (factor.kind !== "power" || base.kind !== "input") return [-1];
  return isNumber(exponent, 2) || isNumber(exponent, 3)
    ? new Array(isNumber(exponent, 2) ? 2 : 3).fill(base.position)
    : [-1];
}

/** Caches what depends on a block's formula alone, which the blocks of one shape share. */
export function perFormula<Fact>(compute: (block: Block) => Fact): (block: Block) => Fact {
  const known = new WeakMap<Expr, Fact>();
  return (block) => {
    let fact = known.get(block.formula);
    if (fact === undefined) {
      fact = compute(block);
      known.set(block.formula, fact);
    }
    return fact;
  };
}

const tapeOf = perFormula(({ formula, inputs }) => new Tape([formula], inputs.length));

/** Step k is row `rows[k]` of the block at `blocks[k]`. It reads only slots that earlier steps have finished. */
export interface Sequence {
  readonly blocks: Int32Array;
  readonly rows: Int32Array;
  /** The stages whose slots it fills. */
  readonly parts: readonly Stage[];
}

export interface Stage {
  /** An auxiliary is a sum or a let that conditions read. It has a row and a column of its own in the Jacobian. */
  readonly kind: "data" | "auxiliary" | "conditions" | "output";
  readonly start: number;
  readonly count: number;
  /** Its place in an order in which all stages can be run, once it is built. */
  rank: number;
  readonly blocks: Block[];
  /** The outputs that must be computed before this one. */
  readonly needs: Set<Stage>;
  /** What the first slots start from in place of 0. */
  base?: Float64Array;
  /** For recursive data: its blocks add to the slots of earlier stages, one row at a time. */
  sequence?: Sequence;
  /** Overrides, which take the place of what is computed. */
  pins?: readonly { readonly elements: Int32Array; readonly value: number }[];
}
