import type { SparsePattern } from "../problem.ts";
import { affordableIterations } from "./iteration-budget.ts";
import { Kernel, type Snapshot } from "./kernel.ts";

/** An arena up to this size is cheaper to copy in and out of a shared kernel than to give a kernel of its own. */
const MOST_SHARED_BYTES = 2 ** 20;
/** A pattern with more rows and entries than this would exceed that anyway. */
const MOST_SHARED_ITEMS = 2 ** 15;

/** Each WebAssembly memory reserves gigabytes of address space, so small arenas take turns in one. */
let shared: { readonly kernel: Kernel; tenant?: Arena } | undefined;

/** The addresses of the f64 arrays that the host reads and writes. */
export type Vectors = Readonly<Record<"diagonal" | "rhs" | "x" | "residual" | "step", number>>;

/** The memory of one factorisation. It is collected as garbage, so it needs no disposal. */
export class Arena {
  readonly vectors: Vectors;
  readonly frontCount: number;
  /** How many iterations are worth trying on a matrix before it is factored; mostly 0. */
  readonly iterations: number;
  readonly #kernel: Kernel;
  #evicted: Snapshot | undefined;
  #hasRegions = false;

  /** Analyses the pattern. */
  constructor({ rowStart, columns }: SparsePattern) {
    const order = rowStart.length - 1;
    const entries = rowStart[order];
    if (order + entries > MOST_SHARED_ITEMS) this.#kernel = new Kernel();
    else {
      shared ??= { kernel: new Kernel() };
      this.#kernel = shared.kernel;
    }
    const kernel = this.enter();
    kernel.allocate(() => {
      kernel.run.prepare(order, entries);
      const ints = new Int32Array(kernel.run.memory.buffer);
      ints.set(rowStart, kernel.address("rowStart") / 4);
      ints.set(columns.subarray(0, entries), kernel.address("columns") / 4);
      kernel.run.analyse();
    });
    const at = (name: keyof Vectors): number => kernel.address(name);
    this.vectors = { diagonal: at("diagonal"), rhs: at("rhs"), x: at("x"), residual: at("residual"), step: at("step") };
    this.frontCount = kernel.read("frontCount");
    this.iterations = affordableIterations(kernel.read("flops"), order, entries);
    if (this.iterations > 0) kernel.allocate(kernel.run.allotForIteration);
    if (shared?.tenant !== this) return;
    this.makeRoomForFactors();
    if (kernel.address("workspaceEnd") > MOST_SHARED_BYTES) {
      shared.tenant = undefined;
      this.#kernel = new Kernel();
      this.#kernel.restore(kernel.save());
    }
  }

  /** Put off until it is needed, since a matrix whose factors would not fit may yet yield to iteration. */
  makeRoomForFactors(): void {
    if (this.#hasRegions) return;
    const kernel = this.enter();
    kernel.allocate(kernel.run.allotRegions);
    this.#hasRegions = true;
  }

  /** The kernel, holding this arena until another is entered. */
  enter(): Kernel {
    const kernel = this.#kernel;
    if (shared?.kernel !== kernel || shared.tenant === this) return kernel;
    if (shared.tenant) shared.tenant.#evicted = kernel.save();
    shared.tenant = this;
    if (this.#evicted) kernel.restore(this.#evicted);
    this.#evicted = undefined;
    return kernel;
  }
}
