import { negate, power, productOf, reciprocal, subtract, termsOf, totalOf } from "../model/algebra.ts";
import { choiceIn, chosen, type Pieces, piecesOf } from "../model/choice.ts";
import { mayBeUndefined } from "../model/domains.ts";
import { call, type Expr, type ExprOf, number, ONE, sumOver, ZERO } from "../model/expression.ts";
import type { Model } from "../model/model.ts";
import { isData } from "../model/traverse.ts";
import { Auxiliaries, type Element } from "./auxiliaries.ts";
import { meetsPlainly, standardGap } from "./gap.ts";
import type { Site } from "./kink-sites.ts";

const HALF = number(0.5);
/** The value of a latch that is set. It is none that the solver restarts from. */
export const LATCHED = -1;

/**
 * A kink has no one slope, but every blend of its two sides' slopes supports it. The blend is a variable of the
 * problem, so the answer is exact, and the prices and duals follow from it as from any multiplier.
 *
 *   weight  0 ≤ w ≤ 1 ⟂ −gap. The slope is w × the slope above + (1 − w) × the slope below.
 *   share   for the greatest of e[t]: 0 ≤ w[t] ⟂ z − e[t]. The slope is Σ w[t] × the slope of e[t].
 *   level   that z, which is free ⟂ 1 − Σ w[t].
 *   excess  0 ≤ s ⟂ s − gap, for a kink that no agent differentiates. It shows a sweep on which side the point lies.
 *   force   where an `if` may jump, a multiple of the gap's slope, which holds the point on the edge. It is 0 unless
 *   latch   this is set. Set or 0, it meets its condition, so a solve keeps its start. The search for a better move sets it.
 *
 * Values are left as they were written, so a formula is never read outside the domain that its kink protects.
 */
export class Kinks {
  readonly auxiliaries: Auxiliaries;

  constructor(
    { parameters, variables, definitions }: Model,
    private readonly sites: ReadonlyMap<Expr, Site>,
  ) {
    const names = new Set(sites.size === 0 ? [] : [parameters, variables, definitions].flat().map(({ name }) => name));
    this.auxiliaries = new Auxiliaries(names);
  }

  has(written: Expr): boolean {
    return this.sites.has(written);
  }

  /** The weights of the slopes above and below. An agent's kinks with one gap share theirs, or their blends could disagree. */
  weightsOf(written: Expr, pieces: Pieces): readonly [Expr, Expr] {
    const { gap, isReversed } = standardGap(pieces.gap);
    const weight = this.weightAt(written, gap);
    return isReversed ? [subtract(ONE, weight), weight] : [weight, subtract(ONE, weight)];
  }

  /** Undefined unless it is an `if` whose branches are not plainly equal where they meet. */
  forceAt(written: Expr, pieces: Pieces): Expr | undefined {
    const choice = choiceIn(written);
    if (choice === undefined || meetsPlainly(pieces)) return undefined;
    const { gap } = standardGap(pieces.gap);
    const [site, weight] = [this.siteOf(written), this.weightAt(written, gap)];
    const sides = totalOf([call("abs", choice.low), call("abs", choice.high)]);
    const latch = this.auxiliaries.at(site, gap, {
      written,
      part: "latch",
      bounds: { start: ZERO },
      suited: ZERO,
      edge: { weight: weight.target, distance: call("product", call("abs", pieces.gap), reciprocal(sides)) },
      condition: (own) => subtract(own, ifSet(own, number(LATCHED), ZERO)),
    });
    // A weight between its bounds leaves its own condition only a gap of 0.
    return this.auxiliaries.at(site, gap, {
      written,
      part: "force",
      bounds: { start: ZERO },
      suited: ZERO,
      condition: (own) => negate(ifSet(latch, subtract(HALF, weight), negate(own))),
    });
  }

  /** The weight of each term's slope, for the least or greatest over a set. */
  shareOf(written: ExprOf<"prod">): Expr {
    const [term, ...guards] = written.args;
    const site = this.siteOf(written);
    const signed = (expr: Expr): Expr => (written.extreme === "max" ? expr : negate(expr));
    const total = (body: Expr): Expr => sumOver(written.indices, guards, body);
    const isExtreme = call("atMost", signed(written), signed(term));
    const sizes = written.indices.map(({ set }): Expr => ({ kind: "card", set, args: [] }));
    const count = guards.length > 0 ? total(ONE) : productOf(sizes);
    const hasTerms: Expr = { kind: "compare", operator: ">", args: [count, ZERO] };
    const share = (): Expr =>
      this.auxiliaries.at({ ...site, guards: [...site.guards, ...guards] }, written, {
        written,
        part: "share",
        over: written.indices,
        bounds: { lower: ZERO },
        suited: productOf([isExtreme, reciprocal(total(isExtreme))]),
        condition: () => signed(totalOf([level(), negate(term)])),
      });
    const level = (): Expr =>
      this.auxiliaries.at({ ...site, guards: [...site.guards, hasTerms] }, written, {
        written,
        part: "level",
        bounds: {},
        suited: written,
        condition: () => signed(subtract(ONE, total(share()))),
      });
    return share();
  }

  /** Call it once all the derivatives are taken, with the formulas that hold them. */
  finish(slopes: readonly Expr[]): void {
    if (this.sites.size === 0) return;
    this.auxiliaries.keepRead(slopes);
    for (const [written, site] of this.sites) {
      const pieces = piecesOf(written);
      if (pieces === undefined) continue;
      const { gap } = standardGap(pieces.gap);
      if (this.auxiliaries.has(site, gap, "weight")) continue;
      const side = mayBeUndefined(gap) ? finite(bounded(gap)) : gap;
      this.auxiliaries.at(site, gap, {
        written,
        part: "excess",
        bounds: { lower: ZERO },
        suited: call("max", side, ZERO),
        condition: (excess) => totalOf([excess, negate(side)]),
      });
    }
  }

  private weightAt(written: Expr, gap: Expr): Element {
    return this.auxiliaries.at(this.siteOf(written), gap, {
      written,
      part: "weight",
      bounds: { lower: ZERO, upper: ONE },
      suited: call("step", finite(gap)),
      condition: () => negate(finite(gap)),
    });
  }

  private siteOf(written: Expr): Site {
    return this.sites.get(written) as Site;
  }
}

/** A gap may have no value where nothing needs it: in min(cap, budget / price) at a price of 0, or in an unread let. */
function finite(gap: Expr): Expr {
  return mayBeUndefined(gap) ? totalOf([call("spare", ZERO, gap), call("offScale", gap)]) : gap;
}

/** Of the gap's sign, but with no pole that could slow the solve down. It is in the units of the gap's data, if it has any. */
function bounded(gap: Expr): Expr {
  const size = call("abs", totalOf(termsOf(gap).filter(isData)));
  return call("tanh", productOf([gap, reciprocal(totalOf([size, ONE, negate(call("sign", size))]))]));
}

function ifSet(latch: Expr, yes: Expr, no: Expr): Expr {
  const miss = power(totalOf([latch, number(-LATCHED)]), number(2));
  return chosen({ low: miss, high: number(1e-4), isStrict: true, yes, no });
}
