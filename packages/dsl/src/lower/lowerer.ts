import type { Stage } from "../evaluate/stage.ts";
import type { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import type { Expr } from "../model/expression.ts";

/** What the lowering of one expression asks of the whole: places for the parts that it reads. */
export interface Lowerer {
  readonly instance: Instance;
  kindOf(expr: Expr): Stage["kind"];
  stage(kind: Stage["kind"], count: number, build: (stage: Stage) => void): Stage;
  /** The slot that holds the expression's value for each row. */
  slotsOf(expr: Expr, frame: Frame): Int32Array;
  /** As `slotsOf`, with no index in scope. */
  slotOf(expr: Expr): number;
}
