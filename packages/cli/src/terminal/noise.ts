import { largestOf, type Outcome, type Result } from "@clsc/analysis";
import type { Account, Quantity } from "@clsc/dsl";

/** The share of a sum's terms that is left where they cancel. */
const CANCELLED = 1e-9;

const linesByProfit = new WeakMap<object, ReadonlyMap<Quantity, readonly Account[]>>();

/** The size up to which an element is only what the solver left of a zero. It must not hide a model's small units. */
export function noiseOf(outcome: Outcome, { kind, quantity, values }: Result): (element: number) => number {
  const { method, residual, attempt } = outcome;
  // The paper's methods stop near their bounds, and the others on them.
  const rough =
    method === "paper" || method === "projection" ? Math.min(10 * residual, 1e-8 * largestOf(outcome.x)) : 0;
  if (kind !== "profit") {
    // Small in itself too, since one element may dwarf the others.
    const left = quantity.kind === "variable" ? 0 : CANCELLED * Math.min(1, 1e-3 * largestOf(values));
    const noise = Math.max(rough, left);
    return () => noise;
  }
  const { accounts } = attempt.model.program.derivation;
  const lines = linesByProfit.get(accounts) ?? new Map([...accounts].map(([{ profit }, own]) => [profit, own]));
  linesByProfit.set(accounts, lines);
  const amounts = (lines.get(quantity) ?? []).map(({ amount }) => outcome.read(amount).values);
  return (agent) => rough + CANCELLED * amounts.reduce((turnover, amount) => turnover + largestOf([amount[agent]]), 0);
}
