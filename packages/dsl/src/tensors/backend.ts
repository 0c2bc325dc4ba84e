import { dispose, getBackend, grads, setBackend, type Tensor, tidy } from "@tensorflow/tfjs-core";
import { runsOn } from "../evaluate/loader.ts";
import { type Backend, FLOAT64 } from "../evaluate/partials.ts";
import { type Block, perFormula } from "../evaluate/stage.ts";
import { factorAgainst } from "../model/domains.ts";
import { FUNCTIONS } from "../model/functions.ts";
import { nodesOf } from "../model/traverse.ts";
import type { Sink } from "../tape/tape.ts";
import { type Column, CPU_MEMORY, type Memory, wasmMemory } from "./columns.ts";
import { asSeed, OPERATIONS, registerGradients } from "./gradients.ts";
import { graphOf } from "./graph.ts";
import { startEngine, type WasmFiles } from "./start.ts";

/** The WASM heap never shrinks and aborts for good when it is full, so a pass has this many cells of registers at most. */
const MOST_CELLS = 2 ** 19;
const MOST_ROWS_CACHED = 4096;

const opened = new Map<string, Promise<Backend>>();

export function openTensors(name: "wasm" | "cpu", files: WasmFiles): Promise<Backend> {
  const backend =
    opened.get(name) ??
    startEngine(name, files).then(() => {
      registerGradients();
      return new TensorBackend(name, name === "wasm" ? wasmMemory() : CPU_MEMORY);
    });
  opened.set(name, backend);
  return backend;
}

/** Whether tfjs has an operation for every function that the block calls, and would not make 0 × ∞ of a slope. */
const hasOperations = perFormula(({ formula }) =>
  [...nodesOf([formula])].every((node) =>
    node.kind === "call"
      ? FUNCTIONS[node.name].tensor !== undefined
      : node.args.every((_, at) => factorAgainst(node, at) < 0),
  ),
);

/** A block's rows are independent, so one reverse pass over its gathered inputs gives all its partials. */
class TensorBackend implements Backend {
  /** A pass has a fixed cost, so a small linear block's is repeated only if its coefficients have changed. */
  private readonly linear = new WeakMap<Block, { coefficients: Float32Array; partials: Float32Array }>();
  /** The partial of `scale * x`, which is the same in every row of every block. */
  private readonly uniform = new Map<number, number>();
  /** The data of curved blocks, by pass and input. They stay in the back end from one Jacobian to the next. */
  private kept = new WeakMap<Block, Column[][]>();
  private held: Column[] = [];

  constructor(
    readonly name: "wasm" | "cpu",
    private readonly memory: Memory,
  ) {}

  forget(): void {
    for (const column of this.held) column.free();
    this.held = [];
    this.kept = new WeakMap();
  }

  partials(block: Block, values: Float64Array, sink: Sink): void {
    const count = block.site.targets.length;
    if (!hasOperations(block)) FLOAT64.partials(block, values, sink);
    else if (block.isLinear && count <= MOST_ROWS_CACHED) sink(0, this.linearPartials(block, values), 0, 0, count);
    else this.differentiate(block, values, count, sink);
  }

  private linearPartials(block: Block, values: Float64Array): Float32Array {
    const count = block.site.targets.length;
    const data = block.inputs.filter(({ varies }) => !varies);
    const coefficients = new Float32Array(data.length * count);
    for (const [at, { slots }] of data.entries())
      gatherInto(coefficients.subarray(at * count, (at + 1) * count), values, slots, 0);
    const known = this.linear.get(block);
    if (known?.coefficients.every((value, at) => value === coefficients[at])) return known.partials;
    const partials = new Float32Array(count);
    this.differentiate(block, values, count, (_, some, __, first) => partials.set(some, first));
    this.linear.set(block, { coefficients, partials });
    return partials;
  }

  uniformPartial(block: Block, values: Float64Array): number {
    const scale = block.scale as number;
    if (!this.uniform.has(scale))
      this.differentiate(block, values, 1, (_, [partial]) => this.uniform.set(scale, partial));
    return this.uniform.get(scale) as number;
  }

  private differentiate(block: Block, values: Float64Array, count: number, sink: Sink): void {
    // The back end is ready, so tfjs switches to it before its promise settles.
    if (getBackend() !== this.name) void setBackend(this.name);
    const passes = this.kept.get(block) ?? [];
    this.kept.set(block, passes);
    const width = Math.max(1, Math.floor(MOST_CELLS / block.tape.registers));
    for (let first = 0, pass = 0; first < count; first += width, pass++) {
      const rows = Math.min(width, count - first);
      passes[pass] ??= [];
      const kept = passes[pass];
      const seed = this.memory.column(rows);
      seed.cells().fill(1);
      const passing = [seed];
      const columns = block.inputs.map(({ slots, varies }, at) => {
        if (kept[at] !== undefined) return kept[at];
        const column = this.memory.column(rows);
        gatherInto(column.cells(), values, slots, first);
        if (varies || block.isLinear) passing.push(column);
        else {
          kept[at] = column;
          this.held.push(column);
        }
        return column;
      });
      let gradients: Tensor[] = [];
      try {
        gradients = tidy(() => gradientsOf(block, columns, seed));
        for (const [at, gradient] of gradients.entries()) sink(at, this.memory.view(gradient), 0, first, rows);
      } finally {
        dispose(gradients);
        for (const column of passing) column.free();
      }
    }
  }
}

function gradientsOf({ tape, varying }: Block, columns: readonly Column[], seed: Column): Tensor[] {
  const tensors = columns.map((column) => column.tensor());
  const formula = (...moving: Tensor[]): Tensor => {
    for (const [at, input] of varying.entries()) tensors[input] = moving[at];
    const [result] = graphOf(OPERATIONS, tape, tensors);
    // tfjs cannot differentiate a graph with no operation in it.
    return tape.steps.length === 0 ? OPERATIONS.mul(result, 1) : result;
  };
  return grads(formula)(
    varying.map((input) => tensors[input]),
    asSeed(seed.tensor()),
  );
}

function gatherInto(cells: Float32Array, values: Float64Array, slots: Int32Array, first: number): void {
  if (runsOn(slots)) cells.set(values.subarray(slots[first], slots[first] + cells.length));
  else for (let row = 0; row < cells.length; row++) cells[row] = values[slots[first + row]];
}
