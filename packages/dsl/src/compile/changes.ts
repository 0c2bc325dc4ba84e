import type { Override } from "../data/overrides.ts";
import type { Stage } from "../evaluate/stage.ts";
import type { Parameter } from "../model/model.ts";

export interface Change {
  readonly parameter: Parameter;
  /** Whether other elements are overridden than before, and not just the same ones with other values. */
  readonly picksOthers: boolean;
  readonly after: readonly Override[];
}

export function changesBetween(earlier: readonly Override[], later: readonly Override[]): Change[] {
  const changes: Change[] = [];
  for (const parameter of new Set([...earlier, ...later].map(({ selection }) => selection.parameter))) {
    const [before, after] = [earlier, later].map((list) =>
      list.filter(({ selection }) => selection.parameter === parameter),
    );
    const picksOthers =
      before.length !== after.length || before.some(({ selection }, at) => selection.name !== after[at].selection.name);
    if (picksOthers || before.some(({ value }, at) => value !== after[at].value))
      changes.push({ parameter, picksOthers, after });
  }
  return changes;
}

/** Which data must be computed again after a change. A sweep or a fit changes a few parameters very many times. */
export class Dependents {
  private readonly known = new Map<Stage, readonly Stage[]>();
  private counted = 0;

  /** `stages` grows as results are compiled. */
  constructor(private readonly stages: readonly Stage[]) {}

  /** The changed stages and the data that follow from them, in order. */
  of(changed: readonly Stage[]): readonly Stage[] {
    if (this.counted !== this.stages.length) this.known.clear();
    this.counted = this.stages.length;
    const lists = changed.map((stage) => {
      const list = this.known.get(stage) ?? this.find(stage);
      this.known.set(stage, list);
      return list;
    });
    return lists.length === 1 ? lists[0] : [...new Set(lists.flat())].sort((a, b) => a.rank - b.rank);
  }

  private find(source: Stage): Stage[] {
    const data = this.stages.filter(({ kind }) => kind === "data");
    // A recursion adds to the slots of other stages, so those and it must run together.
    if (data.some(({ sequence }) => sequence !== undefined)) return data;
    const isChanged = new Uint8Array(data.reduce((end, { start, count }) => Math.max(end, start + count), 0));
    const readsChanged = ({ blocks }: Stage): boolean =>
      blocks.some(({ inputs }) => inputs.some(({ slots }) => slots.some((slot) => isChanged[slot] === 1)));
    const found: Stage[] = [];
    for (const stage of data.slice(data.indexOf(source))) {
      if (stage !== source && !readsChanged(stage)) continue;
      isChanged.fill(1, stage.start, stage.start + stage.count);
      found.push(stage);
    }
    return found;
  }
}
