import { compileText } from "@clsc/analysis";

/** `y` equals the formula. The parameters are given as in "a = 1, x = 0". */
export function curve(formula: string, parameters: string) {
  const declared = parameters.split(", ").map((each) => `param ${each}`);
  return compileText(`${declared.join("\n")}\nvar y\ncondition curve: y == ${formula} complements y`);
}

export const rowsOf = (xs: number[], y: (x: number, at: number) => number) => xs.map((x, at) => ({ x, y: y(x, at) }));

export const valuesOf = ({ estimates }) => estimates.map(({ value }) => value);

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** A firm sells min(capacity, (price - unit) / 2). */
export const FIRM = `param price = 10 param unit = 2 param capacity = 100
agent Firm { var q >= 0  revenue sales = price * q  cost making = unit * q + q^2  constraint room: q <= capacity }
report output = Firm.q`;
