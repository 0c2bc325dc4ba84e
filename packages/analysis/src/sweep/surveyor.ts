import type { System } from "@clsc/dsl";
import { doubtsAbout } from "../check/check.ts";
import { type Freedom, freedomOf } from "../check/unique/freedom.ts";
import type { Attempt } from "../solve/attempt.ts";
import type { SweepPoint } from "./api.ts";
import { SURVEYS } from "./design.ts";
import type { Plan } from "./plan.ts";
import { keepsMarks, type Survey, surveyOf } from "./thresholds/marks.ts";

/** Draws jump between sets of binding constraints, so the findings for this many are kept. */
const MOST_KEPT = 16;

type Notes = Pick<SweepPoint, "notUnique" | "warning">;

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

  constructor(private readonly plan: Plan) {}

  /** There are marks only if the point itself was surveyed. */
  visit(position: number, attempt: Attempt, isLast: boolean): { notes: Notes; marks?: Uint8Array } {
    const { system, found } = attempt;
    const { design } = this.plan;
    this.recent = this.recent.filter((each) => each.system === system && design.standsFor(each.position, position));
    const alike = isLast ? undefined : this.recent.find((each) => keepsMarks(system, each, found));
    if (alike !== undefined && alike.notes.warning === undefined) return { notes: alike.notes };

    const freedom = freedomOf(attempt);
    const survey = surveyOf(system, freedom);
    const notes = { ...this.looseness(attempt, freedom), ...this.doubt(position, attempt, freedom) };
    this.recent = [{ ...survey, position, system, notes }, ...this.recent.slice(0, MOST_KEPT - 1)];
    return { notes, marks: survey.marks };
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

  /** Once a point fails, each is checked until one passes. */
  private doubt(position: number, attempt: Attempt, freedom: Freedom): Notes | undefined {
    if (position < this.nextMaxima) return undefined;
    const doubt = doubtsAbout(attempt, freedom).find(({ code }) => code !== "check-skipped");
    if (doubt === undefined) this.nextMaxima = position + this.plan.design.count / SURVEYS;
    return doubt && { warning: doubt.message };
  }
}
