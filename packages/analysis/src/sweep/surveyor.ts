import type { System } from "@clsc/dsl";
import type { Findings } from "../check/check.ts";
import { mostEven } from "../check/even/even.ts";
import { improved } from "../check/improve.ts";
import { type Freedom, freedomOf } from "../check/unique/freedom.ts";
import type { Attempt } from "../solve/attempt.ts";
import type { SweepPoint } from "./api.ts";
import { SURVEYS } from "./design.ts";
import { Draws } from "./draws/design.ts";
import { Proofs } from "./draws/proofs.ts";
import { Grid } from "./grid.ts";
import type { Plan } from "./plan.ts";
import { keepsMarks, type Survey, surveyOf } from "./thresholds/marks.ts";

/** Draws jump between sets of binding constraints, so the findings for this many are kept. */
const MOST_KEPT = 16;

/** The search for better moves may take this much for each point, in edges of its graph: about one warm solve. */
const WORK_EACH = 5000;

type Notes = Pick<SweepPoint, "notUnique">;

interface Finding extends Survey {
  readonly position: number;
  readonly system: System;
  readonly notes: Notes;
}

/**
 * Finds what is not unique at a point, and whether its agents are at their maxima. That costs more than a warm solve,
 * so in a fine sweep a point takes over the findings of one just before it, if the same constraints bind at both.
 */
export class Surveyor {
  /** The latest first. */
  private recent: Finding[] = [];
  private nextMaxima = 0;
  private readonly proofs: Proofs | undefined;

  constructor(private readonly plan: Plan) {
    this.proofs = plan.design instanceof Draws ? new Proofs(plan.design) : undefined;
  }

  /** The point, or one with no better move that it leads to. Once a point fails, each is checked until one passes. */
  async improve(position: number, solved: Attempt): Promise<{ attempt: Attempt; warning?: string }> {
    const { design } = this.plan;
    if (position < this.nextMaxima || this.proofs?.covers(position)) return { attempt: solved };
    const { attempt, diagnostics, work } = await improved(solved);
    const doubt = diagnostics.find(({ code }) => code !== "check-skipped");
    // With no work the agents were proved concave. Only along a grid does a point inherit its neighbour's maximum.
    this.proofs?.add(position, work === 0);
    if (doubt === undefined && design instanceof Grid)
      this.nextMaxima = position + Math.min(design.count / SURVEYS, work / WORK_EACH || Infinity);
    return { attempt, warning: doubt?.message };
  }

  /** There are marks only if the point itself was surveyed. The equilibrium to show is the most even, where that matters. */
  visit(
    position: number,
    attempt: Attempt,
    isLast: boolean,
  ): { notes: Notes; marks?: Uint8Array; shown: Float64Array } {
    const { system, found } = attempt;
    const { design } = this.plan;
    this.recent = this.recent.filter((each) => each.system === system && design.standsFor(each.position, position));
    const alike = isLast ? undefined : this.recent.find((each) => keepsMarks(system, each, found));
    if (alike !== undefined) return { notes: alike.notes, shown: shownOf(attempt, alike) };

    const freedom = freedomOf(attempt);
    const survey = surveyOf(system, freedom);
    const notes = this.looseness(attempt, freedom) ?? {};
    this.recent = [{ ...survey, position, system, notes }, ...this.recent.slice(0, MOST_KEPT - 1)];
    return { notes, marks: survey.marks, shown: shownOf(attempt, this.recent[0]) };
  }

  /** As `visit`, for a point whose checks have been run. */
  note({ attempt, freedom }: Findings): { notes: Notes; marks?: Uint8Array; shown: Float64Array } {
    return { notes: this.looseness(attempt, freedom) ?? {}, shown: attempt.found.x };
  }

  /** The equilibrium to show at a point that is not one of the sweep's. */
  shownAt(attempt: Attempt): Float64Array {
    const freedom = freedomOf(attempt);
    return shownOf(attempt, { freedom, notes: this.looseness(attempt, freedom) ?? {} });
  }

  private looseness(attempt: Attempt, freedom: Freedom): Notes | undefined {
    const { chosen } = this.plan;
    freedom.examine(chosen.map(({ quantity }) => quantity));
    const notUnique = this.plan.elementNames(attempt.system).flatMap((elements, at) => {
      const loose = freedom.notUnique(chosen[at].quantity);
      return loose === undefined ? [] : elements.filter((_, element) => loose[element]);
    });
    return notUnique.length === 0 ? undefined : { notUnique };
  }
}

function shownOf(attempt: Attempt, { notes, freedom }: Pick<Finding, "notes" | "freedom">): Float64Array {
  return ((notes.notUnique && mostEven(attempt, freedom)) ?? attempt).found.x;
}
