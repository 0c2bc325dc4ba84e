import type { System } from "@clsc/dsl";
import { Adjoint, boundSlots } from "@clsc/dsl/inspect";
import type { Response } from "@clsc/stages";
import type { Played } from "../stages/play.ts";
import type { NoDerivative } from "./api.ts";
import type { Slopes } from "./derivatives.ts";
import type { Doubt } from "./doubts.ts";
import type { Target } from "./target.ts";

/** The derivatives of a result of a game in stages, with every mover choosing anew. */
export function stagedSlopes(
  { attempt, freedom, slopes }: Played,
  { quantity, element }: Target,
): Slopes | NoDerivative {
  const { system, found } = attempt;
  if (freedom.notUnique(quantity)?.[element]) return "not-unique";
  if (slopes === undefined) return "singular";
  const { firstSlot, count } = system.unknowns;
  const slot = system.outputs.compile(quantity).slots[element];
  const bounds = boundSlots(system);
  const pull = (response: Response, adjoint = new Adjoint(system)): Adjoint => {
    for (const [datum, [net, gross]] of response.data) adjoint.add(datum, net, gross);
    for (const [place, [net, gross]] of response.held)
      adjoint.add(bounds[sideOf(system, found.x, place)][place], net, gross);
    adjoint.pullToParameters();
    return adjoint;
  };

  system.read(quantity, found.x);
  const direct = new Adjoint(system);
  direct.add(slot, 1);
  direct.pullToVariables();
  const [gradient, terms] = [direct.net, direct.gross].map((all) => all.slice(firstSlot, firstSlot + count));
  const main = slopes.of(gradient, terms);
  if (!main.isUnique) return "singular";
  const doubts = slopes
    .edges()
    .flatMap(({ place, response }): Doubt[] =>
      response.isUnique
        ? [{ reason: "threshold", adjoint: pull(response), places: place === undefined ? [] : [place] }]
        : [],
    );
  return { adjoint: pull(main, direct), doubts };
}

function sideOf({ lower, upper }: System, x: Float64Array, place: number): "lower" | "upper" {
  return x[place] - lower[place] <= upper[place] - x[place] ? "lower" : "upper";
}
