import { grouped, listed, type Message, plural } from "@clsc/dsl";
import { figure } from "../wording.ts";
import type { SweepPoint, SweepSummary, Unsearched } from "./api.ts";

/** The warnings that a sweep adds to the model's own. */
export const SWEEP_WARNINGS = [
  "unsolved-points",
  "undefined-draws",
  "doubtful-points",
  "doubtful-data",
  "not-unique",
  "unsearched",
] as const;

export function sweepWarnings(sweep: Omit<SweepSummary, "warnings">): Message[] {
  const { parameters, points, unsearched } = sweep;
  return [
    ...failures(sweep),
    ...undefinedDraws(sweep),
    ...doubts(points),
    ...dataDoubts(points),
    ...looseness(points),
    ...gaps(parameters[0].name, unsearched),
  ];
}

function warning(code: (typeof SWEEP_WARNINGS)[number], message: string, fix?: string): Message {
  return { severity: "warning", code, message, ...(fix === undefined ? {} : { fix }) };
}

/** Names the first of some points, and says how to look into it. */
function firstOf([{ at, name }, ...others]: readonly SweepPoint[]): { place: string; fix: string } {
  const settings = Object.entries(at).map(
    ([parameter, value]) => `${parameter}=${String(value).replace("Infinity", "inf")}`,
  );
  return {
    place: `${others.length > 0 ? "The first" : "It"} is ${name === undefined ? settings.join(", ") : `the scenario '${name}'`}`,
    fix: `'clsc solve' with ${settings.map((setting) => `--set "${setting}"`).join(" ")} says more.`,
  };
}

function failures({ points, unsolved }: Pick<SweepSummary, "points" | "unsolved">): Message[] {
  const failed = points.filter(({ status }) => status !== "solved");
  if (failed.length === 0) return [];
  const [{ place, fix }, { status, error }] = [firstOf(failed), failed[0]];
  const count = `${grouped(failed.length)} of ${plural(points.length, "point")}`;
  const cause = error ? `: ${error}` : ` (${status}).`;
  const bias = unsolved === undefined ? "" : " The summary leaves them out, and so is only of the others.";
  return [warning("unsolved-points", `No equilibrium was found at ${count}.${bias} ${place}${cause}`, fix)];
}

function undefinedDraws({ points, summary }: Pick<SweepSummary, "points" | "summary">): Message[] {
  if (summary === undefined) return [];
  const lacking = new Map<string, number>();
  const elements = Object.keys(summary);
  for (const { status, values } of points) {
    if (status !== "solved") continue;
    for (const element of elements)
      if (typeof values[element] !== "number") lacking.set(element, (lacking.get(element) ?? 0) + 1);
  }
  const counts = [...lacking].map(([element, count]) => `${element} at ${plural(count, "point")}`);
  const message = `There is no finite value of ${listed(counts)}. The summary leaves those out.`;
  return lacking.size === 0 ? [] : [warning("undefined-draws", message)];
}

function doubts(points: readonly SweepPoint[]): Message[] {
  const doubtful = points.filter((point) => point.warning !== undefined);
  if (doubtful.length === 0) return [];
  const { place, fix } = firstOf(doubtful);
  const message = `At ${plural(doubtful.length, "point")} an agent may not be at its best. ${place}: ${doubtful[0].warning}`;
  return [warning("doubtful-points", message, fix)];
}

function dataDoubts(points: readonly SweepPoint[]): Message[] {
  const doubtful = points.filter((point) => point.dataWarning !== undefined);
  if (doubtful.length === 0) return [];
  const { place, fix } = firstOf(doubtful);
  const message = `At ${plural(doubtful.length, "point")} the rows chosen from a file may be misread. ${place}: ${doubtful[0].dataWarning}`;
  return [warning("doubtful-data", message, fix)];
}

function looseness(points: readonly SweepPoint[]): Message[] {
  const loose = points.filter(({ notUnique }) => notUnique !== undefined);
  if (loose.length === 0) return [];
  const names = new Set<string>();
  for (const { notUnique = [] } of loose) for (const element of notUnique) names.add(element.split("[", 1)[0]);
  return [
    warning(
      "not-unique",
      `At ${plural(loose.length, "point")}, other equilibria give other values of ${listed([...names])}.`,
      "Those values are one choice of many, and how they change from point to point means nothing.",
    ),
  ];
}

const CAUSES: Readonly<Record<Unsearched["reason"], readonly [cause: string, fix?: string]>> = {
  unsolved: ["no equilibrium was found at some value"],
  "too-many": [
    "too much changes for a model of this size",
    "Take shorter steps, or use --thresholds all, which takes several solves for each.",
  ],
  shape: ["the parameter changes the model's sets"],
  jump: ["the equilibrium jumps", "There may be several equilibria nearby, or a formula that is not continuous."],
  infinite: ["the step is infinite"],
};

function gaps(parameter: string, unsearched: readonly Unsearched[]): Message[] {
  return Object.entries(CAUSES).flatMap(([reason, [cause, fix]]) => {
    const places = unsearched
      .filter((stretch) => stretch.reason === reason)
      .map(({ from, to }) =>
        figure(from) === figure(to) ? `at ${figure(to)}` : `from ${figure(from)} to ${figure(to)}`,
      );
    const message = `Thresholds are not listed for ${parameter} ${listed(places, 4)}, where ${cause}.`;
    return places.length === 0 ? [] : [warning("unsearched", message, fix)];
  });
}
