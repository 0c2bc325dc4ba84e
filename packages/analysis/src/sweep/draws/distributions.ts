import { didYouMean, listed } from "@clsc/dsl";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import { argumentError } from "../../model-error.ts";

export interface Distribution {
  /** The same for two ways of writing it. */
  readonly text: string;
  /** The value below which this share of the draws lie. */
  quantile(share: number): number;
}

interface Family {
  readonly takes: readonly string[];
  /** What is wrong with the arguments, if anything. */
  fault(given: readonly number[]): string | false;
  quantile(share: number, given: readonly number[]): number;
}

const standardNormal = (share: number): number => -Math.SQRT2 * erfcinv(2 * share);

const FAMILIES: Readonly<Record<string, Family>> = {
  uniform: {
    takes: ["LOW", "HIGH"],
    fault: ([low, high]) => low > high && "LOW is above HIGH",
    quantile: (share, [low, high]) => low + share * (high - low),
  },
  normal: {
    takes: ["MEAN", "SD"],
    fault: ([, sd]) => sd < 0 && "the standard deviation is negative",
    quantile: (share, [mean, sd]) => mean + sd * standardNormal(share),
  },
  lognormal: {
    takes: ["MU", "SIGMA"],
    fault: ([mu, sigma]) =>
      sigma < 0
        ? "the standard deviation SIGMA is negative"
        : Math.exp(mu + 7 * sigma) === Infinity && "the draws would be infinite, as MU and SIGMA are of the logarithm",
    quantile: (share, [mu, sigma]) => Math.exp(mu + sigma * standardNormal(share)),
  },
  triangular: {
    takes: ["LOW", "MODE", "HIGH"],
    fault: ([low, mode, high]) => !(low <= mode && mode <= high) && "MODE does not lie from LOW to HIGH",
    quantile: (share, [low, mode, high]) =>
      share * (high - low) < mode - low
        ? low + Math.sqrt(share * (high - low) * (mode - low))
        : high - Math.sqrt((1 - share) * (high - low) * (high - mode)),
  },
};

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const formOf = (name: string): string => `${name}(${FAMILIES[name].takes.join(",")})`;

export function distributionOf(parameter: string, text: unknown): Distribution {
  const refusal = (cause: string, fix: string): Error =>
    argumentError(`${parameter} cannot be drawn from '${String(text)}': ${cause}.`, fix);
  const [, word = "", list = ""] = /^\s*(\w+)\s*\((.*)\)\s*$/.exec(String(text)) ?? [];
  const name = word.toLowerCase();
  if (!Object.hasOwn(FAMILIES, name)) {
    const names = Object.keys(FAMILIES);
    throw refusal(
      "that is no distribution",
      didYouMean(name, names) ?? `The distributions are ${listed(names.map(formOf))}.`,
    );
  }
  const { takes, fault, quantile } = FAMILIES[name];
  const written = list.split(",").map((each) => each.trim().replace("−", "-"));
  const given = written.map(Number);
  const wrong = written.find((each, at) => !DECIMAL.test(each) || !Number.isFinite(given[at]));
  const cause =
    (written.length !== takes.length && `it takes ${takes.length} numbers`) ||
    (wrong !== undefined && `'${wrong}' is not a finite number`) ||
    fault(given);
  if (cause) throw refusal(cause, `Write it as ${formOf(name)}.`);
  return { text: `${name}(${given.join(",")})`, quantile: (share) => quantile(share, given) };
}
