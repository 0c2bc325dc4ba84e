import type { System } from "../compile/system.ts";
import { partial } from "../derive/partial.ts";
import { measureStages } from "../evaluate/magnitudes.ts";
import type { Block } from "../evaluate/stage.ts";
import { loaderOf } from "../evaluate/stages.ts";
import { type Expr, input } from "../model/expression.ts";
import { FUNCTIONS } from "../model/functions.ts";
import type { Quantity } from "../model/model.ts";
import { nodesOf } from "../model/traverse.ts";
import { Tape } from "../tape/tape.ts";
import { pinnedIn } from "./adjoint.ts";

/** A formula that stands at a corner or a jump. */
export interface Kink {
  /** The slot that the formula is added to. */
  readonly target: number;
  /** How each input moves it off the kink, as a share of the size of its terms. */
  readonly slopes: readonly { readonly slot: number; readonly slope: number }[];
}

/** What is 0 where the node is not smooth. */
function distanceOf(node: Expr): Expr | undefined {
  if (node.kind !== "call") return undefined;
  const { kink, jump } = FUNCTIONS[node.name];
  return (kink ?? jump)?.(node.args[0], node.args[1]);
}

/** The kinks within `share` of the point, in the data, the conditions and a quantity that has just been read there. */
export function kinksAt(system: System, quantity: Quantity, share: number): Kink[] {
  const { store, lowering } = system.instance;
  const live = [...system.stages, ...system.outputs.compile(quantity).stages];
  const sizes = new Float64Array(store.size);
  measureStages(live, store.values, sizes);
  return [...lowering.stages.filter(({ kind }) => kind === "data"), ...live].flatMap((stage) => {
    const isPinned = pinnedIn(stage);
    return stage.blocks
      .flatMap((block) =>
        [...nodesOf([block.formula])]
          .flatMap((node) => distanceOf(node) ?? [])
          .flatMap((distance) => rowsNear(block, distance, { values: store.values, sizes, share })),
      )
      .filter(({ target }) => !isPinned?.[target - stage.start]);
  });
}

interface Nearness {
  readonly values: Float64Array;
  readonly sizes: Float64Array;
  readonly share: number;
}

function rowsNear(block: Block, distance: Expr, { values, sizes, share }: Nearness): Kink[] {
  const { inputs, site } = block;
  const formulas = [distance, ...inputs.map((_, at) => partial(distance, input(at)))];
  const results = formulas.map(() => new Float64Array(site.targets.length));
  new Tape(formulas, inputs.length).run(
    site.targets.length,
    loaderOf(block, values),
    (at, cells, offset, first, count) => results[at].set(cells.subarray(offset, offset + count), first),
  );
  const [distances, ...partials] = results;
  const kinks: Kink[] = [];
  for (const [row, target] of site.targets.entries()) {
    const size = inputs.reduce((sum, { slots }, at) => sum + (Math.abs(partials[at][row]) * sizes[slots[row]] || 0), 0);
    if (!(Math.abs(distances[row]) <= share * size && size < Infinity)) continue;
    const slopes = inputs.map(({ slots }, at) => ({ slot: slots[row], slope: partials[at][row] / (size || 1) }));
    kinks.push({ target, slopes });
  }
  return kinks;
}
