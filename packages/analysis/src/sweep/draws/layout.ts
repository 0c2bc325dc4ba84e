import { grouped, type Selection } from "@clsc/dsl";
import { argumentError } from "../../model-error.ts";
import type { DrawOptions } from "../api.ts";
import type { Layout } from "../head.ts";
import { distributionOf } from "./distributions.ts";

const LARGEST_SEED = 2 ** 32 - 1;

export function drawLayout(options: DrawOptions, selections: readonly Selection[]): Layout {
  const { draw, draws: count, seed = 0, shares = false } = options;
  const texts = Object.values(draw);
  const distributions = selections.map(({ name }, at) => [name, distributionOf(name, texts[at]).text]);
  if (count === undefined) throw argumentError("The number of draws is missing.", "Give it as in --draws 1000.");
  if (!(Number.isInteger(count) && count >= 1))
    throw argumentError(`The number of draws must be a whole number, 1 or more, not ${String(count)}.`);
  if (!(Number.isInteger(seed) && seed >= 0 && seed <= LARGEST_SEED))
    throw argumentError(`The seed must be a whole number from 0 to ${grouped(LARGEST_SEED)}, not ${String(seed)}.`);
  return {
    parameters: selections.map(({ name }) => ({ name, values: [] })),
    draws: { distributions: Object.fromEntries(distributions), count, seed, shares: Boolean(shares) },
  };
}
