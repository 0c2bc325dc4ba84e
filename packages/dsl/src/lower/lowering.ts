import { runStage } from "../evaluate/stages.ts";
import { indexFor } from "../expand/domain.ts";
import { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { concatenated, gather, sequence } from "../expand/rows.ts";
import { split } from "../expand/tests.ts";
import type { TupleIndex } from "../expand/tuple-index.ts";
import { elementsOf, valuesOf } from "../expand/values.ts";
import { LIMITS } from "../limits.ts";
import { type Expr, isNumber } from "../model/expression.ts";
import { patternOf } from "../model/key.ts";
import { isLight, unfolded } from "../model/lets.ts";
import { type Definition, Level } from "../model/model.ts";
import { freeIndices, isData } from "../model/traverse.ts";
import { productSlots } from "./products.ts";
import { type Site, type Stage, ZERO_SLOT } from "./stage.ts";
import { blocksOf } from "./terms.ts";

/** What has been computed so far of one let or sum, and the outputs that compute it. */
interface Lifted {
  slots: Int32Array;
  readonly stages: Set<Stage>;
}

/** Turns expressions into stages. Each element of a let or a shared sum is computed once, and only if it is read. */
export class Lowering {
  /** In an order in which they can be run. */
  readonly stages: Stage[] = [];
  /** What new stages that depend on variables are. Once the conditions are lowered, they are outputs. */
  phase: "auxiliary" | "output" = "auxiliary";
  private readonly lets = new Map<Definition, Lifted>();
  private readonly patterns = new Map<string, Lifted & { readonly tuples: TupleIndex }>();
  /** Collects the outputs that are read by whatever is being lowered. */
  private read = new Set<Stage>();
  private terms = 0;

  constructor(private readonly instance: Instance) {}

  kindOf(expr: Expr): Stage["kind"] {
    return isData(expr) ? "data" : this.phase;
  }

  /** Data are computed at once, since later subscripts and tests may need them. */
  stage(kind: Stage["kind"], count: number, build: (stage: Stage) => void): Stage {
    const { store } = this.instance;
    const stage: Stage = { kind, count, start: store.allocate(count), blocks: [], needs: new Set(this.read) };
    this.tracking(stage.needs, () => build(stage));
    this.stages.push(stage);
    if (kind === "data") runStage(stage, store.values);
    if (kind === "output") this.read.add(stage);
    return stage;
  }

  add(stage: Stage, expr: Expr, site: Site): void {
    for (const block of blocksOf(this.instance, stage, expr, site)) {
      stage.blocks.push(block);
      this.terms += block.inputs.length * block.site.targets.length;
    }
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

  /** The slot that holds the expression's value for each row. */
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
    if (expr.kind !== "ref") return this.liftPattern(expr, frame);
    const { target, args } = expr;
    if (target.kind !== "definition" || target.level === Level.Data) return instance.slotsAt(expr, frame);
    return isLight(target)
      ? this.slotsOf(unfolded(target, args), frame)
      : this.liftLet(target, elementsOf(instance, target, args, frame));
  }

  private liftLet(definition: Definition, elements: Int32Array): Int32Array {
    const domain = this.instance.domain(definition);
    const lifted = this.lets.get(definition) ?? { slots: new Int32Array(domain.count), stages: new Set() };
    this.lets.set(definition, lifted);
    const { slots } = lifted;
    const wanted = elements.filter((element) => element >= 0 && slots[element] === 0 && --slots[element] < 0);
    if (wanted.length > 0) {
      const frame = domain.frame(definition.indices).select(wanted);
      const start = this.instance.within(definition, () =>
        this.tracking(lifted.stages, () => this.compute(this.phase, definition.body, frame)),
      );
      for (let at = 0; at < wanted.length; at++) slots[wanted[at]] = start + at;
    }
    for (const stage of lifted.stages) this.read.add(stage);
    return elements.map((element) => (element < 0 ? ZERO_SLOT : slots[element]));
  }

  private liftPattern(expr: Expr, frame: Frame): Int32Array {
    const indices = freeIndices(expr);
    const key = patternOf(expr);
    const lifted = this.patterns.get(key) ?? {
      tuples: indexFor(this.instance.setsOf(indices), frame.count),
      slots: new Int32Array(0),
      stages: new Set(),
    };
    this.patterns.set(key, lifted);
    const { tuples } = lifted;
    const known = tuples.count;
    const numbers = tuples.add(
      indices.map((index) => frame.column(index)),
      frame.count,
    );
    if (tuples.count > known) {
      const columns = indices.map((_, at) => tuples.column(at).subarray(known));
      const fresh = Frame.of(tuples.count - known, indices, columns);
      lifted.slots = concatenated([lifted.slots, this.tracking(lifted.stages, () => this.lift(expr, fresh))]);
    }
    for (const stage of lifted.stages) this.read.add(stage);
    return gather(lifted.slots, numbers);
  }

  private lift(expr: Expr, frame: Frame): Int32Array {
    if (expr.kind === "prod") return productSlots(this.instance, expr, frame);
    if (!["index", "label", "ord", "card"].includes(expr.kind))
      return sequence(frame.count, this.compute(this.kindOf(expr), expr, frame));
    const stage = this.stage("data", frame.count, (stage) => {
      stage.base = valuesOf(this.instance, expr, frame);
    });
    return sequence(frame.count, stage.start);
  }

  /** Returns the slot of the first row. */
  private compute(kind: Stage["kind"], expr: Expr, frame: Frame): number {
    return this.stage(kind, frame.count, (stage) =>
      this.add(stage, expr, { frame, targets: sequence(frame.count, stage.start) }),
    ).start;
  }
}
