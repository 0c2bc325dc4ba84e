import type { Quantity, System } from "@clsc/dsl";
import { Adjoint, boundSlots, Tangent } from "@clsc/dsl/inspect";
import type { Solver } from "@clsc/solver";
import { linearise, type ReducedSystem, Stand, type Standing } from "@clsc/solver/linearisation";
import { boundOf } from "./bound.ts";

/** One element of a quantity, by its position in the quantity's domain. */
export interface Term {
  readonly quantity: Quantity;
  readonly element: number;
  /** 1 by default. */
  readonly weight?: number;
}

export interface Forward {
  /** The derivative of each element of each quantity that was asked for. */
  readonly values: Float64Array[];
  /** The derivative of x, which predicts a start for the next solve. */
  readonly x: Float64Array;
  /** False where the direction breaks a tie or meets a fold, so that x jumps. The values then leave the jump out. */
  readonly isSmooth: boolean;
}

export interface Backward {
  /** The derivative with respect to each element of a parameter, or of a variable that is fixed or on a bound. */
  by(quantity: Quantity): Float64Array;
  /** False where the sum is not the same in all the equilibria nearby. */
  readonly isUnique: boolean;
}

/**
 * Exact derivatives of an equilibrium's results, with the bounds and constraints that bind there kept binding: at a
 * threshold, those of one side. It is good while the system keeps its data, and its solver must be idle at each call.
 */
export class Slopes {
  readonly standing: Standing;
  private readonly reduced: ReducedSystem;
  private readonly tangent: Tangent;
  private readonly firstCondition: number;
  /** The variables that follow a bound, and the slot of that bound. */
  private readonly followers: (readonly [place: number, slot: number])[] = [];

  constructor(
    solver: Solver,
    private readonly system: System,
    x: Float64Array,
  ) {
    const linearisation = linearise(solver, system, x);
    const bounds = boundSlots(system);
    this.standing = linearisation.standing;
    this.reduced = linearisation.reduced();
    this.tangent = new Tangent(system);
    this.firstCondition = system.stages[system.stages.length - 1].start;
    for (let i = 0; i < x.length; i++) {
      const side = boundOf(system, this.standing, i);
      if (side !== undefined && bounds[side][i] !== 0) this.followers.push([i, bounds[side][i]]);
    }
  }

  /** How the quantities change as some elements of parameters, or of fixed variables, move together at their weights. */
  forward(direction: readonly Term[], quantities: readonly Quantity[]): Forward {
    const { system, standing, firstCondition, tangent } = this;
    const { firstSlot, count } = system.unknowns;
    const slots = direction.map(({ quantity, element }) => this.firstSlotOf(quantity) + element);
    const outputs = this.prepared(quantities);
    tangent.clear();
    for (const [at, { weight = 1 }] of direction.entries()) tangent.add(slots[at], weight);
    tangent.pushThroughData();
    for (const [place, slot] of this.followers) tangent.add(firstSlot + place, tangent.net[slot]);
    tangent.pushThrough(system.stages);

    const [change, terms] = [tangent.net, tangent.gross].map((all) => all.subarray(firstCondition));
    const { values: step, isConsistent } = this.reduced.forward(change, terms);
    for (let i = 0; i < count; i++) if (standing.stands[i] === Stand.Free) tangent.add(firstSlot + i, step[i]);
    tangent.pushThrough(new Set([...system.stages, ...outputs.flatMap(({ stages }) => stages)]));
    return {
      values: outputs.map((output) => Float64Array.from(output.slots, (slot) => tangent.net[slot])),
      x: tangent.net.slice(firstSlot, firstSlot + count),
      isSmooth: isConsistent,
    };
  }

  /** How a weighted sum of results changes with everything, at the cost of one direction of `forward`. */
  adjoint(sum: readonly Term[]): Backward {
    const { system, firstCondition } = this;
    const { firstSlot } = system.unknowns;
    const outputs = this.prepared(sum.map(({ quantity }) => quantity));
    const pulled = (weights: ArrayLike<number>): Adjoint => {
      const adjoint = new Adjoint(system);
      for (const [at, { element, weight = 1 }] of sum.entries()) adjoint.add(outputs[at].slots[element], weight);
      for (let i = 0; i < weights.length; i++) adjoint.add(firstCondition + i, weights[i]);
      adjoint.pullToVariables();
      return adjoint;
    };
    const { net, gross } = pulled([]);
    const { values: weights, isConsistent } = this.reduced.adjoint(net.subarray(firstSlot), gross.subarray(firstSlot));
    const total = pulled(weights);
    for (const [place, slot] of this.followers) total.add(slot, total.net[firstSlot + place]);
    total.pullToParameters();
    const by = (quantity: Quantity): Float64Array => {
      const first = this.firstSlotOf(quantity);
      return total.net.slice(first, first + system.instance.domain(quantity).count);
    };
    return { by, isUnique: isConsistent };
  }

  private firstSlotOf(quantity: Quantity): number {
    const { unknowns, instance } = this.system;
    if (quantity.kind !== "variable") return instance.data(quantity).start;
    return unknowns.firstSlot + unknowns.of(quantity).offset;
  }

  /** Leaves the quantities' values at the equilibrium in the store, where the passes read them. */
  private prepared(quantities: readonly Quantity[]): ReturnType<System["outputs"]["compile"]>[] {
    const { system } = this;
    const outputs = quantities.map((quantity) => system.outputs.compile(quantity));
    system.moveTo(this.standing.x);
    for (const quantity of new Set(quantities)) system.outputs.read(quantity);
    return outputs;
  }
}
