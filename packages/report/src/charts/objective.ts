import { dot, gridY, lineY, ruleX, text } from "@observablehq/plot";
import { areAlike, extremesOf, significant } from "../html/numbers.ts";
import { BLUE, ORANGE, type Picture } from "../html/picture.ts";
import { axisLabel, draw, framed, tick, WIDTH } from "./frame.ts";

const LEFT = 66;
/** A loss this many times the typical one is cut off, since it would flatten the peak. */
const DEEPEST = 4;

type Point = readonly [decision: number, objective: number];

export interface ObjectiveChart {
  readonly title: string;
  /** What is maximised or minimised. */
  readonly measure: string;
  readonly decision: string;
  readonly description?: string;
  /** Rising in the decision. NaN leaves a gap. */
  readonly curve: readonly Point[];
  readonly answer: Point;
}

function rangeOf({ curve, answer: [, best] }: ObjectiveChart): [number, number] {
  const values = curve.map(([, value]) => value).filter(Number.isFinite);
  const losses = values.map((value) => Math.abs(value - best)).sort((a, b) => a - b);
  const reach = DEEPEST * Math.max(losses[losses.length >> 1], Math.abs(best) / DEEPEST);
  const [least, most] = extremesOf(values);
  const margin = Math.abs(best) / 10 || 1;
  if (areAlike(least, most)) return [best - margin, best + margin];
  return reach > 0 ? [Math.max(least, best - reach), Math.min(most, best + reach)] : [least, most];
}

/** A mover's objective against one of its decisions, with the answer marked. */
export function objectiveChart(chart: ObjectiveChart): Picture {
  const { title, measure, decision, description, curve, answer } = chart;
  const [least, most] = rangeOf(chart);
  const drawn = draw({
    ...{ width: WIDTH, height: 250, marginLeft: LEFT, marginRight: 34, marginTop: 20, marginBottom: 40 },
    x: {
      label: axisLabel(decision, description, WIDTH - LEFT),
      labelAnchor: "center",
      labelArrow: "none",
      ticks: 6,
      tickFormat: tick,
    },
    y: { label: null, ticks: 5, tickSize: 0, tickFormat: tick, domain: [least, most], inset: 8 },
    marks: [
      gridY({ ticks: 5 }),
      ruleX([answer], { x: "0", stroke: ORANGE, strokeDasharray: "4 3" }),
      lineY(curve, { x: "0", y: "1", stroke: BLUE, strokeWidth: 2, clip: "frame" }),
      dot([answer], {
        x: "0",
        y: "1",
        r: 4.5,
        fill: ORANGE,
        title: () => `The answer: ${significant(answer[1])} at ${significant(answer[0])}`,
      }),
      text([answer], { x: "0", text: () => significant(answer[0]), frameAnchor: "top", dy: -15, fill: ORANGE }),
    ],
  });
  return { title, svg: framed(title, drawn, undefined, measure) };
}
