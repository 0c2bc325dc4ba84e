import type { SweepJson, SweepPoint, Unsearched } from "./api.ts";
import { drawSummaries } from "./draws/summary.ts";
import { designOf, type SweepHead } from "./head.ts";
import { withChanges } from "./scenarios/changes.ts";
import { mainAxisOf } from "./stages/axes.ts";
import { gathered } from "./thresholds/gather.ts";
import type { Row } from "./walk.ts";
import { sweepWarnings } from "./warnings.ts";

/** Puts rows together, in whatever order and by however many runs they were made. */
export function summaryOf({ warnings, ...head }: SweepHead, rows: readonly Row[]): SweepJson {
  const { first, end } = designOf(head).stretchOf(head.shard);
  const ordered = rows.map(({ point }) => point).sort((a, b) => a.index - b.index);
  const points = head.scenarios === undefined ? ordered : withChanges(ordered);
  const isSolved = points.every(({ status }) => status === "solved");
  const status = points.length < end - first ? "interrupted" : isSolved ? "solved" : "incomplete";
  const crossings = rows.flatMap((row) => row.crossings ?? []);
  const findings = {
    ...distributionsOf(head, points),
    thresholds: crossings.length === 0 ? [] : gathered(head.parameters[mainAxisOf(head.parameters)], crossings),
    unsearched: joined(rows.flatMap((row) => row.unsearched ?? [])),
    points,
  };
  const added = sweepWarnings({ status, ...head, ...findings });
  return { format: 1, status, ...head, warnings: [...warnings, ...added], ...findings };
}

function distributionsOf(
  { draws, shard, parameters }: Omit<SweepHead, "warnings">,
  points: readonly SweepPoint[],
): Pick<SweepJson, "summary" | "unsolved"> {
  if (draws === undefined || (shard?.of ?? 1) > 1) return {};
  const names = parameters.map(({ name }) => name);
  const unsolved = points.filter(({ index, status }) => index < draws.count && status !== "solved").length;
  return { unsolved, summary: drawSummaries(draws, names, points) };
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
