import { Kernel } from "./kernel.ts";
import { type Capacity, estimateCapacity } from "./planning/capacity.ts";
import type { Plan } from "./planning/plan.ts";

/** WebAssembly addresses have 32 bits. */
const MOST_BYTES = 2 ** 32 - 2 ** 17;
/** An arena up to this size is cheaper to copy in and out of a shared kernel than to give a kernel of its own. */
const MOST_SHARED_BYTES = 2 ** 20;
const CACHE_LINE = 64;

/** Each WebAssembly memory reserves gigabytes of address space, so small arenas take turns in one. */
let shared: { readonly kernel: Kernel; tenant?: Arena } | undefined;

/** The addresses of the f64 arrays that the host reads and writes. */
export type Vectors = Readonly<Record<"values" | "diagonal" | "work" | "rhs" | "x" | "residual" | "step", number>>;

/** The factors of a matrix would not fit in the memory that WebAssembly can address. */
export class FactorsTooLargeError extends RangeError {
  constructor(bytes: number) {
    const needed = (bytes / 2 ** 30).toFixed(1);
    super(`the factors of the Jacobian need about ${needed} GB of memory, more than is available (at most 4 GB)`);
    this.name = "FactorsTooLargeError";
  }
}

/** The memory of one factorisation: the plan's tables, the vectors, the workspace and the factors, in that order. */
export class Arena {
  readonly vectors: Vectors;
  readonly #layout: Record<string, number>;
  readonly #capacity: Capacity;
  readonly #kernel: Kernel;
  #fixedBytes = CACHE_LINE;
  #evicted: Uint8Array | undefined;

  constructor(plan: Plan) {
    const order = plan.rowStart.length - 1;
    const frontCount = plan.parents.length;
    const layout: Record<string, number> = { order, frontCount };
    const tables = Object.entries(plan);
    for (const [name, table] of tables) layout[name] = this.#allot(table.byteLength);
    for (const name of ["rowPlace", "columnPlace", "nextDelayedLeaf"]) layout[name] = this.#allot(4 * order);
    for (const name of ["firstDelayedLeaf", "delayedCounts"]) layout[name] = this.#allot(4 * frontCount);
    const vector = (): number => this.#allot(8 * order);
    const matrix = { values: this.#allot(8 * plan.columns.length), diagonal: vector(), work: vector() };
    this.vectors = { ...matrix, rhs: vector(), x: vector(), residual: vector(), step: vector() };
    this.#layout = Object.assign(layout, matrix, { leafInverse: vector() });
    this.#capacity = estimateCapacity(plan);
    this.#placeRegions();
    if (layout.factorsEnd > MOST_SHARED_BYTES) {
      this.#kernel = new Kernel();
      this.#bind();
    } else {
      shared ??= { kernel: new Kernel() };
      this.#kernel = shared.kernel;
    }
    const { buffer } = this.enter().bytes;
    for (const [name, table] of tables) new Int32Array(buffer, layout[name], table.length).set(table);
  }

  /** The kernel, holding this arena until another is entered. */
  enter(): Kernel {
    const kernel = this.#kernel;
    if (shared?.kernel !== kernel || shared.tenant === this) return kernel;
    if (shared.tenant) shared.tenant.#evicted = kernel.bytes.slice(0, shared.tenant.#layout.factorsEnd);
    shared.tenant = this;
    this.#bind();
    if (this.#evicted) kernel.bytes.set(this.#evicted);
    this.#evicted = undefined;
    return kernel;
  }

  /** Makes more room in a region of the entered arena, and so discards the factors. */
  enlarge(region: keyof Capacity): void {
    this.#capacity[region] *= 1.5;
    this.#placeRegions();
    this.#bind();
  }

  #allot(bytes: number): number {
    const address = this.#fixedBytes;
    this.#fixedBytes += wholeLines(bytes);
    return address;
  }

  #placeRegions(): void {
    const factors = this.#fixedBytes + wholeLines(this.#capacity.workspace);
    const factorsEnd = factors + wholeLines(this.#capacity.factors);
    if (factorsEnd > MOST_BYTES) throw new FactorsTooLargeError(factorsEnd);
    Object.assign(this.#layout, { workspace: this.#fixedBytes, workspaceEnd: factors, factors, factorsEnd });
  }

  #bind(): void {
    try {
      this.#kernel.reserve(this.#layout.factorsEnd);
    } catch {
      throw new FactorsTooLargeError(this.#layout.factorsEnd);
    }
    this.#kernel.configure(this.#layout);
  }
}

function wholeLines(bytes: number): number {
  return Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
}
