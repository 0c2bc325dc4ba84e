import { add, subtract } from "../model/algebra.ts";
import { type Expr, ref } from "../model/expression.ts";
import type { Definition, Model, Variable } from "../model/model.ts";
import { isStaged, stageOfParty } from "../model/stages.ts";

/**
 * A flow's price is usually recovered after the solve. But an end that has a stage or an objective reads prices, and the
 * price of a leader's flow is set by a later stage, so there the price is a variable with a condition of its own.
 */
export function priceVariableOf(flow: Variable, model: Model): Variable | undefined {
  const { trade, price, indices, guards, binders, span } = flow;
  if (trade === undefined || price === undefined) return undefined;
  if (![trade.seller, trade.buyer].some(({ agent }) => agent.objective || isStaged(agent, model))) return undefined;
  return { kind: "variable", role: "price", name: price.name, span, indices, guards, binders };
}

/** The price is the one at which the later end takes the quantity. Within one stage that is the seller, as always. */
export function priceCondition(
  { seller, buyer }: NonNullable<Variable["trade"]>,
  price: Variable | Definition,
  sides: { readonly seller: Expr; readonly buyer: Expr },
): Expr {
  const bySeller = subtract(ref(price), sides.seller);
  if (seller.agent.stage === undefined) return bySeller;
  const isBuyerLater: Expr = { kind: "compare", operator: ">", args: [stageOfParty(buyer), stageOfParty(seller)] };
  return { kind: "if", args: [isBuyerLater, add([ref(price), sides.buyer]), bySeller] };
}
