import type { SweepJson } from "./api.ts";
import type { Design } from "./design.ts";
import { Draws } from "./draws/design.ts";
import { Grid } from "./grid.ts";
import { Scenarios } from "./scenarios/design.ts";

/** What says which points a sweep has. */
export type Layout = Pick<SweepJson, "parameters" | "scenarios" | "draws">;

/** All that is known of a sweep before its first point. Two runs with the same head give the same rows. */
export type SweepHead = Layout & Pick<SweepJson, "version" | "model" | "overrides" | "options" | "shard" | "warnings">;

export function designOf({ parameters, scenarios, draws }: Layout): Design {
  if (scenarios !== undefined) return new Scenarios(parameters, scenarios);
  return draws === undefined ? new Grid(parameters) : new Draws(parameters, draws);
}
