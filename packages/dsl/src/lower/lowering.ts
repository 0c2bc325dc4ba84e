import { type Block, type Site, type Stage, type Store, ZERO_SLOT } from "../evaluate/stage.ts";
import { runStage } from "../evaluate/stages.ts";
import { indexFor } from "../expand/domain.ts";
import { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { concatenated, sequence } from "../expand/rows.ts";
import { runningFormOf } from "../expand/running-form.ts";
import { split } from "../expand/tests.ts";
import type { TupleIndex } from "../expand/tuple-index.ts";
import { positionsOf, valuesOf } from "../expand/values.ts";
import { LIMITS } from "../limits.ts";
import { type Expr, isNumber } from "../model/expression.ts";
import { patternOf } from "../model/key.ts";
import { isLight, unfolded } from "../model/lets.ts";
import { type Definition, type Index, Level } from "../model/model.ts";
import { freeIndices, isData } from "../model/traverse.ts";
import { constantOf } from "../tape/constants.ts";
import type { Lowerer } from "./lowerer.ts";
import { productSlots } from "./products.ts";
import { runningSlots } from "./running.ts";
import { ScalarTerms } from "./scalar-terms.ts";
import type { Formulas } from "./shapes.ts";
import { blocksOf } from "./terms.ts";

/** What has been computed so far of one let or sum, and the outputs that compute it. */
interface Lifted {
  /** Absent where there are no indices. */
  readonly tuples?: TupleIndex;
  slots: Int32Array;
  readonly stages: Set<Stage>;
}

const NO_SLOTS = new Int32Array(0);

/** Turns expressions into stages. Each element of a let or a shared sum is computed once, and only if it is read. */
export class Lowering implements Lowerer {
  /** In an order in which they can be run. */
  readonly stages: Stage[] = [];
  /** What new stages that depend on variables are. Once the conditions are lowered, they are outputs. */
  phase: "auxiliary" | "output" = "auxiliary";
  /** By the let, or by the pattern of the expression. */
  private readonly lifted = new Map<Definition | string, Lifted>();
  /** Collects the outputs that are read by whatever is being lowered. */
  private read = new Set<Stage>();
  /** Of the stages that are being built. */
  private readonly scalars = new Map<Stage, ScalarTerms>();
  private readonly formulas: Formulas = new Map();
  private terms = 0;

  constructor(
    readonly instance: Instance,
    readonly store: Store,
  ) {}

  kindOf(expr: Expr): Stage["kind"] {
    return isData(expr) ? "data" : this.phase;
  }

  /** Data are computed at once, since later subscripts and tests may need them. */
  stage(kind: Stage["kind"], count: number, build: (stage: Stage) => void): Stage {
    const { store } = this;
    const stage: Stage = {
      kind,
      count,
      start: store.allocate(count),
      rank: -1,
      blocks: [],
      needs: new Set(this.read),
      base: undefined,
      pins: undefined,
    };
    this.tracking(stage.needs, () => build(stage));
    for (const block of this.scalars.get(stage)?.blocks ?? []) this.keep(stage, block);
    this.scalars.delete(stage);
    stage.rank = this.stages.push(stage) - 1;
    if (kind === "data") runStage(stage, store.values);
    if (kind === "output") this.read.add(stage);
    return stage;
  }

  add(stage: Stage, expr: Expr, site: Site): void {
    let rest = expr;
    if (site.frame === Frame.UNIT && stage.kind !== "data") {
      const scalars = this.scalars.get(stage) ?? new ScalarTerms(this, this.formulas);
      this.scalars.set(stage, scalars);
      rest = scalars.add(expr, site.targets[0]);
    }
    for (const block of blocksOf(this, stage, rest, site)) this.keep(stage, block);
  }

  private keep(stage: Stage, block: Block): void {
    stage.blocks.push(block);
    this.terms += block.inputs.length * block.site.targets.length;
    if (this.terms > LIMITS.totalTerms)
      this.instance.refuseSize(this.terms, "terms, with those before it", LIMITS.totalTerms);
  }

  /** Runs `lower`, and adds the outputs that it reads to `stages`. */
  tracking<Result>(stages: Set<Stage>, lower: () => Result): Result {
    const outer = this.read;
    this.read = stages;
    try {
      return lower();
    } finally {
      this.read = outer;
    }
  }

  slotOf(expr: Expr): number {
    const constant = constantOf(expr);
    if (constant !== undefined) return this.store.constant(constant);
    const isStored = expr.kind === "ref" && (expr.target.kind !== "definition" || expr.target.level === Level.Data);
    return isStored ? this.instance.slotAt(expr) : this.slotsOf(expr, Frame.UNIT)[0];
  }

  slotsOf(expr: Expr, frame: Frame): Int32Array {
    if (frame.count === 0 || isNumber(expr, 0)) return new Int32Array(frame.count).fill(ZERO_SLOT);
    const { instance } = this;
    if (expr.kind === "given") return this.slotsOf(expr.args[0], frame);
    if (expr.kind === "if") {
      const slots = new Int32Array(frame.count);
      for (const [branch, part] of split(instance, expr.args[0], frame).entries()) {
        for (const [at, slot] of this.slotsOf(expr.args[branch + 1], part.frame).entries()) slots[part.rows[at]] = slot;
      }
      return slots;
    }
    if (expr.kind !== "ref") {
      const indices = freeIndices(expr);
      const columns = indices.map((index) => frame.column(index));
      return this.lift(patternOf(expr), indices, columns, frame.count, (fresh) => this.evaluate(expr, fresh));
    }
    const { target, args } = expr;
    if (target.kind !== "definition" || target.level === Level.Data) return instance.slotsAt(expr, frame);
    return isLight(target) ? this.slotsOf(unfolded(target, args), frame) : this.liftLet(target, args, frame);
  }

  private liftLet(definition: Definition, subscripts: readonly Expr[], frame: Frame): Int32Array {
    const { instance } = this;
    const { indices, body } = definition;
    const columns = indices.map(({ set }, at) => positionsOf(instance, subscripts[at], set, frame));
    const domain = instance.domain(definition);
    if (!domain.isWhole) {
      if (indices.length === 0) return new Int32Array(frame.count).fill(ZERO_SLOT);
      columns[0] = domain.find(columns, frame.count).map((element, row) => (element < 0 ? -1 : columns[0][row]));
    }
    return this.lift(definition, indices, columns, frame.count, (fresh) =>
      instance.within(definition, () => this.compute(this.phase, body, fresh)),
    );
  }

  /** Each row's slot, where `make` gives slots to the tuples that have none yet. A tuple with a −1 reads as 0. */
  private lift(
    key: Definition | string,
    indices: readonly Index[],
    columns: readonly Int32Array[],
    count: number,
    make: (fresh: Frame) => Int32Array,
  ): Int32Array {
    const lifted = this.lifted.get(key) ?? {
      tuples: indices.length === 0 ? undefined : indexFor(this.instance.setsOf(indices), count),
      slots: NO_SLOTS,
      stages: new Set(),
    };
    this.lifted.set(key, lifted);
    const { tuples } = lifted;
    if (tuples === undefined) {
      if (lifted.slots === NO_SLOTS) lifted.slots = this.tracking(lifted.stages, () => make(Frame.UNIT));
      for (const stage of lifted.stages) this.read.add(stage);
      return new Int32Array(count).fill(lifted.slots[0]);
    }
    const known = tuples.count;
    const numbers = tuples.add(columns, count);
    if (tuples.count > known) {
      const fresh = Frame.of(
        tuples.count - known,
        indices,
        indices.map((_, at) => tuples.column(at).subarray(known)),
      );
      lifted.slots = concatenated([lifted.slots, this.tracking(lifted.stages, () => make(fresh))]);
    }
    for (const stage of lifted.stages) this.read.add(stage);
    const { slots } = lifted;
    for (let row = 0; row < count; row++) numbers[row] = numbers[row] < 0 ? ZERO_SLOT : slots[numbers[row]];
    return numbers;
  }

  private evaluate(expr: Expr, frame: Frame): Int32Array {
    if (expr.kind === "prod") return productSlots(this, expr, frame);
    const form = expr.kind === "sum" ? runningFormOf(this.instance, expr) : undefined;
    if (expr.kind === "sum" && form !== undefined) return runningSlots(this, expr, form, frame);
    if (!["index", "label", "ord", "card"].includes(expr.kind)) return this.compute(this.kindOf(expr), expr, frame);
    const stage = this.stage("data", frame.count, (stage) => {
      stage.base = valuesOf(this.instance, expr, frame);
    });
    return sequence(frame.count, stage.start);
  }

  private compute(kind: Stage["kind"], expr: Expr, frame: Frame): Int32Array {
    // The stage is about to take the next free slots.
    const targets = sequence(frame.count, this.store.size);
    this.stage(kind, frame.count, (stage) => this.add(stage, expr, { frame, targets }));
    return targets;
  }
}
