import type { Expr } from "../model/expression.ts";
import { FUNCTIONS, type FunctionName } from "../model/functions.ts";

/** Reads registers `a` and `b`, and writes a register of its own. */
export interface Step {
  readonly operation: "add" | "multiply" | "divide" | "power" | FunctionName;
  readonly a: number;
  readonly b: number;
  readonly out: number;
}

/** Takes the values of one result for rows `first` to `first + count`, which stand in `values` from `offset`. */
export type Sink = (
  result: number,
  values: Float64Array | Float32Array,
  offset: number,
  first: number,
  count: number,
) => void;

/** Writes an input's values for rows `first` to `first + count` into `registers` from `offset`. */
export type Loader = (input: number, registers: Float64Array, offset: number, first: number, count: number) => void;

/** Whole powers up to this are multiplied out, which is many times faster than pow. */
const HIGHEST_EXPANDED = 16;
/** Rows are taken in runs that keep the registers in the processor's cache. */
const REGISTER_CELLS = 8192;
let scratch = new Float64Array(REGISTER_CELLS);

/** Formulas over inputs as a list of steps, each made once. The first registers are the inputs. */
export class Tape {
  readonly steps: Step[] = [];
  readonly constants: { readonly register: number; readonly value: number }[] = [];
  /** The register of each formula. */
  readonly results: readonly number[];
  registers: number;
  private readonly known = new Map<Expr | string, number>();

  constructor(
    formulas: readonly Expr[],
    readonly inputs: number,
  ) {
    this.registers = inputs;
    this.results = formulas.map((formula) => this.compile(formula));
    this.known.clear();
  }

  run(count: number, load: Loader, sink: Sink): void {
    const width = Math.min(count, Math.max(1, Math.floor(REGISTER_CELLS / this.registers)));
    if (scratch.length < this.registers) scratch = new Float64Array(this.registers);
    const cells = scratch;
    for (const { register, value } of this.constants) cells.fill(value, register * width, (register + 1) * width);
    for (let first = 0; first < count; first += width) {
      const rows = Math.min(width, count - first);
      for (let input = 0; input < this.inputs; input++) load(input, cells, input * width, first, rows);
      for (const step of this.steps) perform(step, cells, width, rows);
      for (let at = 0; at < this.results.length; at++) sink(at, cells, this.results[at] * width, first, rows);
    }
  }

  private compile(node: Expr): number {
    const register = this.known.get(node) ?? this.translate(node);
    this.known.set(node, register);
    return register;
  }

  private translate(node: Expr): number {
    const [first, second] = node.args;
    switch (node.kind) {
      case "input":
        return node.position;
      case "number":
        return this.constant(node.value);
      case "add":
        return node.args.map((arg) => this.compile(arg)).reduce((total, term) => this.step("add", total, term));
      case "multiply":
        // A true division keeps floor(t / 3) exact.
        return node.args.slice(1).reduce((product, factor) => {
          const [base, exponent] = factor.args;
          const divides = factor.kind === "power" && exponent.kind === "number" && exponent.value === -1;
          return this.step(divides ? "divide" : "multiply", product, this.compile(divides ? base : factor));
        }, this.compile(first));
      case "power":
        if (second.kind === "number") return this.raise(this.compile(first), second.value);
        return this.step("power", this.compile(first), this.compile(second));
      case "call":
        return this.step(node.name, this.compile(first), this.compile(second ?? first));
      default:
        throw new Error(`a tape cannot hold '${node.kind}'`);
    }
  }

  private raise(base: number, exponent: number): number {
    if (exponent === 0) return this.constant(1);
    if (exponent === 1) return base;
    if (exponent === 0.5) return this.step("sqrt", base, base);
    if (!Number.isInteger(exponent) || Math.abs(exponent) > HIGHEST_EXPANDED)
      return this.step("power", base, this.constant(exponent));
    if (exponent < 0) return this.step("divide", this.constant(1), this.raise(base, -exponent));
    return this.step("multiply", this.raise(base, Math.floor(exponent / 2)), this.raise(base, Math.ceil(exponent / 2)));
  }

  private constant(value: number): number {
    return this.once(String(value), (register) => this.constants.push({ register, value }));
  }

  private step(operation: Step["operation"], a: number, b: number): number {
    return this.once(`${operation} ${a} ${b}`, (out) => this.steps.push({ operation, a, b, out }));
  }

  private once(key: string, record: (register: number) => void): number {
    let register = this.known.get(key);
    if (register === undefined) {
      register = this.registers++;
      this.known.set(key, register);
      record(register);
    }
    return register;
  }
}

function perform(step: Step, cells: Float64Array, width: number, rows: number): void {
  const a = step.a * width;
  const b = step.b * width;
  const out = step.out * width;
  switch (step.operation) {
    case "add":
      for (let row = 0; row < rows; row++) cells[out + row] = cells[a + row] + cells[b + row];
      return;
    case "multiply":
      for (let row = 0; row < rows; row++) cells[out + row] = cells[a + row] * cells[b + row];
      return;
    case "divide":
      for (let row = 0; row < rows; row++) cells[out + row] = cells[a + row] / cells[b + row];
      return;
    case "power":
      for (let row = 0; row < rows; row++) cells[out + row] = cells[a + row] ** cells[b + row];
      return;
    case "abs":
      for (let row = 0; row < rows; row++) cells[out + row] = Math.abs(cells[a + row]);
      return;
    case "exp":
      for (let row = 0; row < rows; row++) cells[out + row] = Math.exp(cells[a + row]);
      return;
    default: {
      const { value } = FUNCTIONS[step.operation];
      for (let row = 0; row < rows; row++) cells[out + row] = value(cells[a + row], cells[b + row]);
    }
  }
}
