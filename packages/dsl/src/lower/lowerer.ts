import type { Site, Stage, Store } from "../evaluate/stage.ts";
import type { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import type { Expr } from "../model/expression.ts";

/** What the lowering of one expression asks of the whole: places for the parts that it reads. */
export interface Lowerer {
  readonly instance: Instance;
  readonly store: Store;
  kindOf(expr: Expr): Stage["kind"];
  stage(kind: Stage["kind"], count: number, build: (stage: Stage) => void): Stage;
  /** Adds an expression to the targets of a stage that is being built. */
  add(stage: Stage, expr: Expr, site: Site): void;
  /** The slot that holds the expression's value for each row. */
  slotsOf(expr: Expr, frame: Frame): Int32Array;
  /** As `slotsOf`, with no index in scope. */
  slotOf(expr: Expr): number;
}
