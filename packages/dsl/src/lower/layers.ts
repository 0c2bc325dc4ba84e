import { Layer } from "../evaluate/layer.ts";
import type { Block, Stage, Store } from "../evaluate/stage.ts";
import { concatenated } from "../expand/rows.ts";
import { factorsOf } from "../model/algebra.ts";
import { type Expr, ONE } from "../model/expression.ts";
import { sizeOf } from "../model/traverse.ts";
import { exponent, isPlainExponent, leaf, operation, type Part, type Rows, Shapes } from "./shapes.ts";

/** A block with this many rows pays for a pass of its own. */
const FEWEST_ROWS_ALONE = 1024;
/** A formula is sorted as a tree, which it may be far from. */
const MOST_NODES = 1000;

/** Groups the stages that do not read one another, and joins their small blocks of one shape. The last stays last. */
export function layersOf(stages: readonly Stage[], store: Store): Layer[] {
  const depthAt = new Int32Array(store.size);
  const layers: Stage[][] = [];
  for (const stage of stages) {
    const isLarge = stage.blocks.some(({ site }) => site.targets.length >= FEWEST_ROWS_ALONE);
    const depth = isLarge || stage === stages.at(-1) ? layers.length : deepestRead(stage, depthAt);
    layers[depth] ??= [];
    layers[depth].push(stage);
    if (stage !== stages.at(-1)) depthAt.fill(depth + 1, stage.start, stage.start + stage.count);
  }
  return layers.map(
    (layer) =>
      new Layer(
        layer,
        joined(
          layer.flatMap(({ blocks }) => blocks),
          store,
        ),
      ),
  );
}

function deepestRead({ blocks }: Stage, depthAt: Int32Array): number {
  let depth = 0;
  for (const { inputs } of blocks) {
    for (const { slots } of inputs)
      for (let row = 0; row < slots.length; row++) depth = Math.max(depth, depthAt[slots[row]]);
  }
  return depth;
}

function joined(blocks: readonly Block[], store: Store): Block[] {
  const shapes = new Shapes<Int32Array>(new Map());
  const members = new Map<Rows<Int32Array>, Block[]>();
  const alone: Block[] = [];
  for (const block of blocks) {
    const { formula, site, isRecurrent } = block;
    if (isRecurrent || site.targets.length >= FEWEST_ROWS_ALONE || sizeOf(formula) > MOST_NODES) alone.push(block);
    else {
      const rows = shapes.add(partOf(block, store), site.targets);
      if (members.get(rows)?.push(block) === undefined) members.set(rows, [block]);
    }
  }
  return [...[...members].map(([rows, some]) => (some.length === 1 ? some[0] : rows.toBlock(concatenated))), ...alone];
}

/** The block's formula, with a column of slots for each of its numbers too. */
function partOf({ formula, inputs, site }: Block, store: Store): Part<Int32Array> {
  const numbers = new Map<number, Int32Array>();
  const read = (node: Expr): Part<Int32Array> => {
    if (node.kind === "input") return leaf(node, inputs[node.position].slots, inputs[node.position].varies);
    if (node.kind === "number") {
      const slots = numbers.get(node.value) ?? new Int32Array(site.targets.length).fill(store.constant(node.value));
      numbers.set(node.value, slots);
      return leaf(node, slots, false);
    }
    const [base, raised] = node.args;
    if (node.kind === "power" && raised.kind === "number" && isPlainExponent(raised.value))
      return operation(node, [read(base), exponent(raised)]);
    return operation(node, (node.kind === "multiply" ? factorsOf(node) : node.args).map(read));
  };
  const isBare = formula.kind === "input" && inputs[0].varies;
  return read(isBare ? { kind: "multiply", args: [ONE, formula] } : formula);
}
