import { dispose, getBackend, grads, setBackend, type Tensor, tensor1d, tidy } from "@tensorflow/tfjs-core";
import type { Backend } from "../evaluate/partials.ts";
import type { Block } from "../evaluate/stage.ts";
import type { Sink } from "../tape/tape.ts";
import { OPERATIONS, registerGradients } from "./gradients.ts";
import { graphOf } from "./graph.ts";
import { startEngine, type WasmFiles } from "./start.ts";

/** The WASM heap never shrinks and aborts for good when it is full, so a pass takes this many cells at most. */
const MOST_CELLS = 2 ** 19;
const LONGEST_RUN = 4096;

const opened = new Map<string, Promise<Backend>>();

export function openTensors(name: "wasm" | "cpu", files: WasmFiles): Promise<Backend> {
  const backend =
    opened.get(name) ??
    startEngine(name, files).then(() => {
      registerGradients();
      return new TensorBackend(name);
    });
  opened.set(name, backend);
  return backend;
}

/** A block's rows are independent, so one reverse pass over its gathered inputs gives all its partials. */
class TensorBackend implements Backend {
  /** A pass costs 0.4 ms however small, so a linear block's is repeated only if its coefficients have changed. */
  private readonly linear = new WeakMap<Block, { coefficients: Float32Array; partials: Float32Array }>();
  /** The partial of `scale * x`, which is the same in every row of every block. */
  private readonly uniform = new Map<number, number>();
  /** A pass's inputs. The JavaScript back end does not copy them, so they stand until its results are read. */
  private staging = new Float32Array(0);

  constructor(readonly name: "wasm" | "cpu") {}

  partials(block: Block, values: Float64Array, sink: Sink): void {
    const count = block.site.targets.length;
    if (!block.isLinear) this.differentiate(block, values, count, sink);
    else if (block.inputs.length === 2) sink(0, this.linearPartials(block, values), 0, 0, count);
    else {
      const run = new Float32Array(Math.min(count, LONGEST_RUN)).fill(this.uniformPartial(block, values));
      for (let first = 0; first < count; first += run.length)
        sink(0, run, 0, first, Math.min(run.length, count - first));
    }
  }

  private uniformPartial(block: Block, values: Float64Array): number {
    const scale = block.scale as number;
    if (!this.uniform.has(scale))
      this.differentiate(block, values, 1, (_, [partial]) => this.uniform.set(scale, partial));
    return this.uniform.get(scale) as number;
  }

  private linearPartials(block: Block, values: Float64Array): Float32Array {
    const { slots } = block.inputs[1 - block.varying[0]];
    const coefficients = rounded(values, slots, 0, new Float32Array(slots.length));
    const known = this.linear.get(block);
    if (known?.coefficients.every((value, row) => value === coefficients[row])) return known.partials;
    const partials = new Float32Array(slots.length);
    this.differentiate(block, values, slots.length, (_, some, __, first) => partials.set(some, first));
    this.linear.set(block, { coefficients, partials });
    return partials;
  }

  private differentiate({ tape, inputs, varying }: Block, values: Float64Array, count: number, sink: Sink): void {
    // The back end is ready, so tfjs switches to it before its promise settles.
    if (getBackend() !== this.name) void setBackend(this.name);
    const width = Math.max(1, Math.floor(MOST_CELLS / (4 * tape.registers)));
    const cells = (inputs.length + 1) * Math.min(width, count);
    if (this.staging.length < cells) this.staging = new Float32Array(cells);
    for (let first = 0; first < count; first += width) {
      const rows = Math.min(width, count - first);
      const column = (at: number): Float32Array => this.staging.subarray(at * rows, (at + 1) * rows);
      const gradients = tidy(() => {
        const tensors: Tensor[] = inputs.map(({ slots }, at) => tensor1d(rounded(values, slots, first, column(at))));
        const seed = tensor1d(column(inputs.length).fill(1));
        const formula = (...moving: Tensor[]): Tensor => {
          for (const [at, input] of varying.entries()) tensors[input] = moving[at];
          const [result] = graphOf(OPERATIONS, tape, tensors);
          // tfjs cannot differentiate a graph with no operation in it.
          return tape.steps.length === 0 ? OPERATIONS.mul(result, 1) : result;
        };
        return grads(formula)(
          varying.map((input) => tensors[input]),
          seed,
        );
      });
      try {
        for (const [at, gradient] of gradients.entries()) sink(at, gradient.dataSync() as Float32Array, 0, first, rows);
      } finally {
        dispose(gradients);
      }
    }
  }
}

function rounded(values: Float64Array, slots: Int32Array, first: number, column: Float32Array): Float32Array {
  for (let row = 0; row < column.length; row++) column[row] = values[slots[first + row]];
  return column;
}
