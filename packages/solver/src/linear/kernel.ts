import { KERNEL_BASE64 } from "./generated/kernel-bytes.ts";

/** What `factor` returns; assembly/status.ts holds the same numbers. */
export const Status = { factored: 0, singular: 1, notFinite: 2, workspaceFull: 3, factorsFull: 4 } as const;

/** The exports of assembly/index.ts. Vectors are passed by address. */
export interface KernelFunctions {
  readonly memory: WebAssembly.Memory;
  beginLoading(): void;
  loadRows(firstRow: number, endRow: number, scales: number): number;
  factor(): number;
  substitute(rhs: number, solution: number): void;
  substituteTransposed(rhs: number, solution: number): void;
  findResidual(rhs: number, x: number, residual: number, transposed: boolean): number;
  frontResidual(rhs: number, x: number): number;
  largestTerm(rhs: number, x: number, transposed: boolean): number;
  addVector(to: number, from: number): void;
}

const PAGE_BYTES = 65536;

let compiled: WebAssembly.Module | undefined;

/** One instance of the WebAssembly kernel, with its own memory. */
export class Kernel {
  readonly run: KernelFunctions;
  readonly #globals: Record<string, WebAssembly.Global>;
  bytes = new Uint8Array(0);
  ints = new Int32Array(0);
  reals = new Float64Array(0);

  constructor() {
    compiled ??= new WebAssembly.Module(decode(KERNEL_BASE64));
    const { exports } = new WebAssembly.Instance(compiled);
    this.run = exports as unknown as KernelFunctions;
    this.#globals = exports as Record<string, WebAssembly.Global>;
  }

  /** Sets variables of assembly/layout.ts. */
  configure(settings: Readonly<Record<string, number>>): void {
    for (const name in settings) this.#globals[name].value = settings[name];
  }

  /** Grows the memory to at least this size, which replaces the views. */
  reserve(size: number): void {
    if (size <= this.bytes.length) return;
    const { memory } = this.run;
    memory.grow(Math.ceil((size - memory.buffer.byteLength) / PAGE_BYTES));
    this.bytes = new Uint8Array(memory.buffer);
    this.ints = new Int32Array(memory.buffer);
    this.reals = new Float64Array(memory.buffer);
  }
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
