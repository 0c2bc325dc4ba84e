import { FEWEST_ROWS, runsOn } from "./loader.ts";
import type { Block } from "./stage.ts";

// Most of a large model is blocks that only add a multiple of one input. They are bound by memory, so they get
// loops that read it as few times as they can, and in order.

/** Adds some blocks' terms to their targets. `unsigned` drops the signs of their numbers. */
export type Product = (values: Float64Array, unsigned: boolean) => void;

const FUSED = 4;

export function productsOf(blocks: readonly Block[]): Product[] {
  const products: Product[] = [];
  const alongside = new Map<Int32Array, Block[]>();
  for (const block of blocks) {
    if (block.scale === undefined) continue;
    const { targets } = block.site;
    if (block.factors.length !== 1 || block.isRecurrent || targets.length < FEWEST_ROWS) products.push(plain(block));
    else if (runsOn(targets)) alongside.set(targets, [...(alongside.get(targets) ?? []), block]);
    else products.push(inOrder(block) ?? plain(block));
  }
  for (const group of alongside.values()) {
    for (let at = 0; at < group.length; at += FUSED) products.push(fused(group.slice(at, at + FUSED)));
  }
  return products;
}

function scaleOf({ scale = 0 }: Block, unsigned: boolean): number {
  return unsigned ? Math.abs(scale) : scale;
}

function plain(block: Block): Product {
  const factors = block.factors.map((at) => block.inputs[at].slots);
  const [a, b, c] = factors;
  const { targets } = block.site;
  if (c !== undefined && b === c && runsOn(b) && runsOn(targets))
    return (values, unsigned) => addSquares(values, targets[0], scaleOf(block, unsigned), a, b[0]);
  if (c !== undefined)
    return (values, unsigned) => addTriples(values, block.site.targets, scaleOf(block, unsigned), a, b, c);
  return (values, unsigned) => addPlain(values, block.site.targets, scaleOf(block, unsigned), a, b);
}

function addPlain(values: Float64Array, targets: Int32Array, scale: number, a?: Int32Array, b?: Int32Array): void {
  const count = targets.length;
  if (a === undefined) for (let row = 0; row < count; row++) values[targets[row]] += scale;
  else if (b === undefined) for (let row = 0; row < count; row++) values[targets[row]] += scale * values[a[row]];
  else for (let row = 0; row < count; row++) values[targets[row]] += scale * values[a[row]] * values[b[row]];
}

function addTriples(
  values: Float64Array,
  targets: Int32Array,
  scale: number,
  a: Int32Array,
  b: Int32Array,
  c: Int32Array,
): void {
  for (let row = 0; row < targets.length; row++)
    values[targets[row]] += scale * values[a[row]] * values[b[row]] * values[c[row]];
}

/** The commonest curved term: data times the square of each row's own variable. */
function addSquares(values: Float64Array, first: number, scale: number, data: Int32Array, own: number): void {
  for (let row = 0; row < data.length; row++) {
    const value = values[own + row];
    values[first + row] += scale * values[data[row]] * value * value;
  }
}

/** Up to four blocks whose targets are one run of slots, in one pass. */
function fused(group: readonly Block[]): Product {
  if (group.length === 1) return plain(group[0]);
  const slots = group.map(({ inputs }) => inputs[0].slots);
  const first = group[0].site.targets[0];
  return (values, unsigned) =>
    addFused(
      values,
      first,
      slots,
      group.map((block) => scaleOf(block, unsigned)),
    );
}

function addFused(values: Float64Array, first: number, slots: readonly Int32Array[], scales: readonly number[]): void {
  const [a, b, c = a, d = a] = slots;
  const [p, q, r = 0, s = 0] = scales;
  const { length } = slots;
  for (let row = 0; row < a.length; row++) {
    let total = values[first + row] + p * values[a[row]] + q * values[b[row]];
    if (length > 2) total += r * values[c[row]];
    if (length > 3) total += s * values[d[row]];
    values[first + row] = total;
  }
}

/** A sum that reads each slot of a run once is taken in the order of the slots, not of its totals. */
function inOrder(block: Block): Product | undefined {
  const { slots } = block.inputs[0];
  const { targets } = block.site;
  let first = slots[0];
  for (let row = 0; row < slots.length; row++) if (slots[row] < first) first = slots[row];
  const bySlot = new Int32Array(slots.length);
  for (let row = 0; row < slots.length; row++) {
    const at = slots[row] - first;
    if (at >= bySlot.length || bySlot[at] !== 0) return undefined;
    bySlot[at] = targets[row];
  }
  return (values, unsigned) => addInOrder(values, bySlot, scaleOf(block, unsigned), first);
}

function addInOrder(values: Float64Array, targets: Int32Array, scale: number, first: number): void {
  for (let row = 0; row < targets.length; row++) values[targets[row]] += scale * values[first + row];
}
