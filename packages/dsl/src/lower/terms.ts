import type { Block, Site, Stage } from "../evaluate/stage.ts";
import { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { join } from "../expand/join.ts";
import { gather } from "../expand/rows.ts";
import { runningFormOf } from "../expand/running-form.ts";
import { supportOf } from "../expand/support.ts";
import { split } from "../expand/tests.ts";
import { projected } from "../expand/values.ts";
import { factorsOf, productOf, totalOf } from "../model/algebra.ts";
import { type Expr, type ExprOf, isNumber } from "../model/expression.ts";
import { keyOf } from "../model/key.ts";
import { isLight, unfolded } from "../model/lets.ts";
import { freeIndices, isData } from "../model/traverse.ts";
import { blockOf } from "./blocks.ts";
import type { Lowerer } from "./lowerer.ts";
import { PinnedRows } from "./pins.ts";
import { shared } from "./sums.ts";

/**
 * The blocks that add an expression to a site's targets: one for its data, one for each thing that it is linear in,
 * and one for the rest. A sum is walked term by term, unless several rows share it.
 */
export function blocksOf(lowering: Lowerer, stage: Stage, expr: Expr, site: Site): Block[] {
  if (site.frame.count === 0 || isNumber(expr, 0)) return [];
  const terms = new Terms(lowering, stage, site);
  if (stage.kind === "data") terms.addData(expr);
  else terms.add(expr, []);
  return terms.finish();
}

class Terms {
  private readonly instance: Instance;
  private readonly pins: PinnedRows;
  private readonly nested: Block[][] = [];
  private readonly data: Expr[] = [];
  private readonly curved: Expr[] = [];
  private readonly linear = new Map<string, { leaf: Expr; coefficients: Expr[] }>();

  constructor(
    private readonly lowering: Lowerer,
    private readonly stage: Stage,
    private readonly site: Site,
  ) {
    this.instance = lowering.instance;
    this.pins = new PinnedRows(this.instance, site.frame);
  }

  /** Data are never regrouped, so that they round as they are written. */
  addData(expr: Expr): void {
    const rewritten = expr.kind === "sum" ? shared(this.instance, expr) : expr;
    if (rewritten !== expr) this.addData(rewritten);
    else if (expr.kind === "if") this.branch(expr, []);
    else if (expr.kind === "sum" && !this.isShared(expr)) this.walk(expr, []);
    else this.data.push(expr);
  }

  /** Adds `term` times the data in `scale`. */
  add(term: Expr, scale: readonly Expr[]): void {
    const scaled = productOf([...scale, term]);
    if (isNumber(term, 0)) return;
    if (isData(term) && !(term.kind === "if" && isNumber(term.args[2], 0) && this.pins.passing(term.args[0])))
      this.data.push(scaled);
    else if (term.kind === "add" || term.kind === "given") for (const arg of term.args) this.add(arg, scale);
    else if (term.kind === "if") this.branch(term, scale);
    else if (term.kind === "multiply") this.product(factorsOf(scaled));
    else if (term.kind === "ref" && term.target.kind === "definition" && isLight(term.target)) {
      this.add(unfolded(term.target, term.args), scale);
    } else if (term.kind === "sum") {
      const rewritten = shared(this.instance, term);
      if (rewritten !== term) this.add(rewritten, scale);
      else if (this.isShared(term)) this.addLinear(term, scale);
      else this.walk(term, scale);
    } else if (term.kind === "ref" || term.kind === "prod") this.addLinear(term, scale);
    else this.curved.push(scaled);
  }

  finish(): Block[] {
    const linear = [...this.linear.values()].map(({ leaf, coefficients }) => productOf([totalOf(coefficients), leaf]));
    const formulas = [totalOf(this.data), ...linear, totalOf(this.curved)].filter((formula) => !isNumber(formula, 0));
    const columns = new Map<string, Int32Array>();
    return [
      ...formulas.map((formula) => blockOf(this.lowering, formula, this.site, this.stage.kind !== "data", columns)),
      ...this.nested.flat(),
    ];
  }

  private product(factors: readonly Expr[]): void {
    const live = factors.filter((factor) => !isData(factor));
    const gate = live.find((factor) => factor.kind === "if" && isNumber(factor.args[2], 0));
    const chosen = live.length === 1 ? live[0] : gate;
    const rest = factors.toSpliced(chosen === undefined ? 0 : factors.indexOf(chosen), 1);
    if (live.length === 1) this.add(live[0], rest);
    else if (gate !== undefined) this.branch(gate, rest);
    else this.curved.push(productOf(factors));
  }

  private addLinear(leaf: Expr, scale: readonly Expr[]): void {
    const entry = this.linear.get(keyOf(leaf)) ?? { leaf, coefficients: [] };
    entry.coefficients.push(productOf(scale));
    this.linear.set(keyOf(leaf), entry);
  }

  private branch({ args: [test, ...branches] }: Expr, scale: readonly Expr[]): void {
    const pinned = isNumber(branches[1], 0) && this.stage.kind !== "data" ? this.pins.passing(test) : undefined;
    if (pinned !== undefined) {
      const term = productOf([...scale, branches[0]]);
      const frame = pinned.length === 1 && freeIndices(term).length === 0 ? Frame.UNIT : this.site.frame.select(pinned);
      this.lowering.add(this.stage, term, { frame, targets: gather(this.site.targets, pinned) });
      return;
    }
    for (const [at, { frame, rows }] of split(this.instance, test, this.site.frame).entries()) {
      if (isNumber(branches[at], 0)) continue;
      const targets = frame === this.site.frame ? this.site.targets : gather(this.site.targets, rows);
      this.nested.push(blocksOf(this.lowering, this.stage, productOf([...scale, branches[at]]), { frame, targets }));
    }
  }

  private walk({ indices, args: [body, ...guards] }: ExprOf<"sum">, scale: readonly Expr[]): void {
    const { instance, site } = this;
    const { frame, rows } = join(instance, site.frame, indices, [...guards, ...supportOf(instance, body)]);
    this.nested.push(
      blocksOf(this.lowering, this.stage, productOf([...scale, body]), { frame, targets: gather(site.targets, rows) }),
    );
  }

  private isShared(sum: ExprOf<"sum">): boolean {
    if (runningFormOf(this.instance, sum) !== undefined) return true;
    const { frame } = this.site;
    return frame.count > 1 && projected(this.instance, frame, freeIndices(sum)).distinct.count < frame.count;
  }
}
