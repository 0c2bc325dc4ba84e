import { Slopes } from "../local/slopes.ts";
import { Turns } from "../sweep/turns.ts";
import { elementOf } from "./columns.ts";
import type { Columns, LeastSquares, Trial } from "./least-squares/problem.ts";
import { norm } from "./least-squares/vectors.ts";
import type { Observation, Occasion } from "./occasions.ts";
import type { Answer, RowSolver } from "./rows.ts";

/**
 * `precision` is the share of a column of the Jacobian that may be error. A parameter whose doubling would change the
 * results by less than `dust` of them has no effect but rounding. `step` is that of a difference, as a share of the
 * parameter. A leader's decisions have about ten digits, and only differences give their derivatives.
 */
const ACCURACY = {
  simultaneous: { precision: 1e-11, dust: 1e-12, step: 1e-6 },
  staged: { precision: 1e-7, dust: 1e-7, step: 1e-4 },
} as const;
/** Beyond this a residual's square is near overflow. */
const LARGEST_RESIDUAL = 1e150;

export interface FitPoint extends Trial {
  /** One for each occasion. */
  readonly answers: readonly Answer[];
}

/** The differences between equilibria and observations, as a function of the estimates. */
export class FitProblem implements LeastSquares<FitPoint> {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly precision: number;
  readonly observations: readonly Observation[];
  private readonly accuracy: (typeof ACCURACY)[keyof typeof ACCURACY];
  private readonly turns = new Turns();
  private readonly jacobians = new WeakMap<FitPoint, Columns>();

  constructor(
    readonly occasions: readonly Occasion[],
    readonly rows: RowSolver,
  ) {
    this.accuracy = ACCURACY[occasions[0].isStaged ? "staged" : "simultaneous"];
    this.precision = this.accuracy.precision;
    this.lower = Float64Array.from(rows.unknowns, ({ low }) => low);
    this.upper = Float64Array.from(rows.unknowns, ({ high }) => high);
    this.observations = occasions.flatMap(({ observations }) => observations);
  }

  pointOf(x: Float64Array, answers: readonly Answer[]): FitPoint {
    const fitted = answers.flatMap((answer) => answer.fitted);
    const residuals = Float64Array.from(this.observations, ({ value, weight }, at) => weight * (fitted[at] - value));
    return { x, answers, residuals };
  }

  async evaluate(x: Float64Array, near: FitPoint): Promise<FitPoint | undefined> {
    const answers: Answer[] = [];
    for (const [at, occasion] of this.occasions.entries()) {
      const answer = await this.rows.answer(occasion, x, near.answers[at]);
      await this.turns.share();
      if (answer === undefined) return undefined;
      answers.push(answer);
    }
    const point = this.pointOf(x, answers);
    return norm(point.residuals) < LARGEST_RESIDUAL ? point : undefined;
  }

  async jacobian(point: FitPoint): Promise<Columns> {
    const known = this.jacobians.get(point);
    if (known !== undefined) return known;
    const { x, answers } = point;
    const columns = Array.from(x, () => new Float64Array(this.observations.length));
    let first = 0;
    for (const [row, occasion] of this.occasions.entries()) {
      for (const [at, exact] of this.exactSlopes(occasion, x, answers[row]).entries()) {
        const slopes = exact ?? (await this.differences(occasion, x, answers[row], at));
        for (const [own, { weight }] of occasion.observations.entries())
          columns[at][first + own] = weight * slopes[own];
      }
      first += occasion.observations.length;
      await this.turns.share();
    }
    const size = norm(
      point.residuals.map((left, at) => left + this.observations[at].weight * this.observations[at].value),
    );
    for (const [at, column] of columns.entries())
      if (norm(column) * Math.max(1, Math.abs(x[at])) < this.accuracy.dust * size) column.fill(0);
    this.jacobians.set(point, columns);
    return columns;
  }

  /** By each unknown, those of the observed results. There are none in stages, at a tie, or where one is infinite. */
  private exactSlopes(occasion: Occasion, x: Float64Array, answer: Answer): (number[] | undefined)[] {
    if (occasion.isStaged) return Array.from(x, () => undefined);
    const { model, system } = this.rows.taskOf(occasion, x);
    const slopes = new Slopes(model.solverOf(system), system, answer.x);
    const quantities = occasion.observations.map(({ column }) => column.quantity);
    const elements = occasion.observations.map(({ column }) => elementOf(system, column));
    return this.rows.unknowns.map(({ selection }) => {
      const moved = Array.from(system.instance.elementsIn(selection), (element) => ({
        quantity: selection.parameter,
        element,
      }));
      const { values, isSmooth } = slopes.forward(moved, quantities);
      const own = elements.map((element, at) => values[at][element]);
      return isSmooth && own.every(Number.isFinite) ? own : undefined;
    });
  }

  /** Central, or from the one side that is within the bounds and has an equilibrium. */
  private async differences(occasion: Occasion, x: Float64Array, answer: Answer, at: number): Promise<number[]> {
    const step = this.accuracy.step * (Math.max(Math.abs(x[at]), Math.abs(this.rows.unknowns[at].start)) || 1);
    const side = async (value: number): Promise<[number, Answer]> => {
      const isInside = value >= this.lower[at] && value <= this.upper[at];
      const found = isInside ? await this.rows.trusting.answer(occasion, x.with(at, value), answer) : undefined;
      return found === undefined ? [x[at], answer] : [value, found];
    };
    const [[from, below], [to, above]] = [await side(x[at] - step), await side(x[at] + step)];
    return above.fitted.map((value, own) => (value - below.fitted[own]) / (to - from) || 0);
  }
}
