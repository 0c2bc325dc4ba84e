import { didYouMean } from "../diagnostics/phrases.ts";
import type { Declared } from "../model/model.ts";

// The suffixes of GAMS, AMPL, Pyomo and Gurobi. None of them means a flow's price, so none is steered to it.
const LEVEL = /^(l|level|val|value|x|body)$/i;
const MARGINAL = /^(m|marginal|pi|dual|rc|shadow\w*|multiplier)$/i;
const BOUND = /^(lo|up|fx|lb|ub|lower|upper)$/i;

/** For `name.wanted`, where the declaration has nothing of that name. */
export function fixForAttribute(name: string, wanted: string, declared: Declared): string {
  if (declared.kind === "constraint") {
    if (MARGINAL.test(wanted)) return "Write .dual, which is the gain for each unit by which it is loosened.";
    if (LEVEL.test(wanted) || /^slack$/i.test(wanted)) return "Name its side with 'let', and use that here.";
    return didYouMean(wanted, ["dual"]) ?? "A constraint has only a .dual.";
  }
  if (LEVEL.test(wanted)) return `The name alone is its value: leave out '.${wanted}'.`;
  if (declared.kind === "variable") {
    if (BOUND.test(wanted)) return "Name the bound with 'param', and use that here and in the declaration.";
    if (MARGINAL.test(wanted)) return "A bound has no dual. Write it as a 'constraint', whose .dual is its marginal.";
    if (declared.price !== undefined)
      return didYouMean(wanted, ["price"]) ?? `A flow has only a .price, and '${name}' alone is its volume.`;
  }
  return "Only a flow has a .price, a constraint a .dual, and an agent a .profit.";
}
