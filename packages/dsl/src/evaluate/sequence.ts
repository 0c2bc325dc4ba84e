import type { Tape } from "../tape/tape.ts";
import type { Block, Sequence, Stage } from "./stage.ts";

/** Visits the steps, but for those whose target is overridden. */
export function eachStep(
  stage: Stage,
  { blocks, rows, parts }: Sequence,
  order: "forwards" | "backwards",
  visit: (block: Block, row: number) => void,
): void {
  const pinned = new Set<number>();
  for (const { start, pins = [] } of parts)
    for (const { elements } of pins) for (const element of elements) pinned.add(start + element);
  for (let count = 0; count < rows.length; count++) {
    const step = order === "forwards" ? count : rows.length - 1 - count;
    const block = stage.blocks[blocks[step]];
    if (!pinned.has(block.site.targets[rows[step]])) visit(block, rows[step]);
  }
}

/** Runs a tape on one row of a block's inputs. */
export function runRow(
  tape: Tape,
  { inputs }: Block,
  row: number,
  values: Float64Array,
  take: (result: number, value: number) => void,
): void {
  tape.run(
    1,
    (input, registers, offset) => {
      registers[offset] = values[inputs[input].slots[row]];
    },
    (result, cells, offset) => take(result, cells[offset]),
  );
}

export function runSequence(stage: Stage, sequence: Sequence, values: Float64Array): void {
  eachStep(stage, sequence, "forwards", (block, row) =>
    runRow(block.tape, block, row, values, (_, value) => {
      values[block.site.targets[row]] += value;
    }),
  );
}
