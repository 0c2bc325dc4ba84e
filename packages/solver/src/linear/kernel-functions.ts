/** What `loadRows` and `factor` return; assembly/status.ts holds the same numbers. */
export const Status = { factored: 0, singular: 1, notFinite: 2, workspaceFull: 3, factorsFull: 4 } as const;

/** The functions of assembly/index.ts. Vectors are passed by address. */
export interface KernelFunctions {
  prepare(order: number, entries: number): void;
  analyse(mayBorder: boolean): void;
  allotForIteration(): void;
  plannedBytes(): number;
  allotRegions(): void;
  enlarge(): void;
  stagingOf(seat: number): number;
  loadRows(firstRow: number, endRow: number, staged: number): number;
  finishLoading(): void;
  factor(): number;
  precondition(scales: number): boolean;
  substitute(rhs: number, solution: number): void;
  substituteTransposed(rhs: number, solution: number): void;
  findResidual(transposed: boolean): number;
  frontResidual(): number;
  largestEntry(vector: number): number;
  largestTerm(transposed: boolean): number;
  addVector(to: number, from: number): void;
  runTask(task: number, index: number, seat: number): void;
}
