import type { SparsePattern } from "../problem.ts";
import type { Crew } from "../threads/crew.ts";
import { CAN_SHARE } from "../threads/shared-arrays.ts";
import { affordableIterations, MOST_ON_BORDER, patienceWithoutFactors } from "./iteration-budget.ts";
import { type Kernel, type KernelState, MOST_BYTES, type Snapshot } from "./kernel.ts";
import { Status } from "./kernel-functions.ts";
import { ROWS_PER_LOAD } from "./kernel-passes.ts";
import { newKernel } from "./new-kernel.ts";

/** A = diag(diagonal) + diag(rowScale)·J. A row whose scale is 0 ignores its entries, even if they are NaN. */
export interface ScaledMatrix {
  readonly entries: Float64Array;
  readonly rowScale: Float64Array;
  readonly diagonal: Float64Array;
}

/** An arena up to this size is cheaper to copy in and out of a common kernel than to give a kernel of its own. */
const MOST_COMMON_BYTES = 2 ** 20;
/** A pattern with more rows and entries than this would exceed that anyway. */
const MOST_COMMON_ITEMS = 2 ** 15;
/** Tasks are claimed several at a time where there are more than this. */
const MOST_CHUNKS = 128;

/** Each WebAssembly memory reserves gigabytes of address space, so small arenas take turns in one. */
let common: { readonly kernel: Kernel; tenant?: Arena } | undefined;

/** The addresses of the f64 arrays that the host reads and writes. */
export type Vectors = Readonly<Record<"rhs" | "x" | "residual" | "step", number>>;

/** The memory of one factorisation. It is collected as garbage, so it needs no disposal. */
export class Arena {
  readonly vectors: Vectors;
  readonly frontCount: number;
  readonly isBordered: boolean;
  /** How many iterations are worth trying on a matrix before it is factored; mostly 0. */
  readonly iterations: number;
  readonly #order: number;
  readonly #loadStart: number[] = [];
  readonly #crew: Crew;
  readonly #kernel: Kernel;
  #evicted: Snapshot | undefined;
  #hasRegions = false;

  /** Analyses the pattern, unless it is given a kernel that has. */
  constructor(pattern: SparsePattern, crew: Crew, analysed?: Kernel) {
    const { rowStart } = pattern;
    const order = rowStart.length - 1;
    const entries = rowStart[order];
    const isLarge = order + entries > MOST_COMMON_ITEMS;
    for (let row = 0; row < order; row += ROWS_PER_LOAD) this.#loadStart.push(rowStart[row]);
    this.#loadStart.push(entries);
    this.#order = order;
    this.#crew = crew;
    if (isLarge) this.#kernel = this.#own(analysed ?? newKernel(CAN_SHARE));
    else {
      common ??= { kernel: newKernel(false) };
      this.#kernel = common.kernel;
    }
    const kernel = this.enter();
    if (!analysed) kernel.analyse(pattern, isLarge);
    const at = (name: keyof Vectors): number => kernel.address(name);
    this.vectors = { rhs: at("rhs"), x: at("x"), residual: at("residual"), step: at("step") };
    this.frontCount = kernel.read("frontCount");
    this.isBordered = kernel.read("isBordered") !== 0;
    const plannedBytes = kernel.allocate(kernel.run.plannedBytes);
    if (this.isBordered) this.iterations = MOST_ON_BORDER;
    // A forest of strong links cannot precondition commodities that every link ties together.
    else this.iterations = kernel.read("isPervaded") ? 0 : affordableIterations(kernel.read("flops"), order, entries);
    kernel.write({ patience: plannedBytes > MOST_BYTES ? patienceWithoutFactors(order, entries) : this.iterations });
    if (this.iterations > 0 && !this.isBordered) kernel.allocate(kernel.run.allotForIteration);
    if (isLarge || !common) return;
    this.makeRoomForFactors();
    if (plannedBytes > MOST_COMMON_BYTES) {
      common.tenant = undefined;
      this.#kernel = this.#own(newKernel(CAN_SHARE));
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
    if (common?.kernel !== kernel || common.tenant === this) return kernel;
    if (common.tenant) common.tenant.#evicted = kernel.save();
    common.tenant = this;
    if (this.#evicted) kernel.restore(this.#evicted);
    this.#evicted = undefined;
    return kernel;
  }

  /** Copies a matrix in, and eliminates its leaves. Returns the status. */
  load({ entries, rowScale, diagonal }: ScaledMatrix): number {
    const kernel = this.enter();
    const { module, memory, variables } = this.#stateOf(kernel);
    const input = { module, memory, variables, entries, rowScale, diagonal, loadStart: this.#loadStart };
    const results = this.#crew.run("loadRows", input, this.#order);
    const fault = results.find((result) => result !== Status.factored);
    if (fault === undefined) kernel.run.finishLoading();
    return fault ?? Status.factored;
  }

  #own(kernel: Kernel): Kernel {
    kernel.shareOut = (task, count) => {
      const { module, memory, variables } = this.#stateOf(kernel);
      this.#crew.run("runTasks", { module, memory, variables, task }, count, Math.ceil(count / MOST_CHUNKS));
    };
    return kernel;
  }

  #stateOf(kernel: Kernel): KernelState {
    return { module: kernel.module, memory: kernel.memory, variables: this.#crew.hasHelpers ? kernel.variables : [] };
  }
}
