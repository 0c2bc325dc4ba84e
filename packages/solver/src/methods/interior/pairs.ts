import type { Workspace } from "../../point/workspace.ts";

/** Each bound of a variable that is not fixed. A slack is kept apart from x, since x − bound would lose it to rounding. */
export interface Pairs {
  readonly variable: Int32Array;
  /** Turns a move of the variable into one of the slack: ±1/scale. */
  readonly unit: Float64Array;
  readonly slack: Float64Array;
  readonly dual: Float64Array;
  readonly slackStep: Float64Array;
  readonly dualStep: Float64Array;
}

/** In the order of their variables. */
export function pairsOf({ lower, upper, scale }: Workspace): Pairs {
  let count = 0;
  for (let i = 0; i < lower.length; i++) {
    if (lower[i] < upper[i]) count += Number(lower[i] > -Infinity) + Number(upper[i] < Infinity);
  }
  const variable = new Int32Array(count);
  const [unit, slack, dual, slackStep, dualStep] = [0, 1, 2, 3, 4].map(() => new Float64Array(count));
  for (let i = 0, k = 0; i < lower.length; i++) {
    if (lower[i] === upper[i]) continue;
    if (lower[i] > -Infinity) {
      variable[k] = i;
      unit[k++] = 1 / scale[i];
    }
    if (upper[i] < Infinity) {
      variable[k] = i;
      unit[k++] = -1 / scale[i];
    }
  }
  return { variable, unit, slack, dual, slackStep, dualStep };
}
