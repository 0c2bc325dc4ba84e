import { grouped, listed, type Message, plural } from "@clsc/dsl";
import { figure } from "../diagnose/wording.ts";
import type { SweepJson, SweepPoint, Unsearched } from "./api.ts";
import { Grid } from "./grid.ts";
import type { SweepHead } from "./plan.ts";
import { gathered } from "./thresholds/gather.ts";
import type { Row } from "./walk.ts";

/** Puts rows together, in whatever order and by however many runs they were made. */
export function summaryOf({ warnings, ...head }: SweepHead, rows: readonly Row[]): SweepJson {
  const { first, end } = new Grid(head.parameters).stretchOf(head.shard);
  const points = rows.map(({ point }) => point).sort((a, b) => a.index - b.index);
  const [parameter] = head.parameters;
  const unsearched = joined(rows.flatMap((row) => row.unsearched ?? []));
  const failed = points.filter(({ status }) => status !== "solved");
  const crossings = rows.flatMap((row) => row.crossings ?? []);
  return {
    format: 1,
    status: points.length < end - first ? "interrupted" : failed.length > 0 ? "incomplete" : "solved",
    ...head,
    warnings: [
      ...warnings,
      ...failures(failed, points.length),
      ...doubts(points),
      ...looseness(points),
      ...gaps(parameter.name, unsearched),
    ],
    thresholds: gathered(parameter, crossings),
    unsearched,
    points,
  };
}

/** The warnings that `summaryOf` adds to the model's own. */
export const SWEEP_WARNINGS = ["unsolved-points", "doubtful-points", "not-unique", "unsearched"] as const;

function warning(code: (typeof SWEEP_WARNINGS)[number], message: string, fix?: string): Message {
  return { severity: "warning", code, message, ...(fix === undefined ? {} : { fix }) };
}

function joined(stretches: readonly Unsearched[]): Unsearched[] {
  const whole: Unsearched[] = [];
  for (const next of stretches.toSorted((a, b) => a.from - b.from || 0)) {
    const last = whole.at(-1);
    if (last?.reason === next.reason && next.from <= last.to) whole[whole.length - 1] = { ...last, to: next.to };
    else whole.push(next);
  }
  return whole;
}

/** Names the first of some points, and says how to look into it. */
function firstOf([{ at }, ...others]: readonly SweepPoint[]): { place: string; fix: string } {
  const settings = Object.entries(at).map(([name, value]) => `${name}=${String(value).replace("Infinity", "inf")}`);
  return {
    place: `${others.length > 0 ? "The first" : "It"} is ${settings.join(", ")}`,
    fix: `'clsc solve' with ${settings.map((setting) => `--set '${setting}'`).join(" ")} says more.`,
  };
}

function failures(failed: readonly SweepPoint[], total: number): Message[] {
  if (failed.length === 0) return [];
  const [{ place, fix }, { status, error }] = [firstOf(failed), failed[0]];
  const count = `${grouped(failed.length)} of ${plural(total, "point")}`;
  const cause = error ? `: ${error}` : ` (${status}).`;
  return [warning("unsolved-points", `No equilibrium was found at ${count}. ${place}${cause}`, fix)];
}

function doubts(points: readonly SweepPoint[]): Message[] {
  const doubtful = points.filter((point) => point.warning !== undefined);
  if (doubtful.length === 0) return [];
  const { place, fix } = firstOf(doubtful);
  const message = `At ${plural(doubtful.length, "point")} an agent may not be at its best. ${place}: ${doubtful[0].warning}`;
  return [warning("doubtful-points", message, fix)];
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
