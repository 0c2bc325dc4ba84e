import { elementName } from "@clsc/dsl";
import type { Adjoint } from "@clsc/dsl/inspect";
import { Stand } from "@clsc/solver/linearisation";
import { boundOf } from "../local/bound.ts";
import { polished } from "../local/polish.ts";
import type { Attempt } from "../solve/attempt.ts";
import { finiteOrNull } from "../solve/sizes.ts";
import type { Derivative, NoDerivative } from "./api.ts";
import { type Base, baseAt } from "./base.ts";
import { type Doubt, doubtsOf, moves } from "./doubts.ts";
import { Responses, type Seed } from "./responses.ts";
import { Structure } from "./structure.ts";
import type { Target } from "./target.ts";

/** A derivative below this share of its terms is what rounding leaves of 0. */
const ROUNDING = 1e-12;
/** At a simple root one more step of Newton's method changes the slopes by far less than this. */
const UNSTEADY = 1e-4;

export interface Derivatives {
  readonly value: number;
  readonly derivatives: Derivative[];
  /** The elements that are at a threshold and matter to the result. */
  readonly edges: readonly number[];
}

export interface Slopes {
  readonly adjoint: Adjoint;
  readonly doubts: readonly Doubt[];
}

/** The attempt must be solved, and its system the current one of its model. */
export function derivativesAt(attempt: Attempt, target: Target): Derivatives {
  const { model, system, found } = attempt;
  const solver = model.solverOf(system);
  const x = polished(solver, system, found);
  const value = system.read(target.quantity, x)[target.element];
  const slopes = Number.isFinite(value) ? slopesOf(baseAt(attempt, x), target) : "infinite";
  return listOf(attempt, target, value, slopes);
}

/** One derivative for each element of each parameter. */
export function listOf(attempt: Attempt, target: Target, value: number, slopes: Slopes | NoDerivative): Derivatives {
  const { model, system } = attempt;
  const structure = new Structure(attempt, target.quantity);

  const derivatives = model.program.model.parameters.flatMap((parameter) => {
    const { start, domain } = system.instance.data(parameter);
    const shaping = typeof slopes === "string" ? undefined : structure.shaping(parameter);
    return Array.from({ length: domain.count }, (_, element): Derivative => {
      const at = system.instance.store.values[start + element];
      const entry = { parameter: elementName(parameter.name, domain.labels(element)), at: finiteOrNull(at) };
      const slope = shaping?.has(element)
        ? "structural"
        : Number.isFinite(at)
          ? slopeAt(slopes, start + element)
          : "infinite";
      if (typeof slope === "string") return { ...entry, value: null, elasticity: null, reason: slope };
      return { ...entry, value: slope, elasticity: finiteOrNull((slope * at) / value) };
    });
  });
  const edges = typeof slopes === "string" ? [] : slopes.doubts.flatMap(({ places }) => places);
  return { value, derivatives: derivatives.sort(byRank), edges };
}

function slopesOf(base: Base, { quantity, element }: Target): Slopes | NoDerivative {
  const { system, standing, freedom } = base;
  if (freedom.notUnique(quantity)?.[element]) return "not-unique";
  const slot = system.outputs.compile(quantity).slots[element];
  const seed: Seed = (adjoint) => adjoint.add(slot, 1);
  const linear = new Responses(base);
  system.read(quantity, standing.x);
  const main = linear.respond(seed);
  if (!(main.size < Infinity)) return "infinite";
  const isAdrift = (i: number): boolean => standing.stands[i] === Stand.Held && !boundOf(system, standing, i);
  if (
    !main.isConsistent ||
    standing.x.some((_, i) => isAdrift(i) && moves(main.adjoint, system.unknowns.firstSlot + i))
  )
    return "singular";
  const doubts = doubtsOf(base, linear, quantity, main);
  system.read(quantity, linear.nextPoint());
  const isAtKink = doubts.some(({ reason }) => reason === "kink");
  return isAtKink || linear.driftOf(seed, main) <= UNSTEADY ? { adjoint: main.adjoint, doubts } : "singular";
}

function slopeAt(slopes: Slopes | NoDerivative, slot: number): number | NoDerivative {
  if (typeof slopes === "string") return slopes;
  const [net, gross] = [slopes.adjoint.net[slot], slopes.adjoint.gross[slot]];
  if (!Number.isFinite(net)) return "infinite";
  return (
    slopes.doubts.find(({ adjoint }) => moves(adjoint, slot))?.reason ?? (Math.abs(net) <= ROUNDING * gross ? 0 : net)
  );
}

/** By the size of the elasticity, or of what it would be if the result were not 0. Equals keep the model's order. */
function byRank(a: Derivative, b: Derivative): number {
  if (a.value === null || b.value === null) return Number(a.value === null) - Number(b.value === null);
  const [first, second] = [Math.abs(a.value * (a.at ?? 0)), Math.abs(b.value * (b.at ?? 0))];
  return Math.fround(second) - Math.fround(first) || Math.fround(Math.abs(b.value)) - Math.fround(Math.abs(a.value));
}
