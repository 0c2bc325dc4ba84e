import { METHODS, type Overrides, type SolveOptions } from "@clsc/analysis";
import { BACKENDS } from "@clsc/dsl";
import { type Command, InvalidArgumentError, Option } from "commander";

// The options that several commands share.

export interface ModelFlags {
  readonly set?: Overrides;
  readonly json?: boolean;
}

export type SolverFlags = Pick<SolveOptions, "method" | "backend" | "tau" | "maxIterations" | "timeLimit"> & {
  readonly start?: number;
  readonly tol?: number;
};

/** A command that takes a model, `--set` and `--json`. */
export function modelCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<MODEL>", "a path, or the name of a library model")
    .option("--set <NAME=VALUE>", 'change a parameter: markets=250, "alpha[p2]=0.6" or "beta[*,p2]=0.8"', addOverride)
    .option("--json", "print one JSON object");
}

export function withSolverOptions(command: Command, backend = "wasm"): Command {
  return command
    .addOption(new Option("--method <NAME>", "the algorithm (default: newton)").choices(METHODS))
    .addOption(
      new Option("--backend <NAME>", `where the Jacobian's partials come from (default: ${backend})`).choices(BACKENDS),
    )
    .option("--start <NUMBER>", "start every variable from this value", parseNumber)
    .option("--tol <NUMBER>", "the largest residual allowed (default: 1e-8; paper 1e-4; projection 0.01)", parseNumber)
    .option("--tau <NUMBER>", "the step of the projection method (default: 0.01)", parseNumber)
    .option("--max-iterations <N>", "give up after this many iterations", parseNumber)
    .option("--time-limit <SECONDS>", "give up after solving for this long", parseNumber);
}

export function solveOptionsOf({
  method,
  backend,
  start,
  tol,
  tau,
  maxIterations,
  timeLimit,
}: SolverFlags): SolveOptions {
  return { method, backend, start, tolerance: tol, tau, maxIterations, timeLimit };
}

export function onlyOption(): Option {
  return new Option("--only <NAME,NAME>", "give only these results").argParser((text, earlier: string[] = []) => [
    ...earlier,
    ...text.split(",").map((name) => name.trim()),
  ]);
}

export function parseNumber(text: string): number {
  const written = text.trim().replace("−", "-");
  if (/^[+-]?inf$/.test(written)) return Number(written.replace("inf", "Infinity"));
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(written)) return Number(written);
  throw new InvalidArgumentError(`'${text}' is not a number.${/\d,\d/.test(text) ? " Decimals take a point." : ""}`);
}

export function parseCount(text: string): number {
  const count = parseNumber(text);
  if (!Number.isInteger(count) || count < 1) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return count;
}

/** The name and the value of NAME=VALUE. A label may hold an equals sign, but a value may not. */
export function splitAssignment(text: string, example: string): [string, string] {
  const at = text.lastIndexOf("=");
  if (at <= 0) throw new InvalidArgumentError(`Write it as in ${example}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

function addOverride(text: string, earlier: Overrides = {}): Overrides {
  const [name, value] = splitAssignment(text, '"alpha[p2]=0.6"');
  return Object.fromEntries([
    ...Object.entries(earlier).filter(([other]) => other !== name),
    [name, parseNumber(value)],
  ]);
}
