import { selectionOf } from "@clsc/dsl";
import type { SweepPoint, ThresholdChange } from "../api.ts";
import type { Grid } from "../grid.ts";
import type { Plan } from "../plan.ts";
import type { PointSolver } from "../point.ts";
import type { Crossing } from "../thresholds/search.ts";
import { mainAxisOf } from "./axes.ts";

type Values = SweepPoint["values"];

/** One result under one variant. */
interface Rival {
  readonly name: string;
  readonly element: string;
  /** The value of the second parameter, if there is one. */
  readonly variant?: number;
}

/** More rivals or results than these are a surface or a table, and no comparison. */
const MOST_RIVALS = 6;
const MOST_RESULTS = 12;
/** As shares: of the two values, where they are level, and of the parameter, where the place is known. */
const LEVEL = 1e-9;
const LOCATED = 1e-10;
const MOST_PROBES = 80;

/**
 * Finds where one channel overtakes another: between the elements of a report in a sweep of one parameter, and between
 * the values of the shorter parameter in a sweep of two.
 */
export class Overtaking {
  private readonly main: number;
  /** Whether the main parameter picks a coalition or an order of play, and so has no values between its own. */
  private readonly isSwitch: boolean;
  private readonly known = new Map<string, Values | undefined>();

  constructor(
    private readonly plan: Plan,
    private readonly grid: Grid,
    private readonly points: PointSolver,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.main = mainAxisOf(grid.parameters);
    const { name, values } = grid.parameters[this.main];
    const { instance, model } = plan.model.systemFor(plan.overridesAt([]));
    this.isSwitch = instance.isStructural(selectionOf(model, name).parameter) && values.every(Number.isInteger);
  }

  /** What lies between this point and the one before it along the main parameter. */
  async before(position: number, point: SweepPoint): Promise<Crossing[]> {
    const { grid, main } = this;
    const settings = grid.valuesAt(position);
    this.known.set(String(settings), point.status === "solved" ? point.values : undefined);
    if (this.isSwitch || Math.floor(position / grid.strides[main]) % grid.parameters[main].values.length === 0)
      return [];
    const [from, to] = [grid.valuesAt(position - grid.strides[main])[main], settings[main]].sort((a, b) => a - b);
    const crossings: Crossing[] = [];
    for (const [one, other] of Number.isFinite(to - from) ? this.pairsAt(point, settings) : []) {
      const crossing = await this.locate(one, other, from, to);
      if (crossing) crossings.push(crossing);
    }
    return crossings;
  }

  private pairsAt({ values, notUnique = [] }: SweepPoint, settings: readonly number[]): [Rival, Rival][] {
    const elements = Object.keys(values).filter((element) => !notUnique.includes(element));
    const variants = this.grid.parameters.at(this.grid.parameters.length > 1 ? 1 - this.main : 2);
    if (variants === undefined) {
      return this.plan.chosen.flatMap(({ name, kind }) => {
        const own =
          kind === "report" || kind === "profit" ? elements.filter((each) => each.startsWith(`${name}[`)) : [];
        const rivals = own.length > MOST_RIVALS ? [] : own.map((element) => ({ name: element, element }));
        return rivals.flatMap((one, at) => rivals.slice(0, at).map((other): [Rival, Rival] => [one, other]));
      });
    }
    if (variants.values.length > MOST_RIVALS || elements.length > MOST_RESULTS) return [];
    const own = settings[1 - this.main];
    const rival = (element: string, variant: number): Rival => ({
      name: `${element} with ${variants.name}=${String(variant).replace("Infinity", "inf")}`,
      element,
      variant,
    });
    const earlier = variants.values.slice(0, variants.values.indexOf(own));
    return elements.flatMap((element) =>
      earlier.map((other): [Rival, Rival] => [rival(element, own), rival(element, other)]),
    );
  }

  /** By the Illinois method, which also closes on a jump. */
  private async locate(one: Rival, other: Rival, from: number, to: number): Promise<Crossing | undefined> {
    const leadAt = async (at: number): Promise<[lead: number, size: number]> => {
      const [a, b] = [await this.valueOf(one, at), await this.valueOf(other, at)];
      return [a - b, Math.max(Math.abs(a), Math.abs(b))];
    };
    const clear = ([lead, size]: [number, number]): number => (Math.abs(lead) <= LEVEL * size ? 0 : lead);
    let [low, high, below, above] = [from, to, clear(await leadAt(from)), clear(await leadAt(to))];
    // They may be level at the point itself, since both it and the crossing like round numbers.
    if (above === 0 && below !== 0) [low, above] = [to, clear(await leadAt(to + 1e-3 * (to - from)))];
    if (!(below * above < 0)) return undefined;
    const [winner, loser] = above > 0 ? [one, other] : [other, one];
    for (let [probes, kept] = [0, 0]; high - low > LOCATED * Math.max(Math.abs(low), 1e-3 * (to - from)); probes++) {
      const at = probes % 4 === 3 ? (low + high) / 2 : low + ((high - low) * below) / (below - above);
      const [lead, size] = await leadAt(at);
      if (Number.isNaN(lead) || probes === MOST_PROBES || this.signal?.aborted) return undefined;
      if (Math.abs(lead) <= 1e-13 * size) [low, high] = [at, at];
      else if (lead * above > 0) [high, above, below, kept] = [at, lead, kept < 0 ? below / 2 : below, -1];
      else [low, below, above, kept] = [at, lead, kept > 0 ? above / 2 : above, 1];
    }
    const change: ThresholdChange = { name: winner.name, change: "overtakes", other: loser.name };
    return { at: Number(((low + high) / 2).toPrecision(10)), changes: [change] };
  }

  private async valueOf({ element, variant }: Rival, at: number): Promise<number> {
    const settings = variant === undefined ? [at] : this.main === 0 ? [at, variant] : [variant, at];
    const key = String(settings);
    if (!this.known.has(key)) this.known.set(key, (await this.points.anchorAt(settings))?.values);
    return this.known.get(key)?.[element] ?? Number.NaN;
  }
}
