import { KERNEL_BASE64 } from "./generated/kernel-bytes.ts";

/** What `loadRows` and `factor` return; assembly/status.ts holds the same numbers. */
export const Status = { factored: 0, singular: 1, notFinite: 2, workspaceFull: 3, factorsFull: 4 } as const;

/** The functions of assembly/index.ts. Vectors are passed by address. */
export interface KernelFunctions {
  readonly memory: WebAssembly.Memory;
  prepare(order: number, entries: number): void;
  analyse(): void;
  allotForIteration(): void;
  allotRegions(): void;
  enlarge(isWorkspace: boolean): void;
  rowAddress(row: number): number;
  beginLoading(): void;
  loadRows(firstRow: number, endRow: number, scales: number): number;
  factor(): number;
  precondition(scales: number): boolean;
  substitute(rhs: number, solution: number): void;
  substituteTransposed(rhs: number, solution: number): void;
  findResidual(rhs: number, x: number, residual: number, transposed: boolean): number;
  frontResidual(rhs: number, x: number): number;
  largestEntry(vector: number): number;
  largestTerm(rhs: number, x: number, transposed: boolean): number;
  addVector(to: number, from: number): void;
}

/** One factorisation, outside any kernel. */
export interface Snapshot {
  readonly variables: Readonly<Record<string, number>>;
  readonly bytes: Uint8Array;
}

/** The factors of a matrix would not fit in the memory that WebAssembly can address. */
export class FactorsTooLargeError extends RangeError {
  constructor(bytes: number) {
    const needed = (bytes / 2 ** 30).toFixed(1);
    super(`factoring the Jacobian needs about ${needed} GB of memory, more than is available (at most 4 GB)`);
    this.name = "FactorsTooLargeError";
  }
}

const PAGE_BYTES = 65536;

let compiled: WebAssembly.Module | undefined;

/** One instance of the WebAssembly kernel, with its own memory. */
export class Kernel {
  readonly run: KernelFunctions;
  readonly #variables: Record<string, WebAssembly.Global>;
  /** The whole memory. `allocate` and `restore` replace it. */
  reals = new Float64Array(0);

  constructor() {
    compiled ??= new WebAssembly.Module(decode(KERNEL_BASE64));
    const { exports } = new WebAssembly.Instance(compiled);
    this.run = exports as unknown as KernelFunctions;
    this.#variables = exports as Record<string, WebAssembly.Global>;
  }

  /** Reads a variable of assembly/layout.ts. */
  read(name: string): number {
    return this.#variables[name].value;
  }

  address(name: string): number {
    return this.read(name) >>> 0;
  }

  write(variables: Readonly<Record<string, number>>): void {
    for (const name in variables) {
      // Constants are exported too, and cannot be set.
      if (this.#variables[name].value !== variables[name]) this.#variables[name].value = variables[name];
    }
  }

  /** Makes a call that may grow the memory. */
  allocate(call: () => void): void {
    try {
      call();
    } catch (error) {
      const wanted: number = this.#variables.wantedBytes.value;
      throw wanted > 0 ? new FactorsTooLargeError(wanted) : error;
    } finally {
      this.reals = new Float64Array(this.run.memory.buffer);
    }
  }

  /** The workspace holds nothing between calls, so it is left out. */
  save(): Snapshot {
    const variables: Record<string, number> = {};
    for (const [name, variable] of Object.entries(this.#variables)) {
      if (variable instanceof WebAssembly.Global) variables[name] = variable.value;
    }
    return { variables, bytes: new Uint8Array(this.run.memory.buffer, 0, this.address("workspace")).slice() };
  }

  restore({ variables, bytes }: Snapshot): void {
    const { memory } = this.run;
    this.write(variables);
    const missing = this.address("workspaceEnd") - memory.buffer.byteLength;
    if (missing > 0) this.allocate(() => memory.grow(Math.ceil(missing / PAGE_BYTES)));
    new Uint8Array(memory.buffer).set(bytes);
  }
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
