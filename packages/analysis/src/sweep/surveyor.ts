import type { System } from "@clsc/dsl";
import { type Attempt, Outcome } from "../solve/outcome.ts";
import { doubtsAbout } from "../study/maxima.ts";
import type { SweepPoint } from "./api.ts";
import type { Plan } from "./plan.ts";
import { keepsMarks, type Survey, surveyOf } from "./thresholds/marks.ts";

/** A line of points is surveyed at least this many times, and a sweep's maxima are checked about as often. */
const SURVEYS = 200;

type Notes = Pick<SweepPoint, "notUnique" | "warning">;

/**
 * Finds what is not unique at a point, and whether its agents are at their maxima. That costs more than a warm solve,
 * so in a fine sweep a point takes over the findings of one just before it, if the same constraints bind at both.
 */
export class Surveyor {
  private latest: (Survey & { readonly position: number; readonly system: System; readonly notes: Notes }) | undefined;
  private nextMaxima = 0;

  constructor(private readonly plan: Plan) {}

  /** There are marks only if the point itself was surveyed. */
  visit(position: number, attempt: Attempt, isLast: boolean): { notes: Notes; marks?: Uint8Array } {
    const { system, found } = attempt;
    const { latest } = this;
    const isNear = !isLast && latest?.system === system && this.areAlike(latest.position, position);
    if (isNear && latest.notes.warning === undefined && keepsMarks(system, latest, found))
      return { notes: latest.notes };

    const outcome = new Outcome(attempt, []);
    const survey = surveyOf(system, outcome.freedom);
    const notes = { ...this.looseness(outcome), ...this.doubt(position, outcome) };
    this.latest = { ...survey, position, system, notes };
    return { notes, marks: survey.marks };
  }

  /** Ties come at round values, such as a cost of 0, so those stand for no other point. */
  private areAlike(earlier: number, position: number): boolean {
    const { grid } = this.plan;
    const { length } = grid.parameters[grid.parameters.length - 1].values;
    const isRound = (at: number): boolean => {
      const value = grid.valuesAt(at).at(-1) as number;
      return value === Number(value.toPrecision(2));
    };
    const isInLine = Math.floor(earlier / length) === Math.floor(position / length);
    return isInLine && position - earlier < length / SURVEYS && !isRound(earlier) && !isRound(position);
  }

  private looseness({ freedom, attempt }: Outcome): Notes | undefined {
    const { chosen } = this.plan;
    freedom.examine(chosen.map(({ quantity }) => quantity));
    const notUnique = this.plan.elementNames(attempt.system).flatMap((elements, at) => {
      const loose = freedom.notUnique(chosen[at].quantity);
      return loose === undefined ? [] : elements.filter((_, element) => loose[element]);
    });
    return notUnique.length === 0 ? undefined : { notUnique };
  }

  /** Once a point fails, each is checked until one passes. */
  private doubt(position: number, outcome: Outcome): Notes | undefined {
    if (position < this.nextMaxima) return undefined;
    const doubt = doubtsAbout(outcome).find(({ code }) => code !== "check-skipped");
    if (doubt === undefined) this.nextMaxima = position + this.plan.grid.count / SURVEYS;
    return doubt && { warning: doubt.message };
  }
}
