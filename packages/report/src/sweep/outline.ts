import type { SweepSummary } from "@clsc/analysis";
import { listed } from "@clsc/dsl";
import { asGiven, counted } from "../html/numbers.ts";
import { axesOf } from "./read.ts";

/** How a page introduces a sweep. */
export interface Outline {
  readonly title: string;
  /** What a point is called. */
  readonly noun: string;
  /** Follows the count of the points. */
  readonly detail: string;
  /** Each parameter, with how it is varied. */
  readonly varied: readonly (readonly [name: string, remark: string])[];
}

export function outlineOf(sweep: SweepSummary): Outline {
  const { parameters, scenarios, draws } = sweep;
  const names = parameters.map(({ name }) => name);
  const remarks = (verb: string, hows: readonly string[]): Outline["varied"] =>
    names.map((name, at) => [name, `${verb}: ${hows[at]}`]);
  if (scenarios !== undefined) {
    const varied = remarks("set by the scenarios", names);
    return { title: "scenarios", noun: "scenario", detail: `setting ${listed(names, 12)}`, varied };
  }
  if (draws !== undefined) {
    const laws = names.map((name) => `${name} from ${draws.distributions[name]}`);
    const detail = `${draws.shares ? `for ${counted(draws.count, "draw")} and their shares, ` : ""}with ${listed(laws, 12)}`;
    return { title: "draws", noun: draws.shares ? "point" : "draw", detail, varied: remarks("drawn", laws) };
  }
  const ranges = axesOf(sweep).map(({ parameter, values }) => {
    const [least, most] = [values[0], values[values.length - 1]].map(asGiven);
    return values.length === 1 ? `${parameter} = ${least}` : `${parameter} from ${least} to ${most}`;
  });
  return { title: "sweep", noun: "point", detail: `with ${listed(ranges, 12)}`, varied: remarks("varied", ranges) };
}
