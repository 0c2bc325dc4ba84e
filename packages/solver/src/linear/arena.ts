import type { SparsePattern } from "../problem.ts";
import { Kernel } from "./kernel.ts";
import { HEAP, Pool } from "./ordering/pool.ts";
import { type Capacity, estimateCapacity } from "./planning/capacity.ts";
import { lastingBytes, planFactorisation } from "./planning/plan.ts";

/** WebAssembly addresses have 32 bits. */
const MOST_BYTES = 2 ** 32 - 2 ** 17;
/** An arena up to this size is cheaper to copy in and out of a shared kernel than to give a kernel of its own. */
const MOST_SHARED_BYTES = 2 ** 20;
/** A pattern with more rows and entries than this would exceed that anyway. */
const MOST_SHARED_ITEMS = 2 ** 15;
/** Room for the analysis beyond the vectors, in bytes. */
const SCRATCH_PER_ENTRY = 32;
const CACHE_LINE = 64;
/** The kernel's own integer arrays. */
const BY_UNKNOWN = ["rowPlace", "columnPlace", "frontRows", "nextDelayedLeaf"];
const BY_FRONT = ["firstDelayedLeaf", "delayedCounts"];

/** Each WebAssembly memory reserves gigabytes of address space, so small arenas take turns in one. */
let shared: { readonly kernel: Kernel; tenant?: Arena } | undefined;

/** The addresses of the f64 arrays that the host reads and writes. */
export type Vectors = Readonly<Record<"values" | "diagonal" | "rhs" | "x" | "residual" | "step", number>>;

/** The factors of a matrix would not fit in the memory that WebAssembly can address. */
export class FactorsTooLargeError extends RangeError {
  constructor(bytes: number) {
    const needed = (bytes / 2 ** 30).toFixed(1);
    super(`the factors of the Jacobian need about ${needed} GB of memory, more than is available (at most 4 GB)`);
    this.name = "FactorsTooLargeError";
  }
}

/**
 * The memory of one factorisation: the plan's large tables, the vectors, its small tables, the workspace and the
 * factors, in that order. The first touch of a page costs far more than filling it, while untouched pages are free.
 * So the large tables are built in place, and the analysis borrows the pages that the numbers will need.
 */
export class Arena {
  readonly vectors: Vectors;
  readonly #layout: Record<string, number>;
  readonly #capacity: Capacity;
  readonly #kernel: Kernel;
  #fixedBytes = CACHE_LINE;
  #evicted: Uint8Array | undefined;

  constructor(pattern: SparsePattern) {
    const order = pattern.rowStart.length - 1;
    const entries = pattern.rowStart[order];
    const own = order + entries > MOST_SHARED_ITEMS ? new Kernel() : undefined;
    const lasting = this.#allot(own ? lastingBytes(order, entries) : 0);
    const layout: Record<string, number> = { order };
    for (const name of BY_UNKNOWN) layout[name] = this.#allot(4 * order);
    const vector = (): number => this.#allot(8 * order);
    const [work, residual, step] = [vector(), vector(), vector()];
    const [diagonal, leafInverse, rhs, x] = [vector(), vector(), vector(), vector()];
    const values = this.#allot(8 * entries);
    this.vectors = { values, diagonal, rhs, x, residual, step };
    this.#layout = Object.assign(layout, { values, diagonal, work, leafInverse });

    let pools = { lasting: HEAP, scratch: HEAP };
    if (own) {
      const end = Math.min(MOST_BYTES, this.#fixedBytes + SCRATCH_PER_ENTRY * entries);
      reserve(own, Math.max(end, this.#fixedBytes));
      const { buffer } = own.bytes;
      pools = { lasting: new Pool(buffer, lasting, layout[BY_UNKNOWN[0]]), scratch: new Pool(buffer, diagonal, end) };
    }
    const plan = planFactorisation(pattern, pools);
    layout.frontCount = plan.parents.length;
    for (const name of BY_FRONT) layout[name] = this.#allot(4 * layout.frontCount);
    const toCopy = Object.entries(plan).filter(([, table]) => table.buffer !== own?.bytes.buffer);
    for (const [name, table] of Object.entries(plan)) layout[name] = table.byteOffset;
    for (const [name, table] of toCopy) layout[name] = this.#allot(table.byteLength);
    this.#capacity = estimateCapacity(plan);
    this.#placeRegions();

    if (own || layout.factorsEnd > MOST_SHARED_BYTES) {
      this.#kernel = own ?? new Kernel();
      this.#bind();
    } else {
      shared ??= { kernel: new Kernel() };
      this.#kernel = shared.kernel;
    }
    const { ints } = this.enter();
    for (const [name, table] of toCopy) ints.set(table, layout[name] / 4);
  }

  get frontCount(): number {
    return this.#layout.frontCount;
  }

  /** The address of a row's first value. */
  rowAddress(row: number): number {
    return this.vectors.values + 8 * this.enter().ints[this.#layout.rowStart / 4 + row];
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
    Object.assign(this.#layout, { workspace: this.#fixedBytes, workspaceEnd: factors, factors, factorsEnd });
  }

  #bind(): void {
    reserve(this.#kernel, this.#layout.factorsEnd);
    this.#kernel.configure(this.#layout);
  }
}

function reserve(kernel: Kernel, bytes: number): void {
  if (bytes > MOST_BYTES) throw new FactorsTooLargeError(bytes);
  try {
    kernel.reserve(bytes);
  } catch {
    throw new FactorsTooLargeError(bytes);
  }
}

function wholeLines(bytes: number): number {
  return Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
}
