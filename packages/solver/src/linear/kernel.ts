import type { SparsePattern } from "../problem.ts";
import type { KernelFunctions } from "./kernel-functions.ts";

/** What another thread needs in order to work on a kernel's memory. */
export interface KernelState {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly variables: readonly number[];
}

/** All that WebAssembly can address. */
export const MOST_BYTES = 2 ** 32;

/** The factors of a matrix would not fit in memory. */
export class FactorsTooLargeError extends RangeError {
  constructor(bytes: number) {
    const needed = (bytes / 2 ** 30).toFixed(1);
    super(`factoring the Jacobian needs about ${needed} GB of memory, more than is available (at most 4 GB)`);
    this.name = "FactorsTooLargeError";
  }
}

const PAGE_BYTES = 65536;

const instances = new WeakMap<WebAssembly.Memory, Kernel>();

/** One instance of the WebAssembly kernel. */
export class Kernel {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly run: KernelFunctions;
  /** The whole memory. `allocate` replaces it. */
  reals: Float64Array;
  /** How the kernel's tasks are run. */
  shareOut = (task: number, count: number): void => {
    for (let index = 0; index < count; index++) this.run.runTask(task, index, 0);
  };
  readonly #exports: Record<string, WebAssembly.Global>;
  readonly #variables: WebAssembly.Global[];
  #followed: readonly number[] | undefined;

  constructor(module: WebAssembly.Module, memory: WebAssembly.Memory) {
    const each = { shareOut: (task: number, count: number) => this.shareOut(task, count) };
    const { exports } = new WebAssembly.Instance(module, { env: { memory }, each });
    this.module = module;
    this.memory = memory;
    this.run = exports as unknown as KernelFunctions;
    this.reals = new Float64Array(memory.buffer);
    this.#exports = exports as Record<string, WebAssembly.Global>;
    this.#variables = Object.values(exports).filter((item) => item instanceof WebAssembly.Global);
    instances.set(memory, this);
  }

  /** This thread's instance on a memory. In a helper's seat, it first catches up with the instance that leads. */
  static following({ module, memory, variables }: KernelState, seat: number): Kernel {
    const kernel = instances.get(memory) ?? new Kernel(module, memory);
    if (seat > 0 && kernel.#followed !== variables) kernel.follow(variables);
    return kernel;
  }

  /** Takes over the variables of another thread's instance. */
  follow(variables: readonly number[]): void {
    this.#followed = variables;
    this.variables = variables;
    // Growing by nothing makes this thread see what the other has added.
    if (this.read("memoryPages") * PAGE_BYTES > this.reals.byteLength) this.allocate(() => this.memory.grow(0));
  }

  /** Orders a pattern, and plans its factorisation. */
  analyse({ rowStart, columns }: SparsePattern, mayBorder: boolean): void {
    const order = rowStart.length - 1;
    this.allocate(() => {
      this.run.prepare(order, rowStart[order]);
      const ints = new Int32Array(this.memory.buffer);
      ints.set(rowStart, this.address("rowStart") / 4);
      ints.set(columns.subarray(0, rowStart[order]), this.address("columns") / 4);
      this.run.analyse(mayBorder);
    });
  }

  /** All the variables that assembly/index.ts exports. */
  get variables(): readonly number[] {
    return this.#variables.map(({ value }) => value);
  }

  set variables(values: readonly number[]) {
    for (const [index, variable] of this.#variables.entries()) {
      // Constants are exported too, and cannot be set.
      if (variable.value !== values[index]) variable.value = values[index];
    }
  }

  read(name: string): number {
    return this.#exports[name].value;
  }

  address(name: string): number {
    return this.read(name) >>> 0;
  }

  write(variables: Readonly<Record<string, number>>): void {
    for (const name in variables) this.#exports[name].value = variables[name];
  }

  /** Makes a call that may grow the memory. */
  allocate<Result>(call: () => Result): Result {
    try {
      return call();
    } catch (error) {
      const wanted = this.read("wantedBytes");
      throw wanted > 0 ? new FactorsTooLargeError(wanted) : error;
    } finally {
      if (this.reals.buffer !== this.memory.buffer) this.reals = new Float64Array(this.memory.buffer);
    }
  }

  /** One factorisation, outside any kernel. The workspaces hold nothing between calls, so they are left out. */
  save(): Snapshot {
    return {
      variables: this.variables,
      bytes: new Uint8Array(this.memory.buffer, 0, this.address("workspaces")).slice(),
    };
  }

  restore({ variables, bytes }: Snapshot): void {
    this.variables = variables;
    const missing = this.address("regionsEnd") - this.memory.buffer.byteLength;
    if (missing > 0) this.allocate(() => this.memory.grow(Math.ceil(missing / PAGE_BYTES)));
    new Uint8Array(this.memory.buffer).set(bytes);
  }
}

export interface Snapshot {
  readonly variables: readonly number[];
  readonly bytes: Uint8Array;
}
