import { SURVEYS } from "../design.ts";
import type { Draws } from "./design.ts";

/**
 * Says at which draws to look for an agent's better move. While the agents are proved concave it is enough to look
 * now and then, and wherever a parameter is beyond all its earlier values, as a cost's curvature is when it first
 * turns negative. Once a proof has failed, every draw is looked at.
 */
export class Proofs {
  private readonly least: number[];
  private readonly most: number[];
  private next = 0;
  private hasFailed = false;

  constructor(private readonly design: Draws) {
    this.least = design.parameters.map(() => Infinity);
    this.most = design.parameters.map(() => -Infinity);
  }

  covers(position: number): boolean {
    const isWithin = this.design
      .valuesAt(position)
      .every((value, at) => value >= this.least[at] && value <= this.most[at]);
    return isWithin && position < this.next && !this.hasFailed;
  }

  add(position: number, isProved: boolean): void {
    this.hasFailed ||= !isProved;
    this.next = position + this.design.count / SURVEYS;
    for (const [at, value] of this.design.valuesAt(position).entries()) {
      this.least[at] = Math.min(this.least[at], value);
      this.most[at] = Math.max(this.most[at], value);
    }
  }
}
